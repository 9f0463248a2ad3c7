// Whether an expression would still parse the same without the delimiters around it.

import type { Expr } from '../../../syntax/ast/index.js';
import type { Position } from './positions.js';

// biome-ignore format: a table
const BLOCK_LIKE: ReadonlySet<Expr['kind']> = new Set([
  'BlockExpr', 'IfExpr', 'MatchExpr', 'LoopExpr', 'WhileExpr', 'ForExpr', 'TryBlockExpr', 'ConstBlockExpr',
]);

export function needsDelimiters(inner: Expr, { noun, before }: Position): boolean {
  const isLazy = inner.kind === 'BinaryExpr' && (inner.operator === '&&' || inner.operator === '||');
  if (before === 'else' && (isLazy || endsWithBrace(inner))) return true;
  if (noun === '`let` scrutinee expression' && (isLazy || inner.kind === 'RangeExpr')) return true;
  if (inner.kind === 'BorrowExpr' && inner.raw) return true;
  return startsLikeStatement(inner) || (before === 'block' && (swallowsBlock(inner) || exposesStructLiteral(inner)));
}

function leftOperandOf(expr: Expr): Expr | null {
  switch (expr.kind) {
    case 'BinaryExpr':
      return expr.left;
    case 'CallExpr':
      return expr.callee;
    case 'CastExpr':
      return expr.operand;
    case 'IndexExpr':
      return expr.base;
    default:
      return null;
  }
}

function rightOperandOf(expr: Expr): Expr | null {
  if ('right' in expr) return expr.right;
  return expr.kind === 'UnaryExpr' || expr.kind === 'BorrowExpr' ? expr.operand : null;
}

/** As in `(match x { .. } + 1)`. */
function startsLikeStatement(expr: Expr): boolean {
  for (let left = leftOperandOf(expr); left; left = leftOperandOf(left)) if (BLOCK_LIKE.has(left.kind)) return true;
  return false;
}

function endsWithBrace(expr: Expr): boolean {
  if (BLOCK_LIKE.has(expr.kind) || expr.kind === 'StructExpr' || expr.kind === 'AsyncBlockExpr') return true;
  if (expr.kind === 'ClosureExpr') return endsWithBrace(expr.body);
  const isJump = expr.kind === 'ReturnExpr' || expr.kind === 'BreakExpr';
  const last = expr.kind === 'RangeExpr' ? expr.end : isJump ? expr.value : rightOperandOf(expr);
  return last !== null && endsWithBrace(last);
}

/** As in `if (return) { .. }`. */
function swallowsBlock(expr: Expr): boolean {
  if (expr.kind === 'ReturnExpr' || expr.kind === 'YieldExpr' || expr.kind === 'YeetExpr') return true;
  if (expr.kind === 'BreakExpr')
    return expr.value?.kind === 'BlockExpr' || (expr.label !== null && expr.value !== null);
  if (expr.kind === 'RangeExpr') return expr.end?.kind === 'BlockExpr';
  const last = rightOperandOf(expr);
  return last !== null && swallowsBlock(last);
}

function exposesStructLiteral(expr: Expr): boolean {
  if (expr.kind === 'StructExpr') return true;
  if ('right' in expr) return exposesStructLiteral(expr.left) || exposesStructLiteral(expr.right);
  if ('operand' in expr) return exposesStructLiteral(expr.operand);
  if (expr.kind === 'MethodCallExpr') return exposesStructLiteral(expr.receiver);
  return (expr.kind === 'FieldExpr' || expr.kind === 'IndexExpr') && exposesStructLiteral(expr.base);
}

// A `let` may stand only at the top of a condition, or in a chain of `&&` there.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type AssignExpr, type Expr, type LetExpr, NONE } from '../../ast/index.js';
import { errorExpr } from '../../parser/expressions/nodes.js';
import { errorAt } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { editionOf, spanTo } from '../../spans.js';

/** What stands between a `let` and the top of its condition. */
interface Obstacle {
  readonly kind: 'or' | 'parentheses' | 'assignment' | 'other';
  readonly expr: Expr;
}

export function misplacedLet(span: Span): DiagnosticBuilder {
  return errorAt(span, 'expected expression, found `let` statement').note(
    'only supported directly in conditions of `if` and `while` expressions',
  );
}

/** Gives the condition, or a stand-in if an `=` has torn it apart. */
export function checkLetChain(p: Parser, condition: Expr, isGuard: boolean): Expr {
  let isAssignment = false;
  const pending: [Expr, Obstacle | null][] = [[condition, null]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [expr, obstacle] = entry;
    isAssignment ||= expr.kind === 'AssignExpr';
    if (expr.kind === 'AssignExpr' && reportMissingLet(p, expr)) continue;
    if (expr.kind === 'LetExpr' && !expr.recovered) {
      if (obstacle) p.report(explainObstacle(expr, obstacle));
      else if (expr !== condition && !isGuard && editionOf(expr.span, p.edition) < 2024)
        p.error(expr.span, 'let chains are only allowed in Rust 2024 or later');
      if (obstacle) Object.assign(expr, { recovered: true });
    }
    const inner = obstacleBelow(expr, obstacle);
    for (const operand of operandsOf(expr).toReversed()) pending.push([operand, inner]);
  }
  return isAssignment ? errorExpr(p, condition.span) : condition;
}

function obstacleBelow(expr: Expr, outer: Obstacle | null): Obstacle | null {
  if (expr.kind === 'BinaryExpr' && expr.operator === '&&') return outer;
  if (expr.kind === 'AssignExpr') return { kind: 'assignment', expr };
  const kind =
    expr.kind === 'ParenExpr' ? 'parentheses' : expr.kind === 'BinaryExpr' && expr.operator === '||' ? 'or' : 'other';
  if (outer?.kind === 'assignment') return outer;
  return { kind: outer === null || outer.kind === kind ? kind : 'other', expr };
}

/** The parts of an expression in which the parser lets a `let` pass. */
function operandsOf(expr: Expr): readonly Expr[] {
  if ('left' in expr) return [expr.left, expr.right];
  if ('operand' in expr) return [expr.operand];
  switch (expr.kind) {
    case 'ParenExpr':
      return [expr.inner];
    case 'TupleExpr':
      return expr.elements;
    case 'RangeExpr':
      return [expr.start, expr.end].filter((bound) => bound !== null);

    case 'CallExpr':
      return [expr.callee];
    case 'MethodCallExpr':
      return [expr.receiver];
    case 'FieldExpr':
    case 'IndexExpr':
      return [expr.base];
    default:
      return NONE;
  }
}

function explainObstacle({ span }: LetExpr, { kind, expr }: Obstacle): DiagnosticBuilder {
  if (kind === 'or' && expr.kind === 'BinaryExpr')
    return errorAt(expr.operatorSpan, '`||` operators are not supported in let chain conditions');
  const diagnostic = misplacedLet(span);
  if (kind === 'parentheses' && expr.kind === 'ParenExpr')
    diagnostic.note('`let`s wrapped in parentheses are not supported in a context with let chains', expr.inner.span);
  if (expr.kind !== 'AssignExpr') return diagnostic;
  const last = expr.left.kind === 'BinaryExpr' ? expr.left.right : null;
  if (last && ['PathExpr', 'StructExpr', 'CallExpr', 'ArrayExpr'].includes(last.kind))
    diagnostic.suggest(startOf(last.span), 'let ', 'you might have meant to continue the let-chain', VERBOSE);
  return diagnostic.suggest(endOf(expr.operatorSpan), '=', 'you might have meant to compare for equality', VERBOSE);
}

/** `if Some(a) = b && let ...` */
function reportMissingLet(p: Parser, { left, right }: AssignExpr): boolean {
  let chain = right;
  let later: Expr | null = null;
  for (; chain.kind === 'BinaryExpr' && chain.operator === '&&'; chain = chain.left)
    if (chain.right.kind === 'LetExpr') later = chain.right;
  if (!later || left.kind === 'BinaryExpr') return false;
  p.error(left.span, 'let-chain with missing `let`')
    .label(spanTo(left.span, chain.span), 'expected `let` expression, found assignment')
    .label(later.span, 'let expression later in the condition')
    .suggest(startOf(left.span), 'let ', 'add `let` before the expression', VERBOSE);
  return true;
}

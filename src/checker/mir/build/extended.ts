// A temporary that a `let` or a constant borrows directly lives as long as the variable or the constant does.
import { type Expr, type IdentPattern, type Pattern, tailOf, walk, withoutParens } from '../../syntax/ast/index.js';
import type { Scope } from '../graph.js';
import type { Builder } from './builder.js';

export function extendTemporaries(b: Builder, written: Expr, scope: Scope | null): void {
  const expr = withoutParens(written);
  if (expr.kind === 'BorrowExpr') extendPlace(b, expr.operand, scope);
  if (expr.kind === 'FormatArgsExpr') for (const { value } of expr.args) extendPlace(b, value, scope);
  for (const part of extendingPartsOf(b, expr)) if (part) extendTemporaries(b, part, scope);
}

function extendingPartsOf(b: Builder, expr: Expr): readonly (Expr | null)[] {
  switch (expr.kind) {
    case 'BorrowExpr':
    case 'CastExpr':
      return [expr.operand];
    case 'TupleExpr':
    case 'ArrayExpr':
      return expr.elements;
    case 'StructExpr':
      return expr.fields.map(({ value }) => value);
    case 'RangeExpr':
      return [expr.start, expr.end];
    case 'CallExpr':
      return b.results.pathOf(expr.callee)?.def.kind === 'constructor' ? expr.args : [];
    case 'BlockExpr':
      return [tailOf(expr.block)];
    case 'IfExpr':
      return [tailOf(expr.consequent), expr.alternative];
    case 'MatchExpr':
      return expr.arms.map(({ body }) => body);
    case 'FormatArgsExpr':
      return expr.args.map(({ value }) => value);
    default:
      return [];
  }
}

/** Borrowing a part of a temporary keeps all of it. */
export function extendPlace(b: Builder, written: Expr, scope: Scope | null): void {
  const expr = withoutParens(written);
  b.extended.set(expr.id, scope);
  if (expr.kind === 'FieldExpr' || expr.kind === 'IndexExpr') extendPlace(b, expr.base, scope);
  else if (expr.kind === 'BorrowExpr' || (expr.kind === 'UnaryExpr' && expr.operator === '*'))
    extendPlace(b, expr.operand, scope);
}

/** The `ref` bindings that borrow from the matched value itself. */
export function refBindingsIn(pattern: Pattern): IdentPattern[] {
  const found: IdentPattern[] = [];
  walk(pattern, (node) => {
    if (node.kind === 'IdentPattern' && node.byRef !== null) found.push(node);
    return node.kind !== 'ReferencePattern';
  });
  return found;
}

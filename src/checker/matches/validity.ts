import type { BodyResults } from '../infer/results.js';
import { type Expr, withoutParens } from '../syntax/ast/index.js';

/** Whether the expression is a place that may hold invalid data: behind a pointer, in a union, or a static. */
export function mayBeInvalid(results: BodyResults, written: Expr): boolean {
  const expr = withoutParens(written);
  const last = results.adjustmentsOf(expr).findLast(({ kind }) => kind !== 'never-to-any');
  if (last) return last.kind.includes('deref');
  switch (expr.kind) {
    case 'UnaryExpr':
      return expr.operator === '*';
    case 'FieldExpr': {
      const base = results.adjustedTypeOf(expr.base);
      return (base?.kind === 'adt' && base.def.kind === 'union') || mayBeInvalid(results, expr.base);
    }
    case 'IndexExpr':
      return results.calleeOf(expr) !== null || mayBeInvalid(results, expr.base);
    case 'CastExpr':
    case 'AscriptionExpr':
      return mayBeInvalid(results, expr.operand);
    default:
      return expr.kind === 'PathExpr' && results.pathOf(expr)?.def.kind === 'static';
  }
}

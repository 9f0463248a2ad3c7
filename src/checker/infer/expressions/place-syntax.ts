// Which expressions name a place in memory, as opposed to a value.

import type { Local } from '../../resolve/index.js';
import type { Expr, Pattern } from '../../syntax/ast/index.js';
import type { BodyContext } from '../context.js';
import { bare, barePattern, isSameNode } from '../syntax.js';

/** A field or an element of a temporary value counts only if `projectsFromAnything`. */
export function isPlaceExpr(bx: BodyContext, written: Expr, projectsFromAnything = true): boolean {
  const expr = bare(written);
  switch (expr.kind) {
    case 'PathExpr': {
      const { base, unresolvedSegments } = bx.resolutions.ofPath(expr.path);
      if (unresolvedSegments > 0 || expr.qself) return false;
      return base.kind === 'local' || base.kind === 'error' || (base.kind === 'def' && base.def.kind === 'static');
    }
    case 'FieldExpr':
    case 'IndexExpr':
      return projectsFromAnything || isDereferenced(bx, expr.base) || isPlaceExpr(bx, expr.base, false);
    case 'AscriptionExpr':
      return isPlaceExpr(bx, expr.operand, projectsFromAnything);
    case 'UnaryExpr':
      return expr.operator === '*';
    default:
      return expr.kind === 'ErrorExpr';
  }
}

function isDereferenced(bx: BodyContext, expr: Expr): boolean {
  return bx.results.adjustmentsOf(expr).some(({ kind }) => kind.includes('deref'));
}

/** Whether evaluating the expression produces its value. Only then does a type of `!` mean that it diverges. */
export function isRead(bx: BodyContext, expr: Expr): boolean {
  if (!isPlaceExpr(bx, expr)) return true;
  const parent = bx.parents.of(expr);
  switch (parent?.kind) {
    case 'BorrowExpr':
    case 'FieldExpr':
      return false;
    case 'AscriptionExpr':
      return isRead(bx, parent);
    case 'AssignExpr':
      return !isSameNode(parent.left, expr);
    case 'MatchExpr':
      return parent.arms.every((arm) => readsValue(arm.pattern));
    case 'LetExpr':
    case 'LetStatement':
      return readsValue(parent.pattern);
    default:
      return true;
  }
}

function readsValue(written: Pattern): boolean {
  const pattern = barePattern(written);
  return pattern.kind === 'OrPattern' ? pattern.alternatives.every(readsValue) : pattern.kind !== 'WildcardPattern';
}

export function localNamedBy({ resolutions }: BodyContext, written: Expr): Local | null {
  const expr = bare(written);
  const base = expr.kind === 'PathExpr' && expr.path.segments.length === 1 ? resolutions.ofPath(expr.path).base : null;
  return base?.kind === 'local' ? base.local : null;
}

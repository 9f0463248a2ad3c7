import { warning } from '../../../diagnostics/builder.js';
import { type AssignExpr, type Expr, withoutParens } from '../../syntax/ast/index.js';
import type { LateContext } from '../late-context.js';

export function checkSelfAssignment(cx: LateContext, assignment: AssignExpr): void {
  const { left, right, span } = assignment;
  if (span.expansion || !isSamePlace(cx, left, right)) return;
  const noun = withoutParens(left).kind === 'FieldExpr' ? 'field' : 'variable';
  const message = `useless assignment of ${noun} of type \`${cx.types.print(cx.typeOf(left))}\` to itself`;
  cx.lint('dead_code', assignment, warning(message).primary(span));
}

function isSamePlace(cx: LateContext, first: Expr, second: Expr): boolean {
  const [a, b] = [withoutParens(first), withoutParens(second)];
  if (a.kind === 'FieldExpr' && b.kind === 'FieldExpr') {
    return a.ident.name === b.ident.name && isSamePlace(cx, a.base, b.base);
  }
  if (a.kind !== 'PathExpr' || b.kind !== 'PathExpr') return false;
  const [one, other] = [cx.resolutions.ofPath(a.path).base, cx.resolutions.ofPath(b.path).base];
  return one.kind === 'local' && other.kind === 'local' && one.local === other.local;
}

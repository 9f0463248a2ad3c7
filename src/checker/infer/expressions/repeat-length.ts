// The length in `[value; length]` may name generic parameters, as no other anonymous constant may. Its value must still
// not depend on them.
import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import type { RepeatExpr } from '../../syntax/ast/index.js';
import { type Const, HAS_VARIABLE, Has, has, lowerConstArg, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { bodyResultsOf } from '../queries.js';

const UNCHECKED = 'cannot use constants which depend on generic parameters in types';
const GENERIC = Has.TypeParam | Has.ConstParam;

export function lowerRepeatLength(bx: BodyContext, { length: written }: RepeatExpr): Const {
  const { cx } = bx;
  const length = bx.normalize(lowerConstArg(bx.lowering, written, cx.ints.usize), written.span);
  if (length.kind !== 'unevaluated' || !has(length, GENERIC)) return length;
  const value = cx.bodies.constantValue(length);
  if (value.kind === 'unevaluated') bx.report(explainGenericLength(written.span));
  else if (value.kind === 'constValue' && usesGenerics(bx, length.def)) {
    // rustc says it once for the length, and once for the array's type.
    for (let times = 0; times < 2; times++)
      cx.session.lint('const_evaluatable_unchecked', written.id, warning(UNCHECKED).primary(written.span));
  }
  return value;
}

/** While the element's type is still open, rustc comes upon the same length again, in the array's type. */
export function recheckRepeatLength(bx: BodyContext, expr: RepeatExpr, element: Type, length: Const): void {
  if (length.kind === 'unevaluated' && has(length, GENERIC) && has(bx.resolve(element), HAS_VARIABLE))
    bx.report(explainGenericLength(expr.span));
}

function usesGenerics({ cx }: BodyContext, constant: Def): boolean {
  return [...bodyResultsOf(cx, constant).paths.values()].some(({ args }) => args.some((arg) => has(arg, GENERIC)));
}

function explainGenericLength(span: Span): DiagnosticBuilder {
  return error('constant expression depends on a generic parameter')
    .primary(span)
    .note('this may fail depending on what value the parameter takes');
}

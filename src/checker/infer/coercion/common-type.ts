// The reference's "least upper bound coercion".

import type { Expr } from '../../syntax/ast/index.js';
import { type Mismatch, mismatch, signatureOfCallable } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { type Coercion, capturesNothing, isIntrinsic, tryCoercion, withSafetyOf } from './coerce.js';

/** Coerces `value` to the type of the earlier values, or them to its type, or all to a function pointer. */
export function coerceToCommonType(
  bx: BodyContext,
  earlier: readonly Expr[],
  earlierType: Type,
  value: Expr,
  valueType: Type,
): Type | Mismatch {
  const previous = bx.resolve(earlierType);
  const next = bx.resolve(valueType);
  if (previous === next && next.kind !== 'never') return previous;
  if (isBareFunction(previous) && isBareFunction(next)) {
    const same = bx.inference.lub(previous, next);
    if (same.sort === 'type') return same;
    return isIntrinsic(previous) || isIntrinsic(next)
      ? mismatch('intrinsic', previous, next)
      : reifyAll(bx, earlier, previous, value, next);
  }
  const site = { bx, span: value.span, twoPhase: false, convertsNever: true };
  const forward = tryCoercion(site, next, previous);
  if (forward.sort === 'coercion') return apply(bx, [value], forward);
  const backward = earlier.every((expr) => canAdjustAgain(bx, expr)) ? tryCoercion(site, previous, next) : forward;
  return backward.sort === 'coercion' ? apply(bx, earlier, backward) : forward;
}

function apply(bx: BodyContext, values: readonly Expr[], { adjustments, obligations, type }: Coercion): Type {
  bx.fulfillment.register(obligations);
  for (const value of values) bx.adjust(value, adjustments);
  return type;
}

/** New adjustments replace the old, which is only right if those left the type as it was. */
function canAdjustAgain(bx: BodyContext, expr: Expr): boolean {
  const steps = bx.results.adjustmentsOf(expr);
  if (steps.length === 0 || steps[0].kind === 'never-to-any') return true;
  const [before, after] = [bx.typeOf(expr), steps.at(-1)?.target];
  return steps.length === 2 && before?.kind === 'ref' && after?.kind === 'ref' && before.mutable === after.mutable;
}

function isBareFunction(type: Type): boolean {
  return type.kind === 'fnDef' || (type.kind === 'closure' && capturesNothing(type));
}

function reifyAll(bx: BodyContext, earlier: readonly Expr[], previous: Type, value: Expr, next: Type): Type | Mismatch {
  const { cx } = bx;
  const [first, second] = [previous, next].map((type) =>
    bx.normalize(signatureOfCallable(cx, type) ?? cx.signature([], cx.error), value.span),
  );
  const target = bx.inference.lub(
    cx.fnPointer(withSafetyOf(bx, first, second)),
    cx.fnPointer(withSafetyOf(bx, second, first)),
  );
  if (target.sort === 'mismatch') return target;
  const reify = (expr: Expr, type: Type): void =>
    bx.adjust(expr, [{ kind: type.kind === 'closure' ? 'closure-to-fn-pointer' : 'reify-fn', target }]);
  for (const expr of earlier) reify(expr, previous);
  reify(value, next);
  return target;
}

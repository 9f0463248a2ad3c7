import { type Autoderef, mayHold } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Adjustment } from '../results.js';

/** The steps that `autoderef` has taken. What they rely on is registered. */
export function derefAdjustments(bx: BodyContext, autoderef: Autoderef): Adjustment[] {
  bx.fulfillment.register(autoderef.obligations);
  return derefSteps(autoderef);
}

export function derefSteps({ steps, type }: Autoderef): Adjustment[] {
  return steps.map(({ overloaded }, index) => ({
    kind: overloaded ? 'overloaded-deref' : 'deref',
    target: steps[index + 1]?.source ?? type,
  }));
}

/** Turns each `Deref` of a value of type `source` into a `DerefMut`. Where there is none, borrow checking objects. */
export function withMutableDerefs(bx: BodyContext, source: Type, adjustments: readonly Adjustment[]): Adjustment[] {
  const { cx, inference } = bx;
  return adjustments.map((step, index) => {
    if (step.kind !== 'overloaded-deref') return step;
    const pointer = inference.resolve(adjustments[index - 1]?.target ?? source);
    return mayHold(inference, cx.traitRef(cx.langItem('deref_mut'), [pointer]))
      ? { kind: 'overloaded-deref-mut', target: step.target }
      : step;
  });
}

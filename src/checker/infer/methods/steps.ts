import type { Span } from '../../../source/span.js';
import { Autoderef } from '../../traits/index.js';
import { findTerm, HAS_VARIABLE, has, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Step } from './search.js';

export function hasArbitrarySelfTypes({ session }: BodyContext): boolean {
  return session.features.has('arbitrary_self_types') || session.features.has('arbitrary_self_types_pointers');
}

/** The receiver's type, all that it dereferences to, and last a slice if that is an array. */
export function receiverSteps(bx: BodyContext, receiver: Type, span: Span, silent: boolean): Step[] {
  const steps: Step[] = [];
  const follow = (receivers: boolean): void => {
    const autoderef = new Autoderef(bx.inference, receiver, span, {
      rawPointers: true,
      receivers,
      silent: silent || receivers,
    });
    let isOutOfReach = receivers;
    do {
      const derefs = autoderef.steps.length;
      if (derefs >= steps.length && !(receivers && autoderef.type.kind === 'variable'))
        steps.push({ type: autoderef.type, derefs, isOutOfReach, unsizes: false });
      isOutOfReach ||= autoderef.type.kind === 'pointer';
    } while (autoderef.advance());
  };
  follow(false);
  if (hasArbitrarySelfTypes(bx)) follow(true);
  const last = steps[steps.length - 1];
  if (last.type.kind === 'array') steps.push({ ...last, type: bx.cx.slice(last.type.element), unsizes: true });
  return steps;
}

/** If a `Deref` impl on the way would infer a part of the receiver's type, the steps that come before it. */
export function stepsBeforeGuess({ inference }: BodyContext, receiver: Type, span: Span): Step[] | null {
  if (!has(receiver, HAS_VARIABLE)) return null;
  if (!findTerm(receiver, (term) => term.kind === 'adt' && !term.def.crate.isStd && has(term, HAS_VARIABLE)))
    return null;
  const count = inference.probe(() => {
    const autoderef = new Autoderef(inference, receiver, span, { silent: true });
    while (autoderef.advance()) if (inference.resolve(receiver) !== receiver) return autoderef.steps.length;
    return 0;
  });
  if (count === 0) return null;
  const autoderef = new Autoderef(inference, receiver, span, { silent: true });
  return Array.from({ length: count }, (_, derefs) => {
    if (derefs > 0) autoderef.advance();
    return { type: autoderef.type, derefs, isOutOfReach: false, unsizes: false };
  });
}

/** A path's type is not dereferenced. */
export function pathSteps(type: Type): Step[] {
  return [{ type, derefs: 0, isOutOfReach: false, unsizes: false }];
}

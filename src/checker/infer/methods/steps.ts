import type { Span } from '../../../source/span.js';
import { Autoderef } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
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

/** A path's type is not dereferenced. */
export function pathSteps(type: Type): Step[] {
  return [{ type, derefs: 0, isOutOfReach: false, unsizes: false }];
}

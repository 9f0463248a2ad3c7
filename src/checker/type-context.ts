// Makes the type context of one check, with the answers that it needs from later passes.

import { Evaluator } from './eval/index.js';
import { finishedResultsOf, hiddenTypeOf, inferredTypeOf } from './infer/index.js';
import type { Program } from './resolve/index.js';
import {
  causeAt,
  dynIncompatibleError,
  dynViolationsOf,
  earlyViolationsOf,
  inferenceIn,
  isDynCompatible,
  normalizeFully,
} from './traits/index.js';
import { type SharedTypes, TypeContext } from './types/index.js';

export interface Analysis {
  readonly cx: TypeContext;
  readonly evaluator: Evaluator;
}

export function createTypeContext(shared: SharedTypes, program: Program): Analysis {
  const cx: TypeContext = new TypeContext(shared, program, {
    hiddenType: (opaque) => hiddenTypeOf(cx, opaque),
    inferredType: (def) => inferredTypeOf(cx, def),
    finishedBody: (def) => finishedResultsOf(cx, def),
    constantValue: (constant) => evaluator.valueOf(constant),
    readConstant: (constant) => evaluator.read(constant),
    associatedType: (owner, type, item) =>
      normalizeFully(inferenceIn(cx, owner), cx.projection(item, [type]), causeAt(owner.nameSpan)),
    isDynCompatible: (trait) => isDynCompatible(cx, trait),
    rejectDynTrait(owner, trait, written, because) {
      const violations = because === 'anything' ? dynViolationsOf(cx, trait) : earlyViolationsOf(cx, trait, because);
      const culprit = (Array.isArray(because) && violations.find((each) => 'item' in each)?.item.parent) || trait;
      if (violations.length > 0) cx.report(dynIncompatibleError(cx, culprit, written.span, owner, violations));
      return violations.length > 0;
    },
  });
  const evaluator = new Evaluator(cx);
  return { cx, evaluator };
}

import {
  instantiate,
  isLangItem,
  selfTypeOf,
  type TraitRef,
  type Type,
  type TypeContext,
  typesIn,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { canDefine } from '../../inference/opaque-uses.js';
import type { Obligation } from '../../obligation.js';
import { BUILTIN, type Candidate, TRIVIAL } from '../candidate.js';
import { AMBIGUOUS, type Step } from '../step.js';
import { requireOfEach } from './structural.js';
import { heldAcrossAwaits } from './suspensions.js';

/** For a goal that no impl, where clause or bound matches. */
export function autoTraitCandidates(inference: Inference, goal: TraitRef): Candidate[] | 'ambiguous' {
  const self = selfTypeOf(goal);
  switch (self.kind) {
    case 'dyn':
    case 'foreign':
    case 'param':
    case 'projection':
      return [];
    case 'intVariable':
    case 'floatVariable':
      return goal.def.crate.isStd ? [TRIVIAL] : 'ambiguous';
    case 'opaque':
      return inference.intercrate || canDefine(inference, self) ? 'ambiguous' : [BUILTIN];
    case 'coroutine':
      return isLangItem(goal.def, 'unpin') ? [] : [BUILTIN];
    default:
      return hasWrittenImpl(inference.cx, goal, self) ? [] : [BUILTIN];
  }
}

/** An impl for some instances of a type switches the automatic one off for all of them. */
function hasWrittenImpl(cx: TypeContext, goal: TraitRef, self: Type): boolean {
  return cx.implsOfTrait(goal.def, self).some((impl) => {
    const implType = cx.typeOf(impl);
    if (implType.kind === 'adt') return self.kind === 'adt' && self.def === implType.def;
    if (implType.kind === 'ref') return self.kind === 'ref' && self.mutable === implType.mutable;
    return implType.kind === self.kind && implType.parts.length > 0 && implType.parts.length === self.parts.length;
  });
}

export function confirmAutoTrait(inference: Inference, goal: Obligation<TraitRef>): Step {
  const types = constituentsOf(inference, selfTypeOf(goal.predicate));
  return types ? requireOfEach(inference, goal, types) : AMBIGUOUS;
}

/** The types of all that a value holds, or `null` while that is not known. */
function constituentsOf(inference: Inference, type: Type): readonly Type[] | null {
  const { cx } = inference;
  switch (type.kind) {
    case 'str':
      return [cx.slice(cx.ints.u8)];
    case 'ref':
    case 'pointer':
      return [type.pointee];
    case 'array':
    case 'slice':
      return [type.element];
    case 'tuple':
      return type.elements;
    case 'adt':
      if (isLangItem(type.def, 'phantom_data')) return typesIn(type.args);
      return cx.variantsOf(type.def).flatMap((variant) => variant.fields.map((field) => cx.typeOf(field, type.args)));
    case 'closure':
      return type.captures.kind === 'tuple' ? type.captures.elements : null;
    case 'coroutine': {
      if (type.captures.kind !== 'tuple') return null;
      const held = heldAcrossAwaits(inference, type.def).map((value) => instantiate(cx, value.type, type.args));
      return [...type.captures.elements, ...held];
    }
    case 'opaque':
      return [cx.typeOf(type.def, type.args)];
    default:
      return [];
  }
}

// The traits that a type has if its parts do.

import { type ProjectionType, selfTypeOf, type TraitRef, type Type, type TypeContext } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { derivedFrom, nestedIn, type Obligation } from '../../obligation.js';
import { BUILTIN, TRIVIAL } from '../candidate.js';
import { implementsTrait } from '../evaluate.js';
import { normalizeFor } from '../normalize.js';
import { follows, type Step } from '../step.js';
import type { BuiltinRule } from './rules.js';
import { lastFieldOf, sizedConstraintOf } from './tail.js';

/** The types that must have a trait for `type` to have it, or `null` if no rule gives it that trait. */
type Conditions = (cx: TypeContext, type: Type) => readonly Type[] | 'ambiguous' | null;

/** Requires the trait of `goal` of each of `types`. */
export function requireOfEach(inference: Inference, goal: Obligation<TraitRef>, types: readonly Type[]): Step {
  const origin = derivedFrom(goal, 'builtin');
  const nested: Obligation[] = [];
  for (const type of types) {
    const normal = normalizeFor(inference, type, origin, nested);
    nested.push(nestedIn(origin, inference.cx.traitRef(goal.predicate.def, [normal])));
  }
  return follows(nested);
}

function structuralRule(conditionsOf: Conditions, isExclusive: boolean): BuiltinRule {
  return {
    isExclusive,
    candidates({ cx }, goal) {
      const types = conditionsOf(cx, selfTypeOf(goal));
      if (types === 'ambiguous') return types;
      return types ? [types.length === 0 ? TRIVIAL : BUILTIN] : [];
    },
    confirm(inference, goal) {
      const types = conditionsOf(inference.cx, selfTypeOf(goal.predicate));
      return requireOfEach(inference, goal, Array.isArray(types) ? types : []);
    },
  };
}

export const sizedRule = structuralRule((cx, type) => {
  switch (type.kind) {
    case 'str':
    case 'slice':
    case 'dyn':
    case 'foreign':
    case 'param':
    case 'projection':
    case 'opaque':
      return null;
    case 'tuple':
      return type.elements.slice(-1);
    case 'adt':
      return sizedConstraintOf(cx, type);
    default:
      return [];
  }
}, true);

/** For `Copy` and `Clone`. The std model has the impls for primitives, pointers and arrays. */
export const copyRule = structuralRule((_, type) => {
  switch (type.kind) {
    case 'fnDef':
    case 'fnPointer':
    case 'intVariable':
    case 'floatVariable':
      return [];
    case 'tuple':
      return type.elements;
    case 'closure':
      return type.captures.kind === 'tuple' ? type.captures.elements : 'ambiguous';
    default:
      return null;
  }
}, false);

/** What a pointer to the `Self` of `alias` holds besides an address. */
export function metadataOf(inference: Inference, alias: ProjectionType): Type | null {
  const { cx } = inference;
  const self = selfTypeOf(alias);
  if (self.kind === 'str' || self.kind === 'slice') return cx.ints.usize;
  if (self.kind === 'dyn') return cx.adt(cx.langItem('dyn_metadata'), [self]);
  if (self.kind === 'param' || self.kind === 'projection' || self.kind === 'opaque') {
    return implementsTrait(inference, self, cx.langItem('sized')) ? cx.unit : alias;
  }
  const last = lastFieldOf(cx, self);
  return last ? cx.projection(alias.def, [last]) : cx.unit;
}

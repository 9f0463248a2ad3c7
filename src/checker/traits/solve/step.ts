import {
  type ConstHasTypePredicate,
  HAS_VARIABLE,
  Has,
  has,
  type SubtypePredicate,
  type TraitRef,
} from '../../types/index.js';
import { isDynCompatible } from '../dyn-compatibility.js';
import type { Inference } from '../inference/inference.js';
import { type Fault, nestedIn, type Obligation } from '../obligation.js';
import { wellFormedObligations } from '../well-formed.js';
import { typeOfConst } from './constants.js';
import { holdsOutright } from './evaluate.js';
import { normalize } from './normalize.js';
import { checkDepth } from './overflow.js';
import { proveProjection } from './project.js';
import { select } from './select.js';

/** An obligation holds if all of `nested` do. */
export interface Follows {
  readonly kind: 'follows';
  readonly nested: readonly Obligation[];
}

export type Step = Follows | Fault;

export const HOLDS: Follows = { kind: 'follows', nested: [] };
export const AMBIGUOUS: Fault = { kind: 'ambiguous' };

export function follows(nested: readonly Obligation[]): Follows {
  return { kind: 'follows', nested };
}

/** One step of fulfilment, which takes the short cut of a cached verdict where nothing is left to infer. */
export function advance(inference: Inference, goal: Obligation): Step {
  const { predicate } = goal;
  const normalized = renormalize(inference, goal);
  if (normalized) return normalized;
  const isSettled = predicate.kind === 'trait' && !has(predicate, HAS_VARIABLE) && !inference.intercrate;
  return isSettled && holdsOutright(inference, goal) ? HOLDS : step(inference, goal);
}

/** What has been inferred since the goal arose may have decided a projection in it. */
export function renormalize(inference: Inference, goal: Obligation): Follows | null {
  const { predicate } = goal;
  if (!has(predicate, Has.Projection) || predicate.kind === 'wellFormed') return null;
  const nested: Obligation[] = [];
  const normal = normalize(inference, predicate, goal.cause, nested, goal.depth + 1);
  return normal === predicate ? null : follows([...nested, nestedIn(goal, normal)]);
}

/** Reduces an obligation, whose variables are resolved, to others. It keeps what it infers on the way. */
export function step(inference: Inference, goal: Obligation): Step {
  checkDepth(inference, goal);
  const { predicate } = goal;
  switch (predicate.kind) {
    case 'trait':
      return select(inference, goal as Obligation<TraitRef>);
    case 'projects':
      return proveProjection(inference, { ...goal, predicate });
    case 'wellFormed': {
      const nested = wellFormedObligations(inference, predicate.arg, goal.cause, goal.depth + 1);
      return nested ? follows(nested) : AMBIGUOUS;
    }
    case 'dynCompatible':
      return isDynCompatible(inference.cx, predicate.def) ? HOLDS : { kind: 'dynIncompatible', trait: predicate.def };
    case 'constHasType':
      return checkConstType(inference, predicate);
    case 'subtype':
    case 'coerce':
      return relateOnceKnown(inference, predicate);
    case 'outlives':
      return HOLDS;
  }
}

function checkConstType(inference: Inference, { value, type }: ConstHasTypePredicate): Step {
  const found = typeOfConst(inference.cx, value);
  if (!found) return AMBIGUOUS;
  return has(found, Has.Projection) || !inference.unify(type, found) ? HOLDS : { kind: 'constType', found };
}

function relateOnceKnown(inference: Inference, { sub, sup }: SubtypePredicate): Step {
  if (sub !== sup && sub.kind === 'variable' && sup.kind === 'variable') return AMBIGUOUS;
  const mismatch = inference.subtype(sup, sub);
  return mismatch ? { kind: 'subtype', mismatch } : HOLDS;
}

// Answers whether an obligation holds, without inferring anything.

import type { Def } from '../../resolve/index.js';
import {
  eraseRegions,
  type GenericArgs,
  HAS_PARAM,
  HAS_VARIABLE,
  Has,
  has,
  isAutoTrait,
  isLangItem,
  type Predicate,
  type TraitRef,
  type Type,
} from '../../types/index.js';
import { causeAt } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import { type Obligation, obligation } from '../obligation.js';
import type { Candidate } from './candidate.js';
import { canonicalize, isCacheable, isInstanceOf } from './canonical.js';
import { confirm } from './confirm.js';
import type { Verdict } from './goal-stack.js';
import { checkDepth } from './overflow.js';
import { choose } from './select.js';
import { renormalize, type Step, step } from './step.js';

export function evaluate(inference: Inference, goal: Obligation): Verdict {
  return inference.probe(() => evaluateInProbe(inference, goal));
}

/**
 * Whether a goal without variables holds. If one with parameters is too deep, that is left for its steps to find: they
 * go breadth first with the other goals of the item, and so blame the one that is nearest to the runaway.
 */
export function holdsOutright(inference: Inference, goal: Obligation): boolean {
  const { goals } = inference;
  if (goals.hasRunAway) return false;
  goals.toleratesOverflow = has(goal.predicate, HAS_PARAM);
  const verdict = evaluate(inference, goal);
  goals.toleratesOverflow = false;
  return verdict === 'holds';
}

/** Whether a normalised predicate holds, or could once more is inferred. */
export function mayHold(inference: Inference, predicate: Predicate): boolean {
  return evaluatePredicate(inference, predicate) !== 'fails';
}

export function mustHold(inference: Inference, predicate: Predicate): boolean {
  return evaluatePredicate(inference, predicate) === 'holds';
}

/** Whether `type` is known to implement `trait`, whose other arguments are `rest`. */
export function implementsTrait(inference: Inference, type: Type, trait: Def, rest: GenericArgs = []): boolean {
  return mustHold(inference, inference.cx.traitRef(trait, [type, ...rest]));
}

function evaluatePredicate(inference: Inference, predicate: Predicate): Verdict {
  const owner = inference.owner ?? inference.cx.program.local.root;
  return evaluate(inference, obligation(predicate, causeAt(owner.nameSpan)));
}

/** Whether a proof of `predicate` may assume `predicate`. */
export function isCoinductive(predicate: Predicate): boolean {
  if (predicate.kind !== 'trait') return predicate.kind === 'wellFormed';
  return isAutoTrait(predicate.def) || isLangItem(predicate.def, 'sized');
}

export function evaluateCandidate(inference: Inference, goal: Obligation<TraitRef>, candidate: Candidate): Verdict {
  return inference.probe(() => {
    const { leaks } = inference;
    const verdict = verdictOf(inference, confirm(inference, goal, candidate));
    return inference.leaks > leaks ? 'fails' : verdict;
  });
}

/** It keeps what projections infer, so call it in a probe. */
export function evaluateAll(inference: Inference, goals: readonly Obligation[]): Verdict {
  let verdict: Verdict = 'holds';
  for (const goal of goals) {
    const next = evaluateInProbe(inference, goal);
    if (next === 'fails') return next;
    if (next === 'ambiguous') verdict = next;
  }
  return verdict;
}

function verdictOf(inference: Inference, outcome: Step): Verdict {
  if (outcome.kind === 'follows') return evaluateAll(inference, outcome.nested);
  return outcome.kind === 'ambiguous' ? 'ambiguous' : 'fails';
}

function evaluateInProbe(inference: Inference, goal: Obligation): Verdict {
  const predicate = inference.resolve(goal.predicate);
  const normalized = has(predicate, Has.BoundRegion) && renormalize(inference, { ...goal, predicate });
  if (normalized) return evaluateAll(inference, normalized.nested);
  if (predicate.kind === 'trait') return evaluateTrait(inference, { ...goal, predicate });
  return verdictOf(inference, step(inference, { ...goal, predicate }));
}

function evaluateTrait(inference: Inference, goal: Obligation<TraitRef>): Verdict {
  const { cx, env, goals } = inference;
  const key = isCacheable(inference, goal.predicate) ? canonicalize(cx, goal.predicate) : null;
  const known = key && env.verdicts.get(key);
  if (known) return known;
  goals.hasRunAway ||= goals.toleratesOverflow && goal.depth >= cx.session.recursionLimit;
  if (goals.hasRunAway && goals.toleratesOverflow) return 'ambiguous';
  checkDepth(inference, goal);

  const erased = eraseRegions(cx, goal.predicate);
  const assumed = verdictOfCycle(inference, erased);
  if (assumed) return assumed;

  goals.push(erased);
  const choice = choose(inference, goal);
  const verdict = typeof choice === 'string' ? choice : evaluateCandidate(inference, goal, choice);
  if (goals.pop(verdict) && key && !goals.hasRunAway) env.verdicts.set(key, verdict);
  return verdict;
}

/** The verdict to assume for a goal that comes up within its own proof. */
function verdictOfCycle({ goals }: Inference, goal: TraitRef): Verdict | null {
  const { frames } = goals;
  const start = frames.findIndex((frame) => frame.goal === goal);
  if (start >= 0) {
    goals.relyOn(start);
    return frames.slice(start).every((frame) => isCoinductive(frame.goal)) ? 'holds' : 'ambiguous';
  }
  if (goals.holdsProvisionally(goal)) return 'holds';

  // With unknown types, a goal such as `&_: Add` could grow for ever without repeating.
  const similar = has(goal, HAS_VARIABLE) ? frames.findIndex((frame) => isInstanceOf(goal, frame.goal)) : -1;
  if (similar < 0) return null;
  goals.relyOn(similar);
  return 'ambiguous';
}

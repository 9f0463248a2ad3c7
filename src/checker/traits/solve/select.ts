// Picks the one impl, where clause or built-in rule that a trait goal rests on.

import {
  eraseBoundRegions,
  eraseRegions,
  findTerm,
  HAS_VARIABLE,
  Has,
  has,
  implPolarity,
  isAutoTrait,
  isHigherRanked,
  isLangItem,
  type TraitRef,
} from '../../types/index.js';
import type { Inference } from '../inference/inference.js';
import { type Fault, type Obligation, UNIMPLEMENTED } from '../obligation.js';
import { isGlobal } from '../param-env.js';
import { assemble } from './assemble.js';
import { type Candidate, type Choice, TRIVIAL } from './candidate.js';
import { canonicalize, isCacheable } from './canonical.js';
import { confirm } from './confirm.js';
import { evaluateCandidate } from './evaluate.js';
import { isKnowable } from './knowable.js';
import { AMBIGUOUS, type Follows } from './step.js';

export interface Selected extends Follows {
  readonly candidate: Candidate;
}

/** Commits to the candidate for `goal`, and returns what that needs in turn. */
export function select(inference: Inference, unresolved: Obligation<TraitRef>): Selected | Fault {
  const goal = { ...unresolved, predicate: inference.resolve(unresolved.predicate) };
  const candidate = choose(inference, goal);
  if (typeof candidate === 'string') return candidate === 'fails' ? UNIMPLEMENTED : AMBIGUOUS;
  const outcome = confirm(inference, goal, candidate);
  return outcome.kind === 'follows' ? { kind: 'follows', nested: outcome.nested, candidate } : outcome;
}

/** The variables of `goal` must be resolved. */
export function choose(inference: Inference, goal: Obligation<TraitRef>): Choice {
  const { cx, env, goals } = inference;
  if (goal.predicate.args[0].kind === 'variable' && !has(goal.predicate, Has.Error)) return 'ambiguous';
  if (hasOpenProjection(goal.predicate)) return 'ambiguous';
  const key = isCacheable(inference, goal.predicate) ? canonicalize(cx, goal.predicate) : null;
  const known = key && env.choices.get(key);
  if (known) return known;
  const choice = chooseAfresh(inference, goal);
  if (key && !goals.hasRunAway && goals.frames.every((frame, index) => frame.reliesOn === index))
    env.choices.set(key, choice);
  return choice;
}

/** A projection that names bound regions is left in place until it can be decided, as no variable can stand for it. */
function hasOpenProjection(goal: TraitRef): boolean {
  if (!has(goal, Has.Projection) || !has(goal, Has.TypeVariable) || has(goal, Has.Error)) return false;
  return (
    findTerm(goal, (term) => term.kind === 'projection' && term.escapes > 0 && has(term, Has.TypeVariable)) !== null
  );
}

function chooseAfresh(inference: Inference, goal: Obligation<TraitRef>): Choice {
  const { predicate } = goal;
  if (has(predicate, Has.Error)) return TRIVIAL;
  if (inference.intercrate && !isKnowable(predicate)) return 'ambiguous';
  const assembled = assemble(inference, goal);
  if (assembled === 'ambiguous') return assembled;

  const candidates = assembled.filter(
    (candidate) =>
      polarityOf(candidate) === 'positive' || (inference.intercrate && polarityOf(candidate) === 'reservation'),
  );
  // A lone candidate is taken even if its conditions fail, so that the error can name the one that does.
  const viable =
    candidates.length === 1
      ? candidates
      : candidates.filter((each) => evaluateCandidate(inference, goal, each) !== 'fails');
  if (viable.length === 0) return 'fails';
  const best = viable.length === 1 ? viable[0] : prefer(inference, predicate, viable);
  return best && polarityOf(best) !== 'reservation' ? best : 'ambiguous';
}

function polarityOf(candidate: Candidate): ReturnType<typeof implPolarity> {
  return candidate.kind === 'impl' ? implPolarity(candidate.impl) : 'positive';
}

/** The language's order of preference among candidates that may all apply, or `null` if it does not settle it. */
function prefer(inference: Inference, goal: TraitRef, candidates: readonly Candidate[]): Candidate | null {
  const ofKind = (kind: Candidate['kind']) => candidates.filter((candidate) => candidate.kind === kind);
  const isOpen = has(goal, HAS_VARIABLE);
  // Where nothing is left to infer, it does not matter which of several equals is taken.
  const anyOf = (equals: readonly Candidate[]) => (equals.length > 1 && isOpen ? null : equals[0]);

  if (ofKind('trivial').length > 0) return TRIVIAL;
  const isMarker = isAutoTrait(goal.def) || isLangItem(goal.def, 'sized');
  if (isMarker && ofKind('aliasBound').length > 0) return anyOf(ofKind('aliasBound'));

  const clauses = distinctClauses(inference, goal, candidates);
  const generic = clauses.filter(({ bound }) => !isGlobal(bound));
  if (generic.length > 0)
    return (clauses.length > 1 && isOpen) || differInNamedRegions(inference, candidates) ? null : generic[0];

  for (const kind of ['aliasBound', 'object', 'upcast'] as const) {
    if (ofKind(kind).length > 0) return anyOf(ofKind(kind));
  }
  const impls = [...ofKind('builtin'), ...ofKind('impl')];
  return anyOf(impls.length > 0 ? impls : clauses);
}

type WhereClause = Extract<Candidate, { kind: 'whereClause' }>;

/** Regions have no say in selection, so nothing chooses between `T: Trait<'a>` and `T: Trait<'b>`. */
function differInNamedRegions({ cx }: Inference, candidates: readonly Candidate[]): boolean {
  const bounds = candidates.flatMap((candidate) =>
    candidate.kind === 'whereClause' && !isGlobal(candidate.bound) ? [candidate.bound] : [],
  );
  return (
    bounds.length > 1 &&
    bounds.every((bound) => !has(bound, Has.BoundRegion) && !findTerm(bound, ({ kind }) => kind === 'erased')) &&
    new Set(bounds).size > new Set(bounds.map((bound) => eraseRegions(cx, bound))).size
  );
}

/** One for each set of where clauses that differ only in regions: the one that fits `goal` most closely. */
function distinctClauses({ cx }: Inference, goal: TraitRef, candidates: readonly Candidate[]): WhereClause[] {
  const rank = ({ bound }: WhereClause) => (bound === goal ? 0 : isHigherRanked(bound) ? 1 : 2);
  const best = new Map<TraitRef, WhereClause>();
  for (const candidate of candidates) {
    if (candidate.kind !== 'whereClause') continue;
    const key = eraseRegions(cx, eraseBoundRegions(cx, candidate.bound));
    const rival = best.get(key);
    if (!rival || rank(candidate) < rank(rival)) best.set(key, candidate);
  }
  return [...best.values()];
}

// A candidate is one way in which an arm may still match: what it has left to test, and what it has bound so far.
import { fieldOf, type PatternNode } from '../node.js';
import type { Constructor } from '../pattern.js';
import type { Place } from './decision.js';

export interface Demand<Type, Extra> {
  readonly node: PatternNode<Extra>;
  readonly place: Place<Type>;
}

export interface Candidate<Type, Extra> {
  readonly arm: number;
  readonly hasGuard: boolean;
  /** In reading order. None is a wildcard. */
  readonly demands: readonly Demand<Type, Extra>[];
  readonly bound: readonly Demand<Type, Extra>[];
}

/** Puts `parts` in the place of the demand at `index`. */
export function replaceDemand<Type, Extra>(
  candidate: Candidate<Type, Extra>,
  index: number,
  parts: readonly Demand<Type, Extra>[],
): Candidate<Type, Extra> {
  const tested = parts.filter(({ node: { pattern } }) => pattern.kind !== 'wildcard' && pattern.kind !== 'never');
  return {
    arm: candidate.arm,
    hasGuard: candidate.hasGuard,
    demands: candidate.demands.slice(0, index).concat(tested, candidate.demands.slice(index + 1)),
    bound: candidate.bound.concat(parts.filter(({ node }) => node.pattern.binds)),
  };
}

/** The candidate once `head` is known to have built the place that its demand at `index` is about. */
export function openDemand<Type, Extra>(
  candidate: Candidate<Type, Extra>,
  index: number,
  head: Constructor,
  fields: readonly Place<Type>[],
): Candidate<Type, Extra> {
  const parts = fields.flatMap((place, position) => {
    const node = fieldOf(candidate.demands[index].node, head, position);
    return node ? [{ node, place }] : [];
  });
  return replaceDemand(candidate, index, parts);
}

/** A candidate for each alternative of the or-pattern at `index`. */
export function alternativesOf<Type, Extra>(
  candidate: Candidate<Type, Extra>,
  index: number,
): Candidate<Type, Extra>[] {
  const { node, place } = candidate.demands[index];
  return node.fields.map((alternative) =>
    replaceDemand(candidate, index, alternative ? [{ node: alternative, place }] : []),
  );
}

/** Equal for lists that need the same decision. */
export function keyOf(candidates: readonly Candidate<unknown, unknown>[]): string {
  const describe = (demands: readonly Demand<unknown, unknown>[]): string =>
    demands.map(({ node, place }) => `${node.id}@${place.id}`).join();
  return candidates.map(({ arm, demands, bound }) => `${arm}:${describe(demands)}:${describe(bound)}`).join(' ');
}

import { Budget } from './budget.js';
import type { Host } from './host.js';
import { type PatternNode, toNodes } from './node.js';
import type { Arm, Pattern, Witness } from './pattern.js';
import type { RangeSlip } from './usefulness/endpoints.js';
import { Row } from './usefulness/matrix.js';
import { type Branch, Search } from './usefulness/search.js';

export interface MatchOptions {
  /** The scrutinee may hold invalid data, so that even an empty type needs an arm. Default `false`. */
  readonly mayBeInvalid?: boolean;
  /** An empty type never needs an arm, and in a valid place an arm for one is redundant. Default `false`. */
  readonly trustEmptyTypes?: boolean;
  /** Past this many steps, `MatchTooComplex` is thrown. Default ten million. */
  readonly stepLimit?: number;
}

export interface Redundancy<Extra> {
  readonly arm: number;
  /** The arm's whole pattern, or an alternative inside it. */
  readonly pattern: Pattern<Extra>;
  /** The earlier patterns that take its values. None, if it matches no value at all. */
  readonly coveredBy: readonly Pattern<Extra>[];
}

export interface MatchReport<Type, Extra> {
  /** Empty if the match is exhaustive. It shows the simplest values that are missed, not all of them. */
  readonly missing: readonly Witness<Type>[];
  /** For each arm, whether some value reaches it. */
  readonly isReachable: readonly boolean[];
  readonly redundant: readonly Redundancy<Extra>[];
  readonly rangeSlips: readonly RangeSlip<Extra>[];
  readonly steps: number;
}

/** Finds the values that no arm matches, and the patterns that no value reaches. */
export function checkMatch<Type, Extra>(
  host: Host<Type>,
  type: Type,
  arms: readonly Arm<Extra>[],
  options: MatchOptions = {},
): MatchReport<Type, Extra> {
  const nodes = toNodes(arms.map(({ pattern }) => pattern));
  const rows = nodes.map((head, arm) => new Row({ head, tail: null }, null, arms[arm].hasGuard ?? false, true, true));
  const scrutinee = { type, isKnownValid: !options.mayBeInvalid, isScrutinee: true, isSkipped: false };
  const budget = new Budget(options.stepLimit);
  const search = new Search<Type, Extra>(host, budget, options.trustEmptyTypes ?? false);
  const witnesses = search.explore({ rows, columns: { head: scrutinee, tail: null }, wantsWitnesses: true });
  return {
    missing: witnesses.flatMap((row) => (row ? [row.head] : [])),
    isReachable: rows.map(({ isUseful }) => isUseful),
    redundant: nodes.flatMap((node, arm) => redundanciesIn(node, arm, search.branches)),
    rangeSlips: search.slips,
    steps: budget.steps,
  };
}

/** The outermost redundant patterns in `node`. */
function redundanciesIn<Extra>(
  node: PatternNode<Extra> | null,
  arm: number,
  branches: ReadonlyMap<PatternNode<Extra>, Branch<Extra>>,
): Redundancy<Extra>[] {
  if (!node) return [];
  const branch = branches.get(node);
  if (!branch || branch.isUseful) return node.fields.flatMap((field) => redundanciesIn(field, arm, branches));
  const coveredBy = [...branch.coveredBy].sort((a, b) => a.id - b.id).map(({ pattern }) => pattern);
  return [{ arm, pattern: node.pattern, coveredBy }];
}

import type { Budget } from '../budget.js';
import type { Host } from '../host.js';

import { type Constructor, WILDCARD } from '../pattern.js';
import { splitColumn, withWildcards } from '../split/split.js';
import { alternativesOf, type Candidate, keyOf, openDemand, replaceDemand } from './candidate.js';
import type { Decision, Place, Switch } from './decision.js';
import { splitFloatsApart } from './floats.js';
import type { Places } from './places.js';

export class TreeBuilder<Type, Extra> {
  readonly #host: Host<Type>;
  readonly #places: Places<Type>;
  readonly #budget: Budget;
  readonly #byCandidates = new Map<string, Decision<Type, Extra>>();
  readonly #byShape = new Map<string, Decision<Type, Extra>>();

  constructor(host: Host<Type>, places: Places<Type>, budget: Budget) {
    this.#host = host;
    this.#places = places;
    this.#budget = budget;
  }

  decide(all: readonly Candidate<Type, Extra>[]): Decision<Type, Extra> {
    const certain = all.findIndex(({ demands, hasGuard }) => demands.length === 0 && !hasGuard);
    const candidates = certain < 0 ? all : all.slice(0, certain + 1);
    this.#budget.spend(candidates.reduce((steps, { demands }) => steps + demands.length + 1, 1));
    const key = keyOf(candidates);
    const decision = this.#byCandidates.get(key) ?? this.#decideAnew(candidates);
    this.#byCandidates.set(key, decision);
    return decision;
  }

  #decideAnew(candidates: readonly Candidate<Type, Extra>[]): Decision<Type, Extra> {
    if (candidates.length === 0) return this.#share('', (id) => ({ kind: 'no-match', id }));
    if (candidates[0].demands.length === 0) return this.#succeed(candidates);
    const place = choosePlace(candidates);
    const heads = candidates.map((candidate) => headAt(candidate, place));
    if (heads.some(({ kind }) => kind === 'or')) return this.decide(candidates.flatMap((one) => expandAt(one, place)));
    const opaque = heads.find((head) => head.kind === 'opaque');
    return opaque ? this.#compare(candidates, place, opaque) : this.#switchOn(candidates, place, heads);
  }

  #succeed(candidates: readonly Candidate<Type, Extra>[]): Decision<Type, Extra> {
    const [{ arm, hasGuard, bound }] = candidates;
    const otherwise = hasGuard ? this.decide(candidates.slice(1)) : null;
    const bindings = bound
      .toSorted((a, b) => a.node.id - b.node.id)
      .map(({ node, place }) => ({ pattern: node.pattern, place }));
    const shape = `${keyOf([candidates[0]])} ${otherwise?.id}`;
    return this.#share(shape, (id) => ({ kind: 'arm', id, arm, bindings, otherwise }));
  }

  #switchOn(
    candidates: readonly Candidate<Type, Extra>[],
    place: Place<Type>,
    heads: readonly Constructor[],
  ): Decision<Type, Extra> {
    const split = heads.some(({ kind }) => kind === 'float')
      ? splitFloatsApart(heads, this.#budget)
      : splitColumn(this.#host.constructorsOf(place.type), heads, this.#budget);
    const cases = split.present.map(({ head, rows }) => {
      const fields = this.#places.fieldsOf(place, head);
      const opened = withWildcards(rows, split.wildcards).map((row) => {
        const index = demandAt(candidates[row], place);
        return index < 0 ? candidates[row] : openDemand(candidates[row], index, head, fields);
      });
      return { test: head, next: this.decide(opened) };
    });
    const otherwise = split.missing.length > 0 ? this.decide(split.wildcards.map((row) => candidates[row])) : null;
    return this.#makeSwitch(place, cases, otherwise);
  }

  /** A value that equals one unknown constant may match other patterns too, so those are kept on both sides. */
  #compare(
    candidates: readonly Candidate<Type, Extra>[],
    place: Place<Type>,
    constant: Constructor & { kind: 'opaque' },
  ): Decision<Type, Extra> {
    const names = (candidate: Candidate<Type, Extra>): boolean => {
      const head = headAt(candidate, place);
      return head.kind === 'opaque' && head.id === constant.id;
    };
    const next = this.decide(
      candidates.map((one) => (names(one) ? replaceDemand(one, demandAt(one, place), []) : one)),
    );
    const otherwise = this.decide(candidates.filter((one) => !names(one)));
    const cases = [{ test: constant, next }];
    return this.#share(`${place.id} ${keyOf(candidates)}`, (id) => ({ kind: 'switch', id, place, cases, otherwise }));
  }

  #makeSwitch(
    place: Place<Type>,
    all: Switch<Type, Extra>['cases'],
    otherwise: Decision<Type, Extra> | null,
  ): Decision<Type, Extra> {
    const usual = otherwise ?? all[0]?.next ?? this.decide([]);
    if (all.every(({ next }) => next === usual)) return usual;
    const cases = all.filter(({ next }) => next !== otherwise);
    const tests = cases.map(({ test, next }) => `${JSON.stringify(Object.values(test).map(String))}${next.id}`);
    return this.#share(`${place.id} ${tests} ${otherwise?.id}`, (id) => ({
      kind: 'switch',
      id,
      place,
      cases,
      otherwise,
    }));
  }

  #share(shape: string, make: (id: number) => Decision<Type, Extra>): Decision<Type, Extra> {
    const decision = this.#byShape.get(shape) ?? make(this.#byShape.size);
    this.#byShape.set(shape, decision);
    return decision;
  }
}

function demandAt<Type>({ demands }: Candidate<Type, unknown>, place: Place<Type>): number {
  return demands.findIndex((demand) => demand.place === place);
}

function headAt<Type>(candidate: Candidate<Type, unknown>, place: Place<Type>): Constructor {
  return candidate.demands[demandAt(candidate, place)]?.node.head ?? WILDCARD;
}

/** Of the places that the first candidate tests, the one that the longest run of candidates tests; then the leftmost. */
function choosePlace<Type>(candidates: readonly Candidate<Type, unknown>[]): Place<Type> {
  let places = candidates[0].demands.map(({ place }) => place);
  for (const { demands } of candidates) {
    const tested = new Set(demands.map(({ place }) => place));
    const shared = places.filter((place) => tested.has(place));
    if (shared.length === 0) break;
    places = shared;
  }
  return places[0];
}

/** Splits a candidate whose pattern at `place` is an or-pattern. */
function expandAt<Type, Extra>(candidate: Candidate<Type, Extra>, place: Place<Type>): Candidate<Type, Extra>[] {
  const index = demandAt(candidate, place);
  return headAt(candidate, place).kind === 'or' ? alternativesOf(candidate, index) : [candidate];
}

// The solver lets a proof go on when it ties a `for<'a>` to one lifetime. This works out afterwards where it did.

import {
  type ClosureType,
  instantiate,
  mapParts,
  type Region,
  selfTypeOf,
  type Term,
  type TraitRef,
  type TypeContext,
  traitRefOfAlias,
} from '../types/index.js';
import type { Inference } from './inference/inference.js';
import { sameHead } from './inference/relate.js';
import { type Obligation, obligation } from './obligation.js';
import { callTraitOf } from './solve/builtin/calls.js';
import { matchImpl } from './solve/confirm.js';
import { select } from './solve/select.js';

export interface Shortfall {
  readonly wanted: TraitRef;
  readonly given: TraitRef;
  /** The lifetimes in `wanted` that could be any, and that `given` ties down. */
  readonly anys: readonly Region[];
  /** What it ties them to, unless that is `'static`. */
  readonly one: Region | null;
}

/** Empty where it is not certain what falls short. */
export function shortfallsOf(inference: Inference, { predicate, cause }: Obligation): Shortfall[] {
  const isOutput = predicate.kind === 'projects' && inference.shallow(predicate.alias.args[0]).kind === 'closure';
  const bound = isOutput ? traitRefOfAlias(inference.cx, predicate.alias) : predicate;
  if (bound.kind !== 'trait') return [];
  return inference.probe(() => {
    const goal = inference.resolve(bound);
    const self = selfTypeOf(goal);
    const wanted = inference.openWithPlaceholders(goal);
    if (self.kind === 'closure' && callTraitOf(goal.def)) return shortfallsOfClosure(inference, wanted, self);
    const outcome = inference.probe(() => select(inference, obligation(goal, cause)));
    const impl = outcome.kind === 'follows' && outcome.candidate.kind === 'impl' ? outcome.candidate.impl : null;
    const header = impl && inference.cx.implTraitRef(impl);
    const args = impl && matchImpl(inference, obligation(wanted, cause), impl, []);
    return header && args ? shortfallsOfImpl(wanted, instantiate(inference.cx, header, args)) : [];
  });
}

/** Unlike a fold, it also visits erased regions. */
export function mapRegions<T extends Term>(cx: TypeContext, term: T, map: (region: Region) => Region): T {
  return mapParts(cx, term, (part) => (part.sort === 'region' ? map(part) : mapRegions(cx, part, map)));
}

/** The regions that differ between two terms, by their places. */
function differingRegions(a: Term, b: Term): [Region, Region][] {
  if (a === b) return [];
  if (a.sort === 'region' && b.sort === 'region') return [[a, b]];
  return sameHead(a, b) ? a.parts.flatMap((part, index) => differingRegions(part, b.parts[index])) : [];
}

function shortfallsOfImpl(wanted: TraitRef, given: TraitRef): Shortfall[] {
  for (const [any, tied] of differingRegions(wanted, given)) {
    const one = tied.kind === 'static' ? null : tied;
    if (any.kind === 'bound' && tied.kind !== 'bound') return [{ wanted, given, anys: [], one }];
    if (any.kind !== 'placeholder' || tied.kind === 'regionVariable') continue;
    return [{ wanted, given, anys: tied.kind === 'placeholder' ? [tied, any] : [any], one }];
  }
  return [];
}

/** A parameter whose type the closure leaves to inference has one lifetime for all calls. */
function shortfallsOfClosure(inference: Inference, goal: TraitRef, closure: ClosureType): Shortfall[] {
  const { cx } = inference;
  const signature = mapRegions(cx, closure.signature, (region) =>
    region.kind === 'erased' ? inference.newRegion() : region,
  );
  const self = cx.closure(closure.def, closure.args, signature, closure.kindMarker, closure.captures);
  const inputs = cx.tuple(inference.openWithPlaceholders(signature).inputs);
  const wanted = cx.traitRef(goal.def, [self, goal.args[1]]);
  const given = cx.traitRef(goal.def, [self, inputs]);
  return differingRegions(goal.args[1], inputs).flatMap(([any, one]) =>
    any.kind === 'placeholder' && one.kind === 'regionVariable' ? [{ wanted, given, anys: [any], one }] : [],
  );
}

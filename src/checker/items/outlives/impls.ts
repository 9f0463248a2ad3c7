// The solver picks an impl without regard to lifetimes. What the impl asks of them is worked out here.

import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import {
  type Cause,
  type Inference,
  matchImpl,
  normalizeFully,
  obligation,
  rootReasonOf,
  select,
} from '../../traits/index.js';
import {
  type GenericArgs,
  HAS_VARIABLE,
  Has,
  has,
  instantiate,
  isHigherRanked,
  isLangItem,
  type TraitRef,
  type TypeContext,
} from '../../types/index.js';
import type { Demand, Why } from './needs.js';
import { demandOfClause } from './needs.js';
import { regionPairs } from './subtyping.js';

/** Enough for the impls that people write, and an end to one that needs ever larger types. */
const MOST_IMPLS = 32;

/** What must outlive what for the impls that prove `root` to apply. */
export function demandsOfImpls(inference: Inference, root: TraitRef, cause: Cause): Demand[] {
  const { cx } = inference;
  const demands: Demand[] = [];
  const goals = new Set([inference.resolve(root)]);
  for (const goal of goals) {
    if (goals.size > MOST_IMPLS) break;
    const use =
      has(goal, Has.FreeRegion | Has.TypeParam) && !isHigherRanked(goal) ? implFor(inference, goal, cause) : null;
    if (!use) continue;
    demands.push(...demandsOfHeader(cx, goal, use, cause.span));
    for (const { predicate } of cx.predicatesOf(use.impl)) {
      const bound = normalizeFully(inference, instantiate(cx, predicate, use.args), cause);
      if (bound?.kind === 'trait' && !isLangItem(bound.def, 'sized')) goals.add(bound);
      if (bound?.kind === 'outlives') demands.push(demandOfClause(bound, rootReasonOf(cause.reason), cause.span));
    }
  }
  return demands;
}

interface ImplUse {
  readonly impl: Def;
  readonly args: GenericArgs;
}

function implFor(inference: Inference, goal: TraitRef, cause: Cause): ImplUse | null {
  return inference.probe(() => {
    const outcome = inference.probe(() => select(inference, obligation(goal, cause)));
    const impl = outcome.kind === 'follows' && outcome.candidate.kind === 'impl' ? outcome.candidate.impl : null;
    const args = impl && matchImpl(inference, obligation(goal, cause), impl, []);
    const isKnown = args?.every((arg) => !has(arg, HAS_VARIABLE | Has.RegionVariable));
    return impl && args && isKnown ? { impl, args } : null;
  });
}

function demandsOfHeader(cx: TypeContext, goal: TraitRef, { impl, args }: ImplUse, span: Span): Demand[] {
  const header = cx.implTraitRef(impl);
  if (!header) return [];
  const provided = instantiate(cx, header, args);
  return regionPairs(cx, goal, provided, 'invariant').map((pair) => {
    const isFixed = pair.longer.kind === 'static' || pair.shorter.kind === 'static';
    const why: Why = isFixed
      ? { kind: 'same', message: 'mismatched types', expected: goal, found: provided }
      : { kind: 'conflict', goal };
    return { ...pair, why, span };
  });
}

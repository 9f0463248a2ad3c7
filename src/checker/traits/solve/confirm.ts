import type { Def } from '../../resolve/index.js';
import { type GenericArgs, instantiate, type TraitRef } from '../../types/index.js';
import { requiresSizedSelf } from '../dyn-compatibility.js';
import type { Inference } from '../inference/inference.js';
import type { Mismatch } from '../inference/mismatch.js';
import { derivedFrom, nestedIn, type Obligation, UNIMPLEMENTED } from '../obligation.js';
import { aliasBoundsFor, objectBoundsFor } from './bounds.js';
import { confirmAutoTrait } from './builtin/auto-traits.js';
import { builtinRuleFor } from './builtin/rules.js';
import { confirmUpcast } from './builtin/unsize.js';
import type { Candidate } from './candidate.js';
import { normalizeFor } from './normalize.js';
import { follows, HOLDS, type Step } from './step.js';

/** Unifies `goal` with a candidate, and returns the candidate's conditions. */
export function confirm(inference: Inference, goal: Obligation<TraitRef>, candidate: Candidate): Step {
  const { cx } = inference;
  switch (candidate.kind) {
    case 'trivial':
      return HOLDS;
    case 'impl': {
      const nested: Obligation[] = [];
      return confirmImpl(inference, goal, candidate.impl, nested) ? follows(nested) : UNIMPLEMENTED;
    }
    case 'whereClause':
      return confirmBound(inference, goal, candidate.bound);
    case 'aliasBound':
      return confirmBound(inference, goal, aliasBoundsFor(cx, goal.predicate)[candidate.index]);
    case 'object':
      return confirmObject(inference, goal, objectBoundsFor(cx, goal.predicate)[candidate.index]);
    case 'upcast':
      return confirmUpcast(inference, opened(inference, goal), candidate.index);
    case 'builtin':
      return (builtinRuleFor(goal.predicate.def)?.confirm ?? confirmAutoTrait)(inference, opened(inference, goal));
  }
}

function opened(inference: Inference, goal: Obligation<TraitRef>): Obligation<TraitRef> {
  return { ...goal, predicate: inference.openWithPlaceholders(goal.predicate) };
}

function confirmBound(inference: Inference, goal: Obligation<TraitRef>, bound: TraitRef): Step {
  const nested: Obligation[] = [];
  return matchBound(inference, goal, bound, nested) ? UNIMPLEMENTED : follows(nested);
}

/** No impl has shown that the associated types which a `dyn` type spells out meet their bounds, so each use must. */
function confirmObject(inference: Inference, goal: Obligation<TraitRef>, bound: TraitRef): Step {
  const { cx } = inference;
  const nested: Obligation[] = [];
  if (matchBound(inference, goal, bound, nested)) return UNIMPLEMENTED;
  const { def, args } = inference.openWithPlaceholders(inference.resolve(goal.predicate));
  if (def.crate.isStd) return follows(nested);
  const types = def.children.filter(
    (item) => item.kind === 'associated-type' && cx.genericsOf(item).own.length === 0 && !requiresSizedSelf(cx, item),
  );
  const declared = [
    ...cx.superPredicatesOf(def).filter(({ predicate }) => predicate.kind === 'projects'),
    ...types.flatMap((item) => cx.itemBounds(item)),
  ];
  for (const { predicate } of declared) {
    if (predicate.kind !== 'outlives')
      nested.push(nestedIn(goal, normalizeFor(inference, instantiate(cx, predicate, args), goal, nested)));
  }
  return follows(nested);
}

/** Unifies `goal` with something that is assumed. */
export function matchBound(
  inference: Inference,
  goal: Obligation<TraitRef>,
  bound: TraitRef,
  out: Obligation[],
): Mismatch | null {
  if (bound === goal.predicate) return null;
  const wanted = inference.openWithPlaceholders(goal.predicate);
  const assumed = inference.openWithVariables(bound);
  // Where clauses are normal already, and normalising one could need the very goal that it is to prove.
  const isNormal = assumed === bound && inference.env.clauses.includes(bound);
  return inference.unify(wanted, isNormal ? assumed : normalizeFor(inference, assumed, goal, out));
}

/** Unifies `goal` with the header of `impl`, and returns the impl's arguments. */
export function matchImpl(
  inference: Inference,
  goal: Obligation<TraitRef>,
  impl: Def,
  out: Obligation[],
): GenericArgs | null {
  const { cx } = inference;
  const header = cx.implTraitRef(impl);
  if (!header) return null;
  const wanted = inference.openWithPlaceholders(goal.predicate);
  const args = cx
    .identityArgs(impl)
    .map((param) => (param.sort === 'region' ? inference.newRegion() : inference.freshArg(param, goal.cause.span)));
  const provided = normalizeFor(inference, instantiate(cx, header, args), goal, out);
  return inference.unify(wanted, provided) ? null : inference.resolveArgs(args);
}

/** Like `matchImpl`, and adds the impl's where clauses to `out`. */
export function confirmImpl(
  inference: Inference,
  goal: Obligation<TraitRef>,
  impl: Def,
  out: Obligation[],
): GenericArgs | null {
  const { cx } = inference;
  const fromHeader: Obligation[] = [];
  const args = matchImpl(inference, goal, impl, fromHeader);
  if (!args) return null;
  for (const [index, { predicate, span }] of cx.predicatesOf(impl).entries()) {
    if (predicate.kind === 'outlives') continue;
    const origin = derivedFrom(goal, { impl, index, span });
    out.push(nestedIn(origin, normalizeFor(inference, instantiate(cx, predicate, args), origin, out)));
  }
  out.push(...fromHeader);
  return args;
}

import { boundRegionsOf, openBinder, shiftIn } from './binders.js';
import { type Folded, fold, mapParts } from './fold.js';
import type { Interner } from './interner.js';
import type { Predicate, ProjectionPredicate, TraitRef } from './predicate.js';
import { type GenericArg, type GenericArgs, HAS_PARAM, type Term } from './term.js';
import type { DynType, Type } from './type.js';

/** Replaces each generic parameter in `term` with the argument at its index. */
export function instantiate<T extends Term>(cx: Interner, term: T, args: GenericArgs): Folded<T> {
  return fold(cx, term, HAS_PARAM, (part, depth) => {
    if (part.kind !== 'param' && part.kind !== 'regionParam' && part.kind !== 'constParam') return null;
    const arg: GenericArg | undefined = args[part.index];
    if (arg?.sort !== part.sort) throw new Error(`no ${part.sort} argument for the parameter ${part.name}`);
    return shiftIn(cx, arg, depth);
  });
}

/**
 * Instantiates a predicate that a trait declares, such as a supertrait, for `bound`. The result binds the regions of
 * both: `for<'a> T: Sub<'a>` and `trait Sub<'x>: for<'b> Super<'x, 'b>` give `for<'a, 'b> T: Super<'a, 'b>`.
 */
export function instantiateForBound<T extends Predicate>(cx: Interner, predicate: T, bound: TraitRef): T {
  const offset = Math.max(-1, ...boundRegionsOf(bound).map((region) => region.index)) + 1;
  const renumbered = openBinder(cx, predicate, ({ index, name, def }) => cx.boundRegion(0, index + offset, name, def));
  return mapParts(cx, renumbered, (part) => instantiate(cx, part, bound.args));
}

/** The same bound, on another type. */
export function withSelfType<T extends TraitRef | ProjectionPredicate>(cx: Interner, bound: T, self: Type): T {
  if (bound.kind === 'trait') return cx.traitRef(bound.def, bound.args.with(0, self)) as T;
  return cx.projects(cx.projection(bound.alias.def, bound.alias.args.with(0, self)), bound.type) as T;
}

/** What a `dyn` type says of `self`: its principal, then its projections, then its auto traits. */
export function dynBoundsFor(cx: Interner, type: DynType, self: Type): (TraitRef | ProjectionPredicate)[] {
  const bounds = [...(type.principal ? [type.principal] : []), ...type.projections, ...type.autoTraits];
  return bounds.map((bound) => withSelfType(cx, bound, self));
}

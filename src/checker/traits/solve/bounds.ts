// What a type promises by its own declaration.

import type { Def } from '../../resolve/index.js';
import {
  dynBoundsFor,
  isAlias,
  type Predicate,
  selfTypeOf,
  supertraitsOf,
  type TraitRef,
  type Type,
  type TypeContext,
  withSelfType,
} from '../../types/index.js';
import { boundsOfAlias, elaborate } from '../elaborate.js';

/** The bounds on an alias. Those of the alias that it is projected from count too: `type A: Iterator<Item: Copy>`. */
export function declaredBounds(cx: TypeContext, type: Type): Predicate[] {
  if (!isAlias(type)) return [];
  const own = boundsOfAlias(cx, type);
  return type.kind === 'projection' ? [...own, ...declaredBounds(cx, selfTypeOf(type))] : own;
}

export function aliasBoundsFor(cx: TypeContext, goal: TraitRef): TraitRef[] {
  return ofTrait(declaredBounds(cx, selfTypeOf(goal)), goal.def);
}

export function objectBoundsFor(cx: TypeContext, goal: TraitRef): TraitRef[] {
  const self = selfTypeOf(goal);
  if (self.kind !== 'dyn') return [];
  const markers = self.autoTraits.map((bound) => withSelfType(cx, bound, self));
  const inherited = self.principal ? supertraitsOf(cx, withSelfType(cx, self.principal, self)) : [];
  return ofTrait([...markers, ...inherited], goal.def);
}

/** All that a `dyn` type says of itself, its supertraits' projections included. */
export function objectBounds(cx: TypeContext, type: Type): Predicate[] {
  return type.kind === 'dyn' ? elaborate(cx, dynBoundsFor(cx, type, type)) : [];
}

function ofTrait(predicates: readonly Predicate[], trait: Def): TraitRef[] {
  return predicates.filter((predicate): predicate is TraitRef => predicate.kind === 'trait' && predicate.def === trait);
}

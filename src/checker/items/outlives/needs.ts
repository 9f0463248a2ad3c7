// What must outlive what for a type or a bound to be well-formed.

import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { elaborate, type Reason } from '../../traits/index.js';
import {
  type AdtType,
  type GenericArgs,
  Has,
  has,
  instantiate,
  mentions,
  type OutlivesPredicate,
  type Query,
  type Region,
  type Signature,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
  traitRefOfAlias,
  walk as walkTerm,
} from '../../types/index.js';
import type { Pairing } from '../impls/members.js';
import { fieldsOf } from '../syntax.js';

/** `longer: shorter`. */
export interface Outlives<Longer extends Type | Region = Type | Region> {
  readonly longer: Longer;
  readonly shorter: Region;
}

export type Why =
  | { readonly kind: 'reference'; readonly type: Type }
  /** A bound that some item declares. */
  | { readonly kind: 'bound'; readonly span: Span | null }
  /** A clause of an impl's item. */
  | ({ readonly kind: 'stricter' } & Pairing)
  /** A clause of the trait's associated type, which the impl's must repeat. */
  | ({ readonly kind: 'unrepeated' } & Pairing)
  /** An impl uses one lifetime where the bound that it is to prove has two. */
  | { readonly kind: 'conflict'; readonly goal: TraitRef }
  /** Two types or signatures that must agree. */
  | { readonly kind: 'same'; readonly message: string; readonly expected: Term; readonly found: Term }
  /** No choice of the lifetimes of an impl's function makes it the trait's. */
  | ({ readonly kind: 'signatures'; readonly expected: Signature } & Pairing);

export interface Need extends Outlives {
  readonly why: Why;
}

export interface Demand extends Need {
  readonly span: Span;
}

export function demandOfClause({ longer, shorter }: OutlivesPredicate, reason: Reason, span: Span): Demand {
  return { longer, shorter, why: { kind: 'bound', span: reason.kind === 'bound' ? reason.span : null }, span };
}

export function needsOf(cx: TypeContext, root: Term): Need[] {
  if (!has(root, Has.FreeRegion | Has.TypeParam)) return [];
  const needs = walkTerm(root, Has.FreeRegion | Has.TypeParam).flatMap((term) => ownNeeds(cx, term));
  return needs.filter(({ longer, shorter }) => longer.escapes === 0 && shorter.escapes === 0 && longer !== shorter);
}

function ownNeeds(cx: TypeContext, term: Term): Need[] {
  switch (term.kind) {
    case 'ref':
      return [{ longer: term.pointee, shorter: term.region, why: { kind: 'reference', type: term } }];
    case 'adt':
      return [...declaredNeeds(cx, term.def, term.args), ...inferredNeeds(cx, term)];
    case 'projection':
      return declaredNeeds(cx, term.def, term.args).filter(() => term.def.kind === 'associated-type');
    case 'trait':
      return term.args[0] === cx.dynSelf ? [] : declaredNeeds(cx, term.def, term.args);
    case 'dyn':
      return elaborate(cx, term.principal ? [term.principal] : []).flatMap((bound) =>
        bound.kind === 'outlives' && bound.longer === cx.dynSelf
          ? [{ longer: term.region, shorter: bound.shorter, why: { kind: 'bound', span: null } }]
          : [],
      );
    default:
      return [];
  }
}

function declaredNeeds(cx: TypeContext, item: Def, args: GenericArgs): Need[] {
  return cx.predicatesOf(item).flatMap(({ predicate, span }) => {
    const bound = predicate.kind === 'outlives' ? instantiate(cx, predicate, args) : null;
    return bound ? [{ longer: bound.longer, shorter: bound.shorter, why: { kind: 'bound', span } }] : [];
  });
}

function inferredNeeds(cx: TypeContext, { def, args }: AdtType): Need[] {
  return inferredBoundsOf(cx, def).map((predicate) => {
    const { longer, shorter } = instantiate(cx, predicate, args);
    return { longer, shorter, why: { kind: 'bound', span: null } };
  });
}

/** Filled in place, so that types that mention one another see what is known so far. */
const inferredQuery: Query<{ readonly bounds: Set<OutlivesPredicate>; isStarted: boolean }> = {
  compute: () => ({ bounds: new Set(), isStarted: false }),
};

/** A type that contains ever larger instances of itself would infer bounds for ever. */
const MOST_ROUNDS = 8;

/** The bounds that a struct, an enum or a union need not write, since its fields imply them. */
function inferredBoundsOf(cx: TypeContext, adt: Def): OutlivesPredicate[] {
  if (!cx.genericsOf(adt).own.some(({ sort }) => sort === 'region')) return [];
  const state = cx.ask(inferredQuery, adt);
  const { bounds } = state;
  if (state.isStarted) return [...bounds];
  state.isStarted = true;
  for (let round = 0, before = -1; before !== bounds.size && round < MOST_ROUNDS; round++) {
    before = bounds.size;
    const types = fieldsOf(cx, adt).map((field) => cx.typeOf(field));
    for (const { longer, shorter } of types
      .flatMap((type) => walkTerm(type))
      .flatMap((term) => inferableNeeds(cx, term))) {
      if (shorter.kind === 'regionParam')
        for (const part of componentsOf(longer)) bounds.add(cx.outlives(part, shorter));
    }
  }
  return [...bounds];
}

/** The lifetimes, parameters and associated types that must each outlive a lifetime for `term` to. */
export function componentsOf(term: Term): (Type | Region)[] {
  if (term.sort === 'region') return term.kind === 'bound' || term.kind === 'static' ? [] : [term];
  if (term.kind === 'param' || ((term.kind === 'projection' || term.kind === 'opaque') && term.escapes === 0))
    return [term];
  return term.sort === 'const' ? [] : term.parts.flatMap(componentsOf);
}

/** Of a `dyn` type, what its trait asks of its arguments is inferred, but not what it asks of `Self`. */
function inferableNeeds(cx: TypeContext, term: Term): Need[] {
  const needs =
    term.kind === 'trait'
      ? declaredNeeds(cx, term.def, term.args)
      : term.kind === 'projection'
        ? inferableNeeds(cx, traitRefOfAlias(cx, term))
        : term.kind === 'dyn'
          ? []
          : ownNeeds(cx, term);
  return needs.filter(({ longer, shorter }) => !mentions(longer, cx.dynSelf) && longer.escapes + shorter.escapes === 0);
}

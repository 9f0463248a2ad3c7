import { type Span, sameRange } from '../../../source/span.js';
import type { Def, Res } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import {
  anonymize,
  eraseBoundRegions,
  Has,
  has,
  isHigherRanked,
  openBinder,
  type TraitRef,
  type Type,
} from '../core/index.js';
import {
  explainAmbiguousBounds,
  explainAssociatedTypeNotFound,
  explainHigherRankedProjection,
  explainVariantAsType,
  explainVariantOrType,
} from '../errors/associated.js';
import { explainMisplacedReturnNotation } from '../errors/bounds.js';
import { explainUnqualifiedProjection } from '../errors/unqualified.js';
import { implTraitRefQuery } from '../queries/impls.js';
import { associatedItem, isTraitImpl, writtenGenericsOf } from '../queries/items.js';
import { paramBoundsNaming, supertraitsNaming } from '../queries/named-bounds.js';
import { supertraitsOf } from '../queries/supertraits.js';
import { lowerGenericArgs } from './generic-args.js';
import { type Lowering, reject } from './lowering.js';
import { prohibitGenericArgs } from './prohibit.js';

/** A search for an associated type by name. */
export interface AssociatedSearch {
  readonly ident: ast.Ident;
  /** The whole path or constraint. */
  readonly span: Span;
  /** What was searched: the trait of `Trait<Name = T>`, or the type of `T::Name` with the span that names it. */
  readonly subject: TraitRef | { readonly type: Type; readonly span: Span; readonly isSelf: boolean };
  readonly constraint: ast.AssocConstraint | null;
}

export interface AssociatedMatch {
  readonly bound: TraitRef;
  readonly item: Def;
}

/** Looks through the bounds and their supertraits. Reports if there is not exactly one. */
export function findAssociatedType(
  lx: Lowering,
  bounds: readonly TraitRef[],
  search: AssociatedSearch,
): AssociatedMatch | null {
  const { cx } = lx;
  const { name } = search.ident;
  const direct = search.subject === bounds[0] ? associatedItem(bounds[0].def, name, 'type') : null;
  if (direct) return { bound: bounds[0], item: direct };
  const matches = new Map<TraitRef, AssociatedMatch>();
  for (const bound of supertraitsNaming(cx, bounds, name)) {
    const item = associatedItem(bound.def, name, 'type');
    if (item) matches.set(anonymize(cx, bound), { bound, item });
  }
  const found = [...matches.values()];
  if (found.length === 1) return found[0];
  reject(
    lx,
    found.length === 0 ? explainAssociatedTypeNotFound(lx, bounds, search) : explainAmbiguousBounds(lx, found, search),
  );
  return null;
}

/** What stands before the `::` of a type-relative path. */
export interface PathPrefix {
  readonly type: Type;
  readonly span: Span;
  /** What it resolved to, if it is a plain path. */
  readonly res: Res | null;
}

export interface ResolvedType {
  readonly type: Type;
  /** The variant or associated type that the last segment names. For a variant, `type` is the enum. */
  readonly def: Def | null;
}

/** `prefix::segment`, where `span` covers both. The path of a `struct` literal or pattern may name a variant. */
export function lowerAssociatedPath(
  lx: Lowering,
  prefix: PathPrefix,
  segment: ast.PathSegment,
  span: Span,
  position: 'type' | 'value' | 'struct',
): ResolvedType {
  const { cx } = lx;
  const { ident } = segment;
  const failed = { type: cx.error, def: null };
  if (position === 'type' && segment.args && segment.args.kind !== 'AngleArgs') {
    if (!boundsReturnedType(lx, span)) reject(lx, explainMisplacedReturnNotation(span));
    return failed;
  }
  const variant = findVariant(lx, prefix, ident.name);
  if (variant && position === 'struct') {
    prohibitGenericArgs(lx, [segment], { kind: 'aliased-variant', prefix });
    return variant;
  }
  const bounds = boundsOfPrefix(lx, prefix, ident.name, span);
  if (!bounds) {
    if (variant) reject(lx, explainVariantAsType(span, ident));
    else if (!has(prefix.type, Has.Error)) reject(lx, explainUnqualifiedProjection(lx, prefix, segment, span));
    return failed;
  }
  const subject = { type: prefix.type, span: prefix.span, isSelf: prefix.res?.kind === 'self-alias' };
  const found = findAssociatedType(lx, bounds, { ident, span, subject, constraint: null });
  if (!found) return failed;
  if (variant?.def) {
    const diagnostic = explainVariantOrType(cx, span, variant.def, found.item);
    lx.owner.crate.session.lint('ambiguous_associated_items', segment.id, diagnostic);
  }
  const parentArgs = closeBound(lx, found, span, segment).args;
  const args = lowerGenericArgs(lx, found.item, segment, {
    position: position === 'type' ? 'type' : 'value',
    span,
    parentArgs,
  });
  return { type: cx.projection(found.item, args), def: found.item };
}

/** Whether the path at `span` is the subject of a clause such as `T::method(..): Send`. */
function boundsReturnedType({ owner }: Lowering, span: Span): boolean {
  const predicates = writtenGenericsOf(owner)?.predicates ?? [];
  return predicates.some((predicate) => predicate.kind === 'BoundPredicate' && sameRange(predicate.type.span, span));
}

function findVariant({ inference }: Lowering, prefix: PathPrefix, name: string): ResolvedType | null {
  const type =
    prefix.type.kind === 'projection' && inference ? inference.normalize(prefix.type, prefix.span) : prefix.type;
  const def =
    type.kind === 'adt' && type.def.kind === 'enum' ? type.def.children.find((child) => child.name === name) : null;
  return def ? { type, def } : null;
}

/** `null` unless the prefix is a type parameter, or `Self` in a trait or a trait's impl. */
function boundsOfPrefix(
  { cx, owner, inference }: Lowering,
  { type, res }: PathPrefix,
  name: string,
  span: Span,
): readonly TraitRef[] | null {
  if (res?.kind === 'self-alias' && isTraitImpl(res.owner)) {
    const traitRef = cx.ask(implTraitRefQuery, res.owner, span);
    return traitRef && [traitRef];
  }
  const namesParam = res?.kind === 'self-parameter' || (res?.kind === 'def' && res.def.kind === 'type-parameter');
  if (!namesParam || type.kind !== 'param') return null;
  const bounds = paramBoundsNaming(cx, owner, type, name, span);
  // A body sees the supertraits as bounds of their own, which changes the order of an ambiguity.
  return inference ? [...new Set([...bounds, ...bounds.flatMap((bound) => supertraitsOf(cx, bound))])] : bounds;
}

/** Only a body can infer the lifetimes of `T: for<'a> Trait<'a>` in `T::Name`. */
function closeBound(lx: Lowering, { bound, item }: AssociatedMatch, span: Span, segment: ast.PathSegment): TraitRef {
  const { cx } = lx;
  if (lx.inference || !isHigherRanked(bound)) return eraseBoundRegions(cx, bound);
  reject(lx, explainHigherRankedProjection(lx, bound, item, span, segment));
  return openBinder(cx, bound, () => cx.errorRegion);
}

import { type Def, defOfRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import {
  anonymize,
  Has,
  has,
  instantiateForBound,
  type ProjectionPredicate,
  type Region,
  type Term,
  type TraitRef,
  type Type,
} from '../core/index.js';
import { reportBareTrait } from '../errors/bare-traits.js';
import * as errors from '../errors/objects.js';
import { isAutoTrait, isLangItem, isTrait } from '../queries/items.js';
import type { Clause } from '../queries/predicates.js';
import { traitRefOfAlias } from '../queries/projections.js';
import { supertraitsOf } from '../queries/supertraits.js';
import { type BoundSyntax, lowerTraitBound, lowerTraitPath } from './bounds.js';
import { abandon, type Lowering, reject } from './lowering.js';
import { lowerLifetime } from './regions.js';
import type { ObjectDefault } from './types.js';

export type ObjectSyntax = ast.TraitObjectType | ast.PathType;

/** A trait of a `dyn` type, and where it is written. */
export interface ObjectBound {
  readonly traitRef: TraitRef;
  readonly syntax: BoundSyntax;
}

/** An associated type that a `dyn` type must give a value, and the trait through which it has it. */
export interface NeededItem {
  readonly item: Def;
  readonly bound: TraitRef;
}

export function lowerTraitObject(
  lx: Lowering,
  node: ObjectSyntax,
  bounds: readonly (ast.Bound | ast.PathType)[],
  objectDefault: ObjectDefault,
): Type {
  const isBare = node.kind === 'PathType' || !node.hasDyn;
  if (isBare && reportBareTrait(lx, node, null)) return lx.cx.error;
  const traits: ObjectBound[] = [];
  const clauses: Clause[] = [];
  for (const syntax of bounds) {
    if (syntax.kind === 'Lifetime' || syntax.kind === 'UseBound') continue;
    const trait = defOfRes(lx.resolutions.ofPath(syntax.path).base);
    if (!trait || !isTrait(trait)) abandon();
    if (syntax.kind === 'TraitBound' && syntax.polarity) continue;
    const start = clauses.length;
    lowerTraitBound(lx, lx.cx.dynSelf, trait, syntax, clauses, { selfOnly: true });
    const { predicate } = clauses[start];
    if (predicate.kind === 'trait') traits.push({ traitRef: predicate, syntax });
  }
  if (node.kind === 'TraitObjectType' && traits.some(boundsAssociatedType)) return lx.cx.error;
  const lifetime = bounds.find((bound) => bound.kind === 'Lifetime');
  return buildObject(lx, node, traits, clauses, lifetime ?? objectDefault);
}

/** That has been reported. */
function boundsAssociatedType({ syntax }: ObjectBound): boolean {
  const args = syntax.path.segments.at(-1)?.args;
  return args?.kind === 'AngleArgs' && args.args.some((arg) => arg.kind === 'AssocConstraint' && !arg.value);
}

/** The `Trait` of `Trait::name`, where that is taken for `<dyn Trait>::name`. */
export function lowerTraitPrefix(
  lx: Lowering,
  trait: Def,
  whole: ast.Path,
  path: ast.Path,
  position: 'type' | 'value',
): Type {
  const node: ast.PathType = { kind: 'PathType', id: path.id, span: path.span, qself: null, path };
  if (reportBareTrait(lx, node, whole)) return lx.cx.error;
  if (position === 'type') {
    const clauses: Clause[] = [];
    lowerTraitBound(lx, lx.cx.dynSelf, trait, node, clauses, { selfOnly: true });
    const [{ predicate }] = clauses;
    return predicate.kind === 'trait'
      ? buildObject(lx, node, [{ traitRef: predicate, syntax: node }], clauses, null)
      : lx.cx.error;
  }
  const traitRef = lowerTraitPath(lx, trait, path.segments, lx.cx.dynSelf, position);
  return buildObject(lx, node, [{ traitRef, syntax: node }], [], null);
}

function buildObject(
  lx: Lowering,
  node: ObjectSyntax,
  traits: readonly ObjectBound[],
  clauses: readonly Clause[],
  lifetime: ast.Lifetime | ObjectDefault,
): Type {
  const { cx } = lx;
  const principals = traits.filter(({ traitRef }) => !isAutoTrait(traitRef.def));
  if (traits.length === 0) return reject(lx, errors.explainNoTrait(node.span));
  if (principals.length > 1) return reject(lx, errors.explainExtraPrincipals(cx, principals));
  if (traits.some(({ traitRef }) => has(traitRef, Has.Error))) return cx.error;
  const [principal] = principals;
  if (principal && cx.bodies.rejectDynTrait(lx.owner, principal.traitRef.def, principal.syntax, 'supertraits'))
    return cx.error;
  const projections = principal ? projectionsOf(lx, principal, clauses) : [];
  if (!projections) return cx.error;
  const autoTraits = traits.filter((bound) => bound !== principal).map(({ traitRef }) => traitRef);
  const region = regionOfObject(lx, node, traits, lifetime);
  const type = cx.dyn(principal ? withoutSelfDefaults(lx, principal) : null, [...projections, ...autoTraits], region);
  return has(type, Has.Error) && !has(region, Has.Error) ? cx.error : type;
}

/** The `Self` of a `dyn` type inside the term is another one. */
function mentionsSelf(term: Term): boolean {
  if (term.kind === 'dyn') return term.parts.some((bound) => bound.parts.slice(1).some(mentionsSelf));
  return term.kind === 'dynSelf' || term.parts.some(mentionsSelf);
}

/** A default that mentions `Self` has no meaning in a `dyn` type. */
function withoutSelfDefaults(lx: Lowering, { traitRef, syntax }: ObjectBound): TraitRef {
  const { cx } = lx;
  const params = cx.genericsOf(traitRef.def).all.filter(({ index }) => index > 0 && mentionsSelf(traitRef.args[index]));
  if (params.length === 0) return traitRef;
  reject(lx, errors.explainSelfDefault(traitRef.def, params, syntax));
  return cx.traitRef(
    traitRef.def,
    traitRef.args.map((arg, index) => (params.some((param) => param.index === index) ? cx.error : arg)),
  );
}

/** The value of every associated type: the written ones and those that supertraits fix. `null` if any is missing. */
function projectionsOf(lx: Lowering, principal: ObjectBound, clauses: readonly Clause[]): ProjectionPredicate[] | null {
  const { cx } = lx;
  const hierarchy = supertraitsOf(cx, principal.traitRef);
  for (const { predicate, span } of clauses) {
    if (predicate.kind !== 'projects' || !isOnlyForSized(cx, predicate.alias.def)) continue;
    lx.owner.crate.session.lint('unused_associated_type_bounds', principal.syntax.id, errors.explainUnusedValue(span));
  }
  const written = clauses.map(({ predicate }) => predicate).filter((predicate) => predicate.kind === 'projects');
  const implied = hierarchy
    .flatMap((bound) =>
      cx.superPredicatesOf(bound.def).map(({ predicate }) => instantiateForBound(cx, predicate, bound)),
    )
    .filter((predicate) => predicate.kind === 'projects')
    .filter(({ type }) => !mentionsSelf(type));
  const given = [...written.filter(({ alias }) => !has(alias, Has.Error)), ...implied];
  const found: ProjectionPredicate[] = [];
  const missing: NeededItem[] = [];
  for (const bound of lastFirst(cx, principal.traitRef)) {
    for (const item of bound.def.children) {
      if (item.kind !== 'associated-type' || isOnlyForSized(cx, item)) continue;
      const key = anonymize(cx, bound);
      const value = given.find(({ alias }) => alias.def === item && anonymize(cx, traitRefOfAlias(cx, alias)) === key);
      if (value) found.push(value);
      else missing.push({ item, bound });
    }
  }
  if (missing.length === 0) return found;
  if (hasExcessArgs(cx, principal)) return null;
  if (
    !cx.bodies.rejectDynTrait(
      lx.owner,
      principal.traitRef.def,
      principal.syntax,
      missing.map(({ item }) => item),
    )
  ) {
    reject(lx, errors.explainMissingAssociatedTypes(lx, principal, missing));
  }
  lx.inference?.taint();
  return null;
}

/** The trait and its supertraits, in the order in which messages list them. */
function lastFirst(cx: TypeContext, bound: TraitRef, found = new Set<TraitRef>()): Set<TraitRef> {
  found.add(bound);
  for (const { predicate } of cx.superPredicatesOf(bound.def).toReversed()) {
    const supertrait = predicate.kind === 'trait' ? instantiateForBound(cx, predicate, bound) : null;
    if (supertrait && !found.has(supertrait)) lastFirst(cx, supertrait, found);
  }
  return found;
}

/** They were probably meant for the associated types, and have been reported. */
function hasExcessArgs(cx: TypeContext, { traitRef, syntax }: ObjectBound): boolean {
  const args = syntax.path.segments.at(-1)?.args;
  const written =
    args?.kind === 'AngleArgs' ? args.args.filter(({ kind }) => kind !== 'AssocConstraint' && kind !== 'Lifetime') : [];
  return written.length >= cx.genericsOf(traitRef.def).own.filter(({ sort }) => sort !== 'region').length;
}

function isOnlyForSized(cx: TypeContext, item: Def): boolean {
  if (item.node.kind !== 'TypeAliasItem' || item.node.generics.predicates.length === 0) return false;
  return cx.ownPredicatesOf(item).some(({ predicate }) => {
    if (predicate.kind !== 'trait' || predicate.args[0].kind !== 'param' || predicate.args[0].index > 0) return false;
    return supertraitsOf(cx, predicate).some(({ def }) => isLangItem(def, 'sized'));
  });
}

function regionOfObject(
  lx: Lowering,
  node: ObjectSyntax,
  traits: readonly ObjectBound[],
  lifetime: ast.Lifetime | ObjectDefault,
): Region {
  const { cx } = lx;
  if (lifetime !== null && lifetime !== 'ambiguous' && lifetime.kind === 'Lifetime') return lowerLifetime(lx, lifetime);
  // A late-bound lifetime is not known yet where the signature is read, so it implies nothing there.
  const outlived = traits.flatMap(({ traitRef }) => regionsOutlivedBy(cx, traitRef));
  const implied = new Set(outlived.filter(({ kind }) => kind !== 'free' || lx.inference));
  if (implied.has(cx.staticRegion)) return cx.staticRegion;
  if (implied.size > 1) reject(lx, errors.explainAmbiguousObjectLifetime(node.span));
  const [first] = implied;
  if (first) return first;
  if (lifetime !== null && lifetime !== 'ambiguous') return lifetime;
  if (lx.inference) return cx.erasedRegion;
  if (lifetime === null) return cx.staticRegion;
  reject(lx, errors.explainUndeducedObjectLifetime(node.span));
  return cx.errorRegion;
}

function regionsOutlivedBy(cx: TypeContext, traitRef: TraitRef): Region[] {
  return supertraitsOf(cx, traitRef).flatMap((bound) =>
    cx.superPredicatesOf(bound.def).flatMap(({ predicate }) => {
      const shorter = predicate.kind === 'outlives' ? instantiateForBound(cx, predicate, bound).shorter : null;
      return shorter && shorter.escapes === 0 ? [shorter] : [];
    }),
  );
}

// The associated types of a `dyn` type.

import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { anonymize, instantiateForBound, type ProjectionPredicate, type Term, type TraitRef } from '../core/index.js';
import * as errors from '../errors/objects.js';
import type { DynCheck } from '../hooks.js';
import { isLangItem } from '../queries/items.js';
import type { Clause } from '../queries/predicates.js';
import { traitRefOfAlias } from '../queries/projections.js';
import { supertraitsOf } from '../queries/supertraits.js';
import { type Lowering, reject } from './lowering.js';
import type { ObjectBound } from './objects.js';

/** An associated type that a `dyn` type must give a value, and the trait through which it has it. */
export interface NeededItem {
  readonly item: Def;
  readonly bound: TraitRef;
}

/** The `Self` of a `dyn` type inside the term is another one. */
export function mentionsSelf(term: Term): boolean {
  if (term.kind === 'dyn') return term.parts.some((bound) => bound.parts.slice(1).some(mentionsSelf));
  return term.kind === 'dynSelf' || term.parts.some(mentionsSelf);
}

/** The value of every associated type: the written ones and those that supertraits fix. `null` if any is missing. */
export function projectionsOf(
  lx: Lowering,
  principal: ObjectBound,
  clauses: readonly Clause[],
): ProjectionPredicate[] | null {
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
  const given = [...written, ...implied];
  // A value that nothing can use still makes it another type.
  const found = written.filter(({ alias }) => isOnlyForSized(cx, alias.def));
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
  const params = cx.genericsOf(principal.traitRef.def).own.filter(({ sort }) => sort !== 'region').length - 1;
  const excess = countTypeArgs(principal) - params;
  const items = missing.map(({ item }) => item);
  if (!isRejected(lx, principal, items))
    reject(lx, errors.explainMissingAssociatedTypes(lx, principal, missing, excess === missing.length));
  return null;
}

export function isRejected(
  { cx, owner, inference }: Lowering,
  { traitRef, syntax }: ObjectBound,
  because: DynCheck,
): boolean {
  const isFaulty = cx.bodies.rejectDynTrait(owner, traitRef.def, syntax, because);
  if (isFaulty) inference?.taint();
  return isFaulty;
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

function isOnlyForSized(cx: TypeContext, item: Def): boolean {
  if (item.node.kind !== 'TypeAliasItem' || item.node.generics.predicates.length === 0) return false;
  return cx.ownPredicatesOf(item).some(({ predicate }) => {
    if (predicate.kind !== 'trait' || predicate.args[0].kind !== 'param' || predicate.args[0].index > 0) return false;
    return supertraitsOf(cx, predicate).some(({ def }) => isLangItem(def, 'sized'));
  });
}

function countTypeArgs({ syntax }: ObjectBound): number {
  const args = syntax.path.segments.at(-1)?.args;
  return args?.kind === 'AngleArgs'
    ? args.args.filter(({ kind }) => kind !== 'AssocConstraint' && kind !== 'Lifetime').length
    : 0;
}

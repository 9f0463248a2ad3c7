// Each parameter of an impl must follow from the types that the impl is picked for.

import type { Def } from '../../resolve/index.js';
import {
  type Clause,
  type GenericParam,
  HAS_PARAM,
  Has,
  has,
  type Term,
  type TraitRef,
  type TypeContext,
  traitRefOfAlias,
} from '../../types/index.js';
import { explainUnconstrainedParam } from '../errors/params.js';

export function checkParamsAreConstrained(cx: TypeContext, impl: Def): boolean {
  const header = cx.implTraitRef(impl) ?? cx.typeOf(impl);
  if (has(header, Has.Error)) return false;
  const unconstrained = unconstrainedParamsOf(cx, impl);
  if (unconstrained.length === 0) return true;
  // A free lifetime does no harm unless an associated type lets it out.
  const exposed = new Set<number>();
  for (const item of impl.children) if (item.kind === 'associated-type') addParams(cx.typeOf(item), true, exposed);
  const faulty = [
    ...unconstrained.filter(({ sort }) => sort !== 'region'),
    ...unconstrained.filter(({ sort, index }) => sort === 'region' && exposed.has(index)),
  ];
  for (const param of faulty) cx.report(explainUnconstrainedParam(param));
  return faulty.length === 0;
}

function unconstrainedParamsOf(cx: TypeContext, impl: Def): GenericParam[] {
  const { own } = cx.genericsOf(impl);
  if (own.length === 0) return [];
  const traitRef = cx.implTraitRef(impl);
  const known = new Set<number>();
  addParams(traitRef ?? cx.typeOf(impl), false, known);
  const clauses = cx.predicatesOf(impl);
  addDetermined(cx, clauses, traitRef, known);
  return own.filter(({ index }) => !known.has(index));
}

function addParams(term: Term, withinAliases: boolean, found: Set<number>): void {
  if (term.kind === 'param' || term.kind === 'regionParam' || term.kind === 'constParam') found.add(term.index);
  if (!withinAliases && (term.kind === 'projection' || term.kind === 'opaque' || term.kind === 'unevaluated')) return;
  if (has(term, HAS_PARAM)) for (const part of term.parts) addParams(part, withinAliases, found);
}

/** Adds the parameters that follow from the `known` ones through bounds such as `I: Iterator<Item = T>`. */
export function addDetermined(
  cx: TypeContext,
  clauses: readonly Clause[],
  implemented: TraitRef | null,
  known: Set<number>,
): void {
  for (let before = -1; before !== known.size; ) {
    before = known.size;
    for (const { predicate } of clauses) {
      if (predicate.kind !== 'projects' || traitRefOfAlias(cx, predicate.alias) === implemented) continue;
      const inputs = new Set<number>();
      addParams(predicate.alias, true, inputs);
      if ([...inputs].every((index) => known.has(index))) addParams(predicate.type, false, known);
    }
  }
}

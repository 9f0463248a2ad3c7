// Each parameter of an impl must follow from the types that the impl is picked for.

import type { Def } from '../../resolve/index.js';
import { markFaulty } from '../../traits/index.js';
import {
  type Clause,
  type GenericParam,
  HAS_PARAM,
  Has,
  has,
  type Query,
  type Term,
  type TraitRef,
  type TypeContext,
  traitRefOfAlias,
} from '../../types/index.js';
import { explainUnconstrainedParam } from '../errors/params.js';

/** Reports unconstrained types and constants once, and returns whether there are none. */
export function typesAreConstrained(cx: TypeContext, impl: Def): boolean {
  return cx.ask(typesQuery, impl);
}

const typesQuery: Query<boolean> = {
  compute(cx, impl) {
    if (has(cx.implTraitRef(impl) ?? cx.typeOf(impl), Has.Error)) return false;
    const faulty = unconstrainedParamsOf(cx, impl).filter(({ sort }) => sort !== 'region');
    for (const param of faulty) cx.report(explainUnconstrainedParam(param));
    if (faulty.length > 0) markFaulty(cx, impl);
    return faulty.length === 0;
  },
};

/** A free lifetime does no harm unless an associated type lets it out. */
export function lifetimesAreConstrained(cx: TypeContext, impl: Def): boolean {
  const free = unconstrainedParamsOf(cx, impl).filter(({ sort }) => sort === 'region');
  if (free.length === 0 || has(cx.implTraitRef(impl) ?? cx.typeOf(impl), Has.Error)) return true;
  const exposed = new Set<number>();
  for (const item of impl.children) if (item.kind === 'associated-type') addParams(cx.typeOf(item), true, exposed);
  const faulty = free.filter(({ index }) => exposed.has(index));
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

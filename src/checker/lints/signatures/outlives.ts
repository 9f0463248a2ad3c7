// The outlives relations that a type needs in order to be well formed.

import type { Def } from '../../resolve/index.js';
import { instantiate, type Term } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { fieldTypesOf } from '../type-facts.js';

export type Outlives = readonly [longer: Term, shorter: Term];

/** `enclosing` are the types whose fields are being searched, which ends the search in a recursive one. */
export function impliedOutlives(cx: LateContext, root: Term, enclosing: readonly Def[] = []): Outlives[] {
  const own = root.parts.flatMap((part) => impliedOutlives(cx, part, enclosing));
  if (root.kind === 'ref') return [...own, ...componentsOf(root.pointee).map((part): Outlives => [part, root.region])];
  if (root.kind !== 'adt' || enclosing.includes(root.def)) return own;
  const declared = writtenOutlives(cx, root.def).map((pair) =>
    pair.map((side) => instantiate(cx.types, side, root.args)),
  );
  const hasLifetimes = root.args.some(({ sort }) => sort === 'region');
  const ofFields = hasLifetimes
    ? fieldTypesOf(cx, root).flatMap((field) => impliedOutlives(cx, field, [...enclosing, root.def]))
    : [];
  return [
    ...own,
    ...ofFields,
    ...declared.flatMap(([longer, shorter]) => componentsOf(longer).map((part): Outlives => [part, shorter])),
  ];
}

export function writtenOutlives(cx: LateContext, def: Def): Outlives[] {
  return cx.types
    .predicatesOf(def)
    .flatMap(({ predicate }): Outlives[] =>
      predicate.kind === 'outlives' ? [[predicate.longer, predicate.shorter]] : [],
    );
}

/** The lifetimes and parameters that must all outlive something for the term to. */
function componentsOf(term: Term): Term[] {
  return term.sort === 'region' || term.kind === 'param' || term.kind === 'projection'
    ? [term]
    : term.parts.flatMap(componentsOf);
}

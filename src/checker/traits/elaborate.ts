import type { Def } from '../resolve/index.js';
import {
  type AliasType,
  anonymize,
  instantiate,
  instantiateForBound,
  type Predicate,
  type Query,
  type TypeContext,
} from '../types/index.js';

/** `predicates`, and all that their traits' supertraits imply, each once. */
export function elaborate(cx: TypeContext, predicates: readonly Predicate[]): Predicate[] {
  const found: Predicate[] = [];
  const seen = new Set<Predicate>();
  const add = (predicate: Predicate): void => {
    const key = anonymize(cx, predicate);
    if (!seen.has(key)) found.push(predicate);
    seen.add(key);
  };
  predicates.forEach(add);
  for (const bound of found) {
    if (bound.kind !== 'trait') continue;
    for (const { predicate } of cx.impliedPredicatesOf(bound.def)) add(instantiateForBound(cx, predicate, bound));
  }
  return found;
}

const elaboratedBounds: Query<readonly Predicate[]> = {
  compute: (cx, alias: Def) =>
    elaborate(
      cx,
      cx.itemBounds(alias).map((clause) => clause.predicate),
    ),
};

/** All that the declaration of an associated or opaque type promises of it. */
export function boundsOfAlias(cx: TypeContext, alias: AliasType): Predicate[] {
  return cx.ask(elaboratedBounds, alias.def).map((predicate) => instantiate(cx, predicate, alias.args));
}

// The bounds through which `T::Name` might be found. Only those are lowered, since the others may mention `T::Name`.

import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { instantiateForBound, type ParamType, type TraitRef } from '../core/index.js';
import { lowerBounds } from '../lower/bounds.js';
import { loweringIn } from '../lower/lowering.js';
import type { Query } from '../query.js';
import { isTrait, writtenGenericsOf } from './items.js';
import { type Clause, wherePredicatesOn } from './predicates.js';
import { lowerSelfBounds } from './supertraits.js';

type BoundsQuery = Query<readonly TraitRef[]>;

/** The queries about one definition that have a further key. */
const keyedQueries: Query<Map<string, BoundsQuery>> = { compute: () => new Map() };

function askKeyed(cx: TypeContext, def: Def, key: string, span: Span | null, query: BoundsQuery): readonly TraitRef[] {
  const queries = cx.ask(keyedQueries, def);
  if (!queries.has(key)) queries.set(key, query);
  return cx.ask(queries.get(key) ?? query, def, span);
}

function traitRefsOn(subject: ParamType, clauses: readonly Clause[]): TraitRef[] {
  return clauses.flatMap(({ predicate }) =>
    predicate.kind === 'trait' && predicate.args[0] === subject ? [predicate] : [],
  );
}

/** The bounds of `param`, in `scope` and the items around it, whose traits or supertraits have an item `name`. */
export function paramBoundsNaming(cx: TypeContext, scope: Def, param: ParamType, name: string, span: Span): TraitRef[] {
  const { parent, parentCount } = cx.genericsOf(scope);
  const inherited = parent && param.index < parentCount ? paramBoundsNaming(cx, parent, param, name, span) : [];
  if (!writtenGenericsOf(scope)) return inherited;
  const own = askKeyed(cx, scope, `${param.index} ${name}`, span, {
    describe: () => `computing the bounds for type parameter \`${param.name}\``,
    compute: (cx) => lowerParamBoundsNaming(cx, scope, param, name),
  });
  return [...inherited, ...own];
}

function lowerParamBoundsNaming(cx: TypeContext, scope: Def, param: ParamType, name: string): TraitRef[] {
  if (scope === param.def && isTrait(scope)) return [cx.traitRef(scope, cx.identityArgs(scope))];
  const lx = loweringIn(cx, scope);
  const clauses: Clause[] = [];
  const { node, parent } = param.def;
  if (parent === scope && node.kind === 'TypeParam') lowerBounds(lx, param, node.bounds, clauses, { naming: name });
  for (const predicate of wherePredicatesOn(scope, param.def)) {
    lowerBounds(lx, param, predicate.bounds, clauses, { naming: name, binder: lx.resolutions.parametersOf(predicate) });
  }
  return traitRefsOn(param, clauses);
}

/** The bounds, and those of their supertraits that might lead to an item `name`. */
export function supertraitsNaming(cx: TypeContext, bounds: readonly TraitRef[], name: string): TraitRef[] {
  const found = new Set<TraitRef>();
  const visit = (bound: TraitRef, path: readonly Def[]): void => {
    if (found.has(bound) || path.includes(bound.def)) return;
    found.add(bound);
    const supertraits = askKeyed(cx, bound.def, name, null, {
      describe: (cx, def) =>
        `computing the super traits of \`${cx.printPath(def, 'defined')}\` with associated type name \`${name}\``,
      compute: (cx, def) => traitRefsOn(cx.param(0, 'Self', def), lowerSelfBounds(cx, def, { naming: name })),
    });
    for (const supertrait of supertraits.toReversed())
      visit(instantiateForBound(cx, supertrait, bound), [...path, bound.def]);
  };
  for (const bound of bounds.toReversed()) visit(bound, []);
  return [...found];
}

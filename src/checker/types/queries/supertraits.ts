import { type Def, defOfRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { instantiateForBound, type TraitRef } from '../core/index.js';
import { type BoundOptions, lowerBounds } from '../lower/bounds.js';
import { loweringIn } from '../lower/lowering.js';
import type { Query } from '../query.js';
import { associatedItem, isTrait } from './items.js';
import { type Clause, wherePredicatesOn } from './predicates.js';

export const superPredicatesQuery: Query<readonly Clause[]> = {
  describe: (cx, def) => `computing the super predicates of \`${cx.printPath(def, 'defined')}\``,
  compute: (cx, trait) => acyclicSelfBounds(cx, trait, superPredicatesQuery, { selfOnly: true }),
};

export const impliedPredicatesQuery: Query<readonly Clause[]> = {
  describe: (cx, def) => `computing the implied predicates of \`${cx.printPath(def, 'defined')}\``,
  compute: (cx, trait) => acyclicSelfBounds(cx, trait, impliedPredicatesQuery, {}),
};

/** Asks the same of each trait that it finds, so that whoever walks the hierarchy need not fear a cycle. */
function acyclicSelfBounds(cx: TypeContext, trait: Def, query: Query<unknown>, options: BoundOptions): Clause[] {
  const clauses = lowerSelfBounds(cx, trait, options);
  for (const { predicate, span } of clauses) if (predicate.kind === 'trait') cx.ask(query, predicate.def, span);
  return clauses;
}

export function lowerSelfBounds(cx: TypeContext, trait: Def, options: BoundOptions): Clause[] {
  const lx = loweringIn(cx, trait);
  const self = cx.param(0, 'Self', trait);
  const clauses: Clause[] = [];
  if ('bounds' in trait.node) lowerBounds(lx, self, trait.node.bounds, clauses, options);
  for (const predicate of wherePredicatesOn(trait, trait)) {
    lowerBounds(lx, self, predicate.bounds, clauses, { ...options, binder: lx.resolutions.parametersOf(predicate) });
  }
  return clauses;
}

/** The bound itself and all that it implies of the same type, nearest first. */
export function supertraitsOf(cx: TypeContext, bound: TraitRef): TraitRef[] {
  const found = new Set([bound]);
  for (const sub of found) {
    for (const { predicate } of cx.superPredicatesOf(sub.def)) {
      if (predicate.kind === 'trait') found.add(instantiateForBound(cx, predicate, sub));
    }
  }
  return [...found];
}

/** The trait that a bound names, if it resolved to one. */
export function traitOfBound(owner: Def, bound: ast.Bound): Def | null {
  const def = bound.kind === 'TraitBound' ? defOfRes(owner.resolutions.ofPath(bound.path).base) : null;
  return def && isTrait(def) ? def : null;
}

const supertraitDefsQuery: Query<readonly Def[]> = {
  compute(_, root) {
    const found = new Set([root]);
    for (const trait of found) {
      const written = 'bounds' in trait.node ? trait.node.bounds : [];
      for (const bound of [...written, ...wherePredicatesOn(trait, trait).flatMap(({ bounds }) => bounds)]) {
        const supertrait = bound.kind === 'TraitBound' && !bound.polarity ? traitOfBound(trait, bound) : null;
        if (supertrait) found.add(supertrait);
      }
    }
    return [...found];
  },
};

/** The trait and its supertraits. It goes by names alone, so it is safe to ask while bounds are being lowered. */
export function supertraitDefs(cx: TypeContext, trait: Def): readonly Def[] {
  return cx.ask(supertraitDefsQuery, trait);
}

export function mayDefineAssociated(cx: TypeContext, trait: Def, name: string): boolean {
  return supertraitDefs(cx, trait).some(
    (def) => associatedItem(def, name, 'type') ?? associatedItem(def, name, 'value'),
  );
}

import { type Def, headSpanOf } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { type AliasType, fold, Has } from '../core/index.js';
import { addImplicitSized, lowerBounds } from '../lower/bounds.js';
import { loweringIn, withErrorsTwice } from '../lower/lowering.js';
import type { Query } from '../query.js';
import { paramIn } from './generics.js';
import { associatedItem, parentOf } from './items.js';
import { isOpaqueInTrait } from './opaques.js';
import { boundedOwnAlias, type Clause, writtenPredicatesQuery } from './predicates.js';
import { asyncOutputOf } from './signature.js';

/** For an opaque type in a trait, the bounds are on its projection. */
export const itemBoundsQuery: Query<readonly Clause[]> = {
  describe: (cx, def) => `finding item bounds for \`${cx.printPath(def, 'defined')}\``,
  compute(cx, def) {
    const { node } = def;
    const lx = loweringIn(cx, def);
    const args = cx.identityArgs(def);
    const alias = def.kind === 'opaque-type' && !isOpaqueInTrait(def) ? cx.opaque(def, args) : cx.projection(def, args);
    const bounds = 'bounds' in node ? node.bounds : [];
    const future = node.kind === 'FnItem' ? futureBounds(cx, alias) : [];
    const written = withErrorsTwice(cx, (selfOnly) => {
      const [sized, clauses]: Clause[][] = [[], []];
      lowerBounds(lx, alias, bounds, clauses, { selfOnly });
      addImplicitSized(lx, alias, bounds, node.kind === 'TypeAliasItem' ? node.span : headSpanOf(def), sized);
      return [...sized, ...clauses];
    });
    return [...written, ...future, ...(def.kind === 'associated-type' ? boundsFromTrait(cx, def) : [])];
  },
};

function boundsFromTrait(cx: TypeContext, item: Def): Clause[] {
  const trait = parentOf(item);
  const written = cx.ask(writtenPredicatesQuery, trait);
  return written.filter(({ predicate }) => boundedOwnAlias(cx, trait, predicate)?.def === item);
}

function futureBounds(cx: TypeContext, future: AliasType): Clause[] {
  const fn = parentOf(future.def);
  const trait = cx.langItem('future_trait');
  const outputItem = associatedItem(trait, 'Output', 'type');
  if (!outputItem || fn.node.kind !== 'FnItem') return [];
  const output = fold(cx, asyncOutputOf(cx, fn), Has.FreeRegion, (arg) =>
    arg.kind === 'free' && arg.bound.def ? paramIn(cx, future.def, arg.bound.def) : null,
  );
  const span = fn.node.returnSpan;
  return [
    { predicate: cx.traitRef(trait, [future]), span },
    { predicate: cx.projects(cx.projection(outputItem, [future]), output), span },
  ];
}

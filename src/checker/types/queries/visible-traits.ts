import { type Def, isVisibleFrom } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { Query } from '../query.js';

/** The traits of any crate that `user` could name, and that have an item of this kind. For errors only: it loads std's. */
export function visibleTraitsWith(cx: TypeContext, user: Def, kind: Def['kind']): Def[] {
  return allTraits(cx).filter(
    (trait) => isVisibleFrom(trait.visibility, user) && trait.children.some((item) => item.kind === kind),
  );
}

/** Those of the user's crates, then the public ones of std. */
export function allTraits(cx: TypeContext): Def[] {
  return [...cx.program.userTraits(), ...cx.ask(stdTraitsQuery, cx.langItem('sized').crate.root)];
}

const stdTraitsQuery: Query<readonly Def[]> = {
  compute(cx) {
    const traits = cx.stdIndex.traitPaths().map((path) => cx.program.stdItem(path, 'type'));
    return [...new Set(traits)].filter(
      (trait): trait is Def => trait?.kind === 'trait' && trait.node.kind === 'TraitItem',
    );
  },
};

/** Asked of the local crate's root for the user's traits, and of the root of `core` for those of std. */
const valuesByNameQuery: Query<ReadonlyMap<string, readonly Def[]>> = {
  compute(cx, root) {
    const byName = new Map<string, Def[]>();
    for (const trait of root.crate.isStd ? cx.ask(stdTraitsQuery, root) : cx.program.userTraits()) {
      for (const item of trait.children) {
        if (item.kind !== 'associated-type' && !byName.get(item.name)?.push(item)) byName.set(item.name, [item]);
      }
    }
    return byName;
  },
};

function valueTables(cx: TypeContext): ReadonlyMap<string, readonly Def[]>[] {
  return [cx.program.local.root, cx.langItem('sized').crate.root].map((root) => cx.ask(valuesByNameQuery, root));
}

/** The functions and constants of all traits: those called `name`, or all of them for `null`. */
export function traitValuesNamed(cx: TypeContext, name: string | null): Def[] {
  return valueTables(cx).flatMap((table) => (name === null ? [...table.values()].flat() : (table.get(name) ?? [])));
}

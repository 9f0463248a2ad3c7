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

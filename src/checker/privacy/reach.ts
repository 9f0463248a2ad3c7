import { type Def, isAtLeast, type Visibility } from '../resolve/index.js';
import { parentOf, type Query, type TypeContext } from '../types/index.js';
import { declarationsOf, headerMentionsOf, interfaceOf, mentionsIn, narrowest } from './mentions.js';

/** How far each definition can be got at: by some name, or through the interface of something that can. */
export function reachOf(cx: TypeContext, def: Def): Visibility {
  return cx.ask(reachQuery, cx.program.local.root).get(def) ?? def.module;
}

const reachQuery: Query<Map<Def, Visibility>> = {
  compute(cx) {
    const defs = declarationsOf(cx);
    const isPart = ({ kind }: Def): boolean =>
      kind === 'impl' || kind === 'field' || kind === 'variant' || kind.startsWith('associated');
    const reach = new Map(
      defs.map((def) => [def, isPart(def) ? def.module : cx.program.effectiveVisibility(def).reexported]),
    );
    const current = (def: Def): Visibility => reach.get(def) ?? def.module;
    let changed = true;
    const widen = (def: Def, to: Visibility): void => {
      const wider = def.kind === 'impl' ? to : narrowest(to, def.visibility);
      if (!def.crate.isLocal || isAtLeast(current(def), wider) || !isAtLeast(wider, current(def))) return;
      reach.set(def, wider);
      changed = true;
    };
    const exposed = defs.map((def) => interfaceOf(cx, def).flatMap(({ term }) => mentionsIn(cx, term)));
    while (changed) {
      changed = false;
      for (const [index, def] of defs.entries()) {
        if (def.kind === 'impl') widen(def, headerMentionsOf(cx, def).map(current).reduce(narrowest, 'public'));
        else if (isPart(def)) widen(def, current(parentOf(def)));
        for (const mention of exposed[index]) widen(mention.def, current(def));
      }
    }
    return reach;
  },
};

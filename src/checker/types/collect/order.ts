import type { Def } from '../../resolve/index.js';
import { walk } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { opaquesDeclaredBy } from '../queries/opaques.js';
import type { Query } from '../query.js';

const orderQuery: Query<readonly Def[]> = {
  compute(cx, { resolutions }) {
    const items: Def[] = [];
    walk(cx.program.syntax, (node) => {
      const def = node.kind.endsWith('Item') ? resolutions.defs.get(node.id) : null;
      if (def) items.push(def);
    });
    const within = (kind: Def['kind']): Def[] => items.filter((def) => containerOf(def) === kind);
    const opaques = items.flatMap((def) => opaquesDeclaredBy(cx, def));
    return [...within('module'), ...within('impl'), ...within('trait'), ...within('foreign-module'), ...opaques];
  },
};

/** An item in a body counts as free. */
function containerOf({ kind, parent }: Def): Def['kind'] {
  return parent && (kind.startsWith('associated') || parent.kind === 'foreign-module') ? parent.kind : 'module';
}

/** The local crate's free items, then those of impls, of traits and of `extern` blocks, then its opaque types. */
export function itemsInCheckOrder(cx: TypeContext): readonly Def[] {
  return cx.ask(orderQuery, cx.program.local.root);
}

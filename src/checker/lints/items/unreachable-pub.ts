import { warning } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import { FIX } from '../context.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';

// biome-ignore format: a table
const ITEMS = [
  'FnItem', 'ConstItem', 'StaticItem', 'TypeAliasItem', 'StructItem', 'UnionItem', 'EnumItem', 'TraitItem', 'ModItem',
] as const;

export const unreachablePub: LateLint = {
  names: ['unreachable_pub'],
  checks: onEach(ITEMS, (cx: LateContext, item) => {
    const def = cx.defOf(item);
    if (item.visibility.scope !== 'public' || cx.isReachable(def)) return;
    const isMember = def.parent?.kind === 'impl';
    const widest = isMember ? null : cx.program.effectiveVisibility(def).reexported;
    const above = (def.parent ?? def).module.parent?.module;
    const narrower = widest === above && above?.parent ? 'pub(super)' : 'pub(crate)';
    const diagnostic = warning('unreachable `pub` item')
      .primary(headSpanOf(def))
      .suggest(
        item.visibility.span,
        narrower,
        'consider restricting its visibility',
        item.visibility.span.expansion ? {} : FIX,
      );
    cx.lint(
      'unreachable_pub',
      item,
      isMember ? diagnostic : diagnostic.help('or consider exporting it for use by other crates'),
    );
  }),
};

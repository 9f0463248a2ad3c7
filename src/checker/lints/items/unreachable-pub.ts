import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import type { Node } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';

// biome-ignore format: a table
const ITEMS = [
  'FnItem', 'ConstItem', 'StaticItem', 'TypeAliasItem', 'StructItem', 'UnionItem', 'EnumItem', 'TraitItem', 'ModItem',
  'ExternCrateItem',
] as const;

export const unreachablePub: LateLint = {
  names: ['unreachable_pub'],
  checks: {
    ...onEach(ITEMS, (cx: LateContext, item) => {
      const def = cx.defOf(item);
      if (item.visibility.scope !== 'public' || cx.isReachable(def)) return;
      const widest = def.parent?.kind === 'impl' ? null : cx.program.effectiveVisibility(def).reexported;
      report(cx, def, item.visibility, headSpanOf(def), widest);
    }),
    UseTree(cx, tree) {
      const item = cx.tree.findAncestor(tree, (outer) => outer.kind === 'UseItem');
      if (tree.form === 'nested' || item?.visibility.scope !== 'public') return;
      const { module } = cx.defOf(item);
      // What it brings in may also leave the crate by way of a second `use`.
      if (
        !module.parent ||
        cx.isExported(module) ||
        cx.program.importedBy(tree).some((def) => def.crate.isLocal && cx.isExported(def))
      )
        return;
      report(cx, cx.defOf(item), item.visibility, tree.span, null);
    },
  },
};

function report(
  cx: LateContext,
  def: Def,
  { span: keyword }: Node,
  span: Span,
  widest: Def['visibility'] | null,
): void {
  const above = (def.parent ?? def).module.parent?.module;
  const narrower = widest === above && above?.parent ? 'pub(super)' : 'pub(crate)';
  const diagnostic = warning('unreachable `pub` item').primary(span);
  diagnostic.suggest(keyword, narrower, 'consider restricting its visibility', keyword.expansion ? {} : CERTAIN_INLINE);
  if (def.parent?.kind !== 'impl') diagnostic.help('or consider exporting it for use by other crates');
  cx.lint('unreachable_pub', def.node, diagnostic);
}

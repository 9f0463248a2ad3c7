import { warning } from '../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import { plural, quoted } from '../../session/wording.js';
import type { UseItem, UseTree } from '../../syntax/ast/index.js';
import { withEnd } from '../../syntax/spans.js';
import type { Def } from '../def.js';
import { headSpanOf } from '../describe.js';
import { isWhollyRemoved, removalsFrom } from '../errors/import-removal.js';
import { defOfBinding } from '../graph/binding.js';
import type { Import } from '../graph/import.js';
import { importsOffering } from '../lookup/traits.js';
import type { Resolver } from '../resolver.js';

/** Returns the imports that only a method call can make use of, which type checking decides. */
export function lintUnusedImports(cx: Resolver): Import[] {
  const idle = cx.imports.filter(
    (each) => each.usage === null && (!cx.visibilities.isExported(each) || hidesNonTrait(each)),
  );
  const offering = idle.length > 0 ? importsOffering(cx) : new Set<Import>();
  const byItem = new Map<Def, Set<NodeId>>();
  for (const each of idle) {
    if (each.kind === 'macro-use')
      cx.session.lint('unused_imports', each.id, warning('unused `#[macro_use]` import').primary(each.span));
    if (each.item.kind === 'UseItem' && !offering.has(each))
      byItem.set(each.def, (byItem.get(each.def) ?? new Set<NodeId>()).add(each.id));
  }
  for (const def of cx.crate.defs)
    if (def.node.kind === 'UseItem') lintItem(cx, def, def.node, byItem.get(def) ?? new Set());
  return idle.filter((each) => offering.has(each) && each.visibility !== 'public');
}

/** Only a trait is of use to other crates under the name `_`. */
function hidesNonTrait(each: Import): boolean {
  return (
    each.kind === 'single' &&
    each.target.name === '_' &&
    !defOfBinding(each.bindings.get('type'))?.kind.startsWith('trait')
  );
}

function leavesOf(tree: UseTree): UseTree[] {
  return tree.children.length > 0 ? tree.children.flatMap(leavesOf) : [tree];
}

function lintItem(cx: Resolver, def: Def, item: UseItem, unused: Set<NodeId>): void {
  const isEmptyList = ({ form, id }: UseTree) =>
    form === 'nested' && def.visibility !== 'public' && !cx.failedTrees.has(id);
  const trees = leavesOf(item.tree).filter((tree) => unused.has(tree.id) || isEmptyList(tree));
  if (trees.length === 0 || item.span.file.hidden || item.span.expansion?.kind === 'attribute') return;
  const ids = new Set(trees.map(({ id }) => id));
  const names = trees.map(({ span }) => quoted(textOf(span))).sort();
  const list = names.length > 2 ? `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}` : names.join(' and ');
  const lint = warning(`unused import${plural(trees.length)}: ${list}`);
  for (const { span } of trees) lint.primary(span);
  const message = isWhollyRemoved(item.tree, ids)
    ? 'remove the whole `use` item'
    : `remove the unused import${plural(trees.length)}`;
  const edits = removalsFrom(item, ids).map((span) => ({ span, replacement: '' }));
  lint.suggestEdits(edits, message, { style: 'hidden', applicability: 'machine-applicable' });
  const testModule = cx.session.options.test ? null : likelyTestModule(def.module);
  if (testModule)
    lint.help('if this is a test module, consider adding a `#[cfg(test)]` to the containing module', testModule);
  cx.session.lint('unused_imports', item.id, lint);
}

function likelyTestModule(module: Def): Span | null {
  return module.parent && /^tests?(_|$)|_tests?$/.test(module.name) ? headSpanOf(module) : null;
}

export function lintUnusedTraitImports(cx: Resolver, imports: readonly Import[]): void {
  for (const each of imports) {
    const { usage, item } = each;
    const span =
      each.kind === 'single' ? withEnd(each.span, Math.max(each.span.start, each.source.span.end)) : each.span;
    if (usage === null && item.kind === 'UseItem')
      cx.session.lint('unused_imports', item.id, warning(`unused import: \`${textOf(span)}\``).primary(span));
  }
}

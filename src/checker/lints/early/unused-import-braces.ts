import { warning } from '../../../diagnostics/builder.js';
import type { EarlyLint } from '../context.js';

export const unusedImportBraces: EarlyLint = {
  names: ['unused_import_braces'],
  checks: {
    UseTree(cx, tree) {
      const [only] = tree.children;
      if (tree.children.length !== 1 || only.form === 'nested') return;
      const last = only.prefix.segments.at(-1)?.ident.name;
      if (only.form === 'simple' && last === 'self') return;
      const name = only.form === 'glob' ? '*' : (only.rename?.name ?? last);
      const item = cx.tree.findAncestor(tree, (outer) => outer.kind === 'UseItem') ?? tree;
      cx.lint('unused_import_braces', item, warning(`braces around ${name} is unnecessary`).primary(item.span));
    },
  },
};

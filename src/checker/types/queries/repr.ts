import type { Def } from '../../resolve/index.js';

/** The names in all of an item's `#[repr(...)]` attributes: `C`, `u8`, `packed`. */
export function reprWords(adt: Def): string[] {
  return adt.attributes
    .flatMap(({ name, args }) => (name === 'repr' && args.kind === 'delimited' ? args.group.trees : []))
    .flatMap(function words(tree): string[] {
      if (tree.kind === 'group') return tree.delimiter === 'invisible' ? tree.trees.flatMap(words) : [];
      return tree.kind === 'ident' ? [tree.text] : [];
    });
}

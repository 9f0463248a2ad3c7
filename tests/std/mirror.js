// Rebuilds the model's modules with each definition replaced by an import of the real one, so that the model's
// signatures can be compiled where they stand.
import { readFileSync } from 'node:fs';
import { declaredName } from '../../scripts/std/headers.js';
import { STD_FOLDER } from '../../scripts/std/model.js';
import { print } from '../../scripts/std/trees.js';

const INDEX = readFileSync(new URL('names.generated.txt', STD_FOLDER), 'utf8');
const TYPES = new Set(['struct', 'enum', 'union', 'trait', 'type']);

/** The real modules that have an item, by its kind and name: `struct:Iter`. */
const homes = new Map();
for (const [, module, words] of INDEX.matchAll(/^in (\S+) (.*)/gm)) {
  for (const word of words.match(/\w+:\w+/g) ?? []) homes.set(word, [...(homes.get(word) ?? []), module]);
}

/** The public path that is most like the one where the model defines the item; `null` for a private helper. */
export function realPathOf(item) {
  // These are the evaluator's own, though some share a name with a real intrinsic.
  if (item.module === 'core::intrinsics::machine') return null;
  const own = item.module.split(/::|_/);
  const likeness = (module) => module.split(/::|_/).reduce((sum, word) => sum + (own.includes(word) ? 2 : -1), 0);
  const name = declaredName(item);
  const near = (homes.get(`${item.keyword}:${name}`) ?? []).filter(
    (module) => module.split('::')[1] === item.module.split('::')[1],
  );
  const [home] = near.sort((a, b) => likeness(b) - likeness(a));
  return home && item.trees.some(({ text }) => text === 'pub') ? `::${home}::r#${name}` : null;
}

/** Points the paths that start at a crate into the mirror. */
export function intoMirror(text, module) {
  const [own] = module.split('::');
  const crates = { crate: own, core: 'core', alloc_crate: 'alloc' };
  return text.replace(/(?<![:\w])(crate|core|alloc_crate)::/g, (_, root) => `crate::model_${crates[root]}::`);
}

export function isPrivateType(item) {
  return TYPES.has(item.keyword) && realPathOf(item) === null;
}

/** What stands for the item in its module. Helpers and macros only need to be there to be imported. */
export function standInFor(item) {
  if (item.keyword === 'use') return intoMirror(`pub use ${print(item.rest)}`, item.module);
  if (['impl', 'mod', 'extern'].includes(item.keyword)) return '';
  const path = realPathOf(item);
  if (path && !item.keyword.startsWith('macro')) return `pub use ${path};`;
  return TYPES.has(item.keyword) ? `pub enum ${declaredName(item)} {}` : `pub fn r#${declaredName(item)}() {}`;
}

/** `lines` has the lines of each module, by its path. Returns them all, nested in their modules. */
export function nest(lines, parent = '') {
  const children = [...lines.keys()].filter((path) => path.slice(0, Math.max(path.lastIndexOf('::'), 0)) === parent);
  return children.flatMap((path) => [
    { code: `pub mod ${parent ? `r#${path.slice(parent.length + 2)}` : `model_${path}`} {` },
    ...lines.get(path),
    ...nest(lines, path),
    { code: '}' },
  ]);
}

import { expect, test } from 'vitest';
import { definitionPath } from '../resolve/describe.js';
import { Library } from '../resolve/library/library.js';
import { namespaceOfLibraryName } from '../resolve/library/module.js';
import { StdSource } from './source.js';

const { names } = new StdSource();

function namesUnder(path) {
  return (names.childrenOf(path) ?? []).flatMap((name) => [
    name,
    ...(name.kind === 'mod' ? namesUnder(name.path) : []),
  ]);
}

function meaningOf(library, name) {
  const def = library.find(name.path.split('::'), namespaceOfLibraryName(name));
  return def && `${def.unmodelled ? 'missing' : def.kind} ${definitionPath(def)}`;
}

test('a path of std means the same whichever modules were loaded before it', () => {
  const all = namesUnder('std');
  const warm = new Library(new StdSource());
  for (const name of all.toReversed()) meaningOf(warm, name);
  let cold = new Library(new StdSource());
  const differing = all.filter((name) => {
    if (name.kind === 'mod') cold = new Library(new StdSource());
    return meaningOf(cold, name) !== meaningOf(warm, name);
  });
  expect(all.length).toBeGreaterThan(1000);
  expect(differing.map(({ path }) => path)).toEqual([]);
}, 60_000);

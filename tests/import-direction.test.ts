import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const PASSES = [
  'session',
  'syntax',
  'expand',
  'resolve',
  'types',
  'traits',
  'items',
  'infer',
  'matches',
  'safety',
  'privacy',
  'lints',
  'mir',
  'eval',
  'std',
];
const LAYERS = [
  'source',
  'diagnostics',
  'render',
  'index.ts',
  'patterns',
  ...PASSES.map((pass) => `checker/${pass}`),
  'checker',
  'harness',
  'cli',
];
const BUILT_IN_DRIVER = /^harness\/drivers\/builtin/;

const layerOf = (path) => LAYERS.findIndex((layer) => path === layer || path.startsWith(`${layer}/`));

function faultOf(from, specifier) {
  if (layerOf(from) < 0) return 'is in no layer';
  const isPure = layerOf(from) < LAYERS.indexOf('harness');
  if (!specifier.startsWith('.')) return isPure && specifier.startsWith('node:') ? 'must run in a browser' : null;
  const to = posix.join(posix.dirname(from), specifier);
  if (layerOf(to) > layerOf(from)) return 'imports a later layer';
  if (from.startsWith('patterns/') && !to.startsWith('patterns/')) return 'must import nothing of ours';
  if (from.startsWith('harness/') && to.startsWith('checker/') && !BUILT_IN_DRIVER.test(from))
    return 'must go through the built-in driver';
  return null;
}

test('each folder imports only from those before it', () => {
  const sources = readdirSync('src', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts') && !path.includes('/testing/'));
  const imports = sources.flatMap((from) =>
    [...readFileSync(`src/${from}`, 'utf8').matchAll(/(?:\bfrom |\bimport\(|^import )'([^']+)'/gm)].map(([, to]) => [
      from,
      to,
    ]),
  );
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(
    imports.filter(([from, to]) => faultOf(from, to)).map(([from, to]) => `${from} ${faultOf(from, to)}: ${to}`),
  ).toEqual([]);
});

test.each([
  ['render/layout.ts', '../checker/checker.js'],
  ['checker/syntax/lexer.ts', '../resolve/def.js'],
  ['checker/checker.ts', 'node:fs'],
  ['patterns/matrix.ts', '../source/span.js'],
  ['harness/compare.ts', '../checker/checker.js'],
])('%s may not import %s', (from, to) => {
  expect(faultOf(from, to)).not.toBeNull();
});

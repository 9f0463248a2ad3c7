// Writes the index of std's public names from the item pages of the installed toolchain's API docs. Names only.
// Run it after moving to another version of rustc: node scripts/std/index-names.js
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const OUTPUT = new URL('../../src/checker/std/names.generated.txt', import.meta.url);
const DOCS = `${execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim()}/share/doc/rust/html`;
const CRATES = ['std', 'core', 'alloc'];
/** Tens of thousands of intrinsics: the module is named, and its contents are not. */
const UNLISTED = /^\w+\/arch\/./;
/** The docs show every platform, and the checker targets Linux. */
const OTHER_PLATFORMS = /^\w+\/os\/(?!fd|raw|unix|linux)/;
const KIND_OF_PAGE = { constant: 'const', attr: 'attribute', traitalias: 'trait' };
const TYPE_KINDS = new Set(['struct', 'enum', 'union', 'trait', 'variant', 'mod']);
const VALUE_KINDS = new Set(['fn', 'const', 'static']);

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const isUnstable = (html) => html.includes('class="stab unstable"');

/** An item's page, or `null` for one that only redirects. */
function readPage(path) {
  const html = readFileSync(`${DOCS}/${path}`, 'utf8');
  if (html.slice(0, 400).includes('http-equiv="refresh"')) return null;
  const [heading, ...sections] = html.slice(html.indexOf('<main')).split('<h2 id="');
  const section = (pattern) => sections.filter((text) => pattern.test(text)).join('');
  return {
    unstable: isUnstable(heading.split('top-doc')[0]),
    // The same for every page of one item, however often it is re-exported.
    origin: /class="src" href="[./]*([^"#]*)/.exec(heading)?.[1] ?? path,
    section,
  };
}

function describePage(path) {
  const [prefix, name] = posix.basename(path).split('.');
  if (prefix === 'index') return { kind: 'mod', name: posix.basename(posix.dirname(path)) };
  return { kind: KIND_OF_PAGE[prefix] ?? prefix, name };
}

const modules = new Map();
const members = new Map();
const traits = new Map();
const globs = [];
const unstableModules = new Set();
const origins = { types: new Map(), values: new Map() };

function addAll(table, key, values) {
  if (!table.has(key)) table.set(key, new Set());
  for (const value of values) table.get(key).add(value);
}

function addName(parent, { kind, name, origin, ...item }) {
  const unstable = item.unstable || unstableModules.has(parent);
  if (unstable && kind === 'mod') unstableModules.add(`${parent}/${name}`);
  addAll(modules, parent.replaceAll('/', '::'), [`${kind}:${name}${unstable ? '?' : ''}`]);
  if (!parent.startsWith('std') || origin === null) return;
  if (TYPE_KINDS.has(kind)) addAll(origins.types, name, [`${kind} ${origin}`]);
  if (VALUE_KINDS.has(kind)) addAll(origins.values, name, [`${kind} ${origin}`]);
}

function addMembers(name, page) {
  const own = page.section(/^(implementations|required-|provided-)/);
  addAll(members, name, captures(own, /<section id="(?:ty)?(?:method|associated\w+)\.(\w+)/g));
  const forThisType = new RegExp(`<section id="impl-(\\w+)[^"]*-for-${name}\\b`, 'g');
  addAll(traits, name, captures(page.section(/^trait-implementations/), forThisType));
}

function addVariants(parent, page) {
  for (const variant of page
    .section(/^variants/)
    .split('<section id="variant.')
    .slice(1)) {
    const [name] = /^\w+/.exec(variant);
    const unstable = page.unstable || isUnstable(variant.split('docblock')[0]);
    addName(parent, { kind: 'variant', name, unstable, origin: `${page.origin} ${posix.basename(parent)}` });
  }
}

/** Adds the `pub use` lines that the docs did not turn into pages. */
function addReexports(folder, page) {
  for (const line of captures(page.section(/^reexports/), /<code>(pub use .*?)<\/code>/g)) {
    const link = captures(line, /href="([^"]*)"/g).at(-1);
    if (link === undefined || link.includes('primitive.')) continue;
    const [target, variant] = posix.join(folder, link).split('#variant.');
    if (line.endsWith('*;')) {
      const source = posix.dirname(target);
      globs.push([folder.replaceAll('/', '::'), source.replaceAll('/', '::')]);
    } else if (existsSync(`${DOCS}/${target}`)) {
      const name = /(\w+);$/.exec(line.replace(/<[^>]*>/g, ''))[1];
      const kind = variant ? 'variant' : describePage(target).kind;
      addName(folder, { kind, name, unstable: readPage(target)?.unstable ?? false, origin: null });
    }
  }
}

function addModule(folder) {
  const index = existsSync(`${DOCS}/${folder}/index.html`) ? readPage(`${folder}/index.html`) : null;
  if (index === null || OTHER_PLATFORMS.test(folder)) return;
  if (folder.includes('/')) addName(posix.dirname(folder), { ...index, kind: 'mod', name: posix.basename(folder) });
  if (UNLISTED.test(folder)) return;
  // This module holds only the names of built-in types, which have no kind in the index.
  if (!folder.endsWith('/primitive')) addAll(modules, folder.replaceAll('/', '::'), []);
  addReexports(folder, index);
  for (const entry of readdirSync(`${DOCS}/${folder}`, { withFileTypes: true })) {
    if (entry.isDirectory()) addModule(`${folder}/${entry.name}`);
    else if (/^(?!keyword|attribute)\w+\.\w+\.html$/.test(entry.name)) addItem(folder, `${folder}/${entry.name}`);
  }
}

function addItem(folder, path) {
  const page = readPage(path);
  if (page === null) return;
  const { kind, name } = describePage(path);
  if (kind !== 'primitive') addName(folder, { ...page, kind, name });
  if (kind === 'enum') addVariants(`${folder}/${name}`, page);
  if (kind !== 'type' && !/\/(simd|os)\b/.test(folder)) addMembers(name, page);
}

for (const crate of CRATES) addModule(crate);
for (const [module, source] of globs) addAll(modules, module, modules.get(source) ?? []);

const depth = (path) => path.split('::').length;
const row = (label, values) => `${label} ${[...values].sort().join(' ')} \n`;
const rows = (label, table) =>
  [...table].filter(([, values]) => values.size > 0).map(([key, values]) => row(`${label} ${key}`, values));
const repeated = (table) => [...table].filter(([, set]) => set.size > 1).map(([name, set]) => `${name}=${set.size}`);

const lines = [
  '# Generated by scripts/std/index-names.js. A `?` marks an unstable name.\n',
  ...[...modules].sort(([a], [b]) => depth(a) - depth(b)).map(([path, names]) => row(`in ${path}`, names)),
  row('repeated types', repeated(origins.types)),
  row('repeated values', repeated(origins.values)),
  ...rows('members', members).sort(),
  ...rows('traits', traits).sort(),
];
writeFileSync(OUTPUT, lines.join(''));

// Writes the std model and its index as a module. `src/checker/std/embedded.ts` describes the format.
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { toAscii } from '../build/ascii.js';
import { declaredName, implHeader, importedNames } from './headers.js';
import { readModel, STD_FOLDER } from './model.js';
import { attributeValue, findAttribute, readTrees, splitItems } from './trees.js';

const OUTPUT = new URL('library.generated.js', STD_FOLDER);
const NAMES = new URL('names.generated.txt', STD_FOLDER);
const RECORDS_PAGE_SIZE = 4096;

/** Does nothing if the output is newer than all that it is made from. */
export default function embedStd() {
  const modified = (url) => statSync(url, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const within = (folder) => readdirSync(folder, { recursive: true }).map((path) => new URL(path, folder));
  const inputs = [NAMES, ...within(new URL('library/', STD_FOLDER)), ...within(new URL('.', import.meta.url))];
  const written = modified(OUTPUT);
  if (inputs.every((input) => modified(input) < written)) return;
  // Another build may be reading the output.
  const draft = new URL(`${OUTPUT}.${process.pid}`);
  writeFileSync(draft, moduleOf(buildIndex(readModel()).pages));
  renameSync(draft, OUTPUT);
}

/** Each page has a line of its own, so that the engine can read one without the rest. */
function moduleOf(pages) {
  const table = toAscii(JSON.stringify(Object.fromEntries(pages), null, 1));
  return `const pages = ${table};\nexport default (name) => pages[name] ?? '';\n`;
}

function buildIndex(model) {
  const pages = new Map(model.files.map(({ name, text }, at) => [`file ${at}`, `${name}\n${text}`]));
  pages.set('names', readFileSync(NAMES, 'utf8'));
  const index = { pages, openPage: 0 };
  const calls = new Map();
  const renames = renamesOf(model);
  for (const item of model.items) {
    const record = addItemRecord(index, calls, item);
    if (item.keyword === 'impl')
      indexImpl(index, item, record, (name) => renames.get(`${item.module} ${name}`) ?? name);
    else indexNamedItem(index, item, record);
  }
  return index;
}

function addRecord(index, record) {
  if (index.pages.get(`records ${index.openPage}`)?.length >= RECORDS_PAGE_SIZE) index.openPage++;
  const offset = append(index, `records ${index.openPage}`, `${JSON.stringify(record)}\n`);
  return index.openPage * RECORDS_PAGE_SIZE + offset;
}

/** Returns where in the page the text starts. */
function append({ pages }, page, text) {
  const before = pages.get(page) ?? '';
  pages.set(page, before + text);
  return before.length;
}

const placeOf = ({ file, start, end }) => [file.index, start, end];

function addItemRecord(index, calls, item) {
  const { module, trees, at, text, call } = item;
  if (text === null) return addRecord(index, [module, [at.file.index, at.start, trees.at(-1).end], bodiesOf(item)]);
  const bodies = /\bfn\b/.test(text) ? bodiesOf(splitItems(readTrees({ text }))[0]) : [];
  return addRecord(index, [module, placeOf(at), bodies, text, addCallRecord(index, calls, call)]);
}

function bodiesOf(item) {
  const { start } = item.trees[0];
  const members = ['impl', 'trait'].includes(item.keyword) ? splitItems(item.trees.at(-1).trees ?? []) : [item];
  return members
    .filter(({ keyword, trees }) => keyword === 'fn' && trees.at(-1).text === '{')
    .map(({ trees }) => [trees.at(-1).start - start, trees.at(-1).end - start]);
}

function addCallRecord(index, calls, call) {
  if (call === null) return null;
  if (!calls.has(call)) {
    const { kind, name, site, definition, parent } = call;
    const record = [kind, name, placeOf(site), definition && placeOf(definition), addCallRecord(index, calls, parent)];
    calls.set(call, addRecord(index, record));
  }
  return calls.get(call);
}

function addEntry(index, page, label, record) {
  append(index, page, ` ${label}=${record}`);
}

/** What each name stands for where a module imports it under another. */
function renamesOf({ items }) {
  const imports = items.filter(({ keyword }) => keyword === 'use');
  return new Map(
    imports.flatMap(({ module, rest }) =>
      importedNames(rest.slice(0, -1)).map(({ name, original }) => [`${module} ${name}`, original]),
    ),
  );
}

function indexImpl(index, item, record, originalOf) {
  const { trait, head, pointee } = implHeader(item);
  if (pointee) addEntry(index, `impls of ${originalOf(trait)}`, `&${originalOf(pointee)}`, record);
  if (trait !== null) return addEntry(index, `impls of ${originalOf(trait)}`, originalOf(head), record);
  for (const member of splitItems(item.rest.at(-1).trees)) {
    addEntry(index, `members of ${originalOf(head)}`, declaredName(member), record);
  }
}

function indexNamedItem(index, item, record) {
  const path = item.module.split('::');
  if (item.keyword === 'use') {
    const names = new Set(importedNames(item.rest.slice(0, -1)).map(({ name }) => name));
    for (const name of names) addEntry(index, `module ${item.module}`, name, record);
    return;
  }
  const name = declaredName(item);
  addEntry(index, `module ${item.module}`, name, record);
  if (findAttribute(item, 'macro_export') && path.length > 1) addEntry(index, `module ${path[0]}`, name, record);
  indexSpecialItem(index, item, `${item.module}::${name}`);
}

function indexSpecialItem(index, item, path) {
  const lang = attributeValue(item, 'lang');
  if (lang) index.pages.set(`lang item ${lang}`, path);
  const diagnostic = attributeValue(item, 'rustc_diagnostic_item');
  if (diagnostic) index.pages.set(`diagnostic item ${diagnostic}`, path);
  if (item.keyword !== 'trait') return;
  for (const member of splitItems(item.rest.at(-1).trees)) {
    indexSpecialItem(index, member, `${path}::${declaredName(member)}`);
  }
}

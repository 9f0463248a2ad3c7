// Writes the std model and its index as a module. `src/checker/std/embedded.ts` describes the format.
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { toAscii } from '../build/ascii.js';
import { declaredName, implHeader, importedNames } from './headers.js';
import { readModel, STD_FOLDER } from './model.js';
import { attributeValue, findAttribute, readTrees, splitItems } from './trees.js';

const OUTPUT = new URL('library.generated.js', STD_FOLDER);
const NAMES = new URL('names.generated.txt', STD_FOLDER);

/** Does nothing if the output is newer than all that it is made from. */
export default function embedStd() {
  const modified = (url) => statSync(url, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const within = (folder) => readdirSync(folder, { recursive: true }).map((path) => new URL(path, folder));
  const inputs = [NAMES, ...within(new URL('library/', STD_FOLDER)), ...within(new URL('.', import.meta.url))];
  const written = modified(OUTPUT);
  if (inputs.every((input) => modified(input) < written)) return;
  // Another build may be reading the output.
  const draft = new URL(`${OUTPUT}.${process.pid}`);
  writeFileSync(draft, `export default ${toAscii(JSON.stringify(buildIndex(readModel()), null, 1))};\n`);
  renameSync(draft, OUTPUT);
}

function buildIndex(model) {
  const index = {
    files: model.files.map(({ name, text }) => [name, text]),
    records: '',
    modules: {},
    traitImpls: {},
    inherentImpls: {},
    langItems: {},
    diagnosticItems: {},
    names: readFileSync(NAMES, 'utf8'),
  };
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
  const offset = index.records.length;
  index.records += `${JSON.stringify(record)}\n`;
  return offset;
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

function addEntry(table, key, label, record) {
  table[key] = `${table[key] ?? ''} ${label}=${record}`;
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
  if (pointee) addEntry(index.traitImpls, originalOf(trait), `&${originalOf(pointee)}`, record);
  if (trait !== null) return addEntry(index.traitImpls, originalOf(trait), originalOf(head), record);
  for (const member of splitItems(item.rest.at(-1).trees)) {
    addEntry(index.inherentImpls, originalOf(head), declaredName(member), record);
  }
}

function indexNamedItem(index, item, record) {
  const path = item.module.split('::');
  if (item.keyword === 'use') {
    const names = new Set(importedNames(item.rest.slice(0, -1)).map(({ name }) => name));
    for (const name of names) addEntry(index.modules, item.module, name, record);
    return;
  }
  const name = declaredName(item);
  addEntry(index.modules, item.module, name, record);
  if (findAttribute(item, 'macro_export') && path.length > 1) addEntry(index.modules, path[0], name, record);
  indexSpecialItem(index, item, `${item.module}::${name}`);
}

function indexSpecialItem(index, item, path) {
  const lang = attributeValue(item, 'lang');
  if (lang) index.langItems[lang] = path;
  const diagnostic = attributeValue(item, 'rustc_diagnostic_item');
  if (diagnostic) index.diagnosticItems[diagnostic] = path;
  if (item.keyword !== 'trait') return;
  for (const member of splitItems(item.rest.at(-1).trees)) {
    indexSpecialItem(index, member, `${path}::${declaredName(member)}`);
  }
}

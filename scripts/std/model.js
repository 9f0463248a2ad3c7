// Walks the model's crates, and lists every item with the macros that make items expanded.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { derivedImpls } from './derives.js';
import { declaredName } from './headers.js';
import { expandItemMacro } from './item-macros.js';
import { attributeValue, findAttribute, print, readTrees, splitItems } from './trees.js';

export const STD_FOLDER = new URL('../../src/checker/std/', import.meta.url);
const CRATES = ['core', 'alloc', 'std'];

/**
 * Each of the `items` is one of `splitItems`, with its `module`, the token `at` which it stands, and the macro `call`
 * that made it, if any. One that is not in its file word for word has a `text`.
 */
export function readModel() {
  const model = { files: [], items: [], macros: new Map() };
  // Every module of core may call these, whatever its place in the order.
  for (const item of splitItems(readTrees(openFile(model, 'library/core/src/internal_macros.rs')))) {
    model.macros.set(declaredName(item), item);
  }
  for (const crate of CRATES) addFile(model, crate, `library/${crate}/src/lib.rs`);
  return model;
}

function openFile({ files }, name) {
  const known = files.find((file) => file.name === name);
  if (known) return known;
  files.push({ name, index: files.length, text: readFileSync(new URL(name, STD_FOLDER), 'utf8') });
  return files.at(-1);
}

function addFile(model, module, name) {
  addItems(model, module, readTrees(openFile(model, name)), null);
}

function addItems(model, module, trees, call) {
  for (const item of splitItems(trees)) {
    const entry = { ...item, module, call, at: item.trees[0], text: call ? print(item.trees) : null };
    if (item.keyword === 'mod') addModule(model, entry);
    else if (item.keyword === 'macro_rules' && !findAttribute(item, 'macro_export')) {
      model.macros.set(declaredName(item), item);
    } else if (item.keyword !== 'macro_rules' && item.rest[0].text === '!' && item.rest[1].trees) addCall(model, entry);
    else model.items.push(entry, ...derivedImpls(item).map((impl) => derivedEntry(module, impl)));
  }
}

function addCall(model, { module, keyword: name, trees, rest, call: parent }) {
  const macro = model.macros.get(name);
  if (!macro) throw new Error(`${module} calls \`${name}!\`, which is not defined before it`);
  const call = { kind: 'macro', name, site: { ...trees[0], end: rest[1].end }, definition: macro.trees[0], parent };
  addItems(model, module, expandItemMacro(macro.rest[2].trees, rest[1].trees), call);
}

function derivedEntry(module, { request, text }) {
  const call = { kind: 'derive', name: request.text, site: request, definition: null, parent: null };
  return { ...splitItems(readTrees({ text }))[0], module, call, at: request, text };
}

function addModule(model, entry) {
  const [{ text: name, file }, body] = entry.rest;
  const module = `${entry.module}::${name}`;
  model.items.push(body.trees ? { ...entry, text: `${print(entry.trees.slice(0, -1))};` } : entry);
  if (body.trees) return addItems(model, module, body.trees, null);
  const path = attributeValue(entry, 'path');
  if (path) return addFile(model, module, posix.join(posix.dirname(file.name), path));
  const stem = `${file.name.replace(/(\/lib|\/mod)?\.rs$/, '')}/${name}`;
  addFile(model, module, existsSync(new URL(`${stem}.rs`, STD_FOLDER)) ? `${stem}.rs` : `${stem}/mod.rs`);
}

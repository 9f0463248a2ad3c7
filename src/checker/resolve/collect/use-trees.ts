// Flattens a `use` into one import for each name or glob in it.

import { startOf } from '../../../source/span.js';
import { type Ident, PATH_ROOT, type PathSegment, type UseItem, type UseTree } from '../../syntax/ast/index.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import type { Def } from '../def.js';
import * as explain from '../errors/declarations.js';
import { type GlobImport, type Import, impliedSegment, namespacesOf, type SingleImport } from '../graph/import.js';
import { importOfItem } from './macro-definitions.js';
import type { Collector } from './walk.js';

type SharedFields = Omit<GlobImport, 'kind' | 'widestImported'>;

export function collectUse(at: Collector, item: UseItem, def: Def): void {
  collectTree(at, { ...importOfItem(at, item, def), rootSpan: item.tree.span }, item.tree, false);
}

function collectTree(at: Collector, outer: SharedFields, tree: UseTree, nested: boolean): void {
  const prefix = withRoot(at, [...outer.prefix, ...tree.prefix.segments], tree);
  const fields = { ...outer, id: tree.id, span: tree.span, prefix };
  if (tree.form === 'glob') addImport(at, { kind: 'glob', ...fields, widestImported: null });
  else if (tree.form === 'simple') collectSingle(at, fields, tree, nested);
  else if (tree.children.length > 0) for (const child of tree.children) collectTree(at, fields, child, true);
  else if (prefix.some(({ ident }) => ident.name !== PATH_ROOT)) {
    // `use a::{};` imports nothing, but `a` must exist.
    const source = prefix[prefix.length - 1].ident;
    const hidden = { ...fields, prefix: prefix.slice(0, -1), visibility: at.module.home };
    addSingle(at, hidden, { source, target: { name: '_', span: source.span }, typeOnly: true, nested: true });
  }
}

/** In 2015 an import starts from the crate's root. */
function withRoot({ cx }: Collector, path: PathSegment[], tree: UseTree): PathSegment[] {
  const first = path.at(0)?.ident;
  const relative = first ? first.name !== PATH_ROOT && !isPathSegmentKeyword(first.name) : tree.form === 'glob';
  if (!relative || cx.editionAt(first ?? tree) > 2015) return path;
  return [impliedSegment(PATH_ROOT, startOf(first?.span ?? tree.span)), ...path];
}

function collectSingle(at: Collector, fields: SharedFields, tree: UseTree, nested: boolean): void {
  const { session } = at.cx;
  const prefix = fields.prefix.slice(0, -1);
  const last = fields.prefix[prefix.length].ident;
  const typeOnly = nested && last.name === 'self';
  const source = (last.name === 'self' ? prefix.pop()?.ident : null) ?? last;
  const target = tree.rename ?? { name: source.name, span: last.span };
  const rootIsCrate = source.name !== PATH_ROOT || at.cx.editionAt(source) === 2015;
  if (source !== last && !typeOnly && rootIsCrate) session.report(explain.selfOutsideBraces(tree, source, last));
  if (!rootIsCrate) session.report(explain.externPreludeImported(tree));
  else if (isMisplacedKeyword(source, prefix)) session.report(explain.misplacedImportKeyword(source));
  else if (!tree.rename && (isPathSegmentKeyword(target.name) || target.name === PATH_ROOT))
    session.report(explain.unnamedImport(last, nested));
  else addSingle(at, { ...fields, prefix }, { source, target, typeOnly, nested });
}

function isMisplacedKeyword({ name }: Ident, prefix: readonly PathSegment[]): boolean {
  if (name === 'crate' || name === '$crate') return prefix.length > 0;
  const climbs = ({ ident }: PathSegment, index: number) =>
    ident.name === 'super' || (ident.name === 'self' && index === 0);
  return name === 'super' && !prefix.every(climbs);
}

function addSingle(
  at: Collector,
  fields: SharedFields,
  names: Pick<SingleImport, 'source' | 'target' | 'typeOnly' | 'nested'>,
): void {
  const single: SingleImport = { kind: 'single', ...fields, ...names, bindings: new Map() };
  addImport(at, single);
  if (single.target.name === '_') return;
  for (const namespace of namespacesOf(single)) {
    at.module.findOrAdd(single.target.name, namespace).pendingImports.push(single);
  }
}

function addImport({ cx, module }: Collector, added: Import): void {
  cx.imports.push(added);
  cx.openImports.push(added);
  if (added.kind === 'glob') module.globs.push(added);
}

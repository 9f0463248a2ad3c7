// Imports that name nothing. The faults of one `use` are gathered, then reported as one error.

import { error } from '../../../diagnostics/builder.js';
import { endOf, type Span, sameSpan, startOf } from '../../../source/span.js';
import { findSimilarName } from '../../session/similar-name.js';
import { plural, quoted } from '../../session/wording.js';
import { PATH_ROOT } from '../../syntax/ast/index.js';
import { spanBetween, spanUntil } from '../../syntax/spans.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import { defOfBinding } from '../graph/binding.js';
import { type Import, impliedSegment, type Place, type SingleImport } from '../graph/import.js';
import { bestBinding, Module } from '../graph/module.js';
import { type PathFailure, resolvePath } from '../lookup/path.js';
import type { Resolver } from '../resolver.js';
import { noteConfiguredOut } from '../suggest/configured-out.js';
import { findImportable, type Importable } from '../suggest/importable.js';
import { noteInaccessible, offerPaths } from '../suggest/offer-imports.js';
import { namesInModule } from '../suggest/similar.js';
import { type Advice, advise, replaceWith, wordFailure } from './path-failure.js';

export interface ImportFault {
  readonly import: Import;
  readonly span: Span;
  readonly label?: string;
  readonly note?: string;
  readonly advice?: Advice;
  readonly candidates?: readonly Importable[];
  /** The name that is missing, and from where. */
  readonly missing?: { readonly name: string; readonly place: Place };
}

/** More labels than this only clutter the snippet. */
const MOST_LABELS = 10;

export function reportUnresolvedImports(cx: Resolver, all: readonly ImportFault[]): void {
  const faults = all.filter((fault) => !isAlreadyReported(fault));
  if (faults.length === 0) return;
  const report = error(
    `unresolved import${plural(faults.length)} ${faults
      .map((fault) => failedPath(cx, fault))
      .map(quoted)
      .join(', ')}`,
    'E0432',
  );
  for (const { span } of faults) report.primary(span);
  const { note } = faults[faults.length - 1];
  if (note) report.note(note);
  for (const { import: failed, span, label, advice, candidates = [], missing } of faults.slice(0, MOST_LABELS)) {
    if (label) report.label(span, label);
    advise(report, advice);
    if (failed.kind !== 'single') continue;
    const suffix = failed.source.name === failed.target.name ? '' : ` as ${failed.target.name}`;
    offerPaths(report, candidates, { span: failed.nested ? null : span, listsOnly: failed.nested, suffix });
    noteInaccessible(report, candidates, '');
    if (missing?.place instanceof Module) noteConfiguredOut(cx, report, missing.name, missing.place);
  }
  cx.session.report(report);
}

function isAlreadyReported({ missing }: ImportFault): boolean {
  return missing?.name === '_' || (missing?.place instanceof Module && missing.place.isIncomplete);
}

function failedPath(cx: Resolver, { import: failed, span }: ImportFault): string {
  const idents = failed.prefix.map(({ ident }) => ident).filter(({ name }) => name !== PATH_ROOT);
  const names = idents.map((ident) => cx.spelled(ident));
  const end = idents.findIndex((ident) => sameSpan(ident.span, span));
  return (
    end >= 0 ? names.slice(0, end + 1) : [...names, failed.kind === 'single' ? cx.spelled(failed.source) : '*']
  ).join('::');
}

export function stuckImport(stuck: Import): ImportFault {
  return { import: stuck, span: stuck.span };
}

export function globOfItself(glob: Import): ImportFault {
  return { import: glob, span: glob.span, label: 'cannot glob-import a module into itself' };
}

const CHANGED_IN_2018 =
  '`use` statements changed in Rust 2018; read more at <https://doc.rust-lang.org/edition-guide/rust-2018/module-system/path-clarity.html>';

export function unresolvedPrefix(cx: Resolver, failed: Import, failure: PathFailure): ImportFault {
  const { name, span } = failure.segments[failure.index].ident;
  const fault = { import: failed, span, missing: { name, place: failure.place } };
  const anchored = findAnchoredPath(cx, failed);
  const note = anchored?.startsWith('crate::') ? CHANGED_IN_2018 : undefined;
  if (anchored) return { ...fault, note, advice: replaceWith(span, anchored, 'a similar path exists') };
  const { label, advice } = wordFailure(cx, failure);
  return { ...fault, label, advice };
}

/** The prefix with something in front that makes it resolve. */
function findAnchoredPath(cx: Resolver, { prefix, scope }: Import): string | null {
  const rest = prefix[0].ident.name === PATH_ROOT ? prefix.slice(1) : prefix;
  const first = rest.at(0)?.ident;
  if (!first || isPathSegmentKeyword(first.name)) return null;
  const crates = cx.editionAt(first) > 2015 ? [...cx.externPrelude.keys()].sort().reverse() : [];
  const anchor = ['self', 'crate', 'super', ...crates].find((name) => {
    const segments = [impliedSegment(name, first.span), ...rest];
    return resolvePath(cx, segments, { scope, namespace: null, final: null }).kind === 'module';
  });
  return anchor ? [anchor, ...rest.map(({ ident }) => ident.name)].join('::') : null;
}

export function unresolvedName(cx: Resolver, single: SingleImport, place: Place): ImportFault {
  const { source, span, scope } = single;
  const { name } = source;
  const candidates = findImportable(cx, source, 'type', scope.module, () => true);
  const fault = { import: single, span, candidates, missing: { name, place } };
  if (!(place instanceof Module)) {
    return {
      ...fault,
      label: isPathSegmentKeyword(name) ? `no \`${name}\` in the root` : `no external crate \`${name}\``,
    };
  }
  const label = `no \`${name}\` in ${place.parent ? quoted(modulePath(place)) : 'the root'}`;
  const exported = adviseOnExportedMacro(single, place);
  if (exported) return { ...fault, label, advice: exported, note: EXPORTED_AT_ROOT };
  const names = namesInModule(place).filter((other) => other.name !== name && other.res.kind !== 'error');
  const similar = findSimilarName(
    names.map((other) => other.name),
    name,
  );
  return {
    ...fault,
    label,
    advice: similar ? replaceWith(source.span, similar, 'a similar name exists in the module') : undefined,
  };
}

function modulePath({ parent, def }: Module): string {
  const name = def?.name ?? '<opaque>';
  return parent?.parent ? `${modulePath(parent)}::${name}` : name;
}

const EXPORTED_AT_ROOT =
  'this could be because a macro annotated with `#[macro_export]` will be exported at the root of the crate instead of the module where it is defined';

function adviseOnExportedMacro(single: SingleImport, module: Module): Advice | null {
  const { source, target, item, span } = single;
  const { crate } = module.home;
  if (!module.parent || !defOfBinding(bestBinding(crate.root.scope?.find(source.name, 'macro')))?.macro) return null;
  const message = 'a macro with this name exists at the root of the crate';
  const leaf = source.name === target.name ? source.name : `${source.name} as ${target.name}`;
  const path = `${crate.isLocal ? 'crate' : crate.name}::${leaf}`;
  if (!single.nested || item.kind !== 'UseItem') return replaceWith(span, path, message);
  const siblings = item.tree.children;
  const index = siblings.findIndex(({ id }) => id === single.id);
  if (index < 0 || siblings.length === 1) return { message, edits: [] };
  const removed =
    index + 1 < siblings.length
      ? spanUntil(span, siblings[index + 1].span)
      : spanBetween(siblings[index - 1].span, endOf(span));
  return {
    message,
    edits: [
      { span: startOf(item.span), replacement: `use ${path};\n` },
      { span: removed, replacement: '' },
    ],
  };
}

// Words the items that could be imported.

import { type DiagnosticBuilder, note } from '../../../diagnostics/builder.js';
import { type Span, startOf } from '../../../source/span.js';
import type { Def } from '../def.js';
import { describeRes } from '../describe.js';
import { beforeBrace, isEditable, withAttributes } from '../errors/spans.js';
import { type Importable, itemOf } from './importable.js';

export interface ImportSite {
  readonly span: Span;
  readonly besideImport: boolean;
}

export function importSiteOf(user: Def): ImportSite | null {
  const { node } = user.module;
  if (node.kind !== 'ModItem' && node.kind !== 'Crate') return null;
  const first = node.items.find((item) => item.kind === 'UseItem' && isEditable(item.span));
  if (first) return { span: startOf(withAttributes(first)), besideImport: true };
  return isEditable(node.importSpan) ? { span: node.importSpan, besideImport: false } : null;
}

/** Suggests a new `use`. Returns whether the edit is shown. */
export function offerImports(
  report: DiagnosticBuilder,
  candidates: readonly Importable[],
  user: Def,
  instead: boolean,
): boolean {
  const usable = usableAmong(candidates);
  const site = importSiteOf(user);
  const message = considerImporting(usable, instead);
  for (const { path, res } of usable) {
    if (isInLaterPrelude(itemOf(res))) report.note(`'${path}' is included in the prelude starting in Edition 2021`);
  }
  if (site) suggestEach(report, usable, message, site.span, (path) => `use ${path};\n${site.besideImport ? '' : '\n'}`);
  else if (usable.length > 0) report.help(listed(message, usable));
  noteInaccessible(report, candidates, '');
  return site !== null && usable.length > 0;
}

function isInLaterPrelude(def: Def | null): boolean {
  return def?.kind === 'trait' && def.crate.isStd && ['TryFrom', 'TryInto', 'FromIterator'].includes(def.name);
}

export interface PathOffer {
  readonly span: Span | null;
  /** The path cannot simply be replaced, as it is part of a list. */
  readonly listsOnly: boolean;
  readonly suffix?: string;
}

/** Suggests other paths in place of one that is written. Returns whether there are any. */
export function offerPaths(
  report: DiagnosticBuilder,
  candidates: readonly Importable[],
  { span, listsOnly, suffix = '' }: PathOffer,
): boolean {
  const usable = usableAmong(candidates);
  const message = considerImporting(usable, true);
  if (span && !listsOnly) suggestEach(report, usable, message, span, (path) => path + suffix);
  else if (usable.length > 0) report.help(listed(message, usable), span);
  return usable.length > 0;
}

export function offerPatternPaths(report: DiagnosticBuilder, candidates: readonly Importable[], span: Span): void {
  const usable = usableAmong(candidates);
  const what = usable.length === 1 ? `${nounFor(usable)} \`${usable[0].path}\`` : nounFor(usable);
  suggestEach(
    report,
    usable,
    `if you meant to match on ${what}, use the full path in the pattern`,
    span,
    (path) => path,
  );
  noteInaccessible(report, candidates, 'you might have meant to match on ');
}

function suggestEach(
  report: DiagnosticBuilder,
  usable: readonly Importable[],
  message: string,
  span: Span,
  write: (path: string) => string,
): void {
  const alternatives = usable.map(({ path }) => [{ span, replacement: write(path) }]);
  if (usable.length > 0) report.suggestAlternatives(alternatives, message, { style: 'verbose' });
}

function usableAmong(candidates: readonly Importable[]): Importable[] {
  return inListingOrder(candidates.filter(({ accessible, hidden }) => accessible && !hidden));
}

/** The crate's own, those of std, then the rest. `core` is left out where `std` has as many. */
function inListingOrder(candidates: readonly Importable[]): Importable[] {
  const sorted = [...new Map(candidates.map((each) => [each.path, each])).values()].sort((a, b) =>
    a.path < b.path ? -1 : 1,
  );
  const [own, std, core] = ['crate::', 'std::', 'core::'].map((start) =>
    sorted.filter(({ path }) => path.startsWith(start)),
  );
  const others = sorted.filter(({ path }) => !/^(crate|std|core)::/.test(path));
  return [...own, ...std, ...(core.length === std.length ? [] : core), ...others];
}

function nounFor(candidates: readonly Importable[]): string {
  const nouns = new Set(candidates.map(({ res }) => describeRes(res)));
  const noun = nouns.size === 1 ? [...nouns][0] : 'item';
  return candidates.length === 1 ? noun : `${noun}${noun.endsWith('s') ? 'es' : 's'}`;
}

function considerImporting(usable: readonly Importable[], instead: boolean): string {
  const through = usable.length === 1 && usable[0].reexported ? ' through its public re-export' : '';
  return `consider importing ${usable.length === 1 ? 'this' : 'one of these'} ${nounFor(usable)}${through}${instead ? ' instead' : ''}`;
}

function listed(message: string, candidates: readonly Importable[]): string {
  return [`${message}:`, ...candidates.map(({ path }) => path)].join('\n');
}

export function noteInaccessible(report: DiagnosticBuilder, candidates: readonly Importable[], opening: string): void {
  const blocked = inListingOrder(candidates.filter(({ accessible }) => !accessible));
  if (blocked.length === 0) return;
  const isAlone = blocked.length === 1;
  const foreign = blocked.filter(({ res }) => !itemOf(res)?.crate.isLocal);
  const message = isAlone
    ? `${opening}${nounFor(blocked)} \`${blocked[0].path}\`${opening && ', which'} exists but is inaccessible`
    : `${opening}these ${nounFor(blocked)} exist but are inaccessible`;
  const child = note(isAlone || foreign.length === 0 ? message : listed(message, foreign));
  for (const { res, path } of blocked) {
    const def = itemOf(res);
    if (def?.crate.isLocal)
      child.primary(beforeBrace(def.node.span), isAlone ? 'not accessible' : `\`${path}\`: not accessible`);
  }
  report.child(child);
}

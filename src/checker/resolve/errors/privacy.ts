import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { type Span, sameSpan } from '../../../source/span.js';
import { plural } from '../../session/wording.js';
import { type FieldDef, type Ident, NONE, PATH_ROOT } from '../../syntax/ast/index.js';
import { spanTo, spanUntil, withEnd } from '../../syntax/spans.js';
import type { Def } from '../def.js';
import { definitionPath, describeRes, namespaceOfRes } from '../describe.js';
import { type Binding, defOfBinding, isWrittenImport } from '../graph/binding.js';
import type { Scope } from '../graph/module.js';
import type { Res } from '../res.js';
import type { Resolver } from '../resolver.js';
import { findImportable } from '../suggest/importable.js';
import { offerPaths } from '../suggest/offer-imports.js';
import { beforeBrace } from './spans.js';

/** A name in a path that its user may not see. */
export interface PrivateUse {
  readonly ident: Ident;
  readonly binding: Binding;
  readonly scope: Scope;
  readonly pathSpan: Span;
  /** The path is between the braces of a `use`. */
  readonly nested: boolean;
  /** What the path leads to in the end. */
  target: { readonly res: Res; readonly ident: Ident } | null;
}

export function explainPrivateUse(cx: Resolver, use: PrivateUse): DiagnosticBuilder {
  const { ident, binding } = use;
  const def = defOfBinding(binding);
  const fields = !binding.import && def ? fieldsOfConstructor(def) : NONE;
  const baseNoun = `${describeRes(binding.res)}${fields.length > 0 ? ' constructor' : ''}`;
  const nounOf = (link: Binding) => (isWrittenImport(link) ? `${baseNoun} import` : baseNoun);
  const report = error(`${nounOf(binding)} \`${ident.name}\` is private`, 'E0603').primary(
    ident.span,
    `private ${nounOf(binding)}`,
  );
  const isDeadEnd = offerOtherPaths(cx, report, use);
  const sealed = def?.kind === 'constructor' && !def.crate.isLocal ? def.attribute('non_exhaustive') : null;
  if (!sealed && def && fields.length > 0) blameFields(report, def, fields);

  const chain = chainOf(binding, ident.name);
  for (const [index, { link, name }] of chain.entries()) {
    const isLast = index === chain.length - 1;
    const what = `the ${nounOf(link)} \`${name}\``;
    const child = note(
      `${index === 0 ? what : `...and refers to ${what} which`} is defined here${isLast ? '' : '...'}`,
    );
    const span = link.span && beforeBrace(link.span);
    if (span) child.primary(span);
    if (span && index > 0 && link.visibility === 'public')
      child.label(span, `you could import this ${link.import ? 're-export' : 'directly'}`);
    if (isLast && sealed) child.label(sealed.span, 'cannot be constructed because it is `#[non_exhaustive]`');
    report.child(child);
  }
  if (!isDeadEnd && !use.nested && binding.import) suggestBypass(cx, report, use, chain);
  return report;
}

function fieldsOfConstructor({ kind, node }: Def): readonly FieldDef[] {
  return kind === 'constructor' && node.kind === 'StructItem' ? node.fields : NONE;
}

/** Returns whether the path's item has no public path at all. */
function offerOtherPaths(
  cx: Resolver,
  report: DiagnosticBuilder,
  { target, ident, scope, pathSpan, nested }: PrivateUse,
): boolean {
  if (!target) return false;
  const candidates = findImportable(
    cx,
    target.ident,
    namespaceOfRes(target.res),
    scope.module,
    (res) => res === target.res,
  );
  const span = withEnd(pathSpan, target.ident.span.end);
  if (offerPaths(report, candidates, { span, listsOnly: nested }) || sameSpan(ident.span, target.ident.span))
    return false;
  report.label(target.ident.span, `${describeRes(target.res)} \`${target.ident.name}\` is not publicly re-exported`);
  return true;
}

function blameFields(report: DiagnosticBuilder, constructorDef: Def, fields: readonly FieldDef[]): void {
  report.label(
    spanTo(fields[0].span, fields[fields.length - 1].span),
    'a constructor is private if any of the fields is private',
  );
  if (constructorDef.crate.isLocal) suggestPublicFields(report, fields);
}

export function suggestPublicFields(report: DiagnosticBuilder, fields: readonly FieldDef[]): void {
  const edits = fields.map(({ span, type }) => ({ span: spanUntil(span, type.span), replacement: 'pub ' }));
  report.suggestEdits(edits, `consider making the field${plural(fields.length)} publicly accessible`, {
    style: 'verbose',
  });
}

interface Link {
  readonly link: Binding;
  readonly name: string;
}

/** The imports that lead from a name to its definition. */
function chainOf(link: Binding, name: string): Link[] {
  const { import: by, source } = link;
  const ends = !by || !source?.span || by.kind === 'extern-crate' || link.res.kind === 'error';
  return [{ link, name }, ...(ends ? [] : chainOf(source, by.kind === 'single' ? by.source.name : name))];
}

/** A private import can be skipped by naming what it imports. */
function suggestBypass(
  cx: Resolver,
  report: DiagnosticBuilder,
  { ident, binding, pathSpan }: PrivateUse,
  chain: readonly Link[],
): void {
  const def = defOfBinding(binding);
  const isOpen = def && (def.crate.isLocal ? cx.visibilities.of(def).direct : def.visibility) === 'public';
  const ways = chain.flatMap(({ link }) => {
    if (!link.import) return [];
    const prefix = link.import.prefix.map((segment) => segment.ident.name).filter((name) => name !== PATH_ROOT);
    return { names: [...prefix.slice(1), ident.name], direct: false };
  });
  if (def && def.kind !== 'constructor' && isOpen)
    ways.unshift({ names: definitionPath(def).split('::'), direct: true });
  const cost = ({ names, direct }: (typeof ways)[number]) =>
    names.length * 4 + Number(names[0] === 'core') * 2 + Number(!direct);
  const best = ways
    .filter(({ names }) => names.length > 1)
    .sort((a, b) => cost(a) - cost(b))
    .at(0);
  if (!best) return;
  const message = `import \`${ident.name}\` ${best.direct ? 'directly' : 'through the re-export'}`;
  report.suggest(pathSpan, best.names.join('::'), message, { style: 'verbose', applicability: 'machine-applicable' });
}

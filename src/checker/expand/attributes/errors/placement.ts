import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf, textOf, withRange } from '../../../../source/span.js';
import type { Attribute, Crate, Node } from '../../../syntax/ast/index.js';
import type { PlaceName, Site } from '../sites.js';
import type { Severity } from '../table.js';

export const PHASED_OUT =
  'this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!';

export function phasedOut(report: DiagnosticBuilder): DiagnosticBuilder {
  return report.child({ level: 'warning', message: PHASED_OUT, primarySpans: [], labels: [] });
}

export function wrongPlace(
  { name, span }: Attribute,
  place: PlaceName,
  severity: Severity,
  help: string,
): DiagnosticBuilder {
  const report = error(`\`#[${name}]\` attribute cannot be used on ${place}`).primary(span);
  if (severity !== 'error') phasedOut(report);
  return report
    .help(`\`#[${name}]\` ${help}`)
    .suggest(span, '', 'remove the attribute', { style: 'hidden', applicability: 'machine-applicable' });
}

const SINGULAR: Partial<Record<PlaceName, string>> = {
  'use statements': 'use',
  'type aliases': 'type alias',
  constants: 'constant',
  statics: 'static',
  'foreign modules': 'foreign module',
  'inherent impl blocks': 'implementation block',
  'trait impl blocks': 'trait implementation block',
};

export function singular(place: PlaceName): string {
  return SINGULAR[place] ?? place.slice(0, -1);
}

export function belongsAtRoot({ name, span, style }: Attribute, { node, place }: Site): DiagnosticBuilder {
  if (style === 'inner') return error(`the \`#![${name}]\` attribute can only be used at the crate root`).primary(span);
  return error(`crate-level attribute should be an inner attribute: add an exclamation mark: \`#![${name}]\``)
    .primary(span)
    .note(`this attribute does not have an \`!\`, which means it is applied to this ${singular(place)}`, node.span);
}

const ITEM_NOUNS: Partial<Record<Node['kind'], string>> = {
  FnItem: 'function',
  ModItem: 'module',
  StructItem: 'struct',
  EnumItem: 'enum',
  UnionItem: 'union',
  TraitItem: 'trait',
  ConstItem: 'constant item',
  StaticItem: 'static item',
  TypeAliasItem: 'type alias',
  ImplItem: 'implementation',
  UseItem: 'import',
  ExternCrateItem: 'extern crate',
  MacroDefItem: 'macro definition',
};

export function notAtRoot({ name, span }: Attribute, { items }: Crate): DiagnosticBuilder {
  const report = error(`\`${name}\` attribute cannot be used at crate level`).primary(span);
  const first = items.find((item) => item.span.expansion?.kind !== 'derive');
  const noun = first && ITEM_NOUNS[first.kind];
  if (noun)
    report.label('ident' in first ? first.ident.span : first.span, `the inner attribute doesn't annotate this ${noun}`);
  if (!textOf(span).startsWith('#!')) return report;
  return report.suggest(
    withRange(span, span.start + 1, span.start + 2),
    '',
    'perhaps you meant to use an outer attribute',
    { style: 'verbose', applicability: 'machine-applicable' },
  );
}

export function repeated(
  spare: Attribute,
  kept: Attribute,
  severity: Severity,
  isPhasedOut: boolean,
): DiagnosticBuilder {
  const report = error(severity === 'error' ? `multiple \`${spare.name}\` attributes` : 'unused attribute')
    .primary(spare.span)
    .suggest(spare.span, '', 'remove this attribute', { applicability: 'machine-applicable' })
    .note('attribute also specified here', kept.span);
  return isPhasedOut ? phasedOut(report) : report;
}

export function noEffect(span: Span, reason: string, fix = 'remove this attribute'): DiagnosticBuilder {
  return error('unused attribute')
    .primary(span)
    .suggest(span, '', fix, { applicability: 'machine-applicable' })
    .note(reason);
}

export function needlessUnsafe(name: string, keyword: Span): DiagnosticBuilder {
  return error(`\`${name}\` is not an unsafe attribute`)
    .primary(keyword, 'this is not an unsafe attribute')
    .note('extraneous unsafe is not allowed in attributes');
}

export function missingUnsafe({ path, span, args }: Attribute): DiagnosticBuilder {
  const last = args.kind === 'empty' ? path.span : args.kind === 'value' ? args.value.span : args.group.span;
  // A value that was passed to a macro stands far from its name.
  const end = last.expansion === path.span.expansion ? endOf(last) : withRange(span, span.end - 1, span.end - 1);
  const edits = [
    { span: startOf(path.span), replacement: 'unsafe(' },
    { span: end, replacement: ')' },
  ];
  return error('unsafe attribute used without unsafe')
    .primary(path.span, 'usage of unsafe attribute')
    .suggestEdits(edits, 'wrap the attribute in `unsafe(...)`', { applicability: 'machine-applicable' });
}

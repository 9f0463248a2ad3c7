import { type DiagnosticBuilder, error, warning } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { counted, listOf, plural } from '../../../session/wording.js';
import {
  type Expr,
  type FormatArgument,
  type FormatTrait,
  type Ident,
  loneIdent,
  tailOf,
} from '../../../syntax/ast/index.js';
import type { FormatInput } from '../format/arguments.js';
import type { Formatting, Use } from '../format/expand.js';
import type { Placeholder } from '../format/parse.js';
import type { Template } from '../format/template.js';

const ZERO_BASED = 'positional arguments are zero-based';

export function errorAt(message: string, spans: readonly Span[]): DiagnosticBuilder {
  const report = error(message);
  for (const span of spans) report.primary(span);
  return report;
}

export function explainDuplicateName(name: Ident, first: Ident): DiagnosticBuilder {
  return error(`duplicate argument named \`${name.name}\``)
    .primary(name.span, 'duplicate argument')
    .label(first.span, 'previously here');
}

export function explainPositionalAfterNamed(
  { span }: FormatArgument,
  earlier: readonly FormatArgument[],
): DiagnosticBuilder {
  const report = error('positional arguments cannot follow named arguments').primary(
    span,
    'positional arguments must be before named arguments',
  );
  for (const argument of earlier) if (argument.name) report.label(argument.span, 'named argument');
  return report;
}

function isUnit(expr: Expr): boolean {
  return (
    (expr.kind === 'TupleExpr' && expr.elements.length === 0) ||
    (expr.kind === 'BlockExpr' && expr.block.statements.length === 0)
  );
}

export function explainNonLiteralTemplate(found: Expr, { template, args }: FormatInput): DiagnosticBuilder {
  const report = error('format argument must be a string literal').primary(found.span);
  if (found.kind === 'LiteralExpr' && found.literal.kind === 'byte-str') return report;
  const tail = template.kind === 'BlockExpr' && template.block.statements.length === 1 ? tailOf(template.block) : null;
  if (tail?.kind === 'PathExpr' && loneIdent(tail.path)) {
    const edits = [startOf(template.span), endOf(template.span)].map((span) => ({ span, replacement: '"' }));
    return report.suggestEdits(edits, 'quote your inlined format argument to use as string literal', VERBOSE);
  }
  const placeholders = [template, ...args.map(({ value }) => value)].map((expr) => (isUnit(expr) ? '{:?}' : '{}'));
  return report.suggest(
    startOf(template.span),
    `"${placeholders.join(' ')}", `,
    'you might be missing a string literal to format with',
  );
}

export function explainNoSuchName({ name, span }: Ident): DiagnosticBuilder {
  return error(`there is no argument named \`${name}\``)
    .primary(span)
    .note(`did you intend to capture a variable \`${name}\` from the surrounding scope?`)
    .note(
      'to avoid ambiguity, `format_args!` cannot capture variables when the format string is expanded from a macro',
    );
}

export function explainUnknownTrait(
  template: Template,
  { type, typeStart }: Placeholder,
  traits: ReadonlyMap<string, FormatTrait>,
): DiagnosticBuilder {
  const span = template.find(typeStart, typeStart + type.length);
  const list = [...traits].map(([letter, trait]) => `\n- \`${letter}\`, which uses the \`${trait}\` trait`).join('');
  const report = error(`unknown format trait \`${type}\``)
    .primary(span ?? template.span)
    .note(`the only appropriate formatting traits are:${list}`);
  if (span)
    for (const [letter, trait] of traits)
      report.suggest(span, letter, `use the \`${trait}\` trait`, { style: 'hidden' });
  return report;
}

function thereAre(count: number): string {
  return `there ${count === 1 ? 'is' : 'are'} ${counted(count, 'argument')}`;
}

export function explainInvalidReferences(cx: Formatting, invalid: readonly Use[]): DiagnosticBuilder {
  const given = cx.written.length === 0 ? 'no arguments were given' : thereAre(cx.written.length);
  const areImplicit = cx.uses.every(({ reference }) => reference.implicit || typeof reference.target === 'string');
  const report = areImplicit ? explainTooFew(cx, given) : explainBadIndices(cx, invalid, given);
  const concernsFlags = cx.uses.some(
    ({ role, reference, placeholder }) =>
      role !== 'value' && (reference.implicit || invalid.some((use) => use.placeholder === placeholder)),
  );
  return concernsFlags
    ? report.note('for information about formatting flags, visit https://doc.rust-lang.org/std/fmt/index.html')
    : report;
}

function explainTooFew({ template, uses, written }: Formatting, given: string): DiagnosticBuilder {
  const implicit = uses.filter(({ reference }) => reference.implicit);
  const stars = implicit.filter(({ role }) => role === 'precision');
  const values = implicit.filter(({ role }) => role === 'value');
  const ranges =
    values.length > 0 ? values.map(({ placeholder }) => placeholder) : stars.map(({ reference }) => reference);
  const spans = template.isInSource ? ranges.map(({ start, end }) => template.at(start, end)) : [template.span];
  const report = errorAt(`${counted(implicit.length, 'positional argument')} in format string, but ${given}`, spans);
  for (const { value } of written) report.label(value.span);
  for (const {
    reference: { start, end, target },
  } of template.isInSource ? stars : []) {
    report.label(
      template.at(start, end),
      `this precision flag adds an extra required argument at position ${target}, which is why ${thereAre(implicit.length)} expected`,
    );
  }
  return stars.length > 0 ? report.note(ZERO_BASED) : report;
}

function explainBadIndices({ template }: Formatting, invalid: readonly Use[], given: string): DiagnosticBuilder {
  const indices = [...new Set(invalid.map(({ reference }) => Number(reference.target)))].sort((a, b) => a - b);
  const spans = template.isInSource
    ? invalid.map(({ reference }) => template.at(reference.start, reference.end))
    : [template.span];
  return errorAt(
    `invalid reference to positional argument${plural(indices.length)} ${listOf(indices.map(String))} (${given})`,
    spans,
  ).note(ZERO_BASED);
}

export function explainNamedByPosition(
  template: Template,
  { reference, placeholder, role }: Use,
  { name, span }: Ident,
): DiagnosticBuilder {
  const report = warning(`named argument \`${name}\` is not used by name`).primary(
    span,
    'this named argument is referred to by position in formatting string',
  );
  if (!template.isInSource) return report;

  const position = template.at(reference.start + (role === 'precision' ? 1 : 0), reference.end);
  return report
    .label(
      role === 'value' ? template.at(placeholder.start, placeholder.end) : position,
      `this formatting argument uses named argument \`${name}\` by position`,
    )
    .suggest(
      position,
      role === 'value' ? name : `${name}$`,
      'use the named argument by name to avoid ambiguity',
      VERBOSE,
    );
}

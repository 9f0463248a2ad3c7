// The `#[diagnostic::..]` attributes, whose faults are all lints.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { RaisedLint, Session } from '../../session/session.js';
import type { Attribute, TraitItem } from '../../syntax/ast/index.js';
import { type Placeholder, TemplateParser } from '../builtins/format/parse.js';
import { Template } from '../builtins/format/template.js';
import { type Meta, metaOf, stringOf } from './meta.js';
import type { Site } from './sites.js';

type Raise = (lint: string, diagnostic: DiagnosticBuilder) => void;

const MALFORMED = 'malformed_diagnostic_attributes';
const MISPLACED = 'misplaced_diagnostic_attributes';
const BAD_FORMAT = 'malformed_diagnostic_format_literals';

export function checkDiagnosticAttribute(
  session: Session,
  { node, place }: Site,
  attribute: Attribute,
  held: RaisedLint[],
): void {
  const { name, span, args } = attribute;
  const raise: Raise = (lint, diagnostic) =>
    lint === MALFORMED ? held.push({ name: lint, node: node.id, diagnostic }) : session.lint(lint, node.id, diagnostic);
  if (name === 'diagnostic::do_not_recommend') {
    if (place !== 'trait impl blocks')
      raise(
        MISPLACED,
        warning('`#[diagnostic::do_not_recommend]` can only be placed on trait implementations').primary(span),
      );
    if (args.kind !== 'empty')
      raise(MALFORMED, warning('`#[diagnostic::do_not_recommend]` does not expect any arguments').primary(span));
  } else if (name === 'diagnostic::on_unimplemented') {
    if (node.kind === 'TraitItem') checkOptions(raise, attribute, node);
    else
      raise(
        MISPLACED,
        warning('`#[diagnostic::on_unimplemented]` can only be applied to trait definitions').primary(span),
      );
  }
}

function invalidOption(span: Span): DiagnosticBuilder {
  return warning('malformed `on_unimplemented` attribute')
    .primary(span, 'invalid option found here')
    .help('only `message`, `note` and `label` are allowed as options');
}

function checkOptions(raise: Raise, attribute: Attribute, trait: TraitItem): void {
  const meta = metaOf(attribute);
  if (!meta || meta.form === 'value') raise(MALFORMED, invalidOption(attribute.span));
  else if (meta.items.length === 0) {
    const report = warning('missing options for `on_unimplemented` attribute').primary(attribute.span);
    raise(MALFORMED, report.help('at least one of the `message`, `note` and `label` options are expected'));
  }
  const all = trait.attrs.flatMap((other) => (other.name === attribute.name ? (metaOf(other)?.items ?? []) : []));
  for (const option of meta?.items ?? []) {
    const { name, span } = option;
    const text = ['message', 'note', 'label'].includes(name) ? stringOf(option) : null;
    if (text === null) {
      raise(MALFORMED, invalidOption(span));
      continue;
    }
    checkFormat(raise, option, text, trait);
    const first = all.find((other) => other.name === name)?.span ?? span;
    if (name === 'note' || first.start === span.start) continue;
    const report = warning(`\`${name}\` is ignored due to previous definition of \`${name}\``);
    raise(
      MALFORMED,
      report
        .primary(span, `\`${name}\` is later redundantly declared here`)
        .label(first, `\`${name}\` is first declared here`),
    );
  }
}

function checkFormat(raise: Raise, { literal, literalSpan }: Meta, text: string, trait: TraitItem): void {
  if (!literal) return;
  const template = new Template({ text, expr: { literal, span: literalSpan } });
  const { fault, pieces } = new TemplateParser(text, 'format');
  if (fault?.kind === 'unmatched')
    raise(
      BAD_FORMAT,
      warning('unmatched `}` found').primary(literalSpan).label(template.at(fault.start, fault.end), 'unmatched `}`'),
    );
  if (fault) return;
  for (const piece of pieces) if (typeof piece !== 'string') checkPlaceholder(raise, template, piece, trait);
}

function checkPlaceholder(
  raise: Raise,
  template: Template,
  { argument, end }: Placeholder,
  { generics, ident }: TraitItem,
): void {
  const { target } = argument;
  if (template.text[argument.end] === ':') {
    raise(
      BAD_FORMAT,
      warning('invalid format specifier')
        .primary(template.at(argument.end, end - 1))
        .help('no format specifier are supported in this position'),
    );
  }
  const span = template.at(argument.start, argument.end);
  if (typeof target === 'number') {
    const report = warning('positional format arguments are not allowed here').primary(span);
    raise(
      BAD_FORMAT,
      report.help('only named format arguments with the name of one of the generic types are allowed in this context'),
    );
  } else if (target !== 'Self' && !generics.params.some((param) => param.ident.name === target)) {
    const report = warning(`there is no parameter \`${target}\` on trait \`${ident.name}\``).primary(span);
    raise(BAD_FORMAT, report.help('expect either a generic argument name or `{Self}` as format argument'));
  }
}

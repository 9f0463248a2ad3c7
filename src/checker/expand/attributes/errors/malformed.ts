import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { type Span, sameRange } from '../../../../source/span.js';
import { startPoint } from '../../../syntax/source-text.js';
import type { Meta } from '../meta.js';

/** What is wrong with the arguments of an attribute. */
export interface Fault {
  readonly span: Span;
  readonly label: string;
  readonly code: string;
}

/** A use of an attribute, or of a macro with the same arguments, and how it should look. */
export interface Usage {
  readonly name: string;
  readonly noun: 'attribute' | 'macro';
  readonly span: Span;
  readonly forms: readonly string[];
  readonly docs: string | null;
}

const MOST_SUGGESTED = 3;
const BYTE_STRING = 'byte string';
const fault =
  (label: string, code = 'E0539') =>
  (span: Span): Fault => ({ span, label, code });

export const expectedList = fault('expected this to be a list');
export const expectedListOrNothing = fault('expected a list or no arguments here');
export const unexpectedList = fault("didn't expect a list here");
export const expectedIdentifier = fault('expected a valid identifier here');
export const expectedSingle = fault('expected a single argument here', 'E0805');
export const expectedSome = fault('expected at least 1 argument here');
export const expectedInteger = fault('expected an integer literal here');
export const unexpectedArguments = fault("didn't expect any arguments here", 'E0565');
export const unexpectedLiteral = fault("didn't expect a literal here", 'E0565');

export function expectedString(span: Span, meta?: Meta): Fault {
  return fault(meta?.literal?.kind === 'byte-str' ? BYTE_STRING : 'expected a string literal here')(span);
}

export function expectedNameValue(span: Span, name: string | null): Fault {
  return fault(`expected this to be of the form \`${name ?? '...'} = "..."\``)(span);
}

export function duplicateKey(span: Span, key: string): Fault {
  return fault(`found \`${key}\` used as a key more than once`, 'E0538')(span);
}

export function expectedOneOf(span: Span, options: readonly string[], quote = '`', suffix = ''): Fault {
  const quoted = options.map((option) => quote + option + quote);
  if (quoted.length === 1) return fault(`the only valid argument here is ${quoted[0]}${suffix}`)(span);
  return fault(`valid arguments are ${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}${suffix}`)(span);
}

export function explainMalformed(usage: Usage, { span, label, code }: Fault): DiagnosticBuilder {
  const report = error(`malformed \`${usage.name}\` ${usage.noun} input`, code).primary(usage.span);
  if (label === BYTE_STRING) {
    return report
      .suggest(startPoint(span), '', 'consider removing the prefix', { style: 'inline-message' })
      .note('expected a normal string literal, not a byte string literal');
  }
  const isObvious = sameRange(span, usage.span) && label.startsWith('expected this to be of the form `...');
  if (label !== '' && !isObvious) report.label(span, label);
  return suggestForms(report, usage);
}

export function suggestForms(report: DiagnosticBuilder, { span, forms, docs }: Usage): DiagnosticBuilder {
  if (docs) report.note(`for more information, visit <${docs}>`);
  if (forms.length === 0 || forms.length > MOST_SUGGESTED) return report;
  const message =
    forms.length === 1 ? 'must be of the form' : 'try changing it to one of the following valid forms of the attribute';
  const alternatives = forms.toSorted().map((replacement) => [{ span, replacement }]);
  return report.suggestAlternatives(alternatives, message, { applicability: 'has-placeholders' });
}

export function explainIllFormed({ span, forms }: Usage): DiagnosticBuilder {
  const quoted = forms.toSorted().map((form) => `\`${form}\``);
  const list = quoted.length < 3 ? quoted.join(' and ') : `${quoted.slice(0, -1).join(', ')}, and ${quoted.at(-1)}`;
  return error(
    forms.length === 1 ? `attribute must be of the form ${list}` : `valid forms for the attribute are ${list}`,
  ).primary(span);
}

/** The older wording, which lint attributes and attribute macros keep. */
export function explainMalformedPlainly({ name, span, forms, docs }: Usage): DiagnosticBuilder {
  const report = error(`malformed \`${name}\` attribute input`).primary(span);
  if (docs) report.note(`for more information, visit <${docs}>`);
  const alternatives = forms.map((replacement) => [{ span, replacement }]);
  const message = forms.length === 1 ? 'must be of the form' : 'the following are the possible correct uses';
  return report.suggestAlternatives(alternatives, message, { applicability: 'has-placeholders' });
}

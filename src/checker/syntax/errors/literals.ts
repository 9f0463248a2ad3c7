import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { literalValue } from '../literals/value.js';
import type { Literal, LiteralKind } from '../tokens/token.js';

const KIND_NAMES: Readonly<Partial<Record<LiteralKind, string>>> = {
  str: 'string',
  'byte-str': 'byte string',
  'c-str': 'C string',
};
const BASES: Readonly<Record<string, string | undefined>> = { '0b': 'binary', '0o': 'octal', '0x': 'hexadecimal' };
const RADIXES: Readonly<Record<string, number | undefined>> = { '0b': 2, '0o': 8, '0x': 16 };

/** The error in a literal that the lexer accepted, if it has one. */
export function explainLiteralFault(literal: Literal, span: Span): DiagnosticBuilder | null {
  if (literal.suffix === null && (literal.kind !== 'int' || literal.text.length < 32)) return null;
  const value = literalValue(literal);
  if (value.kind !== 'error' || value.fault === 'reported') return null;
  const prefix = literal.text.slice(0, 2);
  if (value.fault === 'suffix') return invalidSuffix(literal, literal.suffix ?? '', span);
  if (value.fault === 'non-decimal-float')
    return error(`${BASES[prefix]} float literal is not supported`).primary(span, 'not supported');
  const limit = (prefix in RADIXES ? prefix : '') + (2n ** 128n - 1n).toString(RADIXES[prefix] ?? 10);
  return error('integer literal is too large').primary(span).note(`value exceeds limit of \`${limit}\``);
}

function invalidSuffix({ kind, text }: Literal, suffix: string, span: Span): DiagnosticBuilder {
  const label = `invalid suffix \`${suffix}\``;
  if (kind !== 'int' && kind !== 'float')
    return error(`suffixes on ${KIND_NAMES[kind] ?? kind} literals are invalid`).primary(span, label);
  if (/^f\d+$/.test(suffix))
    return error(`invalid width \`${suffix.slice(1)}\` for float literal`)
      .primary(span)
      .help('valid widths are 32 and 64');
  if (kind === 'float' || suffix.startsWith('f'))
    return error(`${label} for float literal`).primary(span, label).help('valid suffixes are `f32` and `f64`');
  if (/^[iu]\d+$/.test(suffix))
    return error(`invalid width \`${suffix.slice(1)}\` for integer literal`)
      .primary(span)
      .help('valid widths are 8, 16, 32, 64 and 128');
  if (text === '0' && /^(B[01_]+|O[0-7_]+|X[\da-fA-F_]+)([iu](\d+|size))?$/.test(suffix)) {
    return error('invalid base prefix for number literal')
      .primary(span)
      .note('base prefixes (`0xff`, `0b1010`, `0o755`) are lowercase')
      .suggest(span, `0${suffix[0].toLowerCase()}${suffix.slice(1)}`, 'try making the prefix lowercase');
  }
  return error(`${label} for number literal`)
    .primary(span, label)
    .help('the suffix must be one of the numeric types (`u32`, `isize`, `f32`, etc.)');
}

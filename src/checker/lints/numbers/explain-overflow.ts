import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { type Span, startOf, textOf } from '../../../source/span.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { type CastExpr, type LiteralExpr, withoutParens } from '../../syntax/ast/index.js';
import { withEnd } from '../../syntax/spans.js';
import type { FloatType, IntType } from '../../types/index.js';
import { limitsOf } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { fittingType } from './integers.js';

export interface Overflow {
  readonly literal: LiteralExpr;
  readonly type: IntType;
  /** With its sign. */
  readonly value: bigint;
  readonly span: Span;
}

export function explainOverflow(cx: LateContext, overflow: Overflow): DiagnosticBuilder {
  const user = cx.userOf(overflow.literal);
  if (user?.kind === 'CastExpr' && !overflow.type.signed && cx.typeOf(user).kind === 'char')
    return explainChar(user, overflow.value);
  const isPattern = /^0[xb]/.test(textOf(overflow.literal.span));
  if (isPattern && overflow.type.signed) return explainBitPattern(overflow);
  return explainRangeEnd(cx, overflow) ?? (isPattern ? explainBitPattern(overflow) : explainDecimal(overflow));
}

export function explainInfinite({ span }: LiteralExpr, { name }: FloatType): DiagnosticBuilder {
  return warning(`literal out of range for \`${name}\``)
    .primary(span)
    .note(
      `the literal \`${textOf(span)}\` does not fit into the type \`${name}\` and will be converted to \`${name}::INFINITY\``,
    );
}

function explainDecimal({ type, value, span }: Overflow): DiagnosticBuilder {
  const diagnostic = warning(`literal out of range for \`${type.name}\``).primary(span);
  diagnostic.note(
    `the literal \`${textOf(span)}\` does not fit into the type \`${type.name}\` whose range is \`${limitsOf(type).min}..=${limitsOf(type).max}\``,
  );
  const better = type.signed ? fittingType(type, value) : null;
  return better ? diagnostic.help(`consider using the type \`${better}\` instead`) : diagnostic;
}

function explainBitPattern({ literal, type, value }: Overflow): DiagnosticBuilder {
  const { span } = literal;
  const text = textOf(span);
  const magnitude = value < 0n ? -value : value;
  const wrapped = (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value);
  const unfit = `the literal \`${text}\` (decimal \`${magnitude}\`) does not fit into the type \`${type.name}\``;
  const diagnostic = warning(`literal out of range for \`${type.name}\``).primary(span);
  if (value < 0n) diagnostic.note(unfit).note(`and the value \`-${text}\` will become \`${wrapped}${type.name}\``);
  else diagnostic.note(`${unfit} and will become \`${wrapped}${type.name}\``);

  const digits = text.replace(/[iu].*/, '');
  const better = fittingType(type, value);
  if (better && digits !== text)
    diagnostic.suggest(span, digits + better, `consider using the type \`${better}\` instead`, CERTAIN_INLINE);
  else if (better) diagnostic.help(`consider using the type \`${better}\` instead`);
  if (type.signed && type.name !== 'isize' && value > 0n && value >> BigInt(type.bits - 1) === 1n) {
    const unsigned = `u${type.name.slice(1)}`;
    const message = `to use as a negative number (decimal \`${wrapped}\`), consider using the type \`${unsigned}\` for the literal and cast it to \`${type.name}\``;
    diagnostic.suggest(span, `${digits}${unsigned} as ${type.name}`, message);
  }
  return diagnostic;
}

function explainChar({ span }: CastExpr, value: bigint): DiagnosticBuilder {
  if (value > 0x10ffffn)
    return warning('value exceeds maximum `char` value').primary(span).note('maximum valid `char` value is `0x10FFFF`');
  if (value >= 0xd800n && value <= 0xdfffn) {
    return warning('surrogate values are not valid for `char`')
      .primary(span)
      .note('`0xD800..=0xDFFF` are reserved for Unicode surrogates and are not valid `char` values');
  }
  const escaped = `'\\u{${value.toString(16).toUpperCase()}}'`;
  return warning('only `u8` can be cast into `char`')
    .primary(span)
    .suggest(span, escaped, 'use a `char` literal instead', CERTAIN_INLINE);
}

/** `0..256` for `u8`, which an inclusive range can say. */
function explainRangeEnd(cx: LateContext, { literal, type, value }: Overflow): DiagnosticBuilder | null {
  const user = cx.userOf(literal);
  const end = user?.kind === 'CastExpr' ? user : literal;
  const range = cx.userOf(end);
  if (range?.kind !== 'RangeExpr' || range.inclusive || !range.start || !range.end || withoutParens(range.end) !== end)
    return null;
  if (value - 1n !== limitsOf(type).max) return null;
  const last = `${value - 1n}${literal.literal.suffix ?? ''}`;
  const diagnostic = warning(`range endpoint is out of range for \`${type.name}\``).primary(range.span);
  const message = 'use an inclusive range instead';
  if (range.end.kind !== 'ParenExpr') {
    return diagnostic.suggest(
      withEnd(range.span, literal.span.end),
      `${textOf(range.start.span)}..=${last}`,
      message,
      CERTAIN_INLINE,
    );
  }
  const edits = [
    { span: startOf(range.end.span), replacement: '=' },
    { span: literal.span, replacement: last },
  ];
  return diagnostic.suggestEdits(edits, message, CERTAIN_INLINE);
}

// What `char`, `str` and the bytes of ASCII text need Unicode's tables for, or can do faster here.
import type { Call, Natives } from './native.js';
import { ordering, panic } from './native.js';

const asText = (value: string | bigint): string =>
  typeof value === 'string' ? value : String.fromCodePoint(Number(value));
const testing = (pattern: RegExp) => (_: Call, value: string | bigint) => pattern.test(asText(value));
const lowerAscii = (value: string | bigint): string =>
  asText(value).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** For `u8`, `char` and `str` alike. */
export const ASCII: Natives = {
  is_ascii: testing(/^\p{ASCII}*$/u),
  is_ascii_alphabetic: testing(/[a-zA-Z]/),
  is_ascii_alphanumeric: testing(/[a-zA-Z0-9]/),
  is_ascii_uppercase: testing(/[A-Z]/),
  is_ascii_lowercase: testing(/[a-z]/),
  is_ascii_digit: testing(/[0-9]/),
  is_ascii_hexdigit: testing(/[0-9a-fA-F]/),
  is_ascii_punctuation: testing(/[!-/:-@[-`{-~]/),
  is_ascii_graphic: testing(/[!-~]/),
  is_ascii_whitespace: testing(/[ \t\n\f\r]/),
  is_ascii_control: testing(/(?=\p{ASCII})\p{Cc}/u),
  to_ascii_lowercase: (_, value: string | bigint) => lowerAscii(value),
  to_ascii_uppercase: (_, value: string | bigint) => asText(value).replace(/[a-z]/g, (letter) => letter.toUpperCase()),
  eq_ignore_ascii_case: (_, a: string | bigint, b: string | bigint) => lowerAscii(a) === lowerAscii(b),
};

function digitOf(call: Call, character: string, radix: bigint): bigint | null {
  if (radix < 2n || radix > 36n) panic(call, 'to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive');
  const digit = /[0-9a-zA-Z]/.test(character) ? Number.parseInt(character, Number(radix)) : Number.NaN;
  return Number.isNaN(digit) ? null : BigInt(digit);
}

export const CHARS: Natives = {
  ...ASCII,
  default: () => '\0',
  cmp: (_, a: string, b: string) => ordering(codeOf(a), codeOf(b)),
  partial_cmp: (_, a: string, b: string) => ordering(codeOf(a), codeOf(b)),
  from_u32: (_, code: bigint) => (code > 0x10ffffn || (code >= 0xd800n && code <= 0xdfffn) ? null : code),
  from_u32_unchecked: (_, code: bigint) => code,
  from_digit: (_, digit: bigint, radix: bigint) => (digit < radix ? digit.toString(Number(radix)) : null),
  to_digit: digitOf,
  is_digit: (call, character: string, radix: bigint) => digitOf(call, character, radix) !== null,
  len_utf16: (_, character: string) => character.length,
  is_alphabetic: testing(/\p{Alphabetic}/u),
  is_alphanumeric: testing(/[\p{Alphabetic}\p{N}]/u),
  is_numeric: testing(/\p{N}/u),
  is_lowercase: testing(/\p{Lowercase}/u),
  is_uppercase: testing(/\p{Uppercase}/u),
  is_control: testing(/\p{Cc}/u),
};

export const STRINGS: Natives = {
  ...ASCII,
  to_lowercase: (_, text: string) => text.toLowerCase(),
  to_uppercase: (_, text: string) => text.toUpperCase(),
};

const ESCAPES: Readonly<Record<string, string>> = { '\0': '\\0', '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

/** Text between quotes, as `Debug` shows it. */
export function debugText(text: string, quote: string): string {
  const escaped = text.replace(/[\\'"\p{C}\p{Z}\p{Grapheme_Extend}]/gu, (character) => {
    if (/[ '"]/.test(character)) return character === quote ? `\\${quote}` : character;
    return ESCAPES[character] ?? `\\u{${codeOf(character).toString(16)}}`;
  });
  return quote + escaped + quote;
}

import type { Literal } from '../tokens/token.js';
import { unescapeText } from './unescape.js';

// biome-ignore format: a table
const INTEGER_SUFFIXES = ['i8', 'i16', 'i32', 'i64', 'i128', 'isize', 'u8', 'u16', 'u32', 'u64', 'u128', 'usize'] as const;
const FLOAT_SUFFIXES = ['f16', 'f32', 'f64', 'f128'] as const;

export type IntegerSuffix = (typeof INTEGER_SUFFIXES)[number];
export type FloatSuffix = (typeof FLOAT_SUFFIXES)[number];

export type LiteralValue =
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'int'; readonly value: bigint; readonly suffix: IntegerSuffix | null }
  /** `digits` is the text without underscores or suffix. */
  | { readonly kind: 'float'; readonly value: number; readonly digits: string; readonly suffix: FloatSuffix | null }
  | { readonly kind: 'char' | 'byte'; readonly value: number }
  | { readonly kind: 'str'; readonly value: string }
  /** A C string's bytes include the final NUL. */
  | { readonly kind: 'byte-str' | 'c-str'; readonly value: Uint8Array }
  | { readonly kind: 'error'; readonly fault: LiteralFault };

/** The lexer has `reported` bad digits and escapes; `explainLiteralFault` words the others. */
export type LiteralFault = 'reported' | 'suffix' | 'non-decimal-float' | 'too-large';

export function literalValue(literal: Literal): LiteralValue {
  const { kind, text, suffix, hashes } = literal;
  if (kind === 'error') return { kind, fault: 'reported' };
  if (kind === 'int' || kind === 'float') return numberValue(literal);
  if (suffix !== null) return { kind: 'error', fault: 'suffix' };
  if (kind === 'bool') return { kind, value: text === 'true' };
  if (kind === 'str' && (hashes !== null || !text.includes('\\'))) return { kind, value: text };
  const units = unescapeText(text, kind, hashes !== null);
  if (kind === 'str') return { kind, value: units.map((unit) => String.fromCodePoint(unit)).join('') };
  if (kind === 'char' || kind === 'byte') return { kind, value: units[0] };
  return { kind, value: Uint8Array.from(kind === 'c-str' ? [...units, 0] : units) };
}

/** The decoded text, if the literal is a well-formed string. */
export function stringValue(literal: Literal): string | null {
  const value = literal.kind === 'str' ? literalValue(literal) : null;
  return value?.kind === 'str' ? value.value : null;
}

function numberValue({ kind, text, suffix }: Literal): LiteralValue {
  const digits = text.replaceAll('_', '');
  const floatSuffix = FLOAT_SUFFIXES.find((name) => name === suffix) ?? null;
  if (floatSuffix || (kind === 'float' && suffix === null)) {
    if (/^0[box]/.test(digits)) return { kind: 'error', fault: 'non-decimal-float' };
    return { kind: 'float', value: Number(digits), digits, suffix: floatSuffix };
  }
  const integerSuffix = INTEGER_SUFFIXES.find((name) => name === suffix) ?? null;
  if (kind === 'float' || integerSuffix !== suffix) return { kind: 'error', fault: 'suffix' };
  const value = BigInt(digits);
  return value >> 128n > 0n ? { kind: 'error', fault: 'too-large' } : { kind: 'int', value, suffix: integerSuffix };
}

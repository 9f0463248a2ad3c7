// The nodes that built-in macros expand to.

import type { Span } from '../../../source/span.js';
import type { AttributedNodeOf, Ident, NodeOf } from './common.js';
import type { Expr } from './expressions.js';
import type { Type } from './types.js';

export interface FormatArgsExpr extends AttributedNodeOf<'FormatArgsExpr'> {
  readonly pieces: readonly (string | FormatPlaceholder)[];
  /** The written arguments, then those that the template captures. */
  readonly args: readonly FormatArgument[];
  readonly templateSpan: Span;
}

export interface FormatArgument extends NodeOf<'FormatArgument'> {
  readonly name: Ident | null;
  readonly captured: boolean;
  readonly value: Expr;
}

// biome-ignore format: a table
export type FormatTrait =
  | 'Display' | 'Debug' | 'LowerExp' | 'UpperExp' | 'Octal' | 'Pointer' | 'Binary' | 'LowerHex' | 'UpperHex';

/** A width or a precision: a number, or the index of the argument that gives it. */
export type FormatCount =
  | { readonly kind: 'literal'; readonly value: number }
  | { readonly kind: 'argument'; readonly index: number; readonly span: Span | null };

export interface FormatPlaceholder {
  /** An index into `args`. */
  readonly argument: number;
  /** The `{...}`, if the template is a literal in the source. */
  readonly span: Span | null;
  readonly trait: FormatTrait;
  readonly fill: string | null;
  readonly align: '<' | '^' | '>' | null;
  readonly sign: '+' | '-' | null;
  readonly alternate: boolean;
  readonly zeroPad: boolean;
  readonly debugHex: 'x' | 'X' | null;
  readonly width: FormatCount | null;
  readonly precision: FormatCount | null;
}

export interface InlineAsmExpr extends AttributedNodeOf<'InlineAsmExpr'> {
  readonly macro: 'asm' | 'global_asm' | 'naked_asm';
  readonly templateSpans: readonly Span[];
  readonly operands: readonly AsmOperand[];
  readonly options: readonly string[];
  readonly clobberAbis: readonly Ident[];
}

export interface AsmOperand extends NodeOf<'AsmOperand'> {
  readonly mode: 'in' | 'out' | 'lateout' | 'inout' | 'inlateout' | 'const' | 'sym' | 'label';
  readonly name: Ident | null;
  /** A register class, or with `explicit` one register. */
  readonly register: { readonly name: string; readonly explicit: boolean } | null;
  /** Also the operand of `const`, `sym` and `label`, and that of `inout` with no `=>`. */
  readonly input: Expr | null;
  /** `null` for `_`. */
  readonly output: Expr | null;
  /** `inout(reg) input => output` */
  readonly split: boolean;
}

export interface OffsetOfExpr extends AttributedNodeOf<'OffsetOfExpr'> {
  readonly container: Type;
  readonly fields: readonly Ident[];
}

export interface IncludedBytesExpr extends AttributedNodeOf<'IncludedBytesExpr'> {
  readonly bytes: Uint8Array;
}

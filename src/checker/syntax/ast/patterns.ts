import type { Span } from '../../../source/span.js';
import type { AttributedNodeOf, Ident, MacroCall, NodeOf } from './common.js';
import type { Expr } from './expressions.js';
import type { Path, QualifiedSelf } from './paths.js';

export type Pattern =
  | IdentPattern
  | WildcardPattern
  | RestPattern
  | LiteralPattern
  | RangePattern
  | PathPattern
  | TupleStructPattern
  | StructPattern
  | TuplePattern
  | SlicePattern
  | ReferencePattern
  | BoxPattern
  | DerefPattern
  | OrPattern
  | ParenPattern
  | GuardPattern
  | NeverPattern
  | MissingPattern
  | ErrorPattern
  | MacroCall;

/** A binding, or a lone name that resolves to a constant, a unit struct or a unit variant. */
export interface IdentPattern extends NodeOf<'IdentPattern'> {
  readonly ident: Ident;
  /** `mut name` */
  readonly mutable: boolean;
  /** `ref name` and `ref mut name` */
  readonly byRef: 'shared' | 'mutable' | null;
  readonly subpattern: Pattern | null;
}

/** A literal, perhaps negated. A macro can put any expression here, which is an error. */
export interface LiteralPattern extends NodeOf<'LiteralPattern'> {
  readonly value: Expr;
}

export interface RangePattern extends NodeOf<'RangePattern'> {
  readonly start: Expr | null;
  readonly end: Expr | null;
  readonly operator: '..' | '..=' | '...';
  readonly operatorSpan: Span;
}

export interface PathPattern extends NodeOf<'PathPattern'> {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
}

export interface TupleStructPattern extends NodeOf<'TupleStructPattern'> {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
  readonly elements: readonly Pattern[];
}

export interface StructPattern extends NodeOf<'StructPattern'> {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
  readonly fields: readonly PatternField[];
  /** The `..`. */
  readonly rest: Span | null;
  /** Fields were lost to a syntax error, so none should be reported missing. */
  readonly recovered: boolean;
}

export interface PatternField extends AttributedNodeOf<'PatternField'> {
  readonly ident: Ident;
  readonly pattern: Pattern;
  readonly shorthand: boolean;
}

export interface TuplePattern extends NodeOf<'TuplePattern'> {
  readonly elements: readonly Pattern[];
}

export interface SlicePattern extends NodeOf<'SlicePattern'> {
  readonly elements: readonly Pattern[];
}

export interface ReferencePattern extends NodeOf<'ReferencePattern'> {
  readonly mutable: boolean;
  readonly pattern: Pattern;
}

export interface BoxPattern extends NodeOf<'BoxPattern'> {
  readonly pattern: Pattern;
}

/** `deref!(pattern)` */
export interface DerefPattern extends NodeOf<'DerefPattern'> {
  readonly pattern: Pattern;
}

export interface OrPattern extends NodeOf<'OrPattern'> {
  readonly alternatives: readonly Pattern[];
}

export interface ParenPattern extends NodeOf<'ParenPattern'> {
  readonly pattern: Pattern;
}

/** `(pattern if condition)` */
export interface GuardPattern extends NodeOf<'GuardPattern'> {
  readonly pattern: Pattern;
  readonly condition: Expr;
}

export type WildcardPattern = NodeOf<'WildcardPattern'>;
/** `..` */
export type RestPattern = NodeOf<'RestPattern'>;
/** `!` */
export type NeverPattern = NodeOf<'NeverPattern'>;
/** Of a parameter that is only a type, as in `fn(u8)`. */
export type MissingPattern = NodeOf<'MissingPattern'>;
export type ErrorPattern = NodeOf<'ErrorPattern'>;

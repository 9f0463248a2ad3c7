import type { Span } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import type { Group } from '../tokens/token.js';
import type { Expr } from './expressions.js';
import type { Path } from './paths.js';

/** No two kinds of node share a `kind`. */
export interface NodeOf<Kind extends string> {
  readonly kind: Kind;
  readonly id: NodeId;
  readonly span: Span;
}

/** A node that may carry attributes. Inner attributes follow the outer ones in the list. */
export interface AttributedNodeOf<Kind extends string> extends NodeOf<Kind> {
  readonly attrs: readonly Attribute[];
}

/** A name without `r#`. That of a lifetime or a label starts with `'`. The span holds its hygiene. */
export interface Ident {
  readonly name: string;
  readonly span: Span;
}

/** The one empty list. */
export const NONE: readonly never[] = [];

export interface Lifetime extends NodeOf<'Lifetime'> {
  readonly ident: Ident;
}

/** A qualifier that was written, and where. */
export interface Keyword<Word extends string> {
  readonly word: Word;
  readonly span: Span;
}

export type Safety = Keyword<'unsafe' | 'safe'>;

/** `extern` or `extern "C"`. */
export interface Abi {
  readonly span: Span;
  readonly name: string | null;
  readonly nameSpan: Span | null;
}

/** When none is written, `scope` is `inherited` and the span is empty. `pub(crate)` is `restricted` to the path `crate`. */
export interface Visibility extends NodeOf<'Visibility'> {
  readonly scope: 'inherited' | 'public' | 'restricted';
  readonly path: Path | null;
  /** Written without `in`. */
  readonly shorthand: boolean;
}

/** An expression in a constant position: an array's length, a const argument, a discriminant. */
export interface AnonConst extends NodeOf<'AnonConst'> {
  readonly value: Expr;
}

/** The same node stands as an expression, a pattern or a type. Expansion removes them all. */
export interface MacroCall extends AttributedNodeOf<'MacroCall'> {
  readonly path: Path;
  readonly args: Group;
}

export type AttributeArgs =
  | { readonly kind: 'empty' }
  | { readonly kind: 'delimited'; readonly group: Group }
  | { readonly kind: 'value'; readonly equals: Span; readonly value: Expr };

/** What stands between the brackets of an attribute. */
export interface AttributeContent {
  readonly path: Path;
  readonly args: AttributeArgs;
  /** The keyword of `#[unsafe(...)]`. */
  readonly unsafe: Span | null;
}

/** A doc comment reads as `#[doc = "..."]`. */
export interface Attribute extends NodeOf<'Attribute'>, AttributeContent {
  readonly style: 'outer' | 'inner';
  /** The path as text: `derive`, `rustfmt::skip`. */
  readonly name: string;
  readonly comment: 'line' | 'block' | null;
}

import type { Span } from '../../../source/span.js';

// biome-ignore format: a table
export type Punctuation =
  | '=' | '<' | '<=' | '==' | '!=' | '>=' | '>' | '&&' | '||' | '!' | '~'
  | '+' | '-' | '*' | '/' | '%' | '^' | '&' | '|' | '<<' | '>>'
  | '+=' | '-=' | '*=' | '/=' | '%=' | '^=' | '&=' | '|=' | '<<=' | '>>='
  | '@' | '.' | '..' | '...' | '..=' | ',' | ';' | ':' | '::' | '->' | '<-' | '=>' | '#' | '$' | '?' | "'";

/** These kinds stand only at the edges of a group, never among its trees. */
export type DelimiterKind = '(' | ')' | '[' | ']' | '{' | '}' | 'open-invisible' | 'close-invisible';

/** Keywords, `_`, `true`, `false` and `$crate` are of kind `ident`. */
export type TokenKind =
  Punctuation | DelimiterKind | 'ident' | 'lifetime' | 'literal' | 'outer-doc' | 'inner-doc' | 'eof';

export type LiteralKind = 'bool' | 'int' | 'float' | 'char' | 'byte' | 'str' | 'byte-str' | 'c-str' | 'error';

/** A literal as written. `literalValue` gives its meaning. */
export interface Literal {
  readonly kind: LiteralKind;
  /** Without prefix, quotes or suffix; escapes are not decoded. */
  readonly text: string;
  readonly suffix: string | null;
  /** The number of `#` around a raw string; `null` if it is not raw. */
  readonly hashes: number | null;
}

/** What follows a token: white space, punctuation that touches it, or anything else that touches it. */
export type Spacing = 'alone' | 'joint' | 'touching';

export interface Token {
  readonly kind: TokenKind;
  /**
   * An identifier's name without `r#`; a lifetime's name with its `'`; a doc comment's content; a literal's or
   * punctuation's source text; the fragment kind of an invisible delimiter.
   */
  readonly text: string;
  /** Where the token stands. For an `ident` or `lifetime` fragment, that is the `$name` in the macro. */
  readonly span: Span;
  /** The span that holds a name's hygiene. It differs from `span` only for an `ident` or `lifetime` fragment. */
  readonly nameSpan: Span;
  /** An `r#name`, or a doc comment in block form. */
  readonly raw: boolean;
  readonly literal: Literal | null;
  readonly spacing: Spacing;
}

// biome-ignore format: a table
export type FragmentKind =
  | 'block' | 'expr' | 'expr_2021' | 'ident' | 'item' | 'lifetime' | 'literal' | 'meta'
  | 'pat' | 'pat_param' | 'path' | 'stmt' | 'tt' | 'ty' | 'vis';

export type Delimiter = '(' | '[' | '{' | 'invisible';

export interface Group {
  readonly kind: 'group';
  readonly delimiter: Delimiter;
  /** What an invisible group was matched as. */
  readonly fragment: FragmentKind | null;
  readonly open: Token;
  readonly close: Token;
  readonly span: Span;
  readonly trees: TokenStream;
}

export type TokenTree = Token | Group;
export type TokenStream = readonly TokenTree[];

/** Every token is made here, so that all have one shape. */
export function makeToken(
  kind: TokenKind,
  text: string,
  span: Span,
  spacing: Spacing = 'alone',
  raw = false,
  literal: Literal | null = null,
  nameSpan: Span = span,
): Token {
  return { kind, text, span, nameSpan, raw, literal, spacing };
}

export function identToken(name: string, span: Span, raw = false): Token {
  return makeToken('ident', name, span, 'alone', raw);
}

export function punctuationToken(kind: Punctuation, span: Span, spacing: Spacing = 'alone'): Token {
  return makeToken(kind, kind, span, spacing);
}

export function literalToken(literal: Literal, span: Span): Token {
  return makeToken('literal', literalSource(literal), span, 'alone', false, literal);
}

/** The same token somewhere else. Pass `nameSpan` to substitute an `ident` or `lifetime` fragment. */
export function respan(token: Token, span: Span, nameSpan: Span = span): Token {
  return makeToken(token.kind, token.text, span, token.spacing, token.raw, token.literal, nameSpan);
}

const PREFIXES: Partial<Record<LiteralKind, string>> = { byte: 'b', 'byte-str': 'b', 'c-str': 'c' };

export function literalSource({ kind, text, suffix, hashes }: Literal): string {
  const prefix = PREFIXES[kind] ?? '';
  if (hashes !== null) return `${prefix}r${'#'.repeat(hashes)}"${text}"${'#'.repeat(hashes)}${suffix ?? ''}`;
  const quote = kind === 'char' || kind === 'byte' ? "'" : kind.endsWith('str') ? '"' : '';
  return prefix + quote + text + quote + (suffix ?? '');
}

/** Whether the token is this word, not written as `r#word`. */
export function isKeyword(tree: TokenTree, word: string): boolean {
  return tree.kind === 'ident' && tree.text === word && !tree.raw;
}

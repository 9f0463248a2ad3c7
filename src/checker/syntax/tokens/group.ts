import { makeSpan, type Span } from '../../../source/span.js';
import { type Delimiter, type FragmentKind, type Group, makeToken, type Token, type TokenStream } from './token.js';

export const CLOSERS = { '(': ')', '[': ']', '{': '}' } as const;

/** A group between two delimiter tokens. */
export function groupBetween(
  open: Token,
  close: Token,
  trees: TokenStream,
  fragment: FragmentKind | null = null,
): Group {
  const delimiter: Delimiter = open.kind === '(' || open.kind === '[' || open.kind === '{' ? open.kind : 'invisible';
  const { file, start, end, expansion } = open.span;
  const span = makeSpan(file, start, close.span.file === file ? Math.max(close.span.end, end) : end, expansion);
  return { kind: 'group', delimiter, fragment, open, close, span, trees };
}

export function makeGroup(delimiter: '(' | '[' | '{', trees: TokenStream, open: Span, close: Span = open): Group {
  const closer = CLOSERS[delimiter];
  const spacing = delimiter === '{' ? 'alone' : 'touching';
  return groupBetween(makeToken(delimiter, delimiter, open, spacing), makeToken(closer, closer, close), trees);
}

/** A matched fragment. `span` is the `$name` that it replaces. */
export function invisibleGroup(fragment: FragmentKind, trees: TokenStream, span: Span): Group {
  const open = makeToken('open-invisible', fragment, span);
  return groupBetween(open, makeToken('close-invisible', fragment, span), trees, fragment);
}

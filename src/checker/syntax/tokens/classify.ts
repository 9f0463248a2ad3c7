// What a token can be the start of.

import type { Edition } from '../../session/options.js';
import { editionOf } from '../spans.js';
import { isPathSegmentKeyword, isReservedWord } from './keywords.js';
import { type FragmentKind, isKeyword, type Token, type TokenKind, type TokenTree } from './token.js';

const kinds = (...list: TokenKind[]): ReadonlySet<string> => new Set(list);
const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const EXPRESSION_TOKENS = kinds(
  'literal',
  'lifetime',
  '(',
  '[',
  '{',
  '!',
  '-',
  '*',
  '|',
  '||',
  '&',
  '&&',
  '..',
  '...',
  '..=',
  '<',
  '<<',
  '::',
  '#',
);
const EXPRESSION_WORDS = words(
  'async do box break continue false for gen if let loop match move return true try unsafe while yield const static',
);
const EXPRESSION_FRAGMENTS = words('block expr literal path');
const TYPE_TOKENS = kinds('lifetime', '(', '[', '!', '*', '&', '&&', '?', '<', '<<', '::');
const TYPE_WORDS = words('_ for impl fn unsafe extern typeof dyn');
const TYPE_FRAGMENTS = words('ty path');
const PATTERN_TOKENS = kinds('ident', 'literal', '(', '[', '&', '&&', '-', '..', '...', '..=', '::', '<', '<<');
const PATTERN_FRAGMENTS = words('expr literal meta pat pat_param path ty');
const ITEM_WORDS = words('fn enum struct trait extern impl const static union macro mod type use pub macro_rules');

export function isReserved(token: Token, edition: Edition): boolean {
  return token.kind === 'ident' && !token.raw && isReservedWord(token.text, editionOf(token.nameSpan, edition));
}

/** An identifier that is not reserved. */
export function isName(token: Token, edition: Edition): boolean {
  return token.kind === 'ident' && !isReserved(token, edition);
}

export function isFragment(token: Token, fragment: FragmentKind): boolean {
  return token.kind === 'open-invisible' && token.text === fragment;
}

export function isCloser({ kind }: Token): boolean {
  return kind === ')' || kind === ']' || kind === '}' || kind === 'close-invisible';
}

export function isDocComment({ kind }: Token): boolean {
  return kind === 'outer-doc' || kind === 'inner-doc';
}

export function isRangeOperator({ kind }: Token): boolean {
  return kind === '..' || kind === '..=' || kind === '...';
}

export function isBool(token: Token): boolean {
  return isKeyword(token, 'true') || isKeyword(token, 'false');
}

export function isPathSegment(token: Token, edition: Edition): boolean {
  return token.kind === 'ident' && (!isReserved(token, edition) || isPathSegmentKeyword(token.text));
}

export function beginsQualifiedPath({ kind }: Token): boolean {
  return kind === '<' || kind === '<<';
}

export function beginsPath(token: Token, edition: Edition): boolean {
  if (token.kind === 'ident') return isPathSegment(token, edition);
  return token.kind === '::' || beginsQualifiedPath(token) || isFragment(token, 'path');
}

export function beginsExpression(token: Token, edition: Edition): boolean {
  if (token.kind === 'ident') return isPathSegment(token, edition) || EXPRESSION_WORDS.has(token.text);
  return token.kind === 'open-invisible' ? EXPRESSION_FRAGMENTS.has(token.text) : EXPRESSION_TOKENS.has(token.kind);
}

export function beginsType(token: Token, edition: Edition): boolean {
  if (token.kind === 'ident') return isPathSegment(token, edition) || TYPE_WORDS.has(token.text);
  return token.kind === 'open-invisible' ? TYPE_FRAGMENTS.has(token.text) : TYPE_TOKENS.has(token.kind);
}

export function beginsPattern(token: Token): boolean {
  return token.kind === 'open-invisible' ? PATTERN_FRAGMENTS.has(token.text) : PATTERN_TOKENS.has(token.kind);
}

export function beginsItem(token: Token): boolean {
  return token.kind === 'ident' && !token.raw && ITEM_WORDS.has(token.text);
}

export function beginsConstArgument(token: Token): boolean {
  if (token.kind === 'open-invisible') return token.text !== 'path' && EXPRESSION_FRAGMENTS.has(token.text);
  return token.kind === '{' || token.kind === 'literal' || token.kind === '-' || isBool(token);
}

/** A literal, or the minus before one. */
export function beginsLiteral(tree: TokenTree): boolean {
  if (tree.kind !== 'group') return tree.kind === 'literal' || tree.kind === '-' || isBool(tree);
  if (tree.fragment !== 'expr') return tree.fragment === 'literal';
  const operand = tree.trees.slice(tree.trees[0]?.kind === '-' ? 1 : 0);
  return operand.length === 1 && beginsLiteral(operand[0]);
}

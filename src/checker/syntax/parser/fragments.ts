// What a macro's matcher asks of the parser.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Edition } from '../../session/options.js';
import type { Session } from '../../session/session.js';
import { beginsExpression, beginsLiteral, beginsPattern, beginsType } from '../tokens/classify.js';
import { type FragmentKind, isKeyword, type Token, type TokenStream, type TokenTree } from '../tokens/token.js';
import { parseAttributeContent } from './attributes.js';
import { parseBlock } from './expressions/blocks.js';
import { parseLiteralExpr } from './expressions/literals.js';
import { parseExpr } from './expressions/operators.js';
import { fail, ParseFailure } from './failure.js';
import { parseItem } from './items/item.js';
import { parseVisibility } from './items/visibility.js';
import { Parser } from './parser.js';
import { parsePath } from './paths.js';
import { parsePattern, parseSinglePattern } from './patterns.js';
import { parseBareStatement } from './statements.js';
import { parseType } from './types.js';

const PATH_LIKE = new Set<FragmentKind | null>(['stmt', 'pat', 'pat_param', 'expr', 'ty', 'literal', 'meta', 'path']);
const BLOCK_LIKE = new Set<FragmentKind | null>(['block', 'stmt', 'expr', 'literal']);

/** Whether the matcher should commit to parsing a fragment at this tree. */
export function mayBeginFragment(fragment: FragmentKind, tree: TokenTree, edition: Edition): boolean {
  const token = tree.kind === 'group' ? tree.open : tree;
  const inner = tree.kind === 'group' ? tree.fragment : null;
  switch (fragment) {
    case 'expr_2021':
      return beginsExpression(token, edition) && !isKeyword(token, 'let') && !isKeyword(token, 'const');
    case 'expr':
      return (beginsExpression(token, edition) || isKeyword(token, '_')) && !isKeyword(token, 'let');
    case 'ty':
      return beginsType(token, edition);
    case 'ident':
      return token.kind === 'ident' && !isKeyword(token, '_');
    case 'lifetime':
      return token.kind === 'lifetime';
    case 'literal':
      return beginsLiteral(tree);
    case 'vis':
      return token.kind === ',' || token.kind === 'ident' || inner !== null || beginsType(token, edition);
    case 'block':
      return token.kind === '{' || BLOCK_LIKE.has(inner);
    case 'path':
    case 'meta':
      return token.kind === '::' || token.kind === 'ident' || PATH_LIKE.has(inner);
    case 'pat':
    case 'pat_param':
      return beginsPattern(token) || (fragment === 'pat' && token.kind === '|');
    default:
      return true;
  }
}

const PARSERS: Readonly<Record<FragmentKind, (p: Parser) => unknown>> = {
  block: parseBlock,
  expr: parseExpr,
  expr_2021: parseExpr,
  ident: (p) => p.bump(),
  item: (p) => parseItem(p) ?? fail(error('expected an item keyword').primary(p.token.span)),
  lifetime: (p) => p.bump(),
  literal: parseLiteralExpr,
  meta: parseAttributeContent,
  pat: parsePattern,
  pat_param: (p) => parseSinglePattern(p),
  path: (p) => parsePath(p, 'type'),
  stmt: (p) => parseBareStatement(p) ?? fail(error('expected a statement').primary(p.token.span)),
  tt: (p) => p.takeTree(),
  ty: parseType,
  vis: (p) => parseVisibility(p, true),
};

/** `rest` is what is left of `trees[end]`, if the fragment took the start of it: the `>` of a `>>`. */
export type ParsedFragment =
  { readonly end: number; readonly rest: Token | null } | { readonly error: DiagnosticBuilder };

/** Finds where the fragment that starts at `trees[start]` ends. `end` is the closer of the group, if they are in one. */
export function parseFragment(
  session: Session,
  fragment: FragmentKind,
  trees: TokenStream,
  start: number,
  end: Span | Token,
): ParsedFragment {
  const p = new Parser(session, trees, { start, end, endName: 'macro arguments', recovers: false });
  const result = p.attempt(PARSERS[fragment]);
  if (result instanceof ParseFailure) return { error: result.diagnostic };
  // Recovery may have left the parser inside a group, which then counts as passed.
  while (p.enclosingGroup) p.takeTree();
  const tree = p.peekTree(0);
  return { end: p.index, rest: tree && tree.kind !== 'group' && tree.kind !== p.token.kind ? p.token : null };
}

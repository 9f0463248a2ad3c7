// Ways to get past code that could not be read.

import type { Span } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import { ParseFailure } from '../parser/failure.js';
import type { Parser } from '../parser/parser.js';
import { isCloser } from '../tokens/classify.js';
import type { Token, TokenKind } from '../tokens/token.js';

/** Stops before the `}` of the enclosing block, or at a `,` of that block if `atComma`. */
export function skipRestOfBlock(p: Parser, atComma = false): void {
  while (!p.atEnd && !p.at('}') && !(atComma && p.at(','))) {
    if (p.at('{') || p.at('[')) p.takeTree();
    else p.bump();
  }
}

/** Skips whole trees, and stops before one of `kinds` or at the end of the group. */
export function skipUntil(p: Parser, ...kinds: TokenKind[]): void {
  while (!p.atEnd && !isCloser(p.token) && !kinds.includes(p.token.kind)) p.takeTree();
}

/** Stops before the closer of the nearest enclosing group of this kind. */
function skipToCloser(p: Parser, closer: TokenKind): void {
  while (!p.atEnd && !p.at(closer)) p.takeTree();
}

export function skipPastCloser(p: Parser, closer: TokenKind): void {
  skipToCloser(p, closer);
  p.eatQuietly(closer);
}

export function touches(first: Token, second: Token): boolean {
  return first.span.end === second.span.start;
}

/** Reports a failure, and gives `null` for it. */
export function orReport<Result>(p: Parser, parse: (p: Parser) => Result): Result | null {
  const result = p.attempt(parse);
  if (!(result instanceof ParseFailure)) return result;
  p.report(result.diagnostic);
  return null;
}

/** Labels `span` if `parse` fails. */
export function labelFailure<Result>(p: Parser, span: Span, label: string, parse: (p: Parser) => Result): Result {
  return p.explaining(parse, (diagnostic) => diagnostic.label(span, label));
}

/** The key of an error that is held back for a token, which has no id. */
export function stashKeyAt({ start }: Span): NodeId {
  return -1 - start;
}

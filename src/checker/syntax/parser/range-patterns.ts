import type { Span } from '../../../source/span.js';
import { CERTAIN } from '../../session/styles.js';
import type { Expr, Pattern } from '../ast/index.js';
import { recoverExprInPattern } from '../recovery/patterns/expressions.js';
import {
  rejectConstBlockPattern,
  reportMissingRangeEnd,
  reportParenthesizedBound,
} from '../recovery/patterns/ranges.js';
import { beginsConstArgument, beginsPath } from '../tokens/classify.js';
import { isKeyword } from '../tokens/token.js';
import { opensBlock } from './expressions/blocks.js';
import { parseLiteralExpr } from './expressions/literals.js';
import { pathExpr } from './expressions/nodes.js';
import { checkPath } from './names.js';
import type { Parser } from './parser.js';
import { parseQualifiedPath } from './paths.js';
import { leafPattern } from './patterns.js';

export function checkRangeOperator(p: Parser): boolean {
  return p.check('...') || p.check('..=') || p.check('..');
}

export function atRangeEnd(p: Parser, distance: number): boolean {
  const token = p.peek(distance);
  if (token.kind === '(') return p.recovers && p.peek(distance + 1).kind !== '(' && atRangeEnd(p, distance + 1);
  if (
    token.kind === 'lifetime' ||
    token.kind === '.' ||
    (isKeyword(token, 'const') && opensBlock(p.peek(distance + 1)))
  )
    return true;
  return beginsPath(token, p.edition) || (beginsConstArgument(token) && token.kind !== '{');
}

/** From the operator. */
export function parseRangePattern(p: Parser, from: Span, start: Expr | null): Pattern {
  const { kind, span: operatorSpan } = p.bump();
  const operator = kind === '..' || kind === '...' ? kind : '..=';
  const end = atRangeEnd(p, 0) ? parseRangeEnd(p) : null;
  if (!end && operator !== '..') reportMissingRangeEnd(p);
  if (!start && !end) return leafPattern(p, 'RestPattern', p.since(from));
  if (!start && operator === '...')
    p.error(operatorSpan, 'range-to patterns with `...` are not allowed').suggest(
      operatorSpan,
      '..=',
      'use `..=` instead',
      CERTAIN,
    );
  const meant = end ? (start || operator === '..' ? operator : '..=') : '..';
  return { kind: 'RangePattern', id: p.id(), span: p.since(from), start, end, operator: meant, operatorSpan };
}

export function parseRangeEnd(p: Parser): Expr {
  const open = p.eatQuietly('(');
  const bound = parseBoundValue(p);
  const value = recoverExprInPattern(p, bound, true) ?? bound;
  if (!open) return value;
  p.expect(')');
  reportParenthesizedBound(p, p.since(open.span));
  return value;
}

function parseBoundValue(p: Parser): Expr {
  if (p.atKeyword('const')) return rejectConstBlockPattern(p);
  if (!checkPath(p)) return parseLiteralExpr(p);
  const start = p.token.span;
  const { qself, path } = parseQualifiedPath(p, 'pattern');
  return pathExpr(p, qself, path, p.since(start));
}

import type { Span } from '../../../source/span.js';
import type { Expr, Pattern } from '../ast/index.js';
import { beginsConstArgument, beginsPath } from '../tokens/classify.js';
import { parseLiteralExpr } from './expressions/literals.js';
import { pathExpr } from './expressions/nodes.js';
import { checkPath } from './names.js';
import type { Parser } from './parser.js';
import { parseQualifiedPath } from './paths.js';

export function checkRangeOperator(p: Parser): boolean {
  return p.check('...') || p.check('..=') || p.check('..');
}

export function atRangeEnd(p: Parser, distance: number): boolean {
  const token = p.peek(distance);
  return beginsPath(token, p.edition) || token.kind === '.' || (beginsConstArgument(token) && token.kind !== '{');
}

/** From the operator. */
export function parseRangePattern(p: Parser, from: Span, start: Expr | null): Pattern {
  const { kind, span: operatorSpan } = p.bump();
  const operator = kind === '..' || kind === '...' ? kind : '..=';
  const end = atRangeEnd(p, 0) || start === null ? parseRangeEnd(p) : null;
  return { kind: 'RangePattern', id: p.id(), span: p.since(from), start, end, operator, operatorSpan };
}

function parseRangeEnd(p: Parser): Expr {
  if (!checkPath(p)) return parseLiteralExpr(p);
  const start = p.token.span;
  const { qself, path } = parseQualifiedPath(p, 'pattern');
  return pathExpr(p, qself, path, p.since(start));
}

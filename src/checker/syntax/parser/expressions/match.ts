import type { Span } from '../../../../source/span.js';
import { type Arm, type Expr, NONE } from '../../ast/index.js';
import { isBlockLike } from '../../precedence.js';
import { parseInnerAttributes, parseOuterAttributes } from '../attributes.js';
import type { Parser } from '../parser.js';
import { parsePattern } from '../patterns.js';
import { BEFORE_BLOCK, IN_GUARD, IN_STATEMENT, LET_ALLOWED } from './context.js';
import { parseExprIn } from './operators.js';

export function parseMatch(p: Parser): Expr {
  const start = p.bump().span;
  return parseMatchArms(p, start, parseExprIn(p, BEFORE_BLOCK), false);
}

export function parseMatchArms(p: Parser, start: Span, scrutinee: Expr, postfix: boolean): Expr {
  p.expect('{');
  const attrs = parseInnerAttributes(p, NONE);
  const arms: Arm[] = [];
  while (!p.at('}')) arms.push(parseArm(p));
  p.bump();
  return { kind: 'MatchExpr', id: p.id(), span: p.since(start), attrs, scrutinee, arms, postfix };
}

export function parseArm(p: Parser): Arm {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const pattern = parsePattern(p);
  const guard = p.eatKeyword('if') ? parseExprIn(p, LET_ALLOWED | IN_GUARD) : null;
  const bodiless = p.at(',') || p.at('}');
  if (!bodiless) p.expect('=>');
  const body = bodiless ? null : parseExprIn(p, IN_STATEMENT);
  const span = p.since(start);
  if (!p.eat(',') && !(body && isBlockLike(body)) && !p.check('}')) p.unexpected();
  return { kind: 'Arm', id: p.id(), span, attrs, pattern, guard, body };
}

import type { Expr, LiteralExpr } from '../../ast/index.js';
import { recoverBareFraction, recoverLiteral } from '../../recovery/expressions/literals.js';
import { isBool, isFragment } from '../../tokens/classify.js';
import type { Parser } from '../parser.js';
import { parseInvisible } from '../sequences.js';
import { literalExpr, unaryExpr } from './nodes.js';
import { parseExpr } from './operators.js';

/** A literal, perhaps inside a macro fragment. */
export function eatLiteral(p: Parser): LiteralExpr | null {
  const { token } = p;
  if (token.literal) return literalExpr(p, p.bump().span, token.literal);
  if (isBool(token))
    return literalExpr(p, p.bump().nameSpan, { kind: 'bool', text: token.text, suffix: null, hashes: null });
  if (token.kind === '.') return recoverBareFraction(p);
  if (!isFragment(token, 'literal') && !isFragment(token, 'expr')) return null;
  return p.speculate(() => parseInvisible(p, eatLiteral));
}

/** A literal that may be negated, or any expression that a macro puts in its place. */
export function parseLiteralExpr(p: Parser): Expr {
  if (isFragment(p.token, 'expr') || isFragment(p.token, 'literal')) return parseInvisible(p, parseExpr);
  const minus = p.eat('-');
  const literal = eatLiteral(p) ?? recoverLiteral(p);
  return minus ? unaryExpr(p, p.since(minus.span), '-', literal) : literal;
}

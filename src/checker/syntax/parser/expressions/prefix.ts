import { type Attribute, type Expr, NONE } from '../../ast/index.js';
import { RANGE } from '../../precedence.js';
import { recoverPrefixOperator, reportBorrowLifetime } from '../../recovery/expressions/operators.js';
import { isRangeOperator } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { parseOuterAttributes } from '../attributes.js';
import type { Parser } from '../parser.js';
import { rejectPinned } from '../types.js';
import type { ExprContext } from './context.js';
import { operandSpan, unaryExpr, withAttributes } from './nodes.js';
import { parseOperators } from './operators.js';
import { parsePostfix } from './postfix.js';
import { parsePrimary } from './primary.js';

/** An operand with its prefix and postfix operators. */
export function parsePrefixed(p: Parser, context: ExprContext, attrs: readonly Attribute[]): Expr {
  p.descend();
  return p.ascend(withAttributes(parsePrefixForm(p, context), attrs));
}

function parsePrefixForm(p: Parser, context: ExprContext): Expr {
  const { kind, span } = p.token;
  if (kind === '!' || kind === '-' || kind === '*') {
    p.bump();
    const operand = parsePrefixOperand(p, context);
    return unaryExpr(p, p.since(span), kind, operand);
  }
  if (kind === '&' || kind === '&&') return parseBorrow(p, context);
  const mistaken =
    kind === '~' || kind === '+' || p.atKeyword('box') || p.atKeyword('not') ? recoverPrefixOperator(p, context) : null;
  if (mistaken) return mistaken;
  const primary = parsePrimary(p, context);
  return parsePostfix(p, primary, operandSpan(p, primary), context);
}

export function parsePrefixOperand(p: Parser, context: ExprContext): Expr {
  const attrs = parseOuterAttributes(p);
  return isRangeOperator(p.token) ? parseOperators(p, RANGE, context, attrs) : parsePrefixed(p, context, attrs);
}

function parseBorrow(p: Parser, context: ExprContext): Expr {
  p.eatLeading('&');
  const start = p.previous.span;
  const lifetime = p.at('lifetime') && p.peek(1).kind !== ':' ? p.bump().span : null;
  rejectPinned(p);
  const raw = p.checkKeyword('raw') && (isKeyword(p.peek(1), 'const') || isKeyword(p.peek(1), 'mut'));
  if (raw) p.bump();
  const bareRaw = !raw && p.atKeyword('raw') ? p.peek(1) : null;
  const mutable = raw ? p.bump().text === 'mut' : p.eatKeyword('mut') !== null;
  const operand = parsePrefixOperand(p, context);
  if (lifetime) reportBorrowLifetime(p, p.since(start), lifetime);
  if (bareRaw === p.token) for (const word of ['const', 'mut']) p.lookFor(word);
  return { kind: 'BorrowExpr', id: p.id(), span: p.since(start), attrs: NONE, raw, mutable, operand };
}

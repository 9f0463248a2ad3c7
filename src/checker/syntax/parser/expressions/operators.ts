import type { Span } from '../../../../source/span.js';
import { type ArithmeticOperator, type BinaryOperator, type Expr, NONE } from '../../ast/index.js';
import {
  ASSIGNMENT,
  BINARY_PRECEDENCE,
  CAST,
  COMPARISON,
  isBlockLike,
  JUMP,
  precedenceOf,
  RANGE,
} from '../../precedence.js';
import {
  recoverChainedComparison,
  recoverComparisonAfterCast,
  recoverPostfixAfterCast,
} from '../../recovery/expressions/comparisons.js';
import {
  continuesAfterBlock,
  hintLessThanInOperator,
  recoverLongOperator,
  recoverWordOperator,
  reportThreeDotRange,
} from '../../recovery/expressions/operators.js';
import { reportMissingRangeEnd } from '../../recovery/patterns/ranges.js';
import { touches } from '../../recovery/skipping.js';
import { spanTo } from '../../spans.js';
import { beginsExpression, isRangeOperator } from '../../tokens/classify.js';
import { isKeyword, type Token } from '../../tokens/token.js';
import { parseOuterAttributes } from '../attributes.js';
import { ParseFailure } from '../failure.js';
import type { Parser } from '../parser.js';
import { parseTypeWith } from '../types.js';
import {
  ANYWHERE,
  BEFORE_BLOCK,
  type ExprContext,
  IN_CONST_ARGUMENT,
  IN_PATTERN,
  IN_STATEMENT,
  STARTS_STATEMENT,
} from './context.js';
import { errorExpr, operandSpan, withAttributes } from './nodes.js';
import { parsePrefixed } from './prefix.js';

const COMPOUND_ASSIGNMENTS = ['+=', '-=', '*=', '/=', '%=', '^=', '&=', '|=', '<<=', '>>='];

const PRECEDENCE: ReadonlyMap<string, number> = new Map([
  ...Object.entries(BINARY_PRECEDENCE),
  ...['=', ...COMPOUND_ASSIGNMENTS].map((operator): [string, number] => [operator, ASSIGNMENT]),
  ...['..', '..=', '...'].map((operator): [string, number] => [operator, RANGE]),
  ['<-', COMPARISON],
  ['as', CAST],
]);

export function parseExpr(p: Parser): Expr {
  return parseOperators(p, JUMP, ANYWHERE);
}

export function parseExprIn(p: Parser, context: ExprContext): Expr {
  return parseOperators(p, JUMP, context);
}

/** An expression whose operators bind at least as tightly as `least`. */
export function parseOperators(p: Parser, least: number, context: ExprContext, attrs = parseOuterAttributes(p)): Expr {
  const height = p.chainHeight;
  p.chainHeight = 0;
  const expr = isRangeOperator(p.token)
    ? withAttributes(parseRange(p, null, context), attrs)
    : continueOperators(p, parsePrefixed(p, context, attrs), least, context);
  p.chainHeight = Math.max(height, p.chainHeight);
  return expr;
}

/** The infix operator that a token stands for. */
export function infixOperatorOf(token: Token): string | null {
  if (token.kind === 'ident') return isKeyword(token, 'as') ? 'as' : null;
  return PRECEDENCE.has(token.kind) ? token.kind : null;
}

export function precedenceOfOperator(operator: string): number {
  return PRECEDENCE.get(operator) ?? JUMP;
}

function operatorAt(p: Parser, context: ExprContext): string | null {
  const operator = infixOperatorOf(p.token) ?? (p.at('ident') ? recoverWordOperator(p) : null);
  if (operator === null) return null;
  if (context & IN_CONST_ARGUMENT && operator[0] === '>') return null;
  const endsPattern = context & IN_PATTERN && (operator === '|' || precedenceOfOperator(operator) <= RANGE);
  return endsPattern ? null : operator;
}

export function continueOperators(p: Parser, first: Expr, least: number, context: ExprContext): Expr {
  if (context & IN_STATEMENT && isBlockLike(first) && !continuesAfterBlock(p, first)) return first;
  p.lookFor('<operator>');
  let left = first;
  for (let operator = operatorAt(p, context); operator !== null; operator = operatorAt(p, context)) {
    const precedence = precedenceOfOperator(operator);
    if (precedence < least) break;
    p.link();
    if (precedence === RANGE) return parseRange(p, left, context);
    left = operator === 'as' ? parseCast(p, left) : parseInfix(p, left, operator, context);
    if (left.kind === 'ErrorExpr') break;
  }
  return left;
}

function leftSpan(p: Parser, left: Expr): Span {
  const [first] = left.attrs;
  return first?.style === 'outer' ? first.span : operandSpan(p, left);
}

function parseInfix(p: Parser, left: Expr, written: string, context: ExprContext): Expr {
  const start = leftSpan(p, left);
  const precedence = precedenceOfOperator(written);
  const chained =
    precedence === COMPARISON &&
    left.kind === 'BinaryExpr' &&
    precedenceOf(left) === COMPARISON &&
    p.previous.kind !== 'close-invisible';
  const operatorSpan = p.bump().span;
  const recovered = chained ? recoverChainedComparison(p, left, written) : null;
  if (recovered) return recovered;
  const operator =
    p.previous.spacing === 'joint' || written === '<-' ? recoverLongOperator(p, left, written, context) : written;
  p.descend();
  const inner = precedence === ASSIGNMENT ? context & BEFORE_BLOCK : context & ~(IN_STATEMENT | STARTS_STATEMENT);
  const right = p.ascend(parseOperand(p, precedence === ASSIGNMENT ? precedence : precedence + 1, inner));
  const span = spanTo(start, p.previous.kind === 'close-invisible' ? p.previous.span : right.span);
  const id = p.id();
  if (operator === '=') return { kind: 'AssignExpr', id, span, attrs: NONE, operator, operatorSpan, left, right };
  if (precedence === ASSIGNMENT) {
    const arithmetic = operator.slice(0, -1) as ArithmeticOperator;
    return { kind: 'CompoundAssignExpr', id, span, attrs: NONE, operator: arithmetic, operatorSpan, left, right };
  }
  return { kind: 'BinaryExpr', id, span, attrs: NONE, operator: operator as BinaryOperator, operatorSpan, left, right };
}

/** The right side of the operator that was just passed. */
function parseOperand(p: Parser, least: number, context: ExprContext): Expr {
  const [operator, next] = [p.previous, p.token];
  if (next.kind !== '<' || !touches(operator, next)) return parseOperators(p, least, context);
  return p.explaining(
    () => parseOperators(p, least, context),
    (diagnostic) => hintLessThanInOperator(diagnostic, operator, next),
  );
}

function parseCast(p: Parser, operand: Expr): Expr {
  const start = leftSpan(p, operand);
  p.bump();
  const before = p.position;
  const read = p.attempt(() => parseTypeWith(p, 'cast'));
  const type = read instanceof ParseFailure ? recoverComparisonAfterCast(p, start, before, read) : read;
  return recoverPostfixAfterCast(p, { kind: 'CastExpr', id: p.id(), span: p.since(start), attrs: NONE, operand, type });
}

/** Whether an operand that may be left out is there. */
export function atOptionalOperand(p: Parser, context: ExprContext): boolean {
  return beginsExpression(p.token, p.edition) && !(p.at('{') && context & BEFORE_BLOCK);
}

/** From the operator. */
function parseRange(p: Parser, start: Expr | null, context: ExprContext): Expr {
  const from = start ? leftSpan(p, start) : p.token.span;
  if (p.at('...')) reportThreeDotRange(p);
  const operator = p.bump();
  p.descend();
  const end = p.ascend(atOptionalOperand(p, context) ? parseOperand(p, RANGE + 1, context & ~IN_STATEMENT) : null);
  if (!end && operator.kind !== '..') {
    reportMissingRangeEnd(p);
    return errorExpr(p, p.since(from));
  }
  return {
    kind: 'RangeExpr',
    id: p.id(),
    span: p.since(from),
    attrs: NONE,
    start,
    end,
    inclusive: operator.kind !== '..',
  };
}

import { type Span, textOf, withRange } from '../../../../source/span.js';
import { type Expr, type Ident, NONE } from '../../ast/index.js';
import { isBlockLike } from '../../precedence.js';
import {
  recoverArrowAsDot,
  recoverCall,
  rejectArrayAfterExpr,
  reportAfterDot,
  skipAwaitParentheses,
} from '../../recovery/expressions/postfix.js';
import { skipExtraClosingAngles } from '../../recovery/types/paths.js';
import { spanTo } from '../../spans.js';
import { type Literal, punctuationToken } from '../../tokens/token.js';
import { errorAt, ParseFailure } from '../failure.js';
import { parseFieldName, rejectIndexSuffix } from '../names.js';
import type { Parser } from '../parser.js';
import { parseSegment } from '../paths.js';
import { parseDelimited } from '../sequences.js';
import { type ExprContext, IN_STATEMENT } from './context.js';
import { parseMatchArms } from './match.js';
import { errorExpr } from './nodes.js';
import { parseExpr } from './operators.js';

export function parsePostfix(p: Parser, operand: Expr, start: Span, context: ExprContext): Expr {
  let expr = operand;
  for (; ; p.link()) {
    // After a bare `return`, neither `?` nor `.` is worth offering.
    const quiet = expr.kind === 'ReturnExpr' && expr.value === null;
    if (quiet ? p.eatQuietly('?') : p.eat('?'))
      expr = { kind: 'TryExpr', id: p.id(), span: p.since(start), attrs: NONE, operand: expr };
    else if (quiet ? p.eatQuietly('.') : p.eat('.')) expr = parseAfterDot(p, expr, start);
    else if (p.at('->') && recoverArrowAsDot(p, context)) expr = parseAfterDot(p, expr, start);
    else if (context & IN_STATEMENT && isBlockLike(expr)) return expr;
    else if (p.at('(')) expr = parseCall(p, expr, start);
    else if (p.at('[')) expr = parseIndex(p, expr, start);
    else return expr;
  }
}

export function parseArguments(p: Parser): Expr[] {
  return parseDelimited(p, '(', parseExpr);
}

function parseCall(p: Parser, callee: Expr, start: Span): Expr {
  const open = p.position;
  const args = p.attempt(parseArguments);
  if (args instanceof ParseFailure) return recoverCall(p, callee, open, args);
  return { kind: 'CallExpr', id: p.id(), span: p.since(start), attrs: NONE, callee, args };
}

function parseIndex(p: Parser, base: Expr, start: Span): Expr {
  const before = p.previous.span;
  const open = p.bump().span;
  const index = parseExpr(p);
  if (p.at(',')) rejectArrayAfterExpr(p, before, open);
  p.expect(']');
  return { kind: 'IndexExpr', id: p.id(), span: p.since(start), attrs: NONE, base, index, bracketsSpan: p.since(open) };
}

function fieldExpr(p: Parser, base: Expr, start: Span, ident: Ident, end: Span = p.previous.span): Expr {
  return { kind: 'FieldExpr', id: p.id(), span: spanTo(start, end), attrs: NONE, base, ident };
}

function parseAfterDot(p: Parser, base: Expr, start: Span): Expr {
  const { literal } = p.token;
  if (literal?.kind === 'float') return parseFloatFields(p, base, start, literal);
  if (literal?.kind === 'int') return fieldExpr(p, base, start, parseFieldName(p));
  if (p.atKeyword('await') && p.tokenEdition >= 2018) {
    const keywordSpan = p.bump().nameSpan;
    if (p.at('(') && p.peek(1).kind === ')') skipAwaitParentheses(p);
    return { kind: 'AwaitExpr', id: p.id(), span: p.since(start), attrs: NONE, operand: base, keywordSpan };
  }
  if (p.atKeyword('use')) {
    p.gate('ergonomic_clones', p.bump().span);
    return errorExpr(p, p.since(start));
  }
  if (p.atKeyword('yield')) {
    p.gate('yield_expr', p.bump().span);
    return { kind: 'YieldExpr', id: p.id(), span: p.since(start), attrs: NONE, value: base };
  }
  if (p.atKeyword('match')) {
    p.gate('postfix_match', p.bump().span);
    return parseMatchArms(p, start, base, true);
  }
  if (!p.at('ident')) return reportAfterDot(p, base);
  const nameSpan = p.token.span;
  const method = parseSegment(p, 'expr');
  skipExtraClosingAngles(p, method, '(');
  if (!p.check('(')) {
    if (method.args)
      p.session.stash(method.id, errorAt(method.args.span, 'field expressions cannot have generic arguments'));
    return fieldExpr(p, base, start, method.ident);
  }
  const args = parseArguments(p);
  return {
    kind: 'MethodCallExpr',
    id: p.id(),
    span: p.since(start),
    attrs: NONE,
    receiver: base,
    method,
    args,
    callSpan: p.since(nameSpan),
  };
}

/** The lexer reads the `0.1` of `pair.0.1` as one number. */
function parseFloatFields(p: Parser, base: Expr, start: Span, literal: Literal): Expr {
  const { text } = literal;
  if (/[+-]/.test(text)) return reportAfterDot(p, base);
  rejectIndexSuffix(p, literal);
  const { span } = p.token;
  const [first, second] = text.split('.');
  const exact = textOf(span) === text;
  const part = (from: number, to: number): Span => (exact ? withRange(span, span.start + from, span.start + to) : span);
  const firstSpan = part(0, first.length);
  const inner = fieldExpr(p, base, start, { name: first, span: firstSpan }, firstSpan);
  if (second === '') {
    p.replaceToken(punctuationToken('.', part(first.length, text.length)));
    return inner;
  }
  p.bump();
  return second === undefined
    ? inner
    : fieldExpr(p, inner, start, { name: second, span: part(first.length + 1, text.length) });
}

import type { Span } from '../../../../source/span.js';
import { type Expr, NONE, type Param } from '../../ast/index.js';
import {
  explainMoveBeforeAsync,
  recoverClosureBody,
  recoverUnbracedClosureBody,
} from '../../recovery/expressions/blocks.js';
import { withBlockHint } from '../../recovery/expressions/operators.js';
import { isKeyword, type Token } from '../../tokens/token.js';
import { parseOuterAttributes } from '../attributes.js';
import { parseBinder } from '../bounds.js';
import { fail, ParseFailure } from '../failure.js';
import type { Parser } from '../parser.js';
import { parseSinglePattern } from '../patterns.js';
import { parseCommaList } from '../sequences.js';
import { leafType, parseType } from '../types.js';
import { eatCaptureKeyword, parseBlockExpr, parseCoroutine } from './blocks.js';
import { type ExprContext, IN_STATEMENT, LET_ALLOWED } from './context.js';
import { errorExpr } from './nodes.js';
import { parseExprIn } from './operators.js';

/** A closure that starts with its `|`, which may have been meant as an operator. */
export function parseBareClosure(p: Parser, context: ExprContext): Expr {
  const { span } = p.token;
  return p.explaining(
    () => parseClosure(p, context),
    (diagnostic) => withBlockHint(p, diagnostic, span),
  );
}

export function parseClosure(p: Parser, context: ExprContext): Expr {
  const before = p.previous;
  const start = p.token.span;
  const binder = parseBinder(p);
  const binderSpan = binder && p.since(start);
  if (binderSpan) p.gate('closure_lifetime_binder', binderSpan);
  const constness = p.eatKeyword('const');
  if (constness) p.gate('const_closures', constness);
  const immovable = p.eatKeyword('static');
  if (immovable) p.gate('coroutines', immovable);
  const coroutine = p.tokenEdition >= 2018 ? parseCoroutine(p) : null;
  const move = eatCaptureKeyword(p);
  if (move && p.checkKeyword('async')) fail(explainMoveBeforeAsync(p, move));
  if (coroutine && !move) p.lookFor('{');
  if (!move) p.checkKeyword('use');
  const paramsStart = p.token.span;
  const params = parseClosureParams(p);
  const paramsSpan = p.since(paramsStart);
  const returnType = p.eat('->') ? parseType(p) : null;
  const headSpan = p.since(start);
  const body = returnType
    ? (recoverUnbracedClosureBody(p, returnType) ?? parseBlockExpr(p))
    : parseBareBody(p, context, before, headSpan);
  const cut =
    p.at(';') &&
    p.recovers &&
    (p.enclosingGroup?.delimiter === '(' || p.enclosingGroup?.delimiter === '[') &&
    body.kind !== 'BlockExpr';
  if (cut) p.trail.cutClosure = { span: p.since(start), params: paramsSpan, body: body.span };
  return {
    kind: 'ClosureExpr',
    id: p.id(),
    span: p.since(start),
    attrs: NONE,
    binder: binder ?? NONE,
    binderSpan,
    const: constness,
    static: immovable,
    coroutine,
    move,
    params,
    returnType,
    body: cut && p.enclosingGroup?.delimiter === '(' ? errorExpr(p, body.span) : body,
    headSpan,
    paramsSpan,
  };
}

function parseBareBody(p: Parser, context: ExprContext, before: Token, head: Span): Expr {
  const braced = p.at('{');
  const body = p.attempt(() => parseExprIn(p, context & ~(IN_STATEMENT | LET_ALLOWED)));
  if (!(body instanceof ParseFailure)) return body;
  if (braced || head.expansion) throw body;
  return recoverClosureBody(p, body.diagnostic, before, head);
}

function parseClosureParams(p: Parser): readonly Param[] {
  if (p.eat('||')) return NONE;
  p.expect('|');
  const params = parseCommaList(p, '|', parseClosureParam);
  if (!p.eatLeading('|')) p.unexpected();
  return params;
}

function parseClosureParam(p: Parser): Param {
  const start = p.token.span;
  const attrs = parseOuterAttributes(p);
  const pattern = parseSinglePattern(p, 'parameter name');
  const type = p.eat(':') ? parseType(p) : leafType(p, 'InferType', pattern.span);
  return { kind: 'Param', id: p.id(), span: p.since(start), attrs, pattern, type };
}

export function atClosureAfterConst(p: Parser): boolean {
  const next = p.peek(isKeyword(p.peek(1), 'async') ? 2 : 1);
  return next.text[0] === '|' || isKeyword(next, 'move') || isKeyword(next, 'static') || isKeyword(next, 'use');
}

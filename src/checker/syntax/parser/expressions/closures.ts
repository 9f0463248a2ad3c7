import { type Expr, NONE, type Param } from '../../ast/index.js';
import { parseOuterAttributes } from '../attributes.js';
import { parseBinder } from '../bounds.js';
import type { Parser } from '../parser.js';
import { parseSinglePattern } from '../patterns.js';
import { parseCommaList } from '../sequences.js';
import { leafType, parseType } from '../types.js';
import { parseBlockExpr, parseCoroutine } from './blocks.js';
import { type ExprContext, IN_STATEMENT, LET_ALLOWED } from './context.js';
import { parseExprIn } from './operators.js';

export function parseClosure(p: Parser, context: ExprContext): Expr {
  const start = p.token.span;
  const binder = parseBinder(p);
  const binderSpan = binder && p.since(start);
  if (binderSpan) p.gate('closure_lifetime_binder', binderSpan);
  const constness = p.eatKeyword('const');
  if (constness) p.gate('const_closures', constness);
  const immovable = p.eatKeyword('static');
  if (immovable) p.gate('coroutines', immovable);
  const coroutine = p.tokenEdition >= 2018 ? parseCoroutine(p) : null;
  const move = p.eatKeyword('move');
  if (!move && p.checkKeyword('use')) p.session.unsupported('`use` closures', p.token.span);
  const paramsStart = p.token.span;
  const params = parseClosureParams(p);
  const paramsSpan = p.since(paramsStart);
  const returnType = p.eat('->') ? parseType(p) : null;
  const headSpan = p.since(start);
  const body = returnType ? parseBlockExpr(p) : parseExprIn(p, context & ~(IN_STATEMENT | LET_ALLOWED));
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
    body,
    headSpan,
    paramsSpan,
  };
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
  const pattern = parseSinglePattern(p);
  const type = p.eat(':') ? parseType(p) : leafType(p, 'InferType', pattern.span);
  return { kind: 'Param', id: p.id(), span: p.since(start), attrs, pattern, type };
}

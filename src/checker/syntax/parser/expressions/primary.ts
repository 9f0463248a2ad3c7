import { type Expr, NONE } from '../../ast/index.js';
import { expectedThing } from '../../errors/tokens.js';
import { beginsPath, isFragment, isReserved } from '../../tokens/classify.js';
import { fail } from '../failure.js';
import { atGenericParams } from '../generics.js';
import type { Parser } from '../parser.js';
import { parsePath, parseQualifiedPath } from '../paths.js';
import { parseCommaList, parseInvisible, parseMacroCall, parseParenthesized } from '../sequences.js';
import {
  atCoroutineBlock,
  opensBlock,
  parseBlockExpr,
  parseConstBlock,
  parseCoroutineBlock,
  parseTryBlock,
} from './blocks.js';
import { parseClosure } from './closures.js';
import { parseIf, parseLetExpr } from './conditions.js';
import { BEFORE_BLOCK, type ExprContext, LET_ALLOWED } from './context.js';
import { parseJump } from './jumps.js';
import { eatLiteral } from './literals.js';
import { parseLabeled, parseLoop } from './loops.js';
import { parseMatch } from './match.js';
import { anonConst, pathExpr } from './nodes.js';
import { parseExpr, parseExprIn } from './operators.js';
import { parseStructExpr } from './structs.js';

export function parsePrimary(p: Parser, context: ExprContext): Expr {
  switch (p.token.kind) {
    case 'ident':
      return parseKeywordExpr(p, context) ?? parsePathStart(p, context);
    case '::':
    case '<':
    case '<<':
      return parsePathStart(p, context);
    case '(':
      return parseTuple(p, context);
    case '[':
      return parseArray(p);
    case '{':
      return parseBlockExpr(p);
    case '|':
    case '||':
      return parseClosure(p, context);
    case 'lifetime':
      return parseLabeled(p, context);
    case 'open-invisible':
      return parseExprFragment(p);
    default:
      return eatLiteral(p) ?? failExpectingExpression(p);
  }
}

function failExpectingExpression(p: Parser): never {
  return fail(expectedThing(p, 'expression'));
}

function parseExprFragment(p: Parser): Expr {
  if (isFragment(p.token, 'expr') || isFragment(p.token, 'literal')) return parseInvisible(p, parseExpr);
  if (isFragment(p.token, 'block')) return parseInvisible(p, parseBlockExpr);
  return isFragment(p.token, 'path') ? pathExpr(p, null, parsePath(p, 'type')) : failExpectingExpression(p);
}

function parseKeywordExpr(p: Parser, context: ExprContext): Expr | null {
  switch (p.word) {
    case 'true':
    case 'false':
      return eatLiteral(p);
    case '_':
      return { kind: 'UnderscoreExpr', id: p.id(), span: p.bump().span, attrs: NONE };
    case 'if':
      return parseIf(p);
    case 'let':
      return parseLetExpr(p, context);
    case 'match':
      return parseMatch(p);
    case 'for':
      return atGenericParams(p, 1) ? parseClosure(p, context) : parseLoop(p, null);
    case 'while':
    case 'loop':
      return parseLoop(p, null);
    case 'unsafe':
      return parseBlockExpr(p);
    case 'move':
    case 'static':
      return parseClosure(p, context);
    case 'const':
      return opensBlock(p.peek(1)) ? parseConstBlock(p) : parseClosure(p, context);
    case 'async':
    case 'gen':
      if (!isReserved(p.token, p.edition)) return null;
      return atCoroutineBlock(p) ? parseCoroutineBlock(p) : parseClosure(p, context);
    case 'try':
      return p.tokenEdition >= 2018 && opensBlock(p.peek(1)) ? parseTryBlock(p) : null;
    case 'use':
      return p.peek(1).text[0] === '|' ? p.session.unsupported('`use` closures', p.token.span) : null;
    case 'builtin':
      return p.peek(1).kind === '#' ? p.session.unsupported('`builtin #` expressions', p.token.span) : null;
    default:
      return parseJump(p, context);
  }
}

function parsePathStart(p: Parser, context: ExprContext): Expr {
  if (!beginsPath(p.token, p.edition)) failExpectingExpression(p);
  const { qself, path } = parseQualifiedPath(p, 'expr');
  if (p.eat('!')) return parseMacroCall(p, path);
  if (p.check('{') && !(context & BEFORE_BLOCK)) return parseStructExpr(p, qself, path);
  return pathExpr(p, qself, path);
}

function parseTuple(p: Parser, context: ExprContext): Expr {
  const start = p.token.span;
  const { elements, lone } = parseParenthesized(p, () => parseExprIn(p, context & LET_ALLOWED));
  const span = p.since(start);
  return lone
    ? { kind: 'ParenExpr', id: p.id(), span, attrs: NONE, inner: elements[0] }
    : { kind: 'TupleExpr', id: p.id(), span, attrs: NONE, elements };
}

export function parseArray(p: Parser, close: ']' | '}' = ']'): Expr {
  const start = p.bump().span;
  let elements = p.check(close) ? [] : [parseExpr(p)];
  if (elements.length > 0 && p.eat(';')) {
    const length = anonConst(p, parseExpr(p));
    p.expect(close);
    return { kind: 'RepeatExpr', id: p.id(), span: p.since(start), attrs: NONE, element: elements[0], length };
  }
  if (p.eat(',')) elements = elements.concat(parseCommaList(p, close, parseExpr));
  p.expect(close);
  return { kind: 'ArrayExpr', id: p.id(), span: p.since(start), attrs: NONE, elements };
}

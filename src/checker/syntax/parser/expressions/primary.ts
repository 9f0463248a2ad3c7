import { error } from '../../../../diagnostics/builder.js';
import { type Expr, NONE } from '../../ast/index.js';
import { blamedSpan, foundTokenOrEnd } from '../../errors/tokens.js';
import { isBlockLike } from '../../precedence.js';
import {
  recoverMisbracedExpr,
  recoverStructInCondition,
  recoverTryMacro,
  recoverUnderscoreStruct,
} from '../../recovery/expressions/literals.js';
import { withBlockHint } from '../../recovery/expressions/operators.js';
import { recoverPrefixAwait, skipParenthesized } from '../../recovery/expressions/postfix.js';
import { uselessDocComment } from '../../recovery/names.js';
import { labelFailure } from '../../recovery/skipping.js';
import { recoverTypeBeforePath } from '../../recovery/types/paths.js';
import { beginsPath, isCloser, isDocComment, isFragment, isReserved } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { fail, ParseFailure } from '../failure.js';
import { atGenericParams } from '../generics.js';
import type { Parser } from '../parser.js';
import { parsePath, parseQualifiedPath } from '../paths.js';
import { parseCommaList, parseInvisible, parseMacroCall, parseParenthesized } from '../sequences.js';
import { needsSemicolon } from '../statements.js';
import {
  atCoroutineBlock,
  opensBlock,
  parseBlockExpr,
  parseConstBlock,
  parseCoroutineBlock,
  parseTryBlock,
} from './blocks.js';
import { atClosureAfterConst, parseBareClosure, parseClosure } from './closures.js';
import { parseIf, parseLetExpr } from './conditions.js';
import { BEFORE_BLOCK, type ExprContext, LET_ALLOWED } from './context.js';
import { parseJump } from './jumps.js';
import { eatLiteral } from './literals.js';
import { parseLabeled, parseLoop } from './loops.js';
import { parseMatch } from './match.js';
import { anonConst, errorExpr, pathExpr } from './nodes.js';
import { parseExpr, parseExprIn } from './operators.js';
import { parseStructExpr } from './structs.js';

export function parsePrimary(p: Parser, context: ExprContext): Expr {
  if (p.at('literal')) return parsePrimaryForm(p, context);
  const start = p.position;
  const expr =
    isFragment(p.token, 'ty') && p.peekTree(1)?.kind === '::'
      ? errorExpr(p, p.takeTree().span)
      : parsePrimaryForm(p, context);
  const whole =
    p.at('::') && !isBlockLike(expr) && !(expr.kind === 'MacroCall' && !needsSemicolon(expr))
      ? recoverTypeBeforePath(p, start)
      : null;
  return whole ? pathExpr(p, whole.qself, whole.path) : expr;
}

function parsePrimaryForm(p: Parser, context: ExprContext): Expr {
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
      return recoverMisbracedExpr(p, context) ?? parseBlockExpr(p);
    case '|':
    case '||':
      return parseBareClosure(p, context);
    case 'lifetime':
      return parseLabeled(p);
    case 'open-invisible':
      return parseExprFragment(p);
    default:
      return eatLiteral(p) ?? failExpectingExpression(p);
  }
}

function failExpectingExpression(p: Parser): never {
  if (isDocComment(p.previous) && (isCloser(p.token) || p.at(';'))) fail(uselessDocComment(p.previous.span));
  return fail(
    withBlockHint(
      p,
      error(`expected expression, found ${foundTokenOrEnd(p)}`).primary(blamedSpan(p), 'expected expression'),
    ),
  );
}

function parseExprFragment(p: Parser): Expr {
  if (isFragment(p.token, 'expr') || isFragment(p.token, 'literal')) return parseInvisible(p, parseExpr);
  if (isFragment(p.token, 'block')) return parseInvisible(p, parseBlockExpr);
  return isFragment(p.token, 'path')
    ? pathExpr(p, null, parsePath(p, 'type'), p.previous.span)
    : failExpectingExpression(p);
}

function parseKeywordExpr(p: Parser, context: ExprContext): Expr | null {
  switch (p.word) {
    case 'true':
    case 'false':
      return eatLiteral(p);
    case '_':
      return (
        recoverUnderscoreStruct(p, context) ?? { kind: 'UnderscoreExpr', id: p.id(), span: p.bump().span, attrs: NONE }
      );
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
      return labelFailure(p, p.token.span, 'while parsing this `unsafe` expression', parseBlockExpr);
    case 'await':
      return p.tokenEdition >= 2018 ? recoverPrefixAwait(p) : null;
    case 'move':
    case 'static':
      return parseClosure(p, context);
    case 'const':
      if (opensBlock(p.peek(1))) return parseConstBlock(p);
      return atClosureAfterConst(p) ? parseClosure(p, context) : null;
    case 'async':
    case 'gen':
      if (!isReserved(p.token, p.edition)) return null;
      if (atCoroutineBlock(p)) return parseCoroutineBlock(p);
      return p.atKeyword('async') ? parseClosure(p, context) : null;
    case 'try':
      if (p.tokenEdition < 2018) return null;
      return opensBlock(p.peek(1)) || isKeyword(p.peek(1), 'bikeshed') ? parseTryBlock(p) : recoverTryMacro(p);
    case 'use':
      return p.peek(1).text[0] === '|' ? parseClosure(p, context) : null;
    case 'builtin':
      return p.peek(1).kind === '#' ? skipBuiltin(p) : null;
    default:
      return parseJump(p, context);
  }
}

/** `builtin # name(...)`, which is unstable. */
function skipBuiltin(p: Parser): Expr {
  const start = p.bump().span;
  p.bump();
  const isKnown = ['offset_of', 'type_ascribe', 'wrap_binder', 'unwrap_binder'].includes(p.word);
  if (!isKnown || p.peek(1).kind !== '(') p.session.unsupported('this `builtin #` expression', start);
  p.gate('builtin_syntax', p.bump().span);
  p.takeTree();
  return errorExpr(p, p.since(start));
}

function parsePathStart(p: Parser, context: ExprContext): Expr {
  if (!beginsPath(p.token, p.edition)) failExpectingExpression(p);
  const { qself, path } = parseQualifiedPath(p, 'expr');
  if (p.eat('!')) {
    if (qself) p.error(path.span, 'macros cannot use qualified paths');
    return parseMacroCall(p, path);
  }
  if (!p.check('{')) return pathExpr(p, qself, path);
  return context & BEFORE_BLOCK
    ? (recoverStructInCondition(p, qself, path) ?? pathExpr(p, qself, path))
    : parseStructExpr(p, qself, path, context);
}

function parseTuple(p: Parser, context: ExprContext): Expr {
  const start = p.token.span;
  const read = p.attempt(() => parseParenthesized(p, () => parseExprIn(p, context & LET_ALLOWED)));
  if (read instanceof ParseFailure) return skipParenthesized(p, start, read);
  const { elements, lone } = read;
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
  if (p.eat(',')) {
    elements = elements.concat(parseCommaList(p, close, parseExpr));
    p.eat(close);
  } else p.expect(close);
  return { kind: 'ArrayExpr', id: p.id(), span: p.since(start), attrs: NONE, elements };
}

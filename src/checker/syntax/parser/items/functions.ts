import { endOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import {
  type Abi,
  type FnHeader,
  type FnItem,
  LazyBlock,
  NONE,
  type Safety,
  type Statement,
  type Visibility,
} from '../../ast/index.js';
import { explainLiteralFault } from '../../errors/literals.js';
import { stringValue } from '../../literals/value.js';
import { recoverFnBody, recoverQualifierOrder, reportEarlyAsync } from '../../recovery/items/functions.js';
import { lintUnnamedVariadic } from '../../recovery/items/params.js';
import { fixKeywordCase } from '../../recovery/names.js';
import { editionOf } from '../../spans.js';
import { isReserved } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import {
  atCoroutineBlock,
  type Body,
  opensBlock,
  parseBlock,
  parseBody,
  parseCoroutine,
} from '../expressions/blocks.js';
import { eatLiteral } from '../expressions/literals.js';
import { parseGenerics, parseWhereClause, withWhere } from '../generics.js';
import { parseIdent } from '../names.js';
import { Parser } from '../parser.js';
import { parseReturnType } from '../types.js';
import type { ItemHead } from './item.js';
import { parseParams } from './params.js';

export const FN_QUALIFIERS = new Set(['pub', 'gen', 'const', 'async', 'unsafe', 'safe', 'extern']);

/** Whether `fn`, or qualifiers that lead to it, start here. They need not be in the right order. */
export function atFunction(p: Parser, allowPub: boolean): boolean {
  if (p.atKeyword('fn')) return true;
  if (!FN_QUALIFIERS.has(p.word) || (p.atKeyword('pub') && !allowPub)) return false;
  const next = p.peek(1);
  if (isKeyword(next, 'fn') || (next.text.toLowerCase() === 'fn' && p.peek(2).kind === 'ident' && allowPub))
    return true;
  const third = p.peekTree(2);
  if (p.atKeyword('extern') && (next.kind === 'literal' || next.kind === 'open-invisible')) {
    const last = third?.kind === 'ident' && FN_QUALIFIERS.has(third.text) && p.recovers ? p.peekTree(3) : third;
    return last !== null && isKeyword(last, 'fn');
  }
  if (!FN_QUALIFIERS.has(next.text) || !isReserved(next, p.edition) || atUnsafeForeignMod(p) || atCoroutineBlock(p))
    return false;
  return !(p.atKeyword('const') && third !== null && third.kind !== 'group' && NOT_FUNCTIONS.has(third.text));
}

/** What can follow `const unsafe` or `const async` in something other than a function. */
const NOT_FUNCTIONS = new Set(['trait', 'auto', 'impl', '|', '||', 'move']);

function atUnsafeForeignMod(p: Parser): boolean {
  if (!p.atKeyword('unsafe') || !isKeyword(p.peek(1), 'extern')) return false;
  const body = p.peekTree(p.peek(2).kind === 'literal' || p.peek(2).kind === 'open-invisible' ? 3 : 2);
  return body?.kind === 'group' && body.delimiter === '{';
}

export function parseSafety(p: Parser): Safety | null {
  if (p.eatKeyword('unsafe')) return { word: 'unsafe', span: p.previous.nameSpan };
  return p.eatKeyword('safe') && { word: 'safe', span: p.previous.nameSpan };
}

export function parseAbi(p: Parser): Abi | null {
  if (!p.eatKeyword('extern')) return null;
  const start = p.previous.span;
  const literal = eatLiteral(p);
  const name = literal?.literal.kind === 'str' && literal.literal.suffix === null ? literal : null;
  const fault = literal && explainLiteralFault(literal.literal, literal.span);
  if (fault) p.report(fault);
  else if (literal && !name && literal.literal.kind !== 'error')
    p.error(literal.span, 'non-string ABI literal').suggest(
      literal.span,
      '"C"',
      'specify the ABI with a string literal',
      VERBOSE,
    );

  return { span: name ? p.since(start) : start, name: name && stringValue(name.literal), nameSpan: name?.span ?? null };
}

/** Up to and including `fn`. A function pointer has no `visibility`. */
export function parseFnHeader(p: Parser, visibility: Visibility | null): FnHeader {
  const start = p.token.span;
  const inCase = <Result>(keyword: string, parse: (p: Parser) => Result): Result => {
    fixKeywordCase(p, keyword);
    return parse(p);
  };
  const header: FnHeader = {
    const: inCase('const', () => p.eatKeyword('const')),
    coroutine: inCase('async', parseCoroutine),
    safety: inCase('unsafe', parseSafety),
    abi: inCase('extern', parseAbi),
  };
  if (header.coroutine && editionOf(header.coroutine.span, p.edition) < 2018)
    reportEarlyAsync(p, header.coroutine.span);
  fixKeywordCase(p, 'fn');
  return p.eatKeyword('fn') ? header : recoverQualifierOrder(p, start, header, visibility);
}

export function parseFunction(p: Parser, head: ItemHead): FnItem {
  const { start, visibility, place } = head;
  const header = parseFnHeader(p, visibility);
  const ident = parseIdent(p);
  const genericParams = parseGenerics(p);
  const params = parseParams(p, place === 'trait' || place === 'impl' ? place : 'function');
  if (place !== 'foreign' && (place !== 'trait' || p.edition >= 2018)) lintUnnamedVariadic(p, params);
  const returnType = parseReturnType(p, 'plus');
  const returnSpan = returnType?.span ?? endOf(p.previous.span);
  const generics = withWhere(genericParams, parseWhereClause(p));
  const bodiless = place === 'module' || place === 'block' || place === 'impl' ? p.eatQuietly(';') : p.eat(';');
  const signatureSpan = p.since(start);
  const body = bodiless
    ? null
    : opensBlock(p.token)
      ? parseFnBody(p)
      : recoverFnBody(p, ident, generics, returnType ? null : returnSpan);
  const attrs = body && body.attrs.length > 0 ? [...head.attrs, ...body.attrs] : head.attrs;
  return {
    kind: 'FnItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics,
    default: head.default,
    header,
    params,
    returnType,
    returnSpan,
    signatureSpan,
    body: body?.block ?? null,
  };
}

function parseFnBody(p: Parser): Body {
  const { group } = p;
  const readBody = p.lazyBody?.(p.token);
  if (!group || !readBody) return parseBody(p);
  p.takeTree();
  const { session } = p;
  const parse = (): readonly Statement[] =>
    parseBlock(new Parser(session, readBody(), { end: group.close.span })).statements;
  return { attrs: NONE, block: new LazyBlock(p.id(), group.span, parse) };
}

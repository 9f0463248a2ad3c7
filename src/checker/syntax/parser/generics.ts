import { endOf, type Span } from '../../../source/span.js';
import {
  type Attribute,
  type ConstParam,
  type GenericParam,
  type Generics,
  type LifetimeParam,
  NONE,
  type TypeParam,
  type WherePredicate,
} from '../ast/index.js';
import {
  explainMissingBounds,
  explainUnclosedParams,
  recoverConstParamType,
  recoverMistypedConst,
  rejectImplAsBound,
  skipAfterWhere,
  skipLifetimeDefault,
  skipNonParam,
  skipSeparatorBeforeGenerics,
} from '../recovery/types/generics.js';
import { spanTo } from '../spans.js';
import { isKeyword } from '../tokens/token.js';
import { parseOuterAttributes } from './attributes.js';
import { isPlus, parseBinder, parseBounds, parseLifetimeBounds } from './bounds.js';
import { fail } from './failure.js';
import { parseConstArg } from './generic-args.js';
import { checkIdent, checkLifetime, checkType, parseIdent, parseLifetime } from './names.js';
import type { Parser } from './parser.js';
import { parseType } from './types.js';

export interface WhereClause {
  readonly predicates: readonly WherePredicate[];
  readonly hasWhere: boolean;
  readonly whereSpan: Span;
}

/** `<...>` with no `where` clause yet: see `withWhere`. */
export function parseGenerics(p: Parser): Generics {
  if (p.at('::') && p.peek(1).kind === '<') skipSeparatorBeforeGenerics(p);
  if (!p.eatLeading('<')) return noGenerics(p);
  const start = p.previous.span;
  const params = parseGenericParams(p);
  if (!p.eatLeading('>')) fail(explainUnclosedParams(p, params));
  return makeGenerics(p, p.since(start), params);
}

export function noGenerics(p: Parser): Generics {
  return makeGenerics(p, endOf(p.previous.span), NONE);
}

function makeGenerics(p: Parser, span: Span, params: readonly GenericParam[]): Generics {
  return { kind: 'Generics', id: p.id(), span, params, predicates: NONE, hasWhere: false, whereSpan: endOf(span) };
}

export function withWhere(
  { kind, id, span, params }: Generics,
  { predicates, hasWhere, whereSpan }: WhereClause,
): Generics {
  return { kind, id, span, params, predicates, hasWhere, whereSpan };
}

export function parseGenericParams(p: Parser): GenericParam[] {
  const params: GenericParam[] = [];
  do {
    const attrs = parseOuterAttributes(p);
    const param = parseGenericParam(p, attrs);
    if (param) params.push(param);
    else if (!skipNonParam(p, attrs, params.length > 0)) break;
  } while (p.eat(','));
  return params;
}

function parseGenericParam(p: Parser, attrs: readonly Attribute[]): GenericParam | null {
  if (checkLifetime(p)) return parseLifetimeParam(p, attrs);
  if (p.checkKeyword('const') || recoverMistypedConst(p)) return parseConstParam(p, attrs);
  return checkIdent(p) && !p.atKeyword('Self') ? parseTypeParam(p, attrs) : null;
}

function parseLifetimeParam(p: Parser, attrs: readonly Attribute[]): LifetimeParam {
  const { id, span, ident } = parseLifetime(p);
  const colon = p.eat(':')?.span ?? null;
  const bounds = colon ? parseLifetimeBounds(p) : NONE;
  if (p.at('=') && p.peek(1).kind === 'lifetime') skipLifetimeDefault(p);
  return { kind: 'LifetimeParam', id, span, attrs, ident, colon, bounds };
}

function parseTypeParam(p: Parser, attrs: readonly Attribute[]): TypeParam {
  const ident = parseIdent(p);
  const colon = p.eat(':')?.span ?? null;
  if (colon && p.atKeyword('impl')) rejectImplAsBound(p);
  const bounds = colon ? parseBounds(p) : NONE;
  const fallback = p.eat('=') ? parseType(p) : null;
  const span = fallback ? spanTo(ident.span, fallback.span) : ident.span;
  return { kind: 'TypeParam', id: p.id(), span, attrs, ident, colon, bounds, default: fallback };
}

export function parseConstParam(p: Parser, attrs: readonly Attribute[]): ConstParam {
  const start = p.bump().span;
  const ident = parseIdent(p);
  const type = p.eat(':') ? parseType(p) : recoverConstParamType(p, ident);
  const fallback = p.eat('=') ? parseConstArg(p) : null;
  return {
    kind: 'ConstParam',
    id: p.id(),
    span: p.since(start),
    attrs,
    ident,
    colon: null,
    bounds: NONE,
    type,
    default: fallback,
  };
}

/** `eatBody` takes the fields of a tuple struct, should they stand among the predicates. */
export function parseWhereClause(p: Parser, eatBody?: (keyword: Span) => boolean): WhereClause {
  if (!p.eatKeyword('where')) return { predicates: NONE, hasWhere: false, whereSpan: endOf(p.previous.span) };
  const start = p.previous.span;
  skipAfterWhere(p);
  const predicates: WherePredicate[] = [];
  do {
    if (p.at('(') && eatBody?.(start)) break;
    const predicate = parsePredicate(p);
    if (!predicate) break;
    predicates.push(predicate);
  } while (p.eat(','));
  return { predicates, hasWhere: true, whereSpan: p.since(start) };
}

function parsePredicate(p: Parser): WherePredicate | null {
  const attrs = parseOuterAttributes(p);
  for (const { span } of attrs) p.gate('where_clause_attrs', span);
  const start = p.token.span;
  if (checkLifetime(p) && !isPlus(p.peek(1))) {
    const lifetime = parseLifetime(p);
    p.expect(':');
    const bounds = parseLifetimeBounds(p);
    return { kind: 'LifetimePredicate', id: p.id(), span: p.since(start), attrs, lifetime, bounds };
  }
  if (!checkType(p)) return null;
  const binder = parseBinder(p) ?? NONE;
  const type = parseType(p);
  if (p.eat(':')) {
    const bounds = parseBounds(p);
    return { kind: 'BoundPredicate', id: p.id(), span: p.since(start), attrs, binder, type, bounds };
  }
  if (!p.eat('=') && !p.eat('==')) fail(explainMissingBounds(p, type));
  const right = parseType(p);
  return { kind: 'EqualityPredicate', id: p.id(), span: p.since(start), attrs, left: type, right };
}

/** Whether a `<` starts generic parameters rather than a qualified path. */
export function atGenericParams(p: Parser, distance = 0): boolean {
  if (p.peek(distance).kind !== '<') return false;
  const first = p.peek(distance + 1);
  if (first.kind === '#' || first.kind === '>' || isKeyword(first, 'const')) return true;
  return (
    (first.kind === 'lifetime' || first.kind === 'ident') &&
    ['>', ',', ':', '=', '?'].includes(p.peek(distance + 2).kind)
  );
}

import type { Span } from '../../../source/span.js';
import {
  type Bound,
  type GenericParam,
  NONE,
  type NodeOf,
  type Path,
  type PathType,
  type QualifiedSelf,
  type Type,
} from '../ast/index.js';
import { expectedThing } from '../errors/tokens.js';
import {
  checkPlusAfterLifetime,
  checkPlusIsClear,
  parseElementType,
  parseTypeAfterAttributes,
  recoverArrayLength,
  recoverBinderBeforeKeyword,
  recoverCPointer,
  recoverGenericsInLength,
  recoverLifetimeAfterMut,
  recoverLifetimeAsType,
  recoverMutAfterDyn,
  recoverPointerGenerics,
  recoverReturnArrow,
  recoverTypeEnd,
  rejectPointerQualifiers,
  rejectTypeof,
  reportBarePointer,
} from '../recovery/types/types.js';
import { beginsPath, beginsQualifiedPath, isFragment } from '../tokens/classify.js';
import { isKeyword } from '../tokens/token.js';
import { checkBound, checkPlus, isPlus, parseBinder, parseBounds, plainBound } from './bounds.js';
import { anonConst } from './expressions/nodes.js';
import { parseExpr } from './expressions/operators.js';
import { fail } from './failure.js';
import { parseGenerics } from './generics.js';
import { atFunction, parseFnHeader } from './items/functions.js';
import { parseParams } from './items/params.js';
import { checkLifetime, parseLifetime } from './names.js';
import type { Parser } from './parser.js';
import { parsePath, parseQualifiedPath } from './paths.js';
import { parseInvisible, parseMacroCall, parseParenthesized } from './sequences.js';

export function parseType(p: Parser): Type {
  return parseTypeWith(p, 'plus');
}

/** A type after which a `+` would be ambiguous. */
export function parseTypeNoPlus(p: Parser): Type {
  return parseTypeWith(p, 'no-plus');
}

/** After `as`, neither a `+` nor a `?` belongs to the type. */
export type TypePlace = 'plus' | 'no-plus' | 'cast';

export function parseTypeWith(p: Parser, place: TypePlace, recoversEnd = true): Type {
  p.descend();
  const start = p.token.span;
  const type = p.ascend(parseTypeForm(p, place === 'plus'));
  if (place !== 'plus' && p.previous.kind !== 'close-invisible') checkPlusIsClear(p, type);
  return recoversEnd ? recoverTypeEnd(p, type, start, place) : type;
}

/** `-> Type` */
export function parseReturnType(p: Parser, place: TypePlace): Type | null {
  return p.eat('->') || recoverReturnArrow(p) ? parseTypeWith(p, place) : null;
}

export function leafType<Kind extends string>(p: Parser, kind: Kind, span: Span): NodeOf<Kind> {
  return { kind, id: p.id(), span };
}

export function pathType(p: Parser, qself: QualifiedSelf | null, path: Path, span: Span = path.span): PathType {
  return { kind: 'PathType', id: p.id(), span, qself, path };
}

export function objectType(p: Parser, start: Span, hasDyn: boolean, bounds: readonly Bound[]): Type {
  return { kind: 'TraitObjectType', id: p.id(), span: p.since(start), hasDyn, bounds };
}

function parseTypeForm(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  switch (p.token.kind) {
    case '(':
      return parseTupleType(p, allowPlus);
    case '!':
      return leafType(p, 'NeverType', p.bump().span);
    case '*':
      return parsePointerType(p);
    case '[':
      return parseArrayType(p);
    case '&':
    case '&&':
      return parseReferenceType(p);
    case '...':
      p.error(start, 'C-variadic type `...` may not be nested inside another type', 'E0743');
      return leafType(p, 'ErrorType', p.bump().span);
    case '#':
      return parseTypeAfterAttributes(p);
    case 'ident':
      return parseKeywordType(p, allowPlus) ?? parseNamedType(p, allowPlus, start);
    default:
      return isFragment(p.token, 'ty') ? parseInvisible(p, parseType) : parseNamedType(p, allowPlus, start);
  }
}

function parseKeywordType(p: Parser, allowPlus: boolean): Type | null {
  const start = p.token.span;
  switch (p.word) {
    case '_':
      return leafType(p, 'InferType', p.bump().span);
    case 'for':
      return parseHigherRankedType(p, allowPlus);
    case 'impl': {
      p.bump();
      if (p.at('lifetime')) checkPlusAfterLifetime(p);
      const bounds = parseBounds(p);
      return { kind: 'ImplTraitType', id: p.id(), span: p.since(start), bounds };
    }
    case 'typeof':
      return rejectTypeof(p);
    case 'dyn':
      if (!atDynKeyword(p)) return null;
      p.bump();
      return objectType(p, start, true, parseBounds(p));
    default:
      if (p.atKeyword('unsafe') && p.peek(1).kind === '<') return skipUnsafeBinder(p, start);
      if (p.atKeyword('builtin') && p.peek(1).kind === '#') p.session.unsupported('`builtin #` types', start);
      if ((p.atKeyword('const') || p.atKeyword('mut')) && p.peek(1).kind === '*') return recoverCPointer(p);
      return atFunction(p, false) ? parseFnPointerType(p, start, NONE) : null;
  }
}

/** `unsafe<'a> Type`, which is unstable. */
function skipUnsafeBinder(p: Parser, start: Span): Type {
  p.bump();
  parseGenerics(p);
  parseType(p);
  p.gate('unsafe_binders', p.since(start));
  return leafType(p, 'ErrorType', p.since(start));
}

/** In edition 2015 `dyn` is a name unless a bound follows it. */
function atDynKeyword(p: Parser): boolean {
  if (p.tokenEdition >= 2018) return true;
  const next = p.peek(1);
  if (next.kind === '::' || beginsQualifiedPath(next)) return false;
  return beginsPath(next, p.edition) || ['lifetime', '?', '(', '*'].includes(next.kind) || isKeyword(next, 'for');
}

function parseNamedType(p: Parser, allowPlus: boolean, start: Span): Type {
  if (!beginsPath(p.token, p.edition)) {
    if (!checkBound(p)) fail(expectedThing(p, 'type'));
    const mistaken = p.at('lifetime') && !isPlus(p.peek(1)) ? recoverLifetimeAsType(p) : null;
    if (mistaken) return mistaken;
    return objectType(p, start, false, parseBounds(p, allowPlus));
  }
  const { qself, path } = parseQualifiedPath(p, 'type');
  if (qself === null && p.eat('!')) return parseMacroCall(p, path);
  if (qself === null && allowPlus && checkPlus(p))
    return parseMoreBounds(p, start, plainBound(p, p.since(start), NONE, path, false));
  return pathType(p, qself, path, p.since(start));
}

/** The rest of a trait object without `dyn`, from the `+` after its first bound. */
function parseMoreBounds(p: Parser, start: Span, first: Bound): Type {
  p.eatLeading('+');
  return objectType(p, start, false, [first, ...parseBounds(p)]);
}

function parseHigherRankedType(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  const binder = parseBinder(p) ?? NONE;
  if (atFunction(p, false)) return parseFnPointerType(p, start, binder);
  if (p.atKeyword('impl') || (p.atKeyword('dyn') && atDynKeyword(p)))
    return recoverBinderBeforeKeyword(p, start, binder);
  const path = parsePath(p, 'type');
  const bound = plainBound(p, p.since(start), binder, path, false);
  return allowPlus && checkPlus(p) ? parseMoreBounds(p, start, bound) : objectType(p, start, false, [bound]);
}

function parseTupleType(p: Parser, allowPlus: boolean): Type {
  const start = p.token.span;
  const endsInPlus = p.group?.trees.at(-1)?.kind === '+';
  const { elements, lone } = parseParenthesized(p, parseType);
  const span = p.since(start);
  if (!lone) return { kind: 'TupleType', id: p.id(), span, elements };
  const [type] = elements;
  if (allowPlus && isPlus(p.token)) {
    if (type.kind === 'PathType' && type.qself === null)
      return parseMoreBounds(p, start, plainBound(p, span, NONE, type.path, true));
    if (type.kind === 'TraitObjectType' && !type.hasDyn && type.bounds.length === 1 && !endsInPlus)
      return parseMoreBounds(p, start, type.bounds[0]);
  }
  return { kind: 'ParenType', id: p.id(), span, type };
}

function parsePointerType(p: Parser): Type {
  const start = p.bump().span;
  const mutable = p.eatKeyword('mut') !== null;
  if (!mutable && !p.eatKeyword('const')) reportBarePointer(p, start);
  const type = parseTypeNoPlus(p);
  return { kind: 'PointerType', id: p.id(), span: p.since(start), mutable, type };
}

function parseReferenceType(p: Parser): Type {
  p.eatLeading('&');
  const start = p.previous.span;
  const written = checkLifetime(p) ? parseLifetime(p) : null;
  rejectPinned(p);
  const mutable = p.eatKeyword('mut') !== null || recoverMutAfterDyn(p, start);
  const lifetime = written ?? (mutable ? recoverLifetimeAfterMut(p, start) : null);
  const type = parseTypeNoPlus(p);
  return { kind: 'ReferenceType', id: p.id(), span: p.since(start), lifetime, mutable, type };
}

export function rejectPinned(p: Parser): void {
  if (p.atKeyword('pin') && (isKeyword(p.peek(1), 'mut') || isKeyword(p.peek(1), 'const')))
    p.session.unsupported('pinned references', p.token.span);
}

function parseArrayType(p: Parser): Type {
  const start = p.bump().span;
  const element = parseElementType(p);
  const length = p.eat(';') ? anonConst(p, parseExpr(p)) : p.check(']') ? null : recoverArrayLength(p);
  const lost = length && !p.check(']') ? recoverGenericsInLength(p, length) : null;
  p.expect(']');
  const span = p.since(start);
  return length
    ? { kind: 'ArrayType', id: p.id(), span, element, length: lost ?? length }
    : { kind: 'SliceType', id: p.id(), span, element };
}

function parseFnPointerType(p: Parser, start: Span, written: readonly GenericParam[]): Type {
  const header = parseFnHeader(p, null);
  rejectPointerQualifiers(p, header);
  const binder = p.at('<') && p.recovers ? recoverPointerGenerics(p, start, written) : written;
  const params = parseParams(p, 'pointer');
  const returnType = p.eat('->') ? parseTypeNoPlus(p) : null;
  const { safety, abi } = header;
  return { kind: 'FnPointerType', id: p.id(), span: p.since(start), binder, safety, abi, params, returnType };
}

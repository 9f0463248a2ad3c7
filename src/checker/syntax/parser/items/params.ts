import type { Span } from '../../../../source/span.js';
import type { Edition } from '../../../session/options.js';
import type { Attribute, Param, Pattern, Type } from '../../ast/index.js';
import {
  explainFnForImpl,
  recoverParamWithoutType,
  recoverPatternParam,
  rejectLateSelf,
  reportMissingParams,
  skipAttributesOnParamType,
  skipParam,
  skipParamDefault,
  skipPointerBeforeSelf,
  skipTypeOfShorthandSelf,
  withoutRepeatedStandIns,
} from '../../recovery/items/params.js';
import { parsePatternBeforeType } from '../../recovery/patterns/alternatives.js';
import { orReport } from '../../recovery/skipping.js';
import { skipExtraAnglesAfterType } from '../../recovery/types/paths.js';
import { editionOf, spanUntil } from '../../spans.js';
import { isFragment } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { parseOuterAttributes } from '../attributes.js';
import { fail, ParseFailure } from '../failure.js';
import { identOf, parseLifetime } from '../names.js';
import type { Parser } from '../parser.js';
import { bindingPattern, leafPattern } from '../patterns.js';
import { parseDelimited } from '../sequences.js';
import { leafType, parseType } from '../types.js';

/** A pointer's parameters need no names, nor do those of a trait's method in edition 2015. */
export type ParamOwner = 'function' | 'impl' | 'trait' | 'pointer' | 'sugar';

export function parseParams(p: Parser, owner: ParamOwner): Param[] {
  if (p.atKeyword('for')) fail(explainFnForImpl(p));
  if (!p.at('(')) return reportMissingParams(p);
  const list = p.group;
  let count = 0;
  const params = parseDelimited(p, '(', () => {
    const start = p.token.span;
    return orReport(p, () => parseParam(p, owner, count++ === 0)) ?? skipParam(p, start, list);
  });
  return withoutRepeatedStandIns(p, params);
}

export function makeParam(p: Parser, start: Span, attrs: readonly Attribute[], pattern: Pattern, type: Type): Param {
  return { kind: 'Param', id: p.id(), span: p.since(start), attrs, pattern, type };
}

/** A type that was passed to a macro takes the edition of the list that the macro wrote around it. */
function editionOfParam({ token, previous, edition }: Parser): Edition {
  return editionOf(token.span.expansion ? token.span : previous.span, edition);
}

export function parseParam(p: Parser, owner: ParamOwner, isFirst: boolean): Param {
  const start = p.token.span;
  const attrs = parseOuterAttributes(p);
  const self = parseSelfParam(p, attrs);
  if (self) return isFirst ? self : rejectLateSelf(p, self);
  const nameRequired = owner === 'function' || owner === 'impl' || (owner === 'trait' && editionOfParam(p) >= 2018);
  if (!p.at('...') && (nameRequired || atNamedParam(p))) {
    const pattern = parsePatternBeforeType(p, 'param');
    if (!p.eat(':')) return recoverParamWithoutType(p, pattern, owner, isFirst);
    return makeParam(p, start, attrs, pattern, parseParamType(p));
  }
  const before = p.position;
  const type = p.attempt(owner === 'sugar' ? parseParamType : parseAnonymousType);

  if (!(type instanceof ParseFailure))
    return makeParam(p, start, attrs, leafPattern(p, 'MissingPattern', type.span), type);
  if (owner === 'sugar' || p.at('...') || type.diagnostic.suggestions.length > 0) throw type;
  p.rewind(before);
  return recoverPatternParam(p);
}

function parseParamType(p: Parser): Type {
  skipAttributesOnParamType(p);
  const type = p.at('...') ? leafType(p, 'VariadicType', p.bump().span) : parseType(p);
  if (p.at('=')) skipParamDefault(p);
  return type;
}

function parseAnonymousType(p: Parser): Type {
  const type = parseParamType(p);
  skipExtraAnglesAfterType(p, type, ')');
  return p.at(',') || p.at(')') ? type : p.unexpected();
}

function atNamedParam(p: Parser): boolean {
  if (isFragment(p.token, 'pat') || isFragment(p.token, 'pat_param')) return p.peekTree(1)?.kind === ':';
  const offset = p.at('&') || p.at('&&') || p.atKeyword('mut') ? 1 : 0;
  return p.peek(offset).kind === 'ident' && p.peek(offset + 1).kind === ':';
}

export function isSelfAt(p: Parser, distance: number): boolean {
  return isKeyword(p.peek(distance), 'self') && p.peek(distance + 1).kind !== '::';
}

export function atSelfParam(p: Parser): boolean {
  let distance = 0;
  if (p.at('&')) distance += p.peek(1).kind === 'lifetime' ? 2 : 1;
  return isSelfAt(p, isKeyword(p.peek(distance), 'mut') ? distance + 1 : distance);
}

function parseSelfParam(p: Parser, attrs: readonly Attribute[]): Param | null {
  if (p.at('*')) skipPointerBeforeSelf(p);
  if (!atSelfParam(p)) return null;
  const start = p.token.span;
  const borrowed = p.eat('&') !== null;
  const lifetime = p.at('lifetime') ? parseLifetime(p) : null;
  const mutable = p.eatKeyword('mut') !== null;
  const ident = identOf(p.bump());
  const span = p.since(start);
  const pattern = bindingPattern(p, span, ident, mutable && !borrowed);
  if (!borrowed && p.eat(':')) {
    const type = parseType(p);
    return { kind: 'Param', id: p.id(), span, attrs, pattern, type };
  }
  if (p.at(':')) skipTypeOfShorthandSelf(p, spanUntil(start, ident.span));
  const implicit = leafType(p, 'ImplicitSelfType', borrowed ? ident.span : span);
  return makeParam(
    p,
    start,
    attrs,
    pattern,
    borrowed ? { kind: 'ReferenceType', id: p.id(), span, lifetime, mutable, type: implicit } : implicit,
  );
}

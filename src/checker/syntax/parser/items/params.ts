import type { Span } from '../../../../source/span.js';
import type { Attribute, Param, Pattern, Type } from '../../ast/index.js';
import { editionOf } from '../../spans.js';
import { isFragment } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { parseOuterAttributes } from '../attributes.js';
import { identOf, parseLifetime } from '../names.js';
import type { Parser } from '../parser.js';
import { bindingPattern, leafPattern, parsePattern } from '../patterns.js';
import { parseDelimited } from '../sequences.js';
import { leafType, parseType } from '../types.js';

/** A pointer's parameters need no names, nor do those of a trait's method in edition 2015. */
export type ParamOwner = 'function' | 'trait' | 'pointer';

export function parseParams(p: Parser, owner: ParamOwner): Param[] {
  return parseDelimited(p, '(', () => parseParam(p, owner));
}

function makeParam(p: Parser, start: Span, attrs: readonly Attribute[], pattern: Pattern, type: Type): Param {
  return { kind: 'Param', id: p.id(), span: p.since(start), attrs, pattern, type };
}

export function parseParam(p: Parser, owner: ParamOwner): Param {
  const start = p.token.span;
  const attrs = parseOuterAttributes(p);
  const self = parseSelfParam(p, attrs);
  if (self) return self;
  const nameRequired = owner === 'function' || (owner === 'trait' && editionOf(p.token.span, p.edition) >= 2018);
  if (!p.at('...') && (nameRequired || atNamedParam(p))) {
    const pattern = parsePattern(p);
    p.expect(':');
    return makeParam(p, start, attrs, pattern, parseType(p));
  }
  const type = parseType(p);
  return makeParam(p, start, attrs, leafPattern(p, 'MissingPattern', type.span), type);
}

function atNamedParam(p: Parser): boolean {
  if (isFragment(p.token, 'pat') || isFragment(p.token, 'pat_param')) return p.peekTree(1)?.kind === ':';
  const offset = p.at('&') || p.at('&&') || p.atKeyword('mut') ? 1 : 0;
  return p.peek(offset).kind === 'ident' && p.peek(offset + 1).kind === ':';
}

export function isSelfAt(p: Parser, distance: number): boolean {
  return isKeyword(p.peek(distance), 'self') && p.peek(distance + 1).kind !== '::';
}

function atSelfParam(p: Parser): boolean {
  let distance = 0;
  if (p.at('&')) distance += p.peek(1).kind === 'lifetime' ? 2 : 1;
  return isSelfAt(p, isKeyword(p.peek(distance), 'mut') ? distance + 1 : distance);
}

export function parseSelfParam(p: Parser, attrs: readonly Attribute[]): Param | null {
  if (!atSelfParam(p)) return null;
  const start = p.token.span;
  const borrowed = p.eat('&') !== null;
  const lifetime = p.at('lifetime') ? parseLifetime(p) : null;
  const mutable = p.eatKeyword('mut') !== null;
  const ident = identOf(p.bump());
  const span = p.since(start);
  const pattern = bindingPattern(p, span, ident, mutable && !borrowed);
  if (!borrowed && p.eat(':')) return makeParam(p, start, attrs, pattern, parseType(p));
  const implicit = leafType(p, 'ImplicitSelfType', borrowed ? ident.span : span);
  return makeParam(
    p,
    start,
    attrs,
    pattern,
    borrowed ? { kind: 'ReferenceType', id: p.id(), span, lifetime, mutable, type: implicit } : implicit,
  );
}

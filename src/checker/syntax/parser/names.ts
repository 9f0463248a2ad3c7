import type { Ident, Lifetime } from '../ast/index.js';
import { expectedThing } from '../errors/tokens.js';
import { beginsPath, beginsType, isName } from '../tokens/classify.js';
import type { Token } from '../tokens/token.js';
import { fail } from './failure.js';
import type { Parser } from './parser.js';

export function identOf(token: Token): Ident {
  return { name: token.text, span: token.nameSpan };
}

export function checkIdent(p: Parser): boolean {
  return p.lookFor('<identifier>', p.at('ident'));
}

export function checkLifetime(p: Parser): boolean {
  return p.lookFor('<lifetime>', p.at('lifetime'));
}

export function checkPath(p: Parser): boolean {
  return p.lookFor('<path>', beginsPath(p.token, p.edition));
}

export function checkType(p: Parser): boolean {
  return p.lookFor('<type>', beginsType(p.token, p.edition));
}

export function parseIdent(p: Parser): Ident {
  if (!isName(p.token, p.edition)) fail(expectedThing(p, 'identifier'));
  return identOf(p.bump());
}

export function parseIdentOrUnderscore(p: Parser): Ident {
  return p.atKeyword('_') ? identOf(p.bump()) : parseIdent(p);
}

export function parseLifetime(p: Parser): Lifetime {
  const ident = identOf(p.bump());
  return { kind: 'Lifetime', id: p.id(), span: ident.span, ident };
}

export function eatLabel(p: Parser): Ident | null {
  return p.at('lifetime') ? identOf(p.bump()) : null;
}

/** A name, or the number of a tuple's field. */
export function parseFieldName(p: Parser): Ident {
  const { literal } = p.token;
  return literal?.kind === 'int' ? { name: literal.text, span: p.bump().span } : parseIdent(p);
}

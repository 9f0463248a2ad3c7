import type { Ident, Lifetime } from '../ast/index.js';
import { checkQuotedKeyword, explainMissingName, recoverName } from '../recovery/names.js';
import { beginsPath, beginsType, isName } from '../tokens/classify.js';
import type { Literal, Token } from '../tokens/token.js';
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
  return isName(p.token, p.edition) ? identOf(p.bump()) : recoverName(p);
}

/** For places where a keyword more likely starts something else than stands for a name. */
export function parseIdentStrictly(p: Parser): Ident {
  return isName(p.token, p.edition) ? identOf(p.bump()) : fail(explainMissingName(p));
}

export function parseIdentOrUnderscore(p: Parser): Ident {
  return p.atKeyword('_') ? identOf(p.bump()) : parseIdent(p);
}

export function parseLifetime(p: Parser): Lifetime {
  checkQuotedKeyword(p, 'lifetimes');
  const ident = identOf(p.bump());
  return { kind: 'Lifetime', id: p.id(), span: ident.span, ident };
}

export function eatLabel(p: Parser): Ident | null {
  return p.at('lifetime') ? parseLabel(p) : null;
}

export function parseLabel(p: Parser): Ident {
  checkQuotedKeyword(p, 'labels');
  return identOf(p.bump());
}

/** A name, or the number of a tuple's field. */
export function parseFieldName(p: Parser): Ident {
  const { literal } = p.token;
  if (literal?.kind !== 'int') return parseIdentStrictly(p);
  rejectIndexSuffix(p, literal);
  return { name: literal.text, span: p.bump().span };
}

export function rejectIndexSuffix(p: Parser, { suffix }: Literal): void {
  if (suffix !== null)
    p.error(p.token.span, 'suffixes on a tuple index are invalid').label(p.token.span, `invalid suffix \`${suffix}\``);
}

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { insertAfter, remove } from '../../../diagnostics/edits.js';
import { endOf, type Span, startOf, textOf } from '../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../session/styles.js';
import type { Expr, Ident } from '../ast/index.js';
import { foundToken } from '../errors/tokens.js';
import { literalValue } from '../literals/value.js';
import { literalExpr } from '../parser/expressions/nodes.js';
import { errorAt, fail } from '../parser/failure.js';
import { parseGenerics } from '../parser/generics.js';
import { identOf } from '../parser/names.js';
import type { Parser } from '../parser/parser.js';
import { spanUntil, withStart } from '../spans.js';
import { isCloser, isDocComment, isName, isReserved } from '../tokens/classify.js';
import { canBeRaw, isReservedWord } from '../tokens/keywords.js';
import { identToken, type Token, type TokenKind } from '../tokens/token.js';
import { stashKeyAt } from './skipping.js';

const AFTER_NAME = new Set<TokenKind>(['=', ':', ',', ';', '::', '{', '(', '}', ')']);
const GENERIC_ITEMS = new Set(['fn', 'type', 'struct', 'enum', 'union', 'trait']);

export function uselessDocComment(span: Span, code = 'E0585'): DiagnosticBuilder {
  return errorAt(span, "found a documentation comment that doesn't document anything", code).help(
    'doc comments must come before what they document, if a comment was intended use `//`',
  );
}

export function explainMissingName(p: Parser): DiagnosticBuilder {
  if (isDocComment(p.previous) && isCloser(p.token)) return uselessDocComment(p.previous.span);
  const { token } = p;
  if (p.at('open-invisible'))
    return error('expected identifier, found metavariable').primary(
      token.span,
      'expected identifier, found metavariable',
    );
  const found = foundToken(p);
  const described = isReserved(token, p.edition) || isDocComment(token);
  const label = described ? `expected identifier, found ${found.slice(0, found.indexOf(' `'))}` : 'expected identifier';
  const diagnostic = error(`expected identifier, found ${found}`).primary(token.span, label);
  if (isReserved(token, p.edition) && canBeRaw(token.text) && AFTER_NAME.has(p.peek(1).kind)) {
    diagnostic.suggest(startOf(token.nameSpan), 'r#', `escape \`${token.text}\` to use it as an identifier`, VERBOSE);
  }
  if (atStrayComma(p)) diagnostic.suggest(token.span, '', 'remove this comma', CERTAIN);
  const name = nameAfterDigits(token);
  if (name) diagnostic.help('identifiers cannot start with a number', spanUntil(token.span, name.span));
  if (p.at('<') && GENERIC_ITEMS.has(p.previous.text)) suggestGenericsAfterName(p, diagnostic);
  return diagnostic;
}

function atStrayComma(p: Parser): boolean {
  return p.at(',') && p.peek(1).kind === 'ident';
}

export function nameAfterDigits({ literal, span }: Token): Ident | null {
  if (
    !literal?.suffix ||
    (literal.kind !== 'int' && literal.kind !== 'float') ||
    literalValue(literal).kind !== 'error'
  )
    return null;
  return { name: literal.suffix, span: withStart(span, span.end - literal.suffix.length) };
}

function suggestGenericsAfterName(p: Parser, diagnostic: DiagnosticBuilder): void {
  const advice = `place the generic parameter name after the ${p.previous.text} name`;
  const span = p.speculate(parseGenerics)?.span;
  if (!span || p.peek(1).kind === '<') return;
  if (!p.at('ident')) diagnostic.help(advice);
  else diagnostic.suggestEdits([insertAfter(p.token.span, textOf(span)), remove(span)], advice);
}

/** Reports that no name is here, and takes the nearest thing to one. */
export function recoverName(p: Parser): Ident {
  const diagnostic = explainMissingName(p);
  if (diagnostic.code === null && atStrayComma(p)) p.bump();
  else if (p.previous.kind === '>' && isName(p.token, p.edition)) fail(diagnostic);
  const ident = p.at('ident') ? identOf(p.token) : nameAfterDigits(p.token);
  if (!ident) fail(diagnostic);
  p.report(diagnostic);
  p.bump();
  return ident;
}

export function checkQuotedKeyword(p: Parser, what: 'lifetimes' | 'labels'): void {
  const { text, raw, nameSpan } = p.token;
  if (raw || (what === 'lifetimes' && (text === "'static" || text === "'_"))) return;
  if (isReservedWord(text.slice(1), p.tokenEdition)) p.error(nameSpan, `${what} cannot use keyword names`);
}

/** Whether `'a` may be `'a'` with a quote left off. */
export function mayBeCharacter({ name }: Ident): boolean {
  return Array.from(name).length === 2;
}

/** Reads a lifetime as a character. An error that the lexer gave for it stands in for `explain`. */
export function recoverCharacter(p: Parser, { name, span }: Ident, explain: () => DiagnosticBuilder): Expr {
  const earlier = p.session.release(stashKeyAt(span));
  const diagnostic = earlier ?? explain();
  if (!earlier) p.report(diagnostic);
  diagnostic.suggest(endOf(span), "'", "add `'` to close the char literal", VERBOSE);
  return literalExpr(p, span, { kind: 'char', text: name.slice(1), suffix: null, hashes: null });
}

/** Reports a keyword in the wrong case, and puts the right one in its place. */
export function fixKeywordCase(p: Parser, keyword: string): void {
  if (p.word === keyword || p.word.toLowerCase() !== keyword) return;
  const { span } = p.token;
  p.error(span, `keyword \`${keyword}\` is written in the wrong case`).suggest(
    span,
    keyword,
    'write it in lowercase',
    CERTAIN,
  );
  p.replaceToken(identToken(keyword, span));
}

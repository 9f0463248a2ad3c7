import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import type { Parser } from '../parser/parser.js';
import { isMultiline } from '../source-text.js';
import { spanBetween } from '../spans.js';
import type { TokenKind } from '../tokens/token.js';
import { foundToken } from './tokens.js';

const CLASS_NAMES: Readonly<Record<string, string | undefined>> = {
  '<operator>': 'an operator',
  '<identifier>': 'identifier',
  '<lifetime>': 'lifetime',
  '<path>': 'path',
  '<type>': 'type',
  '<const>': 'a const expression',
};

/** "expected one of ..., found ..." */
export function explainUnexpected(p: Parser): DiagnosticBuilder {
  const names = [...new Set(p.expected.map((name) => CLASS_NAMES[name] ?? `\`${name}\``))].sort();
  const list = names.length > 2 ? `${names.slice(0, -1).join(', ')}, or ${names.at(-1)}` : names.join(' or ');
  const wanted = names.length > 1 ? `expected one of ${list}` : `expected ${list}`;
  const label = names.length > 4 ? `expected one of ${names.length} possible tokens` : wanted;
  const diagnostic = error(`${wanted}, found ${foundToken(p)}`).primary(p.token.span);
  if (!isMultiline(spanBetween(p.previous.span, p.token.span))) return diagnostic.label(p.token.span, label);
  return diagnostic.label(endOf(p.previous.span), label).label(p.token.span, 'unexpected token');
}

export function handleMissingToken(p: Parser, kind: TokenKind): void {
  p.lookFor(kind);
  p.unexpected();
}

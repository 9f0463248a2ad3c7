import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../source/span.js';
import type { Edition } from '../../session/options.js';
import type { Parser } from '../parser/parser.js';
import { isDocComment, isReserved } from '../tokens/classify.js';
import { KEYWORDS } from '../tokens/keywords.js';
import type { Token } from '../tokens/token.js';

const FRAGMENT_NAMES: Readonly<Record<string, string | undefined>> = { pat_param: 'pat_param', expr_2021: 'expr' };

export function tokenSource(token: Token): string {
  const { kind, text, raw } = token;
  if (kind === 'ident') return raw ? `r#${text}` : text;
  if (kind === 'lifetime') return raw ? `'r#${text.slice(1)}` : text;
  if (kind === 'open-invisible' || kind === 'close-invisible') return '';
  if (!isDocComment(token)) return text;
  if (raw) return `/*${kind === 'inner-doc' ? '!' : '*'}${text}*/`;
  return `//${kind === 'inner-doc' ? '!' : '/'}${text}`;
}

/** A token as it follows "found": ``keyword `fn` ``. */
export function describeToken(token: Token, edition: Edition): string {
  if (token.kind === 'open-invisible') return `\`${FRAGMENT_NAMES[token.text] ?? token.text}\` metavariable`;
  const quoted = `\`${tokenSource(token)}\``;
  if (isReserved(token, edition)) return `${KEYWORDS.get(token.text)?.class} ${quoted}`;
  if (isDocComment(token)) return `doc comment ${quoted}`;
  if (token.nameSpan === token.span) return quoted;
  return `${token.kind === 'ident' ? 'identifier' : 'lifetime'} ${quoted}`;
}

/** The parser's current token as it follows "found". */
export function foundToken(p: Parser): string {
  return describeToken(p.token, p.edition);
}

export function foundTokenOrEnd(p: Parser): string {
  return p.at('eof') && p.endName ? `end of ${p.endName}` : foundToken(p);
}

/** The current token, or the place where a macro's input ran out. */
export function blamedSpan(p: Parser): Span {
  return p.at('eof') && p.endName ? endOf(p.token.span) : p.token.span;
}

/** "expected type, found `;`", with the label "expected type". */
export function expectedThing(p: Parser, thing: string): DiagnosticBuilder {
  return error(`expected ${thing}, found ${foundToken(p)}`).primary(p.token.span, `expected ${thing}`);
}

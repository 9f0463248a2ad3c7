// "expected one of ..., found ..."

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { insertAfter, insertBefore, replace } from '../../../diagnostics/edits.js';
import { endOf, type Span, sameRange, withRange } from '../../../source/span.js';
import { Aborted } from '../../session/stop.js';
import { CERTAIN_BRIEF, CERTAIN_INLINE, VERBOSE } from '../../session/styles.js';
import { plural } from '../../session/wording.js';
import { blamedSpan, foundToken, foundTokenOrEnd } from '../errors/tokens.js';
import { parseExpr } from '../parser/expressions/operators.js';
import { errorAt, fail } from '../parser/failure.js';
import type { Expectation, Parser } from '../parser/parser.js';
import { isMultiline } from '../source-text.js';
import { spanTo } from '../spans.js';
import { beginsExpression, beginsItem } from '../tokens/classify.js';
import { isKeyword, type TokenKind } from '../tokens/token.js';
import { skipUntil, touches } from './skipping.js';
import { TOKEN_HINTS, withMisspeltKeyword } from './token-hints.js';

const CLASS_NAMES: Readonly<Record<string, string | undefined>> = {
  '<operator>': 'an operator',
  '<identifier>': 'identifier',
  '<lifetime>': 'lifetime',
  '<path>': 'path',
  '<type>': 'type',
  '<const>': 'a const expression',
  eof: '`<eof>`',
};

/** The error where only one token would do. */
export function explainMissingToken(p: Parser, kind: TokenKind): DiagnosticBuilder {
  const label = `expected \`${kind}\``;
  const diagnostic = errorAt(blamedSpan(p), `${label}, found ${foundTokenOrEnd(p)}`);
  return labelGap(p, diagnostic, label);
}

function labelGap(p: Parser, diagnostic: DiagnosticBuilder, label: string): DiagnosticBuilder {
  if (!startsLine(p)) return diagnostic.label(diagnostic.primarySpans[0], label);
  return diagnostic.label(endOf(p.previous.span), label).label(p.token.span, 'unexpected token');
}

function startsLine({ previous, token }: Parser): boolean {
  return (
    previous.span.file === token.span.file &&
    !sameRange(previous.span, token.span) &&
    isMultiline(withRange(token.span, previous.span.end, token.span.start))
  );
}

/** None of `kinds` is here. Returns only if it was a `;` that is missing, which is then reported. */
export function recoverOrFail(p: Parser, ...kinds: TokenKind[]): void {
  for (const kind of kinds) p.lookFor(kind);
  if (p.expected.includes(';') && (recoverSemicolon(p) || recoverExtraHashes(p))) return;
  p.unexpected();
}

function recoverSemicolon(p: Parser): boolean {
  rejectTernary(p, null);
  const { token, previous, edition } = p;
  const resumes = p.at('}') || beginsExpression(token, edition) || beginsItem(token);
  if (!resumes || !startsLine(p) || p.expected.includes(',')) return false;
  const gap = endOf(previous.span);
  p.error(gap, `expected \`;\`, found ${foundToken(p)}`)
    .label(token.span, 'unexpected token')
    .suggest(gap, ';', 'add `;` here', CERTAIN_BRIEF);
  return true;
}

/** From just after the `?`. `condition` includes it. */
export function rejectTernary(p: Parser, condition: Span | null): void {
  const question = p.previous.span;
  const colon = p.previous.kind === '?' ? p.speculate(() => passBranches(p)) : null;
  if (!colon) return;
  const diagnostic = errorAt(p.since(condition ?? question), 'Rust has no ternary operator');
  const advice = 'use an `if-else` expression instead';
  if (!condition) fail(diagnostic.help(advice));
  fail(
    diagnostic.suggestEdits(
      [
        insertBefore(condition, 'if '),
        replace(question, '{'),
        replace(colon, '} else {'),
        insertAfter(p.previous.span, ' }'),
      ],
      advice,
    ),
  );
}

/** Gives the colon between them. */
function passBranches(p: Parser): Span | null {
  if (p.at('{')) parseExpr(p);
  else if (!p.at(':')) skipUntil(p, ':', ';');
  const colon = p.previous.kind === '?' ? null : p.eatQuietly(':');
  return colon && parseExpr(p) && colon.span;
}

function explainExtraHashes(p: Parser): DiagnosticBuilder | null {
  const string = p.previous;
  const hashes = string.literal?.hashes ?? null;
  if (hashes === null || !p.at('#') || !touches(string, p.token)) return null;
  const first = p.bump().span;
  while (p.at('#') && touches(p.previous, p.token)) p.bump();
  const extra = p.since(first);
  return errorAt(extra, 'too many `#` when terminating raw string')
    .label(string.span, `this raw string started with ${hashes} \`#\`${plural(hashes)}`)
    .suggest(extra, '', `remove the extra \`#\`${plural(extra.end - extra.start)}`, CERTAIN_INLINE);
}

function recoverExtraHashes(p: Parser): boolean {
  const diagnostic = explainExtraHashes(p);
  if (!diagnostic) return false;
  if (!p.eat(';')) fail(diagnostic);
  p.report(diagnostic);
  return true;
}

export function explainUnexpected(p: Parser): DiagnosticBuilder {
  const expected = [...new Set(p.expected)].filter((name) => name !== p.word && name !== p.token.kind);
  const special = explainKnownMistake(p, expected) ?? explainExtraHashes(p);
  if (special) return special;
  // Recovery that fails again on the same token has lost its way.
  const { blamed } = p.trail;
  if (blamed?.token === p.token && !p.atEnd && p.session.diagnostics.at(-1) === blamed.diagnostic) throw new Aborted();
  const diagnostic = listExpected(p, expected);
  p.trail.blamed = { token: p.token, diagnostic };
  for (const hint of TOKEN_HINTS) hint(p, diagnostic, expected);
  return diagnostic.suggestions.length > 0 ? diagnostic : withMisspeltKeyword(p, diagnostic, expected);
}

function explainKnownMistake(p: Parser, expected: readonly Expectation[]): DiagnosticBuilder | null {
  const { span } = p.token;
  if (p.at('==') && p.previous.kind === 'ident' && expected.includes('='))
    return errorAt(span, 'unexpected `==`').suggest(span, '=', 'try using `=` instead', VERBOSE);
  if (!isKeyword(p.previous, 'async') || !(p.atKeyword('move') || p.atKeyword('use'))) return null;
  return errorAt(spanTo(p.previous.span, span), `\`async ${p.word}\` blocks are only allowed in Rust 2018 or later`);
}

function listExpected(p: Parser, expected: readonly Expectation[]): DiagnosticBuilder {
  const { span } = p.token;
  if (expected.length === 0)
    return errorAt(span, `unexpected token: ${foundToken(p)}`).label(
      startsLine(p) ? p.previous.span : span,
      'unexpected token after this',
    );
  const names = expected.map((name) => CLASS_NAMES[name] ?? `\`${name}\``).sort();
  const list = names.length > 2 ? `${names.slice(0, -1).join(', ')}, or ${names.at(-1)}` : names.join(' or ');
  const wanted = names.length > 1 ? `expected one of ${list}` : `expected ${list}`;
  const label = names.length > 6 ? `expected one of ${names.length} possible tokens` : wanted;
  return labelGap(p, errorAt(span, `${wanted}, found ${foundToken(p)}`), label);
}

import { error } from '../../../diagnostics/builder.js';
import { type QuotedKind, unescapeText } from '../literals/unescape.js';
import { stashKeyAt } from '../recovery/skipping.js';
import { canBeRaw } from '../tokens/keywords.js';
import type { LiteralKind, Token } from '../tokens/token.js';
import {
  APOSTROPHE,
  BACKSLASH,
  characterAt,
  endOfName,
  escapeCharacter,
  HASH,
  isDigit,
  LINE_FEED,
  QUOTE,
  SLASH,
  startsName,
} from './characters.js';
import { explainEscapeFault } from './errors/escapes.js';
import {
  cannotBeRaw,
  reservedGuard,
  unknownPrefix,
  unterminatedCharacter,
  unterminatedRawString,
  unterminatedString,
} from './errors/tokens.js';
import type { Scanner } from './scanner.js';
import { lintTextDirection } from './text-direction.js';

const MOST_HASHES = 255;

/** Reads the suffix, and makes the token. */
export function finishLiteral(
  scanner: Scanner,
  start: number,
  kind: LiteralKind,
  content: string,
  hashes: number | null,
): Token {
  const { text, index: end } = scanner;
  if (startsName(text, end)) scanner.index = endOfName(text, end);
  let suffix = scanner.index > end ? text.slice(end, scanner.index) : null;
  if (suffix === '_') {
    scanner.session.report(error('underscore literal suffix is not allowed').primary(scanner.span(end)));
    suffix = null;
  }
  const literal =
    kind === 'error'
      ? { kind, text: text.slice(start, end), suffix, hashes: null }
      : { kind, text: content, suffix, hashes };
  return scanner.token('literal', text.slice(start, scanner.index), start, false, literal);
}

/** Checks the escapes of a literal whose closing quote was just passed. */
function finishQuoted(
  scanner: Scanner,
  start: number,
  contentStart: number,
  kind: QuotedKind,
  hashes: number | null,
): Token {
  const content = scanner.text.slice(contentStart, scanner.index - 1 - (hashes ?? 0));
  const errorsBefore = scanner.session.errorCount;
  if (kind !== 'str' || content.includes('\\') || content.includes('\r')) {
    unescapeText(content, kind, hashes !== null, (fault, from, to) => {
      const span = scanner.span(contentStart + from, contentStart + to);
      const contentSpan = scanner.span(contentStart, contentStart + content.length);
      const site = { span, content: contentSpan, literal: scanner.span(start), kind, raw: hashes !== null };
      scanner.session.report(explainEscapeFault(fault, site));
    });
  }
  if (scanner.hasDirectionControls && scanner.session.errorCount === errorsBefore)
    lintTextDirection(scanner, start, 'literal');
  return finishLiteral(scanner, start, scanner.session.errorCount > errorsBefore ? 'error' : kind, content, hashes);
}

/** Scans `b'x'`, `r"x"` and the like, from just after the prefix. */
export function scanPrefixedLiteral(scanner: Scanner, start: number, prefix: string): Token | null {
  const next = scanner.text.charCodeAt(scanner.index);
  if (next === APOSTROPHE) return prefix === 'b' ? scanCharacter(scanner, start, 'byte') : null;
  if (prefix === 'r') return scanRawString(scanner, start, 'str');
  if (prefix === 'br') return scanRawString(scanner, start, 'byte-str');
  if (prefix === 'b' && next === QUOTE) return scanString(scanner, start, 'byte-str');
  if (scanner.session.options.edition < 2021) return null;
  if (prefix === 'cr') return scanRawString(scanner, start, 'c-str');
  return prefix === 'c' && next === QUOTE ? scanString(scanner, start, 'c-str') : null;
}

/** The index after the quote that closes the string opened at `open`, or -1. */
function endOfString(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) at++;
  }
  return -1;
}

export function scanString(scanner: Scanner, start: number, kind: 'str' | 'byte-str' | 'c-str'): Token {
  const open = scanner.index;
  scanner.index = endOfString(scanner.text, open);
  if (scanner.index < 0) scanner.session.fatal(unterminatedString(scanner.span(open, scanner.text.length), kind));
  return finishQuoted(scanner, start, open + 1, kind, null);
}

function scanRawString(scanner: Scanner, start: number, kind: QuotedKind): Token {
  const { text, session } = scanner;
  let open = scanner.index;
  while (text.charCodeAt(open) === HASH) open++;
  const hashes = open - scanner.index;
  if (text.charCodeAt(open) !== QUOTE) {
    const found = characterAt(text, open);
    const message = `found invalid character; only \`#\` is allowed in raw string delimitation: ${escapeCharacter(found || '\0')}`;
    session.fatal(error(message).primary(scanner.span(start, open + found.length)));
  }
  const close = text.indexOf(`"${'#'.repeat(hashes)}`, open + 1);
  if (close < 0) session.fatal(unterminatedRawString(scanner, start, open, hashes));
  scanner.index = close + 1 + hashes;
  if (hashes > MOST_HASHES) {
    const message = `too many \`#\` symbols: raw strings may be delimited by up to ${MOST_HASHES} \`#\` symbols, but found ${hashes}`;
    session.fatal(error(message).primary(scanner.span(start)));
  }
  return finishQuoted(scanner, start, open + 1, kind, hashes);
}

/** A lifetime or a character. */
export function scanApostrophe(scanner: Scanner): Token {
  const { text, index: start, session } = scanner;
  const digit = isDigit(text.charCodeAt(start + 1));
  const second = start + 1 + characterAt(text, start + 1).length;
  if (text.charCodeAt(second) === APOSTROPHE || !(digit || startsName(text, start + 1)))
    return scanCharacter(scanner, start, 'char');
  const raw = text.startsWith('r#', start + 1) && startsName(text, start + 3) && session.options.edition >= 2021;
  const nameStart = start + (raw ? 3 : 1);
  scanner.index = endOfName(text, nameStart);
  if (text.charCodeAt(scanner.index) === APOSTROPHE) {
    scanner.index++;
    return finishQuoted(scanner, start, start + 1, 'char', null);
  }
  const name = text.slice(nameStart, scanner.index);
  if (raw && !canBeRaw(name)) session.report(cannotBeRaw(name, 'lifetime', scanner.span(start)));
  if (digit)
    session.stash(
      stashKeyAt(scanner.span(start)),
      error('lifetimes cannot start with a number').primary(scanner.span(start)),
    );
  else if (!raw && text.charCodeAt(scanner.index) === HASH) unknownPrefix(scanner, scanner.span(start));
  scanner.lastLifetime = scanner.span(start, start + 1);
  return scanner.token('lifetime', `'${name}`, start, raw);
}

function scanCharacter(scanner: Scanner, start: number, kind: 'char' | 'byte'): Token {
  const { text, index: open } = scanner;
  let at = open + 1;
  if (text.charCodeAt(at + 1) === APOSTROPHE && text.charCodeAt(at) !== BACKSLASH) at++;
  for (let code = text.charCodeAt(at); code !== APOSTROPHE; code = text.charCodeAt(at)) {
    if (at >= text.length || code === SLASH || (code === LINE_FEED && text.charCodeAt(at + 1) !== APOSTROPHE)) {
      scanner.session.fatal(unterminatedCharacter(scanner.span(open, at), kind, scanner.lastLifetime));
    }
    at += code === BACKSLASH ? 2 : 1;
  }
  scanner.index = at + 1;
  return finishQuoted(scanner, start, open + 1, kind, null);
}

/** `#"text"#` and `##` are reserved from edition 2024 on. */
export function scanGuardedString(scanner: Scanner): Token | null {
  const { text, index: start, session } = scanner;
  let open = start;
  while (text.charCodeAt(open) === HASH) open++;
  let end = text.charCodeAt(open) === QUOTE ? endOfString(text, open) : -1;
  const isString = end >= 0;
  for (let left = open - start; isString && left > 0 && text.charCodeAt(end) === HASH; left--) end++;
  const span = scanner.span(start, isString ? end : start + 2);
  if (session.options.edition < 2024) {
    session.lint('rust_2024_guarded_string_incompatible_syntax', null, reservedGuard(span, isString, true));
    return null;
  }
  session.report(reservedGuard(span, isString, false));
  scanner.index = span.end;
  return finishLiteral(scanner, start, 'error', '', null);
}

import { canBeRaw } from '../tokens/keywords.js';
import type { Token, TokenKind } from '../tokens/token.js';
import {
  APOSTROPHE,
  characterAt,
  endOfName,
  HASH,
  isDigit,
  isEmojiAt,
  isSpace,
  QUOTE,
  SLASH,
  STAR,
  startsName,
} from './characters.js';
import { scanComment } from './comments.js';
import { cannotBeRaw, unknownPrefix } from './errors/tokens.js';
import { scanNumber } from './numbers.js';
import { scanApostrophe, scanGuardedString, scanPrefixedLiteral, scanString } from './quoted.js';
import type { Scanner } from './scanner.js';
import { scanUnknown } from './unknown.js';

// biome-ignore format: a table
const SYMBOLS: readonly TokenKind[] = [
  '<<=', '>>=', '...', '..=',
  '<=', '==', '!=', '>=', '&&', '||', '<<', '>>', '+=', '-=', '*=', '/=', '%=', '^=', '&=', '|=', '..', '::', '->', '<-', '=>',
  '=', '<', '>', '!', '~', '+', '-', '*', '/', '%', '^', '&', '|', '@', '.', ',', ';', ':', '#', '$', '?',
  '(', ')', '[', ']', '{', '}',
];

/** By first character, longest first. */
const SYMBOLS_BY_CODE = Array.from({ length: 0x80 }, (_, code) =>
  SYMBOLS.filter((kind) => kind.charCodeAt(0) === code),
);

/** The next token; delimiters come one by one. */
export function nextToken(scanner: Scanner): Token {
  const { text } = scanner;
  for (;;) {
    while (isSpace(text.charCodeAt(scanner.index))) scanner.index++;
    if (scanner.index >= text.length) return scanner.token('eof', '<eof>', text.length);
    const token = scanToken(scanner);
    if (token) return token;
  }
}

/** Gives `null` for text that is skipped. */
function scanToken(scanner: Scanner): Token | null {
  const { text, index } = scanner;
  const code = text.charCodeAt(index);
  if (startsName(text, index)) return scanWord(scanner);
  if (isDigit(code)) return scanNumber(scanner);
  if (code === QUOTE) return scanString(scanner, index, 'str');
  if (code === APOSTROPHE) return scanApostrophe(scanner);
  const next = text.charCodeAt(index + 1);
  if (code === SLASH && (next === SLASH || next === STAR)) return scanComment(scanner);
  const guarded = code === HASH && (next === HASH || next === QUOTE) ? scanGuardedString(scanner) : null;
  if (guarded) return guarded;
  for (const kind of SYMBOLS_BY_CODE[code] ?? []) {
    if (kind.length > 1 && !text.startsWith(kind, index)) continue;
    scanner.index += kind.length;
    return scanner.token(kind, kind, index);
  }
  return isEmojiAt(text, index) ? scanEmojiName(scanner, index) : scanUnknown(scanner, SYMBOLS);
}

function scanWord(scanner: Scanner): Token | null {
  const { text, index: start } = scanner;
  scanner.index = endOfName(text, start);
  const word = text.slice(start, scanner.index);
  const next = text.charCodeAt(scanner.index);
  if (next === QUOTE || next === APOSTROPHE || next === HASH) {
    if (word === 'r' && next === HASH && startsName(text, scanner.index + 1)) return scanRawName(scanner, start);
    const literal = scanPrefixedLiteral(scanner, start, word);
    if (literal) return literal;
    unknownPrefix(scanner, scanner.span(start));
  } else if (next >= 0x80 && isEmojiAt(text, scanner.index)) return scanEmojiName(scanner, start);
  return scanner.token('ident', normalizeName(word), start);
}

function normalizeName(name: string): string {
  for (let index = 0; index < name.length; index++) if (name.charCodeAt(index) >= 0x80) return name.normalize('NFC');
  return name;
}

function scanRawName(scanner: Scanner, start: number): Token {
  scanner.index = endOfName(scanner.text, start + 2);
  const name = normalizeName(scanner.text.slice(start + 2, scanner.index));
  if (!canBeRaw(name)) scanner.session.report(cannotBeRaw(name, 'identifier', scanner.span(start)));
  return scanner.token('ident', name, start, true);
}

function scanEmojiName(scanner: Scanner, start: number): Token | null {
  const { text } = scanner;
  if (scanner.index === start && '➖➕'.includes(text[start])) return scanUnknown(scanner, SYMBOLS);
  while (isEmojiAt(text, scanner.index) || text[scanner.index] === '\u200d') {
    scanner.index = endOfName(text, scanner.index + characterAt(text, scanner.index).length);
  }
  const token = scanner.token('ident', normalizeName(text.slice(start, scanner.index)), start);
  scanner.emojiNames.set(token.text, [...(scanner.emojiNames.get(token.text) ?? []), token.span]);
  return token;
}

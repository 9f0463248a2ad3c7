import type { Token, TokenKind } from '../tokens/token.js';
import { characterAt } from './characters.js';
import { findLookalike } from './confusables.js';
import { unknownCharacter } from './errors/tokens.js';
import type { Scanner } from './scanner.js';

/** Reports a run of a character that starts no token, and gives the token that it looks like. */
export function scanUnknown(scanner: Scanner, symbols: readonly TokenKind[]): Token | null {
  const { text, index: start } = scanner;
  const character = characterAt(text, start);
  scanner.index += character.length;
  if (character === '\u00a0') {
    if (scanner.sawNoBreakSpace) return null;
    scanner.sawNoBreakSpace = true;
  }
  while (text.startsWith(character, scanner.index)) scanner.index += character.length;
  const lookalike = findLookalike(character);
  scanner.session.report(unknownCharacter(scanner.span(start), character, lookalike));
  // Each of a run of lookalikes gives its own token.
  if (lookalike && symbols.some((symbol) => symbol === lookalike.ascii)) scanner.index = start + character.length;
  if (lookalike?.ascii === '_') return scanner.token('ident', '_', start);
  const kind = symbols.find((symbol) => symbol === lookalike?.ascii);
  return kind ? scanner.token(kind, kind, start) : null;
}

import type { SourceFile } from '../../../source/source-file.js';
import { makeSpan, type Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { type Literal, makeToken, type Token, type TokenKind } from '../tokens/token.js';
import { isSpace, SLASH, STAR, startsName } from './characters.js';
import { containsDirectionControl } from './text-direction.js';

const PUNCTUATION = '=<>!~+-*/%^&|@.,;:#$?';

/** A position in a file that is being split into tokens. */
export class Scanner {
  readonly session: Session;
  readonly file: SourceFile;
  readonly text: string;
  /** Almost no file has any, so comments and literals need not be searched one by one. */
  readonly hasDirectionControls: boolean;
  index = 0;
  /** The opening quote of the last lifetime, which may have been meant to start a string. */
  lastLifetime: Span | null = null;
  sawNoBreakSpace = false;
  /** Where each name that holds an emoji stands. */
  readonly emojiNames = new Map<string, Span[]>();

  constructor(session: Session, file: SourceFile) {
    this.session = session;
    this.file = file;
    this.text = file.text;
    this.hasDirectionControls = containsDirectionControl(file.text);
  }

  span(start: number, end: number = this.index): Span {
    return makeSpan(this.file, start, Math.min(end, this.text.length), null);
  }

  /** The token from `start` to the current position. */
  token(kind: TokenKind, text: string, start: number, raw = false, literal: Literal | null = null): Token {
    return makeToken(kind, text, this.span(start), this.#spacing(), raw, literal);
  }

  #spacing(): Token['spacing'] {
    const { text, index } = this;
    const code = text.charCodeAt(index);
    if (isSpace(code) || index >= text.length) return 'alone';
    if (code === SLASH && (text.charCodeAt(index + 1) === SLASH || text.charCodeAt(index + 1) === STAR)) return 'alone';
    return !startsName(text, index) && PUNCTUATION.includes(text[index]) ? 'joint' : 'touching';
  }
}

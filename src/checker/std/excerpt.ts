import { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import type { Session } from '../session/session.js';
import type { Item } from '../syntax/ast/index.js';
import { Parser, parseItem, readTrees, Scanner } from '../syntax/index.js';
import type { Literal, Token, TokenKind, TokenStream } from '../syntax/tokens/token.js';
import type { Range } from './embedded.js';

/** The text of one item of the model. */
export interface Excerpt {
  readonly text: string;
  /** The bodies of its functions, braces included, in order. */
  readonly bodies: readonly Range[];
  /** Where a part of the text stands in the model. */
  spanOf(start: number, end: number): Span;
}

/** Only the evaluator reads the bodies of std, so they are not even split into tokens until it does. */
export function parseExcerpt(session: Session, excerpt: Excerpt): Item | null {
  const scanner = new ExcerptScanner(session, excerpt);
  const trees = readTrees(scanner);
  const { skipped } = scanner;
  const lazyBody = (open: Token): (() => TokenStream) | null => {
    const body = skipped.get(open);
    return body ? () => readTrees(new ExcerptScanner(session, partOf(excerpt, body))) : null;
  };
  return parseItem(new Parser(session, trees, { end: excerpt.spanOf(0, excerpt.text.length), lazyBody }));
}

function partOf({ text, spanOf }: Excerpt, [from, to]: Range): Excerpt {
  return { text: text.slice(from, to), bodies: [], spanOf: (start, end) => spanOf(from + start, from + end) };
}

/** Reads each body as `{}`. */
class ExcerptScanner extends Scanner {
  /** By their opening braces. */
  readonly skipped = new Map<Token, Range>();
  readonly #excerpt: Excerpt;

  constructor(session: Session, excerpt: Excerpt) {
    super(session, new SourceFile('', excerpt.text));
    this.#excerpt = excerpt;
  }

  override span(start: number, end: number = this.index): Span {
    return this.#excerpt.spanOf(start, end);
  }

  override token(kind: TokenKind, text: string, start: number, raw?: boolean, literal?: Literal | null): Token {
    const token = super.token(kind, text, start, raw, literal);
    const body = kind === '{' ? this.#excerpt.bodies[this.skipped.size] : undefined;
    if (body?.[0] === start) {
      this.skipped.set(token, body);
      this.index = body[1] - 1;
    }
    return token;
  }
}

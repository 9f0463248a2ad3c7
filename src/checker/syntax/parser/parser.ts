import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import { CHAIN_LIMIT, GUESS_LIMIT, NESTING_LIMIT } from '../../session/limits.js';
import type { Edition } from '../../session/options.js';
import type { NodeId, Session } from '../../session/session.js';
import { chainLimitReached, nestingLimitReached } from '../errors/limits.js';
import type { Trail } from '../recovery/trail.js';
import { explainMissingToken, explainUnexpected, recoverOrFail } from '../recovery/unexpected.js';
import { editionOf, spanTo, withEnd, withStart } from '../spans.js';
import {
  makeToken,
  type Punctuation,
  punctuationToken,
  type Token,
  type TokenKind,
  type TokenStream,
} from '../tokens/token.js';
import { Cursor, type Place } from './cursor.js';
import { errorAt, fail, ParseFailure } from './failure.js';

export interface ParserOptions {
  /** The token after the trees, or the place to blame if there are no trees. */
  readonly end: Span | Token;
  /** What messages call the trees, as in "found end of macro arguments". */
  readonly endName?: string;
  /** The index of the first tree to read. */
  readonly start?: number;
  /** For a function body that the lexer skipped, given its `{`, a way to get the real one when it is read. */
  readonly lazyBody?: (open: Token) => (() => TokenStream) | null;
  /** Default `true`. A macro's matcher turns it off, since what is wrong for one rule may suit the next. */
  readonly recovers?: boolean;
}

/** A token's kind, a keyword, or in angle brackets a class of tokens. */
export type Expectation = string;

export interface Checkpoint extends Place {
  readonly expected: readonly Expectation[];
}

const SPLITTABLE = new Set<TokenKind>(['<<', '<=', '<-', '<<=', '>>', '>=', '>>=', '&&', '||', '+=']);

function endToken(trees: TokenStream, end: Span | Token): Token {
  if ('kind' in end) return end;
  const last = trees.at(-1);
  return makeToken('eof', '<eof>', last?.kind === 'group' ? last.close.span : (last?.span ?? end));
}

/** A cursor that remembers what was looked for at the current token, so that an error can list it. */
export class Parser extends Cursor {
  readonly session: Session;
  readonly edition: Edition;
  readonly endName: string | null;
  readonly lazyBody: ParserOptions['lazyBody'];
  recovers: boolean;
  readonly trail: Trail = {
    blamed: null,
    blockBeforeOperator: null,
    cutClosure: null,
    exprsInPatterns: [],
    implGenerics: null,
    lets: 0,
  };
  /** How many chain links lie above the deepest operand of the current expression. */
  chainHeight = 0;
  #depth = 0;
  #failures = 0;
  #expected: Expectation[] = [];
  #expectedCount = 0;
  /** The token that `#expected` speaks of. Moving on empties the list at no cost. */
  #expectedAt: Token | null = null;

  constructor(session: Session, trees: TokenStream, options: ParserOptions) {
    super(trees, options.start ?? 0, endToken(trees, options.end));
    this.session = session;
    this.edition = session.options.edition;
    this.endName = options.endName ?? null;
    this.lazyBody = options.lazyBody;
    this.recovers = options.recovers ?? true;
  }

  id(): NodeId {
    return this.session.nextNodeId();
  }

  /** From `start` to the end of the last token that was passed. */
  since(start: Span): Span {
    return spanTo(start, this.previous.span);
  }

  /** The edition whose rules apply to the current token. */
  get tokenEdition(): Edition {
    return editionOf(this.token.nameSpan, this.edition);
  }

  get expected(): Expectation[] {
    return this.#expectedAt === this.token ? this.#expected.slice(0, this.#expectedCount) : [];
  }

  /** Notes that `expectation` would do here, unless it is `present`. */
  lookFor(expectation: Expectation, present = false): boolean {
    if (present) return true;
    if (this.#expectedAt !== this.token) {
      this.#expectedAt = this.token;
      this.#expectedCount = 0;
    }
    this.#expected[this.#expectedCount++] = expectation;
    return false;
  }

  /** Unlike `check`, it leaves no mark in the list of what was expected. */
  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atKeyword(word: string): boolean {
    return this.word === word;
  }

  check(kind: TokenKind): boolean {
    return this.lookFor(kind, this.token.kind === kind);
  }

  checkKeyword(word: string): boolean {
    return this.lookFor(word, this.word === word);
  }

  eat(kind: TokenKind): Token | null {
    return this.check(kind) ? this.bump() : null;
  }

  /** Gives the keyword's span. */
  eatKeyword(word: string): Span | null {
    return this.checkKeyword(word) ? this.bump().nameSpan : null;
  }

  /** Eats a token that messages should not offer. */
  eatQuietly(kind: TokenKind): Token | null {
    return this.token.kind === kind ? this.bump() : null;
  }

  /** Eats one character of punctuation, though it may be the start of a longer token. */
  eatLeading(kind: '<' | '>' | '&' | '|' | '+'): boolean {
    const { token } = this;
    if (token.text[0] !== kind || !SPLITTABLE.has(token.kind)) return this.eat(kind) !== null;
    const cut = Math.min(token.span.start + 1, token.span.end);
    this.previous = punctuationToken(kind, withEnd(token.span, cut));
    this.replaceToken(punctuationToken(token.kind.slice(1) as Punctuation, withStart(token.span, cut), token.spacing));
    return true;
  }

  expect(kind: TokenKind): void {
    if (this.token.kind === kind) this.bump();
    else if (this.expected.length === 0) fail(explainMissingToken(this, kind));
    else recoverOrFail(this, kind);
  }

  expectKeyword(word: string): void {
    if (!this.eatKeyword(word)) this.unexpected();
  }

  /** Fails with the list of all that was looked for. */
  unexpected(): never {
    return fail(explainUnexpected(this));
  }

  report(diagnostic: Diagnostic): void {
    this.session.report(diagnostic);
  }

  /** Reports an error, to which the caller may still add. */
  error(span: Span, message: string, code?: string): DiagnosticBuilder {
    const diagnostic = errorAt(span, message, code);
    this.report(diagnostic);
    return diagnostic;
  }

  /** Notes a use of unstable syntax. */
  gate(feature: string, span: Span): void {
    this.session.gatedSyntax.push({ feature, span });
  }

  checkpoint(): Checkpoint {
    return { ...this.position, expected: this.expected };
  }

  restore(checkpoint: Checkpoint): void {
    this.rewind(checkpoint);
    this.#expected = [...checkpoint.expected];
    this.#expectedCount = checkpoint.expected.length;
    this.#expectedAt = checkpoint.token;
  }

  /** Catches a failure. The parser stays where that left it. */
  attempt<Result>(parse: (p: Parser) => Result): Result | ParseFailure {
    const depth = this.#depth;
    try {
      return parse(this);
    } catch (thrown) {
      if (!(thrown instanceof ParseFailure)) throw thrown;
      this.#depth = depth;
      if (++this.#failures > GUESS_LIMIT) this.recovers = false;
      return thrown;
    }
  }

  /** Lets `amend` add to the error if `parse` fails. */
  explaining<Result>(parse: (p: Parser) => Result, amend: (diagnostic: DiagnosticBuilder) => void): Result {
    const result = this.attempt(parse);
    if (!(result instanceof ParseFailure)) return result;
    amend(result.diagnostic);
    throw result;
  }

  /** Tries another reading. If it fails or gives `null`, the parser goes back. */
  speculate<Result>(parse: (p: Parser) => Result | null): Result | null {
    const checkpoint = this.checkpoint();
    const result = this.attempt(parse);
    if (result !== null && !(result instanceof ParseFailure)) return result;
    this.restore(checkpoint);
    return null;
  }

  /** Tries another reading, and goes back whatever comes of it. */
  probe<Result>(parse: (p: Parser) => Result | null): Result | null {
    const checkpoint = this.checkpoint();
    const result = this.attempt(parse);
    this.restore(checkpoint);
    return result instanceof ParseFailure ? null : result;
  }

  /** Every recursive rule calls this first, and `ascend` with its result. */
  descend(): void {
    if (++this.#depth > NESTING_LIMIT) this.session.fatal(nestingLimitReached(this.token.span));
  }

  ascend<Result>(result: Result): Result {
    this.#depth--;
    return result;
  }

  /** Counts one more operator, call or `else if` on top of an expression. */
  link(): void {
    if (++this.chainHeight > CHAIN_LIMIT) this.session.fatal(chainLimitReached(this.token.span));
  }
}

import type { Span } from '../../source/span.js';

/** Thrown when the program uses something that the checker does not model, so that no verdict would be safe. */
export class Unsupported extends Error {
  /** Reads after "unsupported: ", as in "the `specialization` feature". */
  readonly construct: string;
  readonly span: Span | null;

  constructor(construct: string, span: Span | null) {
    super(`unsupported: ${construct}`);
    this.construct = construct;
    this.span = span;
  }
}

/** Thrown after an error that rustc does not go on from. The error is already reported. */
export class Aborted extends Error {}

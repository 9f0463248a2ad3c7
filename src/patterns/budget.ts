/** Checking a match is NP-hard. Real matches stay far below this, and a hopeless one reaches it in about a second. */
const DEFAULT_STEP_LIMIT = 10_000_000;

export class MatchTooComplex extends Error {
  override readonly name = 'MatchTooComplex';
  readonly limit: number;

  constructor(limit: number) {
    super(`the match is too complex: it passed the limit of ${limit} steps`);
    this.limit = limit;
  }
}

/** Counts work. A step is one look at one row, or at one constructor. */
export class Budget {
  steps = 0;
  readonly #limit: number;

  constructor(limit = DEFAULT_STEP_LIMIT) {
    this.#limit = limit;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.#limit) throw new MatchTooComplex(this.#limit);
  }
}

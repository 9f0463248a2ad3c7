export const STATUSES = ['passed', 'blessed', 'ignored', 'unsupported', 'failed', 'crashed', 'timeout'] as const;
export type Status = (typeof STATUSES)[number];

export const KINDS = ['error', 'warning', 'note', 'help', 'suggestion', 'raw'] as const;
/** What an annotation can expect. `raw` is a line of output that is no diagnostic. */
export type Kind = (typeof KINDS)[number];

/** One line of a message, as annotations see it. */
export interface Remark {
  readonly kind: Kind;
  /** A line of the test file, or `null` if the remark has no place there. */
  readonly line: number | null;
  readonly text: string;
}

/** A fault in the test's own directives or annotations. */
export interface Mistake {
  readonly message: string;
  readonly line: number;
  /** The message with the line quoted, and what was probably meant. */
  readonly rendered: string;
}

export interface SnapshotFailure {
  readonly kind: 'snapshot';
  readonly path: string;
  readonly expected: string;
  readonly actual: string;
}

export type Failure =
  | SnapshotFailure
  | ({ readonly kind: 'malformed' } & Mistake)
  | {
      readonly kind: 'exit-status';
      readonly of: 'compiler' | 'program';
      readonly expected: string;
      readonly actual: string;
      readonly output: string;
    }
  | {
      readonly kind: 'missing-diagnostic';
      readonly expected: Remark;
      /** The line on which the annotation is written. */
      readonly line: number;
      readonly nearest: readonly Remark[];
    }
  | { readonly kind: 'unexpected-diagnostic'; readonly actual: Remark }
  | { readonly kind: 'missing-pattern' | 'forbidden-pattern'; readonly pattern: string }
  | { readonly kind: 'broken-auxiliary' | 'broken-fix'; readonly path: string; readonly output: string }
  | { readonly kind: 'output-limit'; readonly bytes: number }
  | { readonly kind: 'file'; readonly message: string }
  | { readonly kind: 'unsupported'; readonly construct: string; readonly location: string | null }
  | { readonly kind: 'crashed'; readonly message: string; readonly stack: string }
  | { readonly kind: 'timeout'; readonly seconds: number };

/** What came of one revision of one test. */
export interface TestResult {
  /** Relative to the working folder, with forward slashes, as are all paths in a result. */
  readonly path: string;
  readonly revision: string | null;
  readonly status: Status;
  /** The compiler's normalised output. */
  readonly stderr: string;
  readonly failures: readonly Failure[];
  /** Comments that look like directives but are none. They fail nothing. */
  readonly warnings: readonly Mistake[];
  /** The snapshots that this run wrote or removed. */
  readonly blessed: readonly string[];
  /** The directive that made the test `ignored`. */
  readonly ignoredBy: string | null;
  readonly milliseconds: number;
}

export interface BaselineResult {
  readonly path: string;
  /** Tests that the baseline holds and that did not pass, named as in a result. */
  readonly regressed: readonly string[];
  /** Names in the baseline that the suite no longer has. */
  readonly missing: readonly string[];
  readonly newlyPassing: readonly string[];
  readonly updated: boolean;
}

export interface SuiteResult {
  /** Whether the run would pass CI. */
  readonly ok: boolean;
  /** In order of path, then of revision as declared. */
  readonly tests: readonly TestResult[];
  /** How many tests `failFast` kept from starting. */
  readonly notRun: number;
  /** Snapshots that belong to no test or revision. */
  readonly orphans: readonly string[];
  readonly orphansRemoved: boolean;
  readonly baseline: BaselineResult | null;
  readonly milliseconds: number;
}

/** Thrown by a step after which a test cannot go on. */
export class TestStopped extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.kind);
    this.failure = failure;
  }
}

export function crashOf(thrown: unknown): Failure {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  return { kind: 'crashed', message: thrown instanceof Error ? thrown.message : String(thrown), stack };
}

export function testName({ path, revision }: Pick<TestResult, 'path' | 'revision'>): string {
  return revision === null ? path : `${path}#${revision}`;
}

export function isPassing({ status }: TestResult): boolean {
  return status === 'passed' || status === 'blessed';
}

export function isFailing(result: TestResult): boolean {
  return !isPassing(result) && result.status !== 'ignored';
}

import type { Failure } from '../../result.js';
import type { ProcessOutput } from '../../run/process.js';
import type { Compilation } from '../driver.js';
import type { Fixable } from '../rust/fixes.js';

/** A crate, as plain data that can be sent to a worker. */
export interface CrateTask {
  readonly path: string;
  readonly flags: readonly string[];
}

export interface CheckTask extends CrateTask, Fixable {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Every auxiliary crate, direct or not, by the names that reach it. */
  readonly crates: ReadonlyMap<string, CrateTask>;
  /** The program's arguments, if it is to run. */
  readonly runWith: readonly string[] | null;
}

/** A program runs as soon as it is accepted, since what the checker has learned of it stays in the worker. */
export interface CheckAnswer {
  readonly compiled: Compilation;
  readonly ran?: ProcessOutput | Failure;
}

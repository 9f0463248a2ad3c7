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
  /** The program's arguments, if it is to run. The result is then the program's output, not the checker's. */
  readonly runWith?: readonly string[];
}

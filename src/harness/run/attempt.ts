import type { Driver, Job } from '../drivers/driver.js';
import type { Rewrite } from '../format/settings.js';
import type { TestCase } from '../format/test-file.js';
import type { Failure } from '../result.js';
import type { Scratch } from './scratch.js';

/** What all the tests of a run share. */
export interface RunContext {
  readonly driver: Driver;
  readonly onlyChecks: boolean;
  readonly requiresAnnotations: boolean;
  /** Whether the test tree may be written to. */
  readonly mayWrite: boolean;
  /** The suite's own, which apply before a test's. */
  readonly rewrites: readonly Rewrite[];
  readonly timeoutSeconds: number;
  readonly scratch: Scratch;
  readonly signal: AbortSignal;
}

/** One test as it runs. Its steps add to `failures`. */
export interface Attempt {
  readonly run: RunContext;
  readonly test: TestCase;
  readonly job: Job;
  readonly failures: Failure[];
  /** The built-in steps and the suite's, once the compiler has said which folders it used. */
  normalize: Rewrite;
  stderr: string;
}

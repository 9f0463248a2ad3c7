import type { Auxiliary } from '../format/auxiliaries.js';
import type { Target } from '../format/conditions.js';
import type { Dialect } from '../format/dialect.js';
import type { Observed } from '../format/match-annotations.js';
import type { Placeholder } from '../format/normalize.js';
import type { Unit } from '../format/test-file.js';
import type { ProcessOutput } from '../run/process.js';
import type { Scratch } from '../run/scratch.js';

/** One compilation. */
export interface Job extends Unit {
  readonly goal: 'check' | 'build' | 'run';
  readonly auxiliaries: readonly Auxiliary[];
  /** Set when `path` is the test with its suggestions applied: the test's own path. */
  readonly fixOf: string | null;
  readonly scratch: Scratch;
  /** Aborted when the test runs out of time, or the run is interrupted. */
  readonly signal: AbortSignal;
}

export interface Compilation extends ProcessOutput {
  readonly remarks: readonly Observed[];
  /** The source with its suggestions applied, once for each alternative. Empty unless the test asks for it. */
  readonly fixes: readonly string[];
  /** Folders of the driver's own that the output may name. */
  readonly placeholders?: readonly Placeholder[];
}

/** A compiler, as the harness sees it. A step that cannot give an answer throws `TestStopped`. */
export interface Driver {
  readonly dialect: Dialect;
  readonly target: Target;
  compile(job: Job): Promise<Compilation>;
  /** Runs the program that `compile` made for the same job. */
  execute?(job: Job): Promise<ProcessOutput>;
  close?(): Promise<void>;
}

/** What a driver is opened with. */
export interface DriverContext {
  /** For every test, before its own. */
  readonly flags: readonly string[];
  readonly edition: string | null;
  /** The path of the compiler, where it is not the usual one. */
  readonly compiler: string | null;
  readonly cargoManifest: string | null;
  /** Lasts as long as the run. */
  readonly scratch: Scratch;
  readonly signal: AbortSignal;
  readonly timeoutSeconds: number;
}

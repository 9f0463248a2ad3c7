import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';

export type CheckResult = Verdict | NoVerdict;

export interface Verdict {
  readonly outcome: 'accepted' | 'rejected';
  /** In rustc's order, its closing lines included. */
  readonly diagnostics: readonly Diagnostic[];
  /** @internal The lints for rustc's future-incompatibility report. */
  readonly futureBreakage: readonly Diagnostic[];
  /** What `--emit` asked for, if the crate is accepted. */
  readonly listing?: string;
}

export interface NoVerdict {
  readonly outcome: 'unsupported';
  readonly construct: string;
  readonly span: Span | null;
}

/** A program that is not accepted does not run, and one may stop at something unsupported on the way. */
export type RunResult = CheckResult | { readonly outcome: 'exited'; readonly status: number };

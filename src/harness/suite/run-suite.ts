import { rmSync } from 'node:fs';
import path from 'node:path';
import { shownPath } from '../files.js';
import { readTestCases, type TestCase } from '../format/test-file.js';
import { isFailing, type SuiteResult, type TestResult } from '../result.js';
import { bless } from '../run/snapshots.js';
import { UsageError } from '../usage-error.js';
import { type Baseline, compareWithBaseline, isRegression, readBaseline } from './baseline.js';
import { discover } from './discover.js';
import { type Options, resolveOptions, type SuiteOptions } from './options.js';
import { findOrphans } from './orphans.js';
import { openRunner } from './runner.js';

export interface RunControls {
  /** A file of the tests that are known to pass. Only they can then fail the run, and `bless` updates it alone. */
  readonly baseline?: string;
  /** Start no more tests after the first failure. */
  readonly failFast?: boolean;
  /** Remove the snapshots that belong to no test. */
  readonly prune?: boolean;
  /** Ends the run, and every process that it started. */
  readonly signal?: AbortSignal;
  /** Called as each test ends, with the number of tests in the run. */
  onResult?(result: TestResult, total: number): void;
}

export interface RunOptions extends SuiteOptions, RunControls {}

/** What the command line adds to the controls. */
export interface CommandControls extends RunControls {
  /** Narrows the run further. */
  only?(test: TestCase): boolean;
  /** The differences will be offered for blessing afterwards. */
  readonly willReview?: boolean;
}

export interface Plan {
  readonly cases: readonly TestCase[];
  /** Every test file in the given paths, whether or not it is to run. */
  readonly files: readonly string[];
  readonly orphans: readonly string[];
}

/** Runs a suite of UI tests. It prints nothing, and rejects only if the run cannot take place. */
export async function runSuite(given: RunOptions = {}): Promise<SuiteResult> {
  const { baseline, failFast, prune, signal, onResult, ...rest } = given;
  return runResolved(await resolveOptions(rest), { baseline, failFast, prune, signal, onResult });
}

export async function planRun(options: Options, only: CommandControls['only'] = () => true): Promise<Plan> {
  const discovery = await discover(options);
  const read = new Map<string, TestCase[]>();
  const casesOf = (file: string): TestCase[] => {
    const cases = read.get(file) ?? readTestCases(file, options.dialect);
    read.set(file, cases);
    return cases;
  };
  const cases = discovery.selected.flatMap(casesOf).filter(only);
  return { cases, files: discovery.tests, orphans: options.filters.length > 0 ? [] : findOrphans(discovery, casesOf) };
}

export async function runResolved(options: Options, controls: CommandControls): Promise<SuiteResult> {
  const started = performance.now();
  if (controls.prune && options.filters.length > 0) throw new UsageError('--prune takes folders, not filters');
  const known = controls.baseline === undefined ? null : readBaseline(path.resolve(controls.baseline), options);
  const { cases, files, orphans } = await planRun(options, controls.only);
  const results = await runCases(cases, options, controls, known);
  const tests = cases.flatMap((test) => results.get(test) ?? []);

  const baseline = known && compareWithBaseline(known, tests, unfinishedFiles(files, results), options);
  if (controls.prune) for (const orphan of orphans) rmSync(orphan, { force: true });
  return {
    ok: baseline
      ? baseline.updated || baseline.regressed.length + baseline.missing.length === 0
      : !tests.some(isFailing),
    tests,
    notRun: cases.length - tests.length,
    orphans: orphans.map(shownPath),
    orphansRemoved: controls.prune ?? false,
    baseline,
    milliseconds: Math.round(performance.now() - started),
  };
}

async function runCases(
  cases: readonly TestCase[],
  options: Options,
  controls: CommandControls,
  baseline: Baseline | null,
): Promise<Map<TestCase, TestResult>> {
  const blesses = options.bless && baseline === null;
  const runner = await openRunner(options, controls.signal);
  const results = new Map<TestCase, TestResult>();
  const queue = cases.values();
  let hasFailed = false;
  const lane = async (): Promise<void> => {
    for (const test of queue) {
      if (hasFailed && controls.failFast) return;
      const found = await runner.run(test, blesses || (controls.willReview ?? false));
      const result = blesses ? bless(found) : found;
      results.set(test, result);
      hasFailed ||= baseline ? isRegression(baseline, result) : isFailing(result);
      controls.onResult?.(result, cases.length);
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(options.jobs, cases.length) }, lane));
  } finally {
    await runner.close();
  }
  return results;
}

/** The files of which some revision, or all, did not run. */
function unfinishedFiles(files: readonly string[], results: ReadonlyMap<TestCase, TestResult>): string[] {
  const remaining = new Map<string, number>();
  for (const { path: file, revisions } of results.keys()) {
    remaining.set(file, (remaining.get(file) ?? Math.max(revisions.length, 1)) - 1);
  }
  return files.filter((file) => remaining.get(file) !== 0);
}

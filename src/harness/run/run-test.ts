import path from 'node:path';
import type { Compilation, Job } from '../drivers/driver.js';
import { isSystemError, reasonOf, shownPath } from '../files.js';
import { readAuxiliaries } from '../format/auxiliaries.js';
import { checkAnnotations } from '../format/match-annotations.js';
import { applyAll, normalizer, type Placeholder } from '../format/normalize.js';
import { type Mode, occursIn } from '../format/settings.js';
import type { TestCase } from '../format/test-file.js';
import { crashOf, type Failure, type Status, type TestResult, TestStopped } from '../result.js';
import { UsageError } from '../usage-error.js';
import type { Attempt, RunContext } from './attempt.js';
import { checkFixes } from './check-fixes.js';
import { withDeadline } from './deadline.js';
import type { ProcessOutput } from './process.js';
import { compareSnapshot, snapshotPath } from './snapshots.js';

const GOALS: Readonly<Record<Mode, Job['goal']>> = {
  'check-fail': 'check',
  'check-pass': 'check',
  'build-fail': 'build',
  'build-pass': 'build',
  'run-fail': 'run',
  'run-pass': 'run',
};

/** Runs one revision of one test. It changes no snapshot. */
export async function runTest(run: RunContext, test: TestCase): Promise<TestResult> {
  const started = performance.now();
  const failures = [...test.faults];
  const unmet = test.settings.conditions.find((condition) => !condition.allows(run.driver.target));
  const ignoredBy = failures.length === 0 && unmet ? unmet.text : null;
  const stderr = failures.length === 0 && !unmet ? await attemptTest(run, test, failures) : '';
  return {
    path: shownPath(test.path),
    revision: test.revision,
    status: ignoredBy === null ? statusOf(failures) : 'ignored',
    stderr,
    failures,
    warnings: test.warnings,
    blessed: [],
    ignoredBy,
    milliseconds: Math.round(performance.now() - started),
  };
}

function statusOf(failures: readonly Failure[]): Status {
  const last = failures.at(-1)?.kind;
  if (last === 'crashed' || last === 'timeout') return last;
  // What is known to be wrong counts for more than what could not be tried.
  if (last === 'unsupported' && failures.length === 1) return last;
  return last ? 'failed' : 'passed';
}

async function attemptTest(run: RunContext, test: TestCase, failures: Failure[]): Promise<string> {
  const scratch = run.scratch.child();
  let stderr = '';
  try {
    await withDeadline(run.timeoutSeconds, run.signal, async (signal) => {
      const auxiliaries = readAuxiliaries(test, run.driver.dialect);
      const job: Job = { ...test, goal: GOALS[modeOf(run, test)], auxiliaries, fixOf: null, scratch, signal };
      const attempt: Attempt = { run, test, job, failures, normalize: (text) => text, stderr };
      await takeSteps(attempt).finally(() => {
        stderr = attempt.stderr;
      });
    });
  } catch (thrown) {
    if (run.signal.aborted || thrown instanceof UsageError) throw thrown;
    failures.push(failureOf(thrown));
  } finally {
    scratch.removeSoon();
  }
  return stderr;
}

function failureOf(thrown: unknown): Failure {
  if (thrown instanceof TestStopped) return thrown.failure;
  if (!isSystemError(thrown)) return crashOf(thrown);
  return { kind: 'file', message: `cannot ${thrown.syscall} ${thrown.path ?? 'a file'}: ${reasonOf(thrown)}` };
}

function modeOf(run: RunContext, { settings }: TestCase): Mode {
  const mode = settings.mode ?? (settings.failureStatus === 0 ? 'check-pass' : 'check-fail');
  // A `build-fail` test is about the errors that only building gives.
  const isEased = run.onlyChecks && !settings.ignoresPass && mode !== 'check-fail' && mode !== 'build-fail';
  return isEased ? 'check-pass' : mode;
}

async function takeSteps(attempt: Attempt): Promise<void> {
  const { run, test, job, failures } = attempt;
  const mode = modeOf(run, test);
  if (mode === 'build-fail' && !checkStatus(attempt, await compile(attempt, { ...job, goal: 'check' }), false)) return;

  const compiled = await compile(attempt, job);
  const endedWell = checkStatus(attempt, compiled, mode === 'check-fail' || mode === 'build-fail');
  const remarks = compiled.remarks.map((remark) => ({ ...remark, text: attempt.normalize(remark.text) }));
  for (const failure of checkAnnotations(test.annotations, remarks, test.settings, run.driver.dialect)) {
    if (run.requiresAnnotations || failure.kind !== 'unexpected-diagnostic') failures.push(failure);
  }
  const bitwidth = test.settings.stderrPerBitwidth ? `${run.driver.target.bits}bit.` : '';
  if (test.settings.checksStderr) checkSnapshot(attempt, `${bitwidth}stderr`, attempt.stderr);
  if (test.settings.checksStdout) checkSnapshot(attempt, 'stdout', normalized(attempt, compiled, 'stdout'));
  if (!endedWell) return;

  const outputs = job.goal === 'run' ? [compiled, await execute(attempt, mode)] : [compiled];
  // Under `--pass check`, the pattern may be one that the program would have printed.
  if (job.goal === 'run' || !test.settings.mode?.startsWith('run-')) checkPatterns(attempt, outputs);
  if (test.settings.appliesFixes) await checkFixes(attempt, compiled.fixes);
}

async function compile(attempt: Attempt, job: Job): Promise<Compilation> {
  const { driver, rewrites } = attempt.run;
  const compiled = await driver.compile(job);
  const placeholders: Placeholder[] = [
    [path.dirname(job.path), '$DIR'],
    [job.scratch.path, '$TEST_BUILD_DIR'],
    ...(compiled.placeholders ?? []),
  ];
  const steps = [normalizer(driver.dialect, placeholders), ...rewrites];
  attempt.normalize = (text) => (text === '' ? text : applyAll(steps, text));
  attempt.stderr = normalized(attempt, compiled, 'stderr');
  return compiled;
}

function normalized(attempt: Attempt, output: ProcessOutput, stream: 'stderr' | 'stdout'): string {
  return applyAll(attempt.test.settings.rewrites[stream], attempt.normalize(output[stream]));
}

function checkStatus(attempt: Attempt, compiled: ProcessOutput, mustFail: boolean): boolean {
  const { status } = compiled;
  // Other compilers have their own ways to number a failure; rustc has 1 for errors, and the rest are crashes.
  const isRust = attempt.run.driver.dialect.name !== 'plain';
  const expected = mustFail ? (attempt.test.settings.failureStatus ?? (isRust ? 1 : null)) : 0;
  if (expected === null ? typeof status === 'number' && status !== 0 : status === expected) return true;
  const output = attempt.stderr + attempt.normalize(compiled.stdout);
  if (typeof status === 'string' || (isRust && status > 1)) {
    throw new TestStopped({ kind: 'crashed', message: `the compiler ended with ${describe(status)}`, stack: output });
  }
  const wanted = expected === null ? 'a status other than 0' : describe(expected);
  attempt.failures.push({ kind: 'exit-status', of: 'compiler', expected: wanted, actual: describe(status), output });
  return false;
}

function describe(status: ProcessOutput['status']): string {
  return `${typeof status === 'number' ? 'status' : 'signal'} ${status}`;
}

async function execute(attempt: Attempt, mode: Mode): Promise<ProcessOutput> {
  const { run, test, job, failures } = attempt;
  if (!run.driver.execute)
    throw new TestStopped({ kind: 'unsupported', construct: 'running programs', location: null });
  const ran = await run.driver.execute(job);
  const { failureStatus } = test.settings;
  const [least, most] = mode === 'run-pass' ? [0, 0] : [failureStatus ?? 1, failureStatus ?? 127];
  if (typeof ran.status === 'string' || ran.status < least || ran.status > most) {
    const expected = least === most ? describe(least) : `a status from ${least} to ${most}`;
    const output = attempt.normalize(ran.stdout + ran.stderr);
    failures.push({ kind: 'exit-status', of: 'program', expected, actual: describe(ran.status), output });
  }
  for (const stream of test.settings.checksRunOutput ? (['stderr', 'stdout'] as const) : []) {
    checkSnapshot(attempt, `run.${stream}`, normalized(attempt, ran, stream));
  }
  return ran;
}

function checkSnapshot({ test, failures }: Attempt, kind: string, output: string): void {
  const difference = compareSnapshot(snapshotPath(test, kind), output);
  if (difference) failures.push(difference);
}

function checkPatterns({ test, failures }: Attempt, outputs: readonly ProcessOutput[]): void {
  const texts = outputs.flatMap(({ stdout, stderr }) => [stdout, stderr]);
  for (const pattern of test.settings.requiredPatterns) {
    if (!texts.some((text) => occursIn(pattern, text)))
      failures.push({ kind: 'missing-pattern', pattern: pattern.text });
  }
  for (const pattern of test.settings.forbiddenPatterns) {
    if (texts.some((text) => occursIn(pattern, text)))
      failures.push({ kind: 'forbidden-pattern', pattern: pattern.text });
  }
}

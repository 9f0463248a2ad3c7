import { isFailing, STATUSES, type Status, type SuiteResult, type TestResult, testName } from '../result.js';

/** A finished run, and what a report needs to know about how it was started. */
export interface Report extends SuiteResult {
  /** The flags with which any one of its tests can be run again. */
  readonly rerunFlags: readonly string[];
  readonly shard: { readonly index: number; readonly count: number } | null;
}

/** The tests that count against the run: under a baseline, only those that it holds. */
export function failuresOf({ tests, baseline }: SuiteResult): TestResult[] {
  if (!baseline) return tests.filter(isFailing);
  const regressed = new Set(baseline.regressed);
  return tests.filter((test) => regressed.has(testName(test)));
}

/** How many tests have each status, for those that any has. */
export function tally(tests: readonly TestResult[]): [Status, number][] {
  const counts = STATUSES.map((status): [Status, number] => [
    status,
    tests.filter((test) => test.status === status).length,
  ]);
  return counts.filter(([, count]) => count > 0);
}

/** Under a baseline a run can be fine although tests fail, which needs a word of explanation. */
export function verdictOf({ ok, baseline }: SuiteResult): string {
  if (baseline?.updated) return 'baseline recorded';
  return `${ok ? 'ok' : 'FAILED'}${baseline ? ' against the baseline' : ''}`;
}

export function describeCounts({ tests, notRun }: SuiteResult): string {
  const parts = tally(tests).map(([status, count]) => `${count} ${status === 'timeout' ? 'timed out' : status}`);
  return [...parts, ...(notRun > 0 ? [`${notRun} not run`] : [])].join(', ') || 'no tests';
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function rerunCommand({ path }: TestResult, flags: readonly string[]): string {
  return ['npx', 'spanwise', 'ui', path.replace(/^-/, './-'), ...flags].map(quoteForShell).join(' ');
}

function quoteForShell(word: string): string {
  if (/^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

import { isPassing, type TestResult, testName } from '../result.js';
import { explain } from './explain.js';
import { escapeMarkup } from './markup.js';
import { failuresOf, type Report } from './summary.js';
import { colorsFor, formatFailures } from './text.js';

interface Case {
  readonly name: string;
  readonly file: string;
  readonly milliseconds: number;
  readonly problem: {
    readonly tag: 'failure' | 'error' | 'skipped';
    readonly message: string;
    readonly text: string;
  } | null;
}

export function formatJunit(report: Report): string {
  const failed = new Set(report.baseline?.updated ? [] : failuresOf(report));
  const missing = report.baseline?.updated === false ? report.baseline.missing : [];
  const cases = [...report.tests.map((test) => caseOf(test, failed.has(test), report)), ...missing.map(missingCase)];
  const count = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  const totals = {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    time: report.milliseconds / 1000,
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(totals)}>`,
    `  <testsuite${attributes({ name: 'spanwise ui', ...totals, skipped: count('skipped') })}>`,
    ...cases.map(formatCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function caseOf(test: TestResult, countsAsFailure: boolean, report: Report): Case {
  const known = { name: testName(test), file: test.path, milliseconds: test.milliseconds };
  if (isPassing(test)) return { ...known, problem: null };
  const message = test.ignoredBy ?? explain(test.failures[0], test).title;
  if (!countsAsFailure) return { ...known, problem: { tag: 'skipped', message, text: '' } };
  const tag = test.status === 'crashed' || test.status === 'timeout' ? 'error' : 'failure';
  return { ...known, problem: { tag, message, text: formatFailures(test, report.rerunFlags, colorsFor(false)) } };
}

function missingCase(name: string): Case {
  const message = 'the baseline holds this test, but the suite does not';
  return { name, file: name, milliseconds: 0, problem: { tag: 'failure', message, text: '' } };
}

function formatCase({ name, file, milliseconds, problem }: Case): string {
  const start = `    <testcase${attributes({ name, classname: file, file, time: milliseconds / 1000 })}`;
  if (!problem) return `${start}/>`;
  const { tag, message, text } = problem;
  return `${start}>\n      <${tag}${attributes({ message })}>${escapeMarkup(text)}</${tag}>\n    </testcase>`;
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value)).replaceAll('\n', '&#10;')}"`)
    .join('');
}

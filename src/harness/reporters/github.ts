import { relativePath } from '../files.js';
import { type TestResult, testName } from '../result.js';
import { explain } from './explain.js';
import { describeCounts, failuresOf, type Report, verdictOf } from './summary.js';
import { colorsFor, formatFailure } from './text.js';
import { showControls } from './visible.js';

/** Workflow commands alone: any other line could hold a test's text, which the runner would search for commands. */
export function formatGithub(report: Report): string {
  const gate = report.baseline?.updated === false ? report.baseline : null;
  const lines = [
    ...(report.baseline?.updated ? [] : failuresOf(report)).flatMap(failureCommands),
    ...report.tests.flatMap((test) =>
      test.warnings.map(({ line, rendered }) => command('warning', test.path, rendered, { line })),
    ),
    ...(report.orphansRemoved ? [] : report.orphans).map((file) =>
      command('warning', file, 'this snapshot has no test or revision'),
    ),
    ...(gate?.missing.map((name) => command('error', gate.path, `the suite has no test ${name}`)) ?? []),
    ...(gate?.newlyPassing.length
      ? [command('notice', gate.path, `newly passing:\n${gate.newlyPassing.join('\n')}`)]
      : []),
    `${verdictOf(report)}: ${describeCounts(report)}`,
  ];
  return `${[...new Set(lines)].join('\n')}\n`;
}

function failureCommands(test: TestResult): string[] {
  const title = testName(test);
  if (test.ignoredBy !== null)
    return [command('error', test.path, `in the baseline, but ignored by ${test.ignoredBy}`, { title })];
  return test.failures.map((failure) => {
    const message = formatFailure(failure, test, colorsFor(false)).replace(/^error: /, '');
    return command('error', test.path, message, { line: explain(failure, test).line ?? 1, title });
  });
}

function command(level: string, file: string, message: string, more: { line?: number; title?: string } = {}): string {
  // GitHub looks for the file from the root of the checkout, which need not be the working folder.
  const properties = Object.entries({ file: relativePath(process.env.GITHUB_WORKSPACE || '.', file), ...more }).map(
    ([name, value]) => `${name}=${showControls(String(value)).replace(/[%\n:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${properties.join(',')}::${showControls(message).replace(/[%\n]/g, encodeURIComponent)}`;
}

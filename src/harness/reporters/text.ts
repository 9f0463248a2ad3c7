import pc from 'picocolors';
import { type BaselineResult, type Failure, type SnapshotFailure, type TestResult, testName } from '../result.js';
import { blessableFailures } from '../run/snapshots.js';
import { explain } from './explain.js';
import { type DiffLine, diffSnapshot } from './line-diff.js';
import { describeCounts, failuresOf, plural, type Report, rerunCommand, verdictOf } from './summary.js';
import { showControls } from './visible.js';

export type Colors = ReturnType<typeof pc.createColors>;
export const colorsFor = (isEnabled: boolean): Colors => pc.createColors(isEnabled);

const MAX_DIFF_LINES = 400;

/** A test's name on one line, whatever it holds. */
function shownName(test: TestResult): string {
  return showControls(testName(test)).replaceAll('\n', '␊');
}

export function formatStatusLine(test: TestResult, colors: Colors): string {
  const paints = { passed: colors.green, blessed: colors.cyan, ignored: colors.yellow, unsupported: colors.yellow };
  const paint = { failed: colors.red, crashed: colors.red, timeout: colors.red, ...paints }[test.status];
  const reason = test.ignoredBy === null ? '' : colors.dim(` (${showControls(test.ignoredBy)})`);
  return `${paint(test.status.padEnd(11))} ${shownName(test)}${reason}\n`;
}

/** Everything that follows the last test: the failures in order, and the totals. */
export function formatText(report: Report, colors: Colors): string {
  const failed = report.baseline?.updated ? [] : failuresOf(report);
  const shownWithFailures = new Set(failed.flatMap(warningsOf));
  const warnings = new Set(report.tests.flatMap(warningsOf).filter((warning) => !shownWithFailures.has(warning)));
  const paint = report.ok ? colors.green : colors.red;
  const canBless = !report.baseline && failed.some((test) => blessableFailures(test).length > 0);
  const sections = [
    ...failed.map((test) => `${formatHeading(test, colors)}\n\n${formatFailures(test, report.rerunFlags, colors)}`),
    ...warnings,
    ...formatOrphans(report),
    ...(report.baseline ? formatBaseline(report.baseline) : []),
    ...(canBless
      ? ['If the new output is right, accept it with --bless, or one difference at a time with --review.']
      : []),
    `${colors.bold(paint(verdictOf(report)))}: ${describeCounts(report)} ${colors.dim(`(${(report.milliseconds / 1000).toFixed(2)} s)`)}`,
  ];
  return `\n${sections.join('\n\n')}\n`;
}

export function formatHeading(test: TestResult, colors: Colors): string {
  return colors.bold(`${colors.red(test.status.toUpperCase())} ${shownName(test)}`);
}

export function formatFailures(test: TestResult, rerunFlags: readonly string[], colors: Colors): string {
  // A comment that only looks like a directive is often the reason for what follows.
  const parts = [...warningsOf(test), ...test.failures.map((failure) => formatFailure(failure, test, colors))];
  if (test.ignoredBy !== null)
    parts.push(`the baseline holds this test, but \`${showControls(test.ignoredBy)}\` keeps it from running`);
  return [...parts, colors.dim(`rerun: ${showControls(rerunCommand(test, rerunFlags))}`)].join('\n\n');
}

function warningsOf({ warnings }: TestResult): string[] {
  return warnings.map(({ rendered }) => showControls(rendered));
}

export function formatFailure(failure: Failure, test: TestResult, colors: Colors): string {
  const { title, detail } = explain(failure, test);
  const label = colors.bold(colors.red('error'));
  if (failure.kind === 'malformed') return showControls(failure.rendered).replace(/^error/, label);
  const body = failure.kind === 'snapshot' ? formatDiff(failure, colors) : showControls(detail ?? '');
  return `${label}: ${showControls(title)}${body && `\n${body.replace(/^(?=.)/gm, '  ')}`}`;
}

function formatDiff({ expected, actual }: SnapshotFailure, colors: Colors): string {
  const draw = (sign: string, paint: Colors['red']) => (line: DiffLine) =>
    paint(`${sign} ${line.pieces.map(({ text, isChanged }) => (isChanged ? colors.inverse(text) : text)).join('')}`);
  const lines = diffSnapshot(expected, actual).flatMap((block) => {
    if (block === null) return [colors.dim('  ...')];
    if (block.kind === 'same') return block.actual.map(draw(' ', colors.dim));
    return [...block.expected.map(draw('-', colors.red)), ...block.actual.map(draw('+', colors.green))];
  });
  const rest = lines.length > MAX_DIFF_LINES ? [`... ${lines.length - MAX_DIFF_LINES} more lines`] : [];
  return [`${colors.red('- snapshot')}  ${colors.green('+ output')}`, ...lines.slice(0, MAX_DIFF_LINES), ...rest].join(
    '\n',
  );
}

function formatOrphans({ orphans, orphansRemoved }: Report): string[] {
  const what = `${plural(orphans.length, 'snapshot')} with no test or revision`;
  return list(orphansRemoved ? `removed ${what}` : `warning: ${what}, which --prune removes`, orphans);
}

function formatBaseline({ path, regressed, missing, newlyPassing, updated }: BaselineResult): string[] {
  const [dropped, added] = updated ? [', now dropped from', ', now added to'] : [', but in', '; --bless adds to'];
  return [
    ...list(`${plural(newlyPassing.length, 'test')} newly passing${added} ${path}`, newlyPassing),
    ...list(`${plural(regressed.length, 'test')} not passing${dropped} ${path}`, regressed),
    ...list(`${plural(missing.length, 'test')} not in the suite${dropped} ${path}`, missing),
  ];
}

function list(heading: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [showControls([`${heading}:`, ...names.map((name) => `  ${name}`)].join('\n'))];
}

import type { Failure, Remark, TestResult } from '../result.js';

/** A failure in words, which every kind of report shares. */
export interface Explanation {
  readonly title: string;
  /** The line of the test file that it is about. */
  readonly line?: number | null;
  /** Text to be shown as it is. */
  readonly detail?: string;
}

const MAX_OUTPUT_LINES = 60;

export function explain(failure: Failure, test: TestResult): Explanation {
  switch (failure.kind) {
    case 'snapshot':
      if (failure.expected === '') return { title: `there is output, but no snapshot ${failure.path}` };
      if (failure.actual === '') return { title: `there is no output, but a snapshot ${failure.path}` };
      return { title: `the output differs from ${failure.path}` };
    case 'malformed':
      return { title: failure.message, line: failure.line, detail: failure.rendered };
    case 'exit-status':
      return {
        title: `the ${failure.of} ended with ${failure.actual}, but ${failure.expected} was expected`,
        detail: failure.of === 'compiler' ? explainCompilerStatus(failure, test) : excerpt(failure.output),
      };
    case 'missing-diagnostic': {
      const { expected, line, nearest } = failure;
      const detail = nearest.map((remark) => `found ${placeOf(remark)}: ${quote(remark)}`).join('\n');
      return { title: `expected ${placeOf(expected)}, but not found: ${quote(expected)}`, line, detail };
    }
    case 'unexpected-diagnostic':
      return {
        title: `found ${placeOf(failure.actual)}, but not annotated: ${quote(failure.actual)}`,
        line: failure.actual.line,
      };
    case 'missing-pattern':
      return { title: `the output does not hold the pattern \`${failure.pattern}\`` };
    case 'forbidden-pattern':
      return { title: `the output holds \`${failure.pattern}\`, which the test forbids` };
    case 'broken-auxiliary':
      return { title: `the auxiliary crate ${failure.path} does not build`, detail: excerpt(failure.output) };
    case 'broken-fix':
      return {
        title: `the suggested code, ${failure.path}, does not compile cleanly`,
        detail: excerpt(failure.output),
      };
    case 'output-limit':
      return { title: `the output passed the limit of ${failure.bytes / 2 ** 20} MiB` };
    case 'file':
      return { title: failure.message };
    case 'unsupported':
      return {
        title: `the built-in checker does not support ${failure.construct}${failure.location ? ` (${failure.location})` : ''}`,
        detail: '`--driver rustc` runs the test with the real compiler.',
      };
    case 'crashed':
      return { title: `crashed: ${failure.message}`, detail: excerpt(failure.stack) };
    case 'timeout':
      return { title: `timed out after ${failure.seconds} s; --timeout gives more time` };
    default:
      // A report may have been written by a later version.
      return { title: `a failure that only a newer spanwise can explain: ${JSON.stringify(failure satisfies never)}` };
  }
}

function explainCompilerStatus({ actual, output }: { actual: string; output: string }, test: TestResult): string {
  if (actual === 'status 0') return 'A test that should compile says so with the directive `check-pass`.';
  const isInDiff = test.failures.some((other) => other.kind === 'snapshot' && other.expected === '');
  return isInDiff ? '' : excerpt(output);
}

function placeOf({ line }: Remark): string {
  return line === null ? 'with no line in this file' : `on line ${line}`;
}

/** As it would be written in an annotation. */
function quote({ kind, text }: Remark): string {
  return `${kind === 'warning' ? 'WARN' : kind.toUpperCase()} ${text}`.trimEnd();
}

function excerpt(output: string): string {
  const lines = output.replace(/^\n+/, '').trimEnd().split('\n');
  if (lines.length <= MAX_OUTPUT_LINES) return lines.join('\n');
  const half = MAX_OUTPUT_LINES / 2;
  return [...lines.slice(0, half), `... ${lines.length - MAX_OUTPUT_LINES} more lines ...`, ...lines.slice(-half)].join(
    '\n',
  );
}

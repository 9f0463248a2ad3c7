import { rmSync } from 'node:fs';
import path from 'node:path';
import { readIfPresent, reasonOf, shownPath, withoutExtension, writeAtomically } from '../files.js';
import type { Unit } from '../format/test-file.js';
import type { Failure, SnapshotFailure, TestResult } from '../result.js';

export const SNAPSHOT_EXTENSIONS = ['.stderr', '.stdout', '.fixed'];

/** After one of these, the output is not what the test is about, and must not become its snapshot. */
const FORBIDS_BLESSING: readonly Failure['kind'][] = [
  'exit-status',
  'crashed',
  'timeout',
  'unsupported',
  'output-limit',
  'broken-auxiliary',
  'file',
];

export function snapshotPath({ path: file, revision }: Unit, kind: string): string {
  return `${withoutExtension(file)}${revision === null ? '' : `.${revision}`}.${kind}`;
}

/** A missing snapshot means empty output. Line endings and a byte-order mark, which checkouts change, do not count. */
export function compareSnapshot(file: string, output: string): SnapshotFailure | null {
  const stored = readIfPresent(file) ?? '';
  if (stored === output) return null;
  const [expected, actual] = [stored, Buffer.from(output).toString()].map((text) =>
    text.replace(/^\ufeff+/, '').replace(/(?<!\r)\r+\n/g, '\n'),
  );
  // Some editors drop the final newline.
  const isSame = expected === actual || (/[^\n]$/.test(expected) && `${expected}\n` === actual);
  return isSame ? null : { kind: 'snapshot', path: shownPath(file), expected, actual };
}

export function blessableFailures({ failures }: TestResult): SnapshotFailure[] {
  if (failures.some(({ kind }) => FORBIDS_BLESSING.includes(kind))) return [];
  return failures.filter((failure) => failure.kind === 'snapshot');
}

/** Makes the output the snapshot for each of `accepted`, and gives the result as it then stands. */
export function bless(result: TestResult, accepted: readonly Failure[] = blessableFailures(result)): TestResult {
  if (accepted.length === 0) return result;
  const blessed = [...result.blessed];
  const failures = result.failures.flatMap((failure): Failure[] => {
    if (failure.kind !== 'snapshot' || !accepted.includes(failure)) return [failure];
    try {
      if (failure.actual === '') rmSync(failure.path, { force: true });
      else writeAtomically(path.resolve(failure.path), failure.actual);
      blessed.push(failure.path);
      return [];
    } catch (thrown) {
      return [failure, { kind: 'file', message: `cannot write ${failure.path}: ${reasonOf(thrown)}` }];
    }
  });
  return { ...result, status: failures.length === 0 ? 'blessed' : 'failed', failures, blessed };
}

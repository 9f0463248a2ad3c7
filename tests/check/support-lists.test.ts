import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { errorCodesInSnapshots, errorCodesInSource } from '../../scripts/support/error-codes.js';
import { ROOT } from '../support/cli.js';

test('the manual lists what the checker supports', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/list-support.js', '--check'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('the error codes in the source are those that the UI tests show', () => {
  const [given, shown] = [errorCodesInSource(), errorCodesInSnapshots()];
  expect(given).toContain('E0308');
  expect(
    given.filter((code) => !shown.includes(code)),
    'these need a UI test',
  ).toEqual([]);
  expect(
    shown.filter((code) => !given.includes(code)),
    'the search of the source misses these',
  ).toEqual([]);
});

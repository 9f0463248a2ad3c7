import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.js';

test('a short run of the fuzzer finds no crash or hang', () => {
  const args = ['scripts/fuzz.js', '--seed', '1', '--cases', '500'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect(stdout).toMatch(/^\nseed 1: \d+ accepted, \d+ rejected.*; 0 kinds of fault\n$/);
  expect(status).toBe(0);
});

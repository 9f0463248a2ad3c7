import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI } from './measure.js';

export const OWN_SUITE = fileURLToPath(new URL('../../../ui-tests', import.meta.url));

export const everyNth = (list, step) => list.filter((_, index) => index % step === 0);

/** Paths within the suite. If an `index.tsv` of paths and slices lies beside it, only those in `slices`. */
export function testsOf(suite, slices) {
  const index = join(suite, '../index.tsv');
  if (!existsSync(index)) {
    const files = readdirSync(suite, { recursive: true });
    return files.filter((file) => file.endsWith('.rs') && !file.includes('auxiliary')).sort();
  }
  const rows = readFileSync(index, 'utf8')
    .split('\n')
    .map((row) => row.split('\t'));
  return rows.filter(([, slice]) => slices.includes(slice)).map(([file]) => file);
}

/** Those of which every revision passes under the built-in driver. */
export function passingAmong(tests, flags, options) {
  const args = [CLI, 'ui', ...tests, ...flags, '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { ...options, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const events = stdout.split('\n').filter(Boolean).map(JSON.parse);
  const results = events.filter(({ type }) => type === 'test');
  const failing = new Set(results.filter(({ status }) => status !== 'passed').map(({ path }) => path));
  const passing = [...new Set(results.map(({ path }) => path))].filter((path) => !failing.has(path)).sort();
  if (passing.length === 0) throw new Error('no test passes, so there is nothing to time');
  return passing;
}

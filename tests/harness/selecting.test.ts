import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BAD, eventsOf, GOOD, outcomes, project } from './support.js';

const FOUR = { 'b.toy': GOOD, 'a/one.toy': `${GOOD}#@ revisions: y x\n`, 'a/two.toy': GOOD, 'C.toy': GOOD };

test('--list names the tests in order, but no auxiliary file', () => {
  const suite = project({ ...FOUR, 'a/auxiliary/helper.toy': '', 'data/compiletest-ignore-dir': '', 'data/x.toy': '' });
  const names = ['C.toy', 'a/one.toy#y', 'a/one.toy#x', 'a/two.toy', 'b.toy'];
  expect(suite.ui('--list').stdout).toBe(names.map((name) => `ui-tests/${name}\n`).join(''));
  expect(suite.ui('ui-tests/a', 'two', '--list').stdout).toBe('ui-tests/a/two.toy\n');
});

test('shards split a suite with no test lost or repeated', async () => {
  const suite = project(FOUR);
  const shards = await Promise.all(['1/3', '2/3', '3/3'].map((shard) => suite.run({ shard })));
  expect(shards.map((shard) => Object.keys(outcomes(shard)))).toEqual([['C', 'b'], ['one#y', 'one#x'], ['two']]);
});

test('--fail-fast starts nothing after a failure', async () => {
  const result = await project({ 'a.toy': GOOD, 'b.toy': BAD, 'c.toy': GOOD }).run({ failFast: true, jobs: 1 });
  expect([outcomes(result), result.notRun, result.ok]).toEqual([{ a: 'passed', b: 'snapshot' }, 1, false]);
});

test('--failed reruns the last failures, until they pass', () => {
  const suite = project({ 'a.toy': GOOD, 'b.toy': BAD });
  suite.ui();
  const { tests } = eventsOf(suite.ui('--failed', '--bless', '--format', 'json').stdout);
  expect(outcomes({ tests })).toEqual({ b: 'blessed' });
  expect(suite.ui('--failed')).toMatchObject({ status: 0, stderr: expect.stringContaining('nothing to run') });
});

test.each([
  [['nothing-like-it'], 'no tests found'],
  [['--blss'], 'unknown flag `--blss`'],
  [['--driver', 'gcc'], '--driver must be one of'],
  [['--jobs', 'many'], '`jobs` must be a whole number'],
  [['--shard', '3/2'], 'a shard is written'],
  [['--baseline', 'absent.txt'], '--bless creates it'],
  [['--driver', 'rustc', '--compiler', './absent'], 'absent`: it is not installed'],
])('ui %j gets one clear line', (args, message) => {
  const { status, stdout, stderr } = project({ 'a.toy': GOOD }).ui(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(message);
});

test.each([
  ["{ fils: '*.c' }", 'unknown option `fils`; did you mean `files`?'],
  ["{ driver: { command: 'gcc -c' } }", 'no shell is used'],
  ['{ driver: {} }', 'needs either `command` or `compile`'],
  ['[]', 'must have an object as its default export'],
  ["{ root: 'absent' }", 'name a folder of tests'],
])('the config %s is refused', async (config, message) => {
  const suite = project({ 'a.rs': '' }, { config });
  await expect(suite.run({ config: join(suite.folder, 'spanwise.config.mjs'), root: undefined })).rejects.toThrow(
    message,
  );
});

describe('a baseline', () => {
  const HEADER = '# spanwise baseline 1\n';

  function gated(tests, text) {
    const suite = project(tests);
    const baseline = join(suite.folder, 'known.txt');
    if (text !== undefined) writeFileSync(baseline, text);
    return {
      ...suite,
      baseline,
      gate: (more = {}) => suite.run({ baseline, ...more }),
      stored: () => readFileSync(baseline, 'utf8'),
    };
  }

  test('is all that --bless writes', async () => {
    const suite = gated({ 'a.toy': `${GOOD}#@ revisions: x\n`, 'sub/b.toy': GOOD, 'c.toy': BAD });
    const before = suite.list();
    expect((await suite.gate({ bless: true })).ok).toBe(true);
    expect(suite.stored()).toBe(`${HEADER}a.toy#x\nsub/b.toy\n`);
    expect(suite.list()).toEqual(before);
  });

  test('lets other tests fail, and lists those that newly pass', () => {
    const suite = gated({ 'a.toy': GOOD, 'b.toy': GOOD, 'c.toy': BAD }, `\ufeff${HEADER}a.toy \r\n\r\n`);
    const { status, stdout } = suite.ui('--baseline', 'known.txt');
    expect(stdout).toMatch(/1 test newly passing.*\n {2}ui-tests\/b.toy\n/);
    expect(stdout).toContain('ok against the baseline: 2 passed, 1 failed');
    expect(status).toBe(0);
  });

  test.each([
    ['fails', (suite) => suite.write('a.toy', BAD)],
    ['is ignored', (suite) => suite.write('a.toy', '#@ ignore-test\n')],
    ['is gone', (suite) => rmSync(join(suite.root, 'a.toy'))],
  ])('fails the run when one of its tests %s', async (_, spoil) => {
    const suite = gated({ 'a.toy': GOOD, 'b.toy': GOOD }, `${HEADER}a.toy\n`);
    expect((await suite.gate()).ok).toBe(true);
    spoil(suite);
    expect((await suite.gate()).ok).toBe(false);
  });

  test('keeps the tests that a partial run leaves out', async () => {
    const suite = gated({ 'a.toy': GOOD, 'b.toy': GOOD, 'c.toy': BAD }, `${HEADER}b.toy\nc.toy\n`);
    await suite.gate({ bless: true, shard: '1/2' });
    expect(suite.stored()).toBe(`${HEADER}a.toy\nb.toy\n`);
  });

  test.each([
    ['# spanwise baseline 2\n', 'needs a newer spanwise'],
    ['my notes\n', 'is no baseline'],
  ])('is never written over %j', async (text, message) => {
    const suite = gated({ 'a.toy': GOOD }, text);
    await expect(suite.gate({ bless: true })).rejects.toThrow(message);
    expect(suite.stored()).toBe(text);
  });
});

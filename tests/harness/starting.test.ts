import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, needs, ROOT, spanwise } from '../support/cli.js';
import { BAD, eventsOf, GOOD, outcomes, project, snapshotOfBad } from './support.js';

function install(folder, packages) {
  mkdirSync(join(folder, 'node_modules'));
  for (const name of packages) {
    symlinkSync(
      name === 'spanwise' ? ROOT : join(ROOT, 'node_modules', name),
      join(folder, 'node_modules', name),
      'junction',
    );
  }
}

test.for([
  ['gcc', 'gcc', { undeclared: 'passed', 'unused#loud': 'passed', 'unused#quiet': 'passed' }],
  ['tsc', process.execPath, { assignment: 'passed', null: 'passed' }],
  ['linter', process.execPath, { 'equals-null': 'passed', 'is-null': 'passed' }],
  ['macro-crate', 'cargo', { 'no-sign': 'passed', quarter: 'passed' }],
])('the %s example passes wherever it is checked out', ([name, program, expected], context) => {
  needs(context, program);
  context.skip(name === 'gcc' && process.platform === 'darwin', 'needs GCC, and here `gcc` is Clang');
  const folder = join(folderWith({ 'package.json': '{"type":"module"}' }), 'with space');
  cpSync(join(ROOT, 'examples', name), folder, { recursive: true });
  install(folder, ['spanwise', 'typescript']);
  const { stdout } = spanwise(['ui', '--format', 'json'], { cwd: folder, env: { XDG_CACHE_HOME: folder } });
  expect(outcomes(eventsOf(stdout))).toEqual(expected);
});

test.for([
  ['builtin', process.execPath],
  ['custom', process.execPath],
  ['rustc', 'rustc'],
  ['clippy', 'clippy-driver'],
])('init --driver %s writes a suite that passes', ([driver, program], context) => {
  needs(context, program);
  const where = { cwd: folderWith(), env: { XDG_CACHE_HOME: folderWith() } };
  expect(spanwise(['init', '--driver', driver], where).status).toBe(0);
  expect(spanwise(['ui'], where)).toMatchObject({ status: 0, stdout: expect.stringContaining('ok: 1 passed') });
});

test('init overwrites nothing', () => {
  const { cli, folder } = project({});
  expect(cli(['init'])).toMatchObject({ status: 2, stderr: expect.stringContaining('already exists') });
  expect(readdirSync(folder)).toEqual(['spanwise.config.mjs']);
});

test('under Vitest each UI test is a test, and -u blesses', () => {
  const files = { 'ui.test.mjs': "import { uiTests } from 'spanwise/vitest';\nawait uiTests();\n" };
  const suite = project({ 'a.toy': BAD, 'b.toy': GOOD, 'c.toy': '#@ ignore-test\n' }, { files });
  install(suite.folder, ['spanwise', 'vitest']);
  const vitest = (...flags) => {
    const args = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', ...flags];
    const { stdout } = spawnSync(process.execPath, args, { cwd: suite.folder, encoding: 'utf8' });
    return JSON.parse(stdout).testResults[0].assertionResults;
  };
  expect(vitest()).toMatchObject([
    {
      title: 'ui-tests/a.toy',
      status: 'failed',
      failureMessages: [expect.stringContaining(`+ ${snapshotOfBad('a')}`)],
    },
    { status: 'passed' },
    { status: 'skipped' },
  ]);
  expect(vitest('-u').map(({ status }) => status)).toEqual(['passed', 'passed', 'skipped']);
  expect(suite.read('a.stderr')).toBe(snapshotOfBad('a'));
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventsOf, GOOD, outcomes, PATIENTLY, project } from './support.js';

/** Each test is a shell script, and its own compiler. */
const SHELL = "{ files: '**/*.sh', comment: '#', driver: { command: ['sh'] } }";
const STARTS_A_CHILD = `${GOOD}touch "$TMPDIR/litter"\nsleep 600 &\necho $! > draft && mv draft child.pid\nwait\n`;

function shellProject(context, tests) {
  context.skip(process.platform === 'win32', 'needs a POSIX shell');
  const suite = project(tests, { config: SHELL });
  return {
    ...suite,
    run: (options = {}) => suite.run({ config: join(suite.folder, 'spanwise.config.mjs'), ...options }),
  };
}

function childIsRunning({ folder }) {
  const pid = Number(readFileSync(join(folder, 'child.pid'), 'utf8'));
  try {
    process.kill(pid, 0);
    // In a container, there may be no process that clears away the dead.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

test("a time-out ends the compiler's children too", async (context) => {
  const suite = shellProject(context, { 'a.sh': STARTS_A_CHILD });
  expect(outcomes(await suite.run({ timeout: 1.5 }))).toEqual({ a: 'timeout' });
  await expect.poll(() => childIsRunning(suite), PATIENTLY).toBe(false);
});

test('so does Ctrl-C, and scratch files go', async (context) => {
  const suite = shellProject(context, { 'a.sh': STARTS_A_CHILD });
  const { child, ended } = suite.start();
  await expect.poll(() => existsSync(join(suite.folder, 'child.pid')), PATIENTLY).toBe(true);
  expect([childIsRunning(suite), suite.scratchFiles().length]).toEqual([true, 1]);
  child.kill('SIGINT');
  expect(await ended).toBe(130);
  await expect.poll(() => childIsRunning(suite), PATIENTLY).toBe(false);
  expect(suite.scratchFiles()).toEqual([]);
});

test('endless output or a signal fails that test alone', async (context) => {
  const suite = shellProject(context, { 'endless.sh': 'yes\n', 'fine.sh': GOOD, 'killed.sh': 'kill -9 $$\n' });
  expect(outcomes(await suite.run({ bless: true }))).toEqual({
    endless: 'output-limit',
    fine: 'passed',
    killed: 'crashed',
  });
  expect(suite.list()).toEqual(['endless.sh', 'fine.sh', 'killed.sh']);
});

test('paths and flags reach the command as they are', async (context) => {
  const source = `${GOOD}#@ compile-flags: '$(echo b); c' *\nprintf '%s\\n' "$0" "$@" >&2\n`;
  const suite = shellProject(context, { "it's $HOME/a b.sh": source });
  const driver = { command: ({ path, flags }) => ['sh', path, ...flags] };
  expect((await suite.run({ driver })).tests[0].stderr).toBe('$DIR/a b.sh\n$(echo b); c\n*\n');
});

test("the caller's terminal and locale do not reach the compiler", (context) => {
  const suite = shellProject(context, {
    'a.sh': `${GOOD}echo "$LANG$COLUMNS$RUST_BACKTRACE$FORCE_COLOR $LC_ALL $KEPT" >&2\n`,
  });
  const env = {
    LANG: 'de_DE.UTF-8',
    LC_ALL: 'de_DE.UTF-8',
    COLUMNS: '30',
    RUST_BACKTRACE: '1',
    FORCE_COLOR: '1',
    KEPT: 'kept',
  };
  expect(eventsOf(suite.cli(['ui', '--format', 'json'], { env }).stdout).tests[0].stderr).toBe(' C kept\n');
});

const span = { file_name: 'a.toy', line_start: 2, is_primary: true, label: null, expansion: null };
const rustcJson = {
  level: 'error',
  message: 'no good',
  code: { code: 'X1' },
  spans: [span],
  children: [],
  rendered: 'drawn\n',
};
const location = { physicalLocation: { artifactLocation: { uri: 'a.toy' }, region: { startLine: 2, startColumn: 3 } } };
const sarif = {
  runs: [{ results: [{ ruleId: 'X1', level: 'error', message: { text: 'no good' }, locations: [location] }] }],
};

test.each([
  ['gnu', 'a.toy:2:3: fatal error[X1]: no good\n', null],
  ['tsc', 'a.toy(2,3): error TS1: no\n  no good\n', null],
  ['rustc', `${JSON.stringify(rustcJson)}\n`, 'drawn\n'],
  ['sarif', JSON.stringify(sarif, null, 2), 'a.toy:2:3: error: no good [X1]\n'],
  [({ stderr }) => [{ level: 'error', line: 2, message: stderr.toLowerCase() }], 'NO GOOD', null],
])('the parser %s finds the diagnostic and its line', async (parse, stderr, shown) => {
  const later = parse === 'tsc' ? '#~| ERROR no [TS1]\n' : '';
  const suite = project({ 'a.toy': `\n#~ ERROR no good\n${later}`, 'a.stderr': shown ?? stderr });
  const driver = { compile: () => ({ status: 1, stderr }), parse };
  expect(outcomes(await suite.run({ driver }))).toEqual({ a: 'passed' });
});

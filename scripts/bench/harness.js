// A suite under `spanwise ui --driver rustc`, beside the very same rustc commands under xargs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const OWN_SUITE = fileURLToPath(new URL('../../ui-tests', import.meta.url));
const MAX_TESTS = 500;
const ROUNDS = 3;
const JOBS = String(availableParallelism());
const RECORDER = `#!/bin/sh
printf '%s\\0' "$@" > "$(dirname "$0")/commands/$$"
exec rustc "$@"
`;

/** Evenly spread tests that take one command for each revision: xargs cannot build one crate before another. */
function pickTests(suite) {
  const tests = readdirSync(suite, { recursive: true })
    .filter((file) => file.endsWith('.rs') && !file.includes('auxiliary'))
    .map((file) => path.resolve(suite, file))
    .filter((file) => !/aux-|proc-macro|run-rustfix|rustc-env/.test(readFileSync(file, 'utf8')))
    .sort();
  return tests.filter((_, index) => index % Math.ceil(tests.length / MAX_TESTS) === 0);
}

function runHarness(tests, folder, flags = []) {
  const args = [CLI, 'ui', ...tests, '--driver', 'rustc', '--pass', 'check', '--jobs', JOBS, ...flags];
  const env = { ...process.env, XDG_CACHE_HOME: folder };
  const { status, stderr } = spawnSync(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0 && status !== 1) throw new Error(`spanwise ui failed: ${stderr}`);
}

/** What the harness asks of rustc for these tests, learned by giving it a compiler that notes its arguments. */
function recordCommands(tests, folder) {
  const [recorder, notes] = [path.join(folder, 'recorder'), path.join(folder, 'commands')];
  mkdirSync(notes);
  writeFileSync(recorder, RECORDER, { mode: 0o755 });
  runHarness(tests, folder, ['--compiler', recorder]);
  return readdirSync(notes)
    .map((note) => readFileSync(path.join(notes, note), 'utf8').split('\0').slice(0, -1))
    .filter(([input]) => tests.includes(input))
    .map((args) => args.map((word, index) => (args[index - 1] === '--out-dir' ? path.join(folder, 'out') : word)));
}

function runXargs(commands) {
  const input = commands.map((args) => `${args.map((word) => word.replace(/\W/g, '\\$&')).join(' ')}\n`).join('');
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1', RUSTC_ICE: '0' };
  const options = { input, env, stdio: ['pipe', 'ignore', 'ignore'] };
  // Any status but these means that xargs gave up before the last command.
  const { status } = spawnSync('xargs', ['-P', JOBS, '-L', '1', 'rustc'], options);
  if (![0, 1, 123].includes(status)) throw new Error(`xargs ended with status ${status}`);
}

function secondsFor(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function run({ suite = OWN_SUITE }) {
  if (process.platform === 'win32' || spawnSync('rustc', ['--version']).status !== 0) {
    console.log('  skipped: needs rustc and xargs');
    return;
  }
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'spanwise-bench-')));
  try {
    const tests = pickTests(suite);
    const commands = recordCommands(tests, folder);
    let [ours, peer] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let round = 0; round < ROUNDS; round++) {
      ours = Math.min(
        ours,
        secondsFor(() => runHarness(tests, folder)),
      );
      peer = Math.min(
        peer,
        secondsFor(() => runXargs(commands)),
      );
    }
    console.log(`  ${commands.length} rustc commands, ${JOBS} at once`);
    console.log(`  spanwise ui ${ours.toFixed(2).padStart(7)} s`);
    console.log(`  xargs       ${peer.toFixed(2).padStart(7)} s   ours takes ${(ours / peer).toFixed(3)} of this`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

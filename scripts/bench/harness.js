// A suite under `spanwise ui --driver rustc`, beside the very same rustc commands under xargs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { CLI, inScratch, lacksRustc, printTime, race, runRustcs } from './support/measure.js';
import { everyNth, OWN_SUITE } from './support/tests.js';

const MAX_TESTS = 500;
const ROUNDS = 3;
const JOBS = String(availableParallelism());
const RECORDER = `#!/bin/sh
printf '%s\\0' "$@" > "$(dirname "$0")/commands/$$"
exec rustc "$@"
`;

/** Evenly spread tests that take one command for each revision: xargs cannot build one crate before another. */
function pickTests(suite, count) {
  const tests = readdirSync(suite, { recursive: true })
    .filter((file) => file.endsWith('.rs') && !file.includes('auxiliary'))
    .map((file) => path.resolve(suite, file))
    .filter((file) => !/aux-|proc-macro|run-rustfix|rustc-env/.test(readFileSync(file, 'utf8')))
    .sort();
  return everyNth(tests, Math.ceil(tests.length / count));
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

export function run({ suite = OWN_SUITE, small }) {
  if (lacksRustc()) return;
  inScratch((folder, env) => {
    const tests = pickTests(suite, small ? 10 : MAX_TESTS);
    const commands = recordCommands(tests, folder);
    const [ours, peer] = race(
      ROUNDS,
      () => runHarness(tests, folder),
      () => runRustcs(commands, JOBS, env),
    );
    console.log(`  ${commands.length} rustc commands, ${JOBS} at once`);
    printTime('spanwise ui', ours);
    printTime('xargs', peer, `ours takes ${(ours / peer).toFixed(3)} of this`);
  });
}

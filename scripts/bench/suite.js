// The passing tests of a suite under `spanwise ui`, beside one `rustc --emit=metadata` for each file.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CLI, inScratch, lacksRustc, printTime, runRustcs, secondsFor, succeed } from './support/measure.js';
import { everyNth, OWN_SUITE, passingAmong, testsOf } from './support/tests.js';

const JOBS = '2';
const FLAGS = ['--pass', 'check', '--jobs', JOBS];

/** This favours rustc, which builds no auxiliary crate here and checks only one revision. */
function commandFor(file, folder) {
  const edition = /^\/\/@ *edition: *(\d{4})/m.exec(readFileSync(file, 'utf8'))?.[1] ?? '2015';
  return [file, '--emit=metadata', '--crate-name=test', `--edition=${edition}`, '-Aunused', '--out-dir', folder];
}

export function run({ suite = OWN_SUITE, small, 'peer-every': peerEvery = '1' }) {
  if (lacksRustc()) return;
  inScratch((folder, env) => {
    const options = { cwd: suite, env };
    const tests = passingAmong(everyNth(testsOf(suite, ['types', 'accept']), small ? 50 : 1), FLAGS, options);
    const ours = secondsFor(() => succeed(process.execPath, [CLI, 'ui', ...tests, ...FLAGS], options));
    const commands = everyNth(tests, Number(peerEvery)).map((file) => commandFor(resolve(suite, file), folder));
    const peer = (secondsFor(() => runRustcs(commands, JOBS, env)) * tests.length) / commands.length;
    console.log(`  ${tests.length} tests, ${JOBS} at once`);
    if (commands.length < tests.length) console.log(`  rustc's time is scaled up from ${commands.length} of them`);
    printTime('spanwise ui', ours);
    printTime('rustc --emit=metadata', peer, `ours is ${(peer / ours).toFixed(1)} times as fast`);
  });
}

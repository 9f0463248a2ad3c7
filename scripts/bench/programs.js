// The passing run-pass tests of a suite under the built-in driver, beside the same tests under `--driver rustc`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, inScratch, lacksRustc, printTime, secondsFor, succeed } from './support/measure.js';
import { everyNth, OWN_SUITE, passingAmong, testsOf } from './support/tests.js';

const FLAGS = ['--jobs', '2'];

export function run({ suite = OWN_SUITE, small, 'peer-every': peerEvery = '1' }) {
  if (lacksRustc()) return;
  inScratch((_, env) => {
    const options = { cwd: suite, env };
    const isRun = (file) => /^\/\/@ *run-(pass|fail)/m.test(readFileSync(join(suite, file), 'utf8'));
    const tests = passingAmong(everyNth(testsOf(suite, ['run']).filter(isRun), small ? 50 : 1), FLAGS, options);
    const secondsUnder = (driver, files) =>
      secondsFor(() => succeed(process.execPath, [CLI, 'ui', ...files, ...FLAGS, '--driver', driver], options));
    const ours = secondsUnder('builtin', tests);
    const sample = everyNth(tests, Number(peerEvery));
    const peer = (secondsUnder('rustc', sample) * tests.length) / sample.length;
    console.log(`  ${tests.length} programs, 2 at once`);
    if (sample.length < tests.length) console.log(`  rustc's time is scaled up from ${sample.length} of them`);
    printTime('--driver builtin', ours);
    printTime('--driver rustc', peer, `ours is ${(peer / ours).toFixed(1)} times as fast`);
  });
}

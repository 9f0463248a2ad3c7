// One small program: `spanwise check` beside an idle Node, and the warm library beside rustc.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Checker, parseFlags } from '../../dist/checker.js';
import { CLI, inScratch, lacksRustc, printTime, race, succeed } from './support/measure.js';

const PROGRAM = fileURLToPath(new URL('support/readings.rs', import.meta.url));
const ARGS = [PROGRAM, '--edition', '2021'];
const CHECKS_IN_A_ROUND = 50;

function cold(rounds) {
  const [ours, node] = race(
    rounds,
    () => succeed(process.execPath, [CLI, 'check', ...ARGS]),
    () => succeed(process.execPath, ['-e', '0']),
  );
  printTime('spanwise check, cold', ours);
  printTime('node -e 0', node, `ours takes ${(ours / node).toFixed(1)} times this`);
}

function warm(rounds, folder) {
  const checker = new Checker();
  const input = { path: PROGRAM, options: parseFlags(ARGS).options };
  const checkMany = () => {
    for (let count = 0; count < CHECKS_IN_A_ROUND; count++) {
      const { outcome } = checker.check(input, { readFile: (path) => readFileSync(path) });
      if (outcome !== 'accepted') throw new Error(`the program is ${outcome}`);
    }
  };
  const [many, rustc] = race(rounds, checkMany, () =>
    succeed('rustc', [...ARGS, '--emit=metadata', '--out-dir', folder]),
  );
  const ours = many / CHECKS_IN_A_ROUND;
  printTime('spanwise/checker, warm', ours);
  printTime('rustc --emit=metadata', rustc, `ours is ${(rustc / ours).toFixed(1)} times as fast`);
}

export function run({ small }) {
  cold(small ? 2 : 10);
  if (!lacksRustc()) inScratch((folder) => warm(small ? 3 : 20, folder));
}

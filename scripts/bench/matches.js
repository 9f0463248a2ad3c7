// One match of 8,000 arms, checked by the whole command and by rustc, with and without a missing case.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ARMS = 8000;
const ROUNDS = 3;
const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const upTo = (count, line) => Array.from({ length: count }, (_, index) => line(index));

/** The last pattern of each is what makes it exhaustive. */
const SHAPES = {
  variants: {
    items: `pub enum Wide { ${upTo(ARMS, (index) => `V${index}`).join(',\n')} }`,
    type: 'Wide',
    patterns: upTo(ARMS, (index) => `Wide::V${index}`),
  },
  strings: { items: '', type: '&str', patterns: [...upTo(ARMS - 1, (index) => `"word ${index}"`), '_'] },
  ranges: {
    items: '',
    type: 'u32',
    patterns: [...upTo(ARMS - 1, (index) => `${index * 4}..=${index * 4 + 3}`), `${(ARMS - 1) * 4}..`],
  },
};

function bestMilliseconds([command, ...args], cwd, status) {
  const times = upTo(ROUNDS, () => {
    const start = performance.now();
    const result = spawnSync(command, args, { cwd, encoding: 'utf8' });
    if (result.status !== status || (status === 1 && !result.stderr.includes('E0004')))
      throw new Error(`${command} went wrong: ${result.error ?? result.stderr}`);
    return performance.now() - start;
  });
  return Math.min(...times);
}

export function run() {
  if (spawnSync('rustc', ['--version']).error) return console.log('  skipped: needs rustc');
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-bench-'));
  const flags = ['wide.rs', '--crate-type', 'lib', '--emit=metadata'];
  for (const [name, { items, type, patterns }] of Object.entries(SHAPES)) {
    for (const isComplete of [true, false]) {
      const arms = patterns
        .slice(0, isComplete ? ARMS : -1)
        .map((pattern, index) => `        ${pattern} => ${index},\n`);
      writeFileSync(
        join(folder, 'wide.rs'),
        `${items}\npub fn pick(value: ${type}) -> u32 {\n    match value {\n${arms.join('')}    }\n}\n`,
      );
      const [ours, theirs] = [
        [process.execPath, CLI, 'check', ...flags],
        ['rustc', ...flags],
      ].map((command) => bestMilliseconds(command, folder, isComplete ? 0 : 1));
      const label = `${name}, ${isComplete ? 'complete' : 'one missing'}`;
      console.log(
        `  ${label.padEnd(22)} spanwise ${ours.toFixed(0).padStart(5)} ms   rustc ${theirs.toFixed(0).padStart(5)} ms   ours takes ${(ours / theirs).toFixed(2)} of this`,
      );
    }
  }
  rmSync(folder, { recursive: true });
}

// Compares spanwise with rustc on random well-typed matches: first what each reports, then what the programs print.
//
//   node scripts/random-matches.js [--count 1000] [--seed 1]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createTwoFilesPatch } from 'diff';
import { Random } from './random.js';
import { anyPattern, anyType } from './random-matches/types.js';

const MATCHES_IN_A_FILE = 100;
const VALUES_FOR_A_MATCH = 12;
const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const FLAGS = ['main.rs', '--edition', '2021', '--diagnostic-width', '400'];
const HEADER =
  '#![allow(dead_code, unused_parens, unreachable_code, unused_variables)]\n#[derive(Clone, Copy, Debug)]\nenum Void {}';

function toCheck(random, index, declarations) {
  const type = anyType(random, 3, declarations);
  const arms = random.times(
    random.below(6),
    () => `        ${anyPattern(random, type)}${random.below(6) === 0 ? ' if flag' : ''} => {}\n`,
  );
  const scrutinee = random.pick(['value', 'value', '*&value']);
  return {
    item: `fn f${index}(value: ${type.name}, flag: bool) {\n    match ${scrutinee} {\n${arms.join('')}    }\n}`,
    call: '',
  };
}

/** Each guard and each arm prints its variables, and a guard passes every other time. */
function toRun(random, index, declarations) {
  const type = anyType(random, 3, declarations);
  const arms = random.times(1 + random.below(5), (_, arm) => {
    const names = [];
    const pattern = anyPattern(random, type, () => names[names.push(`x${names.length}`) - 1]);
    const show = `println!("${index}.${arm}${names.map((name) => ` {${name}:?}`).join('')}")`;
    return `        ${pattern}${random.below(3) === 0 ? ` if { ${show}; *flag = !*flag; *flag }` : ''} => ${show},\n`;
  });
  const values = random.times(type.isEmpty ? 0 : VALUES_FOR_A_MATCH, () => type.value(random));
  return {
    item: `fn f${index}(value: ${type.name}, flag: &mut bool) {\n    match value {\n${arms.join('')}        _ => println!("${index} none"),\n    }\n}`,
    call: values.map((value) => `    f${index}(${value}, &mut flag);\n`).join(''),
  };
}

function program(random, count, makeMatch) {
  const declarations = [];
  const parts = random.times(count, (_, index) => makeMatch(random, index, declarations));
  const main = `#[allow(unused_mut)]\nfn main() {\n    let mut flag = false;\n${parts.map(({ call }) => call).join('')}}\n`;
  return [HEADER, ...declarations, ...parts.map(({ item }) => item), main].join('\n');
}

function run(folder, command, ...args) {
  const result = spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.error) throw new Error(`cannot run ${command}: ${result.error.message}`);
  return result;
}

/** rustc quotes std if its source is installed, and names it by a path of its own. */
const withoutStd = (text) =>
  text.replace(/^ *(-->|:::) \S*library\/.*\n(?:[ \d]*\|.*\n|\.\.\.\n| *= note: not covered\n)*/gm, '');

const COMPARISONS = {
  reports: [
    toCheck,
    (folder) =>
      [run(folder, 'rustc', ...FLAGS, '--emit=metadata'), run(folder, process.execPath, CLI, 'check', ...FLAGS)].map(
        ({ stderr }) => withoutStd(stderr),
      ),
  ],
  output: [
    toRun,
    (folder) => {
      const built = run(folder, 'rustc', ...FLAGS, '-Awarnings', '-o', 'main');
      if (built.status !== 0) throw new Error(`rustc rejects a generated program:\n${built.stderr}`);
      return [run(folder, join(folder, 'main')), run(folder, process.execPath, CLI, 'run', ...FLAGS, '-Awarnings')].map(
        ({ stdout, stderr }) => stdout + stderr,
      );
    },
  ],
};

const { values } = parseArgs({
  options: { count: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});
const folder = mkdtempSync(join(tmpdir(), 'spanwise-matches-'));
for (const [name, [makeMatch, compare]] of Object.entries(COMPARISONS)) {
  const random = new Random(Number(values.seed));
  let lines = 0;
  for (let left = Number(values.count); left > 0; left -= MATCHES_IN_A_FILE) {
    writeFileSync(join(folder, 'main.rs'), program(random, Math.min(left, MATCHES_IN_A_FILE), makeMatch));
    const [theirs, ours] = compare(folder);
    lines += theirs.split('\n').length;
    if (theirs === ours) continue;
    console.error(
      `${createTwoFilesPatch('rustc', 'spanwise', theirs, ours)}\nerror: the ${name} of ${join(folder, 'main.rs')} differ`,
    );
    process.exit(1);
  }
  console.log(`${name}: equal on ${values.count} matches, ${lines} lines`);
}
rmSync(folder, { recursive: true });

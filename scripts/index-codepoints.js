// Asks the installed rustc which characters it finds uncommon in names, and writes their table.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const OUTPUT = new URL('../src/checker/lints/naming/codepoints.generated.ts', import.meta.url);
const CLASSES = ['Exclusion', 'Technical', 'Limited_Use', 'Not_NFKC'];

const characters = Array.from({ length: 0xf0000 }, (_, code) => String.fromCodePoint(code)).filter(
  (character) => /(?!\p{ASCII})\p{XID_Continue}/u.test(character) && `_${character}`.normalize() === `_${character}`,
);
const input = `macro_rules! ignore { ($($name:tt)*) => {} } ignore! {\n${characters.map((c) => `_${c}`).join('\n')}\n}`;
const flags = [
  '--crate-type=lib',
  '--emit=metadata=-',
  '--error-format=json',
  '-Awarnings',
  '--force-warn=uncommon_codepoints',
];
const { stderr } = spawnSync('rustc', ['-', ...flags], { input, encoding: 'utf8', maxBuffer: 2 ** 29 });

/** By the index of the character; the last class is for those that are in none of the named ones. */
const found = new Map();
for (const line of stderr.match(/^\{.*/gm)) {
  const { code, spans, children } = JSON.parse(line);
  if (code?.code !== 'uncommon_codepoints') continue;
  const named = CLASSES.findIndex((name) => children[0].message.includes(name));
  found.set(spans[0].line_start - 2, named < 0 ? CLASSES.length : named);
}

const escaped = (at) => `\\\\u{${characters[at].codePointAt(0).toString(16)}}`;
const ranges = [...CLASSES, ''].map(() => '');
for (const [at, kind] of [...found].sort(([a], [b]) => a - b)) {
  if (found.get(at - 1) !== kind) ranges[kind] += escaped(at);
  else if (found.get(at + 1) !== kind) ranges[kind] += `-${escaped(at)}`;
}
const rows = [...CLASSES, 'Other'].map((name, kind) => `  ${name}: '${ranges[kind]}',\n`).join('');
writeFileSync(
  OUTPUT,
  `// Written by scripts/index-codepoints.js.\n\nexport const UNCOMMON_RANGES: Readonly<Record<string, string>> = {\n${rows}};\n`,
);

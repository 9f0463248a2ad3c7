// Writes the lists at the end of docs/checker.md from the code. With `--check`, only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { errorCodesInSource } from './support/error-codes.js';

const PAGE = 'docs/checker.md';
const MARKER = '<!-- `node scripts/list-support.js` writes what follows. -->\n';
const PAGE_WIDTH = 120;

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

async function loadTables() {
  const contents = `
    export { IMPLEMENTED_FEATURES } from './src/checker/session/features/implemented.js';
    export { IMPLEMENTED_LINTS } from './src/checker/lints/levels/implemented.js';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function section(title, introduction, names) {
  const list = [...names].sort().join(' ');
  const lines = list.match(new RegExp(`\\S.{0,${PAGE_WIDTH - 5}}(?= |$)`, 'g')).map((line) => `    ${line}\n`);
  return `\n### ${title}\n\n${introduction}\n\n${lines.join('')}`;
}

const { IMPLEMENTED_FEATURES: features, IMPLEMENTED_LINTS: lints } = await loadTables();
const codes = errorCodesInSource();
const lists = [
  section('Error codes', `The checker gives these ${codes.length}, and a UI test shows each.`, codes),
  section('Lints', `These ${lints.size} are raised. To turn on any other by name is \`unsupported\`.`, lints),
  section('Unstable features', `A \`#![feature]\` other than these ${features.size} is \`unsupported\`.`, features),
];

const page = readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n');
if (!page.includes(MARKER)) throw new Error(`${PAGE} lacks the line ${MARKER}`);
const current = page.slice(0, page.indexOf(MARKER)) + MARKER + lists.join('');
if (!process.argv.includes('--check')) writeFileSync(PAGE, current);
else if (current !== page) {
  console.error(`${PAGE} is out of date: run \`node scripts/list-support.js\``);
  process.exitCode = 1;
}

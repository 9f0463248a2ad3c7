// Finds rustc's error codes in the checker's source, and in the snapshots of the UI tests.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const COMMENT_LINE = /^\s*(\/\/|\/?\*).*/gm;

function codesIn(folder, fileName, find) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => fileName.test(name));
  return [...new Set(files.flatMap((name) => find(readFileSync(join(ROOT, folder, name), 'utf8')) ?? []))].sort();
}

export function errorCodesInSource() {
  return codesIn('src/checker', /(?<!\.test|\.generated)\.ts$/, (text) =>
    text.replace(COMMENT_LINE, '').match(/\bE\d{4}\b/g),
  );
}

export function errorCodesInSnapshots() {
  return codesIn('ui-tests', /\.stderr$/, (text) => text.match(/(?<=^(?:error|warning)\[)E\d{4}/gm));
}

import path from 'node:path';
import type { Dialect } from './dialect.js';
import { escapeRegex } from './regex.js';
import type { Rewrite } from './settings.js';

/** A folder, and the name that stands for it in snapshots. */
export type Placeholder = readonly [folder: string, name: string];

// The built-in checker names std's files with no folder before `library`.
const STD_ROOT = /(?:\/rustc\/[0-9a-f]+\/|(?<=(?:-->|:::|╭▸|├▸|⸬) ))library(?=[/\\])/g;
const STD_POSITION = /(\$SRC_DIR\S*?):\d+:\d+(?:: \d+:\d+)?/g;
const BACKSLASHED_PATH = /\$[A-Z_]*DIR(?:\\[\p{L}\p{N}_.' -]+)+|(?:\\[\p{L}\p{N}_.'-]+)+\.\p{L}+/gu;
const THREAD_ID = /(thread '.*?') \(\d+\) panicked/g;
const POINTER_IN_DUMP = /╾─*a(?:lloc)?(\d+)(\+0x[0-9a-f]+)?(<imm>)?(?: \(\d+ ptr bytes\))?─*╼/g;

/** Removes from output all that differs between machines and runs. */
export function normalizer(dialect: Dialect, placeholders: readonly Placeholder[]): Rewrite {
  // The longest goes first, as one folder may lie within another.
  const folders = placeholders
    .filter(([folder]) => path.dirname(folder) !== folder)
    .sort(([a], [b]) => b.length - a.length);
  const steps: Rewrite[] = [
    (text) => folders.reduce(replaceFolder, text),
    ...(dialect.name === 'plain' ? [] : [hideStdLocations]),
    dialect.name === 'compiletest' ? unifyPlatforms : (text) => text.replaceAll('\r\n', '\n'),
    (text) => stripAnnotations(text, dialect),
    ...(dialect.name === 'plain' ? [] : [hideRunIds]),
  ];
  return (text) => (text === '' ? text : applyAll(steps, text));
}

export function applyAll(rewrites: readonly Rewrite[], text: string): string {
  return rewrites.reduce((current, rewrite) => rewrite(current), text);
}

function replaceFolder(text: string, [folder, name]: Placeholder): string {
  const isAbsolute = path.isAbsolute(folder);
  let replaced = '';
  let copied = 0;
  for (let at = text.indexOf(folder); at >= 0; at = text.indexOf(folder, at + folder.length)) {
    const [before, after] = [text.charAt(at - 1), text.charAt(at + folder.length)];
    // `/tests/ui` is not the folder of `/tests/ui-extra/a.rs`, and a relative name may be a mere word.
    if (/[\w.-]/.test(before) || (isAbsolute ? /[\w-]/.test(after) : before === '/' || !/[/\\]/.test(after))) continue;
    replaced += text.slice(copied, at) + name;
    copied = at + folder.length;
  }
  return replaced + text.slice(copied);
}

function hideStdLocations(text: string): string {
  if (!text.includes('library')) return text;
  return text.replace(STD_ROOT, '$$SRC_DIR').replace(STD_POSITION, '$1:LL:COL');
}

function unifyPlatforms(text: string): string {
  const slashed = text.includes('\\')
    ? text.replaceAll('\\\\', '\\').replace(BACKSLASHED_PATH, (found) => found.replaceAll('\\', '/'))
    : text;
  return slashed.replaceAll('\r\n', '\n').replaceAll('\t', '\\t');
}

function stripAnnotations(text: string, { name, comment }: Dialect): string {
  if (!text.includes('~')) return text;
  const pieces = text.split(new RegExp(`${escapeRegex(comment)}(?:\\[[^\\n]*\\])?~[^\\n]*`));
  // Trimming, where a regex that starts with `\s*` would take quadratic time on a long run of spaces.
  const trim = (piece: string): string => (name === 'ui_test' ? piece.replace(/(?<! ) +$/, '') : piece.trimEnd());
  return pieces.map((piece, index) => (index < pieces.length - 1 ? trim(piece) : piece)).join('');
}

function hideRunIds(text: string): string {
  const ids = new Map<string, number>();
  const renumber = (id: string): string => `ALLOC${ids.get(id) ?? ids.set(id, ids.size).size - 1}`;
  return text
    .replace(THREAD_ID, '$1 ($$TID) panicked')
    .replace(POINTER_IN_DUMP, '╾alloc$1$2$3╼')
    .replace(/\balloc(\d+)\b/g, (_, id: string) => renumber(id));
}

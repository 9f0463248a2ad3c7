import { statSync } from 'node:fs';
import path from 'node:path';
import { DRAFT_EXTENSION, isInside, isSystemError, reasonOf, shownPath } from '../files.js';
import { SNAPSHOT_EXTENSIONS } from '../run/snapshots.js';
import { UsageError } from '../usage-error.js';
import type { Options } from './options.js';

const SKIPPED_FOLDERS = ['**/auxiliary/**', '**/node_modules/**'];
/** compiletest's mark on a folder of files that are not tests, and the one that Cargo puts on `target`. */
const SKIP_MARKERS = ['compiletest-ignore-dir', 'CACHEDIR.TAG'];

export interface Discovery {
  /** Every test in the given paths, before filters and shards. */
  readonly tests: readonly string[];
  readonly selected: readonly string[];
  /** All that lies in the given folders, for telling which snapshots are orphans. */
  readonly files: readonly string[];
}

export async function discover(options: Options): Promise<Discovery> {
  const found = await Promise.all(options.paths.map((given) => search(given, options)));
  // By code unit and with forward slashes, so that shards are the same on every system and in every locale.
  const names = new Map(found.flatMap(({ tests }) => tests).map((file) => [file.replaceAll(path.sep, '/'), file]));
  const tests = [...names].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file);
  const { filters, shard } = options;
  const matching =
    filters.length === 0 ? tests : tests.filter((file) => filters.some((text) => shownPath(file).includes(text)));
  if (matching.length === 0) throw new UsageError(explainNoTests(options, tests.length));
  const selected = shard ? matching.filter((_, index) => index % shard.count === shard.index - 1) : matching;
  return { tests, selected, files: [...new Set(found.flatMap(({ files }) => files))] };
}

export function isSnapshot(file: string): boolean {
  return SNAPSHOT_EXTENSIONS.includes(path.extname(file)) || file.endsWith(DRAFT_EXTENSION);
}

async function search(given: string, options: Options): Promise<{ tests: string[]; files: string[] }> {
  try {
    if (statSync(given).isDirectory()) return await searchFolder(given, options);
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    const hint =
      given === options.root && thrown.code === 'ENOENT' ? '; name a folder of tests, or run `spanwise init`' : '';
    throw new UsageError(`cannot read ${shownPath(thrown.path ?? given)}: ${reasonOf(thrown)}${hint}`);
  }
  if (isSnapshot(given)) throw new UsageError(`${shownPath(given)} is a snapshot, not a test`);
  return { tests: [given], files: [] };
}

async function searchFolder(
  folder: string,
  { root, patterns }: Options,
): Promise<{ tests: string[]; files: string[] }> {
  const { globby } = await import('globby');
  const glob = async (globs: readonly string[], cwd: string): Promise<string[]> => {
    // Links are not followed, as they may form a loop; but a link to a file is a test like any other.
    const flags = { followSymbolicLinks: false, onlyFiles: false, markDirectories: true, expandDirectories: false };
    const names = await globby(globs, { cwd, ignore: SKIPPED_FOLDERS, ...flags });
    return names.filter((name) => !name.endsWith('/')).map((name) => path.resolve(cwd, name));
  };
  // The patterns are written for the root, also when only a part of it runs.
  const [matching, all] = await Promise.all([
    glob(patterns, isInside(root, folder) ? root : folder),
    glob(['**'], folder),
  ]);
  const skipped = all.filter((file) => SKIP_MARKERS.includes(path.basename(file))).map((file) => path.dirname(file));
  const isWanted = (file: string): boolean => isInside(folder, file) && !skipped.some((other) => isInside(other, file));
  return { tests: matching.filter((file) => isWanted(file) && !isSnapshot(file)), files: all.filter(isWanted) };
}

function explainNoTests({ paths, patterns, filters }: Options, count: number): string {
  const places = paths.length > 3 ? 'the given paths' : paths.map(shownPath).join(', ');
  const quoted = (texts: readonly string[]): string => texts.map((text) => `\`${text}\``).join(' or ');
  if (count === 0) return `no tests found: nothing in ${places} matches ${quoted(patterns)}`;
  return `no tests found: ${quoted(filters)} is neither a path nor part of the name of a test in ${places}`;
}

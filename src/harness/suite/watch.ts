import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import path from 'node:path';
import { DRAFT_EXTENSION, isInside, isSystemError, withoutExtension } from '../files.js';
import type { TestCase } from '../format/test-file.js';
import { isSnapshot } from './discover.js';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MILLISECONDS = 100;
const UNWATCHED = /^(\.|node_modules$|target$)/;
/** Editors' backups, swap files and probes. */
const TRANSIENT = /^[.#]|~$|^\d+$/;

/** Collects the paths that change. It watches folders, since saving a file often replaces it. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #changed = new Set<string>();
  #roots: readonly string[] = [];
  #wake = (): void => {};

  /** Watches these files and folders, with all the folders that are now within them. */
  cover(roots: readonly string[]): void {
    this.#roots = roots;
    const folders = new Set(roots.flatMap((root) => [path.dirname(root), ...foldersWithin(root)]));
    // A folder may have been removed and made again, which an old watcher would not notice.
    const previous = [...this.#watchers.values()];
    this.#watchers.clear();
    for (const folder of folders) this.#watch(folder);
    for (const watcher of previous) watcher.close();
  }

  /** Waits until something has changed and all is quiet again. */
  async changes(signal: AbortSignal): Promise<string[]> {
    await new Promise<void>((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', finish);
        this.#wake = () => {};
        resolve();
      };
      this.#wake = () => {
        clearTimeout(timer);
        timer = setTimeout(finish, SETTLE_MILLISECONDS);
      };
      signal.addEventListener('abort', finish);
      if (this.#changed.size > 0 || signal.aborted) this.#wake();
    });
    signal.throwIfAborted();
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
  }

  #watch(folder: string): void {
    try {
      const watcher = watch(folder, (_, name) => this.#note(path.join(folder, name ?? '')));
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#note(folder)),
      );
    } catch (thrown) {
      if (!isSystemError(thrown) || thrown.code !== 'ENOENT') throw thrown;
    }
  }

  #note(file: string): void {
    if (TRANSIENT.test(path.basename(file)) || file.endsWith(DRAFT_EXTENSION)) return;
    if (!this.#roots.some((root) => isInside(root, file))) return;
    this.#changed.add(file);
    this.#wake();
  }
}

function foldersWithin(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const entries = readdirSync(folder, { withFileTypes: true });
  const children = entries.filter((entry) => entry.isDirectory() && !UNWATCHED.test(entry.name));
  return [folder, ...children.flatMap(({ name }) => foldersWithin(path.join(folder, name)))];
}

/** Whether a change to `file` can change what comes of `test`. */
export function affects(file: string, test: TestCase): boolean {
  if (isInside(file, test.path)) return true;
  if (isSnapshot(file)) return file.startsWith(`${withoutExtension(test.path)}.`);
  const { auxiliaries } = test.settings;
  // An auxiliary crate may be reached through another.
  if (auxiliaries.length > 0 && file.split(path.sep).includes('auxiliary')) {
    const folders = auxiliaries.map((crate) => path.dirname(path.resolve(test.path, '../auxiliary', crate.file)));
    if (folders.some((folder) => isInside(folder, file))) return true;
  }
  // Any other file matters to the tests that name it, as a module, an import or an include.
  const { name, base } = path.parse(file);
  return [base, `mod ${name};`, `./${name}`].some((mention) => test.source.includes(mention));
}

import { readdirSync } from 'node:fs';
import path from 'node:path';
import { shownPath } from '../../files.js';
import type { Auxiliary } from '../../format/auxiliaries.js';
import { TestStopped } from '../../result.js';
import { withDeadline } from '../../run/deadline.js';
import { readJsonOutput } from './json-output.js';
import { invoke, type Toolchain } from './toolchain.js';

interface Library {
  readonly file: string | null;
  /** The files of all that it depends on, then its own. */
  readonly closure: readonly string[];
}

interface Links {
  readonly flags: readonly string[];
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

const LIBRARY_EXTENSIONS = ['.rlib', '.so', '.dylib', '.dll', '.rmeta'];

/** The auxiliary crates of a run. */
export class Libraries {
  readonly #toolchain: Toolchain;
  /** By command line, so that each crate is built once for each way in which it is needed. */
  readonly #builds = new Map<string, Promise<Library>>();

  constructor(toolchain: Toolchain) {
    this.#toolchain = toolchain;
  }

  /** Builds the crates, and says how a compiler finds them. */
  async link(crates: readonly Auxiliary[]): Promise<Links> {
    const externs: string[] = [];
    // As in compiletest's one folder, a later library replaces an earlier one of the same name.
    const byName = new Map<string, string>();
    // One at a time, or a test would take more than its share of `--jobs`.
    for (const crate of crates) {
      const { file, closure } = await this.#libraryOf(crate);
      for (const needed of closure) byName.set(path.basename(needed), needed);
      if (crate.extern !== null) externs.push('--extern', file ? `${crate.extern}=${file}` : crate.extern);
    }
    const files = [...byName.values()];
    const folders = [...new Set(files.map((file) => path.dirname(file)))];
    const search = folders.flatMap((folder) => ['-L', folder]);
    return { flags: [...search, ...externs, ...(this.#toolchain.cargo?.flags ?? [])], files, folders };
  }

  async settle(): Promise<void> {
    await Promise.allSettled(this.#builds.values());
  }

  async #libraryOf(crate: Auxiliary): Promise<Library> {
    const { tool, context } = this.#toolchain;
    const links = await this.link(crate.auxiliaries);
    const flags = [...links.flags, ...tool.flags.forAuxiliary(crate, context)];
    const key = JSON.stringify([crate.path, flags, crate.settings.compileEnv]);
    const library = this.#builds.get(key) ?? buildLibrary(this.#toolchain, crate, flags, links);
    this.#builds.set(key, library);
    return library;
  }
}

async function buildLibrary(toolchain: Toolchain, crate: Auxiliary, flags: string[], links: Links): Promise<Library> {
  const { scratch, timeoutSeconds, signal } = toolchain.context;
  const folder = scratch.child().create();
  // Other tests may wait for this crate too, so its time is its own.
  const { status, stderr } = await withDeadline(timeoutSeconds, signal, (deadline) =>
    invoke(toolchain, crate, ['--out-dir', folder, ...flags], deadline),
  );
  if (status !== 0) {
    throw new TestStopped({
      kind: 'broken-auxiliary',
      path: shownPath(crate.path),
      output: readJsonOutput(stderr).text,
    });
  }
  const made = readdirSync(folder).map((name) => path.join(folder, name));
  const [file = null] = LIBRARY_EXTENSIONS.flatMap((extension) => made.filter((it) => it.endsWith(extension)));
  return { file, closure: [...links.files, ...made] };
}

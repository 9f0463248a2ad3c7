import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode } from '../source/decode.js';
import { SourceFile } from '../source/source-file.js';

/** Where toolchains and Cargo keep other people's code. */
const FOREIGN_PATH = /[\\/](?:rustlib[\\/]src|\.cargo[\\/](?:registry|git))[\\/]/;

/** The files that JSON diagnostics name, each read once. */
export class NamedFiles {
  readonly #files = new Map<string, SourceFile | null>();

  /** Cargo names files from the workspace's root, which is the folder of `manifest` or one above it. */
  find(name: string, manifest: string | null): SourceFile | null {
    const key = `${manifest}\0${name}`;
    if (!this.#files.has(key)) this.#files.set(key, load(name, [...foldersAbove(manifest), '.']));
    return this.#files.get(key) ?? null;
  }
}

function foldersAbove(path: string | null): string[] {
  if (path === null || dirname(path) === path) return [];
  return [dirname(path), ...foldersAbove(dirname(path))];
}

function load(name: string, folders: readonly string[]): SourceFile | null {
  for (const folder of folders) {
    const text = readText(resolve(folder, name));
    if (text !== null) return new SourceFile(name, text, { foreign: FOREIGN_PATH.test(name) });
  }
  return null;
}

function readText(path: string): string | null {
  try {
    // Reading a pipe or a device, such as the stdin that rustc was given, could block for ever.
    if (!statSync(path).isFile()) return null;
    const decoded = decode(readFileSync(path));
    return decoded.kind === 'text' ? decoded.text : null;
  } catch {
    return null;
  }
}

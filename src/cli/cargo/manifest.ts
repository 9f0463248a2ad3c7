// Reads a Cargo.toml, and checks the type of each value that is asked for.

import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { shownPath } from '../../harness/files.js';
import { UsageError } from '../../harness/usage-error.js';
import { readSourceText } from '../checking.js';

export const MANIFEST_NAME = 'Cargo.toml';

type Entries = Readonly<Record<string, unknown>>;

function isTable(value: unknown): value is Entries {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

/** A table of a manifest. A key that is absent gives `null` or an empty table. */
export class Table {
  readonly file: string;
  readonly #prefix: string;
  readonly #entries: Entries;

  constructor(file: string, prefix: string, entries: Entries) {
    this.file = file;
    this.#prefix = prefix;
    this.#entries = entries;
  }

  get folder(): string {
    return path.dirname(this.file);
  }

  get keys(): string[] {
    return Object.keys(this.#entries);
  }

  /** Older manifests spell `crate-type` as `crate_type`. */
  raw(key: string): unknown {
    const spelling = [key, key.replaceAll('-', '_')].find((each) => Object.hasOwn(this.#entries, each));
    return spelling === undefined ? null : this.#entries[spelling];
  }

  has(key: string): boolean {
    return this.raw(key) !== null;
  }

  hasTable(key: string): boolean {
    return isTable(this.raw(key));
  }

  text(key: string): string | null {
    return this.#read(key, 'a string', isText);
  }

  texts(key: string): string[] | null {
    return this.#read(key, 'a list of strings', (value) => Array.isArray(value) && value.every(isText));
  }

  number(key: string): number | null {
    return this.#read(key, 'a number', (value) => typeof value === 'number');
  }

  flag(key: string): boolean | null {
    return this.#read(key, '`true` or `false`', (value) => typeof value === 'boolean');
  }

  table(key: string): Table {
    return new Table(this.file, `${this.#prefix}${key}.`, this.#read(key, 'a table', isTable) ?? {});
  }

  tables(key: string): Table[] {
    const rows = this.#read(key, `written as \`[[${key}]]\``, (value) => Array.isArray(value) && value.every(isTable));
    return (rows ?? []).map((row) => new Table(this.file, `${this.#prefix}${key}.`, row));
  }

  /** An error about the key. `complaint` follows its name. */
  fault(key: string, complaint: string): UsageError {
    return new UsageError(`in \`${shownPath(this.file)}\`, \`${this.#prefix}${key}\` ${complaint}`);
  }

  #read<Value>(key: string, noun: string, test: (value: unknown) => value is Value): Value | null {
    const value = this.raw(key);
    if (value === null || test(value)) return value;
    throw this.fault(key, `must be ${noun}`);
  }
}

export function readManifest(file: string): Table {
  const text = readSourceText(file, shownPath(file));
  try {
    return new Table(file, '', parse(text.replace(/^\ufeff/, ''), { integersAsBigInt: 'asNeeded' }));
  } catch (fault) {
    if (!(fault instanceof TomlError)) throw fault;
    const reason = fault.message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    throw new UsageError(`\`${shownPath(file)}\` is not TOML: ${reason} at line ${fault.line}, column ${fault.column}`);
  }
}

/** The nearest one in the folder or above it. */
export function findManifest(folder: string): string | null {
  const file = path.join(folder, MANIFEST_NAME);
  if (existsSync(file)) return file;
  return path.dirname(folder) === folder ? null : findManifest(path.dirname(folder));
}

/** The manifest with the `[workspace]` that a package belongs to, which may be its own. */
export function workspaceOf(manifest: Table): Table | null {
  const named = manifest.table('package').text('workspace');
  if (named !== null) return readManifest(path.resolve(manifest.folder, named, MANIFEST_NAME));
  if (manifest.has('workspace')) return manifest;
  const above = path.dirname(manifest.folder);
  const outer = above === manifest.folder ? null : findManifest(above);
  return outer === null ? null : workspaceOf(readManifest(outer));
}

/** The table that holds a key of `[package]`: the workspace's, if the package says `key.workspace = true`. */
export function holderOf(manifest: Table, key: string): Table {
  const own = manifest.table('package');
  if (!own.hasTable(key) || !own.table(key).flag('workspace')) return own;
  const shared = workspaceOf(manifest)?.table('workspace').table('package');
  if (shared?.has(key)) return shared;
  throw own.fault(key, `is inherited, but no workspace sets \`workspace.package.${key}\``);
}

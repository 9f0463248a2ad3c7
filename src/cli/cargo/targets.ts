// The crates of a package: those that its manifest lists, and those that Cargo finds by their paths.

import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { holderOf, type Table } from './manifest.js';

export type TargetKind = 'lib' | 'bin' | 'example' | 'test' | 'bench';

export interface Target {
  readonly kind: TargetKind;
  readonly name: string;
  readonly file: string;
  readonly edition: string;
  readonly crateTypes: readonly string[];
  readonly requiredFeatures: readonly string[];
  /** It is also built as a test. */
  readonly isTested: boolean;
  /** As a test, it has `#[test]` functions rather than a `main`. */
  readonly hasHarness: boolean;
}

const EDITIONS = ['2015', '2018', '2021', '2024'];

const HOMES = {
  bin: { folder: 'src/bin', switch: 'autobins' },
  example: { folder: 'examples', switch: 'autoexamples' },
  test: { folder: 'tests', switch: 'autotests' },
  bench: { folder: 'benches', switch: 'autobenches' },
} as const;

/** The library comes first. */
export function targetsOf(manifest: Table, packageName: string): Target[] {
  const others = (['bin', 'example', 'test', 'bench'] as const).flatMap((kind) =>
    targetsOfKind(manifest, kind, packageName),
  );
  return [...libraryOf(manifest, packageName), ...others];
}

function libraryOf(manifest: Table, packageName: string): Target[] {
  const table = manifest.table('lib');
  const file = path.resolve(manifest.folder, table.text('path') ?? 'src/lib.rs');
  if (!manifest.has('lib') && !(isFile(file) && manifest.table('package').flag('autolib') !== false)) return [];
  return [describe(manifest, table, 'lib', table.text('name') ?? packageName, file)];
}

function targetsOfKind(manifest: Table, kind: keyof typeof HOMES, packageName: string): Target[] {
  const found = rootsIn(path.join(manifest.folder, HOMES[kind].folder));
  const main = path.join(manifest.folder, 'src/main.rs');
  if (kind === 'bin' && isFile(main)) found.unshift([packageName, main]);
  const listed = manifest.tables(kind).map((table) => {
    const name = table.text('name');
    if (name === null) throw table.fault('name', 'is missing');
    const file = table.text('path') ?? found.find(([other]) => other === name)?.[1];
    if (file === undefined)
      throw table.fault('path', `is needed for \`${name}\`, which is not in \`${HOMES[kind].folder}\``);
    return describe(manifest, table, kind, name, path.resolve(manifest.folder, file));
  });
  // In Rust 2015, listing one target turns off the search for the others.
  const searches = listed.length === 0 || editionOf(manifest) !== '2015';
  if (!(manifest.table('package').flag(HOMES[kind].switch) ?? searches)) return listed;
  const unlisted = found.filter(
    ([name, file]) => !listed.some((target) => target.name === name || target.file === file),
  );
  return [...listed, ...unlisted.map(([name, file]) => describe(manifest, null, kind, name, file))];
}

/** Each `name.rs` and `name/main.rs`. */
function rootsIn(folder: string): [name: string, file: string][] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder)
    .sort()
    .filter((entry) => !entry.startsWith('.'))
    .map((entry): [string, string] =>
      entry.endsWith('.rs')
        ? [entry.slice(0, -3), path.join(folder, entry)]
        : [entry, path.join(folder, entry, 'main.rs')],
    )
    .filter(([, file]) => isFile(file));
}

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function describe(manifest: Table, table: Table | null, kind: TargetKind, name: string, file: string): Target {
  const ownTypes = table?.flag('proc-macro') ? ['proc-macro'] : table?.texts('crate-type');
  return {
    kind,
    name,
    file,
    edition: (table && editionIn(table)) ?? editionOf(manifest),
    crateTypes: ownTypes ?? [kind === 'lib' ? 'lib' : 'bin'],
    requiredFeatures: table?.texts('required-features') ?? [],
    isTested: table?.flag('test') ?? kind !== 'example',
    hasHarness: table?.flag('harness') ?? true,
  };
}

function editionOf(manifest: Table): string {
  return editionIn(holderOf(manifest, 'edition')) ?? '2015';
}

function editionIn(table: Table): string | null {
  const edition = table.text('edition');
  if (edition === null || EDITIONS.includes(edition)) return edition;
  throw table.fault('edition', `must be one of ${EDITIONS.join(', ')}, not \`${edition}\``);
}

// The model as the build embeds it. Its tables are strings, which cost nothing to load and are searched in place.

import type { Expansion } from '../../source/span.js';

/** Entries of the form ` label=record`, where `record` is an offset in `EmbeddedLibrary.records`. */
export type Entries = string;

export interface EmbeddedLibrary {
  readonly files: readonly (readonly [name: string, text: string])[];
  /** A line of JSON for each item and macro call. */
  readonly records: string;
  /** By a module's path, labelled with the names that items define; `*` for a glob. */
  readonly modules: Readonly<Record<string, Entries>>;
  /** By the trait's name, labelled with the head of the type; `*` for a type parameter. A reference is there again as `&head`. */
  readonly traitImpls: Readonly<Record<string, Entries>>;
  /** By the head of the type, labelled with the names of members. */
  readonly inherentImpls: Readonly<Record<string, Entries>>;
  /** The paths of the special items. */
  readonly langItems: Readonly<Record<string, string>>;
  readonly diagnosticItems: Readonly<Record<string, string>>;
  /** The index of the real library's public names. */
  readonly names: string;
}

export type Place = readonly [file: number, start: number, end: number];

export type Range = readonly [start: number, end: number];

/**
 * An item with a `text` was written by the build, and all of it is taken to stand at `place`. The `bodies` of its
 * functions are counted from its own start.
 */
export type ItemRecord = readonly [
  module: string,
  place: Place,
  bodies?: readonly Range[],
  text?: string,
  call?: number | null,
];

export type CallRecord = readonly [
  kind: Expansion['kind'],
  name: string,
  site: Place,
  definition: Place | null,
  parent: number | null,
];

/** Safe for names such as `constructor`, which every object has. */
export function lookUp(table: Readonly<Record<string, string>>, key: string): string {
  return Object.hasOwn(table, key) ? table[key] : '';
}

export function recordsLabelled(entries: Entries, label: string): number[] {
  const prefix = ` ${label}=`;
  const records: number[] = [];
  for (let at = entries.indexOf(prefix); at >= 0; at = entries.indexOf(prefix, at + 1)) {
    records.push(Number.parseInt(entries.slice(at + prefix.length), 10));
  }
  return records;
}

export function allRecords(entries: Entries): number[] {
  return [...new Set(entries.match(/(?<==)\d+/g))].map(Number);
}

export function allLabels(entries: Entries): string[] {
  return [...new Set(entries.match(/\w+(?==)/g))];
}

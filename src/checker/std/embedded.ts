// The model as the build embeds it: pages of text, each read when it is first needed and searched in place.

import type { Expansion } from '../../source/span.js';

type PageName =
  /** The name of a file, a line break, and its text. */
  | `file ${number}`
  /** A line of JSON for each item and macro call. */
  | `records ${number}`
  /** Entries of a module, by its path, labelled with the names that items define; `*` for a glob. */
  | `module ${string}`
  /** Entries of a trait, labelled with the head of the type; `*` for a type parameter. A reference is there again as `&head`. */
  | `impls of ${string}`
  /** Entries of the head of a type, labelled with the names of members. */
  | `members of ${string}`
  /** The path of a special item. */
  | `${'lang' | 'diagnostic'} item ${string}`
  /** The index of the real library's public names. */
  | 'names';

/** A page that does not exist is empty. */
export type ReadPage = (name: PageName) => string;

/** Words of the form ` label=record`, where `record` is its page's number times `RECORDS_PAGE_SIZE`, plus its offset. */
export type Entries = string;

export const RECORDS_PAGE_SIZE = 4096;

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

import type { LibraryCrate, LibraryImpl, LibrarySource, ModuleSource } from '../resolve/library/source.js';
import type { Item } from '../syntax/ast/index.js';
import { allLabels, allRecords, recordsLabelled } from './embedded.js';
import { ItemStore } from './item-store.js';
import readPage from './library.generated.js';
import { NamesIndex } from './names.js';

/** The heads that a number of unknown type may turn out to have. */
const NUMBER_HEADS = new Map([
  ['{integer}', 'i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize'.split(' ')],
  ['{float}', 'f16 f32 f64 f128'.split(' ')],
]);

/** The model of std. Making one costs next to nothing: each item is parsed when it is first asked for. */
export class StdSource implements LibrarySource {
  readonly names = new NamesIndex(readPage('names'));
  readonly #items = new ItemStore(readPage);
  readonly crates: readonly LibraryCrate[] = ['core', 'alloc', 'std'].map((name) => ({
    name,
    session: this.#items.sessionOf(name),
    root: new IndexedModule(this.#items, name),
  }));

  implsOfTrait(traitName: string, selfHead: string | null): readonly LibraryImpl[] {
    const entries = readPage(`impls of ${traitName}`);
    if (selfHead === null) return this.#impls(allRecords(entries));
    const own = labelsFor(selfHead).flatMap((label) => recordsLabelled(entries, label));
    return this.#impls([...recordsLabelled(entries, '*'), ...own.sort((a, b) => a - b)]);
  }

  inherentImpls(selfHead: string, itemName: string | null): readonly LibraryImpl[] {
    const entries = readPage(`members of ${selfHead}`);
    return this.#impls(itemName === null ? allRecords(entries) : recordsLabelled(entries, itemName));
  }

  langItem(name: string): readonly string[] | null {
    return splitPath(readPage(`lang item ${name}`));
  }

  diagnosticItem(name: string): readonly string[] | null {
    return splitPath(readPage(`diagnostic item ${name}`));
  }

  #impls(records: readonly number[]): LibraryImpl[] {
    return records.map((record) => {
      const { module, item } = this.#items.load(record);
      if (item.kind !== 'ImplItem') throw new Error(`the index of std lists a ${item.kind} as an impl`);
      return { module, item };
    });
  }
}

function labelsFor(head: string): readonly string[] {
  if (head.startsWith('&')) return ['*', ...labelsFor(head.slice(1))].map((pointee) => `&${pointee}`);
  return NUMBER_HEADS.get(head) ?? [head];
}

function splitPath(path: string): readonly string[] | null {
  return path === '' ? null : path.split('::');
}

class IndexedModule implements ModuleSource {
  readonly #items: ItemStore;
  readonly #path: string;
  readonly #entries: string;

  constructor(items: ItemStore, path: string) {
    this.#items = items;
    this.#path = path;
    this.#entries = readPage(`module ${path}`);
  }

  itemsNamed(name: string): readonly Item[] {
    return recordsLabelled(this.#entries, name).map((record) => this.#items.load(record).item);
  }

  globs(): readonly Item[] {
    return this.itemsNamed('*');
  }

  names(): readonly string[] {
    return allLabels(this.#entries).filter((name) => name !== '_');
  }

  submodule(name: string): ModuleSource {
    return new IndexedModule(this.#items, `${this.#path}::${name}`);
  }
}

// What resolution needs of the model of std. Nothing is parsed or expanded until one of these asks for it.

import type { Session } from '../../session/session.js';
import type { ImplItem, Item } from '../../syntax/ast/index.js';

/** An item is parsed once: every answer that includes it has the same object. */
export interface ModuleSource {
  /**
   * The items that define or import this name, with no macro calls left in their signatures. A `ModItem` has no items,
   * and a `ForeignModItem` is listed under the names of its own. The root also lists each `#[macro_export]` macro.
   */
  itemsNamed(name: string): readonly Item[];
  /** The `use` items that hold a `*`. */
  globs(): readonly Item[];
  names(): readonly string[];
  submodule(name: string): ModuleSource;
}

/** A crate's name, then the modules down from its root. */
export type ModulePath = readonly string[];

export interface LibraryImpl {
  readonly module: ModulePath;
  readonly item: ImplItem;
}

export interface LibraryCrate {
  readonly name: string;
  /** Hands out the ids of the crate's nodes. */
  readonly session: Session;
  readonly root: ModuleSource;
}

/** One public path of the real library. */
export interface LibraryName {
  readonly path: string;
  readonly name: string;
  // biome-ignore format: a table
  readonly kind:
    | 'mod' | 'struct' | 'enum' | 'union' | 'trait' | 'type' | 'variant' | 'fn' | 'const' | 'static'
    | 'macro' | 'derive' | 'attribute';
  readonly unstable: boolean;
}

/** What the real library makes public, whether or not the model has it. */
export interface LibraryNames {
  childrenOf(path: string): readonly LibraryName[] | null;
  pathsTo(name: string): readonly LibraryName[];
  /** How many different items have this name. rustc prints one whose name is unique with no path. */
  countNamed(name: string, namespace: 'type' | 'value'): number;
}

export interface LibrarySource {
  /** `core`, `alloc` and `std`. */
  readonly crates: readonly LibraryCrate[];
  readonly names: LibraryNames;
  /** The impls of any trait with this name, for such a type or for a type parameter; for any type given `null`. */
  implsOfTrait(traitName: string, selfHead: string | null): readonly LibraryImpl[];
  inherentImpls(selfHead: string, itemName: string | null): readonly LibraryImpl[];
  /** The module's path, then the item's name, then that of an associated item or a variant if it is one. */
  langItem(name: string): readonly string[] | null;
  diagnosticItem(name: string): readonly string[] | null;
}

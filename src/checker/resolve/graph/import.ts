import type { Span } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import type { Ident, Item, PathSegment } from '../../syntax/ast/index.js';
import type { Def, Visibility } from '../def.js';
import type { Namespace } from '../res.js';
import type { Binding } from './binding.js';
import type { Module, Scope } from './module.js';

/** Where a path's next name is looked up. */
export type Place =
  | Module
  /** Whatever is in scope. */
  | 'scope'
  /** After `::`, since 2018. */
  | 'extern-prelude'
  /** After the `::` of a 2015 macro that is called from a later edition. */
  | 'root-or-extern-prelude';

/** `scope`: only by a lone name that an outer scope might have supplied as well. */
export type Usage = 'scope' | 'other';

interface ImportOf<Kind extends string> {
  readonly kind: Kind;
  /** That of its `UseTree`, or of the item. */
  readonly id: NodeId;
  readonly item: Item;
  readonly def: Def;
  readonly span: Span;
  /** The whole tree of its `use`. */
  readonly rootSpan: Span;
  readonly scope: Scope;
  readonly visibility: Visibility;
  /** The path of what it imports from. */
  readonly prefix: readonly PathSegment[];
  /** What `prefix` resolves to. */
  place: Place | null;
  usage: Usage | null;
}

export interface SingleImport extends ImportOf<'single'> {
  readonly source: Ident;
  readonly target: Ident;
  /** `{self}` imports a module or a type, and nothing else of that name. */
  readonly typeOnly: boolean;
  /** It stands between braces. */
  readonly nested: boolean;
  /** What it brings in. A namespace is missing until that is known. */
  readonly bindings: Map<Namespace, Binding | null>;
}

export interface GlobImport extends ImportOf<'glob'> {
  widestImported: Visibility | null;
}

export interface ExternCrateImport extends ImportOf<'extern-crate'> {
  readonly target: Ident;
}

/** `#[macro_use]` on an `extern crate`, and the name at the crate's root that `#[macro_export]` makes. */
export type AttributeImport = ImportOf<'macro-use'> | ImportOf<'macro-export'>;

export type Import = SingleImport | GlobImport | ExternCrateImport | AttributeImport;

export function keyOfImport({ target, def, id }: SingleImport | ExternCrateImport): string {
  return target.name === '_' ? `_#${def.id}#${id}` : target.name;
}

export function namespacesOf({ typeOnly }: SingleImport): readonly Namespace[] {
  return typeOnly ? ['type'] : ['type', 'value', 'macro'];
}

/** A segment that stands for something unwritten, such as the root that a 2015 import starts from. */
export function impliedSegment(name: string, span: Span): PathSegment {
  return { kind: 'PathSegment', id: -1, span, ident: { name, span }, args: null };
}

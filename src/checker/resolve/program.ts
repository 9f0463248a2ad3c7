import type { Span } from '../../source/span.js';
import type { Crate as CrateNode, Node } from '../syntax/ast/index.js';
import type { Crate } from './crate.js';
import type { Def, Visibility } from './def.js';
import type { Namespace, Res } from './res.js';

/** A name that a module or an enum holds. */
export interface ModuleEntry {
  readonly name: string;
  readonly namespace: Namespace;
  readonly res: Res;
  readonly visibility: Visibility;
  /** The `use` or `extern crate` that put it there, if one did. */
  readonly import: Def | null;
}

export interface TraitInScope {
  readonly trait: Def;
  /** Call this once a method or an associated item of the trait is picked: its import is then not unused. */
  markUsed(): void;
}

/** How far outside its crate a definition can be seen. */
export interface EffectiveVisibility {
  /** By its own path. */
  readonly direct: Visibility;
  /** By any path, re-exports included. */
  readonly reexported: Visibility;
}

/** The resolved crate with all that it depends on. Nothing here loads more of std than its answer needs. */
export interface Program {
  readonly local: Crate;
  /** The local crate's tree, expanded. */
  readonly syntax: CrateNode;
  /** The crates of std, the auxiliary crates, then the local one. */
  readonly crates: readonly Crate[];
  /** The function that a binary starts in. */
  readonly main: Def | null;

  langItem(name: string): Def | null;
  diagnosticItem(name: string): Def | null;
  /** An item of std by a path such as `core::mem::swap`. */
  stdItem(path: string, namespace: Namespace): Def | null;

  /**
   * Every impl of the trait that might be for such a type. `selfHead` is the name of the type's struct, enum, union,
   * trait or primitive, as `Library.implsOfTrait` spells it, or `null` for any. It only narrows down those of std.
   */
  implsOfTrait(trait: Def, selfHead: string | null): readonly Def[];
  /** The two parts of that: those in std, and all those in other crates. */
  stdImplsOf(trait: Def, selfHead: string | null): readonly Def[];
  userImplsOf(trait: Def): readonly Def[];
  /** The inherent impls in std that might be for such a type, and that have an item called `itemName` if one is given. */
  stdInherentImpls(selfHead: string, itemName: string | null): readonly Def[];
  /** All inherent impls of a crate outside std. Their types may be aliases, so sorting them is up to the caller. */
  inherentImplsIn(crate: Crate): readonly Def[];
  /** The traits that the crates outside std define. */
  userTraits(): readonly Def[];

  /**
   * The traits in scope that have an item called `name`, or all of them for `null`. `site` is a `MethodCallExpr`, a
   * `FieldExpr`, or a `Path` with unresolved segments, in the body or signature of `owner`.
   */
  traitsInScope(owner: Def, site: Node, name: string | null): readonly TraitInScope[];

  /** All that a module or an enum holds. For a module of std this loads all of it: prefer `lookUp`. */
  namesIn(module: Def): readonly ModuleEntry[];
  lookUp(module: Def, name: string, namespace: Namespace): ModuleEntry | null;
  /** The empty span where a new `use` would go for code in `user`, and whether another `use` is already there. */
  importSite(user: Def): { readonly span: Span; readonly besideImport: boolean } | null;
  effectiveVisibility(def: Def): EffectiveVisibility;
  /** Whether the local crate uses such a name through a glob import. Messages then print it with its path. */
  isUsedThroughGlob(name: string): boolean;
  /** Reports a binary that has no `main`. */
  checkEntryPoint(): void;
  /** What a `use` of one name brings in, in each namespace; for a glob, its module. */
  importedBy(tree: Node): readonly Def[];
  /** Each macro, attribute and derive that the local crate calls, with the path that names it. */
  macroUses(): readonly { readonly macro: Def; readonly span: Span }[];
  /** Raises `unused_imports` for the traits that no body turned out to need. Call it after type checking. */
  lintUnusedTraitImports(): void;
}

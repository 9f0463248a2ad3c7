import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { StrippedItem } from '../expand/resolver.js';
import type { Edition } from '../session/options.js';
import type { NodeId, Session } from '../session/session.js';
import type { Ident, Node, UseTree } from '../syntax/ast/index.js';
import { editionOf } from '../syntax/spans.js';
import { escapeName, isPathSegmentKeyword } from '../syntax/tokens/keywords.js';
import type { Crate } from './crate.js';
import { Def, type DefKind } from './def.js';
import type { Ambiguity } from './errors/ambiguity.js';
import type { PrivateUse } from './errors/privacy.js';
import type { Binding } from './graph/binding.js';
import type { Import } from './graph/import.js';
import { Module, type Scope, type TextualScope } from './graph/module.js';
import type { Library } from './library/library.js';
import type { LifetimeUse } from './lints/lifetimes.js';
import { Search } from './lookup/search.js';
import type { MacroUse } from './macros/resolve-macro.js';
import type { BreakTarget } from './resolutions.js';
import { Visibilities } from './visibilities.js';

/** The other crates of a check. */
export interface Dependencies {
  readonly library: Library;
  /** `null` if there is no such crate. */
  load(name: string, span: Span | null): Crate | null;
  resolverOf(crate: Crate): Resolver;
}

/** A name in the extern prelude, which a flag and an `extern crate` at the root can each supply. */
export interface ExternEntry {
  readonly fromFlag: boolean;
  flagBinding: Binding | null;
  itemBinding: Binding | null;
}

/** Where the output of a macro call will go. */
export interface Anchor extends Scope {
  readonly owner: Def;
  /** The link in the textual scope that stands for the call. */
  readonly link: (TextualScope & { kind: 'call' }) | null;
}

/** The state of resolution in one crate. */
export class Resolver {
  readonly crate: Crate;
  readonly session: Session;
  readonly dependencies: Dependencies;
  readonly root: Module;
  /** `std`, or `core` under `#![no_std]`. */
  standardCrate: Crate | null = null;
  prelude: Module | null = null;
  readonly externPrelude = new Map<string, ExternEntry>();
  /** What `#[macro_use] extern crate` brings in. */
  readonly importedMacros = new Map<string, Binding>();

  readonly modules: Module[] = [];
  readonly blockModules = new Map<NodeId, Module>();
  readonly anchors = new Map<NodeId, Anchor>();
  readonly imports: Import[] = [];
  /** The imports whose meaning is known, in the order in which it became so, and the rest. */
  readonly settledImports: Import[] = [];
  openImports: Import[] = [];
  readonly search = new Search();
  readonly impls: Def[] = [];
  readonly macroUses: MacroUse[] = [];

  readonly unusedMacros = new Set<Def>();
  readonly unusedLabels = new Set<BreakTarget>();
  readonly lifetimeUses = new Map<Def, LifetimeUse[]>();
  readonly globbedNames = new Set<string>();
  readonly visibilities = new Visibilities(this.modules);
  /** The imports that are unused unless type checking picks an item of their trait. */
  traitImports: readonly Import[] = [];
  stripped: readonly StrippedItem[] = [];
  main: Def | null = null;

  /** The errors that are reported after all others. */
  readonly pathErrors: Diagnostic[] = [];
  readonly ambiguities: Ambiguity[] = [];
  readonly privateUses: PrivateUse[] = [];
  /** A glob failed, so any name might be missing because of it. */
  hasFailedGlob = false;
  /** The note on `for<>` is given once. */
  hasExplainedBinders = false;
  /** Where a redefinition of each name was last reported. */
  readonly redefined = new Map<string, Span | null>();
  /** The empty lists of `use a::{};` that failed to resolve, and so are not also unused. */
  readonly failedTrees = new Set<UseTree['id']>();
  /** The names of methods and associated items that each module asks for, which a trait in scope may supply. */
  readonly wantedItems = new Map<Module, Set<string>>();
  /** The segments that could be left out of a path. */
  readonly needlessPrefixes: { binding: Binding; node: NodeId; path: Span; prefix: Span }[] = [];

  constructor(crate: Crate, dependencies: Dependencies) {
    this.crate = crate;
    this.session = crate.session;
    this.dependencies = dependencies;
    this.root = this.addModule(crate.root, null, crate.root);
    crate.resolutions.defs.set(crate.root.node.id, crate.root);
  }

  addModule(def: Def | null, parent: Module | null, owner: Def): Module {
    const module = new Module(def, parent, owner);
    this.modules.push(module);
    return module;
  }

  /** Creates the definition that a node makes. */
  addDef(kind: DefKind, name: string, node: Node, parent: Def): Def {
    const def = new Def(kind, name, node, parent, this.crate);
    this.crate.resolutions.defs.set(node.id, def);
    return def;
  }

  /** The name as it would be written, with `r#` if it needs one. */
  spelled(ident: Ident): string {
    return isPathSegmentKeyword(ident.name) ? ident.name : escapeName(ident.name, this.editionAt(ident));
  }

  editionAt({ span }: Pick<Ident, 'span'>): Edition {
    return editionOf(span, this.session.options.edition);
  }
}

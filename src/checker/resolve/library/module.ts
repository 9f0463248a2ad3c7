import { type Item, PATH_ROOT, type PathSegment, type UseItem, type UseTree } from '../../syntax/ast/index.js';
import { resolveVisibility } from '../collect/visibility.js';
import { Def, type DefKind, isAtLeast, isVisibleFrom, type Visibility } from '../def.js';
import { type Binding, builtinBinding, makeBinding } from '../graph/binding.js';
import { bestBinding, Module, type ModuleLoader, NAMESPACES, plainScope } from '../graph/module.js';
import { lookUpIn } from '../lookup/in-module.js';
import { resolvePath } from '../lookup/path.js';
import { bindingOf } from '../lookup/query.js';
import type { Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';
import type { LibraryName, ModuleSource } from './source.js';

const STAND_INS: Readonly<Record<LibraryName['kind'], readonly [DefKind, Namespace]>> = {
  mod: ['module', 'type'],
  struct: ['struct', 'type'],
  enum: ['enum', 'type'],
  union: ['union', 'type'],
  trait: ['trait', 'type'],
  type: ['type-alias', 'type'],
  variant: ['variant', 'type'],
  fn: ['function', 'value'],
  const: ['const', 'value'],
  static: ['static', 'value'],
  macro: ['macro', 'macro'],
  derive: ['macro', 'macro'],
  attribute: ['macro', 'macro'],
};

export function namespaceOfLibraryName({ kind }: LibraryName): Namespace {
  return STAND_INS[kind][1];
}

/** A name or a glob that a `use` brings in. */
interface Leaf {
  readonly path: readonly PathSegment[];
  /** `null` for a glob. */
  readonly name: string | null;
}

function leavesOf(tree: UseTree, outer: readonly PathSegment[] = []): Leaf[] {
  const written = [...outer, ...tree.prefix.segments];
  if (tree.form === 'nested') return tree.children.flatMap((child) => leavesOf(child, written));
  if (tree.form === 'glob') return [{ path: written, name: null }];
  const path = written[written.length - 1].ident.name === 'self' ? written.slice(0, -1) : written;
  return [{ path, name: (tree.rename ?? path[path.length - 1].ident).name }];
}

/**
 * Loads the names of one module. The model has no errors and no macro that defines an import's source, so its imports
 * are followed on demand, with no fixed point. A public name that it lacks gets a stand-in.
 */
export class LibraryModule implements ModuleLoader {
  /** As in `std::fmt`. */
  readonly path: string;
  readonly #cx: Resolver;
  readonly #module: Module;
  /** `null` if the whole module is a stand-in. */
  readonly #source: ModuleSource | null;
  readonly #loaded = new Set<string>();
  #globs: { from: Module; visibility: Visibility }[] | null = null;
  #listing = false;
  #allNames: ReadonlySet<string> | null = null;

  constructor(cx: Resolver, module: Module, source: ModuleSource | null, path: string) {
    this.path = path;
    this.#cx = cx;
    this.#module = module;
    this.#source = source;
  }

  load(name: string): void {
    if (this.#loaded.has(name) || name === PATH_ROOT) return;
    this.#loaded.add(name);
    const items = this.#source?.itemsNamed(name) ?? [];
    for (const item of items) if (item.kind !== 'UseItem') this.#loadItem(item, name);
    for (const item of items) if (item.kind === 'UseItem') this.#loadImports(item, name);
    this.#loadFromGlobs(name);
    for (const real of this.#realNames()) if (real.name === name) this.#addStandIn(real);
    // The names that programs ask for in vain must not pile up.
    if (NAMESPACES.every((namespace) => !this.#module.find(name, namespace))) this.#loaded.delete(name);
  }

  names(): readonly string[] {
    if (this.#listing) return [];
    this.#listing = true;
    const globbed = this.#globTargets().flatMap(({ from }) => from.loader?.names() ?? from.slots.map(({ key }) => key));
    this.#listing = false;
    return [...new Set([...(this.#source?.names() ?? []), ...globbed, ...this.#realNames().map(({ name }) => name)])];
  }

  has(name: string): boolean {
    this.#allNames ??= new Set(this.names());
    return this.#allNames.has(name);
  }

  #realNames(): readonly LibraryName[] {
    return this.#cx.dependencies.library.source.names.childrenOf(this.path) ?? [];
  }

  #loadItem(item: Item, name: string): void {
    const { scope } = this.#cx.dependencies.library.defOfItem(this.#module, item);
    if (item.kind === 'ModItem' && scope && this.#source) {
      scope.loader ??= new LibraryModule(this.#cx, scope, this.#source.submodule(name), `${this.path}::${name}`);
    }
    // An exported macro is listed both at the root and where it is written.
    const def = this.#cx.crate.resolutions.defOf(item);
    if (def.macro) this.#add(name, 'macro', builtinBinding(def.res), def.visibility);
  }

  #loadImports(item: UseItem, name: string): void {
    const query = { scope: plainScope(this.#module), final: null };
    for (const { path } of leavesOf(item.tree).filter((leaf) => leaf.name === name)) {
      const prefix = resolvePath(this.#cx, path.slice(0, -1), { ...query, namespace: null });
      if (prefix.kind !== 'module') continue;
      for (const namespace of NAMESPACES) {
        const source = bindingOf(lookUpIn(this.#cx, prefix.place, path[path.length - 1].ident, namespace, query));
        if (source) this.#add(name, namespace, source, this.#visibilityOf(item));
      }
    }
  }

  #loadFromGlobs(name: string): void {
    for (const { from, visibility } of this.#globTargets()) {
      for (const namespace of NAMESPACES) {
        const source = bestBinding(from.find(name, namespace));
        if (source && isVisibleFrom(source.visibility, this.#module.home))
          this.#add(name, namespace, source, visibility);
      }
    }
  }

  #globTargets(): readonly { from: Module; visibility: Visibility }[] {
    if (this.#globs) return this.#globs;
    this.#globs = [];
    for (const item of this.#source?.globs() ?? []) {
      for (const { path, name } of item.kind === 'UseItem' ? leavesOf(item.tree) : []) {
        if (name !== null) continue;
        const result = resolvePath(this.#cx, path, { scope: plainScope(this.#module), namespace: null, final: null });
        if (result.kind === 'module' && result.place instanceof Module) {
          this.#globs.push({ from: result.place, visibility: this.#visibilityOf(item) });
        }
      }
    }
    return this.#globs;
  }

  #visibilityOf(item: Item): Visibility {
    const module = this.#module;
    return resolveVisibility(
      { cx: this.#cx, invocation: null, module, macros: null, owner: module.home },
      item.visibility,
    );
  }

  #add(name: string, namespace: Namespace, source: Binding, limit: Visibility): void {
    const visibility = isAtLeast(source.visibility, limit) ? limit : source.visibility;
    this.#module.findOrAdd(name, namespace).explicit ??= makeBinding(source.res, visibility, source.span);
  }

  #addStandIn(real: LibraryName): void {
    const [kind, namespace] = STAND_INS[real.kind];
    const slot = this.#module.findOrAdd(real.name, namespace);
    if (slot.explicit?.visibility === 'public') return;
    const { crate } = this.#cx;

    const isListedMacro = real.kind === 'macro' && this.path.includes('::prelude::');
    slot.explicit = isListedMacro ? bestBinding(this.#cx.root.find(real.name, 'macro')) : null;
    if (slot.explicit) return;
    const def = new Def(kind, real.name, crate.root.node, this.#module.def, crate);
    def.unmodelled = real;
    if (kind === 'module' || kind === 'enum') {
      const scope = new Module(def, this.#module, def);
      scope.loader = new LibraryModule(this.#cx, scope, null, real.path);
    }
    slot.explicit = builtinBinding(def.res);
    // Its shape is not known, so it may have a constructor.
    if (kind === 'struct' || kind === 'variant') this.#add(real.name, 'value', slot.explicit, 'public');
  }
}

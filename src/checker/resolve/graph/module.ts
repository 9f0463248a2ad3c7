import type { Invocation } from '../../expand/resolver.js';
import type { Def } from '../def.js';
import type { BoundTrait } from '../lookup/traits.js';
import type { Namespace } from '../res.js';
import type { Binding } from './binding.js';
import type { Import, SingleImport } from './import.js';

export const NAMESPACES: readonly Namespace[] = ['type', 'value', 'macro'];

/** All that competes for one name in one namespace of a module. */
export interface Slot {
  /** The name, except that each `_` has a key of its own. */
  readonly key: string;
  readonly namespace: Namespace;
  /** From an item or a `use` that names it. It shadows the glob. */
  explicit: Binding | null;
  glob: Binding | null;
  /** The unresolved imports that may yet define it. */
  pendingImports: SingleImport[];
}

/** Fills in the slots of a module of std as they are asked for. */
export interface ModuleLoader {
  load(name: string): void;
  names(): readonly string[];
  /** Quicker than `load` for a module that is mostly asked in vain, as the prelude is. */
  has(name: string): boolean;
}

/** Anything that holds names: a `mod`, an enum, a trait, or a block with items. */
export class Module {
  /** `null` for a block. */
  readonly def: Def | null;
  readonly parent: Module | null;
  /** The nearest `mod` or crate root, which is the unit of privacy. */
  readonly home: Def;
  /** In the order of their creation. */
  readonly slots: Slot[] = [];
  readonly globs: Import[] = [];
  /** The globs that import from this module. */
  readonly importers: Import[] = [];
  /** The macro calls that may yet add names. */
  readonly pendingCalls = new Set<number>();

  hasPrelude: boolean;
  /** An error lost some of its items, so a name that it lacks is not reported. */
  isIncomplete: boolean;
  loader: ModuleLoader | null = null;
  /** The traits that it brings into scope, once they are asked for. */
  traits: readonly BoundTrait[] | null = null;
  readonly #tables: Record<Namespace, Map<string, Slot>> = { type: new Map(), value: new Map(), macro: new Map() };

  constructor(def: Def | null, parent: Module | null, owner: Def) {
    this.def = def;
    this.parent = parent;
    this.isIncomplete = def?.node.kind === 'ModItem' && def.node.failed;
    this.home = owner.module;
    this.hasPrelude = parent?.hasPrelude ?? true;
    if (def) def.scope = this;
  }

  find(key: string, namespace: Namespace): Slot | undefined {
    this.loader?.load(key);
    return this.#tables[namespace].get(key);
  }

  findOrAdd(key: string, namespace: Namespace): Slot {
    let slot = this.#tables[namespace].get(key);
    if (!slot) {
      slot = { key, namespace, explicit: null, glob: null, pendingImports: [] };
      this.#tables[namespace].set(key, slot);
      this.slots.push(slot);
    }
    return slot;
  }

  /** Every slot. For a module of std that loads each `wanted` name, in an order that does not depend on earlier checks. */
  allSlots(wanted: (name: string) => boolean = () => true): readonly Slot[] {
    if (!this.loader) return this.slots;
    return this.loader
      .names()
      .filter(wanted)
      .flatMap((name) => NAMESPACES.flatMap((namespace) => this.find(name, namespace) ?? []));
  }
}

export function nameOfSlot({ key }: Slot): string {
  return key.startsWith('_#') ? '_' : key;
}

export function bestBinding(slot: Slot | undefined): Binding | null {
  return slot ? (slot.explicit ?? slot.glob) : null;
}

/** The binding, unless an unresolved import may still shadow it. */
export function settledBinding(slot: Slot): Binding | null {
  return slot.explicit ?? (slot.pendingImports.length === 0 ? slot.glob : null);
}

export function scopeOf(def: Def): Module {
  if (!def.scope) throw new Error(`the ${def.kind} \`${def.name}\` holds no names`);
  return def.scope;
}

/** The `macro_rules!` definitions that come before a place in the text, latest first. */
export type TextualScope =
  | { readonly kind: 'macro'; readonly name: string; readonly binding: Binding; readonly outer: TextualScope | null }
  /** Once the call is expanded, `outer` is the scope at the end of its output. */
  | { readonly kind: 'call'; expanded: boolean; outer: TextualScope | null };

/** A place in the program, as far as looking up items and macros goes. */
export interface Scope {
  readonly module: Module;
  readonly macros: TextualScope | null;
  /** The macro call that wrote it. */
  readonly invocation: Invocation | null;
}

export function plainScope(module: Module): Scope {
  return { module, macros: null, invocation: null };
}

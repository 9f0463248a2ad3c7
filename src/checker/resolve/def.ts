import type { Span } from '../../source/span.js';
import type { Macro } from '../expand/macro.js';
import { type Attribute, NONE, type Node } from '../syntax/ast/index.js';
import type { Crate } from './crate.js';
import type { Module } from './graph/module.js';
import type { LibraryName } from './library/source.js';
import type { Res } from './res.js';
import type { Resolutions } from './resolutions.js';

// biome-ignore format: a table
export type DefKind =
  | 'module' | 'foreign-module' | 'use' | 'extern-crate' | 'macro' | 'global-asm'
  | 'struct' | 'union' | 'enum' | 'variant' | 'field' | 'constructor'
  | 'trait' | 'trait-alias' | 'impl' | 'type-alias' | 'foreign-type'
  | 'function' | 'const' | 'static'
  | 'associated-function' | 'associated-const' | 'associated-type'
  | 'lifetime-parameter' | 'type-parameter' | 'const-parameter'
  | 'closure' | 'anonymous-const' | 'inline-const' | 'opaque-type';

/** Everywhere, or within one module. */
export type Visibility = 'public' | Def;

/** Leaves room for this many definitions in each crate, and keeps every id a small integer. */
const IDS_PER_CRATE = 2 ** 22;

/** Something that a crate defines. There is one object for each, so compare them with `===`. */
export class Def {
  /** Unique among all the crates of a check. */
  readonly id: number;
  /** Async blocks are closures. `impl Trait` is a type parameter in an argument, and an opaque type elsewhere. */
  readonly kind: DefKind;
  /** Empty if it has none. A tuple's field is named by its index, an elided lifetime `'_`. */
  readonly name: string;
  /** What it is written in: for an item in a body, that function or closure. `null` for a crate's root. */
  readonly parent: Def | null;
  readonly crate: Crate;
  /** A constructor has the node of its struct or variant; an elided lifetime, that of the `&`, `'_` or path segment. */
  node: Node;
  /** Variants, constructors and the items of traits and trait impls have that of their parent. */
  visibility: Visibility = 'public';
  /** Fields, variants or associated items, in source order. For a module's, ask `Program.namesIn`. */
  children: Def[] = [];
  /** Of a tuple-like or unit-like struct or variant. */
  constructorDef: Def | null = null;
  /** The `for<>`, function pointer type or `Fn()` bound that declares a parameter. `null` if an item does. */
  binder: Node | null = null;
  macro: Macro | null = null;
  /** The names in a module, an enum or a trait. */
  scope: Module | null = null;
  /** Stands in for an item that the real std has and the model lacks. It has no node of its own. */
  unmodelled: LibraryName | null = null;
  readonly res: Res = { kind: 'def', def: this };
  #resolved = false;

  constructor(kind: DefKind, name: string, node: Node, parent: Def | null, crate: Crate) {
    this.id = crate.index * IDS_PER_CRATE + crate.defs.length;
    this.kind = kind;
    this.name = name;
    this.parent = parent;
    this.crate = crate;
    this.node = node;
    crate.defs.push(this);
  }

  get attributes(): readonly Attribute[] {
    return 'attrs' in this.node ? this.node.attrs : NONE;
  }

  /** The span of its name, or of all of it if it has none. */
  get nameSpan(): Span {
    return ('ident' in this.node ? this.node.ident?.span : null) ?? this.node.span;
  }

  /** The tables for the nodes of this definition. Read them through here: std's items are resolved on first use. */
  get resolutions(): Resolutions {
    if (!this.#resolved) {
      this.#resolved = true;
      if (this.parent?.resolutions) resumeDeferred(this.crate.deferredSignatures, this);
    }
    return this.crate.resolutions;
  }

  /** The same tables, with the body of this function resolved too. Those of std are left until they are run. */
  get bodyResolutions(): Resolutions {
    const { resolutions } = this;
    resumeDeferred(this.crate.deferredBodies, this);
    return resolutions;
  }

  /** The nearest `mod` or crate root: itself, if it is one. */
  get module(): Def {
    return this.kind === 'module' || !this.parent ? this : this.parent.module;
  }

  attribute(name: string): Attribute | null {
    return this.attributes.find((attribute) => attribute.name === name) ?? null;
  }

  /** Whether it is `ancestor`, or is written inside it. */
  isWithin(ancestor: Def): boolean {
    for (let def: Def | null = this; def; def = def.parent) if (def === ancestor) return true;
    return false;
  }
}

/** Does the work that was put off for a definition, once. */
function resumeDeferred(deferred: Map<Def, () => void>, def: Def): void {
  const resume = deferred.get(def);
  deferred.delete(def);
  resume?.();
}

export function isVisibleFrom(visibility: Visibility, user: Def): boolean {
  return visibility === 'public' || user.isWithin(visibility);
}

export function isAtLeast(visibility: Visibility, other: Visibility): boolean {
  return other === 'public' ? visibility === 'public' : isVisibleFrom(visibility, other);
}

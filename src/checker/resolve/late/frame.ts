import type { Ident, Node, StructPattern } from '../../syntax/ast/index.js';
import type { Module } from '../graph/module.js';
import type { Namespace, Res } from '../res.js';

export type FrameKind =
  /** A `mod` or the crate's root. Nothing outside it is in scope. */
  | 'module'
  /** An item, which cannot use the variables and generic parameters around it. */
  | 'item'
  /** An item of a trait or an impl. */
  | 'member'
  /** A `for<>`, written or implied. */
  | 'binder'
  | 'variables'
  /** The rest of a block after a `macro_rules!`. Names that the macro writes skip these variables. */
  | 'after-macro'
  /** A loop, or a block with a label. */
  | 'target'
  | 'closure'
  | 'constant'
  /** The default of a generic parameter. Its names are those that it may not use. */
  | 'default'
  | 'const-parameter-type'
  | 'asm-symbol';

/** What keeps a constant from using the generic parameters around it. The length in `[x; n]` may use types. */
export type GenericsBan = 'operation' | 'repeat-length' | 'discriminant';

/** A variable, a generic parameter or `Self`. Lifetimes are among the types, and their quote sets them apart. */
export interface Entry {
  readonly ident: Ident;
  readonly namespace: Namespace;
  readonly res: Res;
  /** An earlier entry of the same frame with the same name. */
  readonly shadowed: Entry | null;
}

/** One level of lexical scope. */
export class Frame {
  readonly kind: FrameKind;
  readonly node: Node;
  readonly outer: Frame | null;
  /** The items of a module or a block. */
  module: Module | null = null;
  ban: GenericsBan | null = null;
  /** The struct patterns with a `..` whose variables are declared here. */
  partialPatterns: StructPattern[] | null = null;
  #entries: Map<string, Entry> | null = null;

  constructor(kind: FrameKind, node: Node, outer: Frame | null) {
    this.kind = kind;
    this.node = node;
    this.outer = outer;
  }

  declare(ident: Ident, namespace: Namespace, res: Res): void {
    this.#entries ??= new Map();
    this.#entries.set(ident.name, { ident, namespace, res, shadowed: this.latest(ident.name) });
  }

  latest(name: string): Entry | null {
    return this.#entries?.get(name) ?? null;
  }

  /** The latest entry of each name. */
  entries(): Entry[] {
    return [...(this.#entries?.values() ?? [])];
  }

  /** This frame and those around it, from the innermost. */
  outward(): Frame[] {
    const frames: Frame[] = [];
    for (let frame: Frame | null = this; frame; frame = frame.outer) frames.push(frame);
    return frames;
  }

  /** The same, up to and including the frame of the nearest item. */
  withinItem(): Frame[] {
    const frames = this.outward();
    return frames.slice(0, frames.findIndex(({ kind }) => kind === 'item' || kind === 'module') + 1);
  }
}

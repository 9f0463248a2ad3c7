import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { Node, NodeKind, NodeOfKind } from '../../syntax/ast/index.js';
import type { Def } from '../def.js';
import { type Module, plainScope, type Scope } from '../graph/module.js';
import type { LifetimeRes } from '../res.js';
import type { Resolutions, TraitScope } from '../resolutions.js';
import type { Resolver } from '../resolver.js';
import { Frame, type FrameKind } from './frame.js';

/** A place where a lifetime is left out. */
export interface ElidedLifetime {
  /** `path` has no angle brackets, and `brackets` has them. */
  readonly form: 'ampersand' | 'underscore' | 'path' | 'brackets';
  readonly span: Span;
  readonly count: number;
}

/** What a lifetime that is left out means. */
export type Elision =
  /** A new parameter of `binder`. With `explicitPaths`, a path must show that it has lifetimes. */
  | { readonly kind: 'fresh'; readonly binder: Node; readonly explicitPaths: boolean }
  | { readonly kind: 'known'; readonly res: LifetimeRes }
  /** In a return type whose parameters settle nothing. All of its omissions make one error. */
  | { readonly kind: 'ambiguous'; readonly omissions: ElidedLifetime[] }
  /** `'static`, unless other lifetimes are in scope. */
  | { readonly kind: 'associated-const' }
  | { readonly kind: 'forbidden' }
  | { readonly kind: 'missing' };

export const INFERRED: Elision = { kind: 'known', res: { kind: 'infer' } };
export const STATIC: Elision = { kind: 'known', res: { kind: 'static' } };
export const FORBIDDEN: Elision = { kind: 'forbidden' };
export const MISSING: Elision = { kind: 'missing' };

/** A lifetime in the type of a parameter, which the return type might borrow from. */
export interface InputLifetime {
  readonly res: LifetimeRes;
  readonly elided: ElidedLifetime | null;
}

/** The place that the walk over signatures and bodies has reached. */
export class Walker {
  readonly cx: Resolver;
  readonly tables: Resolutions;
  frame: Frame;
  owner: Def;
  /** The innermost module or block with items. */
  scope: Scope;
  traitScope: TraitScope;
  elision = MISSING;
  /** Collects lifetimes while the type of a parameter is walked. */
  inputs: InputLifetime[] | null = null;
  /** The function whose parameters are being walked, where `impl Trait` declares a type parameter. */
  parametersOwner: Node | null = null;
  /** The nodes around the current one, from the outermost. Errors read their context from it. */
  readonly ancestors: Node[] = [];
  /** The block that was left last, whose variables a missing name may have meant. */
  lastBlock: Frame | null = null;

  /** For each item of a trait, the one that implemented it last. */
  readonly implemented = new Map<Def, Def>();

  constructor(cx: Resolver, module: Module, owner: Def, frame: Frame | null = null) {
    this.cx = cx;
    this.tables = cx.crate.resolutions;
    this.owner = owner;
    this.scope = plainScope(module);
    this.traitScope = { module, implemented: null };
    this.frame = frame ?? new Frame('module', owner.node, null);
    if (!frame) this.frame.module = module;
  }

  /** A walker that can go on from here later. */
  fork(): Walker {
    const copy = new Walker(this.cx, this.scope.module, this.owner, this.frame);
    copy.traitScope = this.traitScope;
    return copy;
  }

  /** Names that a failed glob might have brought in make every later error doubtful. */
  report(diagnostic: Diagnostic): void {
    if (!this.cx.hasFailedGlob) this.cx.session.report(diagnostic);
  }

  inFrame(kind: FrameKind, node: Node, walk: (frame: Frame) => void): void {
    const { frame } = this;
    this.frame = new Frame(kind, node, frame);
    walk(this.frame);
    this.frame = frame;
  }

  /** Makes the items of a module or a block part of the current frame. */
  inModule(module: Module, walk: () => void): void {
    const { scope, traitScope } = this;
    this.frame.module = module;
    this.scope = plainScope(module);
    this.traitScope = { module, implemented: traitScope.implemented };
    walk();
    this.scope = scope;
    this.traitScope = traitScope;
  }

  inDef(def: Def, walk: () => void): void {
    const { owner } = this;
    this.owner = def;
    walk();
    this.owner = owner;
  }

  /** What is walked under a rule of its own is no part of the parameter around it. */
  withElision(elision: Elision, walk: () => void): void {
    const { elision: outer, inputs } = this;
    this.elision = elision;
    this.inputs = null;
    walk();
    this.elision = outer;
    this.inputs = inputs;
  }

  withParametersOwner(owner: Node | null, walk: () => void): void {
    const outer = this.parametersOwner;
    this.parametersOwner = owner;
    walk();
    this.parametersOwner = outer;
  }

  /** The innermost enclosing node of a kind, the current one included. */
  enclosing<Kind extends NodeKind>(kind: Kind): NodeOfKind<Kind> | null {
    return this.ancestors.findLast((node): node is NodeOfKind<Kind> => node.kind === kind) ?? null;
  }

  /** `0` is the current node, `1` its parent. */
  ancestor(level: number): Node | null {
    return this.ancestors.at(-1 - level) ?? null;
  }
}

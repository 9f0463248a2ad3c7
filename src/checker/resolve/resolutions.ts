import type { NodeId } from '../session/session.js';
import {
  type BlockExpr,
  type BreakExpr,
  type ContinueExpr,
  type ForExpr,
  type IdentPattern,
  type Lifetime,
  type LoopExpr,
  NONE,
  type Node,
  type Path,
  type PathSegment,
  type ReferenceType,
  type WhileExpr,
} from '../syntax/ast/index.js';
import type { Def } from './def.js';
import type { Module } from './graph/module.js';
import { ERROR_RES, type LifetimeRes, type Local, type PathResolution, type Res } from './res.js';

export type BreakTarget = LoopExpr | WhileExpr | ForExpr | BlockExpr;

/** What decides the traits in scope at a place. */
export interface TraitScope {
  readonly module: Module;
  /** The trait of the enclosing impl, which needs no import. */
  readonly implemented: Def | null;
}

const UNRESOLVED_PATH: PathResolution = { base: ERROR_RES, unresolvedSegments: 0 };
const UNRESOLVED_LIFETIME: LifetimeRes = { kind: 'error' };

/** What the names of one crate mean. Resolution writes the tables; other passes call the methods. */
export class Resolutions {
  readonly defs = new Map<NodeId, Def>();
  readonly paths = new Map<NodeId, PathResolution>();
  readonly segments = new Map<NodeId, Res>();
  readonly patterns = new Map<NodeId, Res>();
  readonly lifetimes = new Map<NodeId, LifetimeRes>();
  readonly hiddenLifetimes = new Map<NodeId, LifetimeRes[]>();
  readonly parameters = new Map<NodeId, Def[]>();
  readonly targets = new Map<NodeId, BreakTarget>();
  readonly traitItems = new Map<Def, Def>();
  readonly traitScopes = new Map<NodeId, TraitScope>();
  readonly captures = new Map<Def, Set<Local>>();

  /**
   * What a node defines: an item, a variant, a field, a generic parameter, a closure, an async block, an `AnonConst`
   * or an `ImplTraitType`.
   */
  defOf(node: Node): Def {
    const def = this.defs.get(node.id);
    if (!def) throw new Error(`this ${node.kind} defines nothing`);
    return def;
  }

  /** A `PathType` among generic arguments may turn out to be a constant or a const parameter. */
  ofPath(path: Path): PathResolution {
    return this.paths.get(path.id) ?? UNRESOLVED_PATH;
  }

  /** What a resolved segment names, such as the enum of `Option::<T>::None`. */
  ofSegment(segment: PathSegment): Res {
    return this.segments.get(segment.id) ?? ERROR_RES;
  }

  /** The variable that it binds, or the constant or unit constructor that it names. */
  ofPattern(pattern: IdentPattern): Res {
    return this.patterns.get(pattern.id) ?? ERROR_RES;
  }

  /** Takes a reference whether or not its lifetime is written. */
  ofLifetime(node: Lifetime | ReferenceType): LifetimeRes {
    const written = node.kind === 'ReferenceType' ? (node.lifetime ?? node) : node;
    return this.lifetimes.get(written.id) ?? UNRESOLVED_LIFETIME;
  }

  /** The lifetime arguments of a segment that writes none, as in `Formatter`. */
  hiddenLifetimesOf(segment: PathSegment): readonly LifetimeRes[] {
    return this.hiddenLifetimes.get(segment.id) ?? NONE;
  }

  /**
   * The generic parameters that an item or a binder declares: the written ones, then those of elided lifetimes and
   * of `impl Trait` arguments as they appear. A binder is a `TraitBound` (which also owns the lifetimes that `Fn(&T)`
   * elides), a `BoundPredicate`, a `FnPointerType` or a `ClosureExpr`.
   */
  parametersOf(node: Node): readonly Def[] {
    return this.parameters.get(node.id) ?? NONE;
  }

  /** `null` if a label did not resolve, which is reported, or if there is no label and no loop, which is not. */
  targetOf(jump: BreakExpr | ContinueExpr): BreakTarget | null {
    return this.targets.get(jump.id) ?? null;
  }

  /** The trait's item that an item of an impl implements. */
  traitItemOf(implItem: Def): Def | null {
    return this.traitItems.get(implItem) ?? null;
  }

  /** The outer variables that a closure or an async block mentions, in order. */
  capturesOf(closure: Def): Iterable<Local> {
    return this.captures.get(closure) ?? NONE;
  }
}

import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { Def, Local } from '../resolve/index.js';
import type { NodeId } from '../session/session.js';
import { type Expr, NONE, type Node, type Pattern } from '../syntax/ast/index.js';
import type { GenericArgs, Signature, Type } from '../types/core/index.js';

/** A function, a constant or a constructor, with its generic arguments. A trait's item is not yet resolved to an impl's. */
export interface Instance {
  readonly def: Def;
  readonly args: GenericArgs;
}

export type AdjustmentKind =
  | 'never-to-any'
  /** Of a reference, a pointer or a box. */
  | 'deref'
  /** `*Deref::deref(&value)`, or the same with `DerefMut`. */
  | 'overloaded-deref'
  | 'overloaded-deref-mut'
  /** The target says which: `&`, `&mut`, `*const` or `*mut`. */
  | 'borrow'
  /** A `&mut` that only takes effect once the other arguments have been evaluated. */
  | 'two-phase-borrow'
  | 'unsize'
  | 'reify-fn'
  | 'closure-to-fn-pointer'
  | 'unsafe-fn-pointer'
  | 'mut-to-const-pointer'
  | 'array-to-pointer';

/** One implicit step that an expression's value takes before it is used. */
export interface Adjustment {
  readonly kind: AdjustmentKind;
  readonly target: Type;
}

export type BindingMode = 'value' | 'ref' | 'ref-mut';

/** A step from a place to a part of it. `type` is that of the part. */
export type Projection =
  | { readonly kind: 'deref' | 'index' | 'subslice'; readonly type: Type }
  | { readonly kind: 'field'; readonly type: Type; readonly index: number; readonly variant: Def | null };

export interface Place {
  readonly local: Local;
  readonly localType: Type;
  readonly projections: readonly Projection[];
}

/** `unique` is the borrow that lets a closure write through a `&mut` held in an immutable variable. */
export type CaptureMode = 'shared' | 'unique' | 'mutable' | 'value';

export interface Capture {
  readonly place: Place;
  readonly mode: CaptureMode;
  /** The use that decided the mode. */
  readonly span: Span;
}

/** `(a, b) = value` matches `value` against `pattern`, then assigns what each placeholder matched to its place. */
export interface Destructuring {
  readonly pattern: Pattern;
  /** A placeholder is a `_` in `pattern`. Its adjustments are those of the assigned value. */
  readonly parts: readonly { readonly placeholder: Pattern; readonly place: Expr }[];
}

/** Parentheses have no entries of their own. */
export function keyOf(node: Node): NodeId {
  if (node.kind === 'ParenExpr') return keyOf(node.inner);
  return node.kind === 'ParenPattern' ? keyOf(node.pattern) : node.id;
}

/**
 * What inference found in one body, with its closures and inline constants. Once it is done, no type here has a
 * variable or a free region.
 */
export class BodyResults {
  readonly owner: Def;
  /** The body has an error, so later passes must stay silent about it. */
  hasErrors = false;
  /** Errors that are due only where rustc checks borrows. */
  lateFaults: readonly Diagnostic[] = NONE;
  /** Of expressions before adjustment, patterns, blocks, parameters, `let` statements and written types. */
  readonly types = new Map<NodeId, Type>();
  readonly adjustments = new Map<NodeId, readonly Adjustment[]>();
  /** What each path that is not a variable names, and the variant or struct of each struct literal and pattern. */
  readonly paths = new Map<NodeId, Instance>();
  /** The method of each method call, and of each operator, index, dereference or call that is overloaded. */
  readonly callees = new Map<NodeId, Instance>();
  readonly fieldIndices = new Map<NodeId, number>();
  readonly bindingModes = new Map<NodeId, BindingMode>();
  /** The reference types that a pattern looks through, outermost first. */
  readonly peeledReferences = new Map<NodeId, readonly Type[]>();
  /** The whole patterns that have a `ref`, `mut` or `&` where they already borrow implicitly. */
  readonly mixedPatterns = new Set<NodeId>();
  readonly localTypes = new Map<Local, Type>();
  /**
   * The type that a construct keeps out of sight: the iterator of a `for` loop, the residual of a `?`, the future of
   * an `.await`.
   */
  readonly impliedTypes = new Map<NodeId, Type>();
  /** The casts that a coercion of their operand has already done. */
  readonly coercionCasts = new Set<NodeId>();
  /** The path of each `offset_of!`. */
  readonly offsets = new Map<NodeId, readonly Projection[]>();
  /** The signature of the function and of each closure, as its body sees it. */
  readonly signatures = new Map<Def, Signature>();
  readonly captures = new Map<Def, readonly Capture[]>();
  /** What closures of older editions would capture in Rust 2021. Only kept for the lint that asks. */
  readonly preciseCaptures = new Map<Def, readonly Capture[]>();
  /** The use that keeps a closure from being `Fn`, and the text of the place that it uses. */
  readonly closureKindOrigins = new Map<Def, { readonly span: Span; readonly place: string }>();
  /** By the id of the assignment. */
  readonly destructurings = new Map<NodeId, Destructuring>();
  /** What stands behind each `impl Trait` that the body defines, in terms of that type's own parameters. */
  readonly hiddenTypes = new Map<Def, Type>();

  constructor(owner: Def) {
    this.owner = owner;
  }

  /** `null` for a node that inference has not reached, which once it is done means that there was an error. */
  typeOf(node: Node): Type | null {
    return this.types.get(keyOf(node)) ?? null;
  }

  adjustmentsOf(expr: Node): readonly Adjustment[] {
    return this.adjustments.get(keyOf(expr)) ?? NONE;
  }

  adjustedTypeOf(expr: Node): Type | null {
    return this.adjustmentsOf(expr).at(-1)?.target ?? this.typeOf(expr);
  }

  pathOf(node: Node): Instance | null {
    return this.paths.get(keyOf(node)) ?? null;
  }

  calleeOf(expr: Node): Instance | null {
    return this.callees.get(keyOf(expr)) ?? null;
  }

  /** Of a `FieldExpr`, an `ExprField` or a `PatternField`. */
  fieldIndexOf(node: Node): number | null {
    return this.fieldIndices.get(keyOf(node)) ?? null;
  }

  /** `null` for a name that binds nothing. */
  bindingModeOf(pattern: Node): BindingMode | null {
    return this.bindingModes.get(keyOf(pattern)) ?? null;
  }

  peeledReferencesOf(pattern: Node): readonly Type[] {
    return this.peeledReferences.get(keyOf(pattern)) ?? NONE;
  }
}

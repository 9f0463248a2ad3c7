import type { BodyResults, Instance } from '../infer/results.js';
import { Inhabitedness } from '../matches/index.js';
import type { Def, Program } from '../resolve/index.js';
import { defOfRes } from '../resolve/res.js';
import type { Resolutions } from '../resolve/resolutions.js';
import { type Expr, type Node, withoutParens } from '../syntax/ast/index.js';
import { implementsTrait, inferenceIn } from '../traits/index.js';
import type { Type, TypeContext } from '../types/index.js';
import { EarlyContext } from './context.js';
import type { Lint } from './lint.js';
import { findReachable } from './reachability.js';

/** What a lint has once names and types are known. */
export class LateContext extends EarlyContext {
  readonly types: TypeContext;
  readonly program: Program;
  readonly resolutions: Resolutions;
  readonly #resultsOf: (owner: Def) => BodyResults;
  /** Lints ask about one body many times in a row. */
  #latest: BodyResults | null = null;
  readonly #inhabitedness = new Map<Def, Inhabitedness>();
  #reachable: ReadonlySet<Def> | null = null;

  constructor(early: EarlyContext, types: TypeContext, resultsOf: (owner: Def) => BodyResults) {
    super(early.session, early.tree, early.levels);
    this.types = types;
    this.program = types.program;
    this.resolutions = types.program.local.resolutions;
    this.#resultsOf = resultsOf;
  }

  defOf(node: Node): Def {
    return node.kind === 'Crate' ? this.program.local.root : this.resolutions.defOf(node);
  }

  /** The innermost item that is the node or holds it. */
  itemAt(node: Node): Def {
    const holder = this.tree.holderOf(node);
    return holder.kind === 'AnonConst' ? this.itemAt(this.parentOf(holder) ?? this.tree.root) : this.defOf(holder);
  }

  /** What inference found in the body that holds the node, if one does. */
  resultsAt(node: Node): BodyResults | null {
    const holder = this.tree.holderOf(node);
    if (holder !== this.#latest?.owner.node) {
      const hasBody = holder.kind === 'FnItem' ? holder.body : 'value' in holder && holder.value;
      this.#latest = hasBody ? this.#resultsOf(this.defOf(holder)) : null;
    }
    return this.#latest;
  }

  /** The parent, looking through parentheses. */
  userOf(expr: Node): Node | null {
    const parent = this.parentOf(expr);
    return parent?.kind === 'ParenExpr' ? this.userOf(parent) : parent;
  }

  /** Before adjustments. */
  typeOf(node: Node): Type {
    return this.resultsAt(node)?.typeOf(node) ?? this.types.error;
  }

  /** What a path names, unless it is a variable. */
  namedBy(expr: Expr): Def | null {
    const path = withoutParens(expr);
    if (path.kind !== 'PathExpr') return null;
    const { base, unresolvedSegments } = this.resolutions.ofPath(path.path);
    return unresolvedSegments === 0 && base.kind !== 'self-constructor'
      ? defOfRes(base)
      : (this.resultsAt(path)?.pathOf(path)?.def ?? null);
  }

  /** The function that a call or a method call names. */
  calleeOf(call: Expr): Instance | null {
    if (call.kind === 'CallExpr') return this.resultsAt(call)?.pathOf(call.callee) ?? null;
    return call.kind === 'MethodCallExpr' ? (this.resultsAt(call)?.calleeOf(call) ?? null) : null;
  }

  /** Under the bounds that are in force at the node. */
  implements(type: Type, trait: Def | null, at: Node): boolean {
    return trait !== null && implementsTrait(inferenceIn(this.types, this.itemAt(at)), type, trait);
  }

  inhabitednessAt(node: Node): Inhabitedness {
    const { module } = this.itemAt(node);
    const known = this.#inhabitedness.get(module) ?? new Inhabitedness(this.types, module, (type) => type);
    this.#inhabitedness.set(module, known);
    return known;
  }

  /** Whether another crate could name the definition. */
  isExported(def: Def): boolean {
    return this.program.effectiveVisibility(def).reexported === 'public';
  }

  /** Whether another crate could get at the definition, if only through the signature of another. */
  isReachable(def: Def): boolean {
    this.#reachable ??= findReachable(this);
    return this.#reachable.has(def);
  }

  /** The crate's items in source order, those in bodies, traits and impls included. */
  items(): Def[] {
    return this.tree.nodes
      .filter(({ kind }) => kind.endsWith('Item'))
      .flatMap(({ id }) => this.resolutions.defs.get(id) ?? []);
  }
}

export type LateLint = Lint<LateContext>;

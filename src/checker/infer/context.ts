import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { BreakTarget, Def, Local, Resolutions } from '../resolve/index.js';
import type { Edition } from '../session/options.js';
import type { NodeId, Session } from '../session/session.js';
import type * as ast from '../syntax/ast/index.js';
import { editionOf } from '../syntax/spans.js';
import {
  annotationsNeeded,
  boundsOfUse,
  type Cause,
  causeAt,
  emptyEnv,
  Fulfillment,
  Inference,
  paramEnvOf,
  reportUnmet,
  type SimpleReason,
  type UnmetObligation,
} from '../traits/index.js';
import {
  dependsOnArgs,
  type Folded,
  type GenericArg,
  type GenericArgs,
  HAS_ALIAS,
  HAS_VARIABLE,
  Has,
  has,
  isScalar,
  isUnit,
  type Lowering,
  loweringIn,
  lowerType,
  type Predicate,
  type Signature,
  type Term,
  type Type,
  type TypeContext,
} from '../types/index.js';
import type { PendingClosure } from './closures/closures.js';
import type { Merge } from './coercion/merge.js';
import type { Divergence } from './control/divergence.js';
import { isMutableBorrow, makePlaceMutable } from './expressions/mutability.js';
import { Parents } from './parents.js';
import { type Adjustment, BodyResults, type Instance, keyOf } from './results.js';

/** A function that a call goes to. Its signature is opened and normalised, and includes any receiver. */
export interface Callee extends Instance {
  readonly signature: Signature;
}

/** The function, closure, async block or constant whose code is being checked. */
export interface Frame {
  readonly def: Def;
  readonly outer: Frame | null;
  /** Gathers the values that it returns. `null` in a constant. */
  readonly returns: Merge | null;
  readonly isAsync: boolean;
  /** The first `return` that gave a value, which is what decides an inferred return type. */
  firstReturn: Span | null;
}

/** A loop or a labelled block that is being checked. */
export interface Breakable {
  readonly node: BreakTarget;
  readonly frame: Frame;
  /** Gathers the values of its `break`s. `null` for `while` and `for`. */
  readonly values: Merge | null;
  isLeft: boolean;
}

/** Checks that wait until more is known, in the order in which they run. */
export type Stage = 'lengths' | 'casts' | 'after-captures' | 'last';

/** The state of inference for one body, its closures included. */
export class BodyContext {
  readonly cx: TypeContext;
  readonly owner: Def;
  readonly session: Session;
  readonly resolutions: Resolutions;
  readonly inference: Inference;
  readonly fulfillment: Fulfillment;
  /** Its types hold variables until the body is done. */
  readonly results: BodyResults;
  readonly lowering: Lowering;
  readonly parents: Parents;
  frame: Frame;
  /** Why the point that has been reached cannot run, or `null` if it can. */
  divergence: Divergence | null = null;
  readonly breakables: Breakable[] = [];
  /** The variables that a `!` was coerced to. */
  readonly divergingVariables: Type[] = [];
  /** For each closure, the calls that wait to learn which `Fn` trait they go through. */
  readonly pendingCalls = new Map<Def, (() => void)[]>();
  /** The closures and async blocks that have been checked, inner ones first. */
  readonly closures: PendingClosure[] = [];

  readonly #deferred: Record<Stage, (() => void)[]> = { lengths: [], casts: [], 'after-captures': [], last: [] };

  constructor(cx: TypeContext, owner: Def) {
    this.cx = cx;
    this.owner = owner;
    this.session = owner.crate.session;
    this.resolutions = owner.bodyResolutions;
    this.results = new BodyResults(owner);
    this.inference = new Inference(
      cx,
      owner.kind === 'anonymous-const' && !dependsOnArgs(cx, owner) ? emptyEnv(cx) : paramEnvOf(cx, owner),
      { owner, definesOpaques: true, body: this.results },
    );
    this.fulfillment = new Fulfillment(this.inference);
    this.parents = new Parents(owner.node);
    this.frame = { def: owner, outer: null, returns: null, isAsync: false, firstReturn: null };
    this.lowering = loweringIn(cx, owner, {
      freshType: (span, param) => this.inference.newType(span, param?.def),
      freshConst: (span, param) => this.inference.newConst(span, param?.def),
      normalize: (type, span) => this.resolve(this.normalize(type, span)),
      recordType: (node, type) => this.record(node, type),
      taint: () => this.taint(),
    });
  }

  /** Reports an error, and gives the type to go on with. */
  report(diagnostic: Diagnostic): Type {
    this.session.report(diagnostic);
    return this.taint();
  }

  /** Notes that the body has an error, so that nothing which may follow from it is reported. */
  taint(): Type {
    this.inference.tainted = true;
    return this.cx.error;
  }

  newType(span: Span): Type {
    return this.inference.newType(span);
  }

  /** All that can be known of a term by now. Unlike `inference.resolve`, it first settles what obligations it can. */
  resolve<T extends Term>(term: T): Folded<T> {
    const resolved = this.inference.resolve(term);
    if (!has(resolved, HAS_VARIABLE) || this.inference.inSnapshot) return resolved;
    this.solve();
    return this.inference.resolve(term);
  }

  /** Like `resolve`, where the kind of type must be known by now. If it is not, that is an error. */
  known(type: Type, span: Span): Type {
    const resolved = this.resolve(type);
    if (resolved.kind !== 'variable') return resolved;
    if (!this.inference.tainted) this.report(annotationsNeeded(this.inference, resolved, span));
    this.inference.equate(resolved, this.cx.error);
    return this.cx.error;
  }

  /** Settles the obligations that can be, and reports those that are false, after `refine` has added what it knows. */
  solve(refine?: (unmet: UnmetObligation) => UnmetObligation): void {
    const unmet = this.fulfillment.solve();
    if (unmet.length > 0) reportUnmet(this.inference, refine ? unmet.map(refine) : unmet);
  }

  normalize<T extends Term>(term: T, span: Span): Folded<T> {
    return has(term, HAS_ALIAS) ? this.fulfillment.normalize(term, causeAt(span)) : (term as Folded<T>);
  }

  require(predicate: Predicate, cause: Cause): void {
    if (!has(predicate, Has.Error)) this.fulfillment.require(predicate, cause);
  }

  requireSized(type: Type, span: Span, reason: Cause['reason'] | SimpleReason['kind']): void {
    const resolved = this.inference.shallow(type);
    if (resolved.kind === 'ref' || isScalar(resolved) || isUnit(resolved)) return;
    this.require(this.cx.traitRef(this.cx.langItem('sized'), [resolved]), causeAt(span, reason));
  }

  requireWellFormed(arg: GenericArg, span: Span): void {
    const isLeaf =
      arg.parts.length === 0 && arg.kind !== 'variable' && arg.kind !== 'adt' && arg.kind !== 'unevaluated';
    if (!isLeaf) this.require(this.cx.wellFormed(arg), causeAt(span));
  }

  /** Takes on the where clauses of an item that `site` uses. */
  requireBounds({ def, args }: Instance, span: Span, site: ast.Node | null): void {
    this.fulfillment.register(boundsOfUse(this.inference, def, args, span, site));
  }

  /** A written type, normalised, which must be well-formed. */
  lower(node: ast.Type): Type {
    const type = lowerType(this.lowering, node);
    this.requireWellFormed(type, node.span);
    return this.normalize(type, node.span);
  }

  fieldType(field: Def, args: GenericArgs, span: Span): Type {
    const type = this.cx.typeOf(field, args);
    if (has(type, Has.Error)) this.taint();
    return this.normalize(type, span);
  }

  /** `&pointee` or `&mut pointee`. */
  refTo(pointee: Type, mutable: boolean): Type {
    return this.cx.ref(this.cx.erasedRegion, pointee, mutable);
  }

  record(node: ast.Node, type: Type): Type {
    if (has(type, Has.Error)) this.taint();
    this.results.types.set(keyOf(node), type);
    return type;
  }

  /** What has been recorded for a node, resolved. `null` if it has not been checked yet. */
  typeOf(node: ast.Node): Type | null {
    const type = this.results.typeOf(node);
    return type && this.inference.resolve(type);
  }

  typeOfLocal(local: Local): Type {
    return this.results.localTypes.get(local) ?? this.cx.error;
  }

  /** Sets the implicit steps of an expression. A `!` that is already coerced only changes its target. */
  adjust(expr: ast.Expr, adjustments: readonly Adjustment[]): void {
    const last = adjustments.at(-1);
    if (!last) return;
    const key: NodeId = keyOf(expr);
    const diverges = this.results.adjustments.get(key)?.[0]?.kind === 'never-to-any';
    if (last.kind === 'never-to-any' && this.inference.shallow(last.target).kind === 'variable')
      this.divergingVariables.push(last.target);
    this.results.adjustments.set(key, diverges ? [{ kind: 'never-to-any', target: last.target }] : adjustments);
    if (adjustments.some(isMutableBorrow)) makePlaceMutable(this, expr);
  }

  defer(stage: Stage, check: () => void): void {
    this.#deferred[stage].push(check);
  }

  runDeferred(stage: Stage): void {
    for (const check of this.#deferred[stage].splice(0)) check();
  }

  editionAt(span: Span): Edition {
    return editionOf(span, this.session.options.edition);
  }

  /** A term as messages show it, with what is known of its variables. */
  print(term: Term): string {
    return this.cx.print(this.inference.resolve(term));
  }
}

import type { Def } from '../../resolve/index.js';
import type { BodyFacts, TypeContext } from '../../types/index.js';
import { type Binder, eraseRegions, openBinder, type ProjectionType, type Term, type Type } from '../../types/index.js';
import type { Obligation } from '../obligation.js';
import type { ParamEnv } from '../param-env.js';
import { GoalStack } from '../solve/goal-stack.js';
import type { Projected } from '../solve/project.js';
import type { Mismatch } from './mismatch.js';
import type { OpaqueUse } from './opaque-uses.js';
import { type Relation, relate } from './relate.js';
import { Variables } from './variables.js';

export interface InferenceOptions {
  /** The item being checked. Suggestions add bounds to it. */
  readonly owner?: Def;
  /** For the body of `owner`, which decides what its `impl Trait` types stand for. */
  readonly definesOpaques?: boolean;
  /** For coherence: what another crate could come to implement is ambiguous, not false. */
  readonly intercrate?: boolean;
  /** What has been inferred of the body so far. Only errors read it. */
  readonly body?: BodyFacts;
}

/** One inference problem: a body, or a question about an item. */
export class Inference extends Variables {
  readonly env: ParamEnv;
  readonly owner: Def | null;
  readonly definesOpaques: boolean;
  readonly intercrate: boolean;
  readonly body: BodyFacts | null;
  /** Set once an error is reported here, after which ambiguities are not worth reporting. */
  tainted = false;
  /** The obligations that have been reported as unmet, so that none is reported twice. */
  readonly reported: Obligation[] = [];
  readonly opaqueUses: OpaqueUse[] = [];
  /** Obligations that came from relating types. The next `Fulfillment.solve` outside a snapshot takes them. */
  readonly deferred: Obligation[] = [];
  /** How often a placeholder has been equated with some other region. */
  leaks = 0;
  /** Some type that nothing decided has been taken to be `!`. */
  fellBackToNever = false;
  readonly goals = new GoalStack();
  readonly projections = new Map<ProjectionType, Projected | 'inProgress'>();

  constructor(cx: TypeContext, env: ParamEnv, options: InferenceOptions = {}) {
    super(cx);
    this.env = env;
    this.owner = options.owner ?? null;
    this.definesOpaques = options.definesOpaques ?? false;
    this.intercrate = options.intercrate ?? false;
    this.body = options.body ?? null;
  }

  /** Makes two terms equal. Like the other relations, it changes nothing if it fails. */
  equate(expected: Term, found: Term): Mismatch | null {
    return this.#relate(expected, found, 'equal');
  }

  /** Makes `found` a subtype of `expected`. */
  subtype(expected: Term, found: Term): Mismatch | null {
    return this.#relate(expected, found, 'subtype');
  }

  /** Like `equate`, but an opaque type is equal only to itself, even in the body that defines it. */
  unify(expected: Term, found: Term): Mismatch | null {
    return this.#relate(expected, found, 'identical');
  }

  /** The least type that both are subtypes of. */
  lub(expected: Type, found: Type): Type | Mismatch {
    const fault = this.subtype(expected, found);
    if (fault) return fault;
    const bound = this.resolve(expected);
    return bound === this.resolve(found) ? bound : eraseRegions(this.cx, bound);
  }

  canEquate(expected: Term, found: Term): boolean {
    return this.probe(() => this.equate(expected, found) === null);
  }

  /** Opens a binder for a use of what it says, which may pick any regions. */
  openWithVariables<T extends Binder>(binder: T): T {
    return openBinder(this.cx, binder, () => this.newRegion());
  }

  /** Opens a binder for a proof, which must hold whatever its regions are. */
  openWithPlaceholders<T extends Binder>(binder: T): T {
    let universe: number | undefined;
    return openBinder(this.cx, binder, (region) => {
      universe ??= this.newUniverse();
      return this.cx.placeholder(universe, region);
    });
  }

  /** Universes share the numbering of variables: a variable can name only the placeholders made before it. */
  newUniverse(): number {
    return this.newRegion().index;
  }

  recordLeak(): void {
    this.leaks++;
    this.onRollback(() => this.leaks--);
  }

  #relate(expected: Term, found: Term, relation: Relation): Mismatch | null {
    return expected === found ? null : this.commitIfOk(() => relate(this, expected, found, relation));
  }
}

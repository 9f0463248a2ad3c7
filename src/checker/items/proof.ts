import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import {
  type Cause,
  causeAt,
  Fulfillment,
  Inference,
  type Obligation,
  obligation,
  type ParamEnv,
  paramEnvOf,
  type Reason,
  reportUnmet,
  type UnmetObligation,
} from '../traits/index.js';
import {
  type Folded,
  type GenericArg,
  Has,
  has,
  instantiateForBound,
  isLangItem,
  type Predicate,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
} from '../types/index.js';
import { type Assumptions, assumptionsOf, checkDemands } from './outlives/assumptions.js';
import { demandsOfImpls } from './outlives/impls.js';
import { type Demand, needsOf } from './outlives/needs.js';
import { writtenTypeOf } from './syntax.js';
import { locateFault } from './well-formed/locate.js';

/** All that must be proved for one item to be sound, under what that item may assume. */
export class Proof {
  readonly cx: TypeContext;
  readonly item: Def;
  readonly inference: Inference;
  readonly fulfillment: Fulfillment;
  /** What must outlive what. The solver leaves these to us. */
  readonly demands: Demand[] = [];
  readonly #exact: Obligation<TraitRef>[] = [];
  readonly #written = new Map<Reason, readonly ast.Type[]>();

  constructor(cx: TypeContext, item: Def, env: ParamEnv = paramEnvOf(cx, item)) {
    this.cx = cx;
    this.item = item;
    this.inference = new Inference(cx, env, { owner: item });
    this.fulfillment = new Fulfillment(this.inference);
  }

  /** A cause whose errors move to the innermost of the `written` types that has the fault. */
  causeIn(span: Span, written: readonly ast.Type[]): Cause {
    const reason: Reason = { kind: 'misc' };
    this.#written.set(reason, written);
    return { span, reason };
  }

  normalize<T extends Term>(term: T, cause: Cause): Folded<T> {
    return this.fulfillment.normalize(term, cause);
  }

  require(predicate: Predicate, cause: Cause): void {
    this.fulfillment.require(predicate, cause);
  }

  /** Like `require`, and the lifetimes of the impls that prove it must fit too. */
  requireExactly(predicate: Predicate, cause: Cause): void {
    this.require(predicate, cause);
    if (
      predicate.kind === 'trait' &&
      has(predicate, Has.FreeRegion | Has.TypeParam) &&
      !isLangItem(predicate.def, 'sized')
    )
      this.#exact.push(obligation(predicate, cause));
  }

  requireTrait(type: Type, langItem: string, cause: Cause): void {
    this.require(this.cx.traitRef(this.cx.langItem(langItem), [type]), cause);
  }

  requireWellFormed(arg: GenericArg, cause: Cause): void {
    if (arg.parts.length > 0) this.require(this.cx.wellFormed(arg), cause);
  }

  /** Requires the declared type of a field, a constant or the like to be well-formed, and returns it normalised. */
  requireTypeOf(def: Def, span: Span): Type {
    const written = writtenTypeOf(def);
    const cause = this.causeIn(span, written ? [written] : []);
    const type = this.normalize(this.cx.typeOf(def), cause);
    this.requireWellFormed(type, cause);
    this.demandOf(type, span);
    return type;
  }

  /** Takes on what must outlive what for `term` to be well-formed. */
  demandOf(term: Term, span: Span): void {
    for (const need of needsOf(this.cx, term)) this.demands.push({ ...need, span });
  }

  /** Reports what cannot be proved, and returns whether all could be. */
  conclude(assumed: () => Assumptions = () => assumptionsOf(this.inference, this.item)): boolean {
    const unmet = this.fulfillment.solveAll();
    if (unmet.length === 0) {
      const demands = [
        ...this.demands,
        ...this.#exact.flatMap(({ predicate, cause }) => demandsOfImpls(this.inference, predicate, cause)),
      ];
      return demands.length === 0 || checkDemands(this.inference, assumed(), demands);
    }
    reportUnmet(
      this.inference,
      unmet
        .filter((each, index) => !repeatsClause(each, unmet.slice(0, index)))
        .map((each) => locateFault(this.inference, this.item, each, this.#written.get(each.root.cause.reason) ?? [])),
    );
    return false;
  }
}

/** The obligations and all that their traits' supertraits imply, last first. */
export function withImplied(cx: TypeContext, obligations: readonly Obligation[]): Obligation[] {
  const seen = new Set<Predicate>();
  const isNew = ({ predicate }: Obligation): boolean => !seen.has(predicate) && Boolean(seen.add(predicate));
  const pending = obligations.filter(isNew);
  const all: Obligation[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    all.push(next);
    const { predicate: bound, cause } = next;
    if (bound.kind !== 'trait') continue;
    const implied = cx.impliedPredicatesOf(bound.def).map(({ predicate, span }, index) => {
      const reason: Reason = { kind: 'derived', bound, parent: cause.reason, via: { impl: bound.def, index, span } };
      return obligation(instantiateForBound(cx, predicate, bound), causeAt(cause.span, reason));
    });
    pending.push(...implied.filter(isNew));
  }
  return all;
}

/** `T: Iterator<Item = u8>` is two clauses, which fail for one reason. */
function repeatsClause(
  { obligation: { predicate, cause } }: UnmetObligation,
  earlier: readonly UnmetObligation[],
): boolean {
  return cause.reason.kind === 'compareImplItem' && earlier.some((other) => other.obligation.predicate === predicate);
}

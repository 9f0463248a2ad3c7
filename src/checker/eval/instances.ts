// Which code a use of a trait's function or constant stands for, once its types are known.
import type { Instance } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import { causeAt, Fulfillment, matchImpl, type Obligation, obligation, select } from '../traits/index.js';
import { eraseRegions, type GenericArgs, HAS_VARIABLE, has, implItemFor, instantiate } from '../types/index.js';
import type { ConcreteTypes } from './concrete.js';

export type Resolved =
  /** It may lack a body, if it is of std. */
  | ({ readonly kind: 'item' } & Instance)
  /** The language itself implements the trait; or the receiver is a `dyn` type, whose pointer says what it holds. */
  | { readonly kind: 'builtin' | 'virtual' };

export function resolveInstance(types: ConcreteTypes, { def, args }: Instance): Resolved {
  const { cx } = types;
  const trait = def.parent;
  if (trait?.kind !== 'trait') return { kind: 'item', def, args };
  const count = cx.genericsOf(trait).all.length;
  const goal = obligation(cx.traitRef(trait, args.slice(0, count)), causeAt(def.nameSpan));
  const inference = types.newInference();
  const selected = inference.probe(() => select(inference, goal));
  if (selected.kind !== 'follows') return types.giveUp(goal.predicate);
  const { candidate } = selected;
  if (candidate.kind === 'object') return { kind: 'virtual' };
  if (candidate.kind !== 'impl') return { kind: 'builtin' };
  const item = implItemFor(candidate.impl, def);
  if (!item) return { kind: 'item', def, args };

  const conditions: Obligation[] = [];
  const implArgs = matchImpl(inference, goal, candidate.impl, conditions) ?? types.giveUp(goal.predicate);
  const fulfillment = new Fulfillment(inference);
  fulfillment.register(conditions);
  // A parameter that the header leaves open is decided by a bound, as in `F: FnMut() -> B`.
  for (const { predicate } of inference.resolveArgs(implArgs).some((arg) => has(arg, HAS_VARIABLE))
    ? cx.predicatesOf(candidate.impl)
    : []) {
    fulfillment.register([
      obligation(fulfillment.normalize(instantiate(cx, predicate, implArgs), goal.cause), goal.cause),
    ]);
  }
  fulfillment.solve();
  const outer = inference.resolveArgs(implArgs).map((arg) => eraseRegions(cx, arg));
  return { kind: 'item', def: item, args: [...outer, ...ownArgs(types, item, outer.length, args.slice(count))] };
}

/** An impl's item has the trait's type and const parameters, but need not have its lifetimes. */
function ownArgs({ cx }: ConcreteTypes, item: Def, inherited: number, given: GenericArgs): GenericArgs {
  const pending = given.filter(({ sort }) => sort !== 'region');
  return cx
    .genericsOf(item)
    .all.slice(inherited)
    .map(({ sort }) => (sort === 'region' ? cx.erasedRegion : (pending.shift() ?? cx.error)));
}

/** Whether it is a function of the model's `core::intrinsics`, which the evaluator may know by name. */
export function isIntrinsic({ kind, crate, module }: Def): boolean {
  return kind === 'function' && crate.isStd && (module.name === 'intrinsics' || module.parent?.name === 'intrinsics');
}

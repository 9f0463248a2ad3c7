import { causeAt, type Obligation, obligation, select } from '../../traits/index.js';
import {
  findTerm,
  isLangItem,
  type Predicate,
  selfTypeOf,
  type TraitRef,
  type Type,
  typeAt,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Adjustment } from '../results.js';
import { type Coercion, type CoercionSite, coercion, reborrow } from './coerce.js';

/** `&[T; N]` to `&[T]`, `Box<T>` to `Box<dyn Trait>`, and their like. `null` if this is not such a coercion. */
export function coerceByUnsizing(site: CoercionSite, source: Type, target: Type): Coercion | null {
  const { bx, span } = site;
  const goal = goalOf(bx, source, target);
  if (!goal) return null;
  const cause = causeAt(span, { kind: 'coercion', source, target });
  const obligations = bx.inference.transaction(
    () => proveUnsizing(bx, obligation(goal, cause)),
    (remaining) => remaining !== null,
  );
  return obligations && coercion([...stepsBefore(bx, source, target), { kind: 'unsize', target }], target, obligations);
}

function goalOf(bx: BodyContext, source: Type, target: Type): TraitRef | null {
  const { cx } = bx;
  const isPointer = target.kind === 'ref' || target.kind === 'pointer';
  if (isPointer && (source.kind === 'ref' || (source.kind === 'pointer' && target.kind === 'pointer'))) {
    const { pointee } = target;
    const mayHideTail =
      pointee.kind === 'adt' && !pointee.def.crate.isStd && pointee.args.length > 0 && pointee !== source.pointee;
    if ((target.mutable && !source.mutable) || !(mayHideTail || mayBeUnsized(bx, target))) return null;
    return cx.traitRef(cx.langItem('unsize'), [source.pointee, target.pointee]);
  }
  const isWrapper = source.kind === 'adt' && target.kind === 'adt' && source.def === target.def;
  if (source === target || !(isWrapper || source.kind === 'param') || !mayBeUnsized(bx, target)) return null;
  return cx.traitRef(cx.langItem('coerce_unsized'), [source, target]);
}

/** A quick test that spares most coercions the solver. */
function mayBeUnsized({ inference }: BodyContext, target: Type): boolean {
  const isUnsized = findTerm(inference.resolve(target), ({ kind }) => kind === 'dyn' || kind === 'slice') !== null;
  return isUnsized || inference.env.clauses.some(isAboutUnsizing);
}

function isAboutUnsizing(predicate: Predicate): predicate is TraitRef {
  return (
    predicate.kind === 'trait' && (isLangItem(predicate.def, 'unsize') || isLangItem(predicate.def, 'coerce_unsized'))
  );
}

/**
 * Only the shapes of the types decide whether this is an unsizing. All else that it needs, such as `T: Trait`, is
 * returned to be proved later, so that a failure is reported as what it is.
 */
function proveUnsizing(bx: BodyContext, goal: Obligation): Obligation[] | null {
  const remaining: Obligation[] = [];
  const queue = [goal];
  for (const each of queue) {
    const predicate = bx.inference.resolve(each.predicate);
    if (!isAboutUnsizing(predicate)) {
      remaining.push({ ...each, cause: goal.cause });
      continue;
    }
    if (each.depth > bx.session.recursionLimit) return null;
    const outcome = select(bx.inference, { ...each, predicate });
    if (outcome.kind === 'follows') queue.push(...outcome.nested);
    // That is reported where the `dyn` type is written.
    else if (outcome.kind === 'dynIncompatible' && bx.session.errorCount > 0) bx.inference.tainted = true;
    else if (outcome.kind === 'unimplemented' || (outcome.kind === 'ambiguous' && !mustBecomeDyn(bx, predicate)))
      return null;
    else remaining.push({ ...each, cause: goal.cause });
  }
  return remaining;
}

/** A type that is unknown, but known to be sized, can only become a `dyn` type by unsizing. */
function mustBecomeDyn({ inference, fulfillment }: BodyContext, goal: TraitRef): boolean {
  const source = selfTypeOf(goal);
  if (!isLangItem(goal.def, 'unsize') || source.kind !== 'variable' || typeAt(goal.args, 1).kind !== 'dyn')
    return false;
  return fulfillment.pending.some(
    ({ predicate }) =>
      predicate.kind === 'trait' &&
      isLangItem(predicate.def, 'sized') &&
      inference.shallow(selfTypeOf(predicate)) === source,
  );
}

function stepsBefore(bx: BodyContext, source: Type, target: Type): Adjustment[] {
  if (source.kind !== 'ref') return [];
  if (target.kind === 'ref') return reborrow(source.pointee, bx.refTo(source.pointee, target.mutable));
  return target.kind === 'pointer' ? reborrow(source.pointee, bx.cx.pointer(source.pointee, target.mutable)) : [];
}

// The items of an impl, against those of its trait.

import { error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { causeAt, inferenceIn, normalizeFully, requiresSizedSelf } from '../../traits/index.js';
import { type GenericArgs, implPolarity, parentOf, type TraitRef, type TypeContext } from '../../types/index.js';
import { explainMissingItems } from '../errors/missing.js';
import { hasValue } from '../syntax.js';
import { tailOfStruct } from '../well-formed/values.js';
import { typesAreConstrained } from './constrained.js';
import { beginComparison, checkBoundsOfValue, compareConstants } from './entailment.js';
import { findShapeFault } from './shapes.js';
import { compareSignatures } from './signatures.js';

/** An item of an impl, and the one that it implements. */
export interface Pairing {
  readonly implItem: Def;
  readonly traitItem: Def;
}

/** A pairing whose generics agree. */
export interface Counterparts extends Pairing {
  /** The arguments of the trait's item, in terms of the parameters of the impl's. */
  readonly args: GenericArgs;
}

export function checkMembers(cx: TypeContext, impl: Def, traitRef: TraitRef): void {
  if (implPolarity(impl) === 'negative') {
    const [first] = impl.children;
    if (first) cx.report(error('negative impls cannot have any items', 'E0749').primary(headSpanOf(first)));
    return;
  }
  // A built-in derive writes the right items.
  if (impl.node.span.expansion?.kind === 'derive') return;
  const isExcused = (traitItem: Def): boolean => isNeverSized(cx, impl) && requiresSizedSelf(cx, traitItem);
  for (const implItem of impl.children) {
    const traitItem = implItem.resolutions.traitItemOf(implItem);
    if (!traitItem) continue;
    compareMember(cx, { implItem, traitItem }, traitRef);
    if (!isExcused(traitItem)) continue;
    const message = 'this item cannot be used as its where bounds are not satisfied for the `Self` type';
    cx.session.lint('dead_code', implItem.node.id, error(message).primary(headSpanOf(implItem)));
  }
  const implemented = new Set(impl.children.map((item) => item.resolutions.traitItemOf(item)));
  const missing = traitRef.def.children.filter((item) => !hasValue(item) && !implemented.has(item) && !isExcused(item));
  if (missing.length > 0) cx.report(explainMissingItems(cx, impl, traitRef, missing));
}

function isNeverSized(cx: TypeContext, impl: Def): boolean {
  const inference = inferenceIn(cx, impl);
  const tail = tailOfStruct(cx, cx.typeOf(impl));
  const { kind } = normalizeFully(inference, tail, causeAt(impl.node.span)) ?? tail;
  return kind === 'str' || kind === 'slice' || kind === 'dyn';
}

function compareMember(cx: TypeContext, pairing: Pairing, traitRef: TraitRef): void {
  const fault = findShapeFault(cx, pairing);
  if (fault) {
    for (const diagnostic of fault) cx.report(diagnostic);
    return;
  }
  const { implItem } = pairing;
  const { identity, parentCount } = cx.genericsOf(implItem);
  const counterparts = { ...pairing, args: [...traitRef.args, ...identity.slice(parentCount)] };
  if (implItem.kind === 'associated-function') compareSignatures(cx, counterparts);
  else if (implItem.kind === 'associated-const') compareConstants(cx, counterparts);
  else if (beginComparison(cx, counterparts).conclude()) {
    // To project the type needs the impl's arguments.
    typesAreConstrained(cx, parentOf(implItem));
    checkBoundsOfValue(cx, counterparts);
  }
}

import { headSpanOf } from '../../resolve/index.js';
import { causeAt, Fulfillment, involvesError, normalizeFully, type Reason, reportUnmet } from '../../traits/index.js';
import {
  asyncOpaqueOf,
  fold,
  type GenericArg,
  Has,
  has,
  instantiate,
  isLangItem,
  liberate,
  opaqueOwnerOf,
  opaquesDefinedBy,
  type Predicate,
  parentOf,
  type Region,
  type Signature,
  type Type,
  type TypeContext,
  useBoundOf,
  walk,
} from '../../types/index.js';
import { explainReturnType, explainSignature, explainSynchronous } from '../errors/members.js';
import { explainExtraCapture } from '../errors/signature-lifetimes.js';
import { Assumptions, headerTypesOf } from '../outlives/assumptions.js';
import type { Demand, Why } from '../outlives/needs.js';
import { pairsThroughVariables, regionPairs } from '../outlives/subtyping.js';
import type { Proof } from '../proof.js';
import { fnSyntaxOf } from '../syntax.js';
import { beginComparison } from './entailment.js';
import type { Counterparts, Pairing } from './members.js';

export function compareSignatures(cx: TypeContext, counterparts: Counterparts): void {
  const { implItem, traitItem, args } = counterparts;
  const proof = beginComparison(cx, counterparts);
  const { inference } = proof;
  const cause = causeAt(headSpanOf(implItem));
  const declared = liberate(cx, cx.signatureOf(traitItem, args), implItem);
  const found = proof.normalize(inference.openWithVariables(cx.signatureOf(implItem)), cause);
  const opened = withReturnedTypes(proof, counterparts, declared, found);
  if (!opened) return;
  const expected = proof.normalize(opened, cause);
  const mismatch = inference.subtype(expected, found);
  if (mismatch) {
    if (!involvesError(inference, expected, found))
      cx.report(explainSignature(inference, counterparts, { expected, found, mismatch }));
    return;
  }
  for (const type of [...found.inputs, found.output]) proof.requireWellFormed(type, cause);
  if (opened === declared) proof.demands.push(...demandsOfSignatures(proof, counterparts, expected, found));
  const assumed = (): Assumptions =>
    new Assumptions(inference, [
      ...headerTypesOf(cx, parentOf(implItem)),
      ...declared.parts,
      ...inference.resolve(expected).parts,
    ]);
  proof.conclude(assumed);
}

/**
 * The trait's signature, with each `impl Trait` in its return type replaced by what the impl has in that place.
 * `null` if those do not fit, which is reported.
 */
function withReturnedTypes(
  proof: Proof,
  counterparts: Counterparts,
  declared: Signature,
  found: Signature,
): Signature | null {
  const { cx, inference } = proof;
  const { implItem, traitItem } = counterparts;
  if (opaquesDefinedBy(cx, traitItem).length === 0) return declared;
  if (involvesError(inference, declared, found)) return null;
  const { returnSpan } = fnSyntaxOf(implItem);
  const bounds = new Fulfillment(inference);
  const variables = new Map<Type, Type>();
  const replace = (arg: GenericArg): Type | null => {
    if (arg.kind !== 'projection' || arg.def.kind !== 'opaque-type' || opaqueOwnerOf(arg.def) !== traitItem)
      return null;
    const known = variables.get(arg);
    if (known) return known;
    const variable = inference.newType(returnSpan);
    variables.set(arg, variable);
    for (const [index, { predicate, span }] of cx.itemBounds(arg.def).entries()) {
      const bound = fold(cx, instantiate(cx, predicate, arg.args), Has.Projection, replace);
      const reason: Reason = { kind: 'bound', item: arg.def, span, index, site: null };
      bounds.require(bounds.normalize(bound, causeAt(returnSpan)), causeAt(returnSpan, reason));
    }
    return variable;
  };
  const opened = fold(cx, declared, Has.Projection, replace);
  const expected = bounds.normalize(opened.output, causeAt(returnSpan));
  const mismatch = inference.equate(expected, found.output);
  if (mismatch) {
    cx.report(explainReturnType(inference, counterparts, { expected, found: found.output, mismatch }));
    return null;
  }
  for (const [opaque, variable] of variables) checkCaptures(proof, counterparts, opaque, variable, declared);
  const unmet = bounds.solve();
  if (unmet.length === 0) return opened;
  const isSynchronous = unmet.some(
    ({ obligation: { predicate }, fault }) =>
      fault.kind === 'unimplemented' && isFutureBound(predicate, inference.resolve(found.output)),
  );
  if (isSynchronous && asyncOpaqueOf(cx, traitItem)) cx.report(explainSynchronous(counterparts));
  else reportUnmet(inference, unmet);
  return null;
}

/** What the impl returns may use only the lifetimes that the trait's `use<..>` lists. */
function checkCaptures(
  { cx, inference }: Proof,
  pairing: Pairing,
  opaque: Type,
  variable: Type,
  declared: Signature,
): void {
  if (opaque.kind !== 'projection' || !useBoundOf(opaque.def)) return;
  const found = inference.openWithVariables(cx.signatureOf(pairing.implItem));
  const hidden = inference.probe(() => {
    for (const [index, input] of found.inputs.entries()) inference.equate(declared.inputs[index], input);
    return declared.output === opaque ? inference.resolve(found.output) : inference.resolve(variable);
  });
  const extra = walk(hidden).find((term): term is Region => term.kind === 'free' && !opaque.args.includes(term));
  if (extra) cx.report(explainExtraCapture(cx, pairing.implItem, opaque.def, hidden, extra));
}

function isFutureBound(predicate: Predicate, type: Type): boolean {
  return predicate.kind === 'trait' && isLangItem(predicate.def, 'future_trait') && predicate.args[0] === type;
}

/** What must outlive what for the impl's function to be called as the trait's. */
function demandsOfSignatures(
  { cx, inference }: Proof,
  pairing: Pairing,
  expected: Signature,
  found: Signature,
): Demand[] {
  if (!has(expected, Has.FreeRegion) && !has(found, Has.FreeRegion)) return [];
  const span = headSpanOf(pairing.implItem);
  // Relating the signatures may have settled the first set of variables.
  const fresh = normalizeFully(inference, inference.openWithVariables(cx.signatureOf(pairing.implItem)), causeAt(span));
  const wanted = inference.resolve(expected);
  if (!fresh) return [];
  const pairs = regionPairs(cx, fresh, wanted, 'covariant');
  const direct: Why = { kind: 'same', message: 'method not compatible with trait', expected: wanted, found: fresh };
  const chosen: Why = { kind: 'signatures', ...pairing, expected: wanted };
  return [
    ...pairs.filter(({ longer, shorter }) => longer !== shorter).map((pair) => ({ ...pair, span, why: direct })),
    ...pairsThroughVariables(pairs).map((pair) => ({ ...pair, span, why: chosen })),
  ];
}

// Whether one candidate applies to one receiver type.

import type { Def } from '../../resolve/index.js';
import {
  boundsOfUse,
  causeAt,
  Fulfillment,
  mayAllHold,
  mayHold,
  normalize,
  type Obligation,
  obligation,
  select,
} from '../../traits/index.js';
import {
  eraseBoundRegions,
  type GenericArgs,
  Has,
  has,
  instantiate,
  isLangItem,
  parentOf,
  type TraitRef,
  type Type,
  typeAt,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Candidate, Search } from './search.js';

/** The arguments of the trait or impl that holds the candidate's item, with variables for those still open. */
export function containerArgs(
  { cx, inference }: BodyContext,
  candidate: Candidate,
  { span }: Pick<Search, 'span'>,
): GenericArgs {
  return 'bound' in candidate
    ? eraseBoundRegions(cx, candidate.bound).args
    : inference.freshArgs(parentOf(candidate.item), span);
}

export function applies(search: Search, candidate: Candidate, receiver: Type): boolean {
  const { bx, mode } = search;
  if (
    mode === 'method' &&
    (isOtherShape(bx, candidate.item, receiver) || isHiddenByEdition(search, candidate, receiver))
  )
    return false;
  return bx.inference.probe(() => {
    const obligations: Obligation[] = [];
    const { leaks } = bx.inference;
    const args = unifyReceiver(search, candidate, receiver, obligations);
    // A receiver may be a subtype of what its method takes, but the type of a path must be the very same.
    if (!args || (mode === 'path' && bx.inference.leaks > leaks)) return false;
    if (candidate.kind === 'impl' && mode === 'method') normalizeOutput(search, candidate.item, args, obligations);
    if (candidate.kind === 'impl') obligations.push(...boundsOfUse(bx.inference, candidate.impl, args, search.span));
    const traitRef = candidate.kind === 'trait' ? bx.cx.traitRef(candidate.trait, args) : null;
    if (traitRef && !mayHold(bx.inference, traitRef)) return noteUnimplemented(search, traitRef);
    return (
      allMayHold(search, obligations) &&
      (!search.returnType || mayReturn(search, candidate.item, args, traitRef, search.returnType))
    );
  });
}

/** A method whose result is a projection applies only if that projection makes sense. */
function normalizeOutput(search: Search, method: Def, args: GenericArgs, out: Obligation[]): void {
  const { cx, inference } = search.bx;
  if (!has(cx.signatureOf(method).output, Has.Projection)) return;
  const { output } = eraseBoundRegions(cx, cx.signatureOf(method, allArgs(search, method, args)));
  normalize(inference, output, causeAt(search.span), out);
}

/** Spares most candidates a real match: a `&self` method takes nothing but a reference. */
function isOtherShape({ cx }: BodyContext, method: Def, receiver: Type): boolean {
  const [declared] = cx.signatureOf(method).inputs;
  if (declared.kind === 'ref') return receiver.kind !== 'ref' || receiver.mutable !== declared.mutable;
  return declared.kind === 'adt' && (receiver.kind !== 'adt' || receiver.def !== declared.def);
}

/** Arrays and boxed slices got their `IntoIterator` impls late, so older editions do not see them in a method call. */
function isHiddenByEdition({ bx, span }: Search, candidate: Candidate, receiver: Type): boolean {
  const attribute = candidate.kind === 'trait' && candidate.trait.attribute('rustc_skip_during_method_dispatch');
  if (!attribute) return false;
  if (receiver.kind === 'array') return bx.editionAt(span) < 2021;
  const isBoxedSlice =
    receiver.kind === 'adt' && isLangItem(receiver.def, 'owned_box') && receiver.args[0].kind === 'slice';
  return isBoxedSlice && bx.editionAt(span) < 2024;
}

function allArgs({ bx: { cx, inference }, span }: Search, item: Def, parentArgs: GenericArgs): GenericArgs {
  const own = cx.identityArgs(item).slice(parentArgs.length);
  return own.length === 0 ? parentArgs : [...parentArgs, ...own.map((param) => inference.freshArg(param, span))];
}

/** Makes the type that the candidate takes that of the receiver, and returns the arguments of its trait or impl. */
export function unifyReceiver(
  search: Search,
  candidate: Candidate,
  receiver: Type,
  out: Obligation[],
): GenericArgs | null {
  const { cx, inference } = search.bx;
  const { item } = candidate;
  const args = containerArgs(search.bx, candidate, search);
  let taken: Type;
  if (search.mode === 'method')
    taken = instantiate(cx, eraseBoundRegions(cx, cx.signatureOf(item)).inputs[0], allArgs(search, item, args));
  else taken = candidate.kind === 'impl' ? cx.typeOf(candidate.impl, args) : typeAt(args, 0);
  const normal = normalize(inference, taken, causeAt(search.span), out);
  // A method of `Wrapper<u8>` can tell the body what its `Wrapper<impl Trait>` is.
  const mayDefine = candidate.item.parent?.kind === 'impl';
  return (mayDefine ? inference.equate(normal, receiver) : inference.unify(normal, receiver)) ? null : args;
}

function allMayHold({ bx: { inference }, unsatisfied }: Search, obligations: readonly Obligation[]): boolean {
  if (!unsatisfied && obligations.every(({ predicate }) => predicate.kind === 'trait')) {
    return obligations.every(({ predicate }) => mayHold(inference, predicate));
  }
  const fulfillment = new Fulfillment(inference);
  fulfillment.register(obligations);
  const unmet = fulfillment.solve();
  for (const { obligation, root } of unmet) {
    const [predicate, parent] = [obligation, root].map((each) => inference.resolve(each.predicate));
    unsatisfied?.push({ predicate, parent: parent === predicate ? null : parent, cause: obligation.cause });
  }
  return unmet.length === 0;
}

/** A trait that is simply not implemented is not worth a mention, but the failed conditions of its one impl are. */
function noteUnimplemented({ bx: { inference }, span, unsatisfied }: Search, traitRef: TraitRef): false {
  const selected = unsatisfied && select(inference, obligation(traitRef, causeAt(span)));
  if (selected?.kind !== 'follows') return false;
  const rank = ({ predicate }: Obligation): number => Number(predicate.kind !== 'projects');
  for (const { predicate, cause } of selected.nested.toSorted((a, b) => rank(a) - rank(b))) {
    if (!mayHold(inference, predicate))
      unsatisfied?.push({ predicate: inference.resolve(predicate), parent: inference.resolve(traitRef), cause });
  }
  return false;
}

function mayReturn(search: Search, item: Def, args: GenericArgs, traitRef: TraitRef | null, wanted: Type): boolean {
  const { cx, inference } = search.bx;
  if (item.kind !== 'associated-function') return false;
  const cause = causeAt(search.span);
  const obligations: Obligation[] = traitRef ? [obligation(traitRef, cause)] : [];
  const { output } = eraseBoundRegions(cx, cx.signatureOf(item, allArgs(search, item, args)));
  return (
    inference.unify(wanted, normalize(inference, output, cause, obligations)) === null &&
    mayAllHold(inference, obligations)
  );
}

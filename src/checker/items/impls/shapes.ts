// Whether an impl's item has the same parameters as its trait's, whatever their types.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { Def } from '../../resolve/index.js';
import {
  type GenericParam,
  hasSelfParam,
  isFunction,
  liberate,
  type Region,
  type TypeContext,
} from '../../types/index.js';
import {
  explainGenericCount,
  explainGenericKind,
  explainImplTraitParam,
  explainInputCount,
  explainLateBoundness,
  explainLifetimeCount,
  explainReceiverPresence,
} from '../errors/shapes.js';
import { regionPairs } from '../outlives/subtyping.js';
import type { Pairing } from './members.js';

type Finder = (cx: TypeContext, pairing: Pairing) => DiagnosticBuilder[];

const FINDERS: readonly Finder[] = [receivers, genericCounts, genericKinds, inputCounts, implTraits, lifetimes];

/** The errors of the first kind that there is, or `null` if the shapes agree. */
export function findShapeFault(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] | null {
  for (const find of FINDERS) {
    const faults = find(cx, pairing);
    if (faults.length > 0) return faults;
  }
  return null;
}

function receivers(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] {
  return hasSelfParam(pairing.implItem) === hasSelfParam(pairing.traitItem)
    ? []
    : [explainReceiverPresence(cx, pairing)];
}

export function ownParams(cx: TypeContext, item: Def, ...sorts: GenericParam['sort'][]): GenericParam[] {
  return cx.genericsOf(item).own.filter(({ sort }) => sorts.includes(sort));
}

function genericCounts(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] {
  const differIn = (...sorts: GenericParam['sort'][]): boolean =>
    ownParams(cx, pairing.implItem, ...sorts).length !== ownParams(cx, pairing.traitItem, ...sorts).length;
  if (!differIn('type', 'const')) return [];
  return (['type', 'const'] as const)
    .filter((sort) => differIn(sort))
    .map((sort) => explainGenericCount(cx, pairing, sort));
}

function pairedParams(cx: TypeContext, { implItem, traitItem }: Pairing): [GenericParam, GenericParam][] {
  const declared = ownParams(cx, traitItem, 'type', 'const');
  return ownParams(cx, implItem, 'type', 'const').map((found, index) => [declared[index], found]);
}

function genericKinds(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] {
  const clash = pairedParams(cx, pairing).find(
    ([declared, found]) =>
      declared.sort !== found.sort || (found.sort === 'const' && cx.typeOf(declared.def) !== cx.typeOf(found.def)),
  );
  return clash ? [explainGenericKind(cx, pairing, ...clash)] : [];
}

function inputCounts(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] {
  if (!isFunction(pairing.implItem)) return [];
  const [found, declared] = [pairing.implItem, pairing.traitItem].map((fn) => cx.signatureOf(fn).inputs.length);
  return found === declared ? [] : [explainInputCount(cx, pairing, declared, found)];
}

function implTraits(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] {
  return pairedParams(cx, pairing)
    .filter(([declared, found]) => declared.synthetic !== found.synthetic)
    .map(([declared, found]) => explainImplTraitParam(pairing, declared, found));
}

function lifetimes(cx: TypeContext, pairing: Pairing): DiagnosticBuilder[] {
  if (ownParams(cx, pairing.implItem, 'region').length === ownParams(cx, pairing.traitItem, 'region').length) return [];
  const differing = isFunction(pairing.implItem) ? differentlyBound(cx, pairing) : [];
  return [differing.length > 0 ? explainLateBoundness(cx, pairing, differing) : explainLifetimeCount(pairing)];
}

/** Two lifetime parameters that stand in the same place of the signatures. */
export interface LifetimePair {
  readonly inTrait: Def;
  readonly inImpl: Def;
}

/** The lifetimes that each call chooses in one function, and that are generic arguments in the other. */
function differentlyBound(cx: TypeContext, { implItem, traitItem }: Pairing): LifetimePair[] {
  const [declared, found] = [traitItem, implItem].map((fn) => liberate(cx, cx.signatureOf(fn), fn));
  const pairs = new Map<Def, LifetimePair>();
  const paramOf = (region: Region, fn: Def): Def | null => {
    const def = region.kind === 'free' ? region.bound.def : region.kind === 'regionParam' ? region.def : null;
    return def?.parent === fn ? def : null;
  };
  for (const { longer, shorter } of regionPairs(cx, declared, found, 'invariant')) {
    const [inTrait, inImpl] = [paramOf(longer, traitItem), paramOf(shorter, implItem)];
    if (inTrait && inImpl && longer.kind !== shorter.kind) pairs.set(inImpl, { inTrait, inImpl });
  }
  return [...pairs.values()];
}

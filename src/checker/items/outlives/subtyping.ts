import type { Inference } from '../../traits/index.js';
import {
  composeVariance,
  isHigherRanked,
  type Region,
  type Signature,
  type Term,
  type TypeContext,
  type Variance,
  varianceOfPart,
} from '../../types/index.js';
import { isNamedRegion } from './assumptions.js';
import type { Outlives } from './needs.js';

/** What must outlive what for `sub` to be a subtype of `sup`, or with `invariant` the same type. */
export function regionPairs(cx: TypeContext, sub: Term, sup: Term, variance: Variance): Outlives<Region>[] {
  if (sub === sup || variance === 'bivariant') return [];
  if (sub.sort === 'region' && sup.sort === 'region') {
    const forward = variance === 'contravariant' ? [] : [{ longer: sub, shorter: sup }];
    return variance === 'covariant' ? forward : [...forward, { longer: sup, shorter: sub }];
  }
  if (sub.kind !== sup.kind || sub.parts.length !== sup.parts.length) return [];
  if ('def' in sub && 'def' in sup && sub.def !== sup.def) return [];
  return sub.parts.flatMap((part, index) =>
    part === sup.parts[index]
      ? []
      : regionPairs(
          cx,
          part,
          sup.parts[index],
          composeVariance(
            variance,
            varianceOfPart(sub, index, (adt) => cx.variancesOf(adt)),
          ),
        ),
  );
}

/** What follows for named regions from chains of `pairs` that lead through variables. */
export function pairsThroughVariables(pairs: readonly Outlives<Region>[]): Outlives<Region>[] {
  const found: Outlives<Region>[] = [];
  for (const { longer, shorter } of pairs) {
    if (!isNamedRegion(longer) || shorter.kind !== 'regionVariable') continue;
    const reached = new Set<Region>([shorter]);
    for (const region of reached) {
      if (region.kind !== 'regionVariable') found.push({ longer, shorter: region });
      else for (const pair of pairs) if (pair.longer === region) reached.add(pair.shorter);
    }
  }
  return found.filter(({ longer, shorter }) => longer !== shorter);
}

/** Whether a function of type `found` is good for only some of the lifetimes that `expected` may be called with. */
export function isLessGeneral(inference: Inference, expected: Signature, found: Signature): boolean {
  if (!isHigherRanked(expected) || expected === found) return false;
  return inference.probe(() => {
    const wanted = inference.openWithPlaceholders(inference.resolve(expected));
    const given = inference.openWithVariables(inference.resolve(found));
    const pairs = regionPairs(inference.cx, given, wanted, 'covariant');
    return pairs.some(({ longer }) => longer.kind === 'placeholder' && mustOutliveAnother(longer, pairs));
  });
}

function mustOutliveAnother(placeholder: Region, pairs: readonly Outlives<Region>[]): boolean {
  const reached = new Set([placeholder]);
  for (const region of reached) {
    if (region !== placeholder && region.kind !== 'regionVariable') return true;
    for (const { longer, shorter } of pairs)
      if (longer === region && shorter.kind !== 'bound' && shorter.kind !== 'regionError') reached.add(shorter);
  }
  return false;
}

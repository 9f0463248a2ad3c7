import type { Def } from '../../resolve/def.js';
import { type Folded, fold, mapParts } from './fold.js';
import type { Interner } from './interner.js';
import type { Predicate } from './predicate.js';
import type { BoundRegion, Region } from './region.js';
import { isBinder } from './table.js';
import { Has, type Term } from './term.js';
import type { Signature } from './type.js';

export type Binder = Signature | Predicate;

/** Whether `binder` binds any region that it uses. */
export function isHigherRanked(binder: Binder): boolean {
  return (binder.flags & Has.BoundRegion) !== 0 && boundRegionsOf(binder).length > 0;
}

/** The regions that `binder` binds, in order of first use, each as seen from directly inside it. */
export function boundRegionsOf(binder: Binder): BoundRegion[] {
  const found: BoundRegion[] = [];
  const visit = (term: Term, depth: number): void => {
    if (term.escapes <= depth) return;
    if (term.kind === 'bound' && term.depth === depth && !found.some(({ index }) => index === term.index)) {
      found.push(term);
    }
    for (const part of term.parts) visit(part, isBinder(term) ? depth + 1 : depth);
  };
  for (const part of binder.parts) visit(part, 0);
  return found;
}

/** Replaces the regions that `binder` binds. `replace` is asked once for each. */
export function openBinder<T extends Binder>(cx: Interner, binder: T, replace: (region: BoundRegion) => Region): T {
  if ((binder.flags & Has.BoundRegion) === 0) return binder;
  const replacements: Region[] = [];
  return mapParts(cx, binder, (part) =>
    fold(cx, part, Has.BoundRegion, (arg, depth) => {
      if (arg.escapes <= depth) return arg;
      if (arg.kind !== 'bound') return null;
      if (arg.depth !== depth) return arg;
      replacements[arg.index] ??= replace(atDepth(cx, arg, 0));
      return shiftIn(cx, replacements[arg.index], depth);
    }),
  );
}

export function eraseBoundRegions<T extends Binder>(cx: Interner, binder: T): T {
  return openBinder(cx, binder, () => cx.erasedRegion);
}

/** A signature as the body of its function, `scope`, sees it. */
export function liberate<T extends Binder>(cx: Interner, binder: T, scope: Def): T {
  return openBinder(cx, binder, (region) => cx.freeRegion(scope, region));
}

/** Adjusts the escaping regions of `term` for a move into `amount` more binders, or out of them if negative. */
export function shiftIn<T extends Term>(cx: Interner, term: T, amount: number): Folded<T> {
  if (amount === 0 || term.escapes === 0) return term as Folded<T>;
  return fold(cx, term, Has.BoundRegion, (arg, depth) => {
    if (arg.escapes <= depth) return arg;
    return arg.kind === 'bound' ? atDepth(cx, arg, arg.depth + amount) : null;
  });
}

function atDepth(cx: Interner, region: BoundRegion, depth: number): BoundRegion {
  return depth === region.depth ? region : cx.boundRegion(depth, region.index, region.name, region.def);
}

/** Numbers the regions of `binder` in order of use and drops their names, so that equivalent binders are equal. */
export function anonymize<T extends Binder>(cx: Interner, binder: T): T {
  let count = 0;
  return openBinder(cx, binder, () => cx.boundRegion(0, count++));
}

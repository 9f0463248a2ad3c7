// Casts of raw pointers, which must agree on what a pointer carries besides its address.

import type { Def } from '../../resolve/index.js';
import type { CastExpr } from '../../syntax/ast/index.js';
import { implementsTrait, lastFieldOf } from '../../traits/index.js';
import { type DynType, eraseRegions, type PointerType, supertraitDefs, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';

export type PointerCastFault =
  | 'invalid'
  | 'unknown-source'
  | 'unknown-target'
  | 'thin-to-wide'
  | 'address-to-wide'
  | 'via-thin-pointer'
  | 'different-metadata'
  | 'adds-auto-trait';

/** For a type that may be unsized, the type at its end: a `dyn` type, a parameter or an alias. */
export type Metadata = 'thin' | 'length' | 'unknown' | Type;

export function metadataOf(bx: BodyContext, pointee: Type, depth = 0): Metadata {
  const { cx } = bx;
  const type = bx.resolve(pointee);
  if (type.kind === 'variable') return 'unknown';
  if (type.kind === 'foreign' || implementsTrait(bx.inference, type, cx.langItem('sized'))) return 'thin';
  if (type.kind === 'slice' || type.kind === 'str') return 'length';
  const last = depth < bx.session.recursionLimit ? lastFieldOf(cx, type) : null;
  return last ? metadataOf(bx, bx.normalize(last, bx.owner.nameSpan), depth + 1) : type;
}

export function findAddressFault(bx: BodyContext, from: PointerType): PointerCastFault | null {
  const metadata = metadataOf(bx, from.pointee);
  return metadata === 'thin' ? null : metadata === 'unknown' ? 'unknown-source' : 'via-thin-pointer';
}

export function findThinTargetFault(
  bx: BodyContext,
  to: PointerType,
  source: 'int' | 'function',
): PointerCastFault | null {
  const metadata = metadataOf(bx, to.pointee);
  if (metadata === 'thin') return null;
  return metadata === 'unknown' ? 'unknown-target' : source === 'int' ? 'address-to-wide' : 'invalid';
}

export function findPointerFault(
  bx: BodyContext,
  expr: CastExpr,
  from: PointerType,
  to: PointerType,
): PointerCastFault | null {
  const [source, target] = [metadataOf(bx, from.pointee), metadataOf(bx, to.pointee)];
  if (target === 'unknown') return 'unknown-target';
  if (target === 'thin') return null;
  if (source === 'unknown') return 'unknown-source';
  if (source === 'thin') return 'thin-to-wide';
  if (source === 'length' || target === 'length') return source === target ? null : 'different-metadata';
  if (source.kind === 'dyn' && target.kind === 'dyn') return findVtableFault(bx, expr, source, target);
  return eraseRegions(bx.cx, source) === eraseRegions(bx.cx, target) ? null : 'different-metadata';
}

function findVtableFault(bx: BodyContext, expr: CastExpr, source: DynType, target: DynType): PointerCastFault | null {
  const { cx } = bx;
  if (!source.principal && !target.principal) return null;
  if (source.principal?.def !== target.principal?.def) return 'different-metadata';
  const [had, wanted] = [source, target].map(({ principal, projections }) =>
    cx.dyn(principal, projections, cx.erasedRegion),
  );
  if (bx.inference.equate(bx.normalize(wanted, expr.span), had)) return 'different-metadata';
  return addedAutoTraits(bx, source, target).length > 0 ? 'adds-auto-trait' : null;
}

export function addedAutoTraits({ cx }: BodyContext, source: DynType, target: DynType): Def[] {
  const implied = [
    ...source.autoTraits.map(({ def }) => def),
    ...(source.principal ? supertraitDefs(cx, source.principal.def) : []),
  ];
  return target.autoTraits.map(({ def }) => def).filter((def) => !implied.includes(def));
}

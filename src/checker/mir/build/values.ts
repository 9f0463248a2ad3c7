// An expression is lowered in one of three ways: into a destination, as an operand, or as a place.
// `steps` says how many of its adjustments to apply; by default, all.
import type { Adjustment } from '../../infer/index.js';
import { type Expr, type Pattern, withoutParens } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { type CastKind, moveOf, type Operand, type Place } from '../body.js';
import type { Builder } from './builder.js';
import { constantOf } from './constants.js';
import { lowerUnadjusted } from './expressions.js';
import { refBindingsIn } from './extended.js';
import { dereference, dereferenceOverloaded, unadjustedPlaceOf } from './places.js';
import { isPromotable } from './promotion.js';

const CASTS: Partial<Record<Adjustment['kind'], CastKind>> = {
  unsize: 'unsize',
  'reify-fn': 'reify',
  'closure-to-fn-pointer': 'reify',
};

function stepsOf(b: Builder, expr: Expr): number {
  return b.results.adjustmentsOf(expr).length;
}

function typeAfter(b: Builder, expr: Expr, steps: number): Type {
  return steps === 0 ? b.typeOf(expr) : b.results.adjustmentsOf(expr)[steps - 1].target;
}

export function lowerInto(b: Builder, destination: Place, written: Expr, steps = stepsOf(b, written)): void {
  const expr = withoutParens(written);
  b.at(written, () => {
    const place = existingPlaceOf(b, expr, steps);
    if (place) b.use(destination, b.consume(place));
    else if (steps === 0) lowerUnadjusted(b, destination, expr);
    else adjust(b, destination, expr, steps);
  });
}

function adjust(b: Builder, destination: Place, expr: Expr, steps: number): void {
  const { kind, target } = b.results.adjustmentsOf(expr)[steps - 1];
  if (kind === 'never-to-any') {
    lowerOperand(b, expr, steps - 1);
    b.end({ kind: 'unreachable' });
  } else if (kind === 'borrow' || kind === 'two-phase-borrow') {
    b.assign(destination, { kind: 'borrow', place: lowerBorrowed(b, expr, target, steps - 1) });
  } else
    b.assign(destination, { kind: 'cast', cast: CASTS[kind] ?? 'scalar', operand: lowerOperand(b, expr, steps - 1) });
}

/** The value as it is now, whatever later operands do. */
export function lowerOperand(b: Builder, written: Expr, steps = stepsOf(b, written)): Operand {
  const expr = withoutParens(written);
  return (steps === 0 ? constantOf(b, expr) : null) ?? moveOf(lowerTemporary(b, written, steps, false));
}

/** The place that the expression names, or else a temporary with its value. */
export function lowerPlace(b: Builder, written: Expr, steps = stepsOf(b, written)): Place {
  const expr = withoutParens(written);
  return b.at(written, () => existingPlaceOf(b, expr, steps)) ?? lowerTemporary(b, written, steps, true);
}

/** The same, for a place that a `reference` will point at. A constant is then put where it lives for ever. */
export function lowerBorrowed(b: Builder, expr: Expr, reference: Type, steps = stepsOf(b, expr)): Place {
  const first = b.locals.length;
  const place = lowerPlace(b, expr, steps);
  const isEmptyArray =
    place.type.kind === 'array' && place.type.length.kind === 'constValue' && place.type.length.value === 0n;
  const isShared = reference.kind === 'ref' && (!reference.mutable || isEmptyArray);
  const local = b.locals[place.local];
  if (isShared && place.local >= first && local.storage !== 'promoted' && isPromotable(b, expr)) {
    if (local.storage === 'stack') local.storage = 'promoted';
    b.promotions.push(b.span);
  }
  return place;
}

/** The same, for a place that patterns are matched against, which may borrow it with `ref`. */
export function lowerScrutinee(b: Builder, expr: Expr, patterns: readonly Pattern[]): Place {
  const modes = patterns
    .flatMap((pattern) => refBindingsIn(pattern))
    .map((binding) => b.results.bindingModeOf(binding));
  const isShared = modes.length > 0 && modes.every((mode) => mode === 'ref');
  return isShared ? lowerBorrowed(b, expr, b.refTo(b.cx.unit, false)) : lowerPlace(b, expr);
}

function lowerTemporary(b: Builder, expr: Expr, steps: number, mayBeExtended: boolean): Place {
  const place = b.at(expr, () => b.newLocal(typeAfter(b, expr, steps)));
  lowerInto(b, place, expr, steps);
  const extended = mayBeExtended ? b.extended.get(withoutParens(expr).id) : undefined;
  if (extended === null) b.locals[place.local].storage = 'extended';
  else b.own(place, extended ?? b.temporaryScope);
  return place;
}

function existingPlaceOf(b: Builder, expr: Expr, steps: number): Place | null {
  if (steps === 0) return unadjustedPlaceOf(b, expr);
  const { kind, target } = b.results.adjustmentsOf(expr)[steps - 1];
  if (kind === 'deref') return dereference(b, lowerPlace(b, expr, steps - 1), target);
  if (kind !== 'overloaded-deref' && kind !== 'overloaded-deref-mut') return null;
  return dereferenceOverloaded(b, lowerPlace(b, expr, steps - 1), target, kind === 'overloaded-deref-mut');
}

/** Evaluates the expression and drops its value. */
export function lowerDiscarded(b: Builder, expr: Expr): void {
  b.withTemporaries(() => lowerTemporary(b, expr, stepsOf(b, expr), false));
}

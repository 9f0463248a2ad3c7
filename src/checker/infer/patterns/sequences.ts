// Tuple and slice patterns.

import type { Pattern, SlicePattern, TuplePattern } from '../../syntax/ast/index.js';
import { type ArrayType, Has, has, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { demandEqual } from '../demand.js';
import { lengthNotFixed, notASequence, wrongElementCount } from '../errors/patterns/shapes.js';
import { isRestPattern } from '../syntax.js';
import { checkPartsAlone, checkPattern, demandPatternType, type Matching } from './check.js';

/** The field that the element at `position` matches, where a `..` stands for as many as make up `count`. */
export function fieldIndexAt(elements: readonly Pattern[], position: number, count: number): number {
  const rest = elements.findIndex(({ kind }) => kind === 'RestPattern');
  if (rest < 0 || position < rest) return position;
  return count - elements.slice(position).filter(({ kind }) => kind !== 'RestPattern').length;
}

export function checkTuplePattern(mx: Matching, pattern: TuplePattern, given: Type): Type {
  const { bx } = mx;
  const { elements, span } = pattern;
  const written = elements.filter(({ kind }) => kind !== 'RestPattern').length;
  const expected = written < elements.length ? bx.known(given, span) : given;
  const count =
    written < elements.length && expected.kind === 'tuple' ? Math.max(written, expected.elements.length) : written;
  const isAsExpected = expected.kind === 'tuple' && expected.elements.length === count;
  const type = isAsExpected ? expected : bx.cx.tuple(Array.from({ length: count }, () => bx.newType(span)));
  if (expected.kind === 'error' || !demandPatternType(mx, pattern, expected, type)) return checkPartsAlone(mx, pattern);
  for (const [position, element] of elements.entries()) {
    if (element.kind !== 'RestPattern')
      checkPattern(mx, element, type.elements[fieldIndexAt(elements, position, count)]);
  }
  return type;
}

export function checkSlicePattern(mx: Matching, pattern: SlicePattern, given: Type): Type {
  const { bx } = mx;
  const { cx } = bx;
  const { elements, span } = pattern;
  const fixed = elements.filter((element) => !isRestPattern(element)).length;
  // Only an array can be taken apart by a pattern that must not fail.
  if (given.kind === 'variable' && fixed === elements.length && isIrrefutablePlace(mx)) {
    bx.inference.equate(given, cx.array(bx.newType(span), cx.usizeConst(fixed)));
  }
  const type = bx.known(given, span);
  if (type.kind !== 'array' && type.kind !== 'slice') {
    if (!has(type, Has.Error)) bx.report(notASequence(mx, pattern, type));
    return checkPartsAlone(mx, pattern);
  }
  const rest = type.kind === 'slice' ? type : restOfArray(bx, pattern, type, fixed);
  for (const element of elements) checkPattern(mx, element, isRestPattern(element) ? rest : type.element);
  return type;
}

function isIrrefutablePlace({ bx, top }: Matching): boolean {
  const parent = bx.parents.of(top);
  return parent?.kind === 'LetStatement' && !parent.else;
}

/** Checks the length, and gives the type of what a `..` stands for. */
function restOfArray(bx: BodyContext, pattern: SlicePattern, { element, length }: ArrayType, fixed: number): Type {
  const { cx } = bx;
  const hasRest = fixed < pattern.elements.length;
  const known = cx.evaluate(length);
  if (known.kind === 'constError') return bx.taint();
  if (known.kind !== 'constValue') {
    if (hasRest) return bx.report(lengthNotFixed(pattern));
    demandEqual(bx, pattern.span, cx.array(element, cx.usizeConst(fixed)), cx.array(element, known));
    return cx.error;
  }
  const left = known.value - BigInt(fixed);
  if (hasRest ? left < 0n : left !== 0n) return bx.report(wrongElementCount(pattern, fixed, known.value));
  return cx.array(element, cx.usizeConst(left));
}

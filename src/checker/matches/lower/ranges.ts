import type { Constructor } from '../../../patterns/index.js';
import type { Expr, RangePattern } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { limitsOf } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { explainEmptyRange, explainOverflowingEnd } from '../errors/ranges.js';
import { LAST_CHAR } from '../scalars.js';
import { type TypedPattern, typedPattern } from '../typed-pattern.js';
import { integerOf, lowerLiteral } from './constants.js';

export function lowerRange(mx: MatchContext, pattern: RangePattern, type: Type): TypedPattern | null {
  const lowerEnd = (end: Expr | null): TypedPattern | null | undefined =>
    end ? lowerLiteral(mx, end, type, end.span) : undefined;
  const start = lowerEnd(pattern.start);
  const end = start === null ? null : lowerEnd(pattern.end);
  if (start === null || end === null) return null;
  const isExclusiveRange = pattern.operator === '..' && end !== undefined;
  const head = (type.kind === 'float' ? floatRange : integerRange)(start, end, isExclusiveRange, type);
  if (head) return Object.assign(typedPattern(head, type, pattern.span), { isExclusiveRange });
  // A literal that wrapped around is the likelier mistake.
  const overflowing = [pattern.start, pattern.end].find((written) => overflows(written, type));
  return mx.report(
    overflowing && type.kind === 'int' ? explainOverflowingEnd(overflowing.span, type) : explainEmptyRange(pattern),
  );
}

/** `null` if the range is empty. */
function integerRange(
  start: Constructor | undefined,
  end: Constructor | undefined,
  isExclusive: boolean,
  type: Type,
): Constructor | null {
  const { min, max } = type.kind === 'int' ? limitsOf(type) : { min: 0n, max: LAST_CHAR };
  const low = start?.kind === 'range' ? start.low : null;
  const high = end?.kind === 'range' && end.high !== null ? end.high - BigInt(isExclusive) : null;
  return (low ?? min) <= (high ?? max) ? { kind: 'range', low, high } : null;
}

function floatRange(
  start: Constructor | undefined,
  end: Constructor | undefined,
  excludesHigh: boolean,
): Constructor | null {
  const low = start?.kind === 'float' ? start.low : Number.NEGATIVE_INFINITY;
  const high = end?.kind === 'float' ? end.high : Number.POSITIVE_INFINITY;
  return (excludesHigh ? low < high : low <= high) ? { kind: 'float', low, high, excludesHigh } : null;
}

function overflows(written: Expr | null, type: Type): boolean {
  const value = written && integerOf(written);
  return value !== null && type.kind === 'int' && (value < limitsOf(type).min || value > limitsOf(type).max);
}

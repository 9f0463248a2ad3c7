// Ranges that share just an end, or miss each other by just one value, are often a slip between `..` and `..=`.
import type { PatternNode } from '../node.js';
import type { Constructor, Pattern } from '../pattern.js';
import type { Row } from './matrix.js';

/**
 * In an `overlap`, `others` are earlier ranges that share just `value` with `pattern`. In a `gap`, `pattern` ends just
 * before `value`, which no pattern names, and `others` start just after it.
 */
export interface RangeSlip<Extra> {
  readonly kind: 'overlap' | 'gap';
  readonly pattern: Pattern<Extra>;
  readonly value: bigint;
  readonly others: readonly Pattern<Extra>[];
}

/** A row under the class of one value, whose range ends there. */
export interface Endpoint<Extra> {
  readonly row: Row<Extra>;
  readonly pattern: Pattern<Extra>;
  readonly value: bigint;
  readonly isStart: boolean;
}

function onlyValueOf(head: Constructor): bigint | null {
  return head.kind === 'range' && head.low === head.high ? head.low : null;
}

/** The ends among `rows`, which were specialised to `head`; none unless a start meets an end. */
export function touchingEndpoints<Extra>(head: Constructor, rows: readonly Row<Extra>[]): Endpoint<Extra>[] {
  const value = onlyValueOf(head);
  if (value === null || rows.length < 2) return [];
  const endpoints = rows.flatMap((row) => {
    const pattern = row.parent?.first?.pattern;
    if (pattern?.kind !== 'range' || (pattern.low === value) === (pattern.high === value)) return [];
    return [{ row, pattern, value, isStart: pattern.low === value }];
  });
  return endpoints.some(({ isStart }) => isStart !== endpoints[0].isStart) ? endpoints : [];
}

/** Call this once the rows know which others they meet. */
export function findOverlaps<Extra>(endpoints: readonly Endpoint<Extra>[]): RangeSlip<Extra>[] {
  return endpoints.flatMap(({ row, pattern, value, isStart }) => {
    const met = endpoints.filter((other) => other.isStart !== isStart && row.meets?.has(other.row));
    return met.length > 0 ? [{ kind: 'overlap', pattern, value, others: met.map((other) => other.pattern) }] : [];
  });
}

export function findGaps<Extra>(missing: readonly Constructor[], rows: readonly Row<Extra>[]): RangeSlip<Extra>[] {
  const sides = new Map<bigint, { before: PatternNode<Extra>[]; after: PatternNode<Extra>[] }>();
  for (const value of missing.map(onlyValueOf)) if (value !== null) sides.set(value, { before: [], after: [] });
  if (sides.size === 0) return [];
  for (const { first } of rows) {
    if (first?.pattern.kind !== 'range') continue;
    const { low, high } = first.pattern;
    if (high !== null) sides.get(high + 1n)?.before.push(first);
    if (low !== null) sides.get(low - 1n)?.after.push(first);
  }
  return [...sides].flatMap(([value, { before, after }]) =>
    before.map(({ pattern }) => ({ kind: 'gap', pattern, value, others: after.map((node) => node.pattern) })),
  );
}

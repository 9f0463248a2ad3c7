// A switch needs cases that do not overlap. Floats are in order like integers, so they can be cut up as integers are.
import type { Budget } from '../budget.js';
import type { Constructor, IntegerRange } from '../pattern.js';
import { type Split, splitColumn } from '../split/split.js';

const ALL_INTEGERS = { kind: 'integers', ranges: [{ low: null, high: null }] } as const;

export function splitFloatsApart(heads: readonly Constructor[], budget: Budget): Split {
  const ranks = heads.map((head): Constructor => {
    if (head.kind !== 'float') return head;
    return { kind: 'range', low: rankOf(head.low), high: rankOf(head.high) - (head.excludesHigh ? 1n : 0n) };
  });
  const split = splitColumn(ALL_INTEGERS, ranks, budget);
  const present = split.present.map(({ head, rows }) => ({
    head: head.kind === 'range' ? toFloats(head) : head,
    rows,
  }));
  return { ...split, present };
}

function toFloats({ low, high }: IntegerRange): Constructor {
  return { kind: 'float', low: floatAt(low ?? 0n), high: floatAt(high ?? 0n) };
}

/** How many floats lie between zero and `value`. */
function rankOf(value: number): bigint {
  const [magnitude] = new BigInt64Array(Float64Array.of(Math.abs(value)).buffer);
  return value < 0 ? -magnitude : magnitude;
}

function floatAt(rank: bigint): number {
  const [magnitude] = new Float64Array(BigInt64Array.of(rank < 0n ? -rank : rank).buffer);
  return rank < 0n ? -magnitude : magnitude;
}

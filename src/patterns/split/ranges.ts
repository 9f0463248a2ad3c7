// Cuts a type's integers at each end of each range, so that every piece lies wholly inside or outside each of them.
import type { Budget } from '../budget.js';
import type { IntegerRange } from '../pattern.js';
import type { Cell, Classes } from './classes.js';

type Bounds = Omit<IntegerRange, 'kind'>;
/** The place just before an integer. A `number` is one of the two infinities. */
type Cut = bigint | number;

const startOf = ({ low }: Bounds): Cut => low ?? Number.NEGATIVE_INFINITY;
const endOf = ({ high }: Bounds): Cut => (high === null ? Number.POSITIVE_INFINITY : high + 1n);

export function splitRanges(
  whole: readonly Bounds[],
  cells: readonly Cell<'range'>[],
  classes: Classes,
  budget: Budget,
): void {
  const ranges = [...whole, ...cells.map(({ head }) => head)];
  const cuts = [...new Set(ranges.flatMap((range) => [startOf(range), endOf(range)]))].sort((a, b) => (a < b ? -1 : 1));
  const indexOf = new Map(cuts.map((cut, index) => [cut, index]));
  const forEachPiece = (range: Bounds, visit: (piece: number) => void): void => {
    const [first, end] = [indexOf.get(startOf(range)) ?? 0, indexOf.get(endOf(range)) ?? 0];
    budget.spend(Math.max(end - first, 0));
    for (let piece = first; piece < end; piece++) visit(piece);
  };

  const rowsOf = cuts.map((): number[] => []);
  for (const { head, row } of cells) forEachPiece(head, (piece) => rowsOf[piece].push(row));
  for (const range of whole) {
    forEachPiece(range, (piece) => {
      const head = between(cuts[piece], cuts[piece + 1]);
      if (rowsOf[piece].length > 0) classes.present.push({ head, rows: rowsOf[piece] });
      else classes.missing.push(head);
    });
  }
}

function between(start: Cut, end: Cut): IntegerRange {
  return {
    kind: 'range',
    low: typeof start === 'bigint' ? start : null,
    high: typeof end === 'bigint' ? end - 1n : null,
  };
}

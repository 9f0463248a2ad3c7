// Past some length, the patterns of a column treat all slices alike: that length and all above it are one class.
import type { Budget } from '../budget.js';
import type { ConstructorSet } from '../host.js';
import { arityOf, type Slice } from '../pattern.js';
import { type Cell, type Classes, groupBy } from './classes.js';

export function splitSlices(
  { length = null, hasEmptyElements }: ConstructorSet & { kind: 'slices' },
  cells: readonly Cell<'slice'>[],
  classes: Classes,
  budget: Budget,
): void {
  const open = cells.filter(({ head }) => head.suffix !== null);
  const closed = groupBy(cells, ({ prefix, suffix }) => (suffix === null ? prefix : null));
  const longest = longestClass(cells);
  for (const head of length === null ? upTo(longest) : [arityOf(longest) < length ? longest : exactly(length)]) {
    budget.spend(open.length);
    const arity = arityOf(head);
    const rows = open.filter((cell) => arityOf(cell.head) <= arity).map(({ row }) => row);
    const named = rows.concat(closed.get(arity)?.rows ?? []).sort((a, b) => a - b);
    if (named.length > 0) classes.present.push({ head, rows: named });
    else (hasEmptyElements && (length ?? arity) > 0 ? classes.missingEmpty : classes.missing).push(head);
  }
}

/** Never empty, longer than every fixed length, and long enough that no prefix meets a suffix. */
function longestClass(cells: readonly Cell<'slice'>[]): Slice {
  let [prefix, suffix, pastFixed] = [0, 0, 1];
  for (const { head } of cells) {
    if (head.suffix === null) pastFixed = Math.max(pastFixed, head.prefix + 1);
    else [prefix, suffix] = [Math.max(prefix, head.prefix), Math.max(suffix, head.suffix)];
  }
  return { kind: 'slice', prefix: Math.max(prefix, pastFixed - suffix), suffix };
}

function upTo(longest: Slice): Slice[] {
  return [...Array.from({ length: arityOf(longest) }, (_, length) => exactly(length)), longest];
}

function exactly(length: number): Slice {
  return { kind: 'slice', prefix: length, suffix: null };
}

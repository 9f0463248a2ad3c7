// No list of strings or floats is ever complete, so each pattern is a class of its own, and something is always missing.
import type { Budget } from '../budget.js';
import { type FloatRange, NON_EXHAUSTIVE } from '../pattern.js';
import { type Cell, type Classes, cellsOfKind, groupBy } from './classes.js';

const SET = { kind: 'unlistable' } as const;

export function splitUnlistable(cells: readonly Cell[], classes: Classes, budget: Budget): void {
  if (cells[0]?.head.kind === 'float') splitFloats(cellsOfKind(cells, SET, 'float'), classes, budget);
  else
    for (const group of groupBy(cellsOfKind(cells, SET, 'string'), ({ value }) => value).values())
      classes.present.push(group);
  classes.missing.push(NON_EXHAUSTIVE);
}

/** A float range counts as covered only by one that holds all of it. */
function splitFloats(cells: readonly Cell<'float'>[], classes: Classes, budget: Budget): void {
  budget.spend(cells.length ** 2);
  for (const { head } of cells) {
    classes.present.push({ head, rows: cells.filter((cell) => holds(cell.head, head)).map(({ row }) => row) });
  }
}

function holds(outer: FloatRange, inner: FloatRange): boolean {
  if (inner.low < outer.low) return false;
  return outer.excludesHigh && !inner.excludesHigh ? inner.high < outer.high : inner.high <= outer.high;
}

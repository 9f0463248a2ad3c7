// Sorts a type's constructors into classes that the patterns of one column cannot tell apart.
import type { Budget } from '../budget.js';
import type { ConstructorSet, VariantState } from '../host.js';
import { type Constructor, HIDDEN, NEVER, NON_EXHAUSTIVE, SINGLE } from '../pattern.js';
import { type Cell, type Classes, cellsOfKind, groupBy } from './classes.js';
import { splitRanges } from './ranges.js';
import { splitSlices } from './slices.js';
import { splitUnlistable } from './unlistable.js';

export interface Split extends Classes {
  /** The rows that match whatever the constructor is. */
  readonly wildcards: readonly number[];
}

export function splitColumn(set: ConstructorSet, heads: readonly Constructor[], budget: Budget): Split {
  const split: Classes = { present: [], missing: [], missingEmpty: [] };
  const wildcards: number[] = [];
  const opaque: Cell<'opaque'>[] = [];
  const cells: Cell[] = [];
  heads.forEach((head, row) => {
    if (head.kind === 'wildcard' || head.kind === 'never') wildcards.push(row);
    else if (head.kind === 'opaque') opaque.push({ head, row });
    else cells.push({ head, row });
  });
  for (const group of groupBy(opaque, ({ id }) => id).values()) split.present.push(group);
  splitSet(set, cells, split, budget);
  budget.spend(heads.length + split.missing.length + split.missingEmpty.length);
  return { ...split, wildcards };
}

/** The rows that match a class, in order. */
export function withWildcards(rows: readonly number[], wildcards: readonly number[]): readonly number[] {
  return wildcards.length === 0 ? rows : rows.concat(wildcards).sort((a, b) => a - b);
}

function splitSet(set: ConstructorSet, cells: readonly Cell[], classes: Classes, budget: Budget): void {
  switch (set.kind) {
    case 'single': {
      const rows = cellsOfKind(cells, set, 'single').map(({ row }) => row);
      if (rows.length > 0) classes.present.push({ head: SINGLE, rows });
      else (set.isEmpty ? classes.missingEmpty : classes.missing).push(SINGLE);
      break;
    }
    case 'variants':
      splitVariants(set.variants, cellsOfKind(cells, set, 'variant'), classes);
      if (set.isNonExhaustive) classes.missing.push(NON_EXHAUSTIVE);
      break;
    case 'booleans':
      splitBooleans(cellsOfKind(cells, set, 'boolean'), classes);
      break;
    case 'integers':
      splitRanges(set.ranges, cellsOfKind(cells, set, 'range'), classes, budget);
      break;
    case 'slices':
      splitSlices(set, cellsOfKind(cells, set, 'slice'), classes, budget);
      break;
    case 'unlistable':
      splitUnlistable(cells, classes, budget);
      break;
    case 'none':
      classes.missingEmpty.push(NEVER);
  }
}

function splitVariants(variants: readonly VariantState[], cells: readonly Cell<'variant'>[], classes: Classes): void {
  const named = groupBy(cells, ({ index }) => index);
  for (const index of named.keys()) {
    if (!variants[index]) throw new RangeError(`a pattern names variant ${index} of a type with ${variants.length}`);
  }
  let isAnyHidden = false;
  variants.forEach((state, index) => {
    const group = named.get(index);
    if (group) classes.present.push(group);
    else if (state === 'hidden') isAnyHidden = true;
    else (state === 'empty' ? classes.missingEmpty : classes.missing).push({ kind: 'variant', index });
  });
  if (isAnyHidden) classes.missing.push(HIDDEN);
}

function splitBooleans(cells: readonly Cell<'boolean'>[], classes: Classes): void {
  const named = groupBy(cells, ({ value }) => value);
  for (const value of [true, false]) {
    const group = named.get(value);
    if (group) classes.present.push(group);
    else classes.missing.push({ kind: 'boolean', value });
  }
}

export function isEmpty(set: ConstructorSet): boolean {
  if (set.kind === 'single') return set.isEmpty === true;
  if (set.kind === 'variants') return !set.isNonExhaustive && set.variants.every((state) => state === 'empty');
  if (set.kind === 'slices') return set.hasEmptyElements === true && (set.length ?? 0) > 0;
  return set.kind === 'none';
}

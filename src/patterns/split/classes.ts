import type { ConstructorSet } from '../host.js';
import type { Constructor } from '../pattern.js';

type OfKind<Kind> = Extract<Constructor, { kind: Kind }>;

/** The constructor that one row has in the column. */
export interface Cell<Kind = Constructor['kind']> {
  readonly head: OfKind<Kind>;
  readonly row: number;
}

/** Values that the column treats alike, and the rows that name them, in order. */
export interface Class {
  readonly head: Constructor;
  readonly rows: number[];
}

export interface Classes {
  readonly present: Class[];
  /** Constructors that no row names. */
  readonly missing: Constructor[];
  /** The same, for those that build no value. */
  readonly missingEmpty: Constructor[];
}

export function groupBy<Kind, Key>(cells: readonly Cell<Kind>[], keyOf: (head: OfKind<Kind>) => Key): Map<Key, Class> {
  const groups = new Map<Key, Class>();
  for (const { head, row } of cells) {
    const group = groups.get(keyOf(head));
    if (group) group.rows.push(row);
    else groups.set(keyOf(head), { head, rows: [row] });
  }
  return groups;
}

/** Refuses a column whose patterns do not fit its type. */
export function cellsOfKind<Kind extends Constructor['kind']>(
  cells: readonly Cell[],
  set: Pick<ConstructorSet, 'kind'>,
  kind: Kind,
): readonly Cell<Kind>[] {
  const fits = (cell: { readonly head: Constructor }): cell is Cell<Kind> => cell.head.kind === kind;
  return cells.map((cell: { readonly head: Constructor }) => {
    if (fits(cell)) return cell;
    throw new TypeError(`a \`${cell.head.kind}\` pattern cannot match a type whose constructors are \`${set.kind}\``);
  });
}

// The matrix has a row for each arm and a column for each part of the value that is still to be looked at.
import { fieldOf, type PatternNode } from '../node.js';
import { type Constructor, WILDCARD } from '../pattern.js';

/** Rows and columns lose their head and gain its fields, so they share their tails. */
export type List<Item> = { readonly head: Item; readonly tail: List<Item> } | null;

export interface Column<Type> {
  readonly type: Type;
  readonly isKnownValid: boolean;
  readonly isScrutinee: boolean;
  /** The type is empty, but the match may not know that. */
  readonly isSkipped: boolean;
}

export class Row<Extra> {
  readonly cells: List<PatternNode<Extra> | null>;
  /** The row that this one came from, in the matrix one step up. */
  readonly parent: Row<Extra> | null;
  readonly hasGuard: boolean;
  /** If not, whatever this matrix could show about the row is also shown by another. */
  readonly isRelevant: boolean;
  /** Its first pattern is a whole arm or an alternative, whose usefulness is reported. */
  readonly startsBranch: boolean;
  isUseful = false;
  /** Earlier rows that match some value that this one matches. */
  meets: Set<Row<Extra>> | null = null;

  constructor(
    cells: Row<Extra>['cells'],
    parent: Row<Extra> | null,
    hasGuard: boolean,
    isRelevant: boolean,
    startsBranch: boolean,
  ) {
    this.cells = cells;
    this.parent = parent;
    this.hasGuard = hasGuard;
    this.isRelevant = isRelevant;
    this.startsBranch = startsBranch;
  }

  get first(): PatternNode<Extra> | null {
    return this.cells?.head ?? null;
  }

  get head(): Constructor {
    return this.first?.head ?? WILDCARD;
  }

  /** The row for values that `head` builds: its first pattern gives way to that pattern's fields. */
  specialize(head: Constructor, arity: number, isRelevant: boolean): Row<Extra> {
    let cells = this.cells?.tail ?? null;
    for (let index = arity - 1; index >= 0; index--) cells = { head: fieldOf(this.first, head, index), tail: cells };
    const staysRelevant = this.isRelevant && (isRelevant || this.head.kind !== 'wildcard');
    return new Row(cells, this, this.hasGuard, staysRelevant, false);
  }

  /** A row for each alternative of the first pattern. */
  expand(): Row<Extra>[] {
    const isOr = this.head.kind === 'or';
    const tail = this.cells?.tail ?? null;
    const heads = isOr && this.first ? this.first.fields : [this.first];
    return heads.map((head) => new Row({ head, tail }, this, this.hasGuard, this.isRelevant, isOr));
  }

  meet(earlier: Row<Extra>): void {
    this.meets ??= new Set();
    this.meets.add(earlier);
  }

  /** Hands what was learned about this row to the one that it came from. */
  reportToParent(): void {
    const { parent } = this;
    if (!parent) return;
    parent.isUseful ||= this.isUseful;
    for (const other of this.meets ?? []) if (other.parent && other.parent !== parent) parent.meet(other.parent);
  }
}

// Walks all values of the scrutinee, a class at a time, and notes which row matches each first. docs/patterns.md explains.
import type { Budget } from '../budget.js';
import { fieldTypes, type Host } from '../host.js';
import type { PatternNode } from '../node.js';
import { type Constructor, WILDCARD } from '../pattern.js';
import { splitColumn, withWildcards } from '../split/split.js';
import { leftoversOf } from './cases.js';
import { findGaps, findOverlaps, type RangeSlip, touchingEndpoints } from './endpoints.js';
import type { Column, List, Row } from './matrix.js';
import { anyBuiltBy, type WitnessRow, wrapFields } from './witnesses.js';

/** What all the matrices have shown about one arm or alternative. */
export interface Branch<Extra> {
  isUseful: boolean;
  readonly coveredBy: Set<PatternNode<Extra>>;
}

interface Matrix<Type, Extra> {
  readonly rows: readonly Row<Extra>[];
  readonly columns: List<Column<Type>>;
  /** If not, any value missed here has a simpler twin that is missed elsewhere. */
  readonly wantsWitnesses: boolean;
}

export class Search<Type, Extra> {
  readonly branches = new Map<PatternNode<Extra>, Branch<Extra>>();
  readonly slips: RangeSlip<Extra>[] = [];
  readonly #host: Host<Type>;
  readonly #budget: Budget;
  readonly #trustsEmptyTypes: boolean;
  /** A guarded row covers nothing, so meeting one matters only while an overlap is being looked for. */
  #overlapsSought = 0;

  constructor(host: Host<Type>, budget: Budget, trustsEmptyTypes: boolean) {
    this.#host = host;
    this.#budget = budget;
    this.#trustsEmptyTypes = trustsEmptyTypes;
  }

  /** Marks the useful rows, and returns the values that none matches. */
  explore(matrix: Matrix<Type, Extra>): WitnessRow<Type>[] {
    const { rows, columns, wantsWitnesses } = matrix;
    this.#budget.spend(rows.length + 1);
    if (!wantsWitnesses && !rows.some(({ isRelevant }) => isRelevant)) return [];
    if (!columns) return this.#matchValue(rows) || !wantsWitnesses ? [] : [null];
    const witnesses = this.#exploreColumn(matrix, columns.head);
    for (const row of rows) if (row.startsBranch) this.#recordBranch(row);
    return witnesses;
  }

  /** With no column left, every row matches. Returns whether one is sure to. */
  #matchValue(rows: readonly Row<Extra>[]): boolean {
    const earlier: Row<Extra>[] = [];
    let isMatched = false;
    for (const row of rows) {
      row.isUseful = !isMatched;
      this.#budget.spend(earlier.length);
      for (const other of earlier) row.meet(other);
      if (!row.hasGuard || this.#overlapsSought > 0) earlier.push(row);
      isMatched ||= !row.hasGuard;
    }
    return isMatched;
  }

  #exploreColumn(matrix: Matrix<Type, Extra>, column: Column<Type>): WitnessRow<Type>[] {
    const { rows } = matrix;
    if (column.isSkipped) return this.#exploreClass(matrix, column, WILDCARD, rows, true);
    if (rows.some(({ head }) => head.kind === 'or'))
      return this.#exploreChild({ ...matrix, rows: rows.flatMap((row) => row.expand()) });

    const set = this.#host.constructorsOf(column.type);
    const heads = rows.map(({ head }) => head);
    const split = splitColumn(set, heads, this.#budget);
    const { canBeReached, reported } = leftoversOf(split, set, column, this.#trustsEmptyTypes);
    const witnesses = split.present.flatMap(({ head, rows: named }) => {
      const matching = withWildcards(named, split.wildcards).map((index) => rows[index]);
      // While something is missing, it shows all that there is to know about wildcard rows and about witnesses.
      return this.#exploreClass(matrix, column, head, matching, reported.length === 0);
    });
    if (canBeReached) {
      const wildcards = split.wildcards.map((index) => rows[index]);
      const tails = this.#exploreClass(matrix, column, WILDCARD, wildcards, true).map((row) => row?.tail ?? null);
      this.#budget.spend(reported.length * tails.length);
      for (const missing of tails.length > 0 ? reported : []) {
        const head = anyBuiltBy(this.#host, missing, column.type);
        for (const tail of tails) witnesses.push({ head, tail });
      }
    }
    if (set.kind === 'integers') for (const gap of findGaps(reported, rows)) this.slips.push(gap);
    return witnesses;
  }

  #exploreClass(
    matrix: Matrix<Type, Extra>,
    column: Column<Type>,
    head: Constructor,
    matching: readonly Row<Extra>[],
    isRelevant: boolean,
  ): WitnessRow<Type>[] {
    const types = fieldTypes(this.#host, column.type, head);
    const rows = matching.map((row) => row.specialize(head, types.length, isRelevant));
    const columns = this.#fieldColumns(column, head, types, matrix.columns?.tail ?? null);
    const endpoints = touchingEndpoints(head, rows);
    this.#overlapsSought += endpoints.length;
    const witnesses = this.#exploreChild({ rows, columns, wantsWitnesses: matrix.wantsWitnesses && isRelevant });
    this.#overlapsSought -= endpoints.length;
    for (const overlap of findOverlaps(endpoints)) this.slips.push(overlap);
    this.#budget.spend(witnesses.length);
    return witnesses.map((row) => wrapFields(row, head, column.type, types.length));
  }

  #exploreChild(matrix: Matrix<Type, Extra>): WitnessRow<Type>[] {
    const witnesses = this.explore(matrix);
    for (const row of matrix.rows) row.reportToParent();
    return witnesses;
  }

  #fieldColumns(
    parent: Column<Type>,
    head: Constructor,
    types: readonly Type[],
    rest: List<Column<Type>>,
  ): List<Column<Type>> {
    const isKnownValid = parent.isKnownValid && !this.#host.mayHoldInvalid?.(parent.type);
    return types.reduceRight<List<Column<Type>>>((tail, type, index) => {
      const isSkipped = this.#host.hidesEmptiness?.(parent.type, head, index) ?? false;
      return { head: { type, isKnownValid, isScrutinee: false, isSkipped }, tail };
    }, rest);
  }

  #recordBranch({ first, isUseful, meets }: Row<Extra>): void {
    if (!first) return;
    const branch = this.branches.get(first) ?? { isUseful, coveredBy: new Set() };
    this.branches.set(first, branch);
    branch.isUseful ||= isUseful;
    if (branch.isUseful) return;
    for (const other of meets ?? [])
      if (other.isUseful && !other.hasGuard && other.first) branch.coveredBy.add(other.first);
  }
}

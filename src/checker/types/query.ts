import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import type { TypeContext } from './context.js';

/** A fact about definitions, computed on first use and then kept. Ask for it with `TypeContext.ask`. */
export interface Query<Value> {
  /** Never returns `undefined`. For a definition of std, the value must depend on nothing outside std. */
  compute(cx: TypeContext, def: Def): Value;
  /** Reads after "cycle detected when". A query without it is left out of cycle errors. */
  describe?(cx: TypeContext, def: Def): string;
  /** The value to go on with after a cycle is reported. Without it, a cycle ends the check. */
  recover?(cx: TypeContext, def: Def): Value;
  /** A cycle can only follow from another error, so it is not reported. */
  readonly isCycleHarmless?: boolean;
}

/** A query that is being computed. */
export interface QueryFrame {
  readonly query: Query<unknown>;
  readonly def: Def;
  /** Where the value was needed. */
  readonly span: Span | null;
}

export class QueryCache {
  readonly #tables = new Map<Query<unknown>, Map<Def, unknown>>();

  tableOf<Value>(query: Query<Value>): Map<Def, Value> {
    let table = this.#tables.get(query);
    if (!table) {
      table = new Map();
      this.#tables.set(query, table);
    }
    return table as Map<Def, Value>;
  }
}

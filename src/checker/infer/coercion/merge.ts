import type { Span } from '../../../source/span.js';
import type { Block, BreakExpr, Expr, IfExpr, MatchExpr, ReturnExpr } from '../../syntax/ast/index.js';
import type { Mismatch } from '../../traits/index.js';
import { Has, has, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { explainMergeFault, returnsUnsized } from '../errors/mismatch/merges.js';
import { coerce } from './coerce.js';
import { coerceToCommonType } from './common-type.js';

/** How a value comes to be one of several that must share a type. */
export type Arrival =
  | { readonly kind: 'element' | 'then' | 'body' }
  | { readonly kind: 'tail' | 'no-tail'; readonly block: Block }
  | { readonly kind: 'else' | 'no-else'; readonly expr: IfExpr }
  | { readonly kind: 'arm'; readonly expr: MatchExpr; readonly index: number }
  | { readonly kind: 'break'; readonly expr: BreakExpr }
  | { readonly kind: 'return'; readonly expr: ReturnExpr };

export interface MergeFault {
  readonly arrival: Arrival;
  readonly span: Span;
  /** `null` for the `()` of a value that was left out. */
  readonly value: Expr | null;
  readonly expected: Type;
  readonly found: Type;
  readonly mismatch: Mismatch;
}

/** Finds one type for the branches of an `if`, the elements of an array, the values that a function returns, and so on. */
export class Merge {
  /** What the first value is coerced to. */
  readonly expected: Type;
  readonly #bx: BodyContext;
  readonly #values: Expr[] = [];
  #merged: Type | null = null;

  constructor(bx: BodyContext, expected: Type) {
    this.#bx = bx;
    this.expected = expected;
  }

  /** The type of the values so far. */
  get current(): Type {
    return this.#merged ?? this.expected;
  }

  /** With no value at all, the whole is `!`. */
  get result(): Type {
    return this.#merged ?? this.#bx.cx.never;
  }

  add(value: Expr, type: Type, arrival: Arrival): void {
    const bx = this.#bx;
    const found = bx.inference.shallow(type);
    const expected = this.current;
    if (this.#absorbsError(found)) return;
    const isFirst = this.#values.length === 0;
    const outcome = isFirst
      ? coerce(bx, value, found, expected)
      : coerceToCommonType(bx, this.#values, expected, value, found);
    if (outcome.sort === 'type') {
      this.#merged = outcome;
      this.#values.push(value);
    } else this.#fail({ arrival, span: value.span, value, expected, found, mismatch: outcome });
  }

  /** Adds the `()` of a `break`, a `return`, a block or an `else` that has no value. */
  addUnit(span: Span, arrival: Arrival): void {
    const { cx, inference } = this.#bx;
    if (this.#absorbsError(cx.unit)) return;
    const [expected, found] = [this.current, cx.unit];
    const mismatch = inference.equate(expected, found);
    if (mismatch) this.#fail({ arrival, span, value: null, expected, found, mismatch });
    else this.#merged = cx.unit;
  }

  /** Adds a value that takes whatever type the others have, as the early return of a `?` does. */
  addImplied(): void {
    this.#merged ??= this.expected;
  }

  #absorbsError(type: Type): boolean {
    if (!has(type, Has.Error) && !has(this.current, Has.Error)) return false;
    this.#merged = this.#bx.taint();
    return true;
  }

  #fail(fault: MergeFault): void {
    const bx = this.#bx;
    const [expected, found] = [bx.inference.resolve(fault.expected), bx.inference.resolve(fault.found)];
    this.#merged = bx.taint();
    if (has(expected, Has.Error) || has(found, Has.Error) || returnsUnsized(bx, fault)) return;
    bx.report(explainMergeFault(bx, { ...fault, expected, found }));
  }
}

import type { Constructor, Pattern } from '../pattern.js';

/** A part of the scrutinee. In one tree, the same part is the same object. */
export interface Place<Type> {
  readonly id: number;
  readonly type: Type;
  /** `null` for the scrutinee itself. */
  readonly parent: Place<Type> | null;
  /** The variant that the parent is known to be, if it is an enum. */
  readonly variant: number | null;
  /** The field or element. A negative index counts from the end of a slice, where -1 is the last. */
  readonly index: number;
}

export interface Binding<Type, Extra> {
  readonly pattern: Pattern<Extra>;
  readonly place: Place<Type>;
}

/** No two cases match the same value, except for `opaque` ones, of which a switch has only one. */
export interface Switch<Type, Extra> {
  readonly kind: 'switch';
  readonly id: number;
  readonly place: Place<Type>;
  readonly cases: readonly { readonly test: Constructor; readonly next: Decision<Type, Extra> }[];
  /** `null` if the cases cover every value. */
  readonly otherwise: Decision<Type, Extra> | null;
}

export interface Success<Type, Extra> {
  readonly kind: 'arm';
  readonly id: number;
  /** Many decisions may name one arm, whose body is then a label to jump to. */
  readonly arm: number;
  /** The patterns that have `binds`, in reading order. */
  readonly bindings: readonly Binding<Type, Extra>[];
  /** Where to go on if the arm's guard fails; `null` if it has none. */
  readonly otherwise: Decision<Type, Extra> | null;
}

/** Equal subtrees are one object with one `id`, so emit each once. */
export type Decision<Type, Extra = unknown> =
  Switch<Type, Extra> | Success<Type, Extra> | { readonly kind: 'no-match'; readonly id: number };

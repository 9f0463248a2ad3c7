import { arityOf, type Constructor, type IntegerRange } from './pattern.js';

/** An `empty` variant has no values. A `hidden` one must be matched, but is never named in a witness. */
export type VariantState = 'visible' | 'hidden' | 'empty';

/** All the ways to build a value of one type. */
export type ConstructorSet =
  | { readonly kind: 'single'; readonly isEmpty?: boolean }
  | { readonly kind: 'variants'; readonly variants: readonly VariantState[]; readonly isNonExhaustive?: boolean }
  | { readonly kind: 'booleans' }
  /** In ascending order, and apart. */
  | { readonly kind: 'integers'; readonly ranges: readonly Omit<IntegerRange, 'kind'>[] }
  /** With a `length`, an array. */
  | { readonly kind: 'slices'; readonly length?: number | null; readonly hasEmptyElements?: boolean }
  /** Strings, floats, and types that only a wildcard can match. */
  | { readonly kind: 'unlistable' }
  | { readonly kind: 'none' };

/** Describes the types of a language. `Type` is whatever that language uses for them. */
export interface Host<Type> {
  constructorsOf(type: Type): ConstructorSet;
  /** The types of the fields of a `single` or `variant` constructor. */
  fieldsOf(type: Type, head: Constructor): readonly Type[];
  /** The type of the elements of a type whose constructors are `slices`. */
  elementOf?(type: Type): Type;
  /** Whether the fields of this type may hold invalid data, as what a pointer points at may. */
  mayHoldInvalid?(type: Type): boolean;
  /** Whether the match must not learn that this field is empty, because it is private. */
  hidesEmptiness?(type: Type, head: Constructor, field: number): boolean;
}

export function fieldTypes<Type>(host: Host<Type>, type: Type, head: Constructor): readonly Type[] {
  if (head.kind === 'single' || head.kind === 'variant') return host.fieldsOf(type, head);
  if (head.kind !== 'slice') return [];
  if (!host.elementOf) throw new TypeError('a host with slices needs an `elementOf` method');
  return new Array<Type>(arityOf(head)).fill(host.elementOf(type));
}

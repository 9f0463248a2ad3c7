import type { Ident, IdentPattern } from '../syntax/ast/index.js';
import type { Def } from './def.js';

export type Namespace = 'type' | 'value' | 'macro';

// biome-ignore format: a table
export const PRIMITIVE_TYPES = [
  'i8', 'i16', 'i32', 'i64', 'i128', 'isize', 'u8', 'u16', 'u32', 'u64', 'u128', 'usize',
  'f16', 'f32', 'f64', 'f128', 'bool', 'char', 'str',
] as const;

export type PrimitiveName = (typeof PRIMITIVE_TYPES)[number];

/** A variable. All the alternatives of an or-pattern share one. */
export interface Local {
  readonly ident: Ident;
  /** The first pattern that binds it. Its `id` identifies the variable. */
  readonly pattern: IdentPattern;
  /** The innermost function, closure or constant that declares it. */
  readonly owner: Def;
}

/** What a name stands for. A tuple or unit struct or variant is its `constructor` in the value namespace. */
export type Res =
  | { readonly kind: 'def'; readonly def: Def }
  | { readonly kind: 'local'; readonly local: Local }
  | { readonly kind: 'primitive'; readonly name: PrimitiveName }
  /** `Self` in a trait. */
  | { readonly kind: 'self-parameter'; readonly trait: Def }
  /** The type `Self` in an impl, a struct, an enum or a union. */
  | { readonly kind: 'self-alias'; readonly owner: Def }
  /** The value `Self` in an impl. */
  | { readonly kind: 'self-constructor'; readonly impl: Def }
  /** These two never reach later passes. */
  | { readonly kind: 'tool-module' }
  | { readonly kind: 'attribute'; readonly flavor: 'built-in' | 'tool' | 'derive helper' }
  /** Already reported. */
  | { readonly kind: 'error' };

export const ERROR_RES: Res = { kind: 'error' };

/**
 * A path as far as names alone decide it: `Vec::new` is `Vec` with one segment left for the type checker.
 * `<T as Trait>::A::B` is the trait's item `A` with one left; `<T>::A` has the base `error` and all of its segments left.
 */
export interface PathResolution {
  readonly base: Res;
  readonly unresolvedSegments: number;
}

export type LifetimeRes =
  /** Named, or elided: either a fresh parameter called `'_`, or the parameter that elision picks. */
  | { readonly kind: 'parameter'; readonly def: Def }
  | { readonly kind: 'static' }
  /** Elided in a body. */
  | { readonly kind: 'infer' }
  | { readonly kind: 'error' };

export function defOfRes(res: Res | null | undefined): Def | null {
  return res?.kind === 'def' ? res.def : null;
}

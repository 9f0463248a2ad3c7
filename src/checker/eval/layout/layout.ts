import type { Type } from '../../types/index.js';

/** How a value that fits in a JavaScript variable is stored. Those of 64 bits and more are a `bigint`. */
// biome-ignore format: a table
export type Scalar =
  | 'i8' | 'i16' | 'i32' | 'i64' | 'i128' | 'u8' | 'u16' | 'u32' | 'u64' | 'u128' | 'f32' | 'f64' | 'address';

export const POINTER_SIZE = 8;
/** No value may take this many bytes. */
export const LARGEST_SIZE = 2 ** 61;

// biome-ignore format: a table
const SCALAR_SIZES: Readonly<Record<Scalar, number>> = {
  i8: 1, i16: 2, i32: 4, i64: 8, i128: 16, u8: 1, u16: 2, u32: 4, u64: 8, u128: 16, f32: 4, f64: 8, address: POINTER_SIZE,
};

export const sizeOfScalar = (scalar: Scalar): number => SCALAR_SIZES[scalar];

/** `count` bit patterns from `start` on, which no valid value has. An enum around it can use them as its tag. */
export interface Niche {
  readonly offset: number;
  readonly size: number;
  readonly start: bigint;
  readonly count: bigint;
}

export interface Tag {
  readonly offset: number;
  readonly size: number;
  /** For each variant, its unsigned bits; `null` for one that has no values, or that is told by its own fields. */
  readonly values: readonly (bigint | null)[];
}

export interface VariantLayout {
  readonly types: readonly Type[];
  readonly offsets: readonly number[];
}

export interface Layout {
  /** With a `tail`, this and `align` leave it out. */
  readonly size: number;
  readonly align: number;
  readonly scalar: Scalar | null;
  /** A struct, a union, a tuple and a closure have one. */
  readonly variants: readonly VariantLayout[];
  readonly tag: Tag | null;
  /** The variant that no value of the tag names. */
  readonly untagged: number;
  readonly niche: Niche | null;
  readonly isUninhabited: boolean;
  /** The slice, `str` or `dyn` type that an unsized type ends in. */
  readonly tail: Type | null;
}

export function makeLayout(size: number, align: number, more: Partial<Layout> = {}): Layout {
  return {
    size,
    align,
    scalar: null,
    variants: [],
    tag: null,
    untagged: 0,
    niche: null,
    isUninhabited: false,
    tail: null,
    ...more,
  };
}

/** `null` if no variant has that tag. */
export function variantWithTag({ tag, untagged }: Layout, bits: bigint): number | null {
  const index = tag?.values.indexOf(bits) ?? -1;
  return index >= 0 ? index : (tag?.values[untagged] ?? null) === null ? untagged : null;
}

export function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

export function unsignedOfSize(size: number): Scalar {
  return `u${size * 8}` as Scalar;
}

import type { Term } from '../../types/index.js';

/** The innermost place where two terms differ. */
export interface Mismatch {
  readonly sort: 'mismatch';
  readonly kind: MismatchKind;
  readonly expected: Term;
  readonly found: Term;
  /** If the difference lies in a parameter of two signatures, its index. */
  readonly parameter: number | null;
}

export type MismatchKind =
  /** Types of different kinds or definitions. */
  | 'types'
  /** References or pointers. */
  | 'mutability'
  | 'tupleSize'
  /** Arrays whose lengths are both known. */
  | 'arraySize'
  | 'consts'
  /** These four are between signatures. */
  | 'parameterCount'
  | 'safety'
  | 'abi'
  | 'variadic'
  /** Trait references, such as the principals of two `dyn` types. */
  | 'traits'
  /** `dyn` types with different sets of bounds. */
  | 'dynBounds'
  /** These two are functions that cannot become a pointer, or not a safe one. */
  | 'intrinsic'
  | 'targetFeature'
  /** One type is for any lifetimes, and the other only for some. */
  | 'generality'
  /** `expected` is a variable, and `found` contains it. */
  | 'cyclic';

export function mismatch(kind: MismatchKind, expected: Term, found: Term): Mismatch {
  return { sort: 'mismatch', kind, expected, found, parameter: null };
}

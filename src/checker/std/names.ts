export type StdNameKind =
  | 'mod'
  | 'struct'
  | 'enum'
  | 'union'
  | 'trait'
  | 'type'
  | 'variant'
  | 'fn'
  | 'const'
  | 'static'
  | 'macro'
  | 'derive'
  | 'attribute';

/** One public path of the real standard library. */
export interface StdName {
  /** As in `std::collections::HashMap`. */
  readonly path: string;
  readonly name: string;
  readonly kind: StdNameKind;
  readonly unstable: boolean;
}

/** What the real `core`, `alloc` and `std` make public, whether or not the model has it. */
export interface StdNames {
  /** What a module or enum, such as `std::fmt`, holds. `null` if the index does not list its contents. */
  childrenOf(path: string): readonly StdName[] | null;
  /** Every public path that ends in `name`, shortest first. */
  pathsTo(name: string): readonly StdName[];
  /** How many different types, traits and variants of `std` have this name. rustc prints a unique one with no path. */
  countTypesNamed(name: string): number;
  /** The methods and associated items of a type or trait: `std::vec::Vec`, or `u8`, `str`, `slice`, `array`, `pointer`. */
  membersOf(path: string): ReadonlySet<string>;
  /** The names of the traits that are implemented for a type, blanket and auto impls aside. */
  traitsOf(path: string): ReadonlySet<string>;
}

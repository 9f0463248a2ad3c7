/** Both ends are included. `null` is no bound. */
export interface IntegerRange {
  readonly kind: 'range';
  readonly low: bigint | null;
  readonly high: bigint | null;
}

export interface FloatRange {
  readonly kind: 'float';
  readonly low: number;
  readonly high: number;
  readonly excludesHigh?: boolean;
}

/** `prefix` elements, then any number, then `suffix` elements; or exactly `prefix` elements if `suffix` is `null`. */
export interface Slice {
  readonly kind: 'slice';
  readonly prefix: number;
  readonly suffix: number | null;
}

/** The outermost layer of a pattern: what is left once its fields are taken away. */
export type Constructor =
  /** The only way to build a struct, a tuple or a reference. */
  | { readonly kind: 'single' }
  | { readonly kind: 'variant'; readonly index: number }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | IntegerRange
  | FloatRange
  | { readonly kind: 'string'; readonly value: string }
  | Slice
  /** A constant whose value is unknown. It covers only those with the same `id`. */
  | { readonly kind: 'opaque'; readonly id: unknown }
  /** Its fields are the alternatives. */
  | { readonly kind: 'or' }
  | { readonly kind: 'wildcard' }
  /** Stands for the values of a type that has none. */
  | { readonly kind: 'never' }
  /** In a witness: values that no pattern can name, such as variants that may yet be added. */
  | { readonly kind: 'non-exhaustive' }
  /** In a witness: variants that exist, but that a message must not name. */
  | { readonly kind: 'hidden' };

/** Fields that are left out are wildcards. Results refer to these very objects, so add what you need to them. */
export type Pattern<Extra = unknown> = Constructor &
  Extra & {
    readonly fields?: readonly (Pattern<Extra> | undefined)[];
    /** Asks a decision tree for the place that this pattern matches. */
    readonly binds?: boolean;
  };

export interface Arm<Extra = unknown> {
  readonly pattern: Pattern<Extra>;
  readonly hasGuard?: boolean;
}

/** A pattern for values that no arm matches. */
export type Witness<Type> = Constructor & { readonly type: Type; readonly fields: readonly Witness<Type>[] };

export const SINGLE = { kind: 'single' } as const;
export const WILDCARD = { kind: 'wildcard' } as const;
export const NEVER = { kind: 'never' } as const;
export const NON_EXHAUSTIVE = { kind: 'non-exhaustive' } as const;
export const HIDDEN = { kind: 'hidden' } as const;

export function arityOf({ prefix, suffix }: Slice): number {
  return prefix + (suffix ?? 0);
}

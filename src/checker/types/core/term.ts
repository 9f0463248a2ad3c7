import type { Const } from './const.js';
import type { Predicate } from './predicate.js';
import type { Region } from './region.js';
import type { Signature, Type } from './type.js';

/** Anything that is interned. Equal terms are the same object. */
export type Term = GenericArg | Signature | Predicate;

export type GenericArg = Type | Region | Const;

/** One for each generic parameter of an item, its parents' first. A trait's start with `Self`. */
export type GenericArgs = readonly GenericArg[];

export interface Interned<Sort extends string, Kind extends string> {
  readonly sort: Sort;
  readonly kind: Kind;
  readonly id: number;
  /** What the term mentions at any depth, as a set of `Has` bits. */
  readonly flags: number;
  /** How many enclosing binders its bound regions reach out to: 0 if it stands alone. */
  readonly escapes: number;
  /** The terms directly inside it. */
  readonly parts: readonly Term[];
}

export const Has = {
  TypeParam: 1 << 0,
  ConstParam: 1 << 1,
  RegionParam: 1 << 2,
  TypeVariable: 1 << 3,
  ConstVariable: 1 << 4,
  RegionVariable: 1 << 5,
  Placeholder: 1 << 6,
  /** A region that is neither bound nor erased. */
  FreeRegion: 1 << 7,
  BoundRegion: 1 << 8,
  Projection: 1 << 9,
  Opaque: 1 << 10,
  Unevaluated: 1 << 11,
  Error: 1 << 12,
  Closure: 1 << 13,
  /** Something outside std, so the term must not outlive the check. */
  Local: 1 << 14,
} as const;

export const HAS_PARAM = Has.TypeParam | Has.ConstParam | Has.RegionParam;
/** Type and const variables: regions never hold inference up. */
export const HAS_VARIABLE = Has.TypeVariable | Has.ConstVariable;
export const HAS_ALIAS = Has.Projection | Has.Opaque | Has.Unevaluated;

export function has(term: Term, flags: number): boolean {
  return (term.flags & flags) !== 0;
}

export function sameTerms(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The argument at `index`, which the item's generics say is a type. */
export function typeAt(args: GenericArgs, index: number): Type {
  const arg = args[index];
  if (arg?.sort !== 'type') throw new Error(`generic argument ${index} is not a type`);
  return arg;
}

export function typesIn(args: GenericArgs): Type[] {
  return args.filter((arg) => arg.sort === 'type');
}

/** The `Self` of a trait reference or a projection. */
export function selfTypeOf(reference: { readonly args: GenericArgs }): Type {
  return typeAt(reference.args, 0);
}

import type { Span } from '../../../source/span.js';
import type { AnonConst, Ident, Lifetime, NodeOf } from './common.js';
import type { Bound } from './generics.js';
import type { Type } from './types.js';

/** The name of the segment that a leading `::` stands for. */
export const PATH_ROOT = '{{root}}';

export interface Path extends NodeOf<'Path'> {
  /** Empty only in `use *;` and `use {...};`. */
  readonly segments: readonly PathSegment[];
}

export interface PathSegment extends NodeOf<'PathSegment'> {
  readonly ident: Ident;
  readonly args: GenericArgs | null;
}

/**
 * The `<T as a::Trait>` of `<T as a::Trait>::Item`. The path beside it is `a::Trait::Item`, and `position` counts the
 * segments that name the trait: 2 here, 0 in `<T>::Item`.
 */
export interface QualifiedSelf extends NodeOf<'QualifiedSelf'> {
  readonly type: Type;
  readonly position: number;
  /** The trait's path. */
  readonly pathSpan: Span;
}

export type GenericArgs = AngleArgs | ParenArgs | ReturnTypeNotation;

export interface AngleArgs extends NodeOf<'AngleArgs'> {
  readonly args: readonly (GenericArg | AssocConstraint)[];
}

/** `Fn(A, B) -> C` */
export interface ParenArgs extends NodeOf<'ParenArgs'> {
  readonly inputs: readonly Type[];
  readonly inputsSpan: Span;
  readonly output: Type | null;
}

/** `method(..)` */
export type ReturnTypeNotation = NodeOf<'ReturnTypeNotation'>;

/** A lone name is parsed as a type, though it may name a constant. */
export type GenericArg = Lifetime | Type | AnonConst;

/** `Item = T` has a `value`; `Item: Bound` has none. */
export interface AssocConstraint extends NodeOf<'AssocConstraint'> {
  readonly ident: Ident;
  readonly args: GenericArgs | null;
  readonly value: Type | AnonConst | null;
  readonly bounds: readonly Bound[];
}

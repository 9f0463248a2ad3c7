import type { Abi, AnonConst, Lifetime, MacroCall, NodeOf, Safety } from './common.js';
import type { Bound, GenericParam } from './generics.js';
import type { Param } from './items.js';
import type { Path, QualifiedSelf } from './paths.js';

export type Type =
  | PathType
  | ReferenceType
  | PointerType
  | SliceType
  | ArrayType
  | TupleType
  | ParenType
  | FnPointerType
  | TraitObjectType
  | ImplTraitType
  | NeverType
  | InferType
  | ImplicitSelfType
  | VariadicType
  | ErrorType
  | MacroCall;

export interface PathType extends NodeOf<'PathType'> {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
}

export interface ReferenceType extends NodeOf<'ReferenceType'> {
  readonly lifetime: Lifetime | null;
  readonly mutable: boolean;
  readonly type: Type;
}

export interface PointerType extends NodeOf<'PointerType'> {
  readonly mutable: boolean;
  readonly type: Type;
}

export interface SliceType extends NodeOf<'SliceType'> {
  readonly element: Type;
}

export interface ArrayType extends NodeOf<'ArrayType'> {
  readonly element: Type;
  readonly length: AnonConst;
}

export interface TupleType extends NodeOf<'TupleType'> {
  readonly elements: readonly Type[];
}

export interface ParenType extends NodeOf<'ParenType'> {
  readonly type: Type;
}

export interface FnPointerType extends NodeOf<'FnPointerType'> {
  readonly binder: readonly GenericParam[];
  readonly safety: Safety | null;
  readonly abi: Abi | null;
  readonly params: readonly Param[];
  readonly returnType: Type | null;
}

/** A bare `Trait` with no `+` and no `for<>` is a `PathType`. */
export interface TraitObjectType extends NodeOf<'TraitObjectType'> {
  readonly hasDyn: boolean;
  readonly bounds: readonly Bound[];
}

export interface ImplTraitType extends NodeOf<'ImplTraitType'> {
  readonly bounds: readonly Bound[];
}

export type NeverType = NodeOf<'NeverType'>;
/** `_` */
export type InferType = NodeOf<'InferType'>;
/** The `Self` that `self` and `&self` leave unwritten. */
export type ImplicitSelfType = NodeOf<'ImplicitSelfType'>;
/** The `...` of a C-variadic function. */
export type VariadicType = NodeOf<'VariadicType'>;
export type ErrorType = NodeOf<'ErrorType'>;

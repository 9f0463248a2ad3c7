import type { Span } from '../../../source/span.js';
import type { AnonConst, AttributedNodeOf, Ident, Keyword, Lifetime, NodeOf } from './common.js';
import type { Path } from './paths.js';
import type { Type } from './types.js';

/** The span covers `<...>`, or is empty where that would stand. */
export interface Generics extends NodeOf<'Generics'> {
  readonly params: readonly GenericParam[];
  readonly predicates: readonly WherePredicate[];
  readonly hasWhere: boolean;
  /** The `where` clause, or the empty span where it would stand. */
  readonly whereSpan: Span;
}

export type GenericParam = LifetimeParam | TypeParam | ConstParam;

interface ParamOf<Kind extends string> extends AttributedNodeOf<Kind> {
  readonly ident: Ident;
  readonly colon: Span | null;
  /** Empty for a const parameter. */
  readonly bounds: readonly Bound[];
}

/** The span of a lifetime or type parameter leaves out its bounds, unless a default follows them. */
export type LifetimeParam = ParamOf<'LifetimeParam'>;

export interface TypeParam extends ParamOf<'TypeParam'> {
  readonly default: Type | null;
}

export interface ConstParam extends ParamOf<'ConstParam'> {
  readonly type: Type;
  readonly default: AnonConst | null;
}

export type Bound = TraitBound | Lifetime | UseBound;

/** `for<'a> ?Trait` */
export interface TraitBound extends NodeOf<'TraitBound'> {
  readonly binder: readonly GenericParam[];
  readonly polarity: Keyword<'?' | '!'> | null;
  readonly constness: Keyword<'const' | '[const]'> | null;
  readonly async: Span | null;
  readonly path: Path;
  readonly parenthesized: boolean;
}

/** `use<'a, T>` */
export interface UseBound extends NodeOf<'UseBound'> {
  readonly args: readonly (Lifetime | Path)[];
}

export type WherePredicate = BoundPredicate | LifetimePredicate | EqualityPredicate;

export interface BoundPredicate extends AttributedNodeOf<'BoundPredicate'> {
  readonly binder: readonly GenericParam[];
  readonly type: Type;
  readonly bounds: readonly Bound[];
}

export interface LifetimePredicate extends AttributedNodeOf<'LifetimePredicate'> {
  readonly lifetime: Lifetime;
  readonly bounds: readonly Bound[];
}

/** `where A = B`, which validation rejects. */
export interface EqualityPredicate extends AttributedNodeOf<'EqualityPredicate'> {
  readonly left: Type;
  readonly right: Type;
}

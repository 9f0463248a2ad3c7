import type { Def } from '../../resolve/def.js';
import type { Const } from './const.js';
import type { Region } from './region.js';
import type { GenericArg, GenericArgs, Interned } from './term.js';
import type { ProjectionType, Type } from './type.js';

/** Something to prove or assume. Each is a binder, for the regions of its `for<'a>`. */
export type Predicate =
  | TraitRef
  | ProjectionPredicate
  | OutlivesPredicate
  | WellFormedPredicate
  | ConstHasTypePredicate
  | DynCompatiblePredicate
  | SubtypePredicate;

/** `args[0]: def<args[1..]>`, as a bound or as the header of an impl. */
export interface TraitRef extends Interned<'predicate', 'trait'> {
  readonly def: Def;
  readonly args: GenericArgs;
}

/** `alias == type`, as in `T: Iterator<Item = u8>`. */
export interface ProjectionPredicate extends Interned<'predicate', 'projects'> {
  readonly alias: ProjectionType;
  readonly type: Type;
}

export interface OutlivesPredicate extends Interned<'predicate', 'outlives'> {
  readonly longer: Type | Region;
  readonly shorter: Region;
}

export interface WellFormedPredicate extends Interned<'predicate', 'wellFormed'> {
  readonly arg: GenericArg;
}

export interface ConstHasTypePredicate extends Interned<'predicate', 'constHasType'> {
  readonly value: Const;
  readonly type: Type;
}

export interface DynCompatiblePredicate extends Interned<'predicate', 'dynCompatible'> {
  readonly def: Def;
}

/** Left over from relating or coercing two types that were both still variables. */
export interface SubtypePredicate extends Interned<'predicate', 'subtype' | 'coerce'> {
  readonly sub: Type;
  readonly sup: Type;
}

import type { Def } from '../../resolve/def.js';
import type { Const } from './const.js';
import type { ProjectionPredicate, TraitRef } from './predicate.js';
import type { Region } from './region.js';
import type { GenericArgs, Interned } from './term.js';

export type Type =
  | SimpleType
  | IntType
  | FloatType
  | AdtType
  | ForeignType
  | RefType
  | PointerType
  | ArrayType
  | SliceType
  | TupleType
  | FnDefType
  | FnPointerType
  | ClosureType
  | CoroutineType
  | DynType
  | ProjectionType
  | OpaqueType
  | ParamType
  | TypeVariable;

export const INT_NAMES = [
  'i8',
  'i16',
  'i32',
  'i64',
  'i128',
  'isize',
  'u8',
  'u16',
  'u32',
  'u64',
  'u128',
  'usize',
] as const;
export const FLOAT_NAMES = ['f16', 'f32', 'f64', 'f128'] as const;
export type IntName = (typeof INT_NAMES)[number];
export type FloatName = (typeof FLOAT_NAMES)[number];

/** `dynSelf` fills the place of `Self` in the bounds of a `dyn` type. */
export type SimpleType = Interned<'type', 'bool' | 'char' | 'str' | 'never' | 'error' | 'dynSelf'>;

export interface IntType extends Interned<'type', 'int'> {
  readonly name: IntName;
  readonly signed: boolean;
  readonly bits: number;
}

export interface FloatType extends Interned<'type', 'float'> {
  readonly name: FloatName;
}

interface Applied<Kind extends string> extends Interned<'type', Kind> {
  readonly def: Def;
  readonly args: GenericArgs;
}

/** A struct, an enum or a union. */
export type AdtType = Applied<'adt'>;
/** The type of one function, method or tuple constructor. */
export type FnDefType = Applied<'fnDef'>;
/** `<T as Trait>::Name`. `def` is the trait's associated type, and `args` start with the trait's. */
export type ProjectionType = Applied<'projection'>;
/** An `impl Trait` in return position, or the future of an `async fn`. */
export type OpaqueType = Applied<'opaque'>;
export type AliasType = ProjectionType | OpaqueType;

export interface ForeignType extends Interned<'type', 'foreign'> {
  readonly def: Def;
}

export interface RefType extends Interned<'type', 'ref'> {
  readonly region: Region;
  readonly pointee: Type;
  readonly mutable: boolean;
}

export interface PointerType extends Interned<'type', 'pointer'> {
  readonly pointee: Type;
  readonly mutable: boolean;
}

export interface ArrayType extends Interned<'type', 'array'> {
  readonly element: Type;
  readonly length: Const;
}

export interface SliceType extends Interned<'type', 'slice'> {
  readonly element: Type;
}

export interface TupleType extends Interned<'type', 'tuple'> {
  readonly elements: readonly Type[];
}

export interface FnPointerType extends Interned<'type', 'fnPointer'> {
  readonly signature: Signature;
}

export type ClosureKind = 'Fn' | 'FnMut' | 'FnOnce';

/** `args` are those of the enclosing item. An async closure's signature returns a coroutine. */
export interface ClosureType extends Applied<'closure'> {
  readonly signature: Signature;
  /** A variable until captures are analysed, then `Interner.closureKindMarker(kind)`. */
  readonly kindMarker: Type;
  /** A variable until captures are analysed, then a tuple of what is captured. */
  readonly captures: Type;
}

/** An `async` block, or the body of an `async` function or closure. */
export interface CoroutineType extends Applied<'coroutine'> {
  readonly output: Type;
  /** As for a closure. */
  readonly captures: Type;
}

/** Each bound has `dynSelf` for `Self`. */
export interface DynType extends Interned<'type', 'dyn'> {
  readonly principal: TraitRef | null;
  readonly projections: readonly ProjectionPredicate[];
  readonly autoTraits: readonly TraitRef[];
  readonly region: Region;
}

export interface ParamType extends Interned<'type', 'param'> {
  readonly index: number;
  readonly name: string;
  /** The parameter's declaration; for `Self`, the trait. */
  readonly def: Def;
}

/** An inference variable. Those of literals, `{integer}` and `{float}`, take only such types. */
export interface TypeVariable extends Interned<'type', 'variable' | 'intVariable' | 'floatVariable'> {
  readonly index: number;
}

export interface SignatureHeader {
  readonly unsafe: boolean;
  /** As in `extern "C"`, without the quotes. */
  readonly abi: string;
  readonly variadic: boolean;
}

export const RUST_HEADER: SignatureHeader = { unsafe: false, abi: 'Rust', variadic: false };

/** A binder: open it (see `binders.ts`) before using its inputs or output on their own. */
export interface Signature extends Interned<'signature', 'signature'>, SignatureHeader {
  readonly inputs: readonly Type[];
  readonly output: Type;
}

export function isUnit(type: Type): boolean {
  return type.kind === 'tuple' && type.elements.length === 0;
}

export function isVariable(type: Type): type is TypeVariable {
  return type.kind === 'variable' || type.kind === 'intVariable' || type.kind === 'floatVariable';
}

export function isAlias(type: Type): type is AliasType {
  return type.kind === 'projection' || type.kind === 'opaque';
}

export function isIntegral(type: Type): boolean {
  return type.kind === 'int' || type.kind === 'intVariable';
}

export function isFloating(type: Type): boolean {
  return type.kind === 'float' || type.kind === 'floatVariable';
}

export function isNumeric(type: Type): boolean {
  return isIntegral(type) || isFloating(type);
}

const OTHER_SCALARS: ReadonlySet<Type['kind']> = new Set(['bool', 'char', 'pointer', 'fnDef', 'fnPointer']);

export function isScalar(type: Type): boolean {
  return isNumeric(type) || OTHER_SCALARS.has(type.kind);
}

export function peelRefs(type: Type): Type {
  return type.kind === 'ref' ? peelRefs(type.pointee) : type;
}

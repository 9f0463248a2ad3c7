import type { Def } from '../../resolve/def.js';
import type { GenericArgs, Interned } from './term.js';
import type { Type } from './type.js';

/** An array length or a const argument. */
export type Const = ConstValue | ConstParam | ConstVariable | UnevaluatedConst | Interned<'const', 'constError'>;

export interface ConstValue extends Interned<'const', 'constValue'> {
  readonly type: Type;
  /** An integer's signed value, a `char`'s code point, or 0 or 1 for a `bool`. */
  readonly value: bigint;
}

export interface ConstParam extends Interned<'const', 'constParam'> {
  readonly index: number;
  readonly name: string;
  readonly def: Def;
}

export interface ConstVariable extends Interned<'const', 'constVariable'> {
  readonly index: number;
}

/** A constant whose value has not been asked for yet. Normalising evaluates it. */
export interface UnevaluatedConst extends Interned<'const', 'unevaluated'> {
  readonly def: Def;
  readonly args: GenericArgs;
}

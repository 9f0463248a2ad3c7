import type { Def } from '../../resolve/def.js';
import type { Const, ConstParam, ConstValue, ConstVariable } from './const.js';
import type { BoundRegion, FreeRegion, Placeholder, RegionParam, RegionVariable, SimpleRegion } from './region.js';
import { type SharedTerms, TermTable } from './table.js';
import { Has, type Term } from './term.js';
import {
  FLOAT_NAMES,
  type FloatName,
  type FloatType,
  type ForeignType,
  INT_NAMES,
  type IntName,
  type IntType,
  type ParamType,
  type SimpleType,
  type Type,
  type TypeVariable,
} from './type.js';

export const NONE: readonly never[] = [];

const POINTER_BITS = 64;

/** The half of `Interner` that makes the terms with nothing inside to fold. */
export class LeafInterner {
  protected readonly table: TermTable;
  readonly bool: SimpleType;
  readonly char: SimpleType;
  readonly str: SimpleType;
  readonly never: SimpleType;
  readonly error: SimpleType;
  readonly dynSelf: SimpleType;
  readonly ints: Readonly<Record<IntName, IntType>>;
  readonly floats: Readonly<Record<FloatName, FloatType>>;
  readonly staticRegion: SimpleRegion;
  readonly erasedRegion: SimpleRegion;
  readonly errorRegion: SimpleRegion;
  readonly errorConst: Const;

  constructor(shared: SharedTerms) {
    this.table = new TermTable(shared);
    this.bool = this.#simple<SimpleType>('type', 'bool', 0);
    this.char = this.#simple<SimpleType>('type', 'char', 0);
    this.str = this.#simple<SimpleType>('type', 'str', 0);
    this.never = this.#simple<SimpleType>('type', 'never', 0);
    this.error = this.#simple<SimpleType>('type', 'error', Has.Error);
    this.dynSelf = this.#simple<SimpleType>('type', 'dynSelf', 0);
    this.ints = tabulate(INT_NAMES, (name) => this.#int(name));
    this.floats = tabulate(FLOAT_NAMES, (name) => this.#float(name));
    this.staticRegion = this.#simple<SimpleRegion>('region', 'static', Has.FreeRegion);
    this.erasedRegion = this.#simple<SimpleRegion>('region', 'erased', 0);
    this.errorRegion = this.#simple<SimpleRegion>('region', 'regionError', Has.Error | Has.FreeRegion);
    this.errorConst = this.#simple<Const>('const', 'constError', Has.Error);
  }

  param(index: number, name: string, def: Def): ParamType {
    return this.table.intern<ParamType>(
      { sort: 'type', kind: 'param', id: 0, flags: Has.TypeParam, escapes: 0, parts: NONE, index, name, def },
      def,
      index,
    );
  }

  foreign(def: Def): ForeignType {
    return this.table.intern<ForeignType>(
      { sort: 'type', kind: 'foreign', id: 0, flags: 0, escapes: 0, parts: NONE, def },
      def,
      0,
    );
  }

  variable(kind: TypeVariable['kind'], index: number): TypeVariable {
    const flags = Has.TypeVariable | Has.Local;
    return this.table.intern<TypeVariable>(
      { sort: 'type', kind, id: 0, flags, escapes: 0, parts: NONE, index },
      null,
      index,
    );
  }

  regionParam(index: number, name: string, def: Def | null): RegionParam {
    const flags = Has.RegionParam | Has.FreeRegion;
    return this.table.intern<RegionParam>(
      { sort: 'region', kind: 'regionParam', id: 0, flags, escapes: 0, parts: NONE, index, name, def },
      def,
      index + name,
    );
  }

  boundRegion(depth: number, index: number, name = "'_", def: Def | null = null): BoundRegion {
    return this.table.intern<BoundRegion>(
      {
        sort: 'region',
        kind: 'bound',
        id: 0,
        flags: Has.BoundRegion,
        escapes: depth + 1,
        parts: NONE,
        depth,
        index,
        name,
        def,
      },
      def,
      `${depth}.${index}${name}`,
    );
  }

  freeRegion(scope: Def, bound: BoundRegion): FreeRegion {
    const flags = Has.FreeRegion | (bound.flags & Has.Local);
    return this.table.intern<FreeRegion>(
      { sort: 'region', kind: 'free', id: 0, flags, escapes: 0, parts: NONE, scope, bound, name: bound.name },
      scope,
      bound.id,
    );
  }

  regionVariable(index: number): RegionVariable {
    const flags = Has.RegionVariable | Has.FreeRegion | Has.Local;
    return this.table.intern<RegionVariable>(
      { sort: 'region', kind: 'regionVariable', id: 0, flags, escapes: 0, parts: NONE, index },
      null,
      index,
    );
  }

  placeholder(universe: number, bound: BoundRegion): Placeholder {
    const flags = Has.Placeholder | Has.FreeRegion | Has.Local;
    return this.table.intern<Placeholder>(
      { sort: 'region', kind: 'placeholder', id: 0, flags, escapes: 0, parts: NONE, universe, bound, name: bound.name },
      null,
      `${universe}.${bound.id}`,
    );
  }

  constValue(type: Type, value: bigint): ConstValue {
    return this.table.intern<ConstValue>(
      { sort: 'const', kind: 'constValue', id: 0, flags: 0, escapes: 0, parts: [type], type, value },
      null,
      value,
    );
  }

  usizeConst(value: number | bigint): ConstValue {
    return this.constValue(this.ints.usize, BigInt(value));
  }

  constParam(index: number, name: string, def: Def): ConstParam {
    return this.table.intern<ConstParam>(
      { sort: 'const', kind: 'constParam', id: 0, flags: Has.ConstParam, escapes: 0, parts: NONE, index, name, def },
      def,
      index,
    );
  }

  constVariable(index: number): ConstVariable {
    const flags = Has.ConstVariable | Has.Local;
    return this.table.intern<ConstVariable>(
      { sort: 'const', kind: 'constVariable', id: 0, flags, escapes: 0, parts: NONE, index },
      null,
      index,
    );
  }

  #simple<T extends Term>(sort: T['sort'], kind: T['kind'], flags: number): T {
    const parts: readonly Term[] = NONE;
    return this.table.intern({ sort, kind, id: 0, flags, escapes: 0, parts } as T, null, 0);
  }

  #int(name: IntName): IntType {
    const signed = name.startsWith('i');
    const bits = Number(name.slice(1)) || POINTER_BITS;
    return this.table.intern<IntType>(
      { sort: 'type', kind: 'int', id: 0, flags: 0, escapes: 0, parts: NONE, name, signed, bits },
      null,
      name,
    );
  }

  #float(name: FloatName): FloatType {
    return this.table.intern<FloatType>(
      { sort: 'type', kind: 'float', id: 0, flags: 0, escapes: 0, parts: NONE, name },
      null,
      name,
    );
  }
}

function tabulate<Key extends string, Value>(keys: readonly Key[], make: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>;
}

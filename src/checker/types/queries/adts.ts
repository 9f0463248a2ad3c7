import type { Def } from '../../resolve/index.js';
import type { HasFields } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import type { Query } from '../query.js';

export interface Variant {
  /** For a struct or a union, that item. */
  readonly def: Def;
  readonly name: string;
  readonly index: number;
  readonly shape: HasFields['shape'];
  readonly fields: readonly Def[];
  readonly constructorDef: Def | null;
}

export const variantsQuery: Query<readonly Variant[]> = {
  compute(_, adt) {
    return (adt.kind === 'enum' ? adt.children : [adt]).map((def, index) => ({
      def,
      name: def.name,
      index,
      shape: 'shape' in def.node ? def.node.shape : 'unit',
      fields: def.children,
      constructorDef: def.constructorDef,
    }));
  },
};

/** The struct, enum or union that a field, a variant or a constructor belongs to. */
export function adtOf(def: Def): Def {
  const isPart = def.kind === 'field' || def.kind === 'variant' || def.kind === 'constructor';
  return isPart && def.parent ? adtOf(def.parent) : def;
}

const indicesQuery: Query<ReadonlyMap<Def | null, number>> = {
  compute: (cx, adt) => new Map(cx.variantsOf(adt).map(({ def, index }) => [def, index])),
};

/** Of a variant or its constructor. A struct's is 0. */
export function variantIndexOf(cx: TypeContext, def: Def): number {
  return cx.ask(indicesQuery, adtOf(def)).get(def.kind === 'constructor' ? def.parent : def) ?? 0;
}

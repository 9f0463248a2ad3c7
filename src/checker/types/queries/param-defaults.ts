import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { Const, GenericArgs } from '../core/index.js';
import { lowerConstArg } from '../lower/constants.js';
import { loweringIn } from '../lower/lowering.js';
import type { ObjectDefault } from '../lower/types.js';
import type { Query } from '../query.js';
import { type GenericParam, paramOfDef } from './generics.js';
import { parentOf } from './items.js';
import { wherePredicatesOn } from './predicates.js';

const constDefaultQuery: Query<Const> = {
  describe: (cx, def) => `computing const default for const parameter \`${cx.printPath(def, 'defined')}\``,
  compute(cx, param) {
    const value = param.node.kind === 'ConstParam' ? param.node.default : null;
    return value ? lowerConstArg(loweringIn(cx, param), value, cx.typeOf(param)) : cx.errorConst;
  },
};

export function constDefaultOf(cx: TypeContext, param: Def): Const {
  return cx.ask(constDefaultQuery, param);
}

/** The lifetimes that a type parameter is declared to outlive. */
const outlivedQuery: Query<readonly (Def | 'static')[]> = {
  compute(_, param) {
    const predicates = wherePredicatesOn(parentOf(param), param).filter(({ binder }) => binder.length === 0);
    const bounds = [
      ...('bounds' in param.node ? param.node.bounds : []),
      ...predicates.flatMap(({ bounds }) => bounds),
    ];
    const found = new Set<Def | 'static'>();
    for (const bound of bounds) {
      const res = bound.kind === 'Lifetime' ? param.resolutions.ofLifetime(bound) : null;
      if (res?.kind === 'parameter') found.add(res.def);
      else if (res?.kind === 'static') found.add('static');
    }
    return [...found];
  },
};

/** The default lifetime of a `dyn` type that is the argument for `param`, given the arguments before it. */
export function objectDefaultOf(cx: TypeContext, param: GenericParam, args: GenericArgs): ObjectDefault {
  const outlived = cx.ask(outlivedQuery, param.def);
  if (outlived.length !== 1) return outlived.length === 0 ? null : 'ambiguous';
  if (outlived[0] === 'static') return cx.staticRegion;
  const arg = args[paramOfDef(cx, outlived[0])?.index ?? -1];
  return arg?.sort === 'region' ? arg : null;
}

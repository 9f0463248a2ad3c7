import type { Def } from '../../resolve/index.js';
import { ancestorsOf } from '../../syntax/ast/ancestors.js';
import type { Node } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { INT_NAMES, type Type } from '../core/index.js';
import { loweringIn } from '../lower/lowering.js';
import { lowerImplSelf } from '../lower/paths.js';
import { lowerValueType } from '../lower/placeholders.js';
import { lowerType } from '../lower/types.js';
import type { Query } from '../query.js';
import { parentOf, reprWords } from './items.js';

export const typeQuery: Query<Type> = {
  describe(cx, def) {
    const action = def.kind === 'type-alias' ? 'expanding type alias' : 'computing type of';
    return `${action} \`${cx.printPath(def, 'defined')}\``;
  },
  compute: computeType,
  recover: (cx) => cx.error,
};

function computeType(cx: TypeContext, def: Def): Type {
  switch (def.kind) {
    case 'struct':
    case 'enum':
    case 'union':
      return cx.adt(def, cx.identityArgs(def));
    case 'variant':
      return cx.typeOf(parentOf(def));
    case 'constructor':
      if ('shape' in def.node && def.node.shape === 'unit') return cx.typeOf(parentOf(def));
      return cx.fnDef(def, cx.identityArgs(def));
    case 'function':
    case 'associated-function':
      return cx.fnDef(def, cx.identityArgs(def));
    case 'foreign-type':
      return cx.foreign(def);
    case 'opaque-type':
      return cx.bodies.hiddenType(def);
    case 'closure':
    case 'inline-const':
      return cx.bodies.inferredType(def);
    case 'anonymous-const':
      return typeOfAnonymousConst(cx, def);
    default:
      return writtenType(cx, def);
  }
}

function writtenType(cx: TypeContext, def: Def): Type {
  const { node } = def;
  const lx = loweringIn(cx, def);
  switch (node.kind) {
    case 'ConstItem':
    case 'StaticItem':
      return lowerValueType(lx, node);
    case 'FieldDef':
    case 'ConstParam':
    case 'TypeAliasItem':
      return node.type ? lowerType(lx, node.type) : cx.error;
    case 'TypeParam':
      return node.default ? lowerType(lx, node.default) : cx.error;
    case 'ImplItem':
      return lowerImplSelf(lx, node.selfType);
    default:
      throw new Error(`a ${def.kind} has no type`);
  }
}

/** The type of the integers that tell an enum's variants apart, as their `= value` must have. */
export function discriminantTypeOf(cx: TypeContext, adt: Def): Type {
  const words = reprWords(adt);
  return cx.ints[INT_NAMES.find((name) => words.includes(name)) ?? 'isize'];
}

/** That of a generic argument is supplied when its path is lowered. Elsewhere the place decides. */
function typeOfAnonymousConst(cx: TypeContext, def: Def): Type {
  const holder = holderOfConstant(def);
  switch (holder?.kind) {
    case 'ArrayType':
    case 'RepeatExpr':
      return cx.ints.usize;
    case 'Variant':
      return discriminantTypeOf(cx, parentOf(def.resolutions.defOf(holder)));
    case 'ConstParam':
    case 'FieldDef':
      return cx.typeOf(def.resolutions.defOf(holder));
    default:
      return cx.error;
  }
}

/** The node that an anonymous constant is a part of. */
export function holderOfConstant(constant: Def): Node | undefined {
  return ancestorsOf(parentOf(constant).node, constant.node)[0];
}

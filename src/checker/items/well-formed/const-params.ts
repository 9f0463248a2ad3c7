import type { Def } from '../../resolve/index.js';
import { Has, has, type Type, type TypeContext } from '../../types/index.js';
import { type ConstParamFeature, explainConstParamType } from '../errors/signatures.js';
import { fieldsOf, typeSpanOf } from '../syntax.js';

export function checkConstParams(cx: TypeContext, item: Def): void {
  if (cx.session.features.has('adt_const_params')) return;
  for (const { sort, def } of cx.genericsOf(item).own) {
    const type = sort === 'const' ? cx.typeOf(def) : null;
    if (!type || ['bool', 'char', 'int'].includes(type.kind) || has(type, Has.Error)) continue;
    cx.report(explainConstParamType(cx, type, typeSpanOf(def), featuresToAllow(cx, type)));
  }
}

/** The features under which a const parameter could have this type. None if that can never be. */
function featuresToAllow(cx: TypeContext, type: Type): ConstParamFeature[] {
  if (type.kind === 'str' || type.kind === 'slice' || (type.kind === 'ref' && !type.mutable)) {
    return ['adt_const_params', 'unsized_const_params'];
  }
  return couldBeCompared(cx, type) ? ['adt_const_params'] : [];
}

function couldBeCompared(cx: TypeContext, type: Type): boolean {
  switch (type.kind) {
    case 'bool':
    case 'char':
    case 'int':
      return true;
    case 'array':
      return couldBeCompared(cx, type.element);
    case 'tuple':
      return type.elements.every((element) => couldBeCompared(cx, element));
    case 'adt':
      return (
        type.def.crate.isLocal || fieldsOf(cx, type.def).every((field) => cx.typeOf(field, type.args).kind === 'int')
      );
    default:
      return false;
  }
}

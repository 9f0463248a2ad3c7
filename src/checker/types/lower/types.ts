import type * as ast from '../../syntax/ast/index.js';
import type { Region, Type } from '../core/index.js';
import { lowerConstArg } from './constants.js';
import { lowerFnPointer } from './functions.js';
import type { Lowering } from './lowering.js';
import { lowerTraitObject } from './objects.js';
import { lowerImplTrait } from './opaques.js';
import { lowerImplicitSelf, lowerPathType } from './paths.js';
import { lowerPlaceholder } from './placeholders.js';
import { lowerLifetime } from './regions.js';

/** The lifetime of a `dyn` type that writes none, as the type around it decides. `null` leaves it to the item or body. */
export type ObjectDefault = Region | 'ambiguous' | null;

/** The result is not normalised. */
export function lowerType(lx: Lowering, node: ast.Type, objectDefault: ObjectDefault = null): Type {
  const type = convert(lx, node, objectDefault);
  lx.inference?.recordType(node, type);
  return type;
}

function convert(lx: Lowering, node: ast.Type, objectDefault: ObjectDefault): Type {
  const { cx } = lx;
  switch (node.kind) {
    case 'PathType':
      return lowerPathType(lx, node, objectDefault);
    case 'ReferenceType': {
      const region = lowerLifetime(lx, node);
      return cx.ref(region, lowerType(lx, node.type, region), node.mutable);
    }
    case 'PointerType':
      return cx.pointer(lowerType(lx, node.type, objectDefault), node.mutable);
    case 'SliceType':
      return cx.slice(lowerType(lx, node.element, objectDefault));
    case 'ArrayType': {
      const length = lowerConstArg(lx, node.length, cx.ints.usize);
      return cx.array(lowerType(lx, node.element, objectDefault), length);
    }
    case 'TupleType':
      return cx.tuple(node.elements.map((element) => lowerType(lx, element, objectDefault)));
    case 'ParenType':
      return lowerType(lx, node.type, objectDefault);
    case 'FnPointerType':
      return lowerFnPointer(lx, node);
    case 'TraitObjectType':
      return lowerTraitObject(lx, node, node.bounds, objectDefault);
    case 'ImplTraitType':
      return lowerImplTrait(lx, node);
    case 'NeverType':
      return cx.never;
    case 'InferType':
      return lowerPlaceholder(lx, node.span, null);
    case 'ImplicitSelfType':
      return lowerImplicitSelf(lx);
    case 'VariadicType':
    case 'ErrorType':
    case 'MacroCall':
      return cx.error;
  }
}

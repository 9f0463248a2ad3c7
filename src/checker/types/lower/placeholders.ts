// `_` is a variable in a body, and an error in a signature.

import { isEmptySpan, type Span } from '../../../source/span.js';
import type * as ast from '../../syntax/ast/index.js';
import { type Const, eraseBoundRegions, type Type } from '../core/index.js';
import {
  explainInferredReturn,
  explainInferredValueType,
  explainPlaceholder,
  explainTypesOfTrait,
} from '../errors/placeholders.js';
import type { GenericParam } from '../queries/generics.js';
import { isTraitImpl, parentOf } from '../queries/items.js';
import { argsForImplItem } from '../queries/projections.js';
import { type Lowering, reject } from './lowering.js';
import { lowerType } from './types.js';

export function lowerPlaceholder(lx: Lowering, span: Span, param: GenericParam | null): Type {
  return lx.inference ? lx.inference.freshType(span, param) : reject(lx, explainPlaceholder(lx.owner, span));
}

export function lowerConstPlaceholder(lx: Lowering, span: Span, param: GenericParam | null): Const {
  if (lx.inference) return lx.inference.freshConst(span, param);
  reject(lx, explainPlaceholder(lx.owner, span));
  return lx.cx.errorConst;
}

/** The placeholders that make it worth inferring the whole type from a body, in order to suggest it. */
function placeholdersIn(node: ast.Node): Span[] {
  switch (node.kind) {
    case 'InferType':
      return [node.span];
    case 'ParenType':
    case 'ReferenceType':
    case 'PointerType':
      return placeholdersIn(node.type);
    case 'SliceType':
      return placeholdersIn(node.element);
    case 'ArrayType':
      return [...placeholdersIn(node.element), ...placeholdersIn(node.length)];
    case 'AnonConst':
      return node.value.kind === 'UnderscoreExpr' ? [node.span] : [];
    case 'TupleType':
      return node.elements.flatMap(placeholdersIn);
    case 'PathType': {
      const args = node.path.segments.flatMap(({ args }) => (args?.kind === 'AngleArgs' ? args.args : []));
      return [...(node.qself ? [node.qself.type] : []), ...args].flatMap(placeholdersIn);
    }
    default:
      return [];
  }
}

/** The written type of a function's result, a constant or a static, if its body has to infer part of it. */
export function typeLeftToBody({ node, parent }: Lowering['owner']): ast.Type | null {
  const isValue = node.kind === 'ConstItem' || node.kind === 'StaticItem';
  const isInferable = node.kind === 'FnItem' && node.body !== null && !(parent && isTraitImpl(parent));
  const type = isValue ? node.value && node.type : isInferable ? node.returnType : null;
  return type && placeholdersIn(type).length > 0 ? type : null;
}

/** Where a method of a trait's impl has `_` for a whole type, reports that, and gives the trait's type by its span. */
export function fillFromTrait(lx: Lowering, { params, returnType, returnSpan }: ast.FnItem): Map<Span, Type> | null {
  const { cx, owner } = lx;
  if (returnType?.kind !== 'InferType' && !params.some(({ type }) => type.kind === 'InferType')) return null;
  const declared = lx.resolutions.traitItemOf(owner);
  const header = declared?.kind === 'associated-function' ? cx.implTraitRef(parentOf(owner)) : null;
  if (!declared || !header) return null;
  const args = argsForImplItem(cx, declared, header.args, owner, cx.identityArgs(owner));
  const { inputs, output } = eraseBoundRegions(cx, cx.signatureOf(declared, args));
  const filled = new Map<Span, Type>();
  for (const [index, { type }] of params.entries())
    if (type.kind === 'InferType' && inputs[index]) filled.set(type.span, inputs[index]);
  if (returnType?.kind === 'InferType') filled.set(returnSpan, output);
  if (filled.size > 0) reject(lx, explainTypesOfTrait(cx, owner, filled));
  return filled;
}

export function lowerReturnType(lx: Lowering, { returnType }: ast.FnItem): Type {
  const { cx, owner } = lx;
  if (!returnType) return cx.unit;
  if (!typeLeftToBody(owner)) return lowerType(lx, returnType);
  const { diagnostic, recovered } = explainInferredReturn(cx, owner, returnType, placeholdersIn(returnType));
  reject(lx, diagnostic);
  return recovered;
}

export function lowerValueType(lx: Lowering, node: ast.ConstItem | ast.StaticItem): Type {
  const { cx, owner } = lx;
  const isMissing = node.type.kind === 'InferType' && isEmptySpan(node.type.span);
  if (!typeLeftToBody(owner) && !isMissing) return lowerType(lx, node.type);
  const inferred = node.value ? cx.bodies.inferredType(owner) : cx.error;
  const isAssociated = parentOf(owner).kind === 'impl' || parentOf(owner).kind === 'trait';
  return reject(lx, explainInferredValueType(cx, node, isAssociated, placeholdersIn(node.type), inferred));
}

// Follows a chain of impls into the literal that built the value, down to the part whose type lacks the trait.

import { type Def, defOfRes } from '../../../resolve/index.js';
import { type Expr, withoutParens } from '../../../syntax/ast/index.js';
import { type AdtType, adtOf, type GenericArg, type Term, type Type } from '../../../types/index.js';
import { chainOf, type Reason } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';

/** How far a descent got. Only one that is `exact` has reached the type it looked for, and can go on. */
interface Descent {
  readonly expr: Expr;
  readonly exact: boolean;
}

/** Whether a value of `type` decides `param`. One that only appears in a projection is not decided by it. */
export function isChosenBy(type: Term, param: Term): boolean {
  return type === param || (type.kind !== 'projection' && type.parts.some((part) => isChosenBy(part, param)));
}

export function drillInto(inference: Inference, argument: Expr, reason: Reason): Expr {
  const { cx } = inference;
  let descent: Descent = { expr: argument, exact: true };
  for (const link of chainOf(reason).reverse().slice(1)) {
    if (!descent.exact || link.kind !== 'derived' || typeof link.via === 'string') break;
    const { predicate } = cx.predicatesOf(link.via.impl)[link.via.index];
    if (predicate.kind !== 'trait') break;
    descent = descend(inference, descent.expr, cx.typeOf(link.via.impl), predicate.args[0]);
  }
  return descent.expr;
}

/** The part of `expr`, which has the form of `type`, that stands where `type` has `wanted`. */
function descend(inference: Inference, expr: Expr, type: GenericArg, wanted: GenericArg): Descent {
  if (type === wanted) return { expr, exact: true };
  const inner = withoutParens(expr);
  const stuck = { expr, exact: false };
  if (inner.kind === 'BorrowExpr' && type.kind === 'ref')
    return descend(inference, inner.operand, type.pointee, wanted);
  if (inner.kind === 'TupleExpr' && type.kind === 'tuple' && inner.elements.length === type.elements.length) {
    const index = soleIndex(type.elements, wanted);
    return index === null ? stuck : descend(inference, inner.elements[index], type.elements[index], wanted);
  }
  return (type.kind === 'adt' && descendIntoAdt(inference, inner, type, wanted)) || stuck;
}

function descendIntoAdt(inference: Inference, expr: Expr, type: AdtType, wanted: GenericArg): Descent | null {
  const index = soleIndex(type.args, wanted);
  const variant = variantBuiltBy(inference, expr);
  if (index === null || !variant || adtOf(variant) !== type.def) return null;
  const param = inference.cx.identityArgs(type.def)[index];
  const field = fieldChoosing(inference, expr, param);
  if (!field) return null;
  const toParam = descend(inference, field.value, field.type, param);
  return toParam.exact ? descend(inference, toParam.expr, type.args[index], wanted) : toParam;
}

function soleIndex(types: readonly Term[], wanted: Term): number | null {
  const indices = types.flatMap((type, index) => (isChosenBy(type, wanted) ? [index] : []));
  return indices.length === 1 ? indices[0] : null;
}

function variantBuiltBy({ body, owner }: Inference, expr: Expr): Def | null {
  if (expr.kind === 'StructExpr') {
    const named = defOfRes(owner?.resolutions.ofPath(expr.path).base);
    return named?.kind === 'struct' || named?.kind === 'variant' ? named : null;
  }
  const callee = expr.kind === 'CallExpr' ? body?.pathOf(expr.callee)?.def : null;
  return callee?.kind === 'constructor' ? callee.parent : null;
}

/** In a struct literal or a call of a constructor, the one field whose declared type has `param`. */
export function fieldChoosing(inference: Inference, expr: Expr, param: GenericArg): { value: Expr; type: Type } | null {
  const fields = variantBuiltBy(inference, expr)?.children ?? [];
  const types = fields.map((field) => inference.cx.typeOf(field));
  const index = soleIndex(types, param);
  if (index === null) return null;
  const named =
    expr.kind === 'StructExpr' ? expr.fields.find(({ ident }) => ident.name === fields[index].name)?.value : null;
  const value = expr.kind === 'CallExpr' ? expr.args.at(index) : named;
  return value ? { value, type: types[index] } : null;
}

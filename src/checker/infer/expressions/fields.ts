import type { Span } from '../../../source/span.js';
import { type Def, isVisibleFrom } from '../../resolve/index.js';
import type { FieldExpr } from '../../syntax/ast/index.js';
import { Autoderef } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { explainMissingField, explainPrivateField } from '../errors/fields/access.js';

import { derefAdjustments } from './autoderef.js';
import { checkExpr } from './check.js';

export interface Field {
  readonly index: number;
  /** `null` in a tuple. */
  readonly def: Def | null;
}

/** A field of a struct, a union or a tuple, whether or not it is visible. */
export function fieldNamed(type: Type, name: string): Field | null {
  if (type.kind === 'tuple') {
    const index = Number(name);
    return String(index) === name && index < type.elements.length ? { index, def: null } : null;
  }
  if (type.kind !== 'adt' || type.def.kind === 'enum') return null;
  const index = type.def.children.findIndex((field) => field.name === name);
  return index < 0 ? null : { index, def: type.def.children[index] };
}

export function isAccessible(bx: BodyContext, field: Def): boolean {
  return isVisibleFrom(field.visibility, bx.owner);
}

/** Fields were lost to a syntax error, so it is not known which there are. */
export function hasLostFields({ node }: Def): boolean {
  return 'recovered' in node && node.recovered;
}

export function typeOfField(bx: BodyContext, container: Type, { index, def }: Field, span: Span): Type {
  if (container.kind === 'adt' && def) return bx.fieldType(def, container.args, span);
  return container.kind === 'tuple' ? container.elements[index] : bx.cx.error;
}

export function checkField(bx: BodyContext, expr: FieldExpr): Type {
  const baseType = bx.known(checkExpr(bx, expr.base, null), expr.base.span);
  const autoderef = new Autoderef(bx.inference, baseType, expr.span);
  let hidden: Def | null = null;
  for (const type of autoderef) {
    if (type.kind === 'error' || (type.kind === 'adt' && hasLostFields(type.def))) return bx.cx.error;
    const field = fieldNamed(type, expr.ident.name);
    if (!field) continue;
    bx.results.fieldIndices.set(expr.id, field.index);
    if (field.def && !isAccessible(bx, field.def)) {
      hidden = field.def;
      continue;
    }
    bx.adjust(expr.base, derefAdjustments(bx, autoderef));
    return typeOfField(bx, type, field, expr.span);
  }
  if (bx.known(autoderef.type, expr.span).kind === 'error' || expr.ident.name === '') return bx.cx.error;
  if (hidden) return bx.report(explainPrivateField(bx, expr, hidden, baseType));
  return bx.report(explainMissingField(bx, expr, baseType));
}

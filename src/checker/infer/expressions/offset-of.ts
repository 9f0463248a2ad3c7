import { requireFeature } from '../../session/features.js';
import type { Ident, OffsetOfExpr } from '../../syntax/ast/index.js';
import type { AdtType, Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { noSuchOffset, privateField } from '../errors/fields/access.js';
import { noSuchVariant, noSuchVariantField, offsetOfVariant } from '../errors/fields/offsets.js';
import type { Projection } from '../results.js';
import { fieldNamed, isAccessible, typeOfField } from './fields.js';

export function checkOffsetOf(bx: BodyContext, expr: OffsetOfExpr): Type {
  const path: Projection[] = [];
  const names = [...expr.fields];
  let container = bx.lower(expr.container);
  for (let ident = names.shift(); ident; ident = names.shift()) {
    container = bx.known(container, expr.span);
    const step =
      container.kind === 'adt' && container.def.kind === 'enum'
        ? stepIntoVariant(bx, container, ident, names.shift())
        : stepIntoField(bx, container, ident, expr);
    if (!step) break;
    container = step.type;
    bx.requireSized(container, expr.span, 'misc');
    path.push(step);
  }
  bx.results.offsets.set(expr.id, path);
  return bx.cx.ints.usize;
}

function stepIntoField(bx: BodyContext, container: Type, ident: Ident, { span }: OffsetOfExpr): Projection | null {
  const field = fieldNamed(container, ident.name);
  if (!field) {
    if (container.kind !== 'error') bx.report(noSuchOffset(bx, ident, container));
    return null;
  }
  if (field.def && !isAccessible(bx, field.def)) bx.report(privateField(bx, ident, field.def));
  return { kind: 'field', type: typeOfField(bx, container, field, span), index: field.index, variant: null };
}

function stepIntoVariant(bx: BodyContext, container: AdtType, name: Ident, fieldName?: Ident): Projection | null {
  const { cx } = bx;
  if (!requireFeature(bx.session, 'offset_of_enum', name.span, 'using enums in offset_of is experimental')) bx.taint();
  const variant = container.def.children.find((child) => child.name === name.name);
  const index = variant?.children.findIndex((field) => field.name === fieldName?.name) ?? -1;
  if (!variant) bx.report(noSuchVariant(cx, container, name));
  else if (!fieldName) bx.report(offsetOfVariant(name));
  else if (index < 0) bx.report(noSuchVariantField(cx, container, name, fieldName));
  else {
    const type = bx.normalize(cx.typeOf(variant.children[index], container.args), fieldName.span);
    return { kind: 'field', type, index, variant };
  }
  return null;
}

import type { Def } from '../../resolve/index.js';
import type { IndexExpr } from '../../syntax/ast/index.js';
import { Autoderef, builtinDeref, causeAt, type UnmetObligation } from '../../traits/index.js';
import { definitionOfType, Has, has, instantiate, isDiagnosticItem, selfTypeOf, type Type } from '../../types/index.js';
import { findTraitMethod } from '../calls/trait-methods.js';
import type { BodyContext } from '../context.js';
import { demandCoercion } from '../demand.js';
import { negativeIndex, notIndexable } from '../errors/places.js';
import type { Adjustment } from '../results.js';
import { bare } from '../syntax.js';
import { derefAdjustments } from './autoderef.js';
import { checkExpr } from './check.js';

interface Indexing {
  readonly index: Type;
  readonly element: Type;
}

export function checkIndex(bx: BodyContext, expr: IndexExpr): Type {
  const written = checkExpr(bx, expr.base, null);
  const indexType = checkExpr(bx, expr.index, null);
  if (has(written, Has.Error) || has(indexType, Has.Error)) return bx.cx.error;
  const baseType = bx.known(written, expr.base.span);
  const autoderef = new Autoderef(bx.inference, baseType, expr.base.span);
  for (const step of autoderef) {
    const type = bx.known(step, expr.base.span);
    if (type.kind === 'error') return type;
    if (isSequence(type) && isNegativeLiteral(expr)) return bx.report(negativeIndex(bx, expr, type));
    const found = builtinIndexing(bx, expr, autoderef, indexType) ?? overloadedIndexing(bx, expr, autoderef);
    if (!found) continue;
    demandCoercion(bx, expr.index, indexType, found.index);
    bx.solve(atIndex(expr));
    return found.element;
  }
  return reportUnmetIndexImpl(bx, expr, baseType) ?? bx.report(notIndexable(bx, expr, baseType));
}

function isSequence(type: Type): boolean {
  return type.kind === 'array' || type.kind === 'slice' || (type.kind === 'adt' && isDiagnosticItem(type.def, 'Vec'));
}

function isNegativeLiteral({ index }: IndexExpr): boolean {
  const inner = bare(index);
  const operand = inner.kind === 'UnaryExpr' && inner.operator === '-' ? bare(inner.operand) : null;
  return operand?.kind === 'LiteralExpr' && operand.literal.kind === 'int';
}

function builtinIndexing(bx: BodyContext, expr: IndexExpr, autoderef: Autoderef, indexType: Type): Indexing | null {
  const { type } = autoderef;
  const index = bx.resolve(indexType);
  const { usize } = bx.cx.ints;
  if ((type.kind !== 'array' && type.kind !== 'slice') || (index !== usize && index.kind !== 'intVariable'))
    return null;
  bx.adjust(expr.base, derefAdjustments(bx, autoderef));
  return { index: usize, element: type.element };
}

function overloadedIndexing(bx: BodyContext, expr: IndexExpr, autoderef: Autoderef): Indexing | null {
  const { cx } = bx;
  const { type } = autoderef;
  const index = bx.newType(expr.base.span);
  for (const self of type.kind === 'array' ? [type, cx.slice(type.element)] : [type]) {
    const method = findTraitMethod(bx, cx.langItem('index'), 'index', [self, index], causeAt(expr.span));
    if (!method) continue;
    const adjustments: Adjustment[] = [
      ...derefAdjustments(bx, autoderef),
      { kind: 'borrow', target: bx.refTo(type, false) },
    ];
    if (self !== type) adjustments.push({ kind: 'unsize', target: bx.refTo(self, false) });
    bx.adjust(expr.base, adjustments);
    bx.results.callees.set(expr.id, method);
    return { index, element: builtinDeref(method.signature.output, false) ?? cx.error };
  }
  return null;
}

/** An unmet bound that comes of the index's type is shown at the index. */
function atIndex({ span, index }: IndexExpr): (unmet: UnmetObligation) => UnmetObligation {
  return (unmet) => {
    const { cause } = unmet.obligation;
    return cause.span === span
      ? { ...unmet, obligation: { ...unmet.obligation, cause: { ...cause, span: index.span } } }
      : unmet;
  };
}

/** If the type has just one `Index` impl, whose conditions fail, those say more than that it cannot be indexed. */
function reportUnmetIndexImpl(bx: BodyContext, expr: IndexExpr, baseType: Type): Type | null {
  const { cx } = bx;
  const trait = cx.langItem('index');
  for (const type of new Autoderef(bx.inference, baseType, expr.base.span, { silent: true })) {
    const isFor = (impl: Def): boolean => type.kind === 'adt' && definitionOfType(cx.typeOf(impl)) === type.def;
    const impls = cx.implsOfTrait(trait, type).filter(isFor);
    if (impls.length !== 1) continue;
    const args = bx.inference.freshArgs(impls[0], expr.base.span);
    const header = instantiate(cx, cx.implTraitRef(impls[0]) ?? cx.traitRef(trait, [cx.error, cx.error]), args);
    if (bx.inference.equate(selfTypeOf(header), type)) continue;
    bx.require(header, causeAt(expr.base.span));
    bx.solve();
    return bx.inference.tainted ? cx.error : null;
  }
  return null;
}

// A place is first checked as if it were only read. Once it turns out to be written or borrowed mutably, each
// `Deref` and `Index` on the way to it is changed into its mutable form.

import type { Expr, IndexExpr, UnaryExpr } from '../../syntax/ast/index.js';
import { isLangItem, type Type } from '../../types/index.js';
import { findTraitMethod } from '../calls/trait-methods.js';
import type { BodyContext } from '../context.js';
import { derefMutOfUnionField } from '../errors/places.js';
import type { Expectation } from '../expectation.js';
import { type Adjustment, keyOf } from '../results.js';
import { type BareExpr, bare } from '../syntax.js';
import { withMutableDerefs } from './autoderef.js';
import { checkExpr } from './check.js';

export function checkPlace(bx: BodyContext, expr: Expr, expectation: Expectation, mutable: boolean): Type {
  const type = checkExpr(bx, expr, expectation);
  if (mutable) makePlaceMutable(bx, expr);
  return type;
}

export function isMutableBorrow({ kind, target }: Adjustment): boolean {
  return kind === 'two-phase-borrow' || (kind === 'borrow' && 'mutable' in target && target.mutable);
}

export function makePlaceMutable(bx: BodyContext, written: Expr): void {
  const expr = bare(written);
  const base = baseOf(expr);
  const isBehindPointer = expr.kind === 'UnaryExpr' && base && bx.typeOf(base)?.kind === 'pointer';
  if (base && !isBehindPointer) makePlaceMutable(bx, base);
  if (base && (expr.kind === 'IndexExpr' || expr.kind === 'UnaryExpr')) useMutableOperator(bx, expr, base);

  const adjustments = bx.results.adjustmentsOf(expr);
  const type = bx.typeOf(expr);
  if (!type || !adjustments.some(({ kind }) => kind === 'overloaded-deref')) return;
  const changed = withMutableDerefs(bx, type, adjustments);
  bx.results.adjustments.set(keyOf(expr), changed);
  const isManuallyDrop = type.kind === 'adt' && isLangItem(type.def, 'manually_drop');
  if (isManuallyDrop && base && isInUnion(bx, base)) bx.report(derefMutOfUnionField(expr.span));
}

function baseOf(expr: BareExpr): Expr | null {
  if (expr.kind === 'FieldExpr' || expr.kind === 'IndexExpr') return expr.base;
  return expr.kind === 'UnaryExpr' && expr.operator === '*' ? expr.operand : null;
}

function isInUnion(bx: BodyContext, expr: Expr): boolean {
  const type = bx.typeOf(expr);
  const base = baseOf(bare(expr));
  return (type?.kind === 'adt' && type.def.kind === 'union') || (base !== null && isInUnion(bx, base));
}

function useMutableOperator(bx: BodyContext, expr: IndexExpr | UnaryExpr, base: Expr): void {
  const callee = bx.results.calleeOf(expr);
  if (!callee || callee.def.name.endsWith('_mut')) return;
  const name = `${callee.def.name}_mut`;
  const method = findTraitMethod(bx, bx.cx.langItem(name), name, bx.inference.resolveArgs(callee.args), {
    span: expr.span,
    reason: { kind: 'misc' },
  });
  if (!method) return;
  bx.results.callees.set(expr.id, method);
  const borrowMutably = ({ kind, target }: Adjustment): Adjustment => ({
    kind,
    target: (kind === 'borrow' || kind === 'unsize') && target.kind === 'ref' ? bx.refTo(target.pointee, true) : target,
  });
  bx.results.adjustments.set(keyOf(base), bx.results.adjustmentsOf(base).map(borrowMutably));
}

import type { BorrowExpr, UnaryExpr } from '../../syntax/ast/index.js';
import { builtinDeref, causeAt } from '../../traits/index.js';
import { Has, has, isIntegral, isNumeric, type Type } from '../../types/index.js';
import { findTraitMethod } from '../calls/trait-methods.js';
import type { BodyContext } from '../context.js';
import { explainUnaryOperator } from '../errors/operators/unary.js';
import { addressOfTemporary, notDereferenceable } from '../errors/places.js';
import { type Expectation, expectedType, expecting, expectingValue } from '../expectation.js';
import { checkExpr } from './check.js';
import { checkPlace } from './mutability.js';
import { isPlaceExpr } from './place-syntax.js';

export function checkUnary(bx: BodyContext, expr: UnaryExpr, expectation: Expectation): Type {
  const isDeref = expr.operator === '*';
  const found = checkExpr(bx, expr.operand, isDeref ? null : expectation);
  if (has(found, Has.Error)) return bx.cx.error;
  const type = bx.known(found, expr.span);
  if (type.kind === 'error') return type;
  if (isDeref) return builtinDeref(type, true) ?? overloadedDeref(bx, expr, type);

  const isNot = expr.operator === '!';
  const isBuiltin = isNot ? isIntegral(type) || type.kind === 'bool' : isNumeric(type);
  // An integer that is still open may yet turn out to be unsigned.
  if (isBuiltin && (isNot || (type.kind !== 'intVariable' && (type.kind !== 'int' || type.signed)))) return type;
  const name = isNot ? 'not' : 'neg';
  const cause = causeAt(expr.span, {
    kind: 'operator',
    left: expr.operand,
    right: null,
    output: expectedType(bx, expectation),
  });
  if (type.kind === 'intVariable') {
    bx.require(bx.cx.traitRef(bx.cx.langItem(name), [type]), cause);
    return type;
  }
  const method = findTraitMethod(bx, bx.cx.langItem(name), name, [type], cause);
  if (!method) {
    bx.report(explainUnaryOperator(bx, expr, type));
    return isBuiltin ? type : bx.cx.error;
  }
  bx.results.callees.set(expr.id, method);
  return bx.resolve(method.signature.output);
}

function overloadedDeref(bx: BodyContext, expr: UnaryExpr, type: Type): Type {
  const method = findTraitMethod(bx, bx.cx.langItem('deref'), 'deref', [type], causeAt(expr.span));
  if (!method) return bx.report(notDereferenceable(bx, expr, type));
  bx.adjust(expr.operand, [{ kind: 'borrow', target: bx.refTo(type, false) }]);
  bx.results.callees.set(expr.id, method);
  return builtinDeref(method.signature.output, false) ?? bx.cx.error;
}

export function checkBorrow(bx: BodyContext, { operand, mutable, raw }: BorrowExpr, expectation: Expectation): Type {
  const wanted = expectation?.kind === 'type' ? bx.resolve(expectation.type) : null;
  const pointee = wanted?.kind === 'ref' || wanted?.kind === 'pointer' ? wanted.pointee : null;
  const hint = pointee && (isPlaceExpr(bx, operand) ? expecting(pointee) : expectingValue(bx, pointee));
  const type = checkPlace(bx, operand, hint, mutable);
  if (has(type, Has.Error)) return bx.cx.error;
  if (!raw) return bx.refTo(type, mutable);
  if (!isPlaceExpr(bx, operand, false)) bx.report(addressOfTemporary(operand.span));
  return bx.cx.pointer(type, mutable);
}

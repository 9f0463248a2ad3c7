import type { BinaryExpr, CompoundAssignExpr } from '../../syntax/ast/index.js';
import { causeAt } from '../../traits/index.js';
import { Has, has, isFloating, isIntegral, isNumeric, type Type } from '../../types/index.js';
import { findTraitMethod } from '../calls/trait-methods.js';
import type { BodyContext, Callee } from '../context.js';
import { checkCoercible, demandCoercion, demandSubtype } from '../demand.js';
import { reportInvalidAssignee } from '../errors/assignments.js';
import { reportBinaryOperator } from '../errors/operators/binary.js';
import { type Expectation, expectedType } from '../expectation.js';
import { keyOf } from '../results.js';
import { bare } from '../syntax.js';
import { checkExpr } from './check.js';
import { makePlaceMutable } from './mutability.js';
import { familyOf, isBuiltinOperation, type Operation, overloadOf } from './operator-traits.js';
import { isPlaceExpr } from './place-syntax.js';

export function checkBinary(bx: BodyContext, expr: BinaryExpr, expectation: Expectation): Type {
  if (familyOf(expr.operator) === 'logical') {
    checkCoercible(bx, expr.left, bx.cx.bool);
    const afterLeft = bx.divergence;
    checkCoercible(bx, expr.right, bx.cx.bool);
    bx.divergence = afterLeft;
    return bx.cx.bool;
  }
  const found = checkExpr(bx, expr.left, null);
  const left = found.kind === 'never' ? demandCoercion(bx, expr.left, found, bx.newType(expr.left.span)) : found;
  return checkOperation(bx, expr, bx.resolve(left), expectation);
}

export function checkCompoundAssignment(bx: BodyContext, expr: CompoundAssignExpr, expectation: Expectation): Type {
  const left = bx.resolve(checkExpr(bx, expr.left, null));
  const type = checkOperation(bx, expr, left, expectation);
  makePlaceMutable(bx, expr.left);
  if (!isPlaceExpr(bx, expr.left)) reportInvalidAssignee(bx, expr);
  return type.kind === 'error' ? type : bx.cx.unit;
}

function checkOperation(bx: BodyContext, expr: Operation, left: Type, expectation: Expectation): Type {
  // The right side is coerced to a variable, so that a lone impl of the trait can tell it what to become.
  const operand = bx.newType(expr.right.span);
  // A call may leave its own type open, and the operator is then the first to be blamed.
  const isNumber = !bare(expr.right).kind.endsWith('CallExpr') && isUndecidedByImpls(bx, expr, left);
  const early = isNumber ? null : findOverload(bx, expr, left, operand, expectation);
  if (early) bx.solve();
  const right = bx.resolve(checkCoercible(bx, expr.right, operand));
  if (isNumber && agreeAsNumbers(bx, expr, left, right)) return resultOfBuiltin(bx, expr, left);

  const method = isNumber ? findOverloadLate(bx, expr, left, right, expectation) : early;
  if (method) recordOverload(bx, expr, method);
  else if (has(left, Has.Error) || has(right, Has.Error)) return resultOfBuiltin(bx, expr, left);
  else reportBinaryOperator(bx, expr, left, right, expectedType(bx, expectation));
  return enforceBuiltin(bx, expr, bx.inference.resolve(left), right, method?.signature.output ?? bx.cx.error);
}

/** Numbers have each operator for several right sides, so the trait has nothing to say before that side is known. */
function isUndecidedByImpls({ inference }: BodyContext, { operator }: Operation, left: Type): boolean {
  const family = familyOf(operator);
  if (family === 'comparison') return left.kind === 'intVariable' || left.kind === 'floatVariable';
  const hasOperator = family === 'arithmetic' ? isNumeric(left) : isIntegral(left);
  return hasOperator && !inference.env.clauses.some((clause) => clause.kind === 'trait' && clause.args[0] === left);
}

function agreeAsNumbers(bx: BodyContext, { operator }: Operation, left: Type, right: Type): boolean {
  if (familyOf(operator) === 'shift') return isIntegral(right);
  return (isIntegral(left) ? isIntegral(right) : isFloating(right)) && bx.inference.equate(left, right) === null;
}

function resultOfBuiltin({ cx }: BodyContext, expr: Operation, left: Type): Type {
  if (expr.kind === 'CompoundAssignExpr') return cx.unit;
  return familyOf(expr.operator) === 'comparison' ? cx.bool : left;
}

function findOverload(
  bx: BodyContext,
  expr: Operation,
  left: Type,
  right: Type,
  expectation: Expectation,
): Callee | null {
  const { trait, method } = overloadOf(expr);
  const cause = causeAt(expr.operatorSpan, {
    kind: 'operator',
    left: expr.left,
    right: expr.right,
    output: expectedType(bx, expectation),
  });
  return findTraitMethod(bx, bx.cx.langItem(trait), method, [left, right], cause);
}

/** Finds the method as if the right side were still unknown: that it does not fit is then an unmet bound. */
function findOverloadLate(
  bx: BodyContext,
  expr: Operation,
  left: Type,
  right: Type,
  expectation: Expectation,
): Callee | null {
  const operand = bx.newType(expr.right.span);
  const method = findOverload(bx, expr, left, operand, expectation);
  bx.inference.subtype(operand, right);
  return method;
}

function recordOverload(bx: BodyContext, expr: Operation, method: Callee): void {
  const [self, other] = method.signature.inputs;
  bx.results.callees.set(expr.id, method);
  bx.defer('last', () => dropBuiltinOverload(bx, expr));
  if (expr.kind === 'CompoundAssignExpr') bx.adjust(expr.left, [{ kind: 'two-phase-borrow', target: self }]);
  else if (familyOf(expr.operator) === 'comparison') {
    bx.adjust(expr.left, [...bx.results.adjustmentsOf(expr.left), { kind: 'borrow', target: self }]);
    bx.adjust(expr.right, [...bx.results.adjustmentsOf(expr.right), { kind: 'borrow', target: other }]);
  }
}

/** Between numbers, or references to them, the types are tied together without waiting for an impl to be chosen. */
function enforceBuiltin(bx: BodyContext, expr: Operation, leftType: Type, rightType: Type, output: Type): Type {
  const [left, right] = [leftType, rightType].map((type) =>
    type.kind === 'ref' && !type.mutable ? type.pointee : type,
  );
  if (!isBuiltinOperation(expr.operator, left, right)) return output;
  if (familyOf(expr.operator) !== 'shift') demandSubtype(bx, expr.right.span, left, right);
  const result = resultOfBuiltin(bx, expr, left);
  demandSubtype(bx, expr.span, result, output);
  return result;
}

/** Between primitive values, the operator calls nothing and borrows neither side. */
function dropBuiltinOverload(bx: BodyContext, expr: Operation): void {
  const { results } = bx;
  const isPrimitive = (type: Type | null): boolean =>
    type !== null && (isNumeric(type) || type.kind === 'bool' || type.kind === 'char');
  const sides = [expr.left, expr.right];
  if (!sides.every((side) => isPrimitive(bx.typeOf(side)))) return;
  results.callees.delete(expr.id);
  for (const side of sides) results.adjustments.delete(keyOf(side));
}

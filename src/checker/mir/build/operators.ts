import type {
  ArithmeticOperator,
  BinaryExpr,
  ComparisonOperator,
  CompoundAssignExpr,
  Expr,
  UnaryExpr,
} from '../../syntax/ast/index.js';
import { isScalar, type Type } from '../../types/index.js';
import { copyOf, type Operand, type Place } from '../body.js';
import type { Graph } from '../graph.js';
import type { Builder } from './builder.js';
import { lowerOperand, lowerPlace } from './values.js';

export type Operator = ArithmeticOperator | ComparisonOperator;

const MAY_OVERFLOW: readonly Operator[] = ['+', '-', '*', '<<', '>>'];

/** Applies an operator of the language itself. Division is checked even where overflow is not. */
export function applyOperator(g: Graph, destination: Place, operator: Operator, left: Operand, right: Operand): void {
  const mayPanic = operator === '/' || operator === '%' || MAY_OVERFLOW.includes(operator);
  if (mayPanic && left.type.kind === 'int')
    g.perform({ kind: 'check', check: { kind: 'arithmetic', operator: operator as ArithmeticOperator, left, right } });
  g.assign(destination, { kind: 'binary', operator, left, right });
}

export function applyUnaryOperator(g: Graph, destination: Place, operator: '-' | '!', operand: Operand): void {
  if (operator === '-' && operand.type.kind === 'int')
    g.perform({ kind: 'check', check: { kind: 'negation', operand } });
  g.assign(destination, { kind: 'unary', operator, operand });
}

export function lowerUnary(b: Builder, destination: Place, expr: UnaryExpr): void {
  const operand = lowerOperand(b, expr.operand);
  if (isScalar(operand.type)) applyUnaryOperator(b, destination, expr.operator === '-' ? '-' : '!', operand);
  else callOverload(b, destination, expr, [operand]);
}

export function lowerBinary(b: Builder, destination: Place, expr: BinaryExpr, operator: Operator): void {
  const [left, right] = [expr.left, expr.right].map((side) => bareOperand(b, expr, side));
  if (!isScalar(left.type) || !isScalar(right.type))
    callOverload(b, destination, expr, [lowerOperand(b, expr.left), lowerOperand(b, expr.right)]);
  else
    applyOperator(
      b,
      destination,
      operator,
      lowerOperand(b, expr.left, left.steps),
      lowerOperand(b, expr.right, right.steps),
    );
}

export function lowerCompoundAssignment(b: Builder, destination: Place, expr: CompoundAssignExpr): void {
  const [left, right] = [expr.left, expr.right].map((side) => bareOperand(b, expr, side));
  if (!isScalar(left.type) || !isScalar(right.type)) {
    callOverload(b, destination, expr, [lowerOperand(b, expr.left), lowerOperand(b, expr.right)]);
    return;
  }
  const operand = lowerOperand(b, expr.right);
  const place = lowerPlace(b, expr.left, left.steps);
  applyOperator(b, place, expr.operator, copyOf(place), operand);
}

/** An operand without the borrow that the operator's method would take it by. */
function bareOperand(
  b: Builder,
  operation: BinaryExpr | CompoundAssignExpr,
  side: Expr,
): { readonly steps: number; readonly type: Type } {
  const adjustments = b.results.adjustmentsOf(side);
  const takesReference =
    operation.kind === 'BinaryExpr' ? /^[=!]=$|^[<>]=?$/.test(operation.operator) : side === operation.left;
  const steps = adjustments.length - Number(takesReference && b.results.calleeOf(operation) !== null);
  return { steps, type: adjustments[steps - 1]?.target ?? b.typeOf(side) };
}

function callOverload(b: Builder, result: Place, expr: Expr, args: readonly Operand[]): void {
  const method = b.results.calleeOf(expr) ?? b.cx.session.unsupported('lowering this operator', expr.span);
  b.call(result, method, args, 'operator');
}

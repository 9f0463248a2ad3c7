import type { CallExpr, CastExpr, Expr, MethodCallExpr } from '../../syntax/ast/index.js';
import { variantIndexOf } from '../../types/index.js';
import type { Place } from '../body.js';
import { lowerClosure, lowerOffsetOf, lowerRange, lowerRepeat, lowerStruct } from './aggregates.js';
import { lowerAssignment } from './assignments.js';
import { lowerBlockExpr } from './blocks.js';
import { lowerIf, lowerLogical, lowerMatch } from './branches.js';
import type { Builder } from './builder.js';
import { constantOf } from './constants.js';
import { lowerFormatArgs } from './format-args.js';
import { lowerFor, lowerJump, lowerLoop, lowerTry } from './loops.js';
import { lowerBinary, lowerCompoundAssignment, lowerUnary } from './operators.js';
import { lowerBorrowed, lowerInto, lowerOperand } from './values.js';

/** Lowers an expression that is no place, before its adjustments. */
export function lowerUnadjusted(b: Builder, destination: Place, expr: Expr): void {
  const constant = constantOf(b, expr);
  if (constant) return b.use(destination, constant);
  switch (expr.kind) {
    case 'PathExpr':
      return b.assign(destination, { kind: 'aggregate', variant: variantNamedBy(b, expr), fields: [] });
    case 'TupleExpr':
    case 'ArrayExpr':
      return b.assign(destination, {
        kind: 'aggregate',
        variant: 0,
        fields: expr.elements.map((element) => lowerOperand(b, element)),
      });
    case 'RepeatExpr':
      return lowerRepeat(b, destination, expr);
    case 'StructExpr':
      return lowerStruct(b, destination, expr, variantNamedBy(b, expr));
    case 'RangeExpr':
      return lowerRange(b, destination, expr);
    case 'ClosureExpr':
      return lowerClosure(b, destination, expr);
    case 'BorrowExpr':
      return b.assign(destination, { kind: 'borrow', place: lowerBorrowed(b, expr.operand, b.typeOf(expr)) });
    case 'CastExpr':
      return lowerCast(b, destination, expr);
    case 'UnaryExpr':
      return lowerUnary(b, destination, expr);
    case 'BinaryExpr':
      return expr.operator === '&&' || expr.operator === '||'
        ? lowerLogical(b, destination, expr)
        : lowerBinary(b, destination, expr, expr.operator);
    case 'AssignExpr':
      return lowerAssignment(b, expr);
    case 'CompoundAssignExpr':
      return lowerCompoundAssignment(b, destination, expr);
    case 'CallExpr':
      return lowerCall(b, destination, expr);
    case 'MethodCallExpr':
      return lowerMethodCall(b, destination, expr);
    case 'BlockExpr':
      return lowerBlockExpr(b, destination, expr);
    case 'IfExpr':
      return lowerIf(b, destination, expr);
    case 'MatchExpr':
      return lowerMatch(b, destination, expr);
    case 'LoopExpr':
    case 'WhileExpr':
      return lowerLoop(b, destination, expr);
    case 'ForExpr':
      return lowerFor(b, destination, expr);
    case 'BreakExpr':
    case 'ContinueExpr':
    case 'ReturnExpr':
      return lowerJump(b, expr);
    case 'TryExpr':
      return lowerTry(b, destination, expr);
    case 'FormatArgsExpr':
      return lowerFormatArgs(b, destination, expr);
    case 'OffsetOfExpr':
      return lowerOffsetOf(b, destination, expr);
    case 'InlineAsmExpr':
    case 'AsyncBlockExpr':
      return b.assign(destination, { kind: 'not-lowered', construct: expr.kind === 'InlineAsmExpr' ? 'asm' : 'async' });
    default:
      return b.cx.session.unsupported(`running ${NOT_LOWERED[expr.kind] ?? 'this kind of expression'}`, expr.span);
  }
}

const NOT_LOWERED: Partial<Record<Expr['kind'], string>> = {
  AwaitExpr: '`async` code',
  TryBlockExpr: 'a `try` block',
};

function variantNamedBy(b: Builder, expr: Expr): number {
  const def = b.results.pathOf(expr)?.def;
  return def ? variantIndexOf(b.cx, def) : 0;
}

function lowerCast(b: Builder, destination: Place, expr: CastExpr): void {
  if (b.results.coercionCasts.has(expr.id)) return lowerInto(b, destination, expr.operand);
  let operand = lowerOperand(b, expr.operand);
  if (operand.type.kind === 'fnDef')
    operand = b.compute(b.cx.pointer(b.cx.unit, false), { kind: 'cast', cast: 'reify', operand });
  b.assign(destination, { kind: 'cast', cast: 'scalar', operand });
}

function lowerCall(b: Builder, result: Place, call: CallExpr): void {
  const callee = lowerOperand(b, call.callee);
  const args = call.args.map((arg) => lowerOperand(b, arg));
  const method = b.results.calleeOf(call);
  if (method) {
    const tuple = b.compute(b.cx.tuple(args.map(({ type }) => type)), { kind: 'aggregate', variant: 0, fields: args });
    b.call(result, method, [callee, tuple], 'operator');
  } else if (callee.type.kind === 'fnDef' && callee.type.def.kind === 'constructor') {
    b.assign(result, { kind: 'aggregate', variant: variantIndexOf(b.cx, callee.type.def), fields: args });
  } else b.perform({ kind: 'call', callee, args, result });
}

function lowerMethodCall(b: Builder, result: Place, call: MethodCallExpr): void {
  const method = b.results.calleeOf(call) ?? b.cx.session.unsupported('lowering this call', call.span);
  const args = [call.receiver, ...call.args].map((arg) => lowerOperand(b, arg));
  b.call(result, method, args, 'written', call.callSpan);
}

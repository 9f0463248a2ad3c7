import type { Def } from '../../resolve/index.js';
import { type Expr, tailOf, withoutParens } from '../../syntax/ast/index.js';
import { HasCell } from '../const-rules/properties.js';
import type { Builder } from './builder.js';
import { constantOf } from './constants.js';

/** Whether the expression always has the same value, so that a reference to it may be `'static`. */
export function isPromotable(b: Builder, written: Expr): boolean {
  const expr = withoutParens(written);
  const all = (parts: readonly (Expr | null)[]): boolean =>
    parts.every((part) => part === null || isPromotable(b, part));
  const constant = constantOf(b, expr);
  if (constant) return constant.kind !== 'named' || !new HasCell(b.mx.inference).isIn(constant);
  switch (expr.kind) {
    case 'PathExpr':
      return ['constructor', 'static'].includes(b.results.pathOf(expr)?.def.kind ?? '');
    case 'TupleExpr':
    case 'ArrayExpr':
      return all(expr.elements);
    case 'RepeatExpr':
      return all([expr.element]);
    case 'StructExpr':
      return all([...expr.fields.map(({ value }) => value), expr.base]);
    case 'CallExpr':
      return b.results.pathOf(expr.callee)?.def.kind === 'constructor'
        ? all(expr.args)
        : isPromotableCall(b, expr, b.results.pathOf(expr.callee)?.def, expr.args);
    case 'MethodCallExpr':
      return isPromotableCall(b, expr, b.results.calleeOf(expr)?.def, [expr.receiver, ...expr.args]);
    case 'RangeExpr':
      return all([expr.start, expr.end]);
    case 'UnaryExpr':
    case 'CastExpr':
    case 'BorrowExpr':
      return all([expr.operand]);
    case 'BinaryExpr':
      return all([expr.left, expr.right]) && b.isCopy(b.typeOf(expr.left)) && b.typeOf(expr.left).kind !== 'adt';
    case 'FieldExpr':
      return all([expr.base]);
    case 'IndexExpr':
      return all([expr.base, expr.index]);
    case 'BlockExpr':
      return expr.block.statements.length <= 1 && all([tailOf(expr.block)]);
    default:
      return (
        expr.kind === 'OffsetOfExpr' ||
        (expr.kind === 'ClosureExpr' && !b.results.captures.get(b.resolutions.defOf(expr))?.length)
      );
  }
}

/** Calls are promoted inside constants, and elsewhere only those of a few functions of std that take nothing. */
function isPromotableCall(b: Builder, call: Expr, def: Def | undefined, args: readonly Expr[]): boolean {
  if (def?.node.kind !== 'FnItem' || !def.node.header.const) return false;
  if (new HasCell(b.mx.inference).mayBeIn(b.typeOf(call))) return false;
  if (b.results.owner.node.kind !== 'FnItem') return args.every((arg) => isPromotable(b, arg));
  return def.crate.isStd && def.kind === 'function' && args.length === 0;
}

// Most array lengths and const arguments are literals, which need no evaluator.
import { type Expr, tailOf } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import type { TypeContext } from '../context.js';
import type { ConstValue, Type } from '../core/index.js';

/** `null` for any other expression, and for a literal that does not fit the type. */
export function literalConstant(cx: TypeContext, expr: Expr, type: Type, sign = 1n): ConstValue | null {
  if (expr.kind === 'UnaryExpr')
    return expr.operator === '-' && sign > 0n ? literalConstant(cx, expr.operand, type, -1n) : null;
  if (expr.kind === 'BlockExpr') {
    const tail = expr.block.statements.length === 1 ? tailOf(expr.block) : null;
    return tail && literalConstant(cx, tail, type, sign);
  }
  const literal = expr.kind === 'LiteralExpr' ? literalValue(expr.literal) : null;
  if (literal?.kind === 'int' && type.kind === 'int' && (literal.suffix ?? type.name) === type.name) {
    const value = sign * literal.value;
    const fits = type.signed
      ? BigInt.asIntN(type.bits, value) === value
      : sign > 0n && value >> BigInt(type.bits) === 0n;
    return fits ? cx.constValue(type, value) : null;
  }
  if (sign < 0n || (literal?.kind !== 'bool' && literal?.kind !== 'char' && literal?.kind !== 'byte')) return null;
  return type === (literal.kind === 'byte' ? cx.ints.u8 : cx[literal.kind])
    ? cx.constValue(type, BigInt(literal.value))
    : null;
}

// Folds integer arithmetic on literals and named constants, which is all that most array lengths are. Anything else,
// and anything that would be an error, gives `null` and is left to the evaluator.

import { type Def, defOfRes } from '../../resolve/index.js';
import { type BinaryExpr, type Expr, type LiteralExpr, type PathExpr, tailOf } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import type { TypeContext } from '../context.js';
import type { ConstValue, IntType, Type } from '../core/index.js';
import { primitiveType } from '../lower/paths.js';
import { associatedItem, isTraitImpl } from '../queries/items.js';

interface Folding {
  readonly cx: TypeContext;
  /** The constant being folded, then those that are waiting for it. */
  readonly defs: readonly Def[];
}

/** `expr` is written in `owner`. */
export function foldConstant(cx: TypeContext, owner: Def, expr: Expr, type: Type): ConstValue | null {
  return foldAs({ cx, defs: [owner] }, expr, type);
}

export function foldDefinition(cx: TypeContext, def: Def, waiting: readonly Def[] = []): ConstValue | null {
  const { node } = def;
  const expr = node.kind === 'ConstItem' || node.kind === 'AnonConst' ? node.value : null;
  return expr && !waiting.includes(def) ? foldAs({ cx, defs: [def, ...waiting] }, expr, cx.typeOf(def)) : null;
}

function foldAs(folding: Folding, expr: Expr, type: Type): ConstValue | null {
  const folded = foldExpr(folding, expr, type);
  return folded?.type === type ? folded : null;
}

/** `hint` is the type of an integer literal that has no suffix. */
function foldExpr(folding: Folding, expr: Expr, hint: Type): ConstValue | null {
  const { cx } = folding;
  switch (expr.kind) {
    case 'LiteralExpr':
      return foldLiteral(cx, expr, hint, 1n);
    case 'ParenExpr':
      return foldExpr(folding, expr.inner, hint);
    case 'BlockExpr': {
      const tail = expr.block.statements.length === 1 ? tailOf(expr.block) : null;
      return tail && foldExpr(folding, tail, hint);
    }
    case 'UnaryExpr': {
      if (expr.operator === '-' && expr.operand.kind === 'LiteralExpr') return foldLiteral(cx, expr.operand, hint, -1n);
      const operand = expr.operator === '*' ? null : foldExpr(folding, expr.operand, hint);
      if (operand?.type.kind !== 'int') return null;
      if (expr.operator === '!') return wrapped(cx, operand.type, ~operand.value);
      return operand.type.signed ? checked(cx, operand.type, -operand.value) : null;
    }
    case 'BinaryExpr':
      return foldBinary(folding, expr, hint);
    case 'CastExpr': {
      const res = expr.type.kind === 'PathType' ? folding.defs[0].resolutions.ofPath(expr.type.path) : null;
      const target =
        res?.base.kind === 'primitive' && res.unresolvedSegments === 0 ? primitiveType(cx, res.base.name) : null;
      if (target?.kind !== 'int') return null;
      const operand = foldExpr(folding, expr.operand, expr.operand.kind === 'LiteralExpr' ? target : cx.ints.i32);
      return operand && wrapped(cx, target, operand.value);
    }
    case 'PathExpr':
      return foldPath(folding, expr);
    default:
      return null;
  }
}

function foldLiteral(cx: TypeContext, { literal }: LiteralExpr, hint: Type, sign: bigint): ConstValue | null {
  const meaning = literalValue(literal);
  if (meaning.kind === 'int') {
    const type = meaning.suffix ? cx.ints[meaning.suffix] : hint;
    return type.kind === 'int' && (type.signed || sign > 0n) ? checked(cx, type, sign * meaning.value) : null;
  }
  if (sign < 0n || (meaning.kind !== 'bool' && meaning.kind !== 'char' && meaning.kind !== 'byte')) return null;
  return cx.constValue(meaning.kind === 'byte' ? cx.ints.u8 : cx[meaning.kind], BigInt(meaning.value));
}

const ARITHMETIC: Partial<Record<BinaryExpr['operator'], (a: bigint, b: bigint) => bigint | null>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? null : a / b),
  '%': (a, b) => (b <= 0n ? null : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

function foldBinary(folding: Folding, { operator, left, right }: BinaryExpr, hint: Type): ConstValue | null {
  const { cx } = folding;
  const a = foldExpr(folding, left, hint);
  if (a?.type.kind !== 'int') return null;
  if (operator === '<<' || operator === '>>') {
    const shift = foldExpr(folding, right, cx.ints.i32);
    if (shift?.type.kind !== 'int' || shift.value < 0n || shift.value >= a.type.bits) return null;
    return wrapped(cx, a.type, operator === '<<' ? a.value << shift.value : a.value >> shift.value);
  }
  const b = foldAs(folding, right, a.type);
  const value = b && ARITHMETIC[operator]?.(a.value, b.value);
  return typeof value === 'bigint' ? checked(cx, a.type, value) : null;
}

function foldPath({ cx, defs }: Folding, { qself, path }: PathExpr): ConstValue | null {
  if (qself || path.segments.some(({ args }) => args !== null)) return null;
  const { base, unresolvedSegments } = defs[0].resolutions.ofPath(path);
  const def = defOfRes(base);
  if (unresolvedSegments === 0) return def?.kind === 'const' ? foldDefinition(cx, def, defs) : null;
  if (unresolvedSegments > 1) return null;
  const { name } = path.segments[path.segments.length - 1].ident;
  if (base.kind === 'primitive') return limitOf(cx, primitiveType(cx, base.name), name);
  const impl = base.kind === 'self-alias' && !isTraitImpl(base.owner) ? base.owner : null;
  const item = impl && cx.genericsOf(impl).all.length === 0 ? associatedItem(impl, name, 'value') : null;
  return item && foldDefinition(cx, item, defs);
}

function limitOf(cx: TypeContext, type: Type, name: string): ConstValue | null {
  if (type.kind !== 'int') return null;
  if (name === 'BITS') return cx.constValue(cx.ints.u32, BigInt(type.bits));
  const end = 1n << BigInt(type.bits - Number(type.signed));
  return name === 'MAX' ? cx.constValue(type, end - 1n) : name === 'MIN' ? wrapped(cx, type, end) : null;
}

function wrapped(cx: TypeContext, type: IntType, value: bigint): ConstValue {
  return cx.constValue(type, type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value));
}

function checked(cx: TypeContext, type: IntType, value: bigint): ConstValue | null {
  const result = wrapped(cx, type, value);
  return result.value === value ? result : null;
}

// Expressions for Rust's arithmetic. An integer is a `number` up to 32 bits, and a `bigint` beyond.

import type { Operator } from '../../mir/index.js';
import { limitsOf } from '../../types/index.js';
import type { Scalar } from '../layout/layout.js';
import { floatToInteger, integerToF32 } from '../numbers.js';
import type { Frame } from './frame.js';

function isFloat(scalar: Scalar): boolean {
  return scalar === 'f32' || scalar === 'f64';
}

export function bitsOf(scalar: Scalar): number {
  return scalar === 'address' ? 64 : Number(scalar.slice(1));
}

function isSigned(scalar: Scalar): boolean {
  return scalar.startsWith('i');
}

export function isBig(scalar: Scalar): boolean {
  return scalar !== 'address' && !isFloat(scalar) && bitsOf(scalar) > 32;
}

export function endsOf(scalar: Scalar): readonly [min: bigint, max: bigint] {
  const { min, max } = limitsOf({ bits: bitsOf(scalar), signed: isSigned(scalar) });
  return [min, max];
}

/** It need not fit. */
export function exactLiteral(scalar: Scalar, value: bigint): string {
  return `(${value}${isBig(scalar) ? 'n' : ''})`;
}

export function integerLiteral(scalar: Scalar, value: bigint): string {
  return exactLiteral(scalar, (isSigned(scalar) ? BigInt.asIntN : BigInt.asUintN)(bitsOf(scalar), value));
}

export function floatLiteral(value: number): string {
  return Object.is(value, -0) ? '(-0)' : `(${value})`;
}

function wrap(scalar: Scalar, value: string): string {
  const bits = bitsOf(scalar);
  if (isFloat(scalar)) return scalar === 'f32' ? `Math.fround(${value})` : `(${value})`;
  if (isBig(scalar)) return `BigInt.as${isSigned(scalar) ? 'Int' : 'Uint'}N(${bits},${value})`;
  if (scalar === 'address') return `(${value})`;
  return `((${value})<<${32 - bits}${isSigned(scalar) ? '>>' : '>>>'}${32 - bits})`;
}

export function unary(operator: '-' | '!', scalar: Scalar, operand: string): string {
  return wrap(scalar, `${operator === '-' ? '-' : '~'}${operand}`);
}

export function binary(operator: Operator, scalar: Scalar, left: string, right: string, rightScalar: Scalar): string {
  switch (operator) {
    case '==':
    case '!=':
      return `+(${left}${operator}=${right})`;
    case '<':
    case '<=':
    case '>':
    case '>=':
      return `+(${left}${operator}${right})`;
    case '<<':
    case '>>': {
      const amount = `${isBig(rightScalar) ? `Number(${right}&127n)` : right}&${bitsOf(scalar) - 1}`;
      if (isBig(scalar)) return wrap(scalar, `${left}${operator}BigInt(${amount})`);
      return wrap(scalar, `${left}${operator === '>>' && !isSigned(scalar) ? '>>>' : operator}(${amount})`);
    }
    default:
      // The product of two 32-bit integers does not fit in a `number`.
      return wrap(
        scalar,
        operator === '*' && !isBig(scalar) && !isFloat(scalar)
          ? `Math.imul(${left},${right})`
          : `${left} ${operator} ${right}`,
      );
  }
}

export function convert(f: Frame, value: string, from: Scalar, to: Scalar): string {
  if (from === to) return value;
  // An address is a signed `number`, so that those near `usize::MAX` are exact too.
  if (to === 'address') return isBig(from) ? `Number(BigInt.asIntN(64,${value}))` : value;
  if (to === 'f32' && isBig(from)) return `${f.refer(integerToF32)}(${value})`;
  if (isFloat(to)) return wrap(to, `Number(${value})`);
  if (isFloat(from)) {
    const saturated = `${f.refer(floatToInteger)}(${value},${endsOf(to).map((limit) => `${limit}n`)})`;
    return isBig(to) ? saturated : `Number(${saturated})`;
  }
  if (isBig(to)) return wrap(to, isBig(from) ? value : `BigInt(${value})`);
  return wrap(to, isBig(from) ? `Number(BigInt.asIntN(32,${value}))` : value);
}

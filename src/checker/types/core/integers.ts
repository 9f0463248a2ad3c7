import type { IntType } from './type.js';

type Width = Pick<IntType, 'bits' | 'signed'>;

export function limitsOf({ bits, signed }: Width): { readonly min: bigint; readonly max: bigint } {
  const end = 1n << BigInt(signed ? bits - 1 : bits);
  return { min: signed ? -end : 0n, max: end - 1n };
}

export function wrapTo({ bits, signed }: Width, value: bigint): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

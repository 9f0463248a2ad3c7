import type { IntType, Type } from '../types/index.js';

export const LAST_CHAR = 0x10ffffn;

export function limitsOf({ bits, signed }: IntType): { readonly min: bigint; readonly max: bigint } {
  const end = 1n << BigInt(signed ? bits - 1 : bits);
  return { min: signed ? -end : 0n, max: end - 1n };
}

export function wrapTo({ bits, signed }: IntType, value: bigint): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** Their limits depend on the target, so no range with two ends covers them. */
export function isPointerSized(type: Type): type is IntType {
  return type.kind === 'int' && (type.name === 'usize' || type.name === 'isize');
}

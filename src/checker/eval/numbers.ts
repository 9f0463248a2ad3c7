// The conversions between Rust's numbers that JavaScript does not have.

const DOUBLE_BITS = 53;

/** Rounds once. Going through an `f64` would round twice, so the bits that it would lose are kept as one odd bit. */
export function integerToF32(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const excess = BigInt(Math.max(0, magnitude.toString(2).length - DOUBLE_BITS));
  const kept = magnitude >> excess;
  const rounded = Math.fround(Number((kept << excess === magnitude ? kept : kept | 1n) << excess));
  return value < 0n ? -rounded : rounded;
}

export const isCharacter = (code: number): boolean => code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

/** Saturates, and takes NaN for 0. */
export function floatToInteger(value: number, min: bigint, max: bigint): bigint {
  if (Number.isNaN(value)) return 0n;
  return value <= min ? min : value >= max ? max : BigInt(Math.trunc(value));
}

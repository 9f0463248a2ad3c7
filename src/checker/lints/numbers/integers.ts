import type { IntType } from '../../types/index.js';

export function rangeOfInteger({
  signed,
  bits,
}: Pick<IntType, 'signed' | 'bits'>): readonly [min: bigint, max: bigint] {
  const size = 1n << BigInt(bits);
  return signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

/** The smallest type that holds the value. At one width, a signed type gives way to the unsigned one. */
export function fittingType(type: IntType, value: bigint): string | null {
  if (type.name.endsWith('size')) return null;
  for (const bits of [8, 16, 32, 64, 128]) {
    const fits = (signed: boolean) => {
      const [min, max] = rangeOfInteger({ signed, bits });
      return min <= value && value <= max;
    };
    if (bits < type.bits) continue;
    if (fits(false) && (!type.signed || bits === type.bits || !fits(true))) return `u${bits}`;
    if (type.signed && fits(true)) return `i${bits}`;
  }
  return null;
}

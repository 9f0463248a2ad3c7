import type { IntType } from '../../types/index.js';
import { limitsOf } from '../../types/index.js';

/** The smallest type that holds the value. At one width, a signed type gives way to the unsigned one. */
export function fittingType(type: IntType, value: bigint): string | null {
  if (type.name.endsWith('size')) return null;
  for (const bits of [8, 16, 32, 64, 128]) {
    const fits = (signed: boolean) => {
      const { min, max } = limitsOf({ signed, bits });
      return min <= value && value <= max;
    };
    if (bits < type.bits) continue;
    if (fits(false) && (!type.signed || bits === type.bits || !fits(true))) return `u${bits}`;
    if (type.signed && fits(true)) return `i${bits}`;
  }
  return null;
}

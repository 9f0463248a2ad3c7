import type { Def } from '../../resolve/index.js';
import { reprNumber, reprWords } from '../../types/index.js';

export interface Repr {
  readonly isC: boolean;
  readonly hasInteger: boolean;
  readonly leastAlign: number;
  readonly maxAlign: number;
}

export function reprOf(adt: Def): Repr {
  const words = reprWords(adt);
  return {
    isC: words.includes('C'),
    hasInteger: words.some((word) => /^[iu](\d+|size)$/.test(word)),
    leastAlign: reprNumber(adt, 'align') ?? 1,
    maxAlign: reprNumber(adt, 'packed') ?? Number.POSITIVE_INFINITY,
  };
}

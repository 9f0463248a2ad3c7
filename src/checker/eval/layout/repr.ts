import type { Def } from '../../resolve/index.js';
import { metaOf } from '../../syntax/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import { reprWords } from '../../types/index.js';

export interface Repr {
  readonly isC: boolean;
  readonly hasInteger: boolean;
  readonly leastAlign: number;
  readonly maxAlign: number;
}

export function reprOf(adt: Def): Repr {
  const words = reprWords(adt);
  const packed = words.includes('packed') ? (numbersOf(adt, 'packed')[0] ?? 1) : Number.POSITIVE_INFINITY;
  return {
    isC: words.includes('C'),
    hasInteger: words.some((word) => /^[iu](\d+|size)$/.test(word)),
    leastAlign: Math.max(1, ...(words.includes('align') ? numbersOf(adt, 'align') : [])),
    maxAlign: packed,
  };
}

/** The `N` of each `#[repr(hint(N))]`. */
function numbersOf(adt: Def, hint: string): number[] {
  const lists = adt.attributes
    .filter(({ name }) => name === 'repr')
    .map((attribute) => metaOf(adt.crate.session, attribute));
  const hints = lists.flatMap((meta) => (meta?.kind === 'list' ? meta.items : []));
  const args = hints.flatMap((meta) => (meta.kind === 'list' && meta.name === hint ? meta.items : []));
  return args.flatMap((arg) => {
    const value = arg.kind === 'literal' ? literalValue(arg.literal) : null;
    return value?.kind === 'int' && value.value > 0n ? [Number(value.value)] : [];
  });
}

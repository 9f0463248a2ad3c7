import { wordsOf } from './mutate.js';

const MAX_ATTEMPTS = 400;

/** Drops lines, and then words, for as long as the source still `fails`. */
export function shrink(source, fails) {
  const lines = dropPieces(source.split(/(?<=\n)/), fails);
  return dropPieces(wordsOf(lines), fails);
}

function dropPieces(pieces, fails) {
  let attempts = 0;
  for (let size = Math.min(pieces.length >> 1, 8); size > 0; size--) {
    for (let at = pieces.length - size; at >= 0 && attempts++ < MAX_ATTEMPTS; at -= size > 4 ? size : 1) {
      if (at + size <= pieces.length && fails(pieces.toSpliced(at, size).join(''))) pieces.splice(at, size);
    }
  }
  return pieces.join('');
}

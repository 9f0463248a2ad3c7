import { countAtMost } from './search.js';

/** Converts between string indices and a count of other units (bytes, characters, columns) in logarithmic time. */
export class UnitIndex {
  /** For each character whose size differs between the two units: the index after it, and the count up to there. */
  readonly #indices: number[] = [0];
  readonly #counts: number[] = [0];

  /** `unitsOf` is not asked about printable ASCII or line feeds, which are one unit each. */
  constructor(text: string, unitsOf: (codePoint: number) => number) {
    let surplus = 0;
    for (const match of text.matchAll(/[^ -~\n]/gu)) {
      const difference = unitsOf(match[0].codePointAt(0) ?? 0) - match[0].length;
      if (difference === 0) continue;
      const end = match.index + match[0].length;
      surplus += difference;
      this.#indices.push(end);
      this.#counts.push(end + surplus);
    }
  }

  countBefore(index: number): number {
    const entry = countAtMost(this.#indices, index) - 1;
    return this.#counts[entry] + index - this.#indices[entry];
  }

  /** The index that has `count` units before it, or `null` if that falls inside a character. */
  indexAfter(count: number): number | null {
    const entry = countAtMost(this.#counts, count) - 1;
    const index = this.#indices[entry] + count - this.#counts[entry];
    return index >= (this.#indices[entry + 1] ?? Number.POSITIVE_INFINITY) ? null : index;
  }
}

export function utf8Length(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

export function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export function splitsSurrogatePair(text: string, index: number): boolean {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

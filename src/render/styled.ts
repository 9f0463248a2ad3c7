import type { Level } from '../diagnostics/diagnostic.js';

/** What a piece of text is, which each output turns into its own colours. A level styles its name and its spans. */
export type Style = 'plain' | 'strong' | 'gutter' | 'secondary' | 'addition' | 'removal' | Level;

export interface Segment {
  readonly text: string;
  readonly style: Style;
}

export type StyledLine = readonly Segment[];

/** One line of output, which can be appended to or painted over. */
export class Row {
  segments: Segment[] = [];
  length = 0;

  append(text: string, style: Style = 'plain'): this {
    if (text === '') return this;
    this.segments.push({ text, style });
    this.length += text.length;
    return this;
  }

  /** Writes over whatever is at `column`. */
  paint(column: number, text: string, style: Style): this {
    return this.splice(column, column + text.length, text, style);
  }

  splice(start: number, end: number, text: string, style: Style): this {
    if (start >= this.length) return this.append(' '.repeat(start - this.length)).append(text, style);
    const before = this.#slice(0, start);
    const after = this.#slice(end, this.length);
    this.length += text.length - (Math.min(end, this.length) - start);
    this.segments = text === '' ? [...before, ...after] : [...before, { text, style }, ...after];
    return this;
  }

  #slice(start: number, end: number): Segment[] {
    const kept: Segment[] = [];
    let at = 0;
    for (const { text, style } of this.segments) {
      const piece = text.slice(Math.max(start - at, 0), Math.max(end - at, 0));
      if (piece !== '') kept.push({ text: piece, style });
      at += text.length;
    }
    return kept;
  }
}

/** Joins neighbours of one style. */
export function mergeSegments(line: StyledLine): Segment[] {
  const merged: Segment[] = [];
  for (const segment of line) {
    const last = merged.at(-1);
    if (last?.style === segment.style)
      merged[merged.length - 1] = { text: last.text + segment.text, style: last.style };
    else merged.push(segment);
  }
  return merged;
}

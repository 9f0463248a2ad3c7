// How text looks on a terminal. Three measures are kept apart: string indices, characters, and display columns.
import { eastAsianWidth } from 'get-east-asian-width';
import type { SourceFile } from '../source/source-file.js';
import { splitsSurrogatePair, UnitIndex } from '../source/text-index.js';

const TAB = '    ';
const CONTROL_PICTURES = 0x2400;
const ZERO_WIDTH_JOINER = '\u200d';
/** Controls, C1 included, and the characters that reorder text: a terminal would obey them. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\u200d\u202a-\u202e\u2066-\u2069]/gu;
const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
const ZERO_WIDTH = /[\p{Grapheme_Extend}\p{Default_Ignorable_Code_Point}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const PLAIN_ASCII = /^[ -~]*$/;

/** Replaces what a terminal would obey with something that it shows. */
export function printable(text: string): string {
  return PLAIN_ASCII.test(text) ? text : text.replace(UNPRINTABLE, picture);
}

function picture(character: string): string {
  if (character === '\t') return TAB;
  // Terminals disagree on how wide a joined emoji is, but agree on its parts.
  if (character === ZERO_WIDTH_JOINER) return '';
  if (character === '\x7f') return '\u2421';
  return character < ' ' ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : '\ufffd';
}

function widthOfCodePoint(codePoint: number): number {
  if (codePoint === 9) return TAB.length;
  if (codePoint < 0xa0) return 1;
  const character = String.fromCodePoint(codePoint);
  if (DIRECTION_CONTROL.test(character)) return 1;
  return ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(codePoint);
}

/** The columns that `text` takes once it is printable. */
export function displayWidth(text: string): number {
  if (PLAIN_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOfCodePoint(character.codePointAt(0) ?? 0);
  return width;
}

/** A memo of a pure function, so that a place on a very long line costs no more than one on a short line. */
const columnIndexes = new WeakMap<SourceFile, UnitIndex>();

/** One line of a file, measured in display columns. */
export class DisplayLine {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly #columns: UnitIndex;

  constructor(file: SourceFile, number: number) {
    this.file = file;
    this.start = file.lineStart(number);
    this.end = Math.max(file.lineEnd(number), this.start);
    this.#columns = columnIndexes.get(file) ?? new UnitIndex(file.text, widthOfCodePoint);
    columnIndexes.set(file, this.#columns);
  }

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get width(): number {
    return this.columnOf(this.end);
  }

  /** The width of the leading white space, or `null` for a blank line. */
  get indentation(): number | null {
    const first = this.text.search(/\S/);
    return first < 0 ? null : this.columnOf(this.start + first);
  }

  columnOf(index: number): number {
    const within = Math.min(Math.max(index, this.start), this.end);
    return this.#columns.countBefore(within) - this.#columns.countBefore(this.start);
  }

  /** The printable text between two columns. A wide character that is cut in two leaves spaces. */
  slice(from: number, to: number): string {
    if (from <= 0 && to >= this.width) return printable(this.text);
    const start = this.#firstIndex((column) => column >= from);
    let end = this.#firstIndex((column) => column > to);
    if (this.columnOf(end) > to) end -= splitsSurrogatePair(this.file.text, end - 1) ? 2 : 1;
    if (end < start) return ' '.repeat(Math.max(to - from, 0));
    const before = Math.max(this.columnOf(start) - from, 0);
    const after = Math.max(Math.min(to, this.width) - this.columnOf(end), 0);
    return ' '.repeat(before) + printable(this.file.text.slice(start, end)) + ' '.repeat(after);
  }

  /** The first boundary between characters whose column passes `test`, or the end of the line. */
  #firstIndex(test: (column: number) => boolean): number {
    const boundary = (index: number): number => (splitsSurrogatePair(this.file.text, index) ? index + 1 : index);
    let low = this.start;
    let high = this.end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(this.columnOf(boundary(middle)))) high = middle;
      else low = middle + 1;
    }
    return boundary(low);
  }
}

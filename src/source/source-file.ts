import { countAtMost } from './search.js';
import { makeSpan, type Span } from './span.js';
import { findLineStarts, splitsSurrogatePair, UnitIndex, utf8Length } from './text-index.js';

/** A place as editors show it: both count from 1, and the column counts Unicode characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface SourceFileOptions {
  /** Diagnostics name places in this file, but never quote it. */
  readonly hidden?: boolean;
  /** The file belongs to a dependency, so a fault inside one of its macros is shown at the call. Default: `hidden`. */
  readonly foreign?: boolean;
}

/** A named text. Its indexes are built on first use, so keep one object for each file. */
export class SourceFile {
  readonly name: string;
  readonly text: string;
  readonly hidden: boolean;
  readonly foreign: boolean;
  #lineStarts: number[] | null = null;
  #bytes: UnitIndex | null = null;
  #characters: UnitIndex | null = null;

  constructor(name: string, text: string, options: SourceFileOptions = {}) {
    this.name = name;
    this.text = text;
    this.hidden = options.hidden ?? false;
    this.foreign = options.foreign ?? this.hidden;
  }

  /** The span between two string indices, as `String.prototype.slice` counts them. */
  span(start: number, end: number = start): Span {
    for (const index of [start, end]) {
      this.#requireWithin('index', index, 0, this.text.length);
      if (splitsSurrogatePair(this.text, index)) throw this.#refusal(`index ${index} is inside a character`);
    }
    if (start > end) throw this.#refusal(`it is reversed: it starts at index ${start} and ends at ${end}`);
    return makeSpan(this, start, end, null);
  }

  /** The span between two UTF-8 byte offsets. */
  byteSpan(start: number, end: number = start): Span {
    return this.span(this.#indexOfByte(start), this.#indexOfByte(end));
  }

  /** The span between two positions. `end` is exclusive. */
  positionSpan(start: Position, end: Position = start): Span {
    return this.span(this.#indexOfPosition(start), this.#indexOfPosition(end));
  }

  position(index: number): Position {
    const line = this.lineAt(index);
    const before = this.#characterIndex.countBefore(index) - this.#characterIndex.countBefore(this.lineStart(line));
    return { line, column: Math.max(before, 0) + 1 };
  }

  byteOffset(index: number): number {
    return this.#byteIndex.countBefore(index);
  }

  get lineCount(): number {
    return this.#lines.length;
  }

  /** @internal The number, from 1, of the line that holds `index`. */
  lineAt(index: number): number {
    return countAtMost(this.#lines, index);
  }

  /** @internal The index of a line's first character. A byte-order mark is not part of the first line. */
  lineStart(line: number): number {
    if (line === 1) return this.text.charCodeAt(0) === 0xfeff ? 1 : 0;
    return this.#lines[line - 1] ?? this.text.length;
  }

  /** @internal The index after a line's last character, before its LF or CRLF. */
  lineEnd(line: number): number {
    if (line >= this.lineCount) return this.text.length;
    const lineFeed = this.#lines[line] - 1;
    return this.text[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  get #lines(): number[] {
    this.#lineStarts ??= findLineStarts(this.text);
    return this.#lineStarts;
  }

  get #byteIndex(): UnitIndex {
    this.#bytes ??= new UnitIndex(this.text, utf8Length);
    return this.#bytes;
  }

  get #characterIndex(): UnitIndex {
    this.#characters ??= new UnitIndex(this.text, () => 1);
    return this.#characters;
  }

  #indexOfByte(offset: number): number {
    this.#requireWithin('byte offset', offset, 0, this.#byteIndex.countBefore(this.text.length));
    const index = this.#byteIndex.indexAfter(offset);
    if (index === null || splitsSurrogatePair(this.text, index)) {
      throw this.#refusal(`byte offset ${offset} is inside a character`);
    }
    return index;
  }

  #indexOfPosition({ line, column }: Position): number {
    this.#requireWithin('line', line, 1, this.lineCount);
    this.#requireWithin(`line ${line}: column`, column, 1, this.position(this.lineEnd(line)).column);
    const count = this.#characterIndex.countBefore(this.lineStart(line)) + column - 1;
    return this.#characterIndex.indexAfter(count) ?? this.lineEnd(line);
  }

  #requireWithin(what: string, value: number, least: number, most: number): void {
    if (!Number.isInteger(value)) throw this.#refusal(`${what} ${value} is not a whole number`);
    if (value < least || value > most) throw this.#refusal(`${what} ${value} is out of range (${least} to ${most})`);
  }

  #refusal(reason: string): RangeError {
    return new RangeError(`invalid span in ${this.name}: ${reason}`);
  }
}

import { countAtMost } from './search.js';
import { SourceFile, type SourceFileOptions } from './source-file.js';

const BYTE_ORDER_MARK = '\ufeff';
const BYTE_ORDER_MARK_BYTES = 3;

/** A file as a lexer wants it, with no byte-order mark and LF line ends, that remembers how it was saved. */
export class NormalizedFile extends SourceFile {
  readonly savedText: string;
  /** The indices in `text` just after each line feed that lost its carriage return. */
  readonly #shortenedLines: number[] = [];

  constructor(name: string, savedText: string, options?: SourceFileOptions) {
    const body = savedText.startsWith(BYTE_ORDER_MARK) ? savedText.slice(1) : savedText;
    super(name, body.replaceAll('\r\n', '\n'), options);
    this.savedText = savedText;
    for (let at = body.indexOf('\r\n'); at >= 0; at = body.indexOf('\r\n', at + 2)) {
      this.#shortenedLines.push(at + 1 - this.#shortenedLines.length);
    }
  }

  /** Where an index of `text` is in `savedText`. */
  savedIndex(index: number): number {
    return index + countAtMost(this.#shortenedLines, index) + (this.savedText.startsWith(BYTE_ORDER_MARK) ? 1 : 0);
  }

  /** Counts the bytes of the file as saved, which is what tools that edit it need. */
  override byteOffset(index: number): number {
    const mark = this.savedText.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK_BYTES : 0;
    return super.byteOffset(index) + countAtMost(this.#shortenedLines, index) + mark;
  }
}

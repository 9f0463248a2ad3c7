import { Row, type Style } from './styled.js';
import { ASCII, type Theme } from './theme.js';

/** The rows of one diagnostic, and the gutter that they share. */
export class Page {
  readonly rows: Row[] = [];
  readonly theme: Theme;
  readonly width: number;
  readonly numberWidth: number;
  readonly #anonymous: boolean;

  /** With no `largestLineNumber`, every line is numbered `LL`. */
  constructor(theme: Theme, width: number, largestLineNumber: number | null) {
    this.theme = theme;
    this.width = width;
    this.#anonymous = largestLineNumber === null;
    this.numberWidth = String(largestLineNumber ?? 'LL').length;
  }

  /** The first column after `12 | `. */
  get gutterWidth(): number {
    return this.numberWidth + 3;
  }

  addRow(): Row {
    const row = new Row();
    this.rows.push(row);
    return row;
  }

  /** A row with no line number, and `mark` where the bar goes. */
  addBar(mark: string = this.theme.bar): Row {
    return this.addRow().paint(this.numberWidth + 1, mark, 'gutter');
  }

  addNumbered(line: number, mark: string = this.theme.bar, style: Style = 'gutter'): Row {
    const number = this.#anonymous ? 'LL' : String(line).padStart(this.numberWidth);
    return this.addRow()
      .append(number, 'gutter')
      .paint(this.numberWidth + 1, mark, style);
  }

  /** Stands for lines that are left out. */
  addGap(): Row {
    return this.theme === ASCII ? this.addRow().append('...', 'gutter') : this.addBar('‡');
  }
}

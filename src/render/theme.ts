/** The characters that draw one span. */
export interface Pen {
  readonly underline: string;
  /** The first character of an underline whose label hangs below. */
  readonly hook: string;
  /** Leads down to a label. */
  readonly stem: string;
  readonly vertical: string;
  readonly horizontal: string;
  /** Opens a multi-line span in the margin, when nothing precedes it on its line. */
  readonly opening: string;
  readonly topLeft: string;
  readonly bottomLeft: string;
  /** Where a horizontal line turns up towards its end of the span. */
  readonly elbow: string;
  /** The same, with a label below. */
  readonly labelledElbow: string;
  /** The tips of a multi-line span, by whether their horizontal line is level with the underlines or lower. */
  readonly levelTip: string;
  readonly loweredTip: string;
}

export interface Theme {
  readonly primary: Pen;
  readonly secondary: Pen;
  readonly bar: string;
  readonly barStart: string;
  readonly barEnd: string;
  /** Between the alternatives of a suggestion. */
  readonly barBranch: string;
  readonly location: string;
  readonly loneLocation: string;
  readonly nextLocation: string;
  readonly note: string;
  readonly lastNote: string;
  readonly cut: string;
  readonly changed: string;
}

/** Reads a pen's characters in the order of its fields. */
function pen(characters: string): Pen {
  const [underline, hook, stem, vertical, horizontal, opening, topLeft, bottomLeft, ...tips] = characters;
  const [elbow, labelledElbow, levelTip, loweredTip] = tips;
  const rail = { vertical, horizontal, opening, topLeft, bottomLeft };
  return { underline, hook, stem, ...rail, elbow, labelledElbow, levelTip, loweredTip };
}

export const ASCII: Theme = {
  primary: pen('^^||_/ |||^^'),
  secondary: pen('--||_/ |||--'),
  bar: '|',
  barStart: '|',
  barEnd: '|',
  barBranch: '|',
  location: '--> ',
  loneLocation: '--> ',
  nextLocation: '::: ',
  note: '= ',
  lastNote: '= ',
  cut: '...',
  changed: '~',
};

export const UNICODE: Theme = {
  primary: pen('━┯│┃━┏┏┗┙┥┛╿'),
  secondary: pen('─┬││─┌┌└┘┤┘│'),
  bar: '│',
  barStart: '╭╴',
  barEnd: '╰╴',
  barBranch: '├╴',
  location: ' ╭▸ ',
  loneLocation: ' ─▸ ',
  nextLocation: ' ⸬  ',
  note: '├ ',
  lastNote: '╰ ',
  cut: '…',
  changed: '±',
};

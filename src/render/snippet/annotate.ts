// Spreads spans over the lines that they touch, and picks which lines of a multi-line span are worth showing.
import type { Mark } from '../../diagnostics/marks.js';
import type { SourceFile } from '../../source/source-file.js';
import { sameRange } from '../../source/span.js';
import { DisplayLine, printable } from '../display.js';

/** How many lines at the top of a multi-line span may be shown. */
const LEADING_LINES = 4;
/** Blank lines, lone brackets and plain comments say too little to keep. */
const UNINFORMATIVE = /^\s*(?:[{}()[\]]?\s*$|\/\/(?![/!]))/;

/** The part of a span on one line. `start` and `end` are display columns. */
export interface Annotation {
  /** A multi-line span is a `start`, any number of `through` and an `end`, joined by a rail in the margin. */
  readonly kind: 'single' | 'start' | 'through' | 'end';
  readonly start: number;
  readonly end: number;
  /** The string index of this end of the span. */
  readonly index: number;
  readonly label: string;
  readonly isPrimary: boolean;
  /** The margin column of the rail, from 0. */
  readonly rail: number;
}

export interface AnnotatedLine {
  readonly number: number;
  readonly source: DisplayLine;
  readonly annotations: Annotation[];
}

interface TallSpan {
  readonly mark: Mark;
  readonly firstLine: number;
  readonly lastLine: number;
  /** How many other spans hold this one's rail away from the code. */
  nesting: number;
  /** Another span has the same range and draws the rail. */
  isTwin: boolean;
}

export function annotateLines(file: SourceFile, marks: readonly Mark[]): { lines: AnnotatedLine[]; rails: number } {
  const byNumber = new Map<number, AnnotatedLine>();
  const lineAt = (number: number): AnnotatedLine => {
    const line = byNumber.get(number) ?? { number, source: new DisplayLine(file, number), annotations: [] };
    byNumber.set(number, line);
    return line;
  };
  const tall: TallSpan[] = [];
  for (const mark of marks) {
    const firstLine = shownLineAt(file, mark.span.start);
    const lastLine = shownLineAt(file, mark.span.end);
    if (firstLine === lastLine) annotateSingle(lineAt(firstLine), mark);
    else tall.push({ mark, firstLine, lastLine, nesting: 0, isTwin: false });
  }
  const rails = nest(tall);
  for (const span of tall) {
    const isPrimary = tall.some(({ mark }) => mark.isPrimary && sameRange(mark.span, span.mark.span));
    annotateTall(span, rails - 1 - span.nesting, isPrimary, lineAt);
  }
  return { lines: [...byNumber.values()].sort((a, b) => a.number - b.number), rails };
}

/** The end of a file belongs to its last line of text, not to the empty one after the final line feed. */
export function shownLineAt(file: SourceFile, index: number): number {
  return file.lineAt(index === file.text.length && index > 0 ? index - 1 : index);
}

function labelOf({ label }: Mark): string {
  return printable(label ?? '');
}

function annotateSingle(line: AnnotatedLine, mark: Mark): void {
  const { span, isPrimary } = mark;
  const start = line.source.columnOf(span.start);
  const end = Math.max(line.source.columnOf(span.end), start + 1);
  line.annotations.push({ kind: 'single', start, end, index: span.start, label: labelOf(mark), isPrimary, rail: 0 });
}

/** Sorts the spans from the outside in and sets their nesting. Returns how many rails they need. */
function nest(spans: TallSpan[]): number {
  spans.sort((a, b) => a.firstLine - b.firstLine || b.lastLine - a.lastLine);
  for (const inner of spans) {
    for (const outer of spans) {
      if (sameRange(outer.mark.span, inner.mark.span)) {
        if (outer.mark.label === inner.mark.label && outer.mark.isPrimary === inner.mark.isPrimary) break;
        outer.isTwin = true;
      } else if (outer.firstLine <= inner.lastLine && inner.firstLine <= outer.lastLine) outer.nesting++;
      else break;
    }
  }
  return spans.reduce((rails, { nesting }) => Math.max(rails, nesting + 1), 0);
}

function annotateTall(span: TallSpan, rail: number, isPrimary: boolean, lineAt: (line: number) => AnnotatedLine): void {
  const add = (kind: Annotation['kind'], line: AnnotatedLine, index: number, start: number, end: number): void => {
    const label = kind === 'end' || kind === 'single' ? labelOf(span.mark) : '';
    line.annotations.push({ kind, start, end, index, label, isPrimary, rail });
  };
  const { file, start, end } = span.mark.span;
  if (!span.isTwin) {
    const first = lineAt(span.firstLine);
    add('start', first, start, first.source.columnOf(start), first.source.columnOf(start) + 1);
    for (const number of innerLines(span)) add('through', lineAt(number), file.lineStart(number), 0, 0);
  }
  const last = lineAt(span.lastLine);
  const column = last.source.columnOf(end) + (end > last.source.end ? 1 : 0);
  add(span.isTwin ? 'single' : 'end', last, end, Math.max(column - 1, 0), column);
}

function innerLines({ mark, firstLine, lastLine }: TallSpan): number[] {
  const isInformative = (line: number): boolean => !UNINFORMATIVE.test(mark.span.file.lineText(line));
  const leadingEnd = Math.min(firstLine + LEADING_LINES, lastLine);
  let lastLeading = leadingEnd - 1;
  while (lastLeading > firstLine && !isInformative(lastLeading)) lastLeading--;
  const lines: number[] = [];
  for (let line = firstLine + 1; line <= lastLeading; line++) lines.push(line);
  if (leadingEnd < lastLine - 1 && isInformative(lastLine - 1)) lines.push(lastLine - 1);
  return lines;
}

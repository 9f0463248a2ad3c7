// Draws the lines of one file: their numbers, their text, and the rails of multi-line spans beside them.
import type { Level } from '../../diagnostics/diagnostic.js';
import type { Mark } from '../../diagnostics/marks.js';
import type { Position, SourceFile } from '../../source/source-file.js';
import { DisplayLine } from '../display.js';
import type { Page } from '../page.js';
import type { Row } from '../styled.js';
import { type AnnotatedLine, type Annotation, annotateLines, shownLineAt } from './annotate.js';
import { drawRail, type Frame, penOf, styleOf } from './frame.js';
import { drawUnderlines, elidedRanges } from './underline.js';
import { chooseWindow } from './window.js';

/** The place that heads a snippet: its first primary span, or failing that its first line. */
export function locate(marks: readonly Mark[]): Position {
  const { file } = marks[0].span;
  const primary = marks.filter(({ isPrimary }) => isPrimary);
  const start = (primary.length > 0 ? primary : marks).reduce(
    (least, { span }) => Math.min(least, span.start),
    file.text.length,
  );
  const line = shownLineAt(file, start);
  if (line === file.lineAt(start)) return file.position(start);
  return { line, column: file.position(start - 1).column + 1 };
}

export function drawSnippet(
  page: Page,
  { file, marks }: { file: SourceFile; marks: readonly Mark[] },
  level: Level,
  closes: boolean,
): void {
  const { lines, rails } = annotateLines(file, marks);
  const codeColumn = page.gutterWidth + (rails > 0 ? rails + 1 : 0);
  const frame: Frame = { page, level, codeColumn, window: chooseWindow(lines, Math.max(page.width - codeColumn, 0)) };
  const open = new Map<number, Annotation>();
  lines.forEach((line, index) => {
    const firstRow = page.rows.length;
    const next: AnnotatedLine | undefined = lines[index + 1];
    drawLine(frame, line, closes && !next);
    for (const { kind, rail } of line.annotations) if (kind === 'end') open.delete(rail);
    for (const row of page.rows.slice(firstRow)) drawRails(frame, row, open);
    for (const annotation of line.annotations) if (annotation.kind === 'start') open.set(annotation.rail, annotation);
    if (!next || next.number === line.number + 1) return;
    // A gap of one line takes no less room than the line itself.
    const between = line.number + 1;
    const gap =
      next.number === between + 1 ? drawSource(frame, between, new DisplayLine(file, between), []) : page.addGap();
    drawRails(frame, gap, open);
  });
}

function drawRails(frame: Frame, row: Row, open: ReadonlyMap<number, Annotation>): void {
  for (const annotation of open.values()) drawRail(frame, row, annotation);
}

function drawLine(frame: Frame, { number, source, annotations }: AnnotatedLine, closes: boolean): void {
  const row = drawSource(frame, number, source, elidedRanges(frame, annotations));
  const opensLine = ({ kind, start }: Annotation): boolean =>
    kind === 'start' && start <= (source.indentation ?? start);
  if (annotations.every((annotation) => annotation.kind === 'through' || opensLine(annotation))) {
    for (const annotation of annotations.filter(opensLine)) {
      row.paint(frame.page.gutterWidth + annotation.rail, penOf(frame, annotation).opening, styleOf(frame, annotation));
    }
  } else {
    drawUnderlines(frame, row, annotations, Math.min(frame.window.left, source.width), closes);
  }
}

function drawSource(frame: Frame, number: number, source: DisplayLine, elided: readonly [number, number][]): Row {
  const { page, window } = frame;
  const { cut } = page.theme;
  const { width } = source;
  const left = Math.min(window.left, width);
  const right = width - window.left <= window.room ? width : Math.min(width, window.right);
  const row = page.addNumbered(number);
  if (width === 0 && window.left === 0) return row;
  row.paint(frame.codeColumn, window.left > 0 ? cut : '', 'gutter');
  let column = left + (window.left > 0 ? cut.length : 0);
  for (const [from, to] of elided) {
    row.append(source.slice(column, from)).append(cut, 'gutter');
    column = to;
  }
  if (right === width) return row.append(source.slice(column, right));
  return row.append(source.slice(column, right - cut.length)).append(cut, 'gutter');
}

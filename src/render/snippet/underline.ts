// Draws what goes under one source line. Later strokes paint over earlier ones, so their order matters.
import type { Row } from '../styled.js';
import type { Annotation } from './annotate.js';
import { drawRail, type Frame, penOf, styleOf } from './frame.js';
import { hasRailLine, type Placement, stackLabels, touches } from './stack.js';

/** A span loses its middle once it is this many times as wide as the room. */
const ELIDE_AT_WIDTHS = 2;
const MIN_KEPT_COLUMNS = 5;

interface Canvas {
  readonly frame: Frame;
  readonly sourceRow: Row;
  /** The underlines are in the first. */
  readonly rows: readonly Row[];
  /** Turns a display column of the source into a column of the page. */
  readonly place: (column: number) => number;
}

export function drawUnderlines(
  frame: Frame,
  sourceRow: Row,
  annotations: readonly Annotation[],
  left: number,
  closes: boolean,
): void {
  const { page } = frame;
  const { placements, height } = stackLabels(annotations);
  const rows: Row[] = [];
  while (rows.length < height)
    rows.push(page.addBar(closes && rows.length === height - 1 ? page.theme.barEnd : page.theme.bar));
  const elided = elidedRanges(frame, annotations);
  const savedBefore = (column: number): number =>
    elided.reduce((saved, [from, to]) => (to <= column ? saved + to - from - page.theme.cut.length : saved), 0);
  const place = (column: number): number => frame.codeColumn + Math.max(column - left, 0) - savedBefore(column);
  const canvas: Canvas = { frame, sourceRow, rows, place };

  for (const placement of placements) drawHorizontal(canvas, placement);
  for (const placement of placements) drawVerticals(canvas, placement);
  for (const placement of placements) drawLabel(canvas, placement);
  for (const placement of placements.toSorted(byProminence)) drawUnderline(canvas, placement);
  for (const [from] of elided) rows[0].paint(place(from), page.theme.cut, 'gutter');
}

/** The middles of very long spans, from left to right, as display columns. */
export function elidedRanges({ window }: Frame, annotations: readonly Annotation[]): [number, number][] {
  const kept = Math.max(Math.floor(window.room / 3), MIN_KEPT_COLUMNS);
  const longest = Math.max(window.room * ELIDE_AT_WIDTHS, 2 * MIN_KEPT_COLUMNS + 3);
  return annotations
    .filter((one) => one.kind === 'single' && one.end - one.start > longest)
    .filter((one) => !annotations.some((other) => other !== one && touches(other, one)))
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => [start + kept, end - kept]);
}

/** Short spans show over long ones, and primary spans over secondary ones. */
function byProminence({ annotation: a }: Placement, { annotation: b }: Placement): number {
  return b.end - b.start - (a.end - a.start) || Number(a.isPrimary) - Number(b.isPrimary);
}

function drawHorizontal({ frame, rows, place }: Canvas, { annotation, tier }: Placement): void {
  if (!hasRailLine(annotation)) return;
  const from = frame.page.gutterWidth + annotation.rail + 1;
  const line = penOf(frame, annotation).horizontal.repeat(place(annotation.start) - from);
  rows[tier].paint(from, line, styleOf(frame, annotation));
}

function drawVerticals({ frame, sourceRow, rows, place }: Canvas, { annotation, tier }: Placement): void {
  const pen = penOf(frame, annotation);
  const style = styleOf(frame, annotation);
  const column = place(annotation.start);
  if (tier > 0 && (annotation.label || hasRailLine(annotation))) {
    for (let row = 0; row <= tier; row++) rows[row].paint(column, pen.stem, style);
    // rustc leaves the corner open where a span with no label ends.
    if (hasRailLine(annotation) && annotation.label) rows[tier].paint(column, pen.labelledElbow, style);
    else if (annotation.kind === 'start') rows[tier].paint(column, pen.elbow, style);
  }
  if (annotation.kind === 'start') {
    drawRail(frame, rows[tier], annotation, pen.topLeft);
    for (const row of rows.slice(tier + 1)) drawRail(frame, row, annotation);
  } else if (annotation.kind === 'end') {
    for (const row of [sourceRow, ...rows.slice(0, tier)]) drawRail(frame, row, annotation);
    drawRail(frame, rows[tier], annotation, pen.bottomLeft);
  }
}

function drawLabel({ frame, rows, place }: Canvas, { annotation, tier }: Placement): void {
  if (!annotation.label) return;
  const style = styleOf(frame, annotation);
  if (tier === 0) rows[0].paint(place(Math.max(annotation.end, 1)) + 1, annotation.label, style);
  else rows[tier + 1].paint(place(annotation.start), annotation.label, style);
}

function drawUnderline({ frame, rows, place }: Canvas, { annotation, tier }: Placement): void {
  if (annotation.kind === 'through') return;
  const pen = penOf(frame, annotation);
  const start = place(annotation.start);
  const rest = pen.underline.repeat(Math.max(place(annotation.end) - start - 1, 0));
  let first = tier > 0 && annotation.label ? pen.hook : pen.underline;
  if (hasRailLine(annotation)) first = tier > 0 ? pen.loweredTip : pen.levelTip;
  rows[0].paint(start, first + rest, styleOf(frame, annotation));
}

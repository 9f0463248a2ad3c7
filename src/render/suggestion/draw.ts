import type { Edit } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../source/span.js';
import { displayWidth, printable } from '../display.js';
import type { Page } from '../page.js';
import { shownLineAt } from '../snippet/annotate.js';
import type { Row, Style } from '../styled.js';
import type { Patch, PatchedLine } from './patch.js';

/** A longer run of untouched lines keeps only its first and last. */
const MAX_UNTOUCHED_LINES = 3;

/** Draws a patch in the form that suits it. `closingBar` goes in the gutter of its last row. */
export function drawPatch(page: Page, patch: Patch, closingBar: string): void {
  const { changes, lines, firstLine } = patch;
  const isWholeText = changes.length === 1 && changes[0].replacement.trim() === lines[0]?.text.trim();
  if (lines.length > 1) drawLines(page, patch);
  else if (lines.length === 0 || changes.some(losesText)) drawDiff(page, patch);
  else if (isWholeText && changes[0].replacement.endsWith('\n')) drawNewLine(page, firstLine, '+', lines[0]);
  else {
    drawNewLine(page, firstLine, null, lines[0]);
    if (!isWholeText) {
      drawMarkers(page, patch, page.addBar(closingBar));
      return;
    }
  }
  page.addBar(closingBar);
}

function replacesText({ span }: Edit): boolean {
  return textOf(span).trim() !== '';
}

/** Whether the reader needs to see the old text, because the new one does more than put something into it. */
function losesText(edit: Edit): boolean {
  const [before, after] = [textOf(edit.span).trim(), edit.replacement.trim()];
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  return replacesText(edit) && !after.endsWith(before) && !after.slice(shared).endsWith(before.slice(shared));
}

function drawDiff(page: Page, { file, changes, lines, firstLine }: Patch): void {
  const lastLine = shownLineAt(file, changes[changes.length - 1].span.end);
  const [result] = lines;
  for (let line = firstLine; line <= lastLine; line++) {
    const [text, start] = [file.lineText(line), file.lineStart(line)];
    // Removing whole lines ends at the start of one that stays.
    if (line === lastLine && text === result?.text) return;
    const removed = changes.map(({ span }): [number, number] => [span.start - start, span.end - start]);
    appendCode(page.addNumbered(line, '- ', 'removal'), text, removed, 'removal');
  }
  if (result?.text.trim()) drawNewLine(page, firstLine, '+', result);
}

function drawLines(page: Page, { lines, firstLine }: Patch): void {
  const touched = lines.flatMap(({ isTouched }, index) => (isTouched ? [index] : []));
  const drawUntouched = (index: number): void => drawNewLine(page, firstLine + index, null, lines[index]);
  let previous = -1;
  for (const index of touched) {
    if (index - previous - 1 > MAX_UNTOUCHED_LINES) {
      drawUntouched(previous + 1);
      page.addRow().paint(Math.max(page.numberWidth - page.theme.cut.length, 0), page.theme.cut, 'gutter');
      drawUntouched(index - 1);
    } else for (let between = previous + 1; between < index; between++) drawUntouched(between);
    const { text, added } = lines[index];
    const isAllNew = added.length === 1 && added[0][0] === 0 && added[0][1] === text.length;
    const sign = isAllNew ? '+' : page.theme.changed;
    drawNewLine(page, firstLine + index, added.length > 0 ? sign : null, lines[index]);
    previous = index;
  }
}

function drawNewLine(page: Page, number: number, sign: string | null, { text, added }: PatchedLine): void {
  const row = page.addNumbered(
    number,
    `${sign ?? page.theme.bar}${text === '' && !sign ? '' : ' '}`,
    sign ? 'addition' : 'gutter',
  );
  appendCode(row, text, added, 'addition');
}

function appendCode(row: Row, text: string, highlights: readonly [number, number][], style: Style): void {
  let at = 0;
  for (const [from, to] of highlights) {
    const [start, end] = [Math.max(from, at), Math.max(to, at)];
    row.append(printable(text.slice(at, start))).append(printable(text.slice(start, end)), style);
    at = end;
  }
  row.append(printable(text.slice(at)));
}

/** Puts `+` under what is inserted and `~` under what is replaced, leaving out the white space around it. */
function drawMarkers(page: Page, { changes, lines: [{ text, added }] }: Patch, row: Row): void {
  changes.forEach((change, index) => {
    const [start, end] = added[index] ?? [0, 0];
    const inserted = text.slice(start, end);
    const marked = inserted.trim() || inserted;
    const column = page.gutterWidth + displayWidth(text.slice(0, start + inserted.indexOf(marked)));
    const marker = replacesText(change) ? page.theme.changed : '+';
    if (marked !== '') row.paint(column, marker.repeat(displayWidth(marked)), 'addition');
  });
}

// Turns the sections of a report into rows: titles, locations, notes, and the bars that join them.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { levelName, marksOf } from '../diagnostics/marks.js';
import type { SourceFile } from '../source/source-file.js';
import { printable } from './display.js';
import { Page } from './page.js';
import { type Block, messagesOf, planReport, type Section } from './report.js';
import { drawSnippet, locate } from './snippet/snippet.js';
import { Row, type Style, type StyledLine } from './styled.js';
import { drawPatch } from './suggestion/draw.js';
import { ASCII, UNICODE } from './theme.js';

/** What rustc assumes when it is not writing to a terminal. */
const DEFAULT_WIDTH = 140;

export interface LayoutOptions {
  /** Default `ascii`. `short` is one line for each diagnostic. */
  readonly layout?: 'ascii' | 'unicode' | 'short';
  /** The columns that long source lines are trimmed to. Default 140. */
  readonly width?: number;
  /** Numbers every line `LL`, so that snapshots survive edits above. */
  readonly anonymizeLineNumbers?: boolean;
}

export function layOut(diagnostic: Diagnostic, options: LayoutOptions): StyledLine[] {
  if (options.layout === 'short') return layOutShort(diagnostic);
  const sections = planReport(diagnostic);
  const largestLine = options.anonymizeLineNumbers ? null : largestLineNumber(sections);
  const page = new Page(options.layout === 'unicode' ? UNICODE : ASCII, options.width ?? DEFAULT_WIDTH, largestLine);
  const mainFile = sections[0].blocks.find((block) => block.kind === 'snippet' || block.kind === 'location')?.file;
  sections.forEach((section, index) => {
    if (section.title !== null) drawTitle(page, section, index === 0 ? diagnostic : null);
    drawBlocks(page, section, { isMain: index === 0, isLast: index === sections.length - 1, mainFile });
  });
  return page.rows.map((row) => row.segments);
}

function layOutShort(diagnostic: Diagnostic): StyledLine[] {
  const [main] = messagesOf(diagnostic);
  const row = new Row();
  const marks = marksOf(main).filter(({ span }) => span.file === main.primarySpans[0]?.file);
  if (marks.length > 0) row.append(`${describePlace(marks[0].span.file, locate(marks))}: `);
  const labels = marks.filter(({ isPrimary, label }) => isPrimary && label?.trim()).map(({ label }) => label);
  appendLevel(row, diagnostic, 'plain');
  const indent = row.length;
  const rows = [row];
  const addRow = (): Row => {
    rows.push(new Row());
    return rows[rows.length - 1];
  };
  appendText(row, main.message, indent, 'plain', addRow);
  if (labels.length > 0 && !marks[0].span.file.hidden)
    rows[rows.length - 1].append(`: ${printable(labels.join(', '))}`);
  return rows.map(({ segments }) => segments);
}

function largestLineNumber(sections: readonly Section[]): number {
  let largest = 1;
  for (const { blocks } of sections) {
    for (const block of blocks) {
      if (block.kind === 'patch') largest = Math.max(largest, block.patch.lastLine);
      if (block.kind !== 'snippet') continue;
      for (const { span } of block.marks) largest = Math.max(largest, block.file.lineAt(span.end));
    }
  }
  return largest;
}

function drawTitle(page: Page, { level, title }: Section, main: Diagnostic | null): void {
  const style = main ? 'strong' : 'plain';
  const row = page.addRow();
  appendLevel(row, { level, code: main?.code ?? null }, style);
  appendText(row, title ?? '', row.length, style, () => page.addRow());
}

function appendLevel(row: Row, { level, code }: Pick<Diagnostic, 'level' | 'code'>, style: Style): void {
  if (level === 'failure-note') return;
  row.append(levelName(level) + (code ? `[${printable(code)}]` : ''), level).append(': ', style);
}

/** A message's later lines stand under its first. */
function appendText(row: Row, text: string, indent: number, style: Style, addRow: () => Row): void {
  printable(text)
    .split('\n')
    .forEach((line, index) => {
      (index === 0 ? row : addRow().append(' '.repeat(indent))).append(line, style);
    });
}

interface SectionPlace {
  readonly isMain: boolean;
  readonly isLast: boolean;
  readonly mainFile: SourceFile | undefined;
}

function drawBlocks(page: Page, section: Section, { isMain, isLast, mainFile }: SectionPlace): void {
  const { blocks } = section;
  const { theme } = page;
  const sectionFollowsMain = isMain && !isLast;
  if (isMain && blocks[0]?.kind === 'note') page.addBar();
  if (sectionFollowsMain && blocks.length === 0) page.addBar(theme.barEnd);
  const firstPlace = blocks.find(({ kind }) => kind === 'snippet' || kind === 'location');
  blocks.forEach((block, index) => {
    const next: Block | undefined = blocks[index + 1];
    switch (block.kind) {
      case 'snippet':
        if (block !== firstPlace) page.addBar();
        drawLocation(page, block === firstPlace ? theme.location : theme.nextLocation, block.file, locate(block.marks));
        page.addBar();
        drawSnippet(page, block, section.level, !next && !sectionFollowsMain);
        if (isMain && next?.kind === 'note') page.addBar();
        if (sectionFollowsMain && !next) page.addBar(theme.barEnd);
        break;
      case 'location': {
        const arrow = next || sectionFollowsMain ? theme.location : theme.loneLocation;
        drawLocation(page, block === firstPlace ? arrow : theme.nextLocation, block.file, block);
        if (isMain && next?.kind === 'note') page.addBar();
        if (sectionFollowsMain && !next) page.addBar(theme.barEnd);
        break;
      }
      case 'note':
        drawNote(page, block, next !== undefined);
        break;
      case 'patch': {
        const { file, edits } = block.patch;
        const elsewhere = file.name !== mainFile?.name;
        if (elsewhere) drawLocation(page, theme.location, file, file.position(edits[0].span.start));
        if (elsewhere || index === 0) page.addBar(elsewhere ? theme.bar : theme.barStart);
        drawPatch(page, block.patch, next?.kind === 'patch' ? theme.barBranch : next ? theme.bar : theme.barEnd);
        break;
      }
      case 'space':
        page.addBar(next ? theme.bar : theme.barEnd);
    }
  });
}

function drawLocation(page: Page, arrow: string, file: SourceFile, position: { line: number; column: number }): void {
  page.addRow().paint(page.numberWidth, arrow, 'gutter').append(describePlace(file, position));
}

function describePlace(file: SourceFile, { line, column }: { line: number; column: number }): string {
  return `${printable(file.name).replaceAll('\n', '␊')}:${line}:${column}`;
}

function drawNote(page: Page, { level, text }: Block & { kind: 'note' }, continues: boolean): void {
  const row = page.addBar(continues ? page.theme.note : page.theme.lastNote);
  if (level) row.append(levelName(level), 'strong').append(': ');
  const [first, ...rest] = printable(text).split('\n');
  const indent = row.length;
  row.append(first);
  for (const line of rest) {
    (continues && page.theme === UNICODE ? page.addBar() : page.addRow()).paint(indent, line, 'plain');
  }
}

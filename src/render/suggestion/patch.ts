// Works out what one alternative of a suggestion does to the lines that it touches.
import type { Edit, Suggestion } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { type Span, textOf, withRange } from '../../source/span.js';
import { splitsSurrogatePair } from '../../source/text-index.js';
import { shownLineAt } from '../snippet/annotate.js';

export interface Patch {
  readonly file: SourceFile;
  /** In order, as they were given. */
  readonly edits: readonly Edit[];
  /** The same, each cut down to what really changes. */
  readonly changes: readonly Edit[];
  readonly firstLine: number;
  /** The largest line number that showing the patch needs. */
  readonly lastLine: number;
  /** The touched lines as they become. */
  readonly lines: readonly PatchedLine[];
}

export interface PatchedLine {
  text: string;
  isTouched: boolean;
  /** Where each change landed, as indices into `text`. A removal leaves an empty range. */
  readonly added: [number, number][];
}

/** The alternatives that can be shown: those that change something, in one file that can be quoted. */
export function patchesOf({ alternatives }: Suggestion): Patch[] {
  return alternatives.flatMap((alternative) => {
    const edits = alternative
      .filter(({ span, replacement }) => textOf(span) !== replacement)
      .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
    const file = edits[0]?.span.file;
    if (!file || file.hidden || edits.some(({ span }) => span.file !== file)) return [];
    if (edits.some(({ span }, index) => index > 0 && span.start < edits[index - 1].span.end)) return [];
    return [makePatch(file, edits)];
  });
}

function makePatch(file: SourceFile, edits: readonly Edit[]): Patch {
  const changes = edits
    .map(trimToChange)
    .map((change, _, all) => (isAttributeInsertion(all) ? aboveItsLine(change) : change));
  const firstLine = shownLineAt(file, edits[0].span.start);
  const lines = applyToLines(file, firstLine, changes);
  const lastTouched = shownLineAt(file, edits[edits.length - 1].span.end);
  return { file, edits, changes, firstLine, lastLine: Math.max(lastTouched, firstLine + lines.length - 1), lines };
}

/** A replacement that only inserts text somewhere into the original becomes that insertion. */
function trimToChange(edit: Edit): Edit {
  const { span, replacement } = edit;
  const original = textOf(span);
  let shared = 0;
  const isPrefixed = replacement.endsWith(original) && !replacement.startsWith(original);
  while (!isPrefixed && shared < original.length && original[shared] === replacement[shared]) shared++;
  if (splitsSurrogatePair(original, shared)) shared--;
  const rest = replacement.slice(shared);
  if (!rest.endsWith(original.slice(shared))) return edit;
  const at = span.start + shared;
  return { span: withRange(span, at, at), replacement: rest.slice(0, replacement.length - original.length) };
}

function applyToLines(file: SourceFile, firstLine: number, changes: readonly Edit[]): PatchedLine[] {
  const lines: PatchedLine[] = [{ text: '', isTouched: false, added: [] }];
  const write = (text: string, isNew: boolean): void => {
    text.split(/\r?\n/).forEach((piece, index, pieces) => {
      if (index > 0) lines.push({ text: '', isTouched: false, added: [] });
      const line = lines[lines.length - 1];
      if (isNew && (piece !== '' || index === 0 || index < pieces.length - 1))
        line.added.push([line.text.length, line.text.length + piece.length]);
      line.isTouched ||= isNew;
      line.text += piece;
    });
  };
  let at = file.lineStart(firstLine);
  for (const { span, replacement } of changes) {
    write(file.text.slice(at, span.start), false);
    write(replacement, true);
    at = span.end;
  }
  // New lines that end where an old one starts leave it as it was, so it need not be shown.
  const endsLine = lines.length > 1 && lines[lines.length - 1].text === '';
  if (!endsLine || isAttributeInsertion(changes)) write(file.text.slice(at, file.lineEnd(file.lineAt(at))), false);
  while (lines.length > 0 && lines[lines.length - 1].text === '') lines.pop();
  return lines;
}

/** An attribute means little without the item under it, so that line is shown too. */
function isAttributeInsertion(changes: readonly Edit[]): boolean {
  const [{ span, replacement }] = changes;
  if (changes.length > 1 || span.start < span.end || !/^\s*#\[.*\]\n$/s.test(replacement)) return false;
  return textBefore(span).trim() === '';
}

function aboveItsLine({ span, replacement }: Edit): Edit {
  const indentation = textBefore(span);
  const lineStart = span.start - indentation.length;
  return { span: withRange(span, lineStart, lineStart), replacement: indentation + replacement };
}

function textBefore({ file, start }: Span): string {
  return file.text.slice(file.lineStart(file.lineAt(start)), start);
}

import { diffArrays } from 'diff';
import { MAX_DIFF_EDITS } from '../limits.js';
import { showBlanks, showControls } from './visible.js';

export interface Piece {
  readonly text: string;
  readonly isChanged: boolean;
}

export interface DiffLine {
  readonly number: number;
  readonly pieces: readonly Piece[];
}

/** A stretch of lines that are the same on both sides, or that stand in each other's place. */
export interface Block {
  readonly kind: 'same' | 'changed';
  readonly expected: readonly DiffLine[];
  readonly actual: readonly DiffLine[];
}

const CONTEXT_LINES = 3;
const MAX_WORD_EDITS = 60;
const NO_FINAL_BREAK = ' (no line break at the end)';

/** The differences, with a little context. `null` stands for lines that are left out. */
export function diffSnapshot(expected: string, actual: string): (Block | null)[] {
  const [before, after] = [expected, actual].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const changes = diffArrays(before, after, { maxEditLength: MAX_DIFF_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const blocks: (Block | null)[] = [];
  let [left, right] = [1, 1];
  for (let index = 0; index < changes.length; index++) {
    const { value, added, removed } = changes[index];
    const gone = added ? [] : value;
    const come = removed ? (changes[index + 1]?.added ? changes[++index].value : []) : value;
    if (added || removed) blocks.push({ kind: 'changed', ...markWords(gone, come, left, right) });
    else blocks.push(...context(value, left, right, index === 0, index === changes.length - 1));
    left += gone.length;
    right += come.length;
  }
  return blocks;
}

function context(lines: string[], left: number, right: number, isFirst: boolean, isLast: boolean): (Block | null)[] {
  const slice = (start: number, end: number): Block => {
    const side = (first: number): DiffLine[] =>
      lines.slice(start, end).map((line, index) => ({
        number: first + start + index,
        pieces: [{ text: showControls(line.replace(/\n$/, '')), isChanged: false }],
      }));
    return { kind: 'same', expected: side(left), actual: side(right) };
  };
  const [head, tail] = [isFirst ? 0 : CONTEXT_LINES, isLast ? 0 : CONTEXT_LINES];
  if (lines.length <= head + tail + 1) return [slice(0, lines.length)];
  return [slice(0, head), null, slice(lines.length - tail, lines.length)];
}

function markWords(gone: string[], come: string[], left: number, right: number): Omit<Block, 'kind'> {
  const pairs = gone.slice(0, come.length).map((line, index) => diffWords(line, come[index]));
  const side = (lines: string[], first: number, which: 0 | 1): DiffLine[] =>
    lines.map((line, index) => ({
      number: first + index,
      pieces: finish(pairs[index]?.[which] ?? unpaired(line), line),
    }));
  return { expected: side(gone, left, 0), actual: side(come, right, 1) };
}

/** The pieces of each side, or `null` for lines so unlike that marks would be noise. */
function diffWords(before: string, after: string): [Piece[], Piece[]] | null {
  const [old, current] = [before, after].map((line) => line.match(/[\p{L}\p{N}_]+| +|[^\n]/gu) ?? []);
  const changes = diffArrays(old, current, { maxEditLength: MAX_WORD_EDITS });
  const sharesText = changes?.some(({ added, removed, value }) => !added && !removed && value.join('').trim() !== '');
  if (!changes || (!sharesText && before.trim() !== after.trim())) return null;
  const side = (without: 'added' | 'removed'): Piece[] =>
    changes
      .filter((change) => !change[without])
      .map(({ value, added, removed }) => ({ text: value.join(''), isChanged: added || removed }));
  return [side('added'), side('removed')];
}

function unpaired(line: string): Piece[] {
  const text = line.trimEnd();
  return [
    { text, isChanged: false },
    { text: line.slice(text.length).replace('\n', ''), isChanged: true },
  ];
}

function finish(pieces: readonly Piece[], line: string): Piece[] {
  const shown = pieces
    .filter(({ text }) => text !== '')
    .map(({ text, isChanged }, index, all) => {
      // A space beside a changed word is plain to see, unless it ends the line.
      const [, lead, core, trail] = /^( (?=\S))?(.*?)((?<=\S) )?$/su.exec(text) ?? [];
      const marked =
        index === all.length - 1
          ? (lead ?? '') + showBlanks(core + (trail ?? ''))
          : (lead ?? '') + showBlanks(core) + (trail ?? '');
      return { text: showControls(isChanged ? marked : text), isChanged };
    });
  return line.endsWith('\n') ? shown : [...shown, { text: NO_FINAL_BREAK, isChanged: true }];
}

// Decides what a diagnostic shows and in which order. Nothing here knows about columns or characters.
import type { Diagnostic, Level, Message, Suggestion } from '../diagnostics/diagnostic.js';
import { type Mark, marksOf } from '../diagnostics/marks.js';
import type { SourceFile } from '../source/source-file.js';
import { explainMacros } from './macros.js';
import { annotateLines } from './snippet/annotate.js';
import { type Patch, patchesOf } from './suggestion/patch.js';
import { describeLookalikes, inlineLabel } from './suggestion/wording.js';

/** More alternatives than this are counted, not shown. */
const MAX_ALTERNATIVES = 4;

export interface Section {
  readonly level: Level;
  /** `null` goes on from the section before, in another file. */
  readonly title: string | null;
  readonly blocks: Block[];
}

export type Block =
  | { readonly kind: 'snippet'; readonly file: SourceFile; readonly marks: readonly Mark[] }
  /** A place in a file that cannot be quoted. */
  | { readonly kind: 'location'; readonly file: SourceFile; readonly line: number; readonly column: number }
  | { readonly kind: 'note'; readonly level: Level | null; readonly text: string }
  | { readonly kind: 'patch'; readonly patch: Patch }
  | { readonly kind: 'space' };

/** The diagnostic and its children, with the labels and notes that its macros and an inline suggestion add. */
export function messagesOf(diagnostic: Diagnostic): readonly Message[] {
  const inline = inlineLabel(diagnostic.suggestions);
  const main = inline ? { ...diagnostic, labels: [...diagnostic.labels, inline] } : diagnostic;
  return explainMacros([main, ...diagnostic.children]);
}

export function planReport(diagnostic: Diagnostic): Section[] {
  const sections: Section[] = [];
  const messages = messagesOf(diagnostic);
  const suggestions = inlineLabel(diagnostic.suggestions) ? [] : diagnostic.suggestions;
  messages.forEach((message, index) => {
    const marks = marksOf(message);
    if (index > 0 && marks.length === 0) {
      addBlock(sections, { kind: 'note', level: message.level, text: message.message });
    } else {
      sections.push({ level: message.level, title: message.message, blocks: [] });
      const next = messages[index + 1];
      const noteFollows = next ? marksOf(next).length === 0 : suggestions[0]?.style === 'message-only';
      addFiles(sections, message, marks, index === 0 && noteFollows);
    }
  });
  for (const suggestion of suggestions) {
    if (suggestion.style === 'message-only')
      addBlock(sections, { kind: 'note', level: 'help', text: suggestion.message });
  }
  for (const suggestion of suggestions) {
    if (suggestion.style !== 'message-only' && suggestion.style !== 'hidden') addSuggestion(sections, suggestion);
  }
  return sections;
}

function addBlock(sections: Section[], block: Block): void {
  sections[sections.length - 1].blocks.push(block);
}

function addFiles(sections: Section[], message: Message, marks: readonly Mark[], noteFollows: boolean): void {
  const files = [...new Set(marks.map(({ span }) => span.file))];
  const primary = files.indexOf(message.primarySpans[0]?.file);
  if (primary > 0) [files[0], files[primary]] = [files[primary], files[0]];
  files.forEach((file, index) => {
    const own = marks.filter(({ span }) => span.file === file);
    if (!file.hidden) {
      addBlock(sections, { kind: 'snippet', file, marks: own });
      return;
    }
    if (index > 0) sections.push({ level: message.level, title: null, blocks: [] });
    addHiddenFile(sections, file, own);
    if (noteFollows && index === files.length - 1) addBlock(sections, { kind: 'space' });
  });
}

/** With no source to hang them on, labels become notes under their location. */
function addHiddenFile(sections: Section[], file: SourceFile, marks: readonly Mark[]): void {
  annotateLines(file, marks).lines.forEach(({ number, annotations }, index) => {
    const labels = annotations.map(({ label }) => label).filter((label) => label !== '');
    if (index > 0 && labels.length === 0) return;
    // rustc counts this one kind of column from 0.
    addBlock(sections, {
      kind: 'location',
      file,
      line: number,
      column: file.position(annotations[0].index).column - 1,
    });
    for (const text of labels) {
      addBlock(sections, { kind: 'space' });
      addBlock(sections, { kind: 'note', level: 'note', text });
    }
  });
}

function addSuggestion(sections: Section[], suggestion: Suggestion): void {
  const patches = patchesOf(suggestion);
  if (patches.length === 0) return;
  const shown = patches.slice(0, MAX_ALTERNATIVES);
  const blocks: Block[] = shown.map((patch) => ({ kind: 'patch', patch }));
  const others = patches.length - shown.length;
  if (others > 0)
    blocks.push({ kind: 'note', level: null, text: `and ${others} other candidate${others > 1 ? 's' : ''}` });
  const title = suggestion.message + describeLookalikes(patches.flatMap(({ edits }) => edits));
  sections.push({ level: 'help', title, blocks });
}

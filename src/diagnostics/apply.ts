import { NormalizedFile } from '../source/normalized-file.js';
import type { SourceFile } from '../source/source-file.js';
import { sameRange } from '../source/span.js';
import type { Diagnostic, Edit, Suggestion } from './diagnostic.js';
import { withEmptiedLine } from './edits.js';

export interface AppliedSuggestions {
  readonly text: string;
  readonly applied: readonly Suggestion[];
  /** Left out whole, since a part overlaps another of its own or of an earlier suggestion. */
  readonly overlapping: readonly Suggestion[];
}

export interface ApplyOptions {
  /** Leaves out suggestions that a person should check first. Default `false`. */
  readonly machineApplicableOnly?: boolean;
}

/** Rewrites `file` with the first alternative of each suggestion that lies in it. */
export function applySuggestions(
  file: SourceFile,
  diagnostics: readonly Diagnostic[],
  options: ApplyOptions = {},
): AppliedSuggestions {
  const edits: Edit[] = [];
  const applied: Suggestion[] = [];
  const overlapping: Suggestion[] = [];
  for (const suggestion of diagnostics.flatMap(({ suggestions }) => suggestions)) {
    const parts = suggestion.alternatives[0]?.map(withEmptiedLine) ?? [];
    if (options.machineApplicableOnly && suggestion.applicability !== 'machine-applicable') continue;
    if (parts.length === 0 || parts.some(({ span }) => span.file !== file)) continue;
    const fresh = parts.filter((part) => !edits.some((edit) => isSameEdit(edit, part)));
    const clashes = (part: Edit): boolean =>
      edits.some((edit) => clash(edit, part)) || fresh.some((edit) => clash(edit, part));
    if (fresh.some(clashes)) overlapping.push(suggestion);
    else {
      applied.push(suggestion);
      for (const part of fresh) edits.push(part);
    }
  }
  return { text: rewrite(file, edits), applied, overlapping };
}

function isSameEdit(a: Edit, b: Edit): boolean {
  return sameRange(a.span, b.span) && a.replacement === b.replacement;
}

function clash(a: Edit, b: Edit): boolean {
  return a !== b && a.span.start < b.span.end && b.span.start < a.span.end;
}

/** Edits the text as it was saved, so that a byte-order mark and CRLF survive. */
function rewrite(file: SourceFile, edits: readonly Edit[]): string {
  const text = file instanceof NormalizedFile ? file.savedText : file.text;
  const saved = (index: number): number => (file instanceof NormalizedFile ? file.savedIndex(index) : index);
  const lineBreak = /\r?\n/.exec(text)?.[0] ?? '\n';
  let result = '';
  let at = 0;
  for (const { span, replacement } of edits.toSorted(
    (a, b) => a.span.start - b.span.start || a.span.end - b.span.end,
  )) {
    result += text.slice(at, saved(span.start)) + replacement.replace(/\r?\n/g, lineBreak);
    at = saved(span.end);
  }
  return result + text.slice(at);
}

import { endOf, type Span, startOf, withRange } from '../source/span.js';
import type { Edit } from './diagnostic.js';

export function replace(span: Span, replacement: string): Edit {
  return { span, replacement };
}

export function remove(span: Span): Edit {
  return replace(span, '');
}

export function insertBefore(span: Span, text: string): Edit {
  return replace(startOf(span), text);
}

export function insertAfter(span: Span, text: string): Edit {
  return replace(endOf(span), text);
}

export function surround(span: Span, before: string, after: string): Edit[] {
  return [insertBefore(span, before), insertAfter(span, after)];
}

/** Removing all the text of a line removes the line too, rather than leaving it blank. */
export function withEmptiedLine(edit: Edit): Edit {
  const { file, start, end } = edit.span;
  if (edit.replacement !== '' || start === end || start !== file.lineStart(file.lineAt(start))) return edit;
  const line = file.lineAt(end);
  if (end !== file.lineEnd(line) || end === file.lineStart(line)) return edit;
  return remove(withRange(edit.span, start, file.lineStart(line + 1)));
}

/** Undoes `withEmptiedLine`. */
export function withoutEmptiedLine(edit: Edit): Edit {
  const { file, start, end } = edit.span;
  const narrow = remove(withRange(edit.span, start, file.lineEnd(Math.max(file.lineAt(end) - 1, 1))));
  return edit.replacement === '' && narrow.span.start === start && withEmptiedLine(narrow).span.end === end
    ? narrow
    : edit;
}

// Spans found by reading the source text around another span.

import { type Span, textOf, withRange } from '../../source/span.js';
import { withEnd, withStart } from './spans.js';

type CharacterTest = (character: string) => boolean;

export function isWhitespace(character: string): boolean {
  return /^\s$/u.test(character);
}

function widthAt(text: string, index: number): number {
  if (index >= text.length) return 0;
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}

/** Grows the span to the right over the characters that pass the test. */
export function extendWhile(span: Span, test: CharacterTest): Span {
  const { text } = span.file;
  let end = span.end;
  while (end < text.length && test(text[end])) end++;
  return withEnd(span, end);
}

/** Grows the span to the left over the characters that pass the test. */
export function extendBackWhile(span: Span, test: CharacterTest): Span {
  let start = span.start;
  while (start > 0 && test(span.file.text[start - 1])) start--;
  return withStart(span, start);
}

export function withTrailingWhitespace(span: Span): Span {
  return extendWhile(span, isWhitespace);
}

export function withLeadingWhitespace(span: Span): Span {
  return extendBackWhile(span, isWhitespace);
}

/** The whole lines that the span touches, without the last line end. */
export function extendToLines(span: Span): Span {
  const withinLine = (character: string): boolean => character !== '\n';
  return extendWhile(extendBackWhile(span, withinLine), withinLine);
}

/** The longest start of the span whose characters pass the test. */
export function takeWhile(span: Span, test: CharacterTest): Span {
  let end = span.start;
  while (end < span.end && test(span.file.text[end])) end++;
  return withEnd(span, end);
}

/** The span up to its first `character`, less trailing white space; all of it if that is empty or several lines. */
export function untilCharacter(span: Span, character: string): Span {
  const head = textOf(span).split(character)[0].trimEnd();
  return head === '' || head.includes('\n') ? span : withEnd(span, span.start + head.length);
}

/** The span up to and including its first `character`; all of it if there is none. */
export function throughCharacter(span: Span, character: string): Span {
  const at = textOf(span).indexOf(character);
  return at < 0 ? span : withEnd(span, span.start + at + 1);
}

/** The first character of the span. */
export function startPoint(span: Span): Span {
  return withEnd(span, Math.min(span.end, span.start + widthAt(span.file.text, span.start)));
}

/** The last character of the span. */
export function endPoint(span: Span): Span {
  const width = span.end >= 2 ? widthAt(span.file.text, span.end - 2) : 1;
  return withStart(span, Math.max(span.start, span.end - width));
}

/** The character after the span. */
export function nextPoint(span: Span): Span {
  return withRange(span, span.end, span.end + widthAt(span.file.text, span.end));
}

export function textBefore(span: Span): string {
  return span.file.text.slice(0, span.start);
}

export function textAfter(span: Span): string {
  return span.file.text.slice(span.end);
}

/** The white space that starts the span's first line. */
export function indentationOf(span: Span): string {
  const line = span.file.lineText(span.file.lineAt(span.start));
  return line.slice(0, line.length - line.trimStart().length);
}

export function isMultiline(span: Span): boolean {
  return span.file.lineAt(span.start) !== span.file.lineAt(span.end);
}

import { type DiagnosticBuilder, warning } from '../../../../diagnostics/builder.js';
import { type Span, withRange } from '../../../../source/span.js';
import { CERTAIN_INLINE } from '../../../session/styles.js';
import { findAncestorInside } from '../../../syntax/spans.js';

const WORD_CHARACTER = /[\p{ID_Continue}]/u;

/** `outer` includes the delimiters and `inner` does not. */
export function explainDelimiters(
  delimiters: 'parentheses' | 'braces',
  noun: string,
  outer: Span,
  inner: Span,
  beforeBlock = false,
): DiagnosticBuilder {
  const diagnostic = warning(`unnecessary ${delimiters} around ${noun}`);
  const content = outer.expansion === null ? findAncestorInside(inner, outer) : null;
  if (!content) return diagnostic.primary(outer);
  const open = withRange(outer, outer.start, content.start);
  const close = withRange(outer, content.end, outer.end);
  const before = outer.file.text[outer.start - 1] ?? '';
  const after = outer.file.text[outer.end] ?? '';
  // rustc also leaves a space in any file that starts with a word.
  const isSpaced = [after, outer.file.text[0]].some((next) => WORD_CHARACTER.test(next));
  const edits = [
    { span: open, replacement: WORD_CHARACTER.test(before) ? ' ' : '' },
    { span: close, replacement: isSpaced || (beforeBlock && after === '{') ? ' ' : '' },
  ];
  return diagnostic.primary(open).primary(close).suggestEdits(edits, `remove these ${delimiters}`, CERTAIN_INLINE);
}

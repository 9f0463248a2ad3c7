import type { Position, SourceFile } from '../source/source-file.js';
import type { Expansion, Span } from '../source/span.js';
import type { Diagnostic, Message, Suggestion } from './diagnostic.js';
import { withEmptiedLine } from './edits.js';
import { levelName, marksOf } from './marks.js';
import {
  RUSTC_APPLICABILITY,
  type RustcDiagnostic,
  type RustcExpansion,
  type RustcSpan,
  type RustcSpanLine,
} from './rustc-json.js';

/** A diagnostic as `rustc --error-format json` prints it. `rendered` is the text to carry along, if any. */
export function toRustcJson(diagnostic: Diagnostic, rendered: string | null = null): RustcDiagnostic {
  const code = diagnostic.code ?? diagnostic.lint;
  return {
    $message_type: 'diagnostic',
    ...convertMessage(diagnostic),
    code: code === null ? null : { code, explanation: null },
    children: [...diagnostic.children.map(convertMessage), ...diagnostic.suggestions.map(convertSuggestion)],
    rendered,
  };
}

function convertMessage(message: Message): RustcDiagnostic {
  const spans = marksOf(message).map(({ span, label, isPrimary }) => ({
    ...convertSpan(span),
    is_primary: isPrimary,
    label,
  }));
  return { message: message.message, code: null, level: levelName(message.level), spans, children: [], rendered: null };
}

function convertSuggestion({ message, alternatives, applicability, style }: Suggestion): RustcDiagnostic {
  const spans = alternatives
    .flat()
    .map(withEmptiedLine)
    .map(({ span, replacement }) => ({
      ...convertSpan(span),
      is_primary: true,
      suggested_replacement: replacement,
      suggestion_applicability: RUSTC_APPLICABILITY[applicability],
    }));
  return { message, code: null, level: 'help', spans, children: [], rendered: null, suggestion_style: style };
}

function convertSpan(span: Span): RustcSpan {
  const { file } = span;
  const [start, end] = [positionOf(file, span.start), positionOf(file, span.end)];
  const text: RustcSpanLine[] = [];
  for (let line = start.line; line <= end.line && !file.hidden; line++) {
    text.push({
      text: file.lineText(line),
      highlight_start: line === start.line ? start.column : 1,
      highlight_end: line === end.line ? end.column : file.position(file.lineEnd(line)).column,
    });
  }
  return {
    file_name: file.name,
    byte_start: file.byteOffset(span.start),
    byte_end: file.byteOffset(span.end),
    line_start: start.line,
    line_end: end.line,
    column_start: start.column,
    column_end: end.column,
    is_primary: false,
    text,
    label: null,
    suggested_replacement: null,
    suggestion_applicability: null,
    expansion: span.expansion && convertExpansion(span.expansion),
  };
}

function convertExpansion({ kind, name, callSite, definition }: Expansion): RustcExpansion {
  const names = {
    macro: `${name}!`,
    attribute: `#[${name}]`,
    derive: `#[derive(${name})]`,
    desugaring: `desugaring of ${name}`,
  };
  return {
    span: convertSpan(callSite),
    macro_decl_name: names[kind],
    def_site_span: definition && convertSpan(definition),
  };
}

/** For rustc, no line starts after the line feed that ends a file. */
function positionOf(file: SourceFile, index: number): Position {
  if (index < file.text.length || !file.text.endsWith('\n')) return file.position(index);
  const { line, column } = file.position(index - 1);
  return { line, column: column + 1 };
}

// Finds the text that the spans of one JSON diagnostic point into.
import { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import type { RustcDiagnostic, RustcSpan } from '../rustc-json.js';

export type FindFile = (name: string) => SourceFile | null;

/** A stand-in file is padded out to the last line and column named, so both need a bound. */
const MAX_POSITION = 10_000_000;

export class SpanLocator {
  readonly #files = new Map<string, SourceFile>();

  constructor(diagnostic: RustcDiagnostic, findFile: FindFile) {
    const byName = new Map<string, RustcSpan[]>();
    const collect = (span: RustcSpan | null | undefined): void => {
      if (!span) return;
      byName.set(span.file_name, [...(byName.get(span.file_name) ?? []), span]);
      collect(span.expansion?.span);
      collect(span.expansion?.def_site_span);
    };
    for (const { spans } of [diagnostic, ...diagnostic.children]) spans.forEach(collect);
    for (const [name, spans] of byName) {
      const file = findFile(name);
      this.#files.set(name, file && spans.every((span) => agrees(file, span)) ? file : standIn(name, spans));
    }
  }

  locate(json: RustcSpan): Span {
    const file = this.#files.get(json.file_name) ?? standIn(json.file_name, [json]);
    const start = indexAt(file, json.line_start, json.column_start);
    return file.span(start, Math.max(indexAt(file, json.line_end, json.column_end), start));
  }
}

function agrees(file: SourceFile, { line_start, line_end, text = [] }: RustcSpan): boolean {
  return line_end <= file.lineCount && text.every((line, offset) => file.lineText(line_start + offset) === line.text);
}

/** A column past the end of its line is the start of the next, as rustc writes the end of a file. */
function indexAt(file: SourceFile, line: number, column: number): number {
  if (column > file.position(file.lineEnd(line)).column) return file.lineStart(line + 1);
  return file.positionSpan({ line, column }).start;
}

/** A file with only the lines that the spans quote. If they quote none, it is blank and hidden. */
function standIn(name: string, spans: readonly RustcSpan[]): SourceFile {
  const lines = new Map<number, string>();
  for (const { line_start, text = [] } of spans) {
    for (const [offset, line] of text.entries()) lines.set(line_start + offset, line.text);
  }
  const hidden = lines.size === 0;
  for (const span of spans) {
    for (const [line, column] of [
      [span.line_start, span.column_start],
      [span.line_end, span.column_end],
    ]) {
      if (Math.max(line, column) > MAX_POSITION)
        throw new RangeError(`invalid span in ${name}: ${line}:${column} is out of range`);
      if (hidden || !lines.has(line)) lines.set(line, (lines.get(line) ?? '').padEnd(column - 1));
    }
  }
  let text = '';
  let last = 1;
  for (const line of [...lines.keys()].sort((a, b) => a - b)) {
    text += '\n'.repeat(Math.max(line - last, 0)) + lines.get(line);
    last = line;
  }
  return new SourceFile(name, `${text}\n`, { hidden });
}

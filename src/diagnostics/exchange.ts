// What the LSP and SARIF converters share: neither format has children, and both name files by URI.
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { Diagnostic, Label } from './diagnostic.js';
import { levelName, marksOf } from './marks.js';

export interface UriOptions {
  /** Default: the file's name, percent-encoded, as a `file:` URI if it is an absolute path. */
  readonly uriOf?: (file: SourceFile) => string;
}

export function defaultUri({ name }: SourceFile): string {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) return name;
  const [, drive = '', path] = /^([a-z]:(?=[\\/]))?(.*)$/is.exec(name) ?? [];
  const encoded = path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split(/[\\/]/)
    .map(encodeURIComponent)
    .join('/');
  if (drive) return `file:///${drive}${encoded}`;
  return encoded.startsWith('/') ? `file://${encoded}` : encoded;
}

/** The line and UTF-16 column of `index`, both from 0. */
export function utf16Position(file: SourceFile, index: number): { line: number; character: number } {
  const line = file.lineAt(index);
  return { line: line - 1, character: Math.max(index - file.lineStart(line), 0) };
}

export interface Flattened {
  readonly main: Span | null;
  /** The message, then the main span's labels and the children that have no place, a line each. */
  readonly text: string;
  readonly related: readonly Label[];
}

export function flatten(diagnostic: Diagnostic): Flattened {
  const marks = marksOf(diagnostic);
  const main = marks.find(({ isPrimary }) => isPrimary);
  const lines = main?.label ? [diagnostic.message, main.label] : [diagnostic.message];
  const related = marks
    .filter((mark) => mark !== main)
    .map(({ span, label }) => ({ span, text: label || diagnostic.message }));
  for (const child of diagnostic.children) {
    const title = `${levelName(child.level)}: ${child.message}`;
    const places = marksOf(child);
    if (places.length === 0) lines.push(title);
    for (const { span, label } of places) related.push({ span, text: label ? `${title}: ${label}` : title });
  }
  return { main: main?.span ?? null, text: lines.join('\n'), related };
}

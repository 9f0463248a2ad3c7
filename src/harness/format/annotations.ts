import { error } from '../../diagnostics/builder.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { makeSpan, type Span } from '../../source/span.js';
import { KINDS, type Kind } from '../result.js';
import { wordsOf } from './conditions.js';
import type { Dialect } from './dialect.js';
import { BadValue, closest } from './mistakes.js';
import { escapeRegex, parseRegex } from './regex.js';
import { findUnknownRevision } from './revisions.js';
import type { Pattern } from './settings.js';

export interface Annotation {
  readonly kind: Kind;
  /** The line on which the diagnostic is expected. */
  readonly line: number | null;
  readonly pattern: Pattern;
  /** Whether the pattern names a lint, rather than a part of the message. */
  readonly isCode: boolean;
  readonly writtenOn: number;
}

type Expectation = Pick<Annotation, 'kind' | 'pattern' | 'isCode'>;

export function parseKind(word: string): Kind | null {
  const lower = word.toLowerCase();
  return lower === 'warn' ? 'warning' : (KINDS.find((kind) => kind === lower) ?? null);
}

/** In ui_test, a pattern between slashes is a regex. */
export function parseUiTestPattern(text: string): Pattern {
  return { text, regex: /^\/.*\/$/.test(text) ? parseRegex(text.slice(1, -1)) : null };
}

export function readAnnotations(
  file: SourceFile,
  dialect: Dialect,
  revision: string | null,
  knownRevisions: readonly string[],
): { annotations: Annotation[]; errors: Diagnostic[] } {
  const annotations: Annotation[] = [];
  const errors: Diagnostic[] = [];
  for (const { 0: whole, 1: tags, 2: pointer, 3: rest, index } of file.text.matchAll(annotationPattern(dialect))) {
    const span = makeSpan(file, index, index + whole.trimEnd().length, null);
    const revisions = wordsOf(tags ?? '');
    const unknown = findUnknownRevision(revisions, knownRevisions, span);
    if (unknown) errors.push(unknown);
    if (revisions.length > 0 && (revision === null || !revisions.includes(revision))) continue;
    try {
      const line = pointedLine(pointer, span, annotations.at(-1));
      const expectation =
        dialect.name === 'ui_test' ? parseUiTestExpectation(rest.trim()) : parseExpectation(rest.trim());
      annotations.push({ ...expectation, line, writtenOn: file.lineAt(index) });
    } catch (thrown) {
      if (!(thrown instanceof BadValue)) throw thrown;
      errors.push(error(`invalid annotation: ${thrown.message}`).primary(span));
    }
  }
  return { annotations, errors };
}

function annotationPattern({ name, comment }: Dialect): RegExp {
  const tags = '(?:\\[([\\p{L}\\p{N}_, -]+)\\])?';
  const marker = name === 'ui_test' ? `~${tags}` : `${tags}~`;
  return new RegExp(`${escapeRegex(comment)}${marker}([?|]|\\^+|v+|)([^\\n]*)`, 'gu');
}

function pointedLine(pointer: string, { file, start }: Span, previous: Annotation | undefined): number | null {
  if (pointer === '?') return null;
  if (pointer === '|') {
    if (!previous) throw new BadValue('`|` continues the annotation before it, but there is none');
    return previous.line;
  }
  const line = file.lineAt(start) + (pointer.startsWith('^') ? -pointer.length : pointer.length);
  if (line < 1) throw new BadValue('it points above the first line');
  return line;
}

function parseExpectation(text: string): Expectation {
  const [lead, word] = /^([A-Za-z]*)\s*:?\s*/.exec(text) ?? ['', ''];
  const kind = parseKind(word);
  if (kind) return { kind, pattern: { text: text.slice(lead.length), regex: null }, isCode: false };
  const meant = word && closest(word, ['warn', ...KINDS]);
  if (meant) throw new BadValue(`unknown kind \`${word}\`; did you mean \`${meant.toUpperCase()}\`?`);
  throw new BadValue('it must start with ERROR, WARN, NOTE, HELP, SUGGESTION or RAW');
}

function parseUiTestExpectation(text: string): Expectation {
  if (/^[a-z][\w:]*$|^E\d+$/.test(text)) return { kind: 'error', pattern: { text, regex: null }, isCode: true };
  const { kind, pattern } = parseExpectation(text);
  return { kind, pattern: parseUiTestPattern(pattern.text), isCode: false };
}

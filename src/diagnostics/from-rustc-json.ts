import { type Expansion, makeSpan, overlaps, type Span, sameRange } from '../source/span.js';
import type { Applicability, Diagnostic, Edit, Level, Message, Suggestion } from './diagnostic.js';
import { withoutEmptiedLine } from './edits.js';
import { type FindFile, SpanLocator } from './rustc/locator.js';
import { isUnremarkable } from './rustc/macros.js';
import { styleShownIn } from './rustc/suggestion-style.js';
import { RUSTC_APPLICABILITY, type RustcDiagnostic, type RustcExpansion, type RustcSpan } from './rustc-json.js';

const LEVELS: readonly Level[] = ['error', 'warning', 'note', 'help', 'failure-note'];
const ERROR_CODE = /^[A-Z]+\d+$/;

/**
 * Reads one of rustc's JSON diagnostics. `findFile` gives a file by the name that the JSON uses; where it has none,
 * or the file has changed since, the lines quoted in the JSON stand in for it.
 */
export function fromRustcJson(json: RustcDiagnostic, findFile: FindFile = () => null): Diagnostic {
  const locator = new SpanLocator(json, findFile);
  const code = json.code?.code ?? null;
  const isErrorCode = code !== null && (ERROR_CODE.test(code) || typeof json.code?.explanation === 'string');
  return {
    ...readMessage(json, locator),
    code: isErrorCode ? code : null,
    lint: isErrorCode ? null : code,
    children: json.children.filter((child) => !isSuggestion(child)).map((child) => readMessage(child, locator)),
    suggestions: json.children.filter(isSuggestion).map((child) => readSuggestion(child, json, locator)),
  };
}

function isSuggestion({ spans }: RustcDiagnostic): boolean {
  return spans.some((span) => typeof span.suggested_replacement === 'string');
}

function readMessage({ level, message, spans }: RustcDiagnostic, locator: SpanLocator): Message {
  // A label that has no place of its own goes on the primary span.
  const fallback = spans.find((json) => json.is_primary && !isNowhere(json));
  const read = spans.flatMap((json) => {
    const place = isNowhere(json) ? json.label && fallback : json;
    return place ? [{ json, span: readSpan(place, locator) }] : [];
  });
  return {
    level:
      LEVELS.find((candidate) => candidate === level) ??
      (level.startsWith('error: internal') ? 'internal-error' : 'error'),
    message,
    primarySpans: read.filter(({ json }) => json.is_primary).map(({ span }) => span),
    labels: read
      .filter(({ json }) => typeof json.label === 'string' || !json.is_primary)
      .map(({ json, span }) => ({ span, text: json.label ?? '' })),
  };
}

/** rustc writes "no place" as an empty span at the start of the crate that quotes no line. */
function isNowhere({ byte_end, text }: RustcSpan): boolean {
  return byte_end === 0 && text.length === 0;
}

function readSpan(json: RustcSpan, locator: SpanLocator): Span {
  const { file, start, end } = locator.locate(json);
  return makeSpan(file, start, end, json.expansion ? readExpansion(json.expansion, locator) : null);
}

function readExpansion(json: RustcExpansion, locator: SpanLocator): Expansion {
  const site = json.def_site_span;
  const definition = site && !isNowhere(site) ? readSpan(site, locator) : null;
  const { kind, name } = parseMacroName(json.macro_decl_name);
  const unremarkable = definition?.file.foreign === true && isUnremarkable(name);
  return { kind, name, callSite: readSpan(json.span, locator), definition, unremarkable };
}

function parseMacroName(text: string): Pick<Expansion, 'kind' | 'name'> {
  if (text.endsWith('!')) return { kind: 'macro', name: text.slice(0, -1) };
  if (text.startsWith('#[derive(')) return { kind: 'derive', name: text.slice('#[derive('.length, -2) };
  if (text.startsWith('#[')) return { kind: 'attribute', name: text.slice(2, -1) };
  return { kind: 'desugaring', name: text.replace('desugaring of ', '') };
}

function readSuggestion(child: RustcDiagnostic, parent: RustcDiagnostic, locator: SpanLocator): Suggestion {
  const { message, spans } = child;
  const style = child.suggestion_style ?? styleShownIn(parent.rendered, message);
  const edits = spans.map((json) => ({ span: readSpan(json, locator), replacement: json.suggested_replacement ?? '' }));
  const applicabilities = Object.keys(RUSTC_APPLICABILITY) as Applicability[];
  const applicability = applicabilities.find((name) => RUSTC_APPLICABILITY[name] === spans[0].suggestion_applicability);
  const alternatives = splitAlternatives(edits.map(withoutEmptiedLine));
  return { message, alternatives, style, applicability: applicability ?? 'unspecified' };
}

/** The JSON lists the edits of all alternatives in one row. An edit that repeats a place begins the next one. */
function splitAlternatives(edits: readonly Edit[]): Edit[][] {
  const alternatives: Edit[][] = [[]];
  for (const edit of edits) {
    const current = alternatives[alternatives.length - 1];
    const repeats = current.some(({ span }) => overlaps(span, edit.span) || sameRange(span, edit.span));
    if (repeats) alternatives.push([edit]);
    else current.push(edit);
  }
  return alternatives;
}

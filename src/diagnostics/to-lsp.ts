import type { Span } from '../source/span.js';
import type { Diagnostic, Edit, Level } from './diagnostic.js';
import { defaultUri, flatten, type UriOptions, utf16Position } from './exchange.js';

interface Range {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

/** The Language Server Protocol's `Diagnostic`. Positions count UTF-16 units, the protocol's default. */
export interface LspDiagnostic {
  range: Range;
  severity: 1 | 2 | 3 | 4;
  code?: string;
  message: string;
  relatedInformation: { location: { uri: string; range: Range }; message: string }[];
  /** The client hands this back with a `textDocument/codeAction` request, and `actions` is the answer. */
  data: { actions: LspCodeAction[] };
}

interface LspCodeAction {
  title: string;
  kind: 'quickfix';
  isPreferred: boolean;
  edit: { changes: Record<string, { range: Range; newText: string }[]> };
}

const SEVERITIES: Readonly<Record<Level, LspDiagnostic['severity']>> = {
  'internal-error': 1,
  error: 1,
  warning: 2,
  note: 3,
  'failure-note': 3,
  help: 4,
};

export function toLsp(diagnostic: Diagnostic, { uriOf = defaultUri }: UriOptions = {}): LspDiagnostic {
  const { main, text, related } = flatten(diagnostic);
  const code = diagnostic.code ?? diagnostic.lint;
  const actions = diagnostic.suggestions.flatMap(({ message, alternatives, applicability }) =>
    alternatives.map(
      (edits): LspCodeAction => ({
        title:
          alternatives.length > 1
            ? `${message}: \`${edits.map(({ replacement }) => replacement.trim()).join(' ')}\``
            : message,
        kind: 'quickfix',
        isPreferred: applicability === 'machine-applicable',
        edit: { changes: changesByUri(edits, uriOf) },
      }),
    ),
  );
  return {
    range: main ? rangeOf(main) : { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } },
    severity: SEVERITIES[diagnostic.level],
    ...(code === null ? {} : { code }),
    message: text,
    relatedInformation: related.map(({ span, text }) => ({
      location: { uri: uriOf(span.file), range: rangeOf(span) },
      message: text,
    })),
    data: { actions },
  };
}

function changesByUri(edits: readonly Edit[], uriOf: typeof defaultUri): LspCodeAction['edit']['changes'] {
  const files = [...new Set(edits.map(({ span }) => span.file))];
  return Object.fromEntries(
    files.map((file) => [
      uriOf(file),
      edits
        .filter(({ span }) => span.file === file)
        .map(({ span, replacement }) => ({ range: rangeOf(span), newText: replacement })),
    ]),
  );
}

function rangeOf({ file, start, end }: Span): Range {
  return { start: utf16Position(file, start), end: utf16Position(file, end) };
}

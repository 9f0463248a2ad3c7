import type { Span } from '../source/span.js';
import type { Diagnostic, Edit } from './diagnostic.js';
import { defaultUri, flatten, type UriOptions, utf16Position } from './exchange.js';

export interface SarifOptions extends UriOptions {
  /** The name of the tool that found the faults. */
  readonly tool: string;
}

/** A SARIF 2.1.0 log with one run. */
export interface SarifLog {
  $schema: string;
  version: '2.1.0';
  runs: {
    tool: { driver: { name: string; rules: { id: string }[] } };
    columnKind: 'utf16CodeUnits';
    results: Result[];
  }[];
}

interface Result {
  ruleId?: string;
  level: 'error' | 'warning' | 'note';
  message: { text: string };
  locations: Location[];
  relatedLocations: (Location & { id: number; message: { text: string } })[];
  fixes: { description: { text: string }; artifactChanges: Change[] }[];
}

interface Location {
  physicalLocation: { artifactLocation: { uri: string }; region: Region };
}

interface Change {
  artifactLocation: { uri: string };
  replacements: { deletedRegion: Region; insertedContent: { text: string } }[];
}

interface Region {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

export function toSarif(diagnostics: readonly Diagnostic[], { tool, uriOf = defaultUri }: SarifOptions): SarifLog {
  const results = diagnostics.map((diagnostic) => resultOf(diagnostic, uriOf));
  const rules = [...new Set(results.flatMap(({ ruleId }) => ruleId ?? []))].map((id) => ({ id }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: tool, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}

function resultOf(diagnostic: Diagnostic, uriOf: typeof defaultUri): Result {
  const { main, text, related } = flatten(diagnostic);
  const { level } = diagnostic;
  const ruleId = diagnostic.code ?? diagnostic.lint;
  const locationOf = (span: Span): Location => ({
    physicalLocation: { artifactLocation: { uri: uriOf(span.file) }, region: regionOf(span) },
  });
  return {
    ...(ruleId === null ? {} : { ruleId }),
    level: level === 'error' || level === 'internal-error' ? 'error' : level === 'warning' ? level : 'note',
    message: plainMessage(text),
    locations: main ? [locationOf(main)] : [],
    relatedLocations: related.map(({ span, text }, id) => ({ id, ...locationOf(span), message: plainMessage(text) })),
    fixes: diagnostic.suggestions.flatMap(({ message, alternatives }) =>
      alternatives.map((edits) => ({ description: plainMessage(message), artifactChanges: changesOf(edits, uriOf) })),
    ),
  };
}

/** In SARIF, `[text](target)` is a link, which quoted code must not become. */
function plainMessage(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') };
}

function changesOf(edits: readonly Edit[], uriOf: typeof defaultUri): Change[] {
  return [...new Set(edits.map(({ span }) => span.file))].map((file) => ({
    artifactLocation: { uri: uriOf(file) },
    replacements: edits
      .filter(({ span }) => span.file === file)
      .map(({ span, replacement }) => ({ deletedRegion: regionOf(span), insertedContent: { text: replacement } })),
  }));
}

function regionOf({ file, start, end }: Span): Region {
  const [from, to] = [utf16Position(file, start), utf16Position(file, end)];
  return {
    startLine: from.line + 1,
    startColumn: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

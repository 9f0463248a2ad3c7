import { fileURLToPath } from 'node:url';
import type { CompilerOutput, ParsedDiagnostic } from '../../config.js';
import { linesOf } from '../rust/json-output.js';

const GNU_LINE =
  /^(?:(\S.*?):(?:(\d+):(?:\d+(?:-\d+)?:)?)? )?(?:fatal )?(error|warning|note|help|info)(?:\[(\S+)\])?: (.*)$/i;
const TSC_LINE = /^(?:(\S.*?)(?:\((\d+),\d+\):|:(\d+):\d+ -) )?(error|warning|message|suggestion) (TS\d+): (.*)$/;

/** `file:line:col: level: message`, as GCC, Clang and many others print. The column or the whole place may be absent. */
export function parseGnu({ stdout, stderr }: CompilerOutput): ParsedDiagnostic[] {
  return [...linesOf(stderr), ...linesOf(stdout)].flatMap((text) => {
    const [, file, line, level, code, message] = GNU_LINE.exec(text) ?? [];
    return level ? [{ level: levelOf(level), message, file, line: line ? Number(line) : null, code }] : [];
  });
}

export function parseTsc({ stdout, stderr }: CompilerOutput): ParsedDiagnostic[] {
  const found: ParsedDiagnostic[] = [];
  let isOpen = false;
  for (const text of [...linesOf(stdout), ...linesOf(stderr)]) {
    const [, file, plainLine, prettyLine, level, code, message] = TSC_LINE.exec(text) ?? [];
    const line = plainLine ?? prettyLine;
    // The indented lines that follow a message elaborate on it.
    const previous = isOpen && text.startsWith('  ') ? found.pop() : undefined;
    if (previous) found.push({ ...previous, message: `${previous.message}\n${text.trim()}` });
    else if (level) found.push({ level: levelOf(level), message, file, line: line ? Number(line) : null, code });
    else isOpen = false;
    if (level) isOpen = true;
  }
  return found;
}

interface SarifLocation {
  readonly physicalLocation?: {
    readonly artifactLocation?: { readonly uri?: string };
    readonly region?: { readonly startLine?: number; readonly startColumn?: number };
  };
  readonly message?: { readonly text?: string };
}

interface SarifResult {
  readonly ruleId?: string;
  readonly level?: string;
  readonly message?: { readonly text?: string };
  readonly locations?: readonly SarifLocation[];
  readonly relatedLocations?: readonly SarifLocation[];
}

interface SarifRule {
  readonly id: string;
  readonly defaultConfiguration?: { readonly level?: string };
}

interface SarifRun {
  readonly tool?: { readonly driver?: { readonly rules?: readonly SarifRule[] } };
  readonly results?: readonly SarifResult[];
}

/**
 * Finds a SARIF log in a stream. In the text that it gives back, the log is a line for each result:
 * the JSON itself holds versions and times, and would make a snapshot that nobody can review.
 */
export function readSarif(stream: string): { text: string; diagnostics: ParsedDiagnostic[] } {
  const [start, end] = [stream.search(/^\{/m), stream.lastIndexOf('}') + 1];
  const runs = start < 0 ? null : parseRuns(stream.slice(start, end));
  if (!runs) return { text: stream, diagnostics: [] };
  const found = runs.flatMap((run) => (run.results ?? []).flatMap((result) => readResult(result, run)));
  const lines = found.map(({ file, line, column, level, message, code }) => {
    const place = [file, line, column].filter(Boolean).join(':');
    return `${place && `${place}: `}${level}: ${message}${code ? ` [${code}]` : ''}\n`;
  });
  return { text: stream.slice(0, start) + lines.join('') + stream.slice(end).trimStart(), diagnostics: found };
}

function parseRuns(json: string): readonly SarifRun[] | null {
  try {
    const { runs }: { runs?: SarifRun[] } = JSON.parse(json);
    return Array.isArray(runs) ? runs : null;
  } catch {
    return null;
  }
}

function readResult(result: SarifResult, run: SarifRun): (ParsedDiagnostic & { column?: number })[] {
  const rule = run.tool?.driver?.rules?.find(({ id }) => id === result.ruleId);
  const level = levelOf(result.level ?? rule?.defaultConfiguration?.level ?? 'warning');
  const notes = (result.relatedLocations ?? []).filter(({ message }) => message?.text);
  return [
    { ...placeOf(result.locations?.[0]), level, message: result.message?.text ?? '', code: result.ruleId },
    ...notes.map((note) => ({ ...placeOf(note), level: 'note' as const, message: note.message?.text ?? '' })),
  ];
}

function placeOf(location: SarifLocation | undefined): { file?: string; line?: number; column?: number } {
  const { artifactLocation, region } = location?.physicalLocation ?? {};
  const uri = artifactLocation?.uri;
  return { file: uri && fileOf(uri), line: region?.startLine, column: region?.startColumn };
}

function fileOf(uri: string): string {
  try {
    return uri.startsWith('file:') ? fileURLToPath(uri) : decodeURIComponent(uri);
  } catch {
    // Some tools give a path that they have not escaped.
    return uri;
  }
}

function levelOf(word: string): ParsedDiagnostic['level'] {
  const level = word.toLowerCase();
  return level === 'error' || level === 'warning' || level === 'help' ? level : 'note';
}

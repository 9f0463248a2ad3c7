import type { RustcDiagnostic } from '../../../diagnostics/rustc-json.js';

export interface JsonOutput {
  /** Each diagnostic as rendered, and each line that is not JSON. */
  readonly text: string;
  readonly diagnostics: readonly RustcDiagnostic[];
  readonly rawLines: readonly string[];
}

type JsonLine = Partial<RustcDiagnostic> & {
  readonly future_incompat_report?: readonly { readonly diagnostic: RustcDiagnostic }[];
  readonly artifact?: string;
  readonly unused_extern_names?: readonly string[];
};

/** Reads what rustc prints under `--error-format json`. */
export function readJsonOutput(output: string): JsonOutput {
  let text = '';
  const diagnostics: RustcDiagnostic[] = [];
  const rawLines: string[] = [];
  for (const line of linesOf(output)) {
    const json = parseLine(line);
    if (json && isDiagnostic(json)) {
      diagnostics.push(json);
      text += json.rendered ?? `${json.level}: ${json.message}\n`;
    } else if (json?.future_incompat_report) {
      text += futureReport(json.future_incompat_report.map(({ diagnostic }) => diagnostic.rendered ?? ''));
    } else if (!json?.artifact && !json?.unused_extern_names) {
      rawLines.push(line);
      text += `${line}\n`;
    }
  }
  return { text, diagnostics, rawLines };
}

export function futureReport(rendered: readonly string[]): string {
  if (rendered.length === 0) return '';
  return `Future incompatibility report: ${rendered.map((text) => `Future breakage diagnostic:\n${text}`).join('')}`;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

function parseLine(line: string): JsonLine | null {
  if (!line.startsWith('{')) return null;
  try {
    return JSON.parse(line);
  } catch {
    return null;
  }
}

function isDiagnostic(json: JsonLine): json is RustcDiagnostic {
  const { message, level, spans, children } = json;
  return typeof message === 'string' && typeof level === 'string' && Array.isArray(spans) && Array.isArray(children);
}

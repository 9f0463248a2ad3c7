import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { toRustcJson } from '../../diagnostics/to-rustc-json.js';
import { type RenderOptions, renderEntry } from '../../render/render.js';
import type { JsonOutput } from './rust/json-output.js';

/** What rustc's JSON output would hold for these diagnostics, without the cost of writing and parsing it. */
export function printDiagnostics(found: readonly Diagnostic[], options: RenderOptions): JsonOutput {
  const diagnostics = found.map((diagnostic) => toRustcJson(diagnostic, renderEntry(diagnostic, options)));
  return { text: diagnostics.map(({ rendered }) => rendered).join(''), diagnostics, rawLines: [] };
}

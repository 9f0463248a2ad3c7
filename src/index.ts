export { type AppliedSuggestions, type ApplyOptions, applySuggestions } from './diagnostics/apply.js';
export { type DiagnosticBuilder, error, help, note, type SuggestionOptions, warning } from './diagnostics/builder.js';
export type {
  Applicability,
  Diagnostic,
  Edit,
  Label,
  Level,
  Message,
  Suggestion,
  SuggestionStyle,
} from './diagnostics/diagnostic.js';
export { fromRustcJson } from './diagnostics/from-rustc-json.js';
export type { RustcDiagnostic } from './diagnostics/rustc-json.js';
export { type LspDiagnostic, toLsp } from './diagnostics/to-lsp.js';
export { toRustcJson } from './diagnostics/to-rustc-json.js';
export { type SarifLog, type SarifOptions, toSarif } from './diagnostics/to-sarif.js';
export { type HtmlOptions, renderHtml } from './render/output/html.js';
export { renderSvg } from './render/output/svg.js';
export { type RenderOptions, render } from './render/render.js';
export { type Position, SourceFile, type SourceFileOptions } from './source/source-file.js';
export type { Expansion, Span } from './source/span.js';

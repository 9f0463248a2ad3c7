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
export { toRustcJson } from './diagnostics/to-rustc-json.js';
export { type RenderOptions, render } from './render/render.js';
export { type Position, SourceFile, type SourceFileOptions } from './source/source-file.js';
export type { Expansion, Span } from './source/span.js';

import type { Applicability, SuggestionStyle } from './diagnostic.js';

/** One line of `rustc --error-format json`. */
export interface RustcDiagnostic {
  readonly $message_type?: 'diagnostic';
  readonly message: string;
  readonly code: { readonly code: string; readonly explanation: string | null } | null;
  readonly level: string;
  readonly spans: readonly RustcSpan[];
  readonly children: readonly RustcDiagnostic[];
  readonly rendered: string | null;
  /** Our addition, on a child that is a suggestion: rustc does not say how it showed one. */
  readonly suggestion_style?: SuggestionStyle;
}

export interface RustcSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly column_end: number;
  readonly is_primary: boolean;
  readonly text: readonly RustcSpanLine[];
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly suggestion_applicability: RustcApplicability | null;
  readonly expansion: RustcExpansion | null;
}

export interface RustcSpanLine {
  readonly text: string;
  readonly highlight_start: number;
  readonly highlight_end: number;
}

export interface RustcExpansion {
  readonly span: RustcSpan;
  readonly macro_decl_name: string;
  readonly def_site_span: RustcSpan | null;
}

export type RustcApplicability = 'MachineApplicable' | 'MaybeIncorrect' | 'HasPlaceholders' | 'Unspecified';

export const RUSTC_APPLICABILITY: Readonly<Record<Applicability, RustcApplicability>> = {
  'machine-applicable': 'MachineApplicable',
  'maybe-incorrect': 'MaybeIncorrect',
  'has-placeholders': 'HasPlaceholders',
  unspecified: 'Unspecified',
};

import type { Span } from '../source/span.js';

/** A `failure-note` is a closing line, printed with no level before it. */
export type Level = 'error' | 'warning' | 'note' | 'help' | 'failure-note' | 'internal-error';

export interface Label {
  readonly span: Span;
  readonly text: string;
}

/** What a diagnostic and its children have in common. */
export interface Message {
  readonly level: Level;
  readonly message: string;
  /** Underlined with `^`. The first gives the location. */
  readonly primarySpans: readonly Span[];
  /** A label on a span that is not primary is underlined with `-`. */
  readonly labels: readonly Label[];
}

export interface Diagnostic extends Message {
  readonly code: string | null;
  /** The lint that raised it. Tools see this as its code, but the title does not show it. */
  readonly lint: string | null;
  readonly children: readonly Message[];
  readonly suggestions: readonly Suggestion[];
}

export interface Edit {
  readonly span: Span;
  readonly replacement: string;
}

export type Applicability = 'machine-applicable' | 'maybe-incorrect' | 'has-placeholders' | 'unspecified';

/**
 * - `inline`: a label that quotes the replacement, if it is short and the only suggestion; otherwise `verbose`.
 * - `inline-message`: the same, but the label does not quote the replacement.
 * - `verbose`: a snippet of the changed code.
 * - `message-only`: a `help` line with no code.
 * - `hidden`: for tools alone.
 */
export type SuggestionStyle = 'inline' | 'inline-message' | 'verbose' | 'message-only' | 'hidden';

export interface Suggestion {
  readonly message: string;
  /** The user picks one alternative, and makes all of its edits. */
  readonly alternatives: readonly (readonly Edit[])[];
  readonly style: SuggestionStyle;
  readonly applicability: Applicability;
}

import type { Span } from '../source/span.js';
import type {
  Applicability,
  Diagnostic,
  Edit,
  Label,
  Level,
  Message,
  Suggestion,
  SuggestionStyle,
} from './diagnostic.js';

export interface SuggestionOptions {
  /** Default `inline`. */
  readonly style?: SuggestionStyle;
  /** Default `maybe-incorrect`. */
  readonly applicability?: Applicability;
}

/** A diagnostic with chainable methods that add to it. */
export class DiagnosticBuilder implements Diagnostic {
  level: Level;
  message: string;
  code: string | null;
  lint: string | null = null;
  primarySpans: Span[] = [];
  labels: Label[] = [];
  children: Message[] = [];
  suggestions: Suggestion[] = [];

  constructor(level: Level, message: string, code: string | null = null) {
    this.level = level;
    this.message = message;
    this.code = code;
  }

  /** Marks where the fault is. */
  primary(span: Span, label?: string): this {
    this.primarySpans.push(span);
    return label === undefined ? this : this.label(span, label);
  }

  /** Labels a span, which is secondary unless it is also given to `primary`. */
  label(span: Span, text = ''): this {
    this.labels.push({ span, text });
    return this;
  }

  note(message: string, span?: Span | null): this {
    return this.child(span ? note(message).primary(span) : note(message));
  }

  help(message: string, span?: Span | null): this {
    return this.child(span ? help(message).primary(span) : help(message));
  }

  /** Adds a child with spans and labels of its own: `.child(note('defined here').primary(name).label(field))`. */
  child(message: Message): this {
    this.children.push(message);
    return this;
  }

  suggest(span: Span, replacement: string, message: string, options?: SuggestionOptions): this {
    return this.suggestEdits([{ span, replacement }], message, options);
  }

  /** Suggests several edits that belong together. */
  suggestEdits(edits: readonly Edit[], message: string, options?: SuggestionOptions): this {
    return this.suggestAlternatives([edits], message, options);
  }

  /** Suggests several ways to mend the code, each a list of edits. */
  suggestAlternatives(
    alternatives: Suggestion['alternatives'],
    message: string,
    options: SuggestionOptions = {},
  ): this {
    const { style = 'inline', applicability = 'maybe-incorrect' } = options;
    this.suggestions.push({ message, alternatives, style, applicability });
    return this;
  }
}

export function error(message: string, code?: string | null): DiagnosticBuilder {
  return new DiagnosticBuilder('error', message, code);
}

export function warning(message: string, code?: string | null): DiagnosticBuilder {
  return new DiagnosticBuilder('warning', message, code);
}

export function note(message: string): DiagnosticBuilder {
  return new DiagnosticBuilder('note', message);
}

export function help(message: string): DiagnosticBuilder {
  return new DiagnosticBuilder('help', message);
}

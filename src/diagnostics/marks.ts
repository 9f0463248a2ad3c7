import { type Span, sameRange } from '../source/span.js';
import type { Level, Message } from './diagnostic.js';

/** A span as it is drawn or exported: with its label, if any, and whether it is primary. */
export interface Mark {
  readonly span: Span;
  readonly label: string | null;
  readonly isPrimary: boolean;
}

/** The labelled spans in order, then the primary spans that have no label. */
export function marksOf({ primarySpans, labels }: Message): Mark[] {
  const marks: Mark[] = labels.map(({ span, text }) => ({
    span,
    label: text,
    isPrimary: primarySpans.some((primary) => sameRange(primary, span)),
  }));
  for (const span of primarySpans) {
    if (!marks.some((mark) => sameRange(mark.span, span))) marks.push({ span, label: null, isPrimary: true });
  }
  return marks;
}

export function levelName(level: Level): string {
  return level === 'internal-error' ? 'error: internal compiler error' : level;
}

import type { SourceFile } from './source-file.js';

/** A range of a file, in JavaScript string indices. `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** The macro call or desugaring that produced this code, or `null` where it was written out. */
  readonly expansion: Expansion | null;
}

/** One step of a macro backtrace. The next step is `callSite.expansion`. */
export interface Expansion {
  readonly kind: 'macro' | 'attribute' | 'derive' | 'desugaring';
  /** A macro's path as called, with no `!` or `#[]`: `vec`, `$crate::panic`. For a desugaring, `` `for` loop``. */
  readonly name: string;
  readonly callSite: Span;
  readonly definition: Span | null;
  /** A macro as familiar as syntax, such as `println!`, which gets no note that a fault originates in it. */
  readonly unremarkable?: boolean;
}

/** Every span is made here, so that all have one shape. It trusts its arguments; `SourceFile.span` checks them. */
export function makeSpan(file: SourceFile, start: number, end: number, expansion: Expansion | null): Span {
  return { file, start, end, expansion };
}

export function withRange(span: Span, start: number, end: number): Span {
  return makeSpan(span.file, Math.min(start, end), Math.max(start, end), span.expansion);
}

/** The empty span just before `span`. */
export function startOf(span: Span): Span {
  return withRange(span, span.start, span.start);
}

/** The empty span just after `span`. */
export function endOf(span: Span): Span {
  return withRange(span, span.end, span.end);
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function isEmptySpan(span: Span): boolean {
  return span.start === span.end;
}

/** Whether both cover the same text, whichever expansions they come from. */
export function sameRange(a: Span, b: Span): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end;
}

export function sameSpan(a: Span, b: Span): boolean {
  return sameRange(a, b) && a.expansion === b.expansion;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}

/** The expansions that led to `span`, innermost first. */
export function backtrace(span: Span): Expansion[] {
  const steps: Expansion[] = [];
  for (let step = span.expansion; step; step = step.callSite.expansion) steps.push(step);
  return steps;
}

/** The outermost call that led to `span`, or `span` itself where it was written out. */
export function outermostCallSite(span: Span): Span {
  return backtrace(span).at(-1)?.callSite ?? span;
}

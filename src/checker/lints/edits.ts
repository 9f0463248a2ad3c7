import type { Edit } from '../../diagnostics/diagnostic.js';
import { endOf, type Span, startOf, withRange } from '../../source/span.js';
import { findAncestor } from '../syntax/spans.js';

/** Adds text on both sides of a span. */
export function wrapping(span: Span, before: string, after: string): Edit[] {
  return [
    { span: startOf(span), replacement: before },
    { span: endOf(span), replacement: after },
  ];
}

/** Replaces what `outer` has before, between and after the `kept` spans with one text each. */
export function replacingAround(outer: Span, kept: readonly Span[], texts: readonly string[]): Edit[] {
  return texts.map((replacement, at) => ({
    span: withRange(outer, kept[at - 1]?.end ?? outer.start, kept[at]?.start ?? outer.end),
    replacement,
  }));
}

/** Where the user wrote the code, or called the macro of their own crate that did. */
export function outsideMacros(span: Span): Span {
  return findAncestor(span, ({ expansion }) => expansion === null || expansion.kind === 'desugaring') ?? span;
}

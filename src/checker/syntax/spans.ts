// Spans across macro expansions. Where two spans come from different expansions, the result is placed where a
// reader can see both.

import { contains, type Expansion, makeSpan, type Span, withRange } from '../../source/span.js';
import type { Edition } from '../session/options.js';

/** What the parser needs to know of an expansion. */
export interface EditionedExpansion extends Expansion {
  /** That of the crate that defines the macro. */
  readonly edition: Edition;
}

function hasEdition(expansion: Expansion): expansion is EditionedExpansion {
  return 'edition' in expansion;
}

/** The edition whose rules apply to the code at `span`. */
export function editionOf(span: Span, crateEdition: Edition): Edition {
  return span.expansion !== null && hasEdition(span.expansion) ? span.expansion.edition : crateEdition;
}

export function withExpansion(span: Span, expansion: Expansion | null): Span {
  return makeSpan(span.file, span.start, span.end, expansion);
}

function combine(a: Span, b: Span, start: number, end: number): Span {
  if (a.expansion !== b.expansion) {
    if (a.expansion === null) return b;
    if (b.expansion === null) return a;
    return isExpandedWithin(b.expansion, a.expansion) ? b : a;
  }
  return a.file === b.file ? makeSpan(a.file, Math.min(start, end), Math.max(start, end), a.expansion) : a;
}

function isExpandedWithin(inner: Expansion, outer: Expansion): boolean {
  for (let step: Expansion | null = inner; step; step = step.callSite.expansion) if (step === outer) return true;
  return false;
}

/** From the start of `a` to the end of `b`. If their expansions differ, it is the one deeper in a macro. */
export function spanTo(a: Span, b: Span): Span {
  return combine(a, b, Math.min(a.start, b.start), Math.max(a.end, b.end));
}

/** From the first node to the last. There must be one. */
export function spanOfAll(nodes: readonly { readonly span: Span }[]): Span {
  return spanTo(nodes[0].span, nodes[nodes.length - 1].span);
}

/** From the start of `a` to the start of `b`. */
export function spanUntil(a: Span, b: Span): Span {
  return combine(a, b, Math.min(a.start, b.start), Math.max(a.start, b.start));
}

/** From the end of `a` to the start of `b`. */
export function spanBetween(a: Span, b: Span): Span {
  return combine(a, b, Math.min(a.end, b.end), Math.max(a.start, b.start));
}

export function withStart(span: Span, start: number): Span {
  return withRange(span, start, span.end);
}

export function withEnd(span: Span, end: number): Span {
  return withRange(span, span.start, end);
}

/** The first of `span`, its call site, that one's call site and so on, that passes the test. */
export function findAncestor(span: Span, test: (ancestor: Span) => boolean): Span | null {
  for (let step: Span | undefined = span; step; step = step.expansion?.callSite) if (test(step)) return step;
  return null;
}

export function findAncestorInSameContext(span: Span, other: Span): Span | null {
  return findAncestor(span, (ancestor) => ancestor.expansion === other.expansion);
}

export function findAncestorInside(span: Span, outer: Span): Span | null {
  return findAncestor(span, (ancestor) => contains(outer, ancestor));
}

export function findAncestorInsideSameContext(span: Span, outer: Span): Span | null {
  return findAncestor(span, (ancestor) => ancestor.expansion === outer.expansion && contains(outer, ancestor));
}

/** The part of `span` after `prefix`, if there is any. */
export function trimStart(span: Span, prefix: Span): Span | null {
  return span.end > prefix.end ? withStart(span, Math.max(span.start, prefix.end)) : null;
}

/** The part of `span` before `suffix`, if there is any. */
export function trimEnd(span: Span, suffix: Span): Span | null {
  return span.start < suffix.start ? withEnd(span, Math.min(span.end, suffix.start)) : null;
}

import { warning } from '../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../source/span.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import {
  type Bound,
  type BoundPredicate,
  type Ident,
  type LifetimePredicate,
  type Node,
  pathText,
} from '../../syntax/ast/index.js';
import { withLeadingWhitespace } from '../../syntax/source-text.js';
import { findAncestorInside, spanBetween, spanUntil } from '../../syntax/spans.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { fieldTypesOf } from '../type-facts.js';
import { impliedOutlives } from './outlives.js';

export const explicitOutlives: LateLint = {
  names: ['explicit_outlives_requirements'],
  checks: onEach(['StructItem', 'EnumItem', 'UnionItem'], (cx: LateContext, item) => {
    const { params, predicates, whereSpan } = item.generics;
    const def = cx.defOf(item);
    const implied = fieldTypesOf(cx, cx.types.typeOf(def)).flatMap((field) => impliedOutlives(cx, field, [def]));
    const isImplied = (subject: string, bound: Bound) =>
      bound.kind === 'Lifetime' &&
      bound.span.expansion === item.span.expansion &&
      bound.ident.name !== "'static" &&
      implied.some(
        ([longer, shorter]) =>
          'name' in longer && 'name' in shorter && longer.name === subject && shorter.name === bound.ident.name,
      );
    const site = (node: Node | Ident) => findAncestorInside(node.span, item.span) ?? node.span;

    const spans: Span[] = [];
    let count = 0;
    const takeAll = (subject: string, bounds: readonly Bound[]): boolean => {
      // Without its bound, a `dyn` argument would get another default lifetime.
      const isRelaxed = bounds.some((bound) => bound.kind === 'TraitBound' && bound.polarity);
      const idle = bounds.map((bound) => !isRelaxed && isImplied(subject, bound));
      count += idle.filter(Boolean).length;
      if (!idle.every(Boolean)) spans.push(...removalsOf(bounds.map(site), idle));
      return idle.length > 0 && idle.every(Boolean);
    };
    for (const { ident, bounds } of params) {
      if (takeAll(ident.name, bounds)) spans.push(spanBetween(site(ident), endOf(site(bounds[bounds.length - 1]))));
    }
    const idle = predicates.map(
      (predicate) => predicate.kind !== 'EqualityPredicate' && takeAll(subjectOf(predicate), predicate.bounds),
    );
    if (idle.length > 0 && idle.every(Boolean))
      spans.push('shape' in item && item.shape === 'tuple' ? whereSpan : withLeadingWhitespace(whereSpan));
    else spans.push(...removalsOf(predicates.map(site), idle));
    if (count === 0 || spans.some(({ expansion }) => expansion !== item.span.expansion)) return;

    const diagnostic = warning('outlives requirements can be inferred');
    diagnostic.primarySpans = spans;
    diagnostic.suggestEdits(
      spans.map((span) => ({ span, replacement: '' })),
      `remove ${count > 1 ? 'these bounds' : 'this bound'}`,
      CERTAIN_INLINE,
    );
    cx.lint('explicit_outlives_requirements', item, diagnostic);
  }),
};

function subjectOf(predicate: BoundPredicate | LifetimePredicate): string {
  if (predicate.kind === 'LifetimePredicate') return predicate.lifetime.ident.name;
  return predicate.type.kind === 'PathType' ? pathText(predicate.type.path) : '';
}

/** What to delete to take each run of `idle` entries out of a list that keeps some others. */
function removalsOf(entries: readonly Span[], idle: readonly boolean[]): Span[] {
  return entries.flatMap((entry, first) => {
    if (!idle[first] || idle[first - 1]) return [];
    const next = idle.indexOf(false, first);
    return first === 0
      ? [spanUntil(entry, entries[next])]
      : [spanBetween(entries[first - 1], endOf(entries[next < 0 ? entries.length - 1 : next - 1]))];
  });
}

// The order in which rustc gives up on missing macros.

import type { Span } from '../../../source/span.js';
import type { Resolver } from '../resolver.js';
import type { MacroUse } from './resolve-macro.js';

/** The item that an attribute or a derive stands before. */
function decoratedItem(cx: Resolver, { invocation: { kind, anchor, span } }: MacroUse): Span | null {
  const item = kind === 'macro' ? null : cx.anchors.get(anchor)?.owner.node.span;
  return item && item.start >= span.start ? item : null;
}

/**
 * An item's missing attribute might expand to any name, so every failure waits for it. They are then taken from the last
 * back, unless some other macro made progress. A derive is looked up twice, and is reported both times.
 */
export function inReportingOrder(cx: Resolver): readonly MacroUse[] {
  const failed = cx.macroUses.filter(({ found }) => !found);
  const stuckItems = new Set(failed.map((use) => decoratedItem(cx, use)));
  stuckItems.delete(null);
  if (stuckItems.size === 0) return cx.macroUses;
  const found = cx.macroUses.filter((use) => use.found);
  const groups = new Map<number, MacroUse[]>();
  for (const use of failed.sort((a, b) => a.invocation.span.start - b.invocation.span.start)) {
    const { start } = decoratedItem(cx, use) ?? use.invocation.span;
    groups.set(start, [...(groups.get(start) ?? []), use]);
  }
  const ordered = [...groups.values()];
  if (found.every((use) => use.segments[0].ident.name === 'derive' && stuckItems.has(decoratedItem(cx, use))))
    ordered.reverse();
  return [
    ...found,
    ...ordered.flatMap((uses) => [...uses, ...uses.filter(({ invocation }) => invocation.kind === 'derive')]),
  ];
}

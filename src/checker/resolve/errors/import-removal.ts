import { endOf, type Span, startOf } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import type { Item, UseTree } from '../../syntax/ast/index.js';
import { spanBetween, spanUntil } from '../../syntax/spans.js';
import { withAttributes } from './spans.js';

/** The text to delete so that an item no longer has these trees, and is still well formed. */
export function removalsFrom(item: Item, unwanted: ReadonlySet<NodeId>): Span[] {
  return item.kind !== 'UseItem' || isWhollyRemoved(item.tree, unwanted)
    ? [withAttributes(item)]
    : removalsWithin(item.tree, unwanted);
}

export function isWhollyRemoved(tree: UseTree, unwanted: ReadonlySet<NodeId>): boolean {
  return (
    unwanted.has(tree.id) ||
    (tree.children.length > 0 && tree.children.every((child) => isWhollyRemoved(child, unwanted)))
  );
}

function removalsWithin({ children, bracesSpan }: UseTree, unwanted: ReadonlySet<NodeId>): Span[] {
  const kept = children.filter((child) => !isWhollyRemoved(child, unwanted));
  const inner = kept.flatMap((child) => removalsWithin(child, unwanted));
  if (!bracesSpan || kept.length === children.length) return inner;
  const [first] = kept;
  if (kept.length === 1 && first.prefix.segments.at(0)?.ident.name !== 'self') {
    return [spanUntil(startOf(bracesSpan), first.span), ...inner, spanBetween(first.span, endOf(bracesSpan))];
  }
  const outer = children.flatMap((child, index) => {
    if (kept.includes(child)) return [];
    const isLeading = index < children.indexOf(first);
    return isLeading
      ? spanUntil(child.span, children[index + 1].span)
      : spanBetween(children[index - 1].span, endOf(child.span));
  });
  return [...outer, ...inner];
}

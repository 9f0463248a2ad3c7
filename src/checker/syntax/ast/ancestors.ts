import type { Node } from './node.js';
import { forEachChild, walk } from './visit.js';

/** A node is known by its kind and id, which a copy of it shares. */
const keyOf = ({ kind, id }: Node): string => `${kind} ${id}`;

const parentIndices = new WeakMap<Node, Map<string, Node>>();

/**
 * The nodes around `target`, from its parent out to `root`; empty if it is not there.
 * The first call indexes all of `root`, so keep it for errors, and for trees that are fully expanded.
 */
export function ancestorsOf(root: Node, target: Node): Node[] {
  const parents = parentsWithin(root);
  const chain: Node[] = [];
  for (let parent = parents.get(keyOf(target)); parent; parent = parents.get(keyOf(parent))) chain.push(parent);
  return chain;
}

function parentsWithin(root: Node): ReadonlyMap<string, Node> {
  const known = parentIndices.get(root);
  if (known) return known;
  const parents = new Map<string, Node>();
  const rootKey = keyOf(root);
  walk(root, (parent) =>
    forEachChild(parent, (child) => {
      const key = keyOf(child);
      if (key !== rootKey && !parents.has(key)) parents.set(key, parent);
    }),
  );
  parentIndices.set(root, parents);
  return parents;
}

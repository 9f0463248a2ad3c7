import type { Node } from './node.js';
import { forEachChild } from './visit.js';

/** The nodes around `target`, from its parent out to `root`; empty if it is not there. A search, so keep it for errors. */
export function ancestorsOf(root: Node, target: Node): Node[] {
  const parents = new Map<Node, Node>();
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const parent = node;
    if (parent.id === target.id && parent.kind === target.kind) return chainFrom(parents, parent);
    forEachChild(parent, (child) => {
      parents.set(child, parent);
      pending.push(child);
    });
  }
  return [];
}

function chainFrom(parents: ReadonlyMap<Node, Node>, node: Node): Node[] {
  const chain: Node[] = [];
  for (let parent = parents.get(node); parent; parent = parents.get(parent)) chain.push(parent);
  return chain;
}

import type { NodeId } from '../session/session.js';
import { forEachChild, type Node } from '../syntax/ast/index.js';
import { keyOf } from './results.js';

/** The way up from the nodes of one item. It is worked out on first use, so keep that for errors and rare cases. */
export class Parents {
  readonly #root: Node;
  #table: Map<NodeId, Node> | null = null;

  readonly #adopted = new Map<NodeId, Node>();

  constructor(root: Node) {
    this.#root = root;
  }

  /** Parentheses are skipped. */
  of(node: Node): Node | null {
    this.#table ??= tabulate(this.#root);
    return this.#table.get(keyOf(node)) ?? this.#adopted.get(node.id) ?? null;
  }

  /** Gives a place in the tree to a node that inference has made up. */
  adopt(node: Node, parent: Node): void {
    this.#adopted.set(node.id, parent);
  }

  /** From the parent of `node` up to the item. */
  *above(node: Node): Iterable<Node> {
    for (let step = this.of(node); step; step = this.of(step)) yield step;
  }
}

function tabulate(root: Node): Map<NodeId, Node> {
  const table = new Map<NodeId, Node>();
  const visit = (node: Node, parent: Node): void => {
    const isParen = node.kind === 'ParenExpr' || node.kind === 'ParenPattern';
    if (!isParen) table.set(node.id, parent);
    if (node.kind !== 'ItemStatement') forEachChild(node, (child) => visit(child, isParen ? parent : node));
  };
  forEachChild(root, (child) => visit(child, root));
  return table;
}

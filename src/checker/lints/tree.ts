import { contains, type Span } from '../../source/span.js';
import type { NodeId } from '../session/session.js';
import { type Crate, forEachChild, type Node } from '../syntax/ast/index.js';

/** The nodes of an expanded crate in source order, with the links upward that the syntax tree lacks. */
export class CrateTree {
  readonly root: Crate;
  /** Parents come before their children. */
  readonly nodes: Node[] = [];
  readonly #parents: (Node | null)[] = [];
  /** Each node's place in `nodes`, by its id. An attribute has that of its node. */
  readonly #places = new Map<NodeId, number>();

  constructor(root: Crate) {
    this.root = root;
    const pending: Node[] = [root];
    const parents: (Node | null)[] = [null];
    const children: Node[] = [];
    const collect = (child: Node): number => children.push(child);
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.#places.set(node.id, this.nodes.length);
      if ('attrs' in node) for (const { id } of node.attrs) this.#places.set(id, this.nodes.length);
      this.nodes.push(node);
      this.#parents.push(parents.pop() ?? null);
      forEachChild(node, collect);
      for (let child = children.pop(); child; child = children.pop()) {
        pending.push(child);
        parents.push(node);
      }
    }
  }

  /** The nodes of the root module, then those of each other module. */
  get byModule(): readonly Node[] {
    if (!this.nodes.some(({ kind }) => kind === 'ModItem')) return this.nodes;
    const modules: Node[][] = [];
    const homes: Node[][] = [];
    for (const [at, node] of this.nodes.entries()) {
      const parent = this.#parents[at];
      homes[at] = parent && node.kind !== 'ModItem' ? homes[this.placeOf(parent)] : modules[modules.push([]) - 1];
      homes[at].push(node);
    }
    return modules.flat();
  }

  parentOf(node: Node): Node | null {
    return this.#parents[this.placeOf(node)];
  }

  placeOf(node: Node): number {
    return this.#places.get(node.id) ?? 0;
  }

  /** The nearest node around this one that passes the test. */
  findAncestor<Found extends Node>(node: Node, test: (ancestor: Node) => ancestor is Found): Found | null {
    for (let step = this.parentOf(node); step; step = this.parentOf(step)) if (test(step)) return step;
    return null;
  }

  /** The node with this id. Expansion removes some, such as macro calls: then, the innermost one around the span. */
  locate(id: NodeId | null, span: Span | undefined): Node {
    const place = id === null ? undefined : this.#places.get(id);
    if (place !== undefined) return this.nodes[place];
    for (let site = span; site; site = site.expansion?.callSite) {
      const inner = site;
      const found = this.nodes.findLast((node) => covers(node, inner));
      if (found) return found;
    }
    return this.root;
  }
}

function covers(node: Node, span: Span): boolean {
  if (!('attrs' in node) || node.kind === 'Crate') return false;
  const isAround = (outer: Span) => outer.expansion === span.expansion && contains(outer, span);
  if (node.kind === 'ModItem' && isAround(node.innerSpan)) return true;
  return isAround(node.span) || node.attrs.some((attribute) => isAround(attribute.span));
}

import { contains, type Span } from '../../source/span.js';
import type { NodeId } from '../session/session.js';
import { type Crate, forEachChild, type Node } from '../syntax/ast/index.js';

const MEMBER_ORDER: readonly string[] = ['TraitItem', 'ImplItem', 'ForeignModItem'];

const NOWHERE = -1;

/** The nodes of an expanded crate in source order, with the links upward that the syntax tree lacks. */
export class CrateTree {
  readonly root: Crate;
  /** Parents come before their children. */
  readonly nodes: Node[] = [];
  readonly #parents: (Node | null)[] = [];
  /** For each node, the nearest item or constant expression that is it or holds it. */
  readonly #holders: Node[] = [];
  /** Each node's place in `nodes`, by its id. An attribute has that of its node. */
  #places = new Int32Array(256).fill(NOWHERE);
  #byModule: readonly Node[][] | null = null;
  #byItem: readonly Node[] | null = null;

  constructor(root: Crate) {
    this.root = root;
    const pending: Node[] = [root];
    const parents: (Node | null)[] = [null];
    const children: Node[] = [];
    const collect = (child: Node): number => children.push(child);
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.#placeNext(node.id);
      if ('attrs' in node) for (const { id } of node.attrs) this.#placeNext(id);
      this.nodes.push(node);
      const parent = parents.pop() ?? null;
      this.#parents.push(parent);
      this.#holders.push(!parent || startsBody(node, parent) ? node : this.holderOf(parent));
      forEachChild(node, collect);
      for (let child = children.pop(); child; child = children.pop()) {
        pending.push(child);
        parents.push(node);
      }
    }
  }

  #placeNext(id: NodeId): void {
    if (id >= this.#places.length) {
      const known = this.#places;
      this.#places = new Int32Array(id * 2).fill(NOWHERE);
      this.#places.set(known);
    }
    this.#places[id] = this.nodes.length;
  }

  /** The nodes of the root module, then those of each other module. A `mod` item counts as its parent's. */
  byModule(): readonly Node[] {
    return joined(this.#modules());
  }

  /** Within each module, the nodes of its plain items, then of those in traits, in impls and in `extern` blocks. */
  byItem(): readonly Node[] {
    this.#byItem ??= this.#orderByItem();
    return this.#byItem;
  }

  #modules(): readonly Node[][] {
    this.#byModule ??= this.nodes.some(({ kind }) => kind === 'ModItem')
      ? this.#split(this.nodes, (_, parent) => (parent.kind === 'ModItem' ? parent : null))
      : [this.nodes];
    return this.#byModule;
  }

  #orderByItem(): Node[] {
    const rank = ([item]: readonly Node[]) => MEMBER_ORDER.indexOf(this.parentOf(item)?.kind ?? '');
    const groups = this.#modules().flatMap((nodes) => {
      const items = this.#split(nodes, (node) => (node.kind.endsWith('Item') ? node : null));
      return items.sort((a, b) => rank(a) - rank(b));
    });
    return joined(groups);
  }

  /** Groups nodes by `keyOf`. One that has no key goes with its parent. */
  #split(nodes: readonly Node[], keyOf: (node: Node, parent: Node) => Node | null): Node[][] {
    const groups = new Map<Node, Node[]>();
    const keys: Node[] = [];
    for (const node of nodes) {
      const place = this.placeOf(node);
      const parent = this.#parents[place];
      keys[place] = (parent && (keyOf(node, parent) ?? keys[this.placeOf(parent)])) ?? node;
      if (!groups.get(keys[place])?.push(node)) groups.set(keys[place], [node]);
    }
    return [...groups.values()];
  }

  parentOf(node: Node): Node | null {
    return this.#parents[this.placeOf(node)];
  }

  holderOf(node: Node): Node {
    return this.#holders[this.placeOf(node)];
  }

  placeOf(node: Node): number {
    return Math.max(this.#places[node.id] ?? NOWHERE, 0);
  }

  /** The nearest node around this one that passes the test. */
  findAncestor<Found extends Node>(node: Node, test: (ancestor: Node) => ancestor is Found): Found | null {
    for (let step = this.parentOf(node); step; step = this.parentOf(step)) if (test(step)) return step;
    return null;
  }

  /** The node with this id. Expansion removes some, such as macro calls: then, the innermost one around the span. */
  locate(id: NodeId | null, span: Span | undefined): Node {
    const place = id === null ? NOWHERE : (this.#places[id] ?? NOWHERE);
    if (place !== NOWHERE) return this.nodes[place];
    for (let site = span; site; site = site.expansion?.callSite) {
      const inner = site;
      const found = this.nodes.findLast((node) => covers(node, inner));
      if (found) return found;
    }
    return this.root;
  }
}

/** `Array.prototype.flat` is many times slower. */
function joined(groups: readonly Node[][]): Node[] {
  const all: Node[] = [];
  for (const group of groups) for (const node of group) all.push(node);
  return all;
}

/** An inline constant is inferred with the body around it. */
function startsBody({ kind }: Node, parent: Node): boolean {
  return kind === 'AnonConst' ? parent.kind !== 'ConstBlockExpr' : kind.endsWith('Item');
}

function covers(node: Node, span: Span): boolean {
  if (!('attrs' in node) || node.kind === 'Crate') return false;
  const isAround = (outer: Span) => outer.expansion === span.expansion && contains(outer, span);
  if (node.kind === 'ModItem' && isAround(node.innerSpan)) return true;
  return isAround(node.span) || node.attrs.some((attribute) => isAround(attribute.span));
}

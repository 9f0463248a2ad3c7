// Walks new code: applies `cfg`, loads modules, checks macro definitions, and notes each use of a macro.

import type { NodeId } from '../session/session.js';
import { type Attribute, CHILD_KEYS, type Crate, type MacroCall, type Node } from '../syntax/ast/index.js';
import { isDisabledTest, needsResolving } from './attribute-macros.js';
import { checkOnSight, mayExpandValue } from './attributes/early.js';
import { checkCallAttributes } from './attributes/on-calls.js';
import { configureNode, gateExpressionAttributes } from './cfg/configure.js';
import {
  childOf,
  type Expander,
  type ModuleScope,
  newInvocation,
  type Pending,
  type Place,
  type Slot,
  setProperty,
} from './expander.js';
import { enterModule } from './modules.js';
import { type Attributed, attributedPart, callOf, isExpression, isItem, positionOf } from './positions.js';
import { checkDefinition } from './rules/expand.js';

/** Copying a long list for each call in it is slow, but arguments take stack. */
const MOST_TO_SPREAD = 1000;

export class Collector {
  /** In source order. */
  readonly found: Pending[] = [];
  readonly #cx: Expander;
  readonly #start: Place;
  #module: ModuleScope;
  #item: Node | null = null;
  #lintNode: NodeId;
  #depth: number;

  constructor(cx: Expander, place: Place) {
    this.#cx = cx;
    this.#start = place;
    this.#module = place.module;
    this.#lintNode = place.lintNode;
    this.#depth = place.depth;
  }

  visitCrate(crate: Crate): void {
    this.#noteAttributes(crate, { owner: crate, key: 'items', node: crate });
    this.#visitChildren(crate);
  }

  /** Puts the output of a call in its place. Returns what `cfg` left of it. */
  replace({ owner, key, node }: Slot, output: readonly Node[]): readonly Node[] {
    const siblings = childOf(owner, key);
    if (!Array.isArray(siblings)) {
      setProperty(owner, key, output[0]);
      this.#visitSole(owner, key, output[0]);
      return output;
    }
    const kept = this.visitElements(owner, key, output);
    const index = siblings.indexOf(node);
    if (kept.length <= MOST_TO_SPREAD) siblings.splice(index, 1, ...kept);
    else setProperty(owner, key, siblings.slice(0, index).concat(kept, siblings.slice(index + 1)));
    return kept;
  }

  /** Visits nodes that are, or will be, in a list. Returns those that `cfg` leaves. */
  visitElements(owner: Node, key: string, nodes: readonly Node[]): readonly Node[] {
    let removed: Set<Node> | null = null;
    for (const node of nodes) {
      if (this.#visitRemovable(owner, key, node)) continue;
      removed ??= new Set();
      removed.add(node);
    }
    return removed ? nodes.filter((node) => !removed.has(node)) : nodes;
  }

  #visitRemovable(owner: Node, key: string, node: Node): boolean {
    const part = attributedPart(node);
    if (part && part.attrs.length > 0 && !this.#keeps(part, owner)) return false;
    if (part?.kind !== 'ModItem') {
      this.#visit(owner, key, node, part);
      return true;
    }
    const outer = this.#module;
    const written = part.attrs.length;
    const inner = enterModule(this.#cx.session, part, outer);
    if (part.attrs.length > written && !this.#keeps(part, owner, written)) return false;
    this.#module = inner;
    this.#visit(owner, key, node, part);
    this.#module = outer;
    return true;
  }

  /** Applies the `cfg` and `cfg_attr` attributes, from the index `from` on. */
  #keeps(node: Attributed, owner: Node, from = 0): boolean {
    const parent = owner.kind === 'EnumItem' ? owner.id : owner.kind === 'Block' ? null : this.#module.node.id;
    const isMember = owner.kind === 'ImplItem' || owner.kind === 'TraitItem';
    return (
      configureNode(this.#cx, node, { lintNode: this.#lintNode, parent: isMember ? null : parent, from }) &&
      !isDisabledTest(this.#cx, node, owner)
    );
  }

  #visitSole(owner: Node, key: string, node: Node): void {
    const part = 'attrs' in node ? node : null;
    if (part && part.attrs.length > 0 && isExpression(part))
      gateExpressionAttributes(this.#cx, part, key, this.#lintNode);
    this.#visit(owner, key, node, part);
  }

  #visit(owner: Node, key: string, node: Node, part: Attributed | null): void {
    const call = callOf(node);
    if (part && part.attrs.length > 0) this.#noteAttributes(part, { owner, key, node });
    if (call) {
      this.#noteCall(call, part, { owner, key, node });
      return;
    }
    const item = this.#item;
    const lintNode = this.#lintNode;
    if (part && (part.attrs.length > 0 || 'visibility' in part)) this.#lintNode = part.id;
    if (part && isItem(part)) this.#item = part;
    if (part?.kind === 'MacroDefItem') checkDefinition(this.#cx, part);
    if (part?.kind === 'MacroCall') this.#noteCall(part, part, { owner: node, key: 'expr', node: part });
    else this.#visitChildren(part ?? node);
    this.#item = item;
    this.#lintNode = lintNode;
  }

  #visitChildren(node: Node): void {
    const module = this.#module;
    if (node.kind === 'Block' && !module.inBlock) this.#module = { ...module, subfolder: null, inBlock: true };
    this.#depth++;
    for (const key of CHILD_KEYS[node.kind]) {
      const child = childOf(node, key);
      if (child === null) continue;
      if (!Array.isArray(child)) this.#visitSole(node, key, child);
      else if (child.length > 0) {
        const kept = this.visitElements(node, key, child);
        if (kept !== child) setProperty(node, key, kept);
      }
    }
    this.#depth--;
    this.#module = module;
  }

  #place(): Place {
    const { invocation, recursion, item } = this.#start;
    return {
      module: this.#module,
      item: this.#item?.id ?? item,
      lintNode: this.#lintNode,
      invocation,
      recursion,
      depth: this.#depth,
    };
  }

  #noteCall(call: MacroCall, part: Attributed | null, slot: Slot): void {
    const place = this.#place();
    if (part && part.attrs.length > 0) checkCallAttributes(this.#cx.session, call, part.attrs, place.lintNode);
    const invocation = newInvocation('macro', call.path, call.span, call.id, place);
    this.found.push({ kind: 'call', invocation, call, position: positionOf(slot), slot, place });
  }

  #noteAttributes(target: Attributed, slot: Slot): void {
    for (const attribute of target.attrs) {
      const { args, path, span } = attribute;
      if (attribute.comment) continue;
      checkOnSight(this.#cx, attribute, target);
      if (args.kind === 'value' && args.value.kind === 'MacroCall' && mayExpandValue(attribute, target))
        this.#noteValue(attribute, args.value, target);
      if (!needsResolving(attribute, isItem(target) || target.kind === 'Crate' ? target : this.#item)) continue;
      const place = this.#place();
      const anchor = anchorOf(target, place);
      this.found.push({
        kind: 'attribute',
        invocation: newInvocation('attribute', path, span, anchor, place),
        attribute,
        target,
        slot,
        place,
      });
    }
  }

  /** The call in `#[doc = include_str!("a.md")]`. */
  #noteValue(attribute: Attribute, call: MacroCall, target: Node): void {
    const place = this.#place();
    const invocation = newInvocation('macro', call.path, call.span, anchorOf(target, place), place);
    const slot = { owner: attribute, key: 'args', node: call };
    this.found.push({ kind: 'value', invocation, call, position: 'expression', slot, place });
  }
}

function anchorOf(target: Node, place: Place): NodeId {
  return isItem(target) && target.kind !== 'MacroCallItem' ? target.id : place.item;
}

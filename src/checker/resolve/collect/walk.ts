// Finds the definitions in new code, and enters their names in the modules.

import type { Invocation } from '../../expand/resolver.js';
import { type Block, forEachChild, type MacroCall, type Node } from '../../syntax/ast/index.js';
import type { Def, DefKind } from '../def.js';
import type { Module, Scope, TextualScope } from '../graph/module.js';
import type { Resolver } from '../resolver.js';
import { collectItem, collectMember } from './items.js';

/** The place that the walk has reached. */
export interface Collector {
  readonly cx: Resolver;
  readonly invocation: Invocation | null;
  module: Module;
  macros: TextualScope | null;
  owner: Def;
}

export function currentScope({ module, macros, invocation }: Collector): Scope {
  return { module, macros, invocation };
}

export function collect(at: Collector, node: Node): void {
  switch (node.kind) {
    case 'MacroCall':
      at.cx.anchors.set(node.id, { ...currentScope(at), owner: at.owner, link: null });
      return;
    case 'MacroCallItem':
    case 'MacroStatement':
      collectDefiningCall(at, node.call);
      return;
    case 'Block':
      collectBlock(at, node);
      return;
    case 'ClosureExpr':
    case 'AsyncBlockExpr':
      collectAnonymous(at, 'closure', node);
      return;
    case 'ConstBlockExpr':
      collectAnonymous(at, 'inline-const', node.value);
      return;
    case 'AnonConst':
      collectAnonymous(at, 'anonymous-const', node);
      return;
    case 'Variant':
    case 'FieldDef':
      collectMember(at, node);
      return;
    default:
      if ('visibility' in node) collectItem(at, node);
      else collectChildren(at, node);
  }
}

export function collectChildren(at: Collector, node: Node): void {
  forEachChild(node, (child) => collect(at, child));
}

/** Walks the inside of a definition. */
export function within(at: Collector, def: Def, walk: () => void): void {
  const { owner, module } = at;
  at.owner = def;
  at.module = def.scope ?? module;
  walk();
  at.owner = owner;
  at.module = module;
}

function collectAnonymous(at: Collector, kind: DefKind, node: Node): void {
  within(at, at.cx.addDef(kind, '', node, at.owner), () => collectChildren(at, node));
}

/** A call that stands for items or statements may define names and macros. */
function collectDefiningCall(at: Collector, call: MacroCall): void {
  const isMember = at.owner.kind === 'impl' || at.owner.kind === 'trait';
  const link = isMember ? null : { kind: 'call' as const, expanded: false, outer: at.macros };
  at.cx.anchors.set(call.id, { ...currentScope(at), owner: at.owner, link });
  if (at.owner.kind !== 'impl') at.module.pendingCalls.add(call.id);
  if (link) at.macros = link;
}

function collectBlock(at: Collector, block: Block): void {
  const { module, macros } = at;
  if (block.statements.some(({ kind }) => kind === 'ItemStatement' || kind === 'MacroStatement')) {
    at.module = at.cx.addModule(null, module, at.owner);
    at.cx.blockModules.set(block.id, at.module);
  }
  for (const statement of block.statements) collect(at, statement);
  at.module = module;
  at.macros = macros;
}

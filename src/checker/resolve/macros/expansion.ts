import type { Invocation, MacroResolution, MacroResolver } from '../../expand/resolver.js';
import type { Node } from '../../syntax/ast/index.js';
import { type Collector, collect, collectChildren } from '../collect/walk.js';
import { plainScope } from '../graph/module.js';
import { resolveImports } from '../imports/fixed-point.js';
import type { Anchor, Resolver } from '../resolver.js';
import { resolveMacro } from './resolve-macro.js';

/** Resolution's side of its turns with expansion. */
export function macroResolverOf(cx: Resolver): MacroResolver {
  return {
    collect: (nodes, from) => (from ? collectOutput(cx, nodes, from) : collectCrate(cx, nodes)),
    resolveImports: () => resolveImports(cx),
    noteCompileError: (invocation) => {
      anchorOf(cx, invocation).module.isIncomplete = true;
    },
    resolveMacro: (invocation, force): MacroResolution => resolveMacro(cx, invocation, anchorOf(cx, invocation), force),
  };
}

function anchorOf(cx: Resolver, { anchor }: Invocation): Anchor {
  return cx.anchors.get(anchor) ?? { ...plainScope(cx.root), owner: cx.crate.root, link: null };
}

function collectCrate(cx: Resolver, nodes: readonly Node[]): void {
  const at: Collector = { cx, invocation: null, module: cx.root, macros: null, owner: cx.crate.root };
  for (const node of nodes) collectChildren(at, node);
}

function collectOutput(cx: Resolver, nodes: readonly Node[], invocation: Invocation): void {
  const { module, macros, owner, link } = anchorOf(cx, invocation);
  // What a derive adds stands beside its item.
  const home = invocation.kind === 'derive' && owner.node.id === invocation.anchor ? (owner.parent ?? owner) : owner;
  const at: Collector = { cx, invocation, module, macros, owner: home };
  for (const node of nodes) collect(at, node);
  module.pendingCalls.delete(invocation.anchor);
  if (link && invocation.kind === 'macro') {
    link.outer = at.macros;
    link.expanded = true;
  }
}

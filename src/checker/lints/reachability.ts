// Which definitions other crates can get at: the exported ones, and the public ones that their signatures mention.

import type { Def } from '../resolve/index.js';
import { defOfRes } from '../resolve/res.js';
import { type Node, walk } from '../syntax/ast/index.js';
import { definitionOfType } from '../types/index.js';
import type { LateContext } from './late-context.js';

export function findReachable(cx: LateContext): Set<Def> {
  const items = cx.items();
  const reachable = new Set<Def>();
  const aliases = new Set<Def>();
  const pending: Def[] = [];
  const reach = (def: Def): void => {
    // An alias stands for its type, whatever its own privacy.
    const seen = def.kind === 'type-alias' && def.visibility !== 'public' ? aliases : reachable;
    if (!def.crate.isLocal || seen.has(def) || (seen === reachable && def.visibility !== 'public')) return;
    seen.add(def);
    pending.push(def);
  };
  for (const item of items) if (isNameable(item) && cx.isExported(item)) reach(item);

  let impls = items.filter(({ kind }) => kind === 'impl');
  do {
    for (let def = pending.pop(); def; def = pending.pop()) {
      for (const part of interfaceOf(def.node)) for (const mentioned of mentionedIn(cx, part)) reach(mentioned);
      for (const child of def.children) reach(child);
    }
    impls = impls.filter((impl) => {
      const isOpen = headerOf(cx, impl).every((def) => reachable.has(def));
      if (isOpen && reachable.add(impl)) pending.push(impl);
      return !isOpen;
    });
  } while (pending.length > 0);
  return reachable;
}

function isNameable({ kind }: Def): boolean {
  return kind !== 'impl' && kind !== 'use' && kind !== 'foreign-module' && !kind.startsWith('associated');
}

function interfaceOf(node: Node): Node[] {
  const parts: (Node | null)[] = 'generics' in node ? [node.generics] : [];
  if (node.kind === 'FnItem') parts.push(...node.params.map(({ type }) => type), node.returnType);
  if (node.kind === 'ImplItem') parts.push(node.trait, node.selfType);
  if ('bounds' in node) parts.push(...node.bounds);
  if ('type' in node) parts.push(node.type);
  return parts.filter((part) => part !== null);
}

function mentionedIn(cx: LateContext, root: Node): Def[] {
  const mentioned: Def[] = [];
  walk(root, (node) => {
    const def = node.kind === 'Path' ? defOfRes(cx.resolutions.ofPath(node).base) : null;
    if (def && !def.kind.endsWith('parameter')) mentioned.push(def);
    return node.kind !== 'AnonConst';
  });
  return mentioned;
}

/** The crate's own types and traits that must be reachable for an impl to be. */
function headerOf({ types }: LateContext, impl: Def): Def[] {
  const header = [definitionOfType(types.typeOf(impl)), types.implTraitRef(impl)?.def];
  return header.flatMap((def) => (def?.crate.isLocal ? [def] : []));
}

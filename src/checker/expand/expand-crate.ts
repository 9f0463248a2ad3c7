// The expansion loop: calls are expanded depth first, and those whose macro is not known yet are put off.

import { CRATE_NODE_ID, type Session } from '../session/session.js';
import type { Crate, Item, MacroCall, Node } from '../syntax/ast/index.js';
import { expandAttribute, NO_ADDITIONS } from './attribute-macros.js';
import { expandEagerly } from './builtins/arguments.js';
import { expandCall } from './call.js';
import { Configuration } from './cfg/configuration.js';
import { Collector } from './collect.js';
import { crateNameOf } from './crate-attributes.js';
import { expandDerive } from './derives/expand.js';
import {
  childOf,
  type Expander,
  newInvocation,
  type Pending,
  type PendingAttribute,
  type PendingCall,
  type Place,
  setProperty,
} from './expander.js';
import type { Macro } from './macro.js';
import { rootScope } from './modules.js';
import { errorOutput, withCallSemicolon } from './output.js';
import type { MacroResolver, StrippedItem } from './resolver.js';
import { lintUnusedRules } from './rules/unused.js';

export interface ExpandedCrate {
  readonly stripped: readonly StrippedItem[];
}

/** Applies `cfg`, loads modules and expands every macro, in place. */
export function expandCrate(session: Session, crate: Crate, resolver: MacroResolver): ExpandedCrate {
  const cx: Expander = {
    session,
    resolver,
    configuration: new Configuration(session),
    stripped: [],
    closingErrors: [],
    localMacros: new Map(),
    expandNested: (call, outer, recursion) => expandNested(cx, call, outer, recursion),
    force: false,
    waiting: false,
    recursionLimit: session.recursionLimit,
    tokensWritten: 0,
    allocator: null,
  };
  const module = rootScope(crate, crateNameOf(session, crate));
  const collector = new Collector(cx, {
    module,
    item: CRATE_NODE_ID,
    lintNode: CRATE_NODE_ID,
    invocation: null,
    recursion: 0,
    depth: 0,
  });
  collector.visitCrate(crate);
  resolver.collect([crate], null);
  resolver.resolveImports();
  expandAll(cx, collector.found.reverse());
  for (const diagnostic of cx.closingErrors) session.report(diagnostic);
  lintUnusedRules(cx);
  return { stripped: cx.stripped };
}

function expandAll(cx: Expander, first: Pending[]): void {
  for (let stack = first; stack.length > 0; ) {
    const postponed: Pending[] = [];
    let progressed = false;
    for (let pending = stack.pop(); pending; pending = stack.pop()) {
      const found = expandOne(cx, pending);
      if (found === null) {
        postponed.push(pending);
        continue;
      }
      for (let index = found.length - 1; index >= 0; index--) stack.push(found[index]);
      progressed = true;
      cx.force = false;
    }
    cx.resolver.resolveImports();
    cx.force = !progressed;
    stack = postponed;
  }
}

/** Returns the uses of macros in the output, or `null` if this one must wait. */
function expandOne(cx: Expander, pending: Pending): readonly Pending[] | null {
  if (pending.kind === 'value') return replaceValue(cx, pending);
  const resolution = cx.resolver.resolveMacro(pending.invocation, cx.force);
  if (resolution === 'undetermined') return null;
  const macro = typeof resolution === 'string' ? null : resolution;
  if ('call' in pending) return replaceCall(cx, pending, macro);
  if (macro && pending.kind === 'derive') return addItems(cx, pending, expandDerive(cx, pending, macro));

  const { items, derives } = macro ? expandAttribute(cx, pending, macro) : NO_ADDITIONS;
  return addItems(cx, pending, items).concat(derives);
}

function addItems(cx: Expander, pending: PendingAttribute, items: readonly Item[]): Pending[] {
  const { owner, key } = pending.slot;
  const asStatement = (item: Item): Node => ({
    kind: 'ItemStatement',
    id: cx.session.nextNodeId(),
    span: item.span,
    item,
  });
  const collector = new Collector(cx, inside(pending, pending.place));
  const nodes = collector.visitElements(owner, key, owner.kind === 'Block' ? items.map(asStatement) : items);
  if (nodes.length > 0) addAfter(pending, nodes);
  cx.resolver.collect(nodes, pending.invocation);
  return collector.found;
}

function inside({ invocation }: Pending, { module, item, lintNode, recursion, depth }: Place): Place {
  return { module, item, lintNode, invocation, recursion: recursion + 1, depth };
}

function replaceCall(cx: Expander, pending: PendingCall, macro: Macro | null): readonly Pending[] | null {
  cx.waiting = false;
  const output = macro && expandCall(cx, pending, macro);
  if (cx.waiting) return null;
  const nodes = withCallSemicolon(pending, output?.nodes ?? errorOutput(cx.session, pending));
  const collector = new Collector(cx, inside(pending, output?.place ?? pending.place));
  cx.resolver.collect(collector.replace(pending.slot, nodes), pending.invocation);
  return collector.found;
}

function replaceValue(cx: Expander, pending: PendingCall): readonly Pending[] | null {
  cx.waiting = false;
  const value = expandEagerly(cx, pending.call, pending) ?? errorOutput(cx.session, pending)[0];
  if (cx.waiting) return null;
  if (pending.slot.owner.kind === 'Attribute') setProperty(pending.slot.owner.args, 'value', value);
  return [];
}

/** Derived impls follow their item, in the order of the derives. */
function addAfter({ slot }: Pending, nodes: readonly Node[]): void {
  const siblings = childOf(slot.owner, slot.key);
  if (!Array.isArray(siblings)) return;
  let index = siblings.indexOf(slot.node) + 1;
  while (siblings[index]?.span.expansion?.kind === 'derive') index++;
  siblings.splice(index, 0, ...nodes);
}

/** A nested call leaves no node behind, so it is looked up in the scope of the call around it. */
function expandNested(cx: Expander, call: MacroCall, outer: PendingCall, recursion: number): Node | null {
  const place = {
    ...outer.place,
    recursion: outer.place.recursion + recursion,
    depth: outer.place.depth + NESTED_CALL_DEPTH,
  };
  const invocation = newInvocation('macro', call.path, call.span, outer.invocation.anchor, place);
  const macro = cx.resolver.resolveMacro(invocation, cx.force);
  if (macro === 'undetermined') cx.waiting = true;
  if (typeof macro === 'string') return null;
  const slot = { owner: outer.call, key: 'args', node: call };
  return (
    expandCall(cx, { kind: 'call', invocation, call, position: 'expression', slot, place }, macro)?.nodes[0] ?? null
  );
}

/** A nested call is expanded on the stack, where it takes as much room as this many levels of the tree. */
const NESTED_CALL_DEPTH = 8;

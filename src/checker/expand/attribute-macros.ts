// The attributes that are macros of the standard library: `derive`, `test` and a few more.

import { DiagnosticBuilder, error } from '../../diagnostics/builder.js';
import { CRATE_NODE_ID, type NodeId, type Session } from '../session/session.js';
import type { Attribute, Ident, Item, Node, Path, PathSegment, StaticItem } from '../syntax/ast/index.js';
import { parseItem } from '../syntax/index.js';
import { FOR_ITEMS } from './attributes/crate-level.js';
import { explainIllFormed, explainMalformedPlainly } from './attributes/errors/malformed.js';
import { needlessUnsafe } from './attributes/errors/placement.js';
import { type Meta, readAttribute } from './attributes/meta.js';
import { BUILTIN_ATTRIBUTES } from './attributes/table.js';
import { badDeriveEntry, malformedDerive, misplacedDerive } from './derives/errors.js';
import { isDataItem, lists } from './derives/expand.js';
import { explainBadTestSignature, explainMisplacedTest } from './errors/tests.js';
import { type Expander, newInvocation, type PendingAttribute } from './expander.js';
import { Marker } from './hygiene.js';
import type { Macro } from './macro.js';
import { type Attributed, isExpression, isItem } from './positions.js';
import { Assembly, nameToken, quoteAt } from './quote.js';

/** What an attribute adds after its item. */
export interface Additions {
  readonly items: readonly Item[];
  readonly derives: readonly PendingAttribute[];
}

export const NO_ADDITIONS: Additions = { items: [], derives: [] };

/** `item` is the nearest one around the attribute, or the item or crate that has it. */
export function needsResolving({ name }: Attribute, item: Node | null): boolean {
  if (BUILTIN_ATTRIBUTES.has(name) || (item?.kind === 'Crate' && FOR_ITEMS.has(name))) return false;
  return !(name === 'default' && item && isDataItem(item) && lists(item.attrs, 'derive', 'Default'));
}

const TEST_PATH = /^(?:(?:::)?(?:core|std)::prelude::\w+::)?test$/;

function isFreeFunction(node: Node, owner: Node): boolean {
  return node.kind === 'FnItem' && (owner.kind === 'Crate' || owner.kind === 'ModItem' || owner.kind === 'Block');
}

/** Without `--test`, a test is left out like an item whose `cfg` is false. */
export function isDisabledTest({ session }: Expander, node: Attributed, owner: Node): boolean {
  if (session.options.test || !isFreeFunction(node, owner)) return false;
  const test = node.attrs.find(
    ({ name }) => TEST_PATH.test(name) || (name === 'bench' && session.features.has('test')),
  );
  if (test) checkPlainUse(session, test, test.name === 'bench' ? 'bench' : 'test', CRATE_NODE_ID);
  return test !== undefined;
}

function acceptsMacros(target: Node): boolean {
  return isItem(target) || isExpression(target) || target.kind === 'LetStatement';
}

export function expandAttribute(cx: Expander, pending: PendingAttribute, macro: Macro): Additions {
  const { session } = cx;
  const { attribute, target } = pending;

  if (!acceptsMacros(target)) {
    session.report(
      error(`expected non-macro attribute, found attribute macro \`${attribute.name}\``).primary(
        attribute.path.span,
        'not a non-macro attribute',
      ),
    );
    return NO_ADDITIONS;
  }
  checkPlainUse(session, attribute, macro.name, pending.place.lintNode);
  switch (macro.name) {
    case 'derive':
      return { items: [], derives: listDerives(cx, pending) };
    case 'test':
    case 'bench':
      checkTest(cx, pending, macro.name);
      return NO_ADDITIONS;
    case 'global_allocator':
      if (target.kind === 'StaticItem') return { items: useAsAllocator(cx, pending, target, macro), derives: [] };
      session.report(error('allocators must be statics').primary(target.span));
      return NO_ADDITIONS;
    case 'cfg_eval':
    case 'define_opaque':
      return NO_ADDITIONS;
    default:
      // The others are unstable, so without a feature they have already been rejected.
      return session.features.size > 0 ? session.unsupported(`\`#[${macro.name}]\``, attribute.span) : NO_ADDITIONS;
  }
}

/** None of these attributes is unsafe, and most take no arguments. */
function checkPlainUse(session: Session, { span, args, unsafe }: Attribute, name: string, lintNode: NodeId): void {
  if (unsafe && (name === 'derive' || name === 'test')) session.report(needlessUnsafe(name, unsafe));
  if (args.kind === 'empty') return;
  const usage = { name, noun: 'attribute', span, forms: [`#[${name}]`], docs: null } as const;
  if (name === 'test' || name === 'bench')
    session.lint('ill_formed_attribute_input', lintNode, explainIllFormed(usage));
  else if (name === 'global_allocator' || name === 'cfg_eval') session.report(explainMalformedPlainly(usage));
}

function listDerives({ session }: Expander, pending: PendingAttribute): PendingAttribute[] {
  const { attribute, target, slot, place } = pending;
  if (!isDataItem(target)) session.report(misplacedDerive(attribute, slot.node.span));
  const meta = readAttribute(attribute);
  if (meta instanceof DiagnosticBuilder) session.report(meta);
  else if (meta?.form !== 'list') session.report(malformedDerive(attribute));
  if (meta instanceof DiagnosticBuilder) return [];
  for (const entry of meta?.items ?? []) if (entry.form !== 'word') session.report(badDeriveEntry(entry));
  const paths = (meta?.items ?? []).flatMap((entry) => (entry.form === 'literal' ? [] : [pathOf(session, entry)]));
  return paths.map((path) => ({
    ...pending,
    kind: 'derive',
    invocation: newInvocation('derive', path, path.span, pending.invocation.anchor, place),
  }));
}

function pathOf(session: Session, { nameSpan, segments }: Meta): Path {
  const segmentOf = (ident: Ident): PathSegment => ({
    kind: 'PathSegment',
    id: session.nextNodeId(),
    span: ident.span,
    ident,
    args: null,
  });
  return { kind: 'Path', id: session.nextNodeId(), span: nameSpan, segments: segments.map(segmentOf) };
}

function checkTest({ session }: Expander, { attribute, target, slot }: PendingAttribute, name: string): void {
  if (target.kind !== 'FnItem' || !isFreeFunction(target, slot.owner)) {
    session.report(explainMisplacedTest(attribute, name, target, slot.owner));
    return;
  }
  if (!session.options.test && name === 'test') session.unsupported('`#[test]` under another name', attribute.span);
  const fault = name === 'test' ? explainBadTestSignature(target) : null;
  if (fault) session.report(fault);
}

/** The static must be an allocator, and counts as used. */
function useAsAllocator(cx: Expander, { attribute }: PendingAttribute, item: StaticItem, macro: Macro): Item[] {
  const { session } = cx;
  const marker = new Marker({ macro, name: attribute.name, callSite: attribute.span });
  if (cx.allocator) {
    const report = error('cannot define multiple global allocators').primary(
      marker.replace(item.span),
      'cannot define a new global allocator',
    );
    session.report(report.label(cx.allocator, 'previous global allocator defined here'));
  }
  cx.allocator ??= item.span;
  const span = marker.replace(item.type.span);
  const quote = quoteAt(span);
  const calls = [
    ['alloc', '__layout'],
    ['dealloc', '__pointer, __layout'],
    ['realloc', '__pointer, __layout, 0'],
    ['alloc_zeroed', '__layout'],
  ].flatMap(
    ([method, args]) =>
      quote`let _ = $crate::alloc::GlobalAlloc::${method}(&${nameToken({ name: item.ident.name, span })}, ${args});`,
  );
  const code = quote`const _: fn(*mut u8, $crate::alloc::Layout) = |__pointer, __layout| unsafe { ${calls} };`;
  const user = new Assembly(session).parse(code, parseItem);
  return user ? [user] : [];
}

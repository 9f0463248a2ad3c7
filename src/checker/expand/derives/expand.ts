// The built-in derives.

import { type Attribute, type Item, NONE, type Node } from '../../syntax/ast/index.js';
import { parseItem } from '../../syntax/index.js';
import { makeToken, type TokenStream } from '../../syntax/tokens/token.js';
import { metaOf } from '../attributes/meta.js';
import { type Expander, type PendingAttribute, setProperty } from '../expander.js';
import { Marker } from '../hygiene.js';
import type { Macro } from '../macro.js';
import { Assembly, nameToken, quoteAt } from '../quote.js';
import { defaultMethod } from './default.js';
import { notForUnions } from './errors.js';
import { genericsOfImpl } from './generics.js';
import { cloneMethod, debugMethod, eqMethod, hashMethod, orderMethod, partialEqMethod } from './methods.js';
import type { DataItem, Derive } from './subject.js';

interface Derivable {
  /** The module of `core` that has the trait. */
  readonly module: string;
  readonly methods: (derive: Derive) => TokenStream;
  readonly forUnions?: boolean;
}

const DERIVABLE: Readonly<Record<string, Derivable>> = {
  Clone: { module: 'clone', methods: cloneMethod, forUnions: true },
  Copy: { module: 'marker', methods: () => NONE, forUnions: true },
  Debug: { module: 'fmt', methods: debugMethod },
  Default: { module: 'default', methods: defaultMethod },
  Eq: { module: 'cmp', methods: eqMethod, forUnions: true },
  Hash: { module: 'hash', methods: hashMethod },
  Ord: { module: 'cmp', methods: (derive) => orderMethod(derive, 'Ord') },
  PartialEq: { module: 'cmp', methods: partialEqMethod },
  PartialOrd: { module: 'cmp', methods: (derive) => orderMethod(derive, 'PartialOrd') },
};

const INHERITED_ATTRIBUTES = new Set(['allow', 'warn', 'deny', 'forbid', 'expect', 'stable', 'unstable']);

export function isDataItem(node: Node): node is DataItem {
  return node.kind === 'StructItem' || node.kind === 'EnumItem' || node.kind === 'UnionItem';
}

/** Whether one of these attributes has an argument that ends in the word. */
export function lists(attrs: readonly Attribute[], attributeName: string, word: string): boolean {
  return attrs.some(
    (attribute) =>
      attribute.name === attributeName &&
      metaOf(attribute)?.items.some(({ name }) => name === word || name.endsWith(`::${word}`)),
  );
}

export function expandDerive(
  { session }: Expander,
  { target: item, invocation, attribute }: PendingAttribute,
  macro: Macro,
): Item[] {
  if (!isDataItem(item)) return [];
  const { name } = macro;
  const { module, methods, forUnions } = DERIVABLE[name];
  const marker = new Marker({ macro, name, callSite: invocation.span });
  const span = marker.replace(invocation.span);
  if (item.kind === 'UnionItem' && !forUnions) {
    session.report(notForUnions(span));
    return [];
  }
  const packed = item.kind === 'StructItem' && lists(item.attrs, 'repr', 'packed');
  const alsoCopy = name === 'Clone' && lists(item.attrs.slice(0, item.attrs.indexOf(attribute) + 1), 'derive', 'Copy');
  const derive: Derive = {
    session,
    item,
    span,
    quote: quoteAt(span),
    marker,
    assembly: new Assembly(session),
    packed,
    alsoCopy,
  };
  const trait = `${module}::${name}`;
  const structural = name === 'PartialEq' ? makeImpl(derive, 'marker::StructuralPartialEq', [], NONE) : [];
  return structural.concat(makeImpl(derive, trait, boundsOfParams(derive, name, trait), methods(derive)));
}

function boundsOfParams({ item, packed }: Derive, name: string, trait: string): string[] {
  if (name === 'Default') return item.kind === 'EnumItem' ? [] : [trait];
  if (name === 'Clone' && item.kind === 'UnionItem') return ['marker::Copy', trait];
  return packed && name !== 'Copy' ? [trait, 'marker::Copy'] : [trait];
}

function makeImpl(derive: Derive, trait: string, bounds: readonly string[], methods: TokenStream): Item[] {
  const { session, item, marker, quote, assembly } = derive;
  const args = item.generics.params.flatMap(({ kind, ident }) => {
    const token =
      kind === 'LifetimeParam'
        ? makeToken('lifetime', ident.name, ident.span)
        : nameToken({ name: ident.name, span: marker.replace(ident.span) });
    return quote`${token},`;
  });
  const type = nameToken({ name: item.ident.name, span: marker.replace(item.ident.span) });
  const selfType = args.length === 0 ? [type] : quoteAt(type.span)`${type}<${args}>`;
  const impl = assembly.parse(
    quote`#[automatically_derived] impl $crate::${trait} for ${selfType} { ${methods} }`,
    parseItem,
  );
  if (impl?.kind !== 'ImplItem') return [];
  const inherited = item.attrs
    .filter(({ name }) => INHERITED_ATTRIBUTES.has(name))
    .map((attribute) => ({
      ...attribute,
      id: session.nextNodeId(),
      name: attribute.name === 'expect' ? 'allow' : attribute.name,
    }));
  setProperty(impl, 'attrs', impl.attrs.concat(inherited));
  setProperty(impl, 'generics', genericsOfImpl(derive, bounds));
  return [impl];
}

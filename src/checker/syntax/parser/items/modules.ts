import { endOf, type Span, startOf } from '../../../../source/span.js';
import { type Attribute, type ForeignModItem, type Item, type ModItem, NONE } from '../../ast/index.js';
import { explainNonItem, skipStraySemicolons } from '../../recovery/items/lists.js';
import { parseInnerAttributes } from '../attributes.js';
import { fail } from '../failure.js';
import { parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { parseAbi } from './functions.js';
import { type ItemHead, parseItem } from './item.js';
import { asForeignItem, parseMembers } from './members.js';

export interface ModuleContent {
  readonly attrs: readonly Attribute[];
  readonly items: readonly Item[];
  readonly innerSpan: Span;
  readonly importSpan: Span;
}

export function parseModuleContent(p: Parser, close: '}' | 'eof', outer: readonly Attribute[]): ModuleContent {
  const start = p.token.span;
  const attrs = parseInnerAttributes(p, outer);
  const importSpan = startOf(p.token.span);
  const items: Item[] = [];
  for (;;) {
    skipStraySemicolons(p, items.at(-1));
    const item = parseItem(p);
    if (!item) break;
    items.push(item);
  }
  if (!p.eat(close)) fail(explainNonItem(p));
  return { attrs, items, innerSpan: p.since(start), importSpan };
}

export function parseMod(p: Parser, { start, attrs: outer, visibility }: ItemHead): ModItem {
  const unsafe = p.eatKeyword('unsafe');
  p.bump();
  const ident = parseIdent(p);
  const inline = !p.eat(';');
  if (inline) p.expect('{');
  const { attrs, items, innerSpan, importSpan } = inline
    ? parseModuleContent(p, '}', outer)
    : { attrs: outer, items: NONE, innerSpan: p.since(start), importSpan: endOf(p.previous.span) };
  return {
    kind: 'ModItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    unsafe,
    inline,
    items,
    innerSpan,
    importSpan,
    failed: false,
  };
}

export function parseForeignMod(p: Parser, head: ItemHead): ForeignModItem {
  const unsafe = p.eatKeyword('unsafe');
  const abi = parseAbi(p) ?? p.unexpected();
  if (!unsafe && abi.name === null) p.lookFor('crate');
  const { attrs, items } = parseMembers(p, head, 'foreign', asForeignItem);
  return {
    kind: 'ForeignModItem',
    id: p.id(),
    span: p.since(head.start),
    attrs,
    visibility: head.visibility,
    unsafe,
    abi,
    items,
  };
}

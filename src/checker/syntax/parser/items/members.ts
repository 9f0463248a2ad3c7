// The items of traits, impls and `extern` blocks.

import { error } from '../../../../diagnostics/builder.js';
import type { AssocItem, Attribute, ForeignItem, Item } from '../../ast/index.js';
import { parseInnerAttributes } from '../attributes.js';
import { fail } from '../failure.js';
import type { Parser } from '../parser.js';
import { type ItemHead, parseItem } from './item.js';

export function parseAssocItem(p: Parser, place: 'trait' | 'impl'): AssocItem | null {
  const item = parseItem(p, place);
  return item && asAssocItem(p, item);
}

export function parseForeignItem(p: Parser): ForeignItem | null {
  const item = parseItem(p, 'foreign');
  return item && asForeignItem(p, item);
}

function asAssocItem(_p: Parser, item: Item): AssocItem | null {
  return item.kind === 'FnItem' ||
    item.kind === 'ConstItem' ||
    item.kind === 'TypeAliasItem' ||
    item.kind === 'MacroCallItem'
    ? item
    : null;
}

function asForeignItem(_p: Parser, item: Item): ForeignItem | null {
  return item.kind === 'FnItem' ||
    item.kind === 'StaticItem' ||
    item.kind === 'TypeAliasItem' ||
    item.kind === 'MacroCallItem'
    ? item
    : null;
}

export interface Members<Member> {
  readonly attrs: readonly Attribute[];
  readonly items: readonly Member[];
}

export function parseMembers<Member>(
  p: Parser,
  head: ItemHead,
  parseMember: (p: Parser) => Member | null,
): Members<Member> {
  p.expect('{');
  const attrs = parseInnerAttributes(p, head.attrs);
  const items: Member[] = [];
  while (!p.eat('}')) items.push(parseMember(p) ?? fail(error('non-item in item list').primary(p.token.span)));
  return { attrs, items };
}

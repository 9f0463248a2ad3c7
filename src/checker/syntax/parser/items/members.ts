// The items of traits, impls and `extern` blocks. Any item is read, and those that do not belong are then dropped.

import { type AssocItem, type Attribute, type ForeignItem, type Item, NONE } from '../../ast/index.js';
import {
  abandonMembers,
  constAsStatic,
  rejectMember,
  skipLastDocComment,
  skipSemicolonForBody,
  staticAsConst,
} from '../../recovery/items/lists.js';
import { parseInnerAttributes } from '../attributes.js';
import { ParseFailure } from '../failure.js';
import type { Parser } from '../parser.js';
import { type ItemHead, type ItemPlace, parseItem } from './item.js';

/** Gives `null` if no item starts here, or if the one that does is dropped. */
export function parseAssocItem(p: Parser, place: 'trait' | 'impl'): AssocItem | null {
  const item = parseItem(p, place);
  return item && asAssocItem(p, item);
}

export function parseForeignItem(p: Parser): ForeignItem | null {
  const item = parseItem(p, 'foreign');
  return item && asForeignItem(p, item);
}

export function asAssocItem(p: Parser, item: Item): AssocItem | null {
  if (
    item.kind === 'FnItem' ||
    item.kind === 'ConstItem' ||
    item.kind === 'TypeAliasItem' ||
    item.kind === 'MacroCallItem'
  )
    return item;
  return item.kind === 'StaticItem' ? staticAsConst(p, item) : rejectMember(p, item, '`trait`s or `impl`s');
}

export function asForeignItem(p: Parser, item: Item): ForeignItem | null {
  if (
    item.kind === 'FnItem' ||
    item.kind === 'StaticItem' ||
    item.kind === 'TypeAliasItem' ||
    item.kind === 'MacroCallItem'
  )
    return item;
  return item.kind === 'ConstItem' ? constAsStatic(p, item) : rejectMember(p, item, '`extern` blocks');
}

export interface Members<Member> {
  readonly attrs: readonly Attribute[];
  readonly items: readonly Member[];
}

export function parseMembers<Member>(
  p: Parser,
  head: ItemHead,
  place: ItemPlace,
  admit: (p: Parser, item: Item) => Member | null,
): Members<Member> {
  if (skipSemicolonForBody(p)) return { attrs: head.attrs, items: NONE };
  const open = p.token.span;
  p.expect('{');
  const attrs = parseInnerAttributes(p, head.attrs);
  const items: Member[] = [];
  while (!p.eat('}')) {
    if (skipLastDocComment(p)) continue;
    const item = p.attempt(() => parseItem(p, place));
    if (item === null || item instanceof ParseFailure) {
      abandonMembers(p, open, item);
      break;
    }
    const member = admit(p, item);
    if (member) items.push(member);
  }
  return { attrs, items };
}

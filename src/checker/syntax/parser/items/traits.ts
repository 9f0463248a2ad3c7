import { error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { type Generics, type Ident, type ImplItem, type Item, NONE, type Path, type Type } from '../../ast/index.js';
import { beginsType } from '../../tokens/classify.js';
import { parseBounds } from '../bounds.js';
import { fail } from '../failure.js';
import { atGenericParams, noGenerics, parseGenerics, parseWhereClause, withWhere } from '../generics.js';
import { parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { expectSemicolon } from '../sequences.js';
import { parseType } from '../types.js';
import type { ItemHead } from './item.js';
import { parseAssocItem, parseMembers } from './members.js';

function parseConstness(p: Parser): Span | null {
  const span = p.eatKeyword('const');
  if (span) p.gate('const_trait_impl', span);
  return span;
}

export function parseTrait(p: Parser, head: ItemHead): Item {
  const { start, visibility } = head;
  const constness = parseConstness(p);
  const unsafe = p.eatKeyword('unsafe');
  const auto = p.eatKeyword('auto') !== null;
  if (auto) p.gate('auto_traits', p.since(start));
  p.expectKeyword('trait');
  const ident = parseIdent(p);
  const params = parseGenerics(p);
  const bounds = p.eat(':') ? parseBounds(p) : NONE;
  if (p.eat('=')) return parseTraitAlias(p, head, ident, params);
  const generics = withWhere(params, parseWhereClause(p));
  const { attrs, items } = parseMembers(p, head, () => parseAssocItem(p, 'trait'));
  return {
    kind: 'TraitItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics,
    const: constness,
    unsafe,
    auto,
    bounds,
    items,
  };
}

function parseTraitAlias(p: Parser, { start, attrs, visibility }: ItemHead, ident: Ident, params: Generics): Item {
  const bounds = parseBounds(p);
  const generics = withWhere(params, parseWhereClause(p));
  expectSemicolon(p);
  p.gate('trait_alias', p.since(start));
  return { kind: 'TraitAliasItem', id: p.id(), span: p.since(start), attrs, visibility, ident, generics, bounds };
}

export function parseImpl(p: Parser, head: ItemHead): ImplItem {
  const leadingConst = parseConstness(p);
  const unsafe = p.eatKeyword('unsafe');
  p.bump();
  const params = atGenericParams(p) ? parseGenerics(p) : noGenerics(p);
  const constness = leadingConst ?? parseConstness(p);
  const negative = p.check('!') && beginsType(p.peek(1), p.edition) ? p.bump().span : null;
  const first = parseType(p);
  const selfType = p.eatKeyword('for') ? parseType(p) : null;
  const generics = withWhere(params, parseWhereClause(p));
  const { attrs, items } = parseMembers(p, head, () => parseAssocItem(p, 'impl'));
  const trait = selfType && traitPathOf(first);
  return {
    kind: 'ImplItem',
    id: p.id(),
    span: p.since(head.start),
    attrs,
    visibility: head.visibility,
    default: head.default,
    unsafe,
    const: constness,
    generics,
    negative,
    trait,
    selfType: selfType ?? first,
    items,
  };
}

function traitPathOf(type: Type): Path {
  return type.kind === 'PathType' && type.qself === null
    ? type.path
    : fail(error('expected a trait, found type').primary(type.span));
}

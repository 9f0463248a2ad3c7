import type { Span } from '../../../../source/span.js';
import { CERTAIN } from '../../../session/styles.js';
import { type Generics, type Ident, type ImplItem, type Item, NONE, type Type } from '../../ast/index.js';
import {
  missingImplTrait,
  recoverImplTrait,
  rejectInherentQualifiers,
  skipAsyncInImpl,
} from '../../recovery/items/declarations.js';
import { spanBetween } from '../../spans.js';
import { beginsType } from '../../tokens/classify.js';
import { parseBounds } from '../bounds.js';
import { fail } from '../failure.js';
import { atGenericParams, noGenerics, parseGenerics, parseWhereClause, withWhere } from '../generics.js';
import { parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { expectSemicolon } from '../sequences.js';
import { leafType, parseType } from '../types.js';
import type { ItemHead } from './item.js';
import { asAssocItem, parseMembers } from './members.js';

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
  const colon = p.eat(':');
  const bounds = colon ? parseBounds(p) : NONE;
  if (p.check('=')) {
    if (colon) p.error(p.since(colon.span), 'bounds are not allowed on trait aliases');
    const alias = parseTraitAlias(p, head, ident, params);
    for (const word of [auto && 'auto', unsafe && 'unsafe'])
      if (word)
        p.error(alias.span, `trait aliases cannot be \`${word}\``).label(
          alias.span,
          `trait aliases cannot be \`${word}\``,
        );
    return alias;
  }
  const generics = withWhere(params, parseWhereClause(p));
  const { attrs, items } = parseMembers(p, head, 'trait', asAssocItem);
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
  p.bump();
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
  const { first, selfType, missingFor } = parseImplTypes(p, params);
  const generics = withWhere(params, parseWhereClause(p));
  const { attrs, items } = parseMembers(p, head, 'impl', asAssocItem);
  if (missingFor)
    p.error(missingFor, 'missing `for` in a trait impl').suggest(missingFor, ' for ', 'add `for` here', CERTAIN);
  const trait =
    selfType && (first.kind === 'PathType' && first.qself === null ? first.path : recoverImplTrait(p, first));
  if (!trait) rejectInherentQualifiers(p, first, { unsafe, negative, default: head.default });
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

/** `Type`, or `Trait for Type`. */
function parseImplTypes(
  p: Parser,
  generics: Generics,
): { first: Type; selfType: Type | null; missingFor: Span | null } {
  if (p.atKeyword('for') && p.peek(1).kind !== '<') fail(missingImplTrait(p));
  if (p.atKeyword('async') && p.peek(1).kind === 'ident' && p.tokenEdition >= 2018) skipAsyncInImpl(p);
  p.trail.implGenerics = generics;
  const first = parseType(p);
  p.trail.implGenerics = null;
  const gap = spanBetween(p.previous.span, p.token.span);
  const keyword = p.eatKeyword('for');
  if (!keyword && !p.at('..') && !beginsType(p.token, p.edition)) return { first, selfType: null, missingFor: null };
  const selfType = p.at('..') ? leafType(p, 'ErrorType', p.bump().span) : parseType(p);
  return { first, selfType, missingFor: keyword ? null : gap };
}

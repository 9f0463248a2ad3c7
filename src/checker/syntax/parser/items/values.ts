import { isEmptySpan } from '../../../../source/span.js';
import { type ConstItem, NONE, type StaticItem, type Type, type TypeAliasItem } from '../../ast/index.js';
import { recoverMissingType, reportWhereBeforeValue } from '../../recovery/items/declarations.js';
import { skipAfterConst } from '../../recovery/items/keywords.js';
import { parseBounds } from '../bounds.js';
import { parseConstBlock } from '../expressions/blocks.js';
import { parseExpr } from '../expressions/operators.js';
import { parseGenerics, parseWhereClause, withWhere } from '../generics.js';
import { parseIdent, parseIdentOrUnderscore } from '../names.js';
import type { Parser } from '../parser.js';
import { expectSemicolon } from '../sequences.js';
import { parseType } from '../types.js';
import { parseSafety } from './functions.js';
import type { ItemHead } from './item.js';

export function parseConst(p: Parser, head: ItemHead): ConstItem {
  const { start, attrs, visibility } = head;
  p.bump();
  skipAfterConst(p);
  const ident = parseIdentOrUnderscore(p);
  const params = parseGenerics(p);
  if (!isEmptySpan(params.span)) p.gate('generic_const_items', params.span);
  const type = parseValueType(p, 'const');
  const early = p.atKeyword('where') ? parseWhereClause(p) : null;
  const value = p.eat('=') && parseExpr(p);
  if (early && value) reportWhereBeforeValue(p, early.whereSpan, ident, value);
  const clause = early ?? parseWhereClause(p);
  if (clause.hasWhere) p.gate('generic_const_items', clause.whereSpan);
  expectSemicolon(p);
  return {
    kind: 'ConstItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics: withWhere(params, clause),
    default: head.default,
    type,
    value,
  };
}

/** `const { ... }`, which is unstable, and short for `const _: () = const { ... };`. */
export function parseConstBlockItem(p: Parser, { start, attrs, visibility }: ItemHead): ConstItem {
  const { span } = p.token;
  p.gate('const_block_items', span);
  const generics = parseGenerics(p);
  const value = parseConstBlock(p);
  return {
    kind: 'ConstItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident: { name: '_', span },
    generics,
    default: null,
    type: { kind: 'TupleType', id: p.id(), span, elements: NONE },
    value,
  };
}

export function parseStatic(p: Parser, { start, attrs, visibility }: ItemHead): StaticItem {
  const safety = parseSafety(p);
  p.bump();
  const mutable = p.eatKeyword('mut') !== null;
  const ident = parseIdent(p);
  if (p.at('<')) p.error(parseGenerics(p).span, 'static items may not have generic parameters');
  const type = parseValueType(p, mutable ? 'static mut' : 'static');
  const value = p.eat('=') && parseExpr(p);
  expectSemicolon(p);
  return {
    kind: 'StaticItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    safety,
    mutable,
    type,
    value,
  };
}

function parseValueType(p: Parser, keywords: string): Type {
  const present = p.eat(':') && !p.check('=') && !p.check(';') && !p.checkKeyword('where');
  return present ? parseType(p) : recoverMissingType(p, keywords);
}

export function parseTypeAlias(p: Parser, head: ItemHead): TypeAliasItem {
  const { start, attrs, visibility } = head;
  p.bump();
  if (p.atKeyword('const')) p.session.unsupported('`type const` items', p.token.span);
  const ident = parseIdent(p);
  const params = parseGenerics(p);
  const bounds = p.eat(':') ? parseBounds(p) : NONE;
  const before = parseWhereClause(p);
  const type = p.eat('=') && parseType(p);
  const after = parseWhereClause(p);
  expectSemicolon(p);
  const shown = before.hasWhere ? before : after;
  const generics = withWhere(
    params,
    after.hasWhere ? { ...shown, predicates: [...before.predicates, ...after.predicates] } : shown,
  );
  return {
    kind: 'TypeAliasItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics,
    default: head.default,
    bounds,
    type,
    whereBefore: before.hasWhere ? before.whereSpan : null,
    whereAfter: after.hasWhere ? after.whereSpan : null,
  };
}

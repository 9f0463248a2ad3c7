import { endOf } from '../../../../source/span.js';
import {
  type AnonConst,
  type EnumItem,
  type FieldDef,
  type HasFields,
  NONE,
  type StructItem,
  type Type,
  type UnionItem,
  type Variant,
} from '../../ast/index.js';
import { parseOuterAttributes } from '../attributes.js';
import { anonConst } from '../expressions/nodes.js';
import { parseExpr } from '../expressions/operators.js';
import { parseGenerics, parseWhereClause, withWhere } from '../generics.js';
import { parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { expectSemicolon, parseDelimited } from '../sequences.js';
import { parseType } from '../types.js';
import type { ItemHead } from './item.js';
import { parseVisibility } from './visibility.js';

const NO_FIELDS: HasFields = { shape: 'unit', fields: NONE, recovered: false };

export function parseStruct(p: Parser, { start, attrs, visibility }: ItemHead): StructItem {
  p.bump();
  const ident = parseIdent(p);
  const params = parseGenerics(p);
  const tuple = p.at('(') ? parseTupleFields(p) : null;
  const generics = withWhere(params, parseWhereClause(p));
  if (tuple) expectSemicolon(p);
  const { shape, fields, recovered } = tuple ?? (p.eat(';') ? NO_FIELDS : parseNamedFields(p));
  return {
    kind: 'StructItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics,
    shape,
    fields,
    recovered,
  };
}

export function parseUnion(p: Parser, { start, attrs, visibility }: ItemHead): UnionItem {
  p.bump();
  const ident = parseIdent(p);
  const generics = withWhere(parseGenerics(p), parseWhereClause(p));
  const { shape, fields, recovered } = parseNamedFields(p);
  return {
    kind: 'UnionItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics,
    shape,
    fields,
    recovered,
  };
}

export function parseEnum(p: Parser, { start, attrs, visibility }: ItemHead): EnumItem {
  p.bump();
  const ident = parseIdent(p);
  const generics = withWhere(parseGenerics(p), parseWhereClause(p));
  const variants = parseDelimited(p, '{', parseVariant);
  return { kind: 'EnumItem', id: p.id(), span: p.since(start), attrs, visibility, ident, generics, variants };
}

function parseVariant(p: Parser): Variant {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p);
  const ident = parseIdent(p);
  const { shape, fields, recovered } = p.check('{')
    ? parseNamedFields(p)
    : p.check('(')
      ? parseTupleFields(p)
      : NO_FIELDS;
  const discriminant = p.eat('=') && anonConst(p, parseExpr(p));
  return {
    kind: 'Variant',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    shape,
    fields,
    recovered,
    discriminant,
  };
}

function parseNamedFields(p: Parser): HasFields {
  return { shape: 'named', fields: parseDelimited(p, '{', parseNamedField), recovered: false };
}

function parseTupleFields(p: Parser): HasFields {
  return { shape: 'tuple', fields: parseDelimited(p, '(', parseTupleField), recovered: false };
}

function parseNamedField(p: Parser): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p);
  const unsafe = p.eatKeyword('unsafe');
  if (unsafe) p.gate('unsafe_fields', unsafe);
  const ident = parseIdent(p);
  p.expect(':');
  const type = parseType(p);
  const fallback = parseFieldDefault(p, type);
  return {
    kind: 'FieldDef',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    unsafe,
    ident,
    type,
    default: fallback,
  };
}

function parseTupleField(p: Parser): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p, true);
  const type = parseType(p);
  const span = p.since(start);
  return {
    kind: 'FieldDef',
    id: p.id(),
    span,
    attrs,
    visibility,
    unsafe: null,
    ident: null,
    type,
    default: parseFieldDefault(p, type),
  };
}

function parseFieldDefault(p: Parser, type: Type): AnonConst | null {
  if (!p.eatQuietly('=')) return null;
  const value = anonConst(p, parseExpr(p));
  p.gate('default_field_values', p.since(endOf(type.span)));
  return value;
}

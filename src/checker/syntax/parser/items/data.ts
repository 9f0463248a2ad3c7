import { endOf } from '../../../../source/span.js';
import {
  type AnonConst,
  type EnumItem,
  type FieldDef,
  type HasFields,
  type Ident,
  NONE,
  type StructItem,
  type Type,
  type UnionItem,
  type Variant,
} from '../../ast/index.js';
import {
  hintStructForEnum,
  missingStructBody,
  parseMemberName,
  recoverFieldColon,
  recoverFieldEnd,
  recoverFieldsAfterWhere,
  reportColonInFieldType,
  skipMacroAsVariant,
  skipNestedDefinition,
  VARIANT_FORMS,
} from '../../recovery/items/fields.js';
import { skipStructAfterEnum } from '../../recovery/items/keywords.js';
import { skipSemicolonForBody } from '../../recovery/items/lists.js';
import { skipPastCloser } from '../../recovery/skipping.js';
import { parseOuterAttributes } from '../attributes.js';
import { anonConst } from '../expressions/nodes.js';
import { parseExpr } from '../expressions/operators.js';
import { fail, ParseFailure } from '../failure.js';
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
  let tuple = p.at('(') ? parseTupleFields(p) : null;
  const clause = parseWhereClause(p, (keyword) => {
    const late = tuple ? null : recoverFieldsAfterWhere(p, ident, params, keyword);
    tuple ??= late;
    return late !== null;
  });
  if (tuple) expectSemicolon(p);
  else if (!p.check(';') && !p.at('{'))
    fail(missingStructBody(p, clause.hasWhere ? '`{`' : '`where`, `{`, `(`, or `;`', 'struct'));
  const { shape, fields, recovered } = tuple ?? (p.eat(';') ? NO_FIELDS : parseNamedFields(p, 'struct', ident));
  return {
    kind: 'StructItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident,
    generics: withWhere(params, clause),
    shape,
    fields,
    recovered,
  };
}

export function parseUnion(p: Parser, { start, attrs, visibility }: ItemHead): UnionItem {
  p.bump();
  const ident = parseIdent(p);
  const generics = withWhere(parseGenerics(p), parseWhereClause(p));
  if (!p.at('{')) fail(missingStructBody(p, generics.hasWhere ? '`{`' : '`where` or `{`', 'union'));
  const { shape, fields, recovered } = parseNamedFields(p, 'union', ident);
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
  const keyword = p.bump().span;
  if (p.atKeyword('struct')) skipStructAfterEnum(p);
  const ident = parseIdent(p);
  const generics = withWhere(parseGenerics(p), parseWhereClause(p));
  const parseVariants = (): (Variant | null)[] => parseDelimited(p, '{', () => parseVariantRecovering(p, ident));
  const read = skipSemicolonForBody(p)
    ? NONE
    : p.explaining(parseVariants, (diagnostic) => hintStructForEnum(p, diagnostic, keyword, ident));
  const variants = read.filter((variant) => variant !== null);
  return { kind: 'EnumItem', id: p.id(), span: p.since(start), attrs, visibility, ident, generics, variants };
}

function parseVariantRecovering(p: Parser, owner: Ident): Variant | null {
  return p.explaining(
    () => parseVariant(p, owner),
    (diagnostic) => diagnostic.help(VARIANT_FORMS),
  );
}

function parseVariant(p: Parser, owner: Ident): Variant | null {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p);
  if (skipNestedDefinition(p)) return null;
  const ident = parseMemberName(p, 'enum');
  if (p.at('!')) return skipMacroAsVariant(p);
  const { shape, fields, recovered } = p.check('{') || p.check('(') ? parseVariantFields(p, ident, owner) : NO_FIELDS;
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

function parseVariantFields(p: Parser, name: Ident, owner: Ident): HasFields {
  if (p.at('{')) return parseNamedFields(p, 'struct', name);
  const fields = p.attempt(parseTupleFields);
  if (!(fields instanceof ParseFailure)) return fields;
  if (p.at(':')) throw fields;
  p.report(fields.diagnostic.label(owner.span, 'while parsing this enum').help(VARIANT_FORMS));
  skipPastCloser(p, ')');
  return { shape: 'tuple', fields: NONE, recovered: true };
}

export type FieldOwner = 'struct' | 'union' | 'enum';

function parseNamedFields(p: Parser, owner: FieldOwner, name: Ident): HasFields {
  p.bump();
  const fields: FieldDef[] = [];
  while (!p.eat('}')) {
    const field = p.attempt(() => parseNamedField(p, owner));
    if (field instanceof ParseFailure) {
      p.report(field.diagnostic.label(name.span, `while parsing this ${owner}`));
      skipPastCloser(p, '}');
      return { shape: 'named', fields, recovered: true };
    }
    fields.push(field);
  }
  return { shape: 'named', fields, recovered: false };
}

export function parseTupleFields(p: Parser): HasFields {
  return { shape: 'tuple', fields: parseDelimited(p, '(', parseTupleField), recovered: false };
}

/** With its comma. */
function parseNamedField(p: Parser, owner: FieldOwner): FieldDef {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const visibility = parseVisibility(p);
  const unsafe = p.eatKeyword('unsafe');
  if (unsafe) p.gate('unsafe_fields', unsafe);
  const ident = parseMemberName(p, owner);
  if (!p.eatQuietly(':')) recoverFieldColon(p, owner);
  const type = parseType(p);
  if (p.at(':') && p.peek(1).kind !== ':') reportColonInFieldType(p);
  const fallback = parseFieldDefault(p, type);
  const span = p.since(start);
  if (!p.eatQuietly(',') && !p.at('}')) recoverFieldEnd(p, owner, type);
  return { kind: 'FieldDef', id: p.id(), span, attrs, visibility, unsafe, ident, type, default: fallback };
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
    default: p.at('=') ? p.speculate(() => parseFieldDefault(p, type)) : null,
  };
}

function parseFieldDefault(p: Parser, type: Type): AnonConst | null {
  if (!p.eatQuietly('=')) return null;
  const value = anonConst(p, parseExpr(p));
  p.gate('default_field_values', p.since(endOf(type.span)));
  return value;
}

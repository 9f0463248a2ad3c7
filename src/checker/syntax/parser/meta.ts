// Attributes in the conventional form. These readers report nothing: the one who asks knows what form was wanted.

import { error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import {
  type AttributeContent,
  type MetaItem,
  type MetaLiteral,
  type NestedMeta,
  NONE,
  pathText,
} from '../ast/index.js';
import { foundToken } from '../errors/tokens.js';
import { stringValue } from '../literals/value.js';
import { spanTo } from '../spans.js';
import { isBool, isFragment } from '../tokens/classify.js';
import type { Group, Literal } from '../tokens/token.js';
import { eatLiteral } from './expressions/literals.js';
import { fail, ParseFailure } from './failure.js';
import { Parser } from './parser.js';
import { parsePath } from './paths.js';
import { parseCommaList, parseDelimited, parseInvisible } from './sequences.js';

export function metaOf(session: Session, attribute: AttributeContent): MetaItem | null {
  const { path, args } = attribute;
  const name = pathText(path);
  if (args.kind === 'empty') return { kind: 'word', span: path.span, path, name };
  if (args.kind === 'value') {
    if (args.value.kind !== 'LiteralExpr') return null;
    const value = metaLiteral(args.value.literal, args.value.span);
    return { kind: 'name-value', span: spanTo(path.span, value.span), path, name, value };
  }
  const { group } = args;
  const items = group.delimiter === '(' ? parseMetaList(session, group) : null;
  return items && { kind: 'list', span: spanTo(path.span, group.span), path, name, items, tokens: group.trees };
}

export function parseMetaList(session: Session, group: Group): NestedMeta[] | null {
  const p = new Parser(session, group.trees, { end: group.close.span, recovers: false });
  const items = p.attempt(() => parseCommaList(p, 'eof', parseNestedMeta));
  return items instanceof ParseFailure ? null : items;
}

/** The text of `#[name = "text"]`. */
export function attributeString({ args }: AttributeContent): string | null {
  return args.kind === 'value' && args.value.kind === 'LiteralExpr' ? stringValue(args.value.literal) : null;
}

function metaLiteral(literal: Literal, span: Span): MetaLiteral {
  return { kind: 'literal', span, literal, string: stringValue(literal) };
}

function parseMetaLiteral(p: Parser): MetaLiteral {
  const { literal, span } =
    eatLiteral(p) ?? fail(error(`expected unsuffixed literal, found ${foundToken(p)}`).primary(p.token.span));
  return metaLiteral(literal, span);
}

export function parseNestedMeta(p: Parser): NestedMeta {
  if (isFragment(p.token, 'meta')) return parseInvisible(p, parseNestedMeta);
  if (p.atKeyword('unsafe') && p.peek(1).kind === '(') {
    p.bump();
    p.bump();
    const inner = parseNestedMeta(p);
    p.expect(')');
    return inner;
  }
  if (isBool(p.token) || !(p.at('ident') || p.at('::') || isFragment(p.token, 'path') || isFragment(p.token, 'ty')))
    return parseMetaLiteral(p);
  const path = parsePath(p, 'module');
  const name = pathText(path);
  if (p.eat('=')) {
    const value = parseMetaLiteral(p);
    return { kind: 'name-value', span: p.since(path.span), path, name, value };
  }
  if (!p.check('(')) return { kind: 'word', span: path.span, path, name };
  const tokens = p.group?.trees ?? NONE;
  const items = parseDelimited(p, '(', parseNestedMeta);
  return { kind: 'list', span: p.since(path.span), path, name, items, tokens };
}

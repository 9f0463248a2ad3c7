// Reads the arguments of an attribute: words, `name = literal`, lists and literals.

import { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../source/span.js';
import { type Attribute, type AttributeContent, type Ident, NONE, PATH_ROOT } from '../../syntax/ast/index.js';
import { stringValue } from '../../syntax/index.js';
import { spanTo } from '../../syntax/spans.js';
import { isPathSegmentKeyword, isReservedWord } from '../../syntax/tokens/keywords.js';
import { type Group, isKeyword, type Literal, type TokenStream, type TokenTree } from '../../syntax/tokens/token.js';
import {
  explainBadMeta,
  explainBadSeparator,
  explainGenericArgs,
  explainKeywordInMeta,
  explainNonLiteralValue,
  explainSuffix,
  explainWrongDelimiters,
} from './errors/syntax.js';

/** An attribute, or one argument of it. */
export interface Meta {
  readonly form: 'word' | 'value' | 'list' | 'literal';
  readonly span: Span;
  /** The path as text. Empty for a literal. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly segments: readonly Ident[];
  /** The parentheses, or the `=` and the value. */
  readonly argsSpan: Span;
  /** The value, or the argument itself if it is a literal. */
  readonly literal: Literal | null;
  readonly literalSpan: Span;
  readonly items: readonly Meta[];
}

export interface MetaReader {
  readonly trees: TokenStream;
  index: number;
  /** Where the tokens end. */
  readonly end: Span;
}

interface SpannedLiteral {
  readonly literal: Literal;
  readonly span: Span;
}

export function stringOf({ literal }: Meta): string | null {
  return literal && stringValue(literal);
}

function word(name: string, span: Span, segments: readonly Ident[]): Meta {
  return {
    form: 'word',
    span,
    name,
    nameSpan: span,
    segments,
    argsSpan: span,
    literal: null,
    literalSpan: span,
    items: NONE,
  };
}

/** `null` if its value failed to expand, which is already reported. */
export function readAttribute({ name, path, args, span }: Attribute): Meta | DiagnosticBuilder | null {
  const head = {
    ...word(
      name,
      path.span,
      path.segments.map(({ ident }) => ident),
    ),
    span,
  };
  if (args.kind === 'empty') return head;
  if (args.kind === 'delimited') return withList(head, args.group, false);
  const { value, equals } = args;
  if (value.kind !== 'LiteralExpr') return value.kind === 'ErrorExpr' ? null : explainNonLiteralValue(value.span);
  if (value.literal.suffix !== null) return explainSuffix(value.span);
  return {
    ...head,
    form: 'value',
    argsSpan: spanTo(equals, value.span),
    literal: value.literal,
    literalSpan: value.span,
  };
}

/** `null` if it is malformed, which the attribute checks report. */
export function metaOf(attribute: Attribute): Meta | null {
  const meta = readAttribute(attribute);
  return meta instanceof DiagnosticBuilder ? null : meta;
}

/** The arguments of every `#[name(...)]` among the attributes. */
export function argumentsOf(attributes: readonly Attribute[], name: string): Meta[] {
  return attributes.flatMap((attribute) =>
    attribute.name === name && attribute.args.kind === 'delimited' ? (metaOf(attribute)?.items ?? NONE) : NONE,
  );
}

function withList(head: Meta, group: Group, isNested: boolean): Meta | DiagnosticBuilder {
  if (group.delimiter !== '(') return explainWrongDelimiters('meta list', group);
  const reader = { trees: group.trees, index: 0, end: group.close.span };
  const items: Meta[] = [];
  while (reader.index < reader.trees.length) {
    const item = readMeta(reader);
    if (item instanceof DiagnosticBuilder) return item;
    items.push(item);
    const separator = reader.trees.at(reader.index++);
    if (separator && separator.kind !== ',') return explainBadSeparator(separator, item, isNested);
  }
  return { ...head, form: 'list', argsSpan: group.span, items };
}

/** Reads one argument. */
export function readMeta(reader: MetaReader): Meta | DiagnosticBuilder {
  const first = reader.trees.at(reader.index);
  if (first?.kind === 'group' && first.fragment === 'meta') {
    reader.index++;
    return readMeta({ trees: first.trees, index: 0, end: first.close.span });
  }
  const literal = readLiteral(reader);
  if (literal) return withLiteral({ ...word('', literal.span, NONE), form: 'literal' }, literal);
  const head = readPath(reader);
  if (head instanceof DiagnosticBuilder) return head;
  const next = reader.trees.at(reader.index);
  if (next?.kind === 'group' && next.delimiter === '(') {
    reader.index++;
    return withList({ ...head, span: spanTo(head.span, next.span) }, next, true);
  }
  if (next?.kind !== '=') return head;
  reader.index++;
  const value = readLiteral(reader);
  if (!value) return explainBadMeta(reader, true);
  return withLiteral(
    { ...head, form: 'value', span: spanTo(head.span, value.span), argsSpan: spanTo(next.span, value.span) },
    value,
  );
}

function withLiteral(meta: Meta, { literal, span }: SpannedLiteral): Meta | DiagnosticBuilder {
  return literal.suffix === null ? { ...meta, literal, literalSpan: span } : explainSuffix(span);
}

function literalOf(tree: TokenTree): SpannedLiteral | null {
  if (tree.kind === 'group') return tree.fragment !== null && tree.trees.length === 1 ? literalOf(tree.trees[0]) : null;
  const { literal, span, text } = tree;
  if (isKeyword(tree, 'true') || isKeyword(tree, 'false'))
    return { literal: { kind: 'bool', text, suffix: null, hashes: null }, span };
  return literal && { literal, span };
}

function readLiteral(reader: MetaReader): SpannedLiteral | null {
  const tree = reader.trees.at(reader.index);
  const literal = tree ? literalOf(tree) : null;
  if (literal) reader.index++;
  return literal;
}

function readPath(reader: MetaReader): Meta | DiagnosticBuilder {
  const { trees } = reader;
  const first = trees.at(reader.index);
  if (first?.kind === 'group' && (first.fragment === 'path' || first.fragment === 'ty')) {
    reader.index++;
    const inner = { trees: first.trees, index: 0, end: endOf(first.span) };
    const path = readPath(inner);
    const rest = inner.trees.slice(inner.index);
    return rest.at(0)?.kind === '<' ? explainGenericArgs(rest) : path;
  }
  let name = '';
  const segments: Ident[] = first?.kind === '::' ? [{ name: PATH_ROOT, span: startOf(first.span) }] : [];
  for (let separator = first?.kind === '::'; ; separator = true) {
    if (separator) reader.index++;
    const segment = trees.at(reader.index);
    if (!first || segment?.kind !== 'ident') return explainBadMeta(reader, false);
    if (!segment.raw && isReservedWord(segment.text, 2015) && !isPathSegmentKeyword(segment.text))
      return explainKeywordInMeta(segment);
    name += separator ? `::${segment.text}` : segment.text;
    segments.push({ name: segment.text, span: segment.nameSpan });
    const span = first === segment ? segment.nameSpan : spanTo(first.span, segment.span);
    if (trees.at(++reader.index)?.kind !== '::') return word(name, span, segments);
  }
}

/** The text of `#[name = "text"]`. */
export function attributeString({ args }: AttributeContent): string | null {
  return args.kind === 'value' && args.value.kind === 'LiteralExpr' ? stringValue(args.value.literal) : null;
}

import { type Attribute, type AttributeArgs, type AttributeContent, NONE, pathText } from '../ast/index.js';
import { hintShebang, reportInnerAttribute } from '../recovery/attributes.js';
import { rejectConflictMarker } from '../recovery/conflicts.js';
import { touches } from '../recovery/skipping.js';
import { isDocComment, isFragment } from '../tokens/classify.js';
import type { Token } from '../tokens/token.js';
import { literalExpr } from './expressions/nodes.js';
import { parseExpr } from './expressions/operators.js';
import type { Parser } from './parser.js';
import { parsePath, pathOfIdent } from './paths.js';
import { eatGroup, parseInvisible } from './sequences.js';

export function parseOuterAttributes(p: Parser): readonly Attribute[] {
  if (p.at('<<')) rejectConflictMarker(p.session, p.token.span);
  if (!p.check('#') && !isDocComment(p.token)) return NONE;
  const attrs: Attribute[] = [];
  while (p.check('#') || isDocComment(p.token)) {
    const attribute = parseAttribute(p);
    if (attribute.style === 'inner') reportInnerAttribute(p, attribute, attrs.at(-1));
    if (attribute.style === 'outer' || attribute.comment) attrs.push(attribute);
  }
  return attrs;
}

/** Adds the inner attributes at the start of a body to the outer ones. */
export function parseInnerAttributes(p: Parser, outer: readonly Attribute[]): readonly Attribute[] {
  let attrs = outer;
  while ((p.check('#') && p.peek(1).kind === '!') || p.at('inner-doc')) attrs = [...attrs, parseAttribute(p)];
  return attrs;
}

export function parseAttribute(p: Parser): Attribute {
  if (isDocComment(p.token)) return docAttribute(p, p.bump());
  const hash = p.bump();
  const style = p.eat('!') ? 'inner' : 'outer';
  if (style === 'inner' && !p.at('[') && touches(hash, p.previous)) p.explaining(() => p.expect('['), hintShebang);
  else p.expect('[');
  const { path, args, unsafe } = parseAttributeContent(p);
  p.expect(']');
  return {
    kind: 'Attribute',
    id: p.id(),
    span: p.since(hash.span),
    path,
    args,
    unsafe,
    style,
    name: pathText(path),
    comment: null,
  };
}

function docAttribute(p: Parser, { kind, span, text, raw }: Token): Attribute {
  const value = literalExpr(p, span, { kind: 'str', text, suffix: null, hashes: 0 });
  return {
    kind: 'Attribute',
    id: p.id(),
    span,
    path: pathOfIdent(p, { name: 'doc', span }),
    args: { kind: 'value', equals: span, value },
    unsafe: null,
    style: kind === 'inner-doc' ? 'inner' : 'outer',
    name: 'doc',
    comment: raw ? 'block' : 'line',
  };
}

export function parseAttributeContent(p: Parser): AttributeContent {
  if (isFragment(p.token, 'meta')) return parseInvisible(p, parseAttributeContent);
  const unsafe = p.eatKeyword('unsafe');
  if (unsafe) p.expect('(');
  const path = parsePath(p, 'module');
  const args = parseAttributeArgs(p);
  if (unsafe) p.expect(')');
  return { path, args, unsafe };
}

function parseAttributeArgs(p: Parser): AttributeArgs {
  const group = eatGroup(p);
  if (group) return { kind: 'delimited', group };
  const equals = p.eat('=');
  return equals ? { kind: 'value', equals: equals.span, value: parseExpr(p) } : { kind: 'empty' };
}

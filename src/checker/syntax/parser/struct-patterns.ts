import type { Span } from '../../../source/span.js';
import type { Attribute, Path, Pattern, PatternField, QualifiedSelf } from '../ast/index.js';
import { spanTo } from '../spans.js';
import { parseOuterAttributes } from './attributes.js';
import { parseFieldName } from './names.js';
import type { Parser } from './parser.js';
import { bindingPattern, parseByRef, parseNestedPattern } from './patterns.js';

/** From the `{`. */
export function parseStructPattern(p: Parser, start: Span, qself: QualifiedSelf | null, path: Path): Pattern {
  p.bump();
  const fields: PatternField[] = [];
  let rest: Span | null = null;
  while (!p.at('}')) {
    const attrs = parseOuterAttributes(p);
    rest = p.eat('..')?.span ?? null;
    if (rest) break;
    fields.push(parsePatternField(p, attrs));
    if (!p.eat(',')) break;
  }
  p.expect('}');
  return { kind: 'StructPattern', id: p.id(), span: p.since(start), qself, path, fields, rest, recovered: false };
}

export function parsePatternField(p: Parser, attrs: readonly Attribute[]): PatternField {
  const start = p.token.span;
  if (p.peek(1).kind === ':') {
    const ident = parseFieldName(p);
    p.bump();
    const pattern = parseNestedPattern(p);
    return {
      kind: 'PatternField',
      id: p.id(),
      span: spanTo(start, pattern.span),
      attrs,
      ident,
      pattern,
      shorthand: false,
    };
  }
  const boxed = p.eatKeyword('box');
  const bindingStart = p.token.span;
  const mutable = p.eatKeyword('mut') !== null;
  const byRef = parseByRef(p);
  const ident = parseFieldName(p);
  const span = p.since(start);
  const binding = bindingPattern(p, p.since(bindingStart), ident, mutable, byRef);
  if (boxed) p.gate('box_patterns', span);
  const pattern: Pattern = boxed ? { kind: 'BoxPattern', id: p.id(), span, pattern: binding } : binding;
  return { kind: 'PatternField', id: p.id(), span, attrs, ident, pattern, shorthand: true };
}

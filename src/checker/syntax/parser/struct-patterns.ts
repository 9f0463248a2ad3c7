import type { Span } from '../../../source/span.js';
import {
  type Attribute,
  NONE,
  type Path,
  type Pattern,
  type PatternField,
  type QualifiedSelf,
  type StructPattern,
} from '../ast/index.js';
import { explainAfterFieldPattern, recoverFieldsAfterRest, reportMistypedRest } from '../recovery/patterns/bindings.js';
import { skipRestOfBlock } from '../recovery/skipping.js';
import { spanTo } from '../spans.js';
import { parseOuterAttributes } from './attributes.js';
import { fail, ParseFailure } from './failure.js';
import { parseFieldName, parseIdent } from './names.js';
import type { Parser } from './parser.js';
import { bindingPattern, parseByRef, parseNestedPattern } from './patterns.js';

/** From the `{`. */
export function parseStructPattern(p: Parser, start: Span, qself: QualifiedSelf | null, path: Path): Pattern {
  p.bump();
  const read = p.attempt(parseFields);
  const recovered = read instanceof ParseFailure;
  if (recovered) {
    p.report(read.diagnostic.label(path.span, 'while parsing the fields for this pattern'));
    skipRestOfBlock(p);
  }
  p.bump();
  const { fields, rest } = recovered ? { fields: NONE, rest: null } : read;
  return { kind: 'StructPattern', id: p.id(), span: p.since(start), qself, path, fields, rest, recovered };
}

function parseFields(p: Parser): Pick<StructPattern, 'fields' | 'rest'> {
  const fields: PatternField[] = [];
  while (!p.at('}')) {
    const attrs = parseOuterAttributes(p);
    if (attrs.length === 0 && (p.check('..') || p.at('...') || (p.checkKeyword('_') && p.peek(1).kind !== ':'))) {
      if (!p.at('..')) reportMistypedRest(p);
      const rest = p.bump().span;
      return { fields: p.at('}') ? fields : [...fields, ...recoverFieldsAfterRest(p, rest)], rest };
    }
    const field = parsePatternField(p, attrs);
    fields.push(field);
    if (!p.eat(',') && !p.at('}')) fail(explainAfterFieldPattern(p, field));
  }
  return { fields, rest: null };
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
  const ident = p.at('ident') ? parseIdent(p) : parseFieldName(p);
  const span = p.since(start);
  const binding = bindingPattern(p, p.since(bindingStart), ident, mutable, byRef);
  if (mutable && byRef) p.gate('mut_ref', binding.span);
  const pattern: Pattern = boxed ? { kind: 'BoxPattern', id: p.id(), span, pattern: binding } : binding;
  return { kind: 'PatternField', id: p.id(), span, attrs, ident, pattern, shorthand: true };
}

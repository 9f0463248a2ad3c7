import type { Span } from '../../../source/span.js';
import type { Ident, IdentPattern, NodeOf, Pattern } from '../ast/index.js';
import { expectedThing } from '../errors/tokens.js';
import { beginsLiteral, beginsPath, isBool, isFragment } from '../tokens/classify.js';
import { isPathSegmentKeyword } from '../tokens/keywords.js';
import type { TokenKind } from '../tokens/token.js';
import { parseLiteralExpr } from './expressions/literals.js';
import { pathExpr } from './expressions/nodes.js';
import { parseExpr } from './expressions/operators.js';
import { fail } from './failure.js';
import { parseIdent } from './names.js';
import type { Parser } from './parser.js';
import { parseQualifiedPath } from './paths.js';
import { atRangeEnd, checkRangeOperator, parseRangePattern } from './range-patterns.js';
import { parseDelimited, parseInvisible, parseMacroCall, parseParenthesized } from './sequences.js';
import { parseStructPattern } from './struct-patterns.js';
import { rejectPinned } from './types.js';

/** A pattern that may have alternatives. */
export function parsePattern(p: Parser): Pattern {
  const leading = p.eat('|');
  const first = parseSinglePattern(p);
  if (!p.check('|') && !leading) return first;
  const alternatives = [first];
  while (p.eat('|')) alternatives.push(parseSinglePattern(p));
  return { kind: 'OrPattern', id: p.id(), span: p.since(leading?.span ?? first.span), alternatives };
}

/** A pattern inside brackets, where a guard may follow it. */
export function parseNestedPattern(p: Parser): Pattern {
  const pattern = parsePattern(p);
  if (!p.atKeyword('if')) return pattern;
  p.bump();
  const condition = parseExpr(p);
  p.gate('guard_patterns', condition.span);
  return { kind: 'GuardPattern', id: p.id(), span: p.since(pattern.span), pattern, condition };
}

export function parseSinglePattern(p: Parser): Pattern {
  p.descend();
  return p.ascend(parsePatternForm(p));
}

export function leafPattern<Kind extends string>(p: Parser, kind: Kind, span: Span): NodeOf<Kind> {
  return { kind, id: p.id(), span };
}

export function bindingPattern(
  p: Parser,
  span: Span,
  ident: Ident,
  mutable = false,
  byRef: IdentPattern['byRef'] = null,
  subpattern: Pattern | null = null,
): IdentPattern {
  return { kind: 'IdentPattern', id: p.id(), span, ident, mutable, byRef, subpattern };
}

function parsePatternForm(p: Parser): Pattern {
  const start = p.token.span;
  switch (p.token.kind) {
    case '&':
    case '&&':
      return parseReferencePattern(p);
    case '(':
      return parseTuplePattern(p);
    case '[': {
      const elements = parseDelimited(p, '[', parseNestedPattern);
      return { kind: 'SlicePattern', id: p.id(), span: p.since(start), elements };
    }
    case '..':
    case '..=':
    case '...':
      return p.at('..') && !atRangeEnd(p, 1)
        ? leafPattern(p, 'RestPattern', p.bump().span)
        : parseRangePattern(p, start, null);
    case '!':
      p.gate('never_patterns', start);
      return leafPattern(p, 'NeverPattern', p.bump().span);
    default:
      if (isFragment(p.token, 'pat') || isFragment(p.token, 'pat_param')) return parseInvisible(p, parsePattern);
      return parseKeywordPattern(p, start) ?? parseValuePattern(p, start);
  }
}

function parseKeywordPattern(p: Parser, start: Span): Pattern | null {
  switch (p.word) {
    case '_':
      return leafPattern(p, 'WildcardPattern', p.bump().span);
    case 'mut':
    case 'ref':
      return parseBinding(p);
    case 'box': {
      p.bump();
      const pattern = parseSinglePattern(p);
      p.gate('box_patterns', p.since(start));
      return { kind: 'BoxPattern', id: p.id(), span: p.since(start), pattern };
    }
    case 'builtin':
      return p.peek(1).kind === '#' ? p.session.unsupported('`builtin #` patterns', start) : null;
    default:
      return null;
  }
}

function parseValuePattern(p: Parser, start: Span): Pattern {
  if (atBinding(p)) return parseBinding(p);
  if (beginsPath(p.token, p.edition) || isFragment(p.token, 'ty')) return parsePathPattern(p, start);
  if (!beginsLiteral(p.peekTree(0) ?? p.token) && !isFragment(p.token, 'expr')) fail(expectedThing(p, 'pattern'));
  const value = parseLiteralExpr(p);
  return checkRangeOperator(p)
    ? parseRangePattern(p, start, value)
    : { kind: 'LiteralPattern', id: p.id(), span: p.since(start), value };
}

const AFTER_PATH = new Set<TokenKind>(['(', '{', '..', '..=', '...', '::', '!']);

function atBinding(p: Parser): boolean {
  if (!p.at('ident') || isPathSegmentKeyword(p.word) || isBool(p.token) || p.atKeyword('in')) return false;
  return !AFTER_PATH.has(p.peek(1).kind);
}

function parseBinding(p: Parser): Pattern {
  const start = p.token.span;
  const mutable = p.eatKeyword('mut') !== null;
  const byRef = parseByRef(p);
  if (mutable && !byRef && p.at('open-invisible')) return { ...parseSinglePattern(p), span: p.since(start) };
  const ident = parseIdent(p);
  const subpattern = p.eat('@') ? parseSinglePattern(p) : null;
  return bindingPattern(p, p.since(start), ident, mutable, byRef, subpattern);
}

export function parseByRef(p: Parser): IdentPattern['byRef'] {
  if (!p.eatKeyword('ref')) return null;
  rejectPinned(p);
  return p.eatKeyword('mut') ? 'mutable' : 'shared';
}

function parsePathPattern(p: Parser, start: Span): Pattern {
  const { qself, path } = parseQualifiedPath(p, 'pattern');
  if (qself === null && p.eat('!')) return parseMacroCall(p, path);
  if (checkRangeOperator(p)) return parseRangePattern(p, start, pathExpr(p, qself, path, p.since(start)));
  if (qself && (p.at('{') || p.at('('))) p.gate('more_qualified_paths', path.span);
  if (p.check('{')) return parseStructPattern(p, start, qself, path);
  if (!p.check('(')) return { kind: 'PathPattern', id: p.id(), span: p.since(start), qself, path };
  const elements = parseDelimited(p, '(', parseNestedPattern);
  return { kind: 'TupleStructPattern', id: p.id(), span: p.since(start), qself, path, elements };
}

function parseReferencePattern(p: Parser): Pattern {
  p.eatLeading('&');
  const start = p.previous.span;
  rejectPinned(p);
  const mutable = p.eatKeyword('mut') !== null;
  const pattern = parseSinglePattern(p);
  return { kind: 'ReferencePattern', id: p.id(), span: p.since(start), mutable, pattern };
}

function parseTuplePattern(p: Parser): Pattern {
  const start = p.token.span;
  const { elements, lone } = parseParenthesized(p, parseNestedPattern);
  const span = p.since(start);
  if (lone && elements[0].kind !== 'RestPattern')
    return { kind: 'ParenPattern', id: p.id(), span, pattern: elements[0] };
  return { kind: 'TuplePattern', id: p.id(), span, elements };
}

import type { Span } from '../../../source/span.js';
import type { Expr, Ident, IdentPattern, NodeOf, Pattern } from '../ast/index.js';
import { expectedThing } from '../errors/tokens.js';
import { withBlockHint } from '../recovery/expressions/operators.js';
import { explainMissingName, nameAfterDigits } from '../recovery/names.js';
import {
  IN_OR_PATTERN,
  recoverColonInPattern,
  recoverPatternBeforeAt,
  rejectCommaAfterPattern,
  reportDoubleBar,
  skipTrailingBar,
} from '../recovery/patterns/alternatives.js';
import {
  recoverBoxAsName,
  recoverKeywordAsPattern,
  rejectBareGenericsInPattern,
  skipLetInPattern,
  skipLifetimeInPattern,
  skipRepeatedMut,
  spreadMut,
} from '../recovery/patterns/bindings.js';
import { atExprContinuation, recoverExprInPattern } from '../recovery/patterns/expressions.js';
import {
  checkRangeIsClear,
  recoverCharacterPattern,
  recoverParenthesizedStart,
  rejectConstBlockPattern,
  reportThreeDotRest,
} from '../recovery/patterns/ranges.js';
import { recoverTypeBeforePath } from '../recovery/types/paths.js';
import { spanTo } from '../spans.js';
import { beginsPath, beginsPattern, isBool, isFragment, isRangeOperator } from '../tokens/classify.js';
import { isPathSegmentKeyword } from '../tokens/keywords.js';
import type { TokenKind } from '../tokens/token.js';
import { opensBlock } from './expressions/blocks.js';
import { parseLiteralExpr } from './expressions/literals.js';
import { errorExpr, pathExpr } from './expressions/nodes.js';
import { parseExpr } from './expressions/operators.js';
import { errorAt, fail, ParseFailure } from './failure.js';
import { parseIdent, parseIdentStrictly } from './names.js';
import type { Parser } from './parser.js';
import { parseQualifiedPath, pathOfIdent } from './paths.js';
import { atRangeEnd, checkRangeOperator, parseRangePattern } from './range-patterns.js';
import { parseDelimited, parseInvisible, parseMacroCall, parseParenthesized } from './sequences.js';
import { parseStructPattern } from './struct-patterns.js';
import { rejectPinned } from './types.js';

/** Where a pattern stands. That decides which mistakes after it are worth a guess. */
export type PatternPlace = 'nested' | 'param' | 'let' | 'condition' | 'arm';

/** A pattern that may have alternatives. */
export function parsePattern(p: Parser): Pattern {
  return parsePatternIn(p, 'nested');
}

export function parsePatternIn(p: Parser, place: PatternPlace): Pattern {
  const leading = eatBar(p, null) ? p.previous.span : null;
  const first = parseFirstAlternative(p, place);
  if (!p.check('|') && !p.at('||')) {
    const pattern = p.at(':') && (place === 'condition' || place === 'arm') ? recoverColonInPattern(p, first) : first;
    return leading ? { kind: 'OrPattern', id: p.id(), span: p.since(leading), alternatives: [pattern] } : pattern;
  }
  const start = leading ?? first.span;
  const alternatives = [first];
  let end = p.previous.span;
  while (eatBar(p, start)) {
    alternatives.push(p.explaining(parseSinglePattern, (diagnostic) => diagnostic.label(start, IN_OR_PATTERN)));
    rejectCommaAfterPattern(p, alternatives[alternatives.length - 1], place);
    end = p.previous.span;
  }
  return { kind: 'OrPattern', id: p.id(), span: spanTo(start, end), alternatives };
}

function eatBar(p: Parser, start: Span | null): boolean {
  if (!p.check('|') && !p.at('||')) return false;
  if (skipTrailingBar(p, start)) return false;
  if (p.at('||')) reportDoubleBar(p, start);
  p.bump();
  return true;
}

function parseFirstAlternative(p: Parser, place: PatternPlace): Pattern {
  const first = p.attempt(() => parseSinglePattern(p, place === 'param' ? 'parameter name' : 'pattern'));
  const pattern = first instanceof ParseFailure ? recoverKeywordAsPattern(p, first) : first;
  rejectCommaAfterPattern(p, pattern, place);
  return pattern;
}

/** A pattern inside brackets, where a guard may follow it. */
export function parseNestedPattern(p: Parser): Pattern {
  const pattern = parsePattern(p);
  if (!p.eatKeyword('if')) return pattern;
  const condition = parseExpr(p);
  p.gate('guard_patterns', condition.span);
  return { kind: 'GuardPattern', id: p.id(), span: p.since(pattern.span), pattern, condition };
}

/** `noun` is what an error says was expected. */
export function parseSinglePattern(p: Parser, noun = 'pattern'): Pattern {
  p.descend();
  if (p.atKeyword('let') && beginsPattern(p.peek(1))) skipLetInPattern(p);
  const start = p.position;
  const pattern = parsePatternForm(p, noun);
  const whole = p.at('::') ? recoverTypeBeforePath(p, start) : null;
  if (whole) return p.ascend({ kind: 'PathPattern', id: p.id(), span: whole.path.span, ...whole });
  return p.ascend(p.at('@') ? recoverPatternBeforeAt(p, pattern) : pattern);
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

function parsePatternForm(p: Parser, noun: string): Pattern {
  const start = p.token.span;
  switch (p.token.kind) {
    case '&':
    case '&&':
      return parseReferencePattern(p, noun);
    case '(':
      return parseTuplePattern(p);
    case '[': {
      const elements = parseDelimited(p, '[', parseNestedPattern);
      return { kind: 'SlicePattern', id: p.id(), span: p.since(start), elements };
    }
    case '..':
    case '..=':
    case '...':
      if (p.at('..=') || atRangeEnd(p, 1)) return parseRangePattern(p, start, null);
      if (p.at('...')) reportThreeDotRest(p, noun);
      return leafPattern(p, 'RestPattern', p.bump().span);
    case '!':
      p.gate('never_patterns', start);
      return leafPattern(p, 'NeverPattern', p.bump().span);
    default:
      if (isFragment(p.token, 'pat') || isFragment(p.token, 'pat_param')) return parseInvisible(p, parsePattern);
      return parseKeywordPattern(p, start) ?? parseValuePattern(p, start, noun);
  }
}

function parseKeywordPattern(p: Parser, start: Span): Pattern | null {
  switch (p.word) {
    case '_':
      return leafPattern(p, 'WildcardPattern', p.bump().span);
    case 'mut':
      return parseMutPattern(p);
    case 'ref':
      return parseBinding(p);
    case 'box': {
      p.bump();
      if (['=', ':', ',', ';', '@', ')', ']', '}'].includes(p.token.kind)) return recoverBoxAsName(p, start);
      const pattern = parseSinglePattern(p);
      checkRangeIsClear(p, pattern);
      p.gate('box_patterns', p.since(start));
      return { kind: 'BoxPattern', id: p.id(), span: p.since(start), pattern };
    }
    case 'const':
      return opensBlock(p.peek(1)) ? parseLiteralPattern(p, start, rejectConstBlockPattern(p)) : null;
    case 'builtin':
      return p.peek(1).kind === '#' ? p.session.unsupported('`builtin #` patterns', start) : null;
    default:
      return null;
  }
}

function parseValuePattern(p: Parser, start: Span, noun: string): Pattern {
  if (atBinding(p) || (nameAfterDigits(p.token) && [':', '=', ';'].includes(p.peek(1).kind))) {
    const pattern = parseBinding(p);
    if (p.at('<') && noun !== 'parameter name') rejectBareGenericsInPattern(p);
    return pattern;
  }
  const isWord = p.at('ident') && !isBool(p.token) && !p.atKeyword('in');
  if (isWord || beginsPath(p.token, p.edition) || isFragment(p.token, 'ty')) return parsePathPattern(p, start);
  const value =
    p.at('lifetime') && p.peek(1).kind !== ':' ? recoverCharacterPattern(p, noun) : p.attempt(parseLiteralExpr);
  if (value === null || value instanceof ParseFailure) fail(withBlockHint(p, expectedThing(p, noun)));
  return parseLiteralPattern(p, start, recoverExprInPattern(p, value, false) ?? value);
}

function parseLiteralPattern(p: Parser, start: Span, value: Expr): Pattern {
  if (value.kind === 'ErrorExpr' ? isRangeOperator(p.token) : checkRangeOperator(p))
    return parseRangePattern(p, start, value);
  return value.kind === 'ErrorExpr'
    ? leafPattern(p, 'ErrorPattern', p.since(start))
    : { kind: 'LiteralPattern', id: p.id(), span: p.since(start), value };
}

const AFTER_PATH = new Set<TokenKind>(['(', '{', '..', '..=', '...', '::', '!']);

function atBinding(p: Parser): boolean {
  if (!p.at('ident') || isPathSegmentKeyword(p.word) || isBool(p.token) || p.atKeyword('in')) return false;
  return !AFTER_PATH.has(p.peek(1).kind);
}

function parseMutPattern(p: Parser): Pattern {
  const start = p.bump().span;
  if (p.atKeyword('mut')) skipRepeatedMut(p);
  if (isFragment(p.token, 'pat') || isFragment(p.token, 'pat_param')) p.report(explainMissingName(p));
  const pattern = parseSinglePattern(p, 'identifier');
  if (pattern.kind !== 'IdentPattern') return spreadMut(p, start, pattern);
  if (pattern.byRef) p.gate('mut_ref', p.previous.span);
  return bindingPattern(p, p.since(start), pattern.ident, true, pattern.byRef, pattern.subpattern);
}

function parseBinding(p: Parser): Pattern {
  const start = p.token.span;
  const byRef = parseByRef(p);
  const ident = p.at('literal') ? parseIdent(p) : parseIdentStrictly(p);

  const subpattern = p.eat('@') ? parseSinglePattern(p, 'binding pattern') : null;
  if (p.at('(')) fail(errorAt(p.previous.span, 'expected identifier, found enum pattern'));
  const expr =
    subpattern || byRef || !atExprContinuation(p)
      ? null
      : recoverExprInPattern(p, pathExpr(p, null, pathOfIdent(p, ident)), false);
  return expr
    ? parseLiteralPattern(p, start, expr)
    : bindingPattern(p, p.since(start), ident, false, byRef, subpattern);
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
  const elements = p.check('(') ? parseDelimited(p, '(', parseNestedPattern) : null;
  const span = p.since(start);
  const expr = atExprContinuation(p) ? recoverExprInPattern(p, errorExpr(p, span), false) : null;
  if (expr) return parseLiteralPattern(p, start, expr);
  return elements
    ? { kind: 'TupleStructPattern', id: p.id(), span, qself, path, elements }
    : { kind: 'PathPattern', id: p.id(), span, qself, path };
}

function parseReferencePattern(p: Parser, noun: string): Pattern {
  p.eatLeading('&');
  const start = p.previous.span;
  if (p.at('lifetime')) skipLifetimeInPattern(p);
  rejectPinned(p);
  const mutable = p.eatKeyword('mut') !== null;
  const pattern = parseSinglePattern(p, noun);
  checkRangeIsClear(p, pattern);
  return { kind: 'ReferencePattern', id: p.id(), span: p.since(start), mutable, pattern };
}

function parseTuplePattern(p: Parser): Pattern {
  const start = p.token.span;
  const { elements, lone } = parseParenthesized(p, parseNestedPattern);
  const span = p.since(start);
  const [inner] = elements;
  const bound = lone && isRangeOperator(p.token) ? recoverParenthesizedStart(p, inner, span) : null;
  if (bound) return parseRangePattern(p, start, bound);
  const expr = atExprContinuation(p) ? recoverExprInPattern(p, errorExpr(p, span), false) : null;
  if (expr) return parseLiteralPattern(p, start, expr);
  return lone && inner.kind !== 'RestPattern'
    ? { kind: 'ParenPattern', id: p.id(), span, pattern: inner }
    : { kind: 'TuplePattern', id: p.id(), span, elements };
}

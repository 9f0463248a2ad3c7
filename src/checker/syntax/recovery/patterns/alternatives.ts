// Mistakes in the punctuation between and after patterns.

import { surround } from '../../../../diagnostics/edits.js';
import type { Span } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_HIDDEN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import type { PathSegment, Pattern } from '../../ast/index.js';
import { errorAt, fail } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { makePath, makeSegment } from '../../parser/paths.js';
import {
  bindingPattern,
  leafPattern,
  type PatternPlace,
  parsePatternIn,
  parseSinglePattern,
} from '../../parser/patterns.js';
import { parseType } from '../../parser/types.js';
import { printPattern } from '../../print/patterns.js';
import { withLeadingWhitespace } from '../../source-text.js';
import { spanTo, spanUntil } from '../../spans.js';
import { isName } from '../../tokens/classify.js';
import { isKeyword, type TokenKind } from '../../tokens/token.js';
import { hasNeverPattern } from '../../validate/patterns.js';
import { explainUnexpected } from '../unexpected.js';

export const IN_OR_PATTERN = 'while parsing this or-pattern starting here';
const SINGLE_BAR_NOTE = 'alternatives in or-patterns are separated with `|`, not `||`';
const AFTER_PATTERN = new Set<TokenKind>(['=>', '=', ';', ':', ',', ']', ')', '}']);

export function skipTrailingBar(p: Parser, start: Span | null): boolean {
  if (!AFTER_PATTERN.has(p.peek(1).kind) && !isKeyword(p.peek(1), 'if')) return false;
  const { kind, span } = p.bump();
  const diagnostic = p
    .error(span, `a trailing \`${kind}\` is not allowed in an or-pattern`)
    .suggest(withLeadingWhitespace(span), '', `remove the \`${kind}\``, CERTAIN_HIDDEN);
  if (start) diagnostic.label(start, IN_OR_PATTERN);
  if (kind === '||') diagnostic.note(SINGLE_BAR_NOTE);
  return true;
}

export function reportDoubleBar(p: Parser, start: Span | null): void {
  const { span } = p.token;
  const diagnostic = p
    .error(span, 'unexpected token `||` in pattern')
    .suggest(span, '|', 'use a single `|` to separate multiple alternative patterns', CERTAIN);
  if (start) diagnostic.label(start, IN_OR_PATTERN);
}

/** The pattern of a `let` or a parameter, where alternatives need parentheses. */
export function parsePatternBeforeType(p: Parser, place: 'let' | 'param'): Pattern {
  if (place === 'param' && p.at('||')) {
    const { span } = p.bump();
    p.error(span, 'unexpected `||` before function parameter')
      .note(SINGLE_BAR_NOTE)
      .suggest(span, '', 'remove the `||`', CERTAIN);
  }
  const pattern = parsePatternIn(p, place);
  if (
    pattern.kind !== 'OrPattern' ||
    p.previous.text[0] === '|' ||
    (p.previous.kind === 'close-invisible' && pattern.span.end !== p.previous.span.end)
  )
    return pattern;
  const { span, alternatives } = pattern;
  const diagnostic = p.error(
    span,
    `${place === 'let' ? '`let` bindings' : 'function parameters'} require top-level or-patterns in parentheses`,
  );
  if (alternatives.length > 1)
    diagnostic.suggestEdits(surround(span, '(', ')'), 'wrap the pattern in parentheses', CERTAIN_INLINE);
  else diagnostic.suggest(spanUntil(span, alternatives[0].span), '', 'remove the `|`', CERTAIN_HIDDEN);
  return pattern;
}

export function rejectCommaAfterPattern(p: Parser, pattern: Pattern, place: PatternPlace): void {
  if (!p.at(',') || place === 'nested' || place === 'param' || hasNeverPattern(pattern)) return;
  const comma = p.bump().span;
  p.attempt(() => {
    while (!p.check(')') && parseSinglePattern(p) && p.eat(','));
  });
  const diagnostic = errorAt(comma, 'unexpected `,` in pattern');
  diagnostic.suggestEdits(
    surround(p.since(pattern.span), '(', ')'),
    `try adding parentheses to match on a tuple${place === 'arm' ? '...' : ''}`,
    CERTAIN_INLINE,
  );
  fail(
    place === 'arm'
      ? diagnostic.suggest(comma, ' |', '...or a vertical bar to match on alternatives', CERTAIN_INLINE)
      : diagnostic,
  );
}

/** A `:` after a pattern may start a type, or be half of a `::`. */
export function recoverColonInPattern(p: Parser, first: Pattern): Pattern {
  const colon = p.token.span;
  const diagnostic = explainUnexpected(p);
  const head =
    first.kind === 'PathPattern'
      ? first.path.segments
      : first.kind === 'IdentPattern' && !first.subpattern
        ? [makeSegment(p, first.ident)]
        : null;
  const type = p.probe(() => p.bump() && parseType(p));
  const next = p.peek(1);
  const rest = head && isName(next, p.edition) ? p.speculate(() => p.bump() && parseSinglePattern(p)) : null;
  if (!rest && !(type && p.bump() && parseType(p))) return first;
  if (type) diagnostic.label(type.span, "specifying the type of a pattern isn't supported");
  const joined = head && rest && joinPaths(p, head, rest);
  if (joined) diagnostic.suggest(spanUntil(colon, next.span), '::', 'maybe write a path separator here', VERBOSE);
  p.report(diagnostic);
  // With a space after the colon, a type is the likelier meaning.
  return (colon.end === next.span.start ? joined : null) ?? leafPattern(p, 'ErrorPattern', p.since(first.span));
}

function joinPaths(p: Parser, head: readonly PathSegment[], rest: Pattern): Pattern | null {
  const span = p.since(head[0].span);
  if (rest.kind === 'IdentPattern')
    return {
      kind: 'PathPattern',
      id: p.id(),
      span,
      qself: null,
      path: makePath(p, span, [...head, makeSegment(p, rest.ident)]),
    };
  if (rest.kind !== 'PathPattern' && rest.kind !== 'StructPattern' && rest.kind !== 'TupleStructPattern') return null;
  return { ...rest, span, path: makePath(p, spanTo(head[0].span, rest.path.span), [...head, ...rest.path.segments]) };
}

export function recoverPatternBeforeAt(p: Parser, left: Pattern): Pattern {
  p.bump();
  const right = parseSinglePattern(p);
  const span = p.since(left.span);
  if (right.kind !== 'IdentPattern' || right.subpattern) {
    p.error(span, 'left-hand side of `@` must be a binding')
      .label(left.span, 'interpreted as a pattern, not a binding')
      .label(right.span, 'also a pattern')
      .note('bindings are `x`, `mut x`, `ref x`, and `ref mut x`');
    return leafPattern(p, 'WildcardPattern', span);
  }
  const switched = bindingPattern(p, span, right.ident, right.mutable, right.byRef, left);
  p.error(span, 'pattern on wrong side of `@`')
    .label(left.span, 'pattern on the left, should be on the right')
    .label(right.span, 'binding on the right, should be on the left')
    .suggest(span, printPattern(switched), 'switch the order', CERTAIN);
  return switched;
}

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { remove, surround } from '../../../../diagnostics/edits.js';
import { type Span, startOf, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import type { Expr, Pattern } from '../../ast/index.js';
import { expectedThing } from '../../errors/tokens.js';
import { parseBlock } from '../../parser/expressions/blocks.js';
import { errorExpr } from '../../parser/expressions/nodes.js';
import { errorAt } from '../../parser/failure.js';
import { identOf } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { atRangeEnd, parseRangeEnd } from '../../parser/range-patterns.js';
import { endPoint, startPoint } from '../../source-text.js';
import { spanTo } from '../../spans.js';
import { mayBeCharacter, recoverCharacter } from '../names.js';
import { touches } from '../skipping.js';

export function reportThreeDotRest(p: Parser, noun: string): void {
  const { span } = p.token;
  if (noun === 'parameter name') return;
  p.error(span, 'unexpected `...`')
    .label(span, 'not a valid pattern')
    .suggest(span, '..', 'for a rest pattern, use `..` instead of `...`', CERTAIN);
}

export function checkRangeIsClear(p: Parser, pattern: Pattern): void {
  if (
    pattern.kind !== 'RangePattern' ||
    (pattern.start && textOf(pattern.operatorSpan) === '...') ||
    p.previous.kind === 'close-invisible'
  )
    return;
  p.error(pattern.span, 'the range pattern here has ambiguous interpretation').suggestEdits(
    surround(pattern.span, '(', ')'),
    'add parentheses to clarify the precedence',
  );
}

function inclusiveRangeWithoutEnd(operator: Span): DiagnosticBuilder {
  return errorAt(operator, 'inclusive range with no end', 'E0586')
    .note('inclusive ranges must be bounded at the end (`..=b` or `a..=b`)')
    .suggest(operator, '..', 'use `..` instead', CERTAIN);
}

/** From just after the operator. */
export function reportMissingRangeEnd(p: Parser): void {
  const operator = p.previous.span;
  const { span } = p.token;
  if (p.at('=') && touches(p.previous, p.token)) {
    const whole = spanTo(operator, p.bump().span);
    if (atRangeEnd(p, 0)) p.attempt(parseRangeEnd);
    p.error(whole, 'unexpected `=` after inclusive range')
      .note('inclusive ranges end with a single equals sign (`..=`)')
      .suggest(whole, '..=', 'use `..=` instead', VERBOSE);
  } else if (p.at('>') && touches(p.previous, p.token)) {
    p.error(span, 'unexpected `>` after inclusive range')
      .label(operator, 'this is parsed as an inclusive range `..=`')
      .suggest(startOf(endPoint(operator)), ' ', 'add a space between the pattern and `=>`', CERTAIN);
  } else p.report(inclusiveRangeWithoutEnd(operator));
}

export function reportParenthesizedBound(p: Parser, span: Span): void {
  const [open, close] = [startPoint(span), endPoint(span)];
  p.error(open, 'range pattern bounds cannot have parentheses')
    .primary(close)
    .suggestEdits([remove(open), remove(close)], 'remove these parentheses', CERTAIN_INLINE);
}

export function recoverParenthesizedStart(p: Parser, inner: Pattern, span: Span): Expr | null {
  if (!p.recovers || (inner.kind !== 'LiteralPattern' && inner.kind !== 'ErrorPattern')) return null;
  reportParenthesizedBound(p, span);
  return inner.kind === 'LiteralPattern' ? inner.value : errorExpr(p, inner.span);
}

export function recoverCharacterPattern(p: Parser, noun: string): Expr | null {
  return mayBeCharacter(identOf(p.token)) ? recoverCharacter(p, identOf(p.bump()), () => expectedThing(p, noun)) : null;
}

export function rejectConstBlockPattern(p: Parser): Expr {
  p.bump();
  const { span } = parseBlock(p);
  p.error(span, 'const blocks cannot be used as patterns').help(
    'use a named `const`-item or an `if`-guard (`x if x == const { ... }`) instead',
  );
  return errorExpr(p, span);
}

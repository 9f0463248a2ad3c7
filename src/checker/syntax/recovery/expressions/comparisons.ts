// A `<` that was read as the wrong one of a comparison and generic arguments.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { surround } from '../../../../diagnostics/edits.js';
import { endOf, type Span, startOf, textOf } from '../../../../source/span.js';
import { CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import type { BinaryExpr, Expr, Type } from '../../ast/index.js';
import type { Place } from '../../parser/cursor.js';
import { ANYWHERE } from '../../parser/expressions/context.js';
import { errorExpr } from '../../parser/expressions/nodes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import { parsePostfix } from '../../parser/expressions/postfix.js';
import { errorAt, fail, type ParseFailure } from '../../parser/failure.js';
import { parseGenericArg } from '../../parser/generic-args.js';
import type { Parser } from '../../parser/parser.js';
import { parsePath } from '../../parser/paths.js';
import { pathType } from '../../parser/types.js';
import { printPath } from '../../print/types.js';
import { spanTo } from '../../spans.js';
import { isCloser } from '../../tokens/classify.js';
import { USE_TURBOFISH } from '../types/paths.js';

/** From just after the second operator. Gives `null` if the chain is left as it was read. */
export function recoverChainedComparison(p: Parser, left: BinaryExpr, outer: string): Expr | null {
  const diagnostic = errorAt(left.operatorSpan, 'comparison operators cannot be chained').primary(p.previous.span);
  const mayBeGenerics = (left.operator === '<' && outer === '<') || outer === '>';
  if (mayBeGenerics && outer === '<') p.speculate(() => skipToEndOfGenerics(p));
  let recovered: boolean;
  if (mayBeGenerics && (p.at('::') || p.at('('))) {
    if (left.operator === '<') diagnostic.suggest(startOf(left.operatorSpan), '::', USE_TURBOFISH, VERBOSE);
    else adviseTurbofish(diagnostic);
    recovered = p.speculate(() => (p.at('(') ? p.takeTree() : p.bump() && parseExpr(p))) !== null;
  } else {
    if (mayBeGenerics && left.left.kind !== 'LiteralExpr' && left.right.kind !== 'LiteralExpr')
      adviseTurbofish(diagnostic);
    recovered = suggestSeparateComparisons(p, diagnostic, left, outer);
  }
  if (mayBeGenerics && !recovered) fail(diagnostic);
  p.report(diagnostic);
  return recovered ? errorExpr(p, p.since(left.span)) : null;
}

function adviseTurbofish(diagnostic: DiagnosticBuilder): void {
  diagnostic.help(USE_TURBOFISH).help('or use `(...)` if you meant to specify fn arguments');
}

function skipToEndOfGenerics(p: Parser): true | null {
  for (let open = 2; open > 0 && !p.atEnd && !isCloser(p.token); p.takeTree()) {
    if (p.at('<')) open++;
    else if (p.at('>') || p.at('>>')) open -= p.token.kind.length;
    if (open === 1 && p.peek(1).kind === '(') open = 0;
  }
  return p.at('(') || p.at('::') || null;
}

/** Gives whether it also passed the last operand. */
function suggestSeparateComparisons(
  p: Parser,
  diagnostic: DiagnosticBuilder,
  left: BinaryExpr,
  outer: string,
): boolean {
  const inner = left.operator;
  if (inner === '!=' || outer === '!=') return false;
  if (inner[0] === outer[0])
    diagnostic.suggest(endOf(left.span), ` && ${textOf(left.right.span)}`, 'split the comparison into two', VERBOSE);
  const last = (inner === '==') !== (outer === '==') ? p.speculate(parseExpr) : null;
  if (last)
    diagnostic.suggestEdits(
      surround(inner === '==' ? spanTo(left.right.span, last.span) : left.span, '(', ')'),
      'parenthesize the comparison',
    );
  return last !== null;
}

/** `a as usize < b` */
export function recoverComparisonAfterCast(p: Parser, cast: Span, typeStart: Place, failure: ParseFailure): Type {
  const stop = p.token.span;
  const path = p.speculate(() => {
    p.rewind(typeStart);
    const read = p.recovers ? parsePath(p, 'expr') : null;
    return p.at('<') || p.at('<<') ? read : null;
  });
  if (!path) throw failure;
  const { kind, span } = p.token;
  const [noun, action] = kind === '<' ? ['comparison', 'comparing'] : ['shift', 'shifting'];
  p.error(span, `\`${kind}\` is interpreted as a start of generic arguments for \`${printPath(path)}\`, not a ${noun}`)
    .label(span, `not interpreted as ${noun}`)
    .label(spanTo(p.peek(1).span, stop), 'interpreted as generic arguments')
    .suggestEdits(surround(p.since(cast), '(', ')'), `try ${action} the cast value`, CERTAIN_INLINE);
  return pathType(p, null, path);
}

const POSTFIX_NOUNS: Readonly<Partial<Record<Expr['kind'], string>>> = {
  IndexExpr: 'indexing',
  TryExpr: '`?`',
  FieldExpr: 'a field access',
  MethodCallExpr: 'a method call',
  CallExpr: 'a function call',
  AwaitExpr: '`.await`',
  MatchExpr: 'a postfix match',
};

export function recoverPostfixAfterCast(p: Parser, cast: Expr): Expr {
  const expr = parsePostfix(p, cast, cast.span, ANYWHERE);
  const noun = POSTFIX_NOUNS[expr.kind];
  if (noun)
    p.error(cast.span, `cast cannot be followed by ${noun}`).suggestEdits(
      surround(cast.span, '(', ')'),
      'try surrounding the expression in parentheses',
      CERTAIN_INLINE,
    );
  return expr;
}

/** `f<A, B>()`, from the comma. Gives whether the call was passed; the error is then reported. */
export function recoverMissingTurbofish(p: Parser, diagnostic: DiagnosticBuilder, expr: Expr): boolean {
  if (expr.kind !== 'BinaryExpr' || expr.operator !== '<' || !p.at(',')) return false;
  const found = p.speculate(() => {
    p.bump();
    while (parseGenericArg(p) && p.eat(','));
    if (p.at(':') && p.peek(1).kind === '>')
      diagnostic.suggest(p.token.span, '::', 'maybe write a path separator here', VERBOSE);
    return p.eat('>');
  });
  if (!found) return false;
  diagnostic.suggest(startOf(expr.operatorSpan), '::', USE_TURBOFISH, VERBOSE);
  if (!p.speculate(parseExpr)) return false;
  p.report(diagnostic);
  return true;
}

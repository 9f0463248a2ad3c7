import { insertAfter, remove, replace } from '../../../../diagnostics/edits.js';
import { endOf, type Span } from '../../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../../session/styles.js';
import type { Expr } from '../../ast/index.js';
import { foundToken } from '../../errors/tokens.js';
import type { Place } from '../../parser/cursor.js';
import { parseBlockExpr } from '../../parser/expressions/blocks.js';
import { type ExprContext, IN_PATTERN } from '../../parser/expressions/context.js';
import { errorExpr } from '../../parser/expressions/nodes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import { errorAt, fail, type ParseFailure } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { parseCommaList } from '../../parser/sequences.js';
import { printPath } from '../../print/types.js';
import { isMultiline, withTrailingWhitespace } from '../../source-text.js';
import { spanBetween, spanUntil } from '../../spans.js';
import { isName } from '../../tokens/classify.js';
import { skipPastCloser } from '../skipping.js';

export function recoverArrowAsDot(p: Parser, context: ExprContext): boolean {
  if (!p.recovers || context & IN_PATTERN) return false;
  const { span } = p.bump();
  p.error(span, '`->` is not valid syntax for field accesses and method calls')
    .help('the `.` operator will automatically dereference the value, except if the value is a raw pointer')
    .suggest(span, '.', 'try using `.` instead', CERTAIN);
  return true;
}

export function reportAfterDot(p: Parser, base: Expr): Expr {
  p.error(p.token.span, `unexpected token: ${foundToken(p)}`);
  return base;
}

export function skipAwaitParentheses(p: Parser): void {
  const { span } = p.takeTree();
  p.error(span, 'incorrect use of `await`').suggest(
    span,
    '',
    '`await` is not a method call, remove the parentheses',
    CERTAIN,
  );
}

/** `await x`, `await? x` and `await!(x)` */
export function recoverPrefixAwait(p: Parser): Expr {
  const keyword = p.bump().span;
  const isMacro = p.eatQuietly('!') !== null;
  if (isMacro) p.expect('(');
  const question = !isMacro && p.eatQuietly('?') !== null;
  const parseOperand = (): Expr => (p.at('{') ? parseBlockExpr(p) : parseExpr(p));
  const operand = isMacro
    ? parseExpr(p)
    : p.explaining(parseOperand, (diagnostic) =>
        diagnostic.label(keyword, 'while parsing this incorrect await expression'),
      );
  if (isMacro) p.expect(')');
  const span = p.since(keyword);
  const edits = [remove(spanUntil(keyword, operand.span)), insertAfter(operand.span, question ? '.await?' : '.await')];
  p.error(span, 'incorrect use of `await`').suggestEdits(edits, '`await` is a postfix operation', CERTAIN);
  return errorExpr(p, span);
}

/** A line that starts with an array was read as an index. */
export function rejectArrayAfterExpr(p: Parser, before: Span, open: Span): void {
  if (
    !isMultiline(spanBetween(before, open)) ||
    !p.probe(() => p.bump() && parseCommaList(p, ']', parseExpr) && p.at(']'))
  )
    return;
  fail(errorAt(open, 'expected `;`, found `[`').suggest(endOf(before), ';', 'consider adding `;` here', VERBOSE));
}

export function recoverCall(p: Parser, callee: Expr, open: Place, failure: ParseFailure): Expr {
  const fields = callee.kind === 'PathExpr' && p.recovers ? p.speculate(() => parseNamedArguments(p, open)) : null;
  if (callee.kind !== 'PathExpr' || !fields) return skipParenthesized(p, callee.span, failure);
  const name = printPath(callee.path, true);
  const braces = [replace(open.token.span, ' { '), replace(p.previous.span, ' }')];
  p.error(p.since(callee.span), 'invalid `struct` delimiters or `fn` call arguments')
    .suggestEdits(braces, `if \`${name}\` is a struct, use braces as delimiters`)
    .suggestEdits(fields.map(remove), `if \`${name}\` is a function, use the arguments directly`);
  return errorExpr(p, p.since(callee.span));
}

/** Gives the `name: ` of each argument that has one. */
function parseNamedArguments(p: Parser, open: Place): Span[] | null {
  p.rewind(open);
  p.bump();
  const names: Span[] = [];
  while (isName(p.token, p.edition)) {
    const name = p.bump().span;
    if (p.eat(':')) names.push(withTrailingWhitespace(p.since(name)));
    if (p.previous.kind === ':') parseExpr(p);
    if (!p.eat(',')) break;
  }
  return names.length > 0 && p.eat(')') ? names : null;
}

export function skipParenthesized(p: Parser, start: Span, { diagnostic }: ParseFailure): Expr {
  p.report(diagnostic);
  skipPastCloser(p, ')');
  return errorExpr(p, p.since(start));
}

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore, remove, surround } from '../../../../diagnostics/edits.js';
import { endOf, type Span, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_HIDDEN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { type Expr, loneIdent, type Statement, type Type } from '../../ast/index.js';
import { foundToken } from '../../errors/tokens.js';
import { opensBlock } from '../../parser/expressions/blocks.js';
import { errorExpr, exprStatement } from '../../parser/expressions/nodes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import { errorAt, fail, ParseFailure } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { parseBareStatement } from '../../parser/statements.js';
import { isMultiline } from '../../source-text.js';
import { spanBetween, spanTo, spanUntil } from '../../spans.js';
import { isFragment } from '../../tokens/classify.js';
import { isKeyword, literalSource, type Token } from '../../tokens/token.js';
import { skipRestOfBlock, skipUntil, touches } from '../skipping.js';
import { hintRawBorrow } from '../token-hints.js';

/** `loop` is the keyword of a loop that has no label, if the block is its body. */
export function skipBlockLabel(p: Parser, loop: Span | null = null): void {
  if (p.peek(1).kind !== ':' || p.peek(2).kind !== '{') return;
  const span = spanTo(p.bump().span, p.bump().span);
  const spaced = spanUntil(span, p.token.span);
  const diagnostic = p.error(span, 'block label not supported here').label(span, 'not supported here');
  if (loop) {
    const edits = [remove(spaced), insertBefore(loop, `${textOf(span)} `)];
    diagnostic.suggestEdits(edits, 'if you meant to label the loop, move this label before the loop', CERTAIN);
  } else diagnostic.suggest(spaced, '', 'remove this block label', CERTAIN_HIDDEN);
}

export function reportBlockFragment(p: Parser, context: Span): void {
  const { span } = p.token;
  p.error(span, 'cannot use a `block` macro fragment here')
    .label(context === span ? span : spanUntil(context, span), 'the `block` fragment is within this context')
    .suggestEdits(surround(span, '{ ', ' }'), 'wrap this in another block', CERTAIN_INLINE);
}

/** Passes the statement that stands where the block should. */
export function explainMissingBlock(p: Parser, message = `expected \`{\`, found ${foundToken(p)}`): DiagnosticBuilder {
  const { previous, token } = p;
  const diagnostic = error(message).primary(token.span, 'expected `{`');
  hintRawBorrow(p, diagnostic, p.expected);
  const hopeless = p.atKeyword('in') || p.at(':') || isKeyword(previous, 'raw');
  const statement = p.attempt(parseBareStatement);
  if (!statement || statement instanceof ParseFailure || statement.kind === 'EmptyStatement' || hopeless)
    return diagnostic;
  if (!p.atKeyword('else') && p.peek(1).kind === '{') return diagnostic;
  const ownsLine = isMultiline(spanBetween(previous.span, token.span));
  const span = p.eatQuietly(';') && ownsLine ? p.since(statement.span) : statement.span;
  const access = statement.kind === 'ExprStatement' ? accessMeant(p, statement.expr) : null;
  if (access)
    return diagnostic.suggest(
      spanBetween(previous.span, token.span),
      '.',
      `you might have meant to write a ${access}`,
      VERBOSE,
    );
  return p.at('{')
    ? diagnostic
    : diagnostic.suggestEdits(surround(span, '{ ', ' }'), 'you might have meant to write this as part of a block');
}

/** What the expression would be, if a `.` was lost before it. */
function accessMeant(p: Parser, expr: Expr): string | null {
  if (p.at('}'))
    return expr.kind === 'StructExpr' && expr.fields.length === 0 && loneIdent(expr.path) ? 'field access' : null;
  if (!p.at('{')) return null;
  if (expr.kind === 'CallExpr') return 'method call';
  return expr.kind === 'FieldExpr' || (expr.kind === 'LiteralExpr' && /^[\d.]+$/.test(literalSource(expr.literal)))
    ? 'field access'
    : null;
}

/** Reports an error in a statement, and gives up the rest of its block. */
export function abandonBlock(p: Parser, diagnostic: DiagnosticBuilder): Statement {
  if (p.at(':')) {
    const { previous, token } = p;
    if (previous.literal?.kind === 'int' && p.peek(1).literal?.kind === 'int')
      diagnostic.suggest(token.span, '..', 'you might have meant a range expression', VERBOSE);
    else if (touches(token, p.peek(1)))
      diagnostic.suggest(token.span, '::', 'maybe write a path separator here', VERBOSE);
  }
  p.report(diagnostic);
  skipRestOfBlock(p);
  return exprStatement(p, errorExpr(p, p.token.span));
}

/** Says where the braces of a closure's body may be missing. `before` is the token before the closure. */
export function recoverClosureBody(p: Parser, diagnostic: DiagnosticBuilder, before: Token, head: Span): Expr {
  const advice = 'you might have meant to open the body of the closure';
  diagnostic.label(head, 'while parsing the body of this closure');
  if (before.kind === '{')
    fail(
      diagnostic.suggestEdits(
        [remove(before.span), insertAfter(head, ' {')],
        `${advice}, instead of enclosing the closure in a block`,
      ),
    );
  if (before.kind !== '(') fail(diagnostic.suggest(endOf(head), ' {', advice, VERBOSE));
  skipUntil(p, ',');
  p.report(diagnostic.suggestEdits([insertAfter(head, ' {'), insertBefore(p.token.span, '}')], advice));
  return errorExpr(p, p.since(head));
}

export function recoverUnbracedClosureBody(p: Parser, returnType: Type): Expr | null {
  if (isFragment(p.token, 'block')) reportBlockFragment(p, p.token.span);
  if (opensBlock(p.token) || !p.recovers) return null;
  const diagnostic = errorAt(p.token.span, `expected \`{\`, found ${foundToken(p)}`);
  const body = p.speculate(parseExpr);
  if (!body) return null;
  diagnostic.label(returnType.span, 'explicit return type requires closure body to be enclosed in braces');
  p.report(
    diagnostic.suggestEdits(surround(body.span, '{ ', ' }'), 'wrap the expression in curly braces', CERTAIN_INLINE),
  );
  return body;
}

export function explainMoveBeforeAsync(p: Parser, move: Span): DiagnosticBuilder {
  const span = spanTo(move, p.token.span);
  return errorAt(span, 'the order of `move` and `async` is incorrect').suggest(
    span,
    'async move',
    'try switching the order',
    VERBOSE,
  );
}

// Operators from other languages.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore, remove, replace, surround } from '../../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import type { Expr } from '../../ast/index.js';
import { describeToken } from '../../errors/tokens.js';
import { type ExprContext, STARTS_STATEMENT } from '../../parser/expressions/context.js';
import { errorExpr, unaryExpr } from '../../parser/expressions/nodes.js';
import { infixOperatorOf, precedenceOfOperator } from '../../parser/expressions/operators.js';
import { parsePrefixOperand } from '../../parser/expressions/prefix.js';
import { fail } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { ASSIGNMENT } from '../../precedence.js';
import { withTrailingWhitespace } from '../../source-text.js';
import { spanTo, spanUntil } from '../../spans.js';
import { beginsExpression, isBool, isFragment } from '../../tokens/classify.js';
import { isKeyword, type Token } from '../../tokens/token.js';
import { touches } from '../skipping.js';

export function recoverWordOperator(p: Parser): string | null {
  if (!p.recovers || (!p.atKeyword('and') && !p.atKeyword('or'))) return null;
  const { span, text } = p.token;
  const operator = text === 'and' ? '&&' : '||';
  p.error(span, `\`${text}\` is not a logical operator`)
    .note('unlike in e.g., Python and PHP, `&&` and `||` are used for logical operators')
    .suggest(
      span,
      operator,
      `use \`${operator}\` to perform logical ${text === 'and' ? 'conjunction' : 'disjunction'}`,
      CERTAIN,
    );
  return operator;
}

const COMPARISONS: Readonly<Record<string, string | undefined>> = { '===': '==', '!==': '!=', '<>': '!=', '<=>': '<=' };

/** The operator that was just passed touches more punctuation. Gives the operator that was meant. */
export function recoverLongOperator(p: Parser, left: Expr, operator: string, context: ExprContext): string {
  const first = p.previous.span;
  if (operator === '<-') {
    p.error(first, 'unexpected token: `<-`').suggest(
      first,
      '< -',
      'if you meant to write a comparison against a negative value, add a space in between `<` and `-`',
      VERBOSE,
    );
    return '<';
  }
  if (!touches(p.previous, p.token)) return operator;
  const text = operator + p.token.kind;
  if (text === '++' || (text === '--' && !beginsExpression(p.peek(1), p.edition)))
    fail(explainStep(left, spanTo(first, p.bump().span), (context & STARTS_STATEMENT) !== 0));
  const meant = COMPARISONS[text];
  if (!meant) return operator;
  const span = spanTo(first, p.bump().span);
  const diagnostic = p.error(span, `invalid comparison operator \`${text}\``);
  const invalid = `\`${text}\` is not a valid comparison operator, use`;
  if (text === '<=>') diagnostic.label(span, `${invalid} \`std::cmp::Ordering\``);
  else diagnostic.suggest(span, meant, `${invalid} \`${meant}\``, CERTAIN);
  return meant;
}

/** `++x`, `x++` and `x--` */
function explainStep(operand: Expr, operator: Span, isStatement: boolean): DiagnosticBuilder {
  const prefix = operator.start < operand.span.start;
  const fixity = prefix ? 'prefix' : 'postfix';
  const step = textOf(operator) === '--' ? '-= 1' : '+= 1';
  const diagnostic = error(`Rust has no ${fixity} ${step[0] === '+' ? 'increment' : 'decrement'} operator`).primary(
    operator,
    `not a valid ${fixity} operator`,
  );
  if (!isStatement && operand.kind === 'BinaryExpr') return diagnostic;
  const text = textOf(operand.span);
  const saved = text === 'tmp' ? 'tmp_' : 'tmp';
  const asStatement = prefix
    ? [remove(operator), insertAfter(operand.span, ` ${step}`)]
    : [replace(operator, ` ${step}`)];
  const asValue = prefix
    ? [replace(operator, '{ '), insertAfter(operand.span, ` ${step}; ${text} }`)]
    : [insertBefore(operand.span, `{ let ${saved} = `), replace(operator, `; ${text} ${step}; ${saved} }`)];
  return diagnostic.suggestEdits(isStatement ? asStatement : asValue, `use \`${step}\` instead`, CERTAIN);
}

export function hintLessThanInOperator(diagnostic: DiagnosticBuilder, operator: Token, less: Token): void {
  if (operator.kind === '=') diagnostic.suggest(spanTo(operator.span, less.span), '<=', 'did you mean');
  if (operator.kind === '..' && !diagnostic.message.startsWith('expected `::`'))
    diagnostic.suggest(less.span, '', 'remove the `<` to write an exclusive range', CERTAIN_INLINE);
}

export function reportThreeDotRange(p: Parser): void {
  const { span } = p.token;
  p.error(span, 'unexpected token: `...`')
    .suggest(span, '..', 'use `..` for an exclusive range')
    .suggest(span, '..=', 'or `..=` for an inclusive range');
}

function suggestParenthesizedBlock(diagnostic: DiagnosticBuilder, block: Span): DiagnosticBuilder {
  return diagnostic.suggestEdits(
    surround(block, '(', ')'),
    'parentheses are required to parse this as an expression',
    CERTAIN_INLINE,
  );
}

/** Adds the cause, if the operator at `span` lost its left operand to the end of a statement. */
export function withBlockHint(p: Parser, diagnostic: DiagnosticBuilder, span = p.token.span): DiagnosticBuilder {
  const cut = p.trail.blockBeforeOperator;
  return cut && cut.operator.start === span.start ? suggestParenthesizedBlock(diagnostic, cut.block) : diagnostic;
}

const STARTS_OR_JOINS = new Set(['*', '-', '+', '&&', '||', '|']);
const ONLY_JOINS = new Set(['^', '%', '/', '>>', '<=', '>', '>=', 'as']);

/** A block ends its statement, unless the operator after it could start no other. */
export function continuesAfterBlock(p: Parser, block: Expr): boolean {
  const operator = infixOperatorOf(p.token);
  if (operator === null) return false;
  const { span, text } = p.token;
  if (STARTS_OR_JOINS.has(operator)) p.trail.blockBeforeOperator = { block: block.span, operator: span };
  if (!ONLY_JOINS.has(operator) && precedenceOfOperator(operator) !== ASSIGNMENT) return false;
  suggestParenthesizedBlock(
    p.error(span, `expected expression, found \`${text}\``).label(span, 'expected expression'),
    block.span,
  );
  return true;
}

/** Gives `null` if no such operator is here. */
export function recoverPrefixOperator(p: Parser, context: ExprContext): Expr | null {
  const { span } = p.token;
  if (p.at('+')) return recoverLeadingPlus(p, context);
  if (p.atKeyword('box')) return rejectBoxExpr(p, context);
  const next = p.peek(1);
  if (p.at('~'))
    p.error(span, '`~` cannot be used as a unary operator').suggest(
      span,
      '!',
      'use `!` to perform bitwise not',
      CERTAIN,
    );
  else if (
    p.recovers &&
    (next.kind === 'ident' || next.kind === 'literal' || next.kind === '#' || isFragment(next, 'expr')) &&
    !isInfixWord(next)
  ) {
    const effect = isBool(next)
      ? 'logical negation'
      : next.literal?.kind === 'int'
        ? 'bitwise not'
        : 'logical negation or bitwise not';
    p.error(next.span, `unexpected ${describeToken(next, p.edition)} after identifier`).suggest(
      withTrailingWhitespace(span),
      '!',
      `use \`!\` to perform ${effect}`,
      CERTAIN,
    );
  } else return null;
  p.bump();
  const operand = parsePrefixOperand(p, context);
  return unaryExpr(p, p.since(span), '!', operand);
}

function isInfixWord(token: Token): boolean {
  return isKeyword(token, 'as') || isKeyword(token, 'else');
}

function recoverLeadingPlus(p: Parser, context: ExprContext): Expr | null {
  const { span } = p.token;
  const next = p.peek(1);
  if (next.kind === '+') {
    const isStatement = p.previous.kind === ';' || p.previous.kind === '}';
    const operator = spanTo(p.bump().span, p.bump().span);
    fail(explainStep(parsePrefixOperand(p, context), operator, isStatement));
  }
  if (next.literal?.kind !== 'int' && next.literal?.kind !== 'float') return null;
  const diagnostic = withBlockHint(p, p.error(span, 'leading `+` is not supported').label(span, 'unexpected `+`'));
  if (diagnostic.suggestions.length === 0) diagnostic.suggest(span, '', 'try removing the `+`', CERTAIN);
  p.bump();
  return parsePrefixOperand(p, context);
}

function rejectBoxExpr(p: Parser, context: ExprContext): Expr {
  const keyword = p.bump().span;
  const operand = parsePrefixOperand(p, context);
  const edits = [replace(spanUntil(keyword, operand.span), 'Box::new('), insertAfter(operand.span, ')')];
  p.error(p.since(keyword), '`box_syntax` has been removed').suggestEdits(edits, 'use `Box::new()` instead', CERTAIN);
  return errorExpr(p, p.since(keyword));
}

export function reportBorrowLifetime(p: Parser, borrow: Span, lifetime: Span): void {
  const written = withTrailingWhitespace(lifetime);
  p.error(borrow, 'borrow expressions cannot be annotated with lifetimes')
    .label(written, 'annotated with lifetime here')
    .suggest(written, '', 'remove the lifetime annotation', CERTAIN);
}

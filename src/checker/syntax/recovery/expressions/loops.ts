// Mistakes in loops, labels and jumps.

import { type DiagnosticBuilder, error, warning } from '../../../../diagnostics/builder.js';
import { replace, surround } from '../../../../diagnostics/edits.js';
import { type Span, startOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, INCOMPLETE, VERBOSE } from '../../../session/styles.js';
import { type Expr, type Ident, NONE, walk } from '../../ast/index.js';
import { opensBlock, parseBlock, parseBlockExpr } from '../../parser/expressions/blocks.js';
import { atLoop, type ForHead, parseForHead, parseLoop } from '../../parser/expressions/loops.js';
import { blockExpr, errorExpr, exprStatement, makeBlock } from '../../parser/expressions/nodes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import type { Parser } from '../../parser/parser.js';
import { withLeadingWhitespace, withTrailingWhitespace } from '../../source-text.js';
import { spanBetween, spanTo, spanUntil } from '../../spans.js';
import { isCloser } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { mayBeCharacter, recoverCharacter } from '../names.js';

const AFTER_LABEL = 'expected `while`, `for`, `loop` or `{` after a label';

function nothingToLabel({ token }: Parser): DiagnosticBuilder {
  return error(AFTER_LABEL).primary(token.span, AFTER_LABEL);
}

/** A lifetime with no `:` may be a character, or a generic argument that lacks its `::`. */
export function recoverLoneLabel(p: Parser, label: Ident): Expr | null {
  const isPunctuation = p.token.kind === p.token.text && !p.group;
  if (p.recovers && (isPunctuation || isCloser(p.token)) && mayBeCharacter(label))
    return recoverCharacter(p, label, () => nothingToLabel(p));
  if (!p.at(',') && !p.at('>')) return null;
  p.report(nothingToLabel(p));
  return errorExpr(p, label.span);
}

export function recoverLabeledExpr(p: Parser, label: Ident): Expr {
  const diagnostic = nothingToLabel(p);
  p.report(diagnostic);
  const expr = parseExpr(p);
  let used = false;
  walk(expr, (node) => {
    used ||= node.kind === 'BreakExpr' && node.label !== null;
  });
  if (used)
    diagnostic.suggestEdits(
      surround(expr.span, '{ ', ' }'),
      'consider enclosing expression in a block',
      CERTAIN_INLINE,
    );
  else diagnostic.suggest(spanUntil(label.span, expr.span), '', 'consider removing the label', CERTAIN);
  return used ? blockExpr(p, makeBlock(p, expr.span, [exprStatement(p, expr)]), NONE, label) : expr;
}

export function reportLabelWithoutColon(p: Parser, label: Ident, next: Span, expr: Expr): void {
  p.error(expr.span, 'labeled expression must be followed by `:`')
    .label(label.span, 'the label')
    .note("labels are used before loops and blocks, allowing e.g., `break 'label` to them")
    .suggest(spanBetween(label.span, next), ': ', 'add `:` after the label', CERTAIN);
}

export function recoverUntickedLabel(p: Parser, { name, span }: Ident): Ident {
  p.error(span, 'expected a label, found an identifier').suggest(
    startOf(span),
    "'",
    'labels start with a tick',
    CERTAIN,
  );
  return { name: `'${name}`, span };
}

/** `name: loop {}`, from the colon. */
export function recoverUntickedLoop(p: Parser, { name, span }: Ident): Expr | null {
  const label = { name: `'${name}`, span };
  const expr = p.speculate(
    () => p.bump() && (atLoop(p) ? parseLoop(p, label) : p.at('{') ? parseBlockExpr(p, label) : null),
  );
  if (expr)
    p.error(span, 'malformed loop label').suggest(startOf(span), "'", 'use the correct loop label format', CERTAIN);
  return expr;
}

export function reportLabeledBreakValue(p: Parser, { span }: Expr): void {
  p.error(
    span,
    'parentheses are required around this expression to avoid confusion with a labeled break expression',
  ).suggestEdits(surround(span, '(', ')'), 'wrap the expression in parentheses', CERTAIN_INLINE);
}

export function lintLoopAfterLabel(p: Parser, keyword: Span, value: Expr): void {
  if (
    !('body' in value || value.kind === 'BlockExpr') ||
    !('label' in value) ||
    value.label ||
    (value.kind === 'BlockExpr' && value.block.unsafe) ||
    p.previous.kind === 'close-invisible'
  )
    return;
  const diagnostic = warning(
    'this labeled break expression is easy to confuse with an unlabeled break with a labeled value expression',
  ).primary(p.since(keyword));
  p.session.lint(
    'break_with_label_and_loop',
    null,
    diagnostic.suggestEdits(surround(value.span, '(', ')'), 'wrap this expression in parentheses', CERTAIN_INLINE),
  );
}

export function labelLoopHead(diagnostic: DiagnosticBuilder, keyword: Span, condition: Expr | null): void {
  if (!condition) diagnostic.label(keyword, 'while parsing this `loop` expression');
  else
    diagnostic
      .label(keyword, 'while parsing the body of this `while` expression')
      .label(condition.span, 'this `while` condition successfully parsed');
}

export function skipLoopElse(p: Parser, keyword: string, loop: Span): void {
  // In `let x = loop {} else {}` too, since a `}` may not end the value of a `let...else`.
  if (!p.recovers) return;
  const start = p.bump().span;
  parseExpr(p);
  p.error(p.since(start), `\`${keyword}...else\` loops are not supported`)
    .label(loop, '`else` is attached to this loop')
    .note(
      'consider moving this `else` clause to a separate `if` statement and use a `bool` variable to control if it should run',
    );
}

export function recoverParenthesizedHead(p: Parser): ForHead | null {
  const { group } = p;
  const at = group?.delimiter === '(' ? group.trees.findIndex((tree) => isKeyword(tree, 'in')) : -1;
  const head = at > 0 ? p.speculate(() => p.bump() && parseForHead(p)) : null;
  if (!group || !head) return null;
  p.expect(')');
  const [open, close] = [group.open.span, group.close.span];
  const edits = [replace(withLeadingWhitespace(open), ' '), replace(withTrailingWhitespace(close), ' ')];
  p.error(open, 'unexpected parentheses surrounding `for` loop head')
    .primary(close)
    .suggestEdits(edits, 'remove parentheses in `for` loop', CERTAIN_INLINE);
  return head;
}

export function reportMissingIn(p: Parser): void {
  const mistaken = p.atKeyword('of') || p.at('=');
  const span = mistaken ? p.bump().span : spanBetween(p.previous.span, p.token.span);
  p.error(span, 'missing `in` in `for` loop').suggest(
    span,
    mistaken ? 'in' : ' in ',
    mistaken ? 'try using `in` here instead' : 'try adding `in` here',
    VERBOSE,
  );
}

export function skipRepeatedIn(p: Parser): void {
  const { span } = p.bump();
  p.error(span, 'expected iterable, found keyword `in`').suggest(
    spanUntil(span, p.token.span),
    '',
    'remove the duplicated `in`',
    CERTAIN,
  );
}

export function reportMissingIterable(p: Parser, block: Expr): Expr {
  const span = startOf(block.span);
  p.error(span, 'missing expression to iterate on in `for` loop').suggest(
    span,
    '/* expression */ ',
    'try adding an expression to the `for` loop',
    INCOMPLETE,
  );
  return errorExpr(p, block.span);
}

export function recoverDoCatch(p: Parser): Expr | null {
  if (!isKeyword(p.peek(1), 'catch') || !opensBlock(p.peek(2))) return null;
  const span = spanTo(p.bump().span, p.bump().span);
  p.error(span, 'found removed `do catch` syntax')
    .note('following RFC #2388, the new non-placeholder syntax is `try`')
    .suggest(span, 'try', 'replace with the new syntax', CERTAIN);
  const block = parseBlock(p);
  return { kind: 'TryBlockExpr', id: p.id(), span: p.since(span), attrs: NONE, isTyped: false, block };
}

// Expressions that stand where a pattern should.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore, replace, surround } from '../../../../diagnostics/edits.js';
import { contains, type Span, sameRange, textOf } from '../../../../source/span.js';
import { INCOMPLETE_INLINE } from '../../../session/styles.js';
import { type Arm, type Expr, type PatternField, type Statement, walk } from '../../ast/index.js';
import { IN_PATTERN } from '../../parser/expressions/context.js';
import { errorExpr } from '../../parser/expressions/nodes.js';
import { continueOperators } from '../../parser/expressions/operators.js';
import { parsePostfix } from '../../parser/expressions/postfix.js';
import { errorAt } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { COMPARISON, JUMP, LOGICAL_AND, precedenceOf } from '../../precedence.js';
import { extendToLines, indentationOf } from '../../source-text.js';
import { isRangeOperator } from '../../tokens/classify.js';
import type { TokenKind } from '../../tokens/token.js';

const CONTINUATIONS = new Set<TokenKind>(['+', '-', '*', '/', '%', '^', '&', '<<', '>>', '?']);

export function atExprContinuation(p: Parser): boolean {
  if (p.at('.')) return p.peek(1).kind === 'ident' || /^[\d_.]+$/.test(p.peek(1).text);
  return CONTINUATIONS.has(p.token.kind) || p.atKeyword('as') || (p.at('[') && p.peek(1).kind !== ']');
}

/** If what follows `first` makes an expression of it, reports that and gives a stand-in. */
export function recoverExprInPattern(p: Parser, first: Expr, isEnd: boolean): Expr | null {
  if (!p.recovers || !atExprContinuation(p)) return null;
  const expr = p.speculate(() =>
    continueOperators(p, parsePostfix(p, first, first.span, IN_PATTERN), JUMP, IN_PATTERN),
  );
  if (!expr) return null;
  const isBound = isEnd || isRangeOperator(p.token) || (p.at(')') && isRangeOperator(p.peek(1)));
  const diagnostic = errorAt(expr.span, `expected a pattern${isBound ? ' range bound' : ''}, found an expression`)
    .label(expr.span, 'not a pattern')
    .note('arbitrary expressions are not allowed in patterns: <https://doc.rust-lang.org/book/ch19-00-patterns.html>');
  // In `(1 + 2) * 3` only the whole is reported.
  const inner = p.trail.exprsInPatterns.filter((entry) => contains(expr.span, entry.expr.span));
  for (const entry of inner) p.session.withdraw(entry.expr.id);
  p.trail.exprsInPatterns = p.trail.exprsInPatterns.filter((entry) => !inner.includes(entry));
  p.session.stash(expr.id, diagnostic);
  p.trail.exprsInPatterns.push({ expr, isBound, diagnostic });
  return errorExpr(p, expr.span);
}

/** Now that their statement is known, says where its misplaced expressions could go. */
export function adviseOnExprsInPatterns(p: Parser, statement: Statement): void {
  const { trail } = p;
  const own = trail.exprsInPatterns.filter(({ expr }) => contains(statement.span, expr.span));
  trail.exprsInPatterns = trail.exprsInPatterns.filter((entry) => !own.includes(entry));
  for (const { expr, isBound, diagnostic } of own) {
    p.session.release(expr.id);
    if (statement.kind === 'LetStatement' && !statement.else && contains(statement.pattern.span, expr.span)) continue;
    const arm = isBound ? null : armWithPatternAround(statement, expr.span);
    const field = fieldHolding(statement, expr.span);
    const name = field?.ident.name.toUpperCase() ?? 'VAL';
    if (arm) suggestGuard(diagnostic, arm, expr, field);
    const indentation = indentationOf(statement.span);
    const definition = insertBefore(
      extendToLines(statement.span),
      `${indentation}const ${name}: /* Type */ = ${textOf(expr.span)};\n`,
    );
    diagnostic.suggestEdits(
      [definition, replace(expr.span, name)],
      'consider extracting the expression into a `const`',
      INCOMPLETE_INLINE,
    );
  }
}

function armWithPatternAround(statement: Statement, span: Span): Arm | null {
  let found: Arm | null = null;
  walk(statement, (node) => {
    if (node.kind === 'Arm' && contains(node.pattern.span, span)) found = node;
  });
  return found;
}

function fieldHolding(statement: Statement, span: Span): PatternField | null {
  let found: PatternField | null = null;
  walk(statement, (node) => {
    if (node.kind === 'PatternField' && sameRange(node.pattern.span, span)) found = node;
  });
  return found;
}

function suggestGuard(
  diagnostic: DiagnosticBuilder,
  { pattern, guard }: Arm,
  expr: Expr,
  field: PatternField | null,
): void {
  const binding = { name: field?.ident.name ?? 'val', span: (field ?? expr).span };
  const text = textOf(expr.span);
  const test = `${binding.name} == ${precedenceOf(expr) <= COMPARISON ? `(${text})` : text}`;
  const edits = [replace(binding.span, binding.name)];
  if (!guard) edits.push(insertAfter(pattern.span, ` if ${test}`));
  else if (precedenceOf(guard) < LOGICAL_AND) edits.push(...surround(guard.span, '(', `) && ${test}`));
  else edits.push(insertAfter(guard.span, ` && ${test}`));
  diagnostic.suggestEdits(edits, `consider moving the expression to ${guard ? 'the' : 'a'} match arm guard`);
}

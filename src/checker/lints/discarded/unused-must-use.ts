import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { finalExpr } from '../../infer/syntax.js';
import type { Def } from '../../resolve/index.js';
import { type AwaitExpr, type Expr, type ExprStatement, withoutParens } from '../../syntax/ast/index.js';
import { findAncestorInside } from '../../syntax/spans.js';
import { isFunction, isUnit, opaqueOwnerOf } from '../../types/index.js';
import { outsideMacros, wrapping } from '../edits.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isInForeignMacro } from '../levels/emit.js';
import { isUninhabited } from '../type-facts.js';
import { type Demand, demandsOfType, mustUseReason } from './must-use-types.js';

const OPERATIONS: readonly (readonly [noun: string, operators: readonly string[]])[] = [
  ['comparison', ['==', '!=', '<', '<=', '>', '>=']],
  ['arithmetic operation', ['+', '-', '*', '/', '%']],
  ['logical operation', ['&&', '||']],
  ['bitwise operation', ['^', '&', '|', '<<', '>>']],
];

export const unusedMustUse: LateLint = {
  names: ['unused_must_use', 'unused_results'],
  checks: {
    ExprStatement(cx, statement) {
      if (statement.semicolon) checkDiscarded(cx, statement);
    },
  },
};

function checkDiscarded(cx: LateContext, statement: ExprStatement): void {
  const expr = finalExpr(statement.expr);
  if (expr.kind === 'ReturnExpr') return;
  const report = (demands: readonly Demand[]) => {
    for (const demand of demands) cx.lint('unused_must_use', statement, explain(demand, statement, expr));
    return demands.length > 0;
  };
  if (expr.kind === 'AwaitExpr' && report(demandsOfAwaited(cx, expr))) return;
  const type = cx.typeOf(expr);
  const hasTypeWarning = report(demandsOfType(cx, type, expr, expr.span));
  const hasCallWarning = report(demandsOfCallee(cx, cx.calleeOf(expr)?.def, expr, 'return value of'));
  if (hasTypeWarning && !hasCallWarning) return;
  const operation = isUninhabited(cx, type, expr) ? null : describeOperation(expr);
  if (operation) {
    const diagnostic = warning(`unused ${operation} that must be used`).primary(
      expr.span,
      `the ${operation} produces a value`,
    );
    cx.lint('unused_must_use', statement, suggestIgnoring(diagnostic, statement, expr));
  } else if (
    !hasCallWarning &&
    !isUnit(type) &&
    !cx.isAllowed('unused_results', statement) &&
    !isUninhabited(cx, type, expr)
  ) {
    cx.lint(
      'unused_results',
      statement,
      warning(`unused result of type \`${cx.types.print(type)}\``).primary(statement.span),
    );
  }
}

function demandsOfCallee(cx: LateContext, def: Def | undefined, { span }: Expr, role: string): Demand[] {
  const mustUse = def && isFunction(def) ? mustUseReason(def) : null;
  if (!def || !mustUse) return [];
  return [{ subject: `${role} \`${cx.types.printPath(def)}\``, span, reason: mustUse.reason, isPart: false, def }];
}

function demandsOfAwaited(cx: LateContext, expr: AwaitExpr): Demand[] {
  const future = cx.typeOf(expr.operand);
  const fn = future.kind === 'opaque' ? opaqueOwnerOf(future.def) : null;
  const isAsync = fn?.node.kind === 'FnItem' && fn.node.header.coroutine !== null;
  return isAsync ? demandsOfCallee(cx, fn, expr, 'output of future returned by') : [];
}

function describeOperation(expr: Expr): string | null {
  if (expr.kind === 'BinaryExpr')
    return OPERATIONS.find(([, operators]) => operators.includes(expr.operator))?.[0] ?? null;
  if (expr.kind === 'OffsetOfExpr') return '`offset_of` call';
  return expr.kind === 'BorrowExpr' ? 'borrow' : expr.kind === 'UnaryExpr' ? 'unary operation' : null;
}

function explain(
  { subject, span, reason, isPart, def }: Demand,
  statement: ExprStatement,
  expr: Expr,
): DiagnosticBuilder {
  const diagnostic = warning(`unused ${subject} that must be used`).primary(def ? outsideMacros(span) : span);
  if (reason !== null) diagnostic.note(reason);
  return isPart ? diagnostic : suggestIgnoring(diagnostic, statement, expr);
}

function suggestIgnoring(diagnostic: DiagnosticBuilder, statement: ExprStatement, expr: Expr): DiagnosticBuilder {
  const message = 'use `let _ = ...` to ignore the resulting value';
  const isOfBlock = withoutParens(statement.expr) !== expr;
  // A statement that ends inside a macro is mended there; one whose `;` follows the call, at the call.
  const isWhole = textOf(statement.span).endsWith(';') && !isInForeignMacro(statement.span);
  const site = isWhole ? (findAncestorInside(expr.span, statement.span) ?? expr.span) : outsideMacros(expr.span);
  const edits = wrapping(site, 'let _ = ', ';').slice(0, isOfBlock ? 2 : 1);
  return diagnostic.suggestEdits(edits, message, { style: 'verbose' });
}

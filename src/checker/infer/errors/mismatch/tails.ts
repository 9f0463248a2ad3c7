// A wrong value at the end of a block.

import { insertBefore, surround } from '../../../../diagnostics/edits.js';
import { endOf, startOf } from '../../../../source/span.js';
import { isBlockLike } from '../../../syntax/precedence.js';
import { findAncestor } from '../../../syntax/spans.js';
import { isUnit } from '../../../types/index.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import type { BareExpr } from '../../syntax.js';
import { CERTAIN, CERTAIN_INLINE, isInForeignMacro, mayHaveEffects, VERBOSE } from '../advice.js';
import type { Advice } from './advise.js';
import { suggestParenthesizedStatement } from './remedies/slips.js';
import { explainReturnType, isReturned } from './returns.js';

export function adviseOnTail(advice: Advice): void {
  const { bx, diagnostic, expr, expected } = advice;
  const wantsUnit = isUnit(expected);
  const mayDiscard = wantsUnit && !suggestParenthesizedStatement(advice);
  if (mayDiscard && isStatementLike(bx, expr))
    diagnostic.suggest(endOf(expr.span), ';', 'consider using a semicolon here', CERTAIN_INLINE);
  const isExplained = isReturned(bx, expr) && explainReturnType(advice);
  if (!wantsUnit) return;
  if (!isExplained) labelBranching(advice);
  suggestLeavingWithValue(advice);
}

function isStatementLike(bx: BodyContext, expr: BareExpr): boolean {
  const isCall = ['CallExpr', 'MethodCallExpr', 'TryExpr', 'AwaitExpr'].includes(expr.kind);
  return (isCall || isBlockLike(expr)) && mayHaveEffects(expr) && !isInForeignMacro(bx, expr.span);
}

/** For the body of a closure that is no block, and should give `()`. */
export function suggestDiscardingBody({ bx, diagnostic, expr }: Advice): void {
  if (expr.kind === 'PathExpr' || expr.kind === 'LiteralExpr')
    diagnostic.suggest(startOf(expr.span), '_ = ', 'consider ignoring the value', CERTAIN);
  else if (isStatementLike(bx, expr))
    diagnostic.suggestEdits(surround(expr.span, '{ ', '; }'), 'consider using a semicolon here', CERTAIN);
}

/** Shows the `if` or the `match` that is used as a statement. */
function labelBranching({ bx, diagnostic, expr }: Advice): void {
  const holder = [...bx.parents.above(expr)].find(({ kind }) =>
    ['IfExpr', 'MatchExpr', 'LetStatement', 'WhileExpr', 'ForExpr', 'ClosureExpr'].includes(kind),
  );
  if ((holder?.kind !== 'IfExpr' && holder?.kind !== 'MatchExpr') || isInForeignMacro(bx, holder.span)) return;
  const lacksElse = holder.kind === 'IfExpr' && !holder.alternative;
  diagnostic.label(
    holder.span,
    lacksElse
      ? '`if` expressions without `else` arms expect their inner expression to be `()`'
      : 'expected this to be `()`',
  );
  if (mayHaveEffects(expr))
    diagnostic.suggest(endOf(holder.span), ';', 'consider using a semicolon here', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
}

function suggestLeavingWithValue({ bx, diagnostic, expr, found }: Advice): void {
  const above = [...bx.parents.above(expr)];
  const span = findAncestor(expr.span, (ancestor) => ancestor.expansion === null) ?? expr.span;
  if (
    above.find(({ kind }) => ['LoopExpr', 'WhileExpr', 'ForExpr', 'ClosureExpr'].includes(kind))?.kind === 'LoopExpr' &&
    above.some(({ kind }) => kind === 'LetStatement')
  ) {
    diagnostic.suggestEdits(
      surround(span, 'break ', ';'),
      'you might have meant to break the loop with this value',
      VERBOSE,
    );
    return;
  }
  const { def, returns } = bx.frame;
  const isDeclared = def.node.kind !== 'FnItem' || def.node.returnType !== null;
  if (!returns || !isDeclared || !canCoerce(bx, found, returns.expected)) return;
  const isArm = above.find((node) => !['ExprStatement', 'Block', 'BlockExpr'].includes(node.kind))?.kind === 'Arm';
  diagnostic.suggestEdits(
    isArm ? [insertBefore(span, 'return ')] : surround(span, 'return ', ';'),
    'you might have meant to return this value',
    VERBOSE,
  );
}

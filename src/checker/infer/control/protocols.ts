// The syntax that stands for calls of a trait's methods: `for`, `?` and `.await`.

import type { Def } from '../../resolve/index.js';
import type { AwaitExpr, Expr, TryExpr } from '../../syntax/ast/index.js';
import { endPoint } from '../../syntax/source-text.js';
import { type Cause, causeAt, mayHold } from '../../traits/index.js';
import { associatedItem, Has, has, isUnit, type Type } from '../../types/index.js';
import { tryCoercion } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { checkCoercible } from '../demand.js';
import { awaitOutsideAsync, returnOutsideFunction } from '../errors/exits.js';
import { reportTryMismatch } from '../errors/mismatch/report.js';
import { type Expectation, expectedType, forBranches } from '../expectation.js';
import { warnIfUnreachable } from './divergence.js';

/** Checks a value that is passed as the `self` of a method of `trait`, and gives its type. */
export function checkOperand(bx: BodyContext, operand: Expr, trait: Def, cause: Cause): Type {
  const type = bx.newType(operand.span);
  const bound = bx.cx.traitRef(trait, [type]);
  checkCoercible(bx, operand, type);
  bx.require(bound, cause);
  const resolved = bx.inference.resolve(type);
  if (has(resolved, Has.Error)) return bx.cx.error;
  const errorCount = bx.session.errorCount;
  bx.solve();
  return bx.session.errorCount > errorCount && !mayHold(bx.inference, bx.inference.resolve(bound))
    ? bx.cx.error
    : resolved;
}

/** `<self as trait>::name`, normalised. */
export function projectionOf(bx: BodyContext, trait: Def, name: string, self: Type, cause: Cause): Type {
  const item = associatedItem(trait, name, 'type');
  return item && self.kind !== 'error' ? bx.fulfillment.normalize(bx.cx.projection(item, [self]), cause) : bx.cx.error;
}

export function checkTry(bx: BodyContext, expr: TryExpr, given: Expectation): Type {
  const { cx } = bx;
  const trait = cx.langItem('Try');
  const cause = causeAt(expr.span, 'questionMark');
  const type = checkOperand(bx, expr.operand, trait, cause);
  warnIfUnreachable(bx, expr, expr.span, 'call');
  // The function may be unfit for `?` too, whatever the operand lacks.
  const isUnfit = type.kind === 'error' && !has(bx.typeOf(expr.operand) ?? type, Has.Error);
  const residual = isUnfit ? bx.newType(expr.span) : projectionOf(bx, trait, 'Residual', type, cause);
  const output = projectionOf(bx, trait, 'Output', type, cause);
  bx.results.impliedTypes.set(expr.id, residual);

  const { returns } = bx.frame;
  if (returns) {
    bx.require(
      cx.traitRef(cx.langItem('FromResidual'), [returns.current, residual]),
      causeAt(endPoint(expr.span), 'questionMark'),
    );
    returns.addImplied();
  } else bx.report(returnOutsideFunction(bx, expr));

  // The expected type may decide what `Output` is. Whoever expects it applies the coercion.
  const wanted = expectedType(bx, forBranches(bx, given));
  const found = bx.resolve(output);
  // The early return is a `!` that has taken this type, so that in `Err(fault)?;` it has a fallback.
  if (found.kind === 'variable') bx.divergingVariables.push(found);
  if (!wanted || isUnit(wanted)) return found;
  const outcome = tryCoercion({ bx, span: expr.span, twoPhase: false, convertsNever: true }, found, wanted);
  return outcome.sort === 'coercion'
    ? found
    : reportTryMismatch(bx, { expr, expected: wanted, found, mismatch: outcome });
}

export function checkAwait(bx: BodyContext, expr: AwaitExpr): Type {
  if (!bx.frame.isAsync) return bx.report(awaitOutsideAsync(bx, expr));
  const trait = bx.cx.langItem('IntoFuture');
  const cause = causeAt(expr.keywordSpan, { kind: 'await', operand: expr.operand });
  const type = checkOperand(bx, expr.operand, trait, cause);
  bx.results.impliedTypes.set(expr.id, projectionOf(bx, trait, 'IntoFuture', type, cause));
  return bx.resolve(projectionOf(bx, trait, 'Output', type, cause));
}

// One of several values that must share a type does not.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf } from '../../../../source/span.js';
import type { Expr } from '../../../syntax/ast/index.js';
import { mayHold } from '../../../traits/index.js';
import { isUnit } from '../../../types/index.js';
import type { MergeFault } from '../../coercion/merge.js';
import type { BodyContext } from '../../context.js';
import { finalExpr } from '../../syntax.js';
import { INCOMPLETE, isInForeignMacro } from '../advice.js';
import { sampleValueOf } from '../types.js';
import { adviceOf, adviseOnCoercion } from './advise.js';
import { adviseOnMissingTail } from './blocks.js';
import { explainArm, explainElse, explainMissingElse } from './branches.js';
import { labelLoopExpectation, reasonForType } from './expectations.js';
import { typeError } from './plain.js';
import { explainBareReturn, explainReturnType, isReturned, noteInferredReturnType } from './returns.js';
import { adviseOnTail, suggestDiscardingBody } from './tails.js';

export function explainMergeFault(bx: BodyContext, fault: MergeFault): DiagnosticBuilder {
  const { arrival, value } = fault;
  if (!value) return explainMissingValue(bx, fault);
  const diagnostic = errorFor(bx, fault, value);
  const advice = adviceOf(bx, diagnostic, { ...fault, expr: value });
  if (arrival.kind === 'tail') adviseOnTail(advice);
  else if (
    arrival.kind === 'body' ||
    arrival.kind === 'return' ||
    (arrival.kind === 'arm' && diagnostic.message === PLAIN_TITLE)
  ) {
    if (arrival.kind === 'body' && isUnit(fault.expected)) suggestDiscardingBody(advice);
    if (isReturned(bx, value)) explainReturnType(advice);
  }
  if (arrival.kind === 'tail' || arrival.kind === 'return') noteInferredReturnType(advice);
  adviseOnCoercion(advice);
  return diagnostic;
}

const PLAIN_TITLE = 'mismatched types';

function errorFor(bx: BodyContext, fault: MergeFault, value: Expr): DiagnosticBuilder {
  const { arrival } = fault;
  if (arrival.kind === 'else') return explainElse(bx, fault, arrival.expr, value);
  if (
    arrival.kind === 'arm' &&
    arrival.expr.arms.slice(0, arrival.index).some(({ body }) => body && bx.typeOf(body)?.kind !== 'never')
  ) {
    return explainArm(bx, fault, arrival.expr, arrival.index, value);
  }
  const span = arrival.kind === 'tail' ? loneValueOf(bx, value)?.span : null;
  return typeError(bx, span ? { ...fault, span } : fault, PLAIN_TITLE);
}

/** The one arm of a `match` that has a value, if all the others diverge. */
function loneValueOf(bx: BodyContext, expr: Expr): Expr | null {
  if (expr.kind !== 'MatchExpr') return null;
  const values = expr.arms.flatMap(({ body }) => (body && bx.typeOf(body)?.kind !== 'never' ? body : []));
  return values.length === 1 ? finalExpr(values[0]) : null;
}

function explainMissingValue(bx: BodyContext, fault: MergeFault): DiagnosticBuilder {
  const { arrival, expected, span } = fault;
  if (arrival.kind === 'return') return explainBareReturn(bx, span, expected);
  // That an assertion is an `if` is nothing that its user should have to know.
  if (arrival.kind === 'no-else' && !isInForeignMacro(bx, span)) return explainMissingElse(bx, fault, arrival.expr);
  const diagnostic = typeError(bx, fault);
  if (arrival.kind === 'no-tail') adviseOnMissingTail(bx, diagnostic, arrival.block, expected);
  else if (arrival.kind === 'no-else') {
    const reason = reasonForType(bx, arrival.expr);
    if (reason && bx.parents.of(arrival.expr)?.kind !== 'LetStatement') diagnostic.label(reason.span, reason.text);
  } else if (arrival.kind === 'break') {
    labelLoopExpectation(adviceOf(bx, diagnostic, { ...fault, expr: arrival.expr }));
    if (expected.kind !== 'never')
      diagnostic.suggest(
        endOf(span),
        ` ${sampleValueOf(bx, expected)}`,
        'give the `break` a value of the expected type',
        INCOMPLETE,
      );
  }
  return diagnostic;
}

/** Such a function has an error of its own, and no value could have the type. */
export function returnsUnsized(bx: BodyContext, { arrival, value, expected }: MergeFault): boolean {
  if (!value || !['tail', 'return', 'body'].includes(arrival.kind) || expected !== bx.frame.returns?.expected)
    return false;
  return !mayHold(bx.inference, bx.cx.traitRef(bx.cx.langItem('sized'), [expected]));
}

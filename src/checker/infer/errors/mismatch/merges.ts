// One of several values that must share a type does not.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf } from '../../../../source/span.js';
import type { Expr } from '../../../syntax/ast/index.js';
import { mismatchError } from '../../../traits/index.js';
import { isUnit, type Type } from '../../../types/index.js';
import type { MergeFault } from '../../coercion/merge.js';
import type { BodyContext } from '../../context.js';
import { INCOMPLETE } from '../advice.js';
import { adviceOf, adviseOnCoercion } from './advise.js';
import { adviseOnMissingTail } from './blocks.js';
import { explainArm, explainElse, explainMissingElse } from './branches.js';
import { labelLoopExpectation } from './expectations.js';
import {
  adviseOnTail,
  explainBareReturn,
  explainReturnType,
  isReturned,
  noteInferredReturnType,
  suggestIgnoring,
} from './returns.js';

export function explainMergeFault(bx: BodyContext, fault: MergeFault): DiagnosticBuilder {
  const { arrival, value } = fault;
  if (!value) return explainMissingValue(bx, fault);
  const diagnostic = errorFor(bx, fault, value);
  const advice = adviceOf(bx, diagnostic, { ...fault, expr: value });
  if (arrival.kind === 'tail') adviseOnTail(advice, arrival.block);
  else if (
    arrival.kind === 'body' ||
    arrival.kind === 'return' ||
    (arrival.kind === 'arm' && diagnostic.message === PLAIN_TITLE)
  ) {
    if (arrival.kind === 'body' && isUnit(fault.expected)) suggestIgnoring(diagnostic, advice.expr);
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
  return mismatchError(bx.inference, fault, PLAIN_TITLE);
}

function explainMissingValue(bx: BodyContext, fault: MergeFault): DiagnosticBuilder {
  const { arrival, expected, span } = fault;
  if (arrival.kind === 'return') return explainBareReturn(bx, span);
  if (arrival.kind === 'no-else') return explainMissingElse(bx, fault, arrival.expr);
  const diagnostic = mismatchError(bx.inference, fault);
  if (arrival.kind === 'no-tail') adviseOnMissingTail(bx, diagnostic, arrival.block, expected);
  else if (arrival.kind === 'break') {
    labelLoopExpectation(adviceOf(bx, diagnostic, { ...fault, expr: arrival.expr }));
    diagnostic.suggest(
      endOf(span),
      ` ${sampleValueOf(expected)}`,
      'give the `break` a value of the expected type',
      INCOMPLETE,
    );
  }
  return diagnostic;
}

function sampleValueOf(type: Type): string {
  if (type.kind === 'int' || type.kind === 'float') return type.kind === 'int' ? '42' : '3.14159';
  return type.kind === 'bool' ? 'true' : type.kind === 'char' ? "'a'" : '/* value */';
}

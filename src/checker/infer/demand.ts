// Insisting on a type: each of these reports a mismatch if it does not get it.

import type { Span } from '../../source/span.js';
import type { Expr } from '../syntax/ast/index.js';
import type { Type } from '../types/index.js';
import { coerce } from './coercion/coerce.js';
import type { BodyContext } from './context.js';
import { reportCoercionFault, reportMismatch, reportSubtypeFault } from './errors/mismatch/report.js';
import { expecting } from './expectation.js';
import { checkExpr } from './expressions/check.js';

/** Returns whether they were equal. */
export function demandEqual(bx: BodyContext, span: Span, expected: Type, found: Type): boolean {
  const mismatch = bx.inference.equate(expected, found);
  if (mismatch) reportMismatch(bx, { span, expected, found, mismatch });
  return !mismatch;
}

export function demandSubtype(bx: BodyContext, span: Span, expected: Type, found: Type): void {
  const mismatch = bx.inference.subtype(expected, found);
  if (mismatch) reportMismatch(bx, { span, expected, found, mismatch });
}

/** Gives the type that the expression has afterwards. */
export function demandCoercion(bx: BodyContext, expr: Expr, found: Type, target: Type): Type {
  const expected = bx.resolve(target);
  const outcome = coerce(bx, expr, found, expected);
  if (outcome.sort === 'type') return outcome;
  reportCoercionFault(bx, { expr, expected, found, mismatch: outcome });
  return expected;
}

export function checkCoercible(bx: BodyContext, expr: Expr, target: Type): Type {
  return demandCoercion(bx, expr, checkExpr(bx, expr, expecting(target)), target);
}

/** For a place that allows no coercion but that of `!`, such as a condition. */
export function checkHasType(bx: BodyContext, expr: Expr, expected: Type): Type {
  const found = checkExpr(bx, expr, expecting(expected));
  if (found.kind === 'never') {
    bx.adjust(expr, [{ kind: 'never-to-any', target: expected }]);
    return expected;
  }
  const mismatch = bx.inference.subtype(expected, found);
  if (mismatch) reportSubtypeFault(bx, { expr, expected, found, mismatch });
  return found;
}

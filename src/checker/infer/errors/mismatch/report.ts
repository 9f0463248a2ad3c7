// An expression of the wrong type.

import type { Expr } from '../../../syntax/ast/index.js';
import { type Clash, involvesError, type Mismatch, mismatch, mismatchError } from '../../../traits/index.js';
import type { Type } from '../../../types/index.js';
import { tryCoercion } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { adviseOnCoercion, adviseOnSubtype, adviseOnTry } from './advise.js';

export interface ExprFault {
  readonly expr: Expr;
  readonly expected: Type;
  readonly found: Type;
  readonly mismatch: Mismatch;
}

export function reportMismatch(bx: BodyContext, clash: Clash): void {
  if (involvesError(bx.inference, clash.expected, clash.found)) bx.taint();
  else bx.report(mismatchError(bx.inference, clash));
}

/** Why a value of one type does not coerce to the other. */
export function mismatchOfCoercion(bx: BodyContext, found: Type, expected: Type): Mismatch {
  const site = { bx, span: bx.owner.nameSpan, twoPhase: false, convertsNever: true };
  const outcome = bx.inference.probe(() => tryCoercion(site, found, expected));
  return outcome.sort === 'mismatch' ? outcome : mismatch('types', expected, found);
}

function report(bx: BodyContext, fault: ExprFault, advise: typeof adviseOnCoercion, message?: string): Type {
  if (involvesError(bx.inference, fault.expected, fault.found)) return bx.taint();
  const diagnostic = mismatchError(bx.inference, { ...fault, span: fault.expr.span }, message);
  advise(bx, diagnostic, fault);
  return bx.report(diagnostic);
}

export function reportCoercionFault(bx: BodyContext, fault: ExprFault): void {
  report(bx, fault, adviseOnCoercion);
}

export function reportSubtypeFault(bx: BodyContext, fault: ExprFault): void {
  report(bx, fault, adviseOnSubtype);
}

export function reportTryMismatch(bx: BodyContext, fault: ExprFault): Type {
  const advise: typeof adviseOnCoercion = (_, diagnostic) => {
    diagnostic.note(
      `\`?\` operator cannot convert from \`${bx.print(fault.found)}\` to \`${bx.print(fault.expected)}\``,
    );
    adviseOnTry(bx, diagnostic, fault);
  };
  return report(bx, fault, advise, '`?` operator has incompatible types');
}

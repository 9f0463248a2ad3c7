// An expression of the wrong type.

import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { withRange } from '../../../../source/span.js';
import type { Expr, Node } from '../../../syntax/ast/index.js';
import { type Clash, involvesError, type Mismatch, mismatch } from '../../../traits/index.js';
import { Has, has, type Type } from '../../../types/index.js';
import { tryCoercion } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { localNamedBy } from '../../expressions/place-syntax.js';
import { forEachNode } from '../../syntax.js';
import { CERTAIN_INLINE } from '../advice.js';
import { type Advice, adviceOf, adviseOnCoercion, adviseOnSubtype } from './advise.js';
import { typeError } from './plain.js';
import { explainReturnType, isReturned } from './returns.js';

export interface ExprFault {
  readonly expr: Expr;
  readonly expected: Type;
  readonly found: Type;
  readonly mismatch: Mismatch;
}

export function reportMismatch(bx: BodyContext, clash: Clash): void {
  if (involvesError(bx.inference, clash.expected, clash.found)) bx.taint();
  else bx.report(typeError(bx, clash));
}

/** Why a value of one type does not coerce to the other. */
export function mismatchOfCoercion(bx: BodyContext, found: Type, expected: Type): Mismatch {
  const site = { bx, span: bx.owner.nameSpan, twoPhase: false, convertsNever: true };
  const outcome = bx.inference.probe(() => tryCoercion(site, found, expected));
  return outcome.sort === 'mismatch' ? outcome : mismatch('types', expected, found);
}

function report(bx: BodyContext, written: ExprFault, advise: (advice: Advice) => void, message?: string): Type {
  if (involvesError(bx.inference, written.expected, written.found)) return bx.taint();
  const overflow = explainSelfContainment(bx, written);
  if (overflow) return bx.report(overflow);
  const fault = { ...written, expr: assertedOperand(bx, written.expr) };
  const diagnostic = typeError(bx, { ...fault, span: fault.expr.span }, message);
  advise(adviceOf(bx, diagnostic, fault));
  return bx.report(diagnostic);
}

/** `assert_eq!` compares references to its operands. It is the operand that the user wrote which is at fault. */
function assertedOperand(bx: BodyContext, expr: Expr): Expr {
  const local =
    expr.kind === 'UnaryExpr' && /assert_(eq|ne)$/.test(expr.span.expansion?.name ?? '')
      ? localNamedBy(bx, expr.operand)
      : null;
  const [tuple, , match] = local ? bx.parents.above(local.pattern) : [];
  if (!local || tuple?.kind !== 'TuplePattern' || match?.kind !== 'MatchExpr' || match.scrutinee.kind !== 'TupleExpr')
    return expr;
  const borrow = match.scrutinee.elements[tuple.elements.indexOf(local.pattern)];
  return borrow?.kind === 'BorrowExpr' ? borrow.operand : expr;
}

export function reportCoercionFault(bx: BodyContext, fault: ExprFault): void {
  report(bx, fault, adviseOnCoercion);
}

export function reportSubtypeFault(bx: BodyContext, fault: ExprFault): void {
  report(bx, fault, adviseOnSubtype);
}

export function reportTryMismatch(bx: BodyContext, fault: ExprFault): Type {
  return report(bx, fault, adviseOnTry, '`?` operator has incompatible types');
}

function adviseOnTry(advice: Advice): void {
  const { bx, diagnostic, expr, expected, found } = advice;
  diagnostic.children.unshift(
    note(`\`?\` operator cannot convert from \`${bx.print(found)}\` to \`${bx.print(expected)}\``),
  );
  const operand = expr.kind === 'TryExpr' ? expr.operand : expr;
  if (bx.typeOf(operand) === expected) {
    diagnostic.suggest(
      withRange(operand.span, operand.span.end, operand.span.end + 1),
      '',
      'try removing this `?`',
      CERTAIN_INLINE,
    );
  }
  if (isReturned(bx, expr)) explainReturnType(advice);
  adviseOnCoercion(advice);
}

/** In `x = Box::new(x)`, it is the inner `x` that cannot be given a type. */
function explainSelfContainment(bx: BodyContext, { expr, mismatch }: ExprFault): DiagnosticBuilder | null {
  if (mismatch.kind !== 'cyclic' || has(mismatch.found, Has.Closure)) return null;
  let inner: Node | null = null;
  forEachNode(expr, (node) => {
    if (node.kind === 'PathExpr' && bx.typeOf(node) === mismatch.expected) inner ??= node;
  });
  return error(`overflow assigning \`${bx.print(mismatch.found)}\` to \`_\``, 'E0275').primary((inner ?? expr).span);
}

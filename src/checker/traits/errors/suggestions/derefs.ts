// The bound would hold of what an argument or an operand points to.

import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { startOf } from '../../../../source/span.js';
import { type Expr, withoutParens } from '../../../syntax/ast/index.js';
import { spanUntil } from '../../../syntax/spans.js';
import { isBox, isNumeric, selfTypeOf } from '../../../types/index.js';
import { type ArgumentReason, rootReasonOf } from '../../cause.js';
import { derefsOf, hasLangTrait, mayHoldFor, verdictOn } from '../questions.js';
import { adjustedTypeOf, resolvedTypeOf } from '../syntax.js';
import { type Missing, outermostBound } from '../unimplemented/context.js';
import { CERTAIN, prefixing, wrapping } from './edits.js';

const DEREFERENCE = 'consider dereferencing here';

export function suggestDereferencing(missing: Missing): boolean {
  const { reason } = missing;
  if (reason.kind === 'argument') return dereferenceArgument(missing, reason);
  const root = rootReasonOf(reason);
  return root.kind === 'operator' && root.right !== null && dereferenceOperands(missing, root.left, root.right);
}

function dereferenceArgument(missing: Missing, { argument, call }: ArgumentReason): boolean {
  const { cx, inference, diagnostic } = missing;
  const bound = outermostBound(missing);
  const type = selfTypeOf(bound);
  const passed = adjustedTypeOf(inference, argument);
  const expr = withoutParens(argument);
  if (!passed || !inference.canEquate(type, passed) || (expr.kind === 'BorrowExpr' && expr.mutable)) return false;
  const isBorrowed = expr.kind === 'BorrowExpr' && type.kind === 'ref';
  const { span } = isBorrowed ? expr.operand : argument;
  const targets = derefsOf(inference, isBorrowed ? type.pointee : type, span);
  const steps = targets.findIndex((target, index) => {
    if (isBorrowed) return mayHoldFor(inference, bound, cx.ref(type.region, target, false));
    const canMove = targets.slice(0, index).every(isBox) && hasLangTrait(inference, target, 'sized');
    return (
      (canMove || isNumeric(target) || hasLangTrait(inference, target, 'copy')) && mayHoldFor(inference, bound, target)
    );
  });
  if (steps <= 0 || span.expansion) return false;
  const stars = '*'.repeat(steps);
  diagnostic.suggestEdits(
    call.kind === 'MethodCallExpr' && call.receiver === argument
      ? wrapping(span, `(${stars}`, ')')
      : wrapping(span, stars, ''),
    DEREFERENCE,
    CERTAIN,
  );
  return true;
}

function dereferenceOperands(missing: Missing, left: Expr, right: Expr): boolean {
  const { cx, inference, diagnostic, span } = missing;
  const bound = outermostBound(missing);
  const rightType = resolvedTypeOf(inference, right);
  if (!rightType || bound.args.length !== 2) return false;
  const [lefts, rights] = [selfTypeOf(bound), rightType].map((type) => derefsOf(inference, type, span));
  // The two lists are lined up at their ends, where the values are.
  for (let remaining = Math.max(lefts.length, rights.length) - 1; remaining > 0; remaining--) {
    const [leftSteps, rightSteps] = [lefts, rights].map(({ length }) => Math.max(0, length - remaining));
    if (verdictOn(inference, cx.traitRef(bound.def, [lefts[leftSteps], rights[rightSteps]])) === 'fails') continue;
    if (left.span.expansion || right.span.expansion) return true;
    const changes = [
      ...(leftSteps > 0 ? [dereferencing(left, leftSteps)] : []),
      ...(rightSteps > 0 ? [dereferencing(right, rightSteps)] : []),
    ];
    const message = changes.length > 1 ? 'consider dereferencing both sides of the expression' : changes[0].message;
    diagnostic.suggestEdits(
      changes.flatMap(({ edits }) => edits),
      message,
      CERTAIN,
    );
    return true;
  }
  return false;
}

function dereferencing(operand: Expr, steps: number): { message: string; edits: Edit[] } {
  let inner = operand;
  let removed = 0;
  for (; inner.kind === 'BorrowExpr' && removed < steps; removed++) inner = inner.operand;
  const stars = removed < steps ? prefixing(inner, '*'.repeat(steps - removed)) : [];
  if (operand.kind !== 'BorrowExpr') return { message: DEREFERENCE, edits: stars };
  const message = `consider removing the borrow${operand.operand.kind === 'BorrowExpr' ? 's' : ''}${stars.length > 0 ? ' and dereferencing instead' : ''}`;
  return {
    message,
    edits: [
      { span: spanUntil(operand.span, inner.span), replacement: stars.at(0)?.replacement ?? '' },
      ...stars.slice(1),
    ],
  };
}

export function suggestDereferencingIndex({ cx, diagnostic, bound, self, span, reason }: Missing): undefined {
  if (
    reason.kind !== 'derived' ||
    bound.def.name !== 'SliceIndex' ||
    !bound.def.crate.isStd ||
    bound.args[1].kind !== 'slice'
  )
    return;
  if (self.kind === 'ref' && self.pointee === cx.ints.usize)
    diagnostic.suggest(startOf(span), '*', 'dereference this index', CERTAIN);
}

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { insertAfter, insertBefore, remove, replace } from '../../../../diagnostics/edits.js';
import { sameSpan, startOf, textOf } from '../../../../source/span.js';
import { quoted } from '../../../session/wording.js';
import type { BinaryExpr, BinaryOperator, CompoundAssignExpr } from '../../../syntax/ast/index.js';
import { spanBetween, spanUntil } from '../../../syntax/spans.js';
import { eraseRegions, Has, has, isIntegral, isVariable, peelRefs, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { familyOf, type Operation, overloadOf } from '../../expressions/operator-traits.js';
import { callableOf, suggestCalling } from '../../methods/errors/callable.js';
import { isSameNode } from '../../syntax.js';
import { CERTAIN, isCopy, isStdType, VERBOSE } from '../advice.js';
import { mutablePointeeOf, suggestSemicolonBeforeDeref } from '../assignments.js';
import { hasOperator, noteMissingImpls, suggestOperatorBounds, unmetLeavesOf } from './impls.js';

/** An operator that the left side does not have. */
interface OperatorFault {
  readonly bx: BodyContext;
  readonly diagnostic: DiagnosticBuilder;
  readonly expr: Operation;
  readonly left: Type;
  readonly right: Type;
}

// biome-ignore format: a table
const MESSAGES: Partial<Record<BinaryOperator, (left: string, right: string) => string>> = {
  '+': (left, right) => `cannot add \`${right}\` to \`${left}\``,
  '-': (left, right) => `cannot subtract \`${right}\` from \`${left}\``,
  '*': (left, right) => `cannot multiply \`${left}\` by \`${right}\``,
  '/': (left, right) => `cannot divide \`${left}\` by \`${right}\``,
  '%': (left, right) => `cannot calculate the remainder of \`${left}\` divided by \`${right}\``,
};

/** The first that applies is given. */
const REMEDIES = [suggestDereferencing, suggestReborrowing, suggestCallingOperands, suggestOwnedString];

export function reportBinaryOperator(
  bx: BodyContext,
  expr: Operation,
  leftType: Type,
  rightType: Type,
  output: Type | null,
): void {
  // An operand that is passed by value is free to take a shorter lifetime.
  const isByValue = expr.kind === 'BinaryExpr' && familyOf(expr.operator) !== 'comparison';
  const [left, right] = [isByValue ? eraseRegions(bx.cx, leftType) : leftType, eraseRegions(bx.cx, rightType)];
  const diagnostic =
    expr.kind === 'BinaryExpr' ? operatorError(bx, expr, left, right) : assignmentError(bx, expr, left);
  const unmet = unmetLeavesOf(bx, bx.cx.traitRef(bx.cx.langItem(overloadOf(expr).trait), [left, right]), expr.span);
  noteMissingImpls(bx, diagnostic, unmet);
  const parent = bx.parents.of(expr);
  // The error for the assignment gives the same advice.
  const isRepeated =
    suggestSemicolonBeforeDeref(bx, diagnostic, expr) &&
    parent?.kind === 'AssignExpr' &&
    isSameNode(parent.left, expr) &&
    bx.parents.of(parent)?.kind === 'ExprStatement';
  const fault = { bx, diagnostic, expr, left, right };
  if (!REMEDIES.some((remedy) => remedy(fault)) && has(left, Has.TypeParam))
    suggestOperatorBounds(bx, diagnostic, unmet, output);
  suggestPointerArithmetic(fault);
  if (isRepeated) bx.taint();
  else bx.report(diagnostic);
}

function operatorError(bx: BodyContext, expr: BinaryExpr, left: Type, right: Type): DiagnosticBuilder {
  const { operator } = expr;
  const [a, b] = [bx.print(left), bx.print(right)];
  const general =
    familyOf(operator) === 'comparison'
      ? `binary operation \`${operator}\` cannot be applied to type \`${a}\``
      : `no implementation for \`${a} ${operator} ${b}\``;
  const diagnostic = error(MESSAGES[operator]?.(a, b) ?? general, 'E0369').primary(expr.operatorSpan);
  return sameSpan(expr.left.span, expr.right.span)
    ? diagnostic
    : diagnostic.label(expr.left.span, a).label(expr.right.span, b);
}

function assignmentError(bx: BodyContext, expr: CompoundAssignExpr, left: Type): DiagnosticBuilder {
  const [operator, type] = [quoted(`${expr.operator}=`), quoted(bx.print(left))];
  return error(`binary assignment operation ${operator} cannot be applied to type ${type}`, 'E0368')
    .primary(expr.span)
    .label(expr.left.span, `cannot use ${operator} on type ${type}`);
}

function suggestDereferencing({ bx, diagnostic, expr, left, right }: OperatorFault): boolean {
  const isAssignment = expr.kind === 'CompoundAssignExpr';
  const pointee = isAssignment
    ? mutablePointeeOf(bx, left)
    : left.kind === 'ref' && !isVariable(left.pointee) && isCopy(bx, left.pointee)
      ? left.pointee
      : null;
  if (!pointee) return false;
  if (hasOperator(bx, expr, pointee, right)) {
    const message = `\`${expr.operator}${isAssignment ? '=' : ''}\` can be used on \`${bx.print(pointee)}\` if you dereference the left-hand side`;
    diagnostic.suggest(startOf(expr.left.span), '*', message, CERTAIN);
  }
  return true;
}

/** The operator may exist for references of the other mutability. */
function suggestReborrowing({ bx, diagnostic, expr, left, right }: OperatorFault): boolean {
  if (expr.kind !== 'BinaryExpr' || left.kind !== 'ref') return false;
  const flipped = (type: Type): Type => (type.kind === 'ref' ? bx.refTo(type.pointee, !type.mutable) : type);
  const choices = [
    [flipped(left), right],
    [flipped(left), flipped(right)],
  ];
  const found = choices.find(([a, b]) => hasOperator(bx, expr, a, b));
  if (!found) return false;
  diagnostic.note(`an implementation for \`${bx.print(found[0])} ${expr.operator} ${bx.print(found[1])}\` exists`);
  const changed = [expr.left, expr.right]
    .map((side, index) => ({ side, type: [left, right][index], wanted: found[index] }))
    .filter(({ type, wanted }) => type !== wanted);
  const shared = changed.filter(({ type }) => type.kind === 'ref' && type.mutable);
  if (shared.length > 0) {
    const edits = shared.map(({ side }) => insertBefore(side.span, '&*'));
    diagnostic.suggestEdits(
      edits,
      shared.length > 1 ? 'consider reborrowing both sides' : 'consider reborrowing this side',
      CERTAIN,
    );
  }
  for (const each of changed)
    if (!shared.includes(each)) diagnostic.help('consider making this expression a mutable borrow', each.side.span);
  return true;
}

function suggestCallingOperands({ bx, diagnostic, expr, left, right }: OperatorFault): boolean {
  if (
    suggestCalling(
      bx,
      diagnostic,
      expr.left,
      left,
      (output) => hasOperator(bx, expr, output, right) || bx.inference.canEquate(output, right),
    )
  )
    return true;
  if (
    suggestCalling(
      bx,
      diagnostic,
      expr.right,
      right,
      (output) => hasOperator(bx, expr, left, output) || bx.inference.canEquate(left, output),
    )
  )
    return true;
  const [first, second] = [callableOf(bx, left), callableOf(bx, right)];
  if (!first || !second || !hasOperator(bx, expr, first.output, second.output)) return false;
  const both = error('');
  suggestCalling(bx, both, expr.left, left, () => true);
  suggestCalling(bx, both, expr.right, right, () => true);
  diagnostic.suggestEdits(
    both.suggestions.flatMap(({ alternatives }) => alternatives[0]),
    'use parentheses to call these',
    VERBOSE,
  );
  return true;
}

function suggestOwnedString({ diagnostic, expr, left, right }: OperatorFault): boolean {
  const isText = (type: Type): boolean =>
    type.kind === 'ref' && (peelRefs(type).kind === 'str' || isStdType(type.pointee, 'String'));
  if (expr.operator !== '+' || !isText(left) || !(isText(right) || isStdType(right, 'String'))) return false;
  if (expr.kind !== 'BinaryExpr') return true;
  const borrow = expr.left.kind === 'BorrowExpr' ? expr.left : null;
  const own = borrow ? remove(spanUntil(borrow.span, borrow.operand.span)) : insertAfter(expr.left.span, '.to_owned()');
  if (isText(right)) {
    diagnostic
      .label(expr.operatorSpan, '`+` cannot be used to concatenate two `&str` strings')
      .note('string concatenation requires an owned `String` on the left')
      .suggestEdits(
        [own],
        borrow ? 'remove the borrow to obtain an owned `String`' : 'create an owned `String` from a string reference',
        CERTAIN,
      );
  } else {
    const message = borrow
      ? 'remove the borrow on the left and add one on the right'
      : 'create an owned `String` on the left and add a borrow on the right';
    diagnostic
      .label(expr.operatorSpan, '`+` cannot be used to concatenate a `&str` with a `String`')
      .suggestEdits([own, insertBefore(expr.right.span, '&')], message, CERTAIN);
  }
  return true;
}

function suggestPointerArithmetic({ diagnostic, expr, left, right }: OperatorFault): void {
  const { operator } = expr;
  if (left.kind !== 'pointer' || (operator !== '+' && operator !== '-') || expr.span.expansion) return;
  const name = operator === '+' ? 'add' : 'sub';
  const asCall = (opening: string, closing = ')'): Edit[] => [
    replace(spanBetween(expr.left.span, expr.right.span), opening),
    insertAfter(expr.right.span, closing),
  ];
  if (expr.kind === 'CompoundAssignExpr') {
    if (isIntegral(right))
      diagnostic.suggestEdits(
        asCall(` = ${textOf(expr.left.span)}.wrapping_${name}(`),
        `consider using \`${name}\` or \`wrapping_${name}\` to do pointer arithmetic`,
        VERBOSE,
      );
  } else if (isIntegral(right)) {
    diagnostic.suggestEdits(
      asCall(`.wrapping_${name}(`),
      `consider using \`wrapping_${name}\` or \`${name}\` for pointer ${operator} {integer}`,
      VERBOSE,
    );
  } else if (right.kind === 'pointer' && operator === '-') {
    const message = 'consider using `offset_from` for pointer - pointer if the pointers point to the same allocation';
    diagnostic.suggestEdits(
      [insertBefore(expr.left.span, 'unsafe { '), ...asCall('.offset_from(', ') }')],
      message,
      VERBOSE,
    );
  }
}

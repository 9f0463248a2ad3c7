// A `&` or a `*` too many or too few.

import { insertBefore, remove, replace } from '../../../../../diagnostics/edits.js';
import { endOf, startOf, textOf } from '../../../../../source/span.js';
import type { BorrowExpr } from '../../../../syntax/ast/index.js';
import { startPoint } from '../../../../syntax/source-text.js';
import { findAncestorInside, spanUntil, withEnd, withStart } from '../../../../syntax/spans.js';
import { Autoderef } from '../../../../traits/index.js';
import { type PointerType, peelRefs, type RefType, type Type } from '../../../../types/index.js';
import { canCoerce } from '../../../coercion/coerce.js';
import type { BodyContext } from '../../../context.js';
import { familyOf } from '../../../expressions/operator-traits.js';
import { localNamedBy } from '../../../expressions/place-syntax.js';
import { bare, branchesOf, isSameNode, peelBlocks } from '../../../syntax.js';
import { CERTAIN, inField, isCopy, isInForeignMacro, isStdType, prependTo, VERBOSE } from '../../advice.js';
import { DEREFERENCE_TO_ASSIGN, mutablePointeeOf } from '../../assignments.js';
import { looksAlike } from '../../types.js';
import type { Advice } from '../advise.js';

export function suggestBorrowOrDeref(advice: Advice): boolean {
  const { bx, expr, expected, found } = advice;
  if (isInForeignMacro(bx, expr.span)) return false;
  if (expected.kind === 'ref' && found.kind === 'ref')
    return suggestStringPrefix(advice, expected.pointee, found.pointee);
  if (expected.kind === 'ref') return suggestBorrowing(advice, expected.mutable);
  if (expr.kind === 'BorrowExpr' && found.kind === 'ref' && bx.inference.canEquate(found.pointee, expected))
    return suggestRemovingBorrow(advice, expr);
  return expected.kind === 'pointer' && found.kind === 'ref'
    ? suggestDerefBehindBorrow(advice, expected, found)
    : suggestDerefs(advice);
}

function suggestStringPrefix({ bx, diagnostic, expr }: Advice, wanted: Type, held: Type): boolean {
  const isBytes = (type: Type): boolean =>
    (type.kind === 'array' || type.kind === 'slice') && type.element === bx.cx.ints.u8;
  if (expr.kind !== 'LiteralExpr') return false;
  if (wanted.kind === 'str' && isBytes(held))
    diagnostic.suggest(startPoint(expr.span), '', 'consider removing the leading `b`', CERTAIN);
  else if (held.kind === 'str' && isBytes(wanted))
    diagnostic.suggest(startOf(expr.span), 'b', 'consider adding a leading `b`', CERTAIN);
  else return false;
  return true;
}

function suggestBorrowing(advice: Advice, mutable: boolean): boolean {
  const { bx, diagnostic, expr, expected, found } = advice;
  if ((expr.kind === 'IfExpr' && !expr.alternative) || !canCoerce(bx, bx.refTo(found, mutable), expected)) return false;
  const parent = bx.parents.of(expr);
  const operandType = expr.kind === 'UnaryExpr' && expr.operator === '*' ? bx.typeOf(expr.operand) : null;
  if (expr.kind === 'UnaryExpr' && operandType && looksAlike(operandType, expected)) {
    diagnostic.suggest(spanUntil(expr.span, expr.operand.span), '', 'consider removing deref here', CERTAIN);
  } else if (parent?.kind === 'AssignExpr' && mutable) return false;
  else if (parent?.kind === 'BinaryExpr' && isSameNode(parent.right, expr) && bx.typeOf(parent.left)?.kind === 'ref') {
    diagnostic.suggestEdits(prependTo(parent.left, '*'), 'consider dereferencing the borrow', CERTAIN);
  } else if (!suggestAsRefBeforeClosure(advice)) {
    const edits = inField(
      bx,
      expr,
      (expr.kind === 'IfExpr' ? branchesOf(expr) : [expr]).flatMap((value) =>
        prependTo(value, mutable ? '&mut ' : '&'),
      ),
    );
    diagnostic.suggestEdits(edits, `consider ${mutable ? 'mutably ' : ''}borrowing here`, CERTAIN);
  }
  return true;
}

/** In `option.map(|x| f(x))`, it is the `Option` that should lend its content. */
function suggestAsRefBeforeClosure({ bx, diagnostic, expr }: Advice): boolean {
  const local = localNamedBy(bx, expr);
  const [param, closure, call] = local ? bx.parents.above(local.pattern) : [];
  if (param?.kind !== 'Param' || closure?.kind !== 'ClosureExpr' || call?.kind !== 'MethodCallExpr') return false;
  const receiver = bx.typeOf(call.receiver);
  const isWrapper =
    receiver !== null && (isStdType(peelRefs(receiver), 'Option') || isStdType(peelRefs(receiver), 'Result'));
  if (!isWrapper || !['map', 'and_then'].includes(call.method.ident.name)) return false;
  diagnostic.suggest(startOf(call.method.ident.span), 'as_ref().', 'consider using `as_ref` instead', CERTAIN);
  return true;
}

function suggestRemovingBorrow({ bx, diagnostic, found }: Advice, borrow: BorrowExpr): boolean {
  const operand = findAncestorInside(bare(borrow.operand).span, borrow.span);
  if (!operand) return false;
  diagnostic.suggest(withEnd(borrow.span, operand.start), '', 'consider removing the borrow', CERTAIN);
  const parent = bx.parents.of(borrow);
  if (parent?.kind === 'LetStatement' && parent.type && found.kind === 'ref') {
    diagnostic.suggest(
      startOf(parent.type.span),
      found.mutable ? '&mut ' : '&',
      'alternatively, consider changing the type annotation',
      VERBOSE,
    );
  }
  return true;
}

/** How many times `from` must be dereferenced to become `to`. */
export function derefCount(bx: BodyContext, from: Type, to: Type): number | null {
  const autoderef = new Autoderef(bx.inference, from, bx.owner.nameSpan, { silent: true });
  for (const type of autoderef)
    if (type.kind !== 'variable' && bx.inference.canEquate(type, to)) return autoderef.steps.length;
  return null;
}

function suggestDerefBehindBorrow({ bx, diagnostic, expr }: Advice, expected: PointerType, found: RefType): boolean {
  const count = derefCount(bx, found.pointee, expected.pointee);
  if (!count || expr.kind !== 'BorrowExpr') return false;
  const sigil = withStart(spanUntil(expr.span, expr.operand.span), expr.span.start + 1);
  const span = expected.mutable === found.mutable ? endOf(sigil) : sigil;
  diagnostic.suggest(
    span,
    `${expected.mutable && !found.mutable ? 'mut ' : ''}${'*'.repeat(count)}`,
    'consider dereferencing',
    VERBOSE,
  );
  return true;
}

function suggestDerefs({ bx, diagnostic, expr: whole, expected, found }: Advice): boolean {
  let count = derefCount(bx, found, expected);
  if (!count) return false;
  const start = peelBlocks(whole);
  let expr = start;
  for (; count > 0 && expr.kind === 'BorrowExpr'; count--) expr = bare(expr.operand);
  const borrows = spanUntil(start.span, expr.span);
  if (count === 0) {
    diagnostic.suggest(borrows, '', `consider removing the \`${textOf(borrows).trim()}\``, CERTAIN);
    return true;
  }
  const parent = bx.parents.of(expr);
  const isCompared = parent?.kind === 'BinaryExpr' && familyOf(parent.operator) === 'comparison';
  const isBox = isStdType(found, 'Box');
  if (!isCopy(bx, expected) && !(isBox && count === 1) && !isCompared) return false;
  if (expr.kind === 'IfExpr' && parent?.kind === 'IfExpr') return false;
  const maker = expr.kind === 'CallExpr' && isBox ? bx.results.pathOf(expr.callee)?.def : null;
  if (expr.kind === 'CallExpr' && maker?.name === 'new' && maker.crate.isStd && expr.args.length === 1) {
    const [content] = expr.args;
    diagnostic.suggestEdits(
      [remove(spanUntil(expr.span, content.span)), remove(withStart(expr.span, content.span.end))],
      'consider removing the Box',
      CERTAIN,
    );
    return true;
  }
  const message = isBox
    ? 'consider unboxing the value'
    : `consider ${expr === start ? '' : `removing the \`${textOf(borrows).trim()}\` and `}dereferencing the ${found.kind === 'ref' ? 'borrow' : 'type'}${expr === start ? '' : ' instead'}`;
  const stars = expr === start ? prependTo(expr, '*'.repeat(count)) : [replace(borrows, '*'.repeat(count))];
  diagnostic.suggestEdits(inField(bx, expr, stars), message, CERTAIN);
  return true;
}

/** `reference = value`, where what it points to was meant. */
export function suggestAssigningThrough({ bx, diagnostic, expr, expected, found }: Advice): void {
  const parent = bx.parents.of(expr);
  if (parent?.kind !== 'AssignExpr' || !isSameNode(parent.right, expr)) return;
  const pointee = mutablePointeeOf(bx, expected);
  if (pointee && canCoerce(bx, found, pointee))
    diagnostic.suggest(startOf(peelBlocks(parent.left).span), '*', DEREFERENCE_TO_ASSIGN, CERTAIN);
}

/** `fn f(mut value: &T)`, for `fn f(value: &mut T)`. Returns whether it is so. */
export function suggestMutablePointee({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const parent = bx.parents.of(expr);
  const local = parent?.kind === 'AssignExpr' && isSameNode(parent.right, expr) ? localNamedBy(bx, parent.left) : null;
  const param = local?.pattern.mutable ? bx.parents.of(local.pattern) : null;
  if (!local || parent?.kind !== 'AssignExpr' || param?.kind !== 'Param' || param.type.kind !== 'ReferenceType')
    return false;
  if (expected.kind !== 'ref' || expected.mutable || expected.pointee !== found) return false;
  const { pattern } = local;
  const edits = [
    remove(spanUntil(pattern.span, pattern.ident.span)),
    insertBefore(param.type.type.span, 'mut '),
    insertBefore(parent.left.span, '*'),
  ];
  const message =
    'you might have meant to mutate the pointed at value being passed in, instead of changing the reference in the local binding';
  diagnostic.suggestEdits(edits, message, VERBOSE);
  return true;
}

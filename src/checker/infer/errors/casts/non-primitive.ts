// A cast from or to a type that `as` knows nothing about.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertBefore, remove, surround } from '../../../../diagnostics/edits.js';
import { textOf } from '../../../../source/span.js';
import { Autoderef, mustHold } from '../../../traits/index.js';
import { isNumeric, peelRefs, printValuePath, type Type } from '../../../types/index.js';
import { canCoerce } from '../../coercion/coerce.js';
import { CERTAIN, stdTrait, VERBOSE } from '../advice.js';
import { noteCapturingClosure } from '../mismatch/remedies/calls.js';
import { type BadCast, castError, wrapOperand } from './bad-cast.js';

export function explainNonPrimitive(cast: BadCast): DiagnosticBuilder {
  const { bx, expr, from, to } = cast;
  const diagnostic = castError(cast, `non-primitive cast: ${cast.source} as ${cast.target}`, 'E0605');
  if (expr.operand.kind === 'BorrowExpr') {
    const operand = textOf(cast.operandSpan);
    diagnostic.note(`casting reference expression \`${operand}\` because \`&\` binds tighter than \`as\``);
  }
  const isNearMiss = noteMutability(cast, diagnostic) || suggestBorrowing(cast, diagnostic);
  if (isNearMiss || ['fnDef', 'fnPointer', 'closure'].includes(to.kind)) diagnostic.label(expr.span, 'invalid cast');
  else {
    suggestFrom(cast, diagnostic);
    labelWhatCastsDo(cast, diagnostic);
  }
  noteCapturingClosure({ bx, diagnostic, expected: to, found: from });
  suggestIsEmpty(cast, diagnostic);
  return diagnostic;
}

function noteMutability({ bx, expr, from, to, operandSpan }: BadCast, diagnostic: DiagnosticBuilder): boolean {
  if (from.kind !== 'ref' || to.kind !== 'ref' || from.mutable || !to.mutable) return false;
  if (!canCoerce(bx, bx.refTo(from.pointee, true), to)) return false;
  diagnostic
    .note('this reference is immutable', operandSpan)
    .note('trying to cast to a mutable reference type', expr.type.span);
  return true;
}

function suggestBorrowing(cast: BadCast, diagnostic: DiagnosticBuilder): boolean {
  const { bx, expr, from, to, operandSpan } = cast;
  if (to.kind !== 'ref' && to.kind !== 'pointer') return false;
  const serves = (place: Type): boolean => canCoerce(bx, bx.refTo(place, to.mutable), to);
  const pointee = to.kind === 'ref' && from.kind === 'pointer' && serves(from.pointee) ? from.pointee : null;
  if (!pointee && !serves(from)) return false;
  const prefix = `${to.mutable ? '&mut ' : '&'}${pointee ? '*' : ''}`;
  const edits =
    expr.operand.kind === 'CastExpr' ? surround(operandSpan, `${prefix}(`, ')') : [insertBefore(operandSpan, prefix)];
  if (pointee === to.pointee) edits.push(remove(cast.tailSpan));
  diagnostic.suggestEdits(edits, 'consider borrowing the value', CERTAIN);
  return true;
}

function suggestFrom(cast: BadCast, diagnostic: DiagnosticBuilder): void {
  const { bx, from, to } = cast;
  if (!mustHold(bx.inference, bx.cx.traitRef(stdTrait(bx, 'From'), [to, from]))) return;
  const path = to.kind === 'adt' ? printValuePath(bx.cx, to.def, to.args) : bx.print(to);
  diagnostic.suggestEdits(wrapOperand(cast, `${path}::from(`, ')'), 'consider using the `From` trait instead', VERBOSE);
}

function labelWhatCastsDo({ expr, from, to }: BadCast, diagnostic: DiagnosticBuilder): void {
  const isEnumToNumber = from.kind === 'adt' && from.def.kind === 'enum' && isNumeric(to);
  const use = isEnumToNumber
    ? 'be used to convert enum types to numeric types only if the enum type is unit-only or field-less'
    : 'only be used to convert between primitive types or to coerce to a specific trait object';
  diagnostic.label(expr.span, `an \`as\` expression can ${use}`);
  if (isEnumToNumber)
    diagnostic.note('see https://doc.rust-lang.org/reference/items/enumerations.html#casting for more information');
}

/** Other languages take a string or a list that is not empty for true. */
export function suggestIsEmpty(cast: BadCast, diagnostic: DiagnosticBuilder): void {
  const { bx, from, to, operandSpan } = cast;
  if (to.kind !== 'bool') return;
  const steps = [...new Autoderef(bx.inference, from, operandSpan, { silent: true })];
  const sequence = steps.find(({ kind }) => kind === 'str' || kind === 'slice');
  if (!sequence) return;
  if (sequence !== peelRefs(from))
    diagnostic.note(
      `this expression \`Deref\`s to \`${bx.print(sequence)}\` which implements \`is_empty\``,
      operandSpan,
    );
  diagnostic.suggestEdits(
    wrapOperand(cast, '!', '.is_empty()'),
    `consider using the \`is_empty\` method on ${cast.source} to determine if it contains anything`,
    VERBOSE,
  );
}

// The method takes a reference or a pointer to the receiver.

import { insertBefore, replace, surround } from '../../../../../diagnostics/edits.js';
import { textOf } from '../../../../../source/span.js';
import { type Def, headSpanOf } from '../../../../resolve/index.js';
import type { MethodCallExpr } from '../../../../syntax/ast/index.js';
import { indentationOf } from '../../../../syntax/source-text.js';
import { implementsTrait } from '../../../../traits/index.js';
import { isLangItem, parentOf, type Type } from '../../../../types/index.js';
import { findMethod, pickMethod, probeMethod } from '../../lookups.js';
import type { Pick } from '../../search.js';
import { type Missing, VERBOSE } from '../failure.js';

const TRAITS_OF_POINTERS = new Set(['Clone', 'Deref', 'DerefMut', 'Drop', 'AsRef', 'Borrow', 'BorrowMut']);

/** Every pointer has these, so finding one on a pointer says nothing of the receiver. */
export function isOfEveryPointer({ candidate: { item } }: Pick): boolean {
  const container = parentOf(item);
  return container.crate.isStd && (container.kind === 'impl' || TRAITS_OF_POINTERS.has(container.name));
}

/** Looks for the method on references to the receiver, and on pointers to those. Returns whether a pointer has it. */
export function suggestOtherReceivers(missing: Missing): boolean {
  const { bx, call, name, receiver, expected } = missing;
  if (!call) return false;
  let isWrappable = false;
  for (const borrow of ['', '&mut ', '&']) {
    const type = borrow ? bx.refTo(receiver, borrow === '&mut ') : receiver;
    const outcome = probeMethod(bx, type, name, 'all', expected);
    if (outcome.kind === 'picked' && isDirect(outcome)) labelAvailable(missing, outcome, type);
    if (outcome.kind === 'picked' || outcome.kind === 'ambiguous') return isWrappable;
    for (const path of ['std::boxed::Box', 'std::sync::Arc', 'std::rc::Rc']) {
      const pointer = bx.cx.program.stdItem(path, 'type');
      if (pointer && suggestWrapping(missing, call, pointer, type, borrow)) isWrappable = true;
    }
  }
  return isWrappable || suggestPinning(missing, call, true) || suggestPinning(missing, call, false);
}

/** The method is the type's own. A reference that is passed as it is counts as dereferenced and borrowed again. */
function isDirect(pick: Pick): boolean {
  const { step, borrow } = pick;
  return step.derefs === 0 && !(borrow === 'none' && step.type.kind === 'ref') && !isOfEveryPointer(pick);
}

function labelAvailable({ bx, diagnostic }: Missing, { candidate: { item } }: Pick, type: Type): void {
  diagnostic.label(item.nameSpan, `the method is available for \`${bx.print(type)}\` here`);
}

function pointerTo({ bx: { cx } }: Missing, pointer: Def, pointee: Type): Type {
  const args = cx.genericsOf(pointer).all.map(({ def, index }) => (index === 0 ? pointee : cx.typeOf(def)));
  return cx.adt(pointer, args);
}

/** The method of `type` that the call could go to as it is written. */
function pickFor({ bx, name, expected }: Missing, call: MethodCallExpr, type: Type): Pick | null {
  const pick = pickMethod(bx, type, name, 'all', expected);
  return pick && isDirect(pick) && bx.cx.signatureOf(pick.candidate.item).inputs.length === call.args.length + 1
    ? pick
    : null;
}

function suggestWrapping(missing: Missing, call: MethodCallExpr, pointer: Def, pointee: Type, borrow: string): boolean {
  const type = pointerTo(missing, pointer, pointee);
  const pick = pickFor(missing, call, type);
  if (!pick) return false;
  labelAvailable(missing, pick, type);
  const edits = surround(call.receiver.span, `${pointer.name}::new(${borrow}`, ')');
  missing.diagnostic.suggestEdits(
    edits,
    'consider wrapping the receiver expression with the appropriate type',
    VERBOSE,
  );
  return true;
}

function isPin(type: Type): boolean {
  return type.kind === 'adt' && isLangItem(type.def, 'pin');
}

function suggestPinning(missing: Missing, call: MethodCallExpr, mutable: boolean): boolean {
  const { bx, receiver, diagnostic } = missing;
  const pinned = pointerTo(missing, bx.cx.langItem('pin'), bx.refTo(receiver, mutable));
  if (isPin(receiver) || !pickFor(missing, call, pinned)) return false;
  const { span } = call.receiver;
  const statement = [...bx.parents.above(call)].find(({ kind }) => kind.endsWith('Statement')) ?? call;
  const pinning = `let mut pinned = std::pin::pin!(${textOf(span)});\n${indentationOf(statement.span)}`;
  const use = mutable ? 'pinned.as_mut()' : 'pinned.as_ref()';
  const edits =
    statement.span.start === span.start
      ? [replace(span, pinning + use)]
      : [insertBefore(statement.span, pinning), replace(span, use)];
  diagnostic.suggestEdits(edits, 'consider pinning the expression', VERBOSE);
  return true;
}

/** The receiver is pinned, but the method takes a pin of another kind of reference. */
export function noteOtherPin(missing: Missing): void {
  const { bx, call, name, receiver, diagnostic } = missing;
  const [inner] = receiver.parts;
  if (!call || !isPin(receiver) || inner.sort !== 'type') return;
  for (const mutable of inner.kind === 'ref' ? [!inner.mutable] : [false, true]) {
    const other = pointerTo(
      missing,
      bx.cx.langItem('pin'),
      bx.refTo(inner.kind === 'ref' ? inner.pointee : inner, mutable),
    );
    const method = findMethod(bx, other, name, call);
    if (method) diagnostic.note(`method is available for \`${bx.print(other)}\``, headSpanOf(method));
  }
}

export function noteUnpinnedPoll({ bx, name, receiver, diagnostic }: Missing): void {
  if (
    name !== 'poll' ||
    receiver.kind !== 'opaque' ||
    !implementsTrait(bx.inference, receiver, bx.cx.langItem('future_trait'))
  )
    return;
  diagnostic
    .help(`method \`poll\` found on \`Pin<&mut ${bx.print(receiver)}>\`, see documentation for \`std::pin::Pin\``)
    .help(
      'self type must be pinned to call `Future::poll`, see https://rust-lang.github.io/async-book/part-reference/pinning.html',
    );
}

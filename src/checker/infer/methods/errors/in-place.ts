import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import { textOf } from '../../../../source/span.js';
import { quoted } from '../../../session/wording.js';
import type { MethodCallExpr } from '../../../syntax/ast/index.js';
import { peelRefs, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';

/** `call` gives `()`, and changes its receiver. `wanted` is the type that was expected of it, if any. */
export function noteChangeInPlace(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  call: MethodCallExpr,
  wanted: Type | null,
): void {
  const {
    receiver,
    method: { ident },
  } = call;
  const taken = bx.results.adjustedTypeOf(receiver);
  if (taken?.kind !== 'ref' || !taken.mutable) return;
  const isChained = receiver.kind === 'MethodCallExpr';
  const subject = receiver.kind === 'PathExpr' ? quoted(textOf(receiver.span)) : 'its receiver';
  const fact = `method \`${ident.name}\` modifies its receiver in-place`;
  const child = note(isChained ? `${fact}, it is not meant to be used in method chains.` : fact);
  diagnostic.child(child.primary(ident.span, `this call modifies ${subject} in-place`));
  if (isChained || !wanted || peelRefs(bx.inference.resolve(taken)) !== peelRefs(wanted)) return;
  child.label(receiver.span, 'you probably want to use this value after calling the method...');
  diagnostic.note(`...instead of the \`()\` output of method \`${ident.name}\``);
}

// Methods that exist, but may not be called in this way.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { replace } from '../../../../diagnostics/edits.js';
import { endOf, startOf } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import type { MethodCallExpr } from '../../../syntax/ast/index.js';
import { spanTo } from '../../../syntax/spans.js';
import { isLangItem, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { bare } from '../../syntax.js';
import { pickMethod } from '../lookups.js';
import type { Pick } from '../search.js';
import { receiverSteps } from '../steps.js';
import { CERTAIN, VERBOSE } from './failure.js';
import { suggestUses, traitsProviding } from './imports.js';

export function explainExplicitDrop({ receiver, method, span }: MethodCallExpr): DiagnosticBuilder {
  const edits = [replace(startOf(span), 'drop('), replace(spanTo(endOf(receiver.span), endOf(span)), ')')];
  return error('explicit use of destructor method', 'E0040')
    .primary(method.ident.span, 'explicit destructor calls not allowed')
    .suggestEdits(edits, 'consider using `drop` function', VERBOSE);
}

export function explainSizedMethodOnObject(
  bx: BodyContext,
  call: MethodCallExpr,
  receiver: Type,
  pick: Pick,
): DiagnosticBuilder {
  const { cx } = bx;
  const { item } = pick.candidate;
  const { name, span } = call.method.ident;
  const needed = otherReferenceNeeded(bx, call, receiver, item);
  const subject = needed ? `\`${bx.print(receiver)}\`` : 'a trait object';
  const diagnostic = error(`the \`${name}\` method cannot be invoked on ${subject}`).primary(span);
  const sized = cx
    .ownPredicatesOf(item)
    .find(
      ({ predicate }) =>
        predicate.kind === 'trait' &&
        predicate.args[0] === cx.identityArgs(item)[0] &&
        isLangItem(predicate.def, 'sized'),
    );
  if (!needed && sized && !item.crate.isStd) diagnostic.label(sized.span, 'this has a `Sized` requirement');
  suggestOtherTraits(bx, diagnostic, call, receiver, pick);
  if (needed) suggestOtherReference(bx, diagnostic, call, `you need \`${bx.print(needed)}\` instead of ${subject}`);
  return diagnostic;
}

/** The reference of the other mutability, if the method takes that one. */
function otherReferenceNeeded(bx: BodyContext, call: MethodCallExpr, receiver: Type, method: Def): Type | null {
  if (receiver.kind !== 'ref') return null;
  const flipped = bx.cx.ref(receiver.region, receiver.pointee, !receiver.mutable);
  const [self] = bx.cx.signatureOf(method).inputs;
  if (self.kind === 'ref') return self.mutable === receiver.mutable ? null : flipped;
  return pickMethod(bx, flipped, method.name, call)?.step.derefs === 0 ? flipped : null;
}

/** Traits that would give the call another meaning, were they in scope. */
function suggestOtherTraits(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  call: MethodCallExpr,
  receiver: Type,
  pick: Pick,
): void {
  const { name, span } = call.method.ident;
  const other = pickMethod(bx, receiver, name, 'all');
  if (
    other?.candidate.item === pick.candidate.item &&
    other.step.derefs === pick.step.derefs &&
    other.borrow === pick.borrow
  )
    return;
  const traits = traitsProviding(
    { bx, mode: 'method', name, span, scope: call },
    receiverSteps(bx, receiver, span, true),
  );
  const message =
    traits.length === 1
      ? 'another candidate was found in the following trait, perhaps add a `use` for it:'
      : 'other candidates were found in the following traits, perhaps add a `use` for one_of_them:';
  if (traits.length > 0) suggestUses(bx, diagnostic, traits, message);
}

function suggestOtherReference(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  call: MethodCallExpr,
  message: string,
): void {
  const receiver = bare(call.receiver);
  const res = receiver.kind === 'PathExpr' ? bx.resolutions.ofPath(receiver.path).base : null;
  const holder = res?.kind === 'local' ? bx.parents.of(res.local.pattern) : null;
  const written = holder?.kind === 'Param' ? holder.type : null;
  if (written?.kind === 'ReferenceType' && !written.mutable)
    diagnostic.suggest(startOf(written.type.span), 'mut ', message, CERTAIN);
  else diagnostic.help(message);
}

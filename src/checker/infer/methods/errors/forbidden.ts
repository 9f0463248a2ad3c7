// Methods that exist, but may not be called in this way.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { replace } from '../../../../diagnostics/edits.js';
import { endOf, startOf } from '../../../../source/span.js';
import type { MethodCallExpr } from '../../../syntax/ast/index.js';
import { spanTo } from '../../../syntax/spans.js';
import { hasSelfParam, isLangItem, type Type } from '../../../types/index.js';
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
  { candidate: { item } }: Pick,
): DiagnosticBuilder {
  const { cx } = bx;
  const { name, span } = call.method.ident;
  const flipped = receiver.kind === 'ref' ? cx.ref(receiver.region, receiver.pointee, !receiver.mutable) : null;
  const other = flipped && pickMethod(bx, flipped, name, call);
  const needsFlip =
    flipped && other && other.candidate.kind === 'trait' && other.step.derefs === 0 && other.candidate.item === item;
  const diagnostic = error(
    `the \`${name}\` method cannot be invoked on ${needsFlip ? `\`${bx.print(receiver)}\`` : 'a trait object'}`,
  ).primary(span);
  const sized = cx
    .ownPredicatesOf(item)
    .find(
      ({ predicate }) =>
        predicate.kind === 'trait' &&
        predicate.args[0] === cx.identityArgs(item)[0] &&
        isLangItem(predicate.def, 'sized'),
    );
  if (!needsFlip && sized && !item.crate.isStd) diagnostic.label(sized.span, 'this has a `Sized` requirement');

  const search = { bx, mode: 'method', name, span, scope: call } as const;
  const steps = receiverSteps(bx, receiver, span, true);
  const traits = hasSelfParam(item) ? traitsProviding(search, steps).filter((trait) => trait !== item.parent) : [];
  const found =
    traits.length === 1
      ? 'another candidate was found in the following trait'
      : 'other candidates were found in the following traits';
  if (traits.length > 0)
    suggestUses(
      bx,
      diagnostic,
      traits,
      `${found}, perhaps add a \`use\` for ${traits.length === 1 ? 'it' : 'one_of_them'}:`,
    );
  if (needsFlip)
    suggestOtherReference(
      bx,
      diagnostic,
      call,
      `you need \`${bx.print(flipped)}\` instead of \`${bx.print(receiver)}\``,
    );
  return diagnostic;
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

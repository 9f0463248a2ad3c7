// E0599: nothing of that name applies to the type.

import { type DiagnosticBuilder, error } from '../../../../../diagnostics/builder.js';
import type { Span } from '../../../../../source/span.js';
import { defOfRes, headSpanOf } from '../../../../resolve/index.js';
import { listOf } from '../../../../session/wording.js';
import { isMultiline } from '../../../../syntax/source-text.js';
import { withEnd } from '../../../../syntax/spans.js';
import { escapeName } from '../../../../syntax/tokens/keywords.js';
import { nounOfType } from '../../../../traits/index.js';
import { associatedItem, labelMacroVariable, type Type } from '../../../../types/index.js';
import { probe } from '../../probe.js';
import type { Candidate, Unsatisfied } from '../../search.js';
import { receiverSteps } from '../../steps.js';
import { explainFunctions } from '../candidates.js';
import type { Failure, Missing } from '../failure.js';
import { labelEarlierLinks, noteShadowedBinding } from './chains.js';
import { noteConstructors, noteOtherInstances, suggestAliasedStruct } from './constructors.js';
import { explainFieldCall, suggestMethodOfField } from './fields.js';
import { suggestTraits } from './implement.js';
import { explainIteratorNeeded, explainUnwritable, suggestChars, suggestLength } from './iterators.js';
import { noteOtherPin, noteUnpinnedPoll } from './receivers.js';
import { suggestConfusable, suggestSimilar, suggestVariant } from './similar.js';
import { type BoundsReport, explainUnsatisfied } from './unsatisfied.js';
import {
  noteMethodOfPointee,
  suggestAwait,
  suggestCallingReceiver,
  suggestDerefType,
  suggestUnwrapping,
} from './wrappers.js';

const LONGEST_TYPE_IN_LABEL = 50;
const MOST_BOUNDS_IN_LABEL = 4;

/** The advice that does not depend on why the search failed, in the order in which it is shown. */
const OPENING_ADVICE = [
  labelOrigin,
  noteUnpinnedPoll,
  explainUnwritable,
  noteShadowedBinding,
  noteConstructors,
  suggestAwait,
  suggestDerefType,
  noteMethodOfPointee,
  noteOtherPin,
  suggestCallingReceiver,
  suggestAliasedStruct,
];

export function explainMissing(failure: Failure, functions: readonly Candidate[]): DiagnosticBuilder {
  const missing = describe(failure, functions);
  const { diagnostic, unsatisfied } = missing;
  for (const advise of OPENING_ADVICE) advise(missing);
  if (functions.length > 0) explainFunctions(missing);
  if (suggestLength(missing) || explainIteratorNeeded(missing)) return diagnostic;

  const bounds = unsatisfied.length > 0 && missing.receiver.kind !== 'param' ? explainUnsatisfied(missing) : null;
  const similar = suggestSimilar(missing);
  const isLabelled =
    explainFieldCall(missing) || functions.length > 0 || bounds?.isLabelled || (similar && missing.call);
  if (!isLabelled) labelNotFound(missing);
  if (unsatisfied.length === 0) suggestMethodOfField(missing);
  suggestUnwrapping(missing);
  if (!bounds?.isMended) suggestTraits(missing, bounds !== null);
  suggestVariant(missing);
  if (unsatisfied.length === 0) labelEarlierLinks(missing);
  const confusable = suggestConfusable(missing);
  if (unsatisfied.length === 0 && similar?.name !== confusable?.name) similar?.suggest();
  confusable?.suggest();
  labelDefinitions(missing, bounds);
  return diagnostic;
}

function describe(failure: Failure, functions: readonly Candidate[]): Missing {
  const { search, steps, site, receiver } = failure;
  const { bx, name, span } = search;
  const unsatisfied: Unsatisfied[] = [];
  probe({ ...search, unsatisfied }, steps);
  const call = site.kind === 'MethodCallExpr' ? site : null;
  const isEnum = receiver.kind === 'adt' && receiver.def.kind === 'enum';
  const noun = call
    ? 'method'
    : isEnum
      ? 'variant or associated item'
      : /^\p{Ll}/u.test(name)
        ? 'function or associated item'
        : 'associated item';
  const shown = unsatisfied.length === 0 ? withoutIrrelevantArgs(failure) : receiver;
  const place = isPathIntoObject(failure)
    ? `trait \`${bx.print(shown)}\``
    : `${nounOfType(bx.cx, receiver)} \`${bx.print(shown)}\` in the current scope`;
  const diagnostic = error(
    `no ${noun} named \`${escapeName(name, bx.editionAt(span))}\` found for ${place}`,
    'E0599',
  ).primary(span);
  return { ...failure, bx, name, call, noun, functions, unsatisfied, diagnostic };
}

/** `<dyn Trait>::name`, or the same through an alias, but not a bare `Trait::name`. */
function isPathIntoObject({ search: { bx }, site, receiver }: Failure): boolean {
  if (site.kind !== 'PathExpr' || receiver.kind !== 'dyn') return false;
  const written = site.qself?.type ?? site;
  return !('path' in written) || defOfRes(bx.resolutions.ofPath(written.path).base)?.kind !== 'trait';
}

/** If no impl of the type has the item, its arguments are beside the point. */
function withoutIrrelevantArgs({ search: { bx, name }, receiver }: Failure): Type {
  if (receiver.kind !== 'adt') return receiver;
  const { cx } = bx;
  const hasItem = cx.inherentImpls(receiver, name).some((impl) => associatedItem(impl, name, 'value'));
  return hasItem ||
    receiverSteps(bx, receiver, bx.owner.nameSpan, true).some(({ derefs, isOutOfReach }) => derefs > 0 && !isOutOfReach)
    ? receiver
    : cx.typeOf(receiver.def);
}

/** Shows the rest of the call, where that is not on the line of the name. */
function labelOrigin({ site, call, search: { span }, diagnostic }: Missing): void {
  labelMacroVariable(
    diagnostic,
    call ? withEnd(call.span, call.args[0]?.span.start ?? call.span.end) : site.span,
    span,
  );
  if (call && call.span.expansion === span.expansion && isMultiline(call.span))
    diagnostic.label(withEnd(call.span, span.start));
}

function labelNotFound(missing: Missing): void {
  const { bx, diagnostic, search, noun, receiver, unsatisfied } = missing;
  const type = bx.print(receiver);
  if (unsatisfied.length > 0) {
    const place = type.length > LONGEST_TYPE_IN_LABEL ? '' : `on \`${type}\` `;
    diagnostic.label(search.span, `${noun} cannot be called ${place}due to unsatisfied trait bounds`);
    return;
  }
  diagnostic.label(search.span, `${noun} not found in \`${type}\``);
  suggestChars(missing);
  noteOtherInstances(missing);
}

/** Labels the receiver's own definition, and that of each type which fails a bound. */
function labelDefinitions({ bx, diagnostic, receiver, noun, name }: Missing, bounds: BoundsReport | null): void {
  const isLocal = receiver.kind === 'adt' ? receiver.def.crate.isLocal : receiver.kind === 'param';
  const own = isLocal && 'def' in receiver ? receiver.def : null;
  const absence = `${noun} \`${name}\` not found for this ${nounOfType(bx.cx, receiver)}`;
  for (const [def, unmet] of bounds?.byDefinition ?? []) {
    if (def.crate.isStd) continue;
    const list = unmet.size > MOST_BOUNDS_IN_LABEL ? `${unmet.size} bounds` : listOf([...unmet].sort(), 'or');
    diagnostic.label(headSpanOf(def), `${def === own ? `${absence} because it ` : ''}doesn't satisfy ${list}`);
  }
  const span: Span | null = own && (own.node.kind === 'TypeParam' ? own.nameSpan : headSpanOf(own));
  if (own && span && !bounds?.byDefinition.has(own)) diagnostic.label(span, absence);
}

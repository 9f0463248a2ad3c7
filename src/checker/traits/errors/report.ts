// Decides which unmet obligations are worth an error, and in what order.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { contains, sameSpan } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import { Has, has, isLangItem, type Predicate, type SubtypePredicate } from '../../types/index.js';
import { rootReasonOf } from '../cause.js';
import { elaborate } from '../elaborate.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation, UnmetObligation } from '../obligation.js';
import { explainAmbiguity, explainEarlierUnknown } from './ambiguity/explain.js';
import { blameExpressions } from './blame/site.js';
import { explainSignatureMismatch } from './calls/signature.js';
import { isOfDerivedDebug, noteCause } from './chain/notes.js';
import { dynIncompatibleError } from './dyn-incompatible.js';
import { explainExtraRequirement } from './extra-requirement.js';
import { mismatchError } from './mismatch/explain.js';
import { explainOverflow } from './overflow.js';
import { presentable, stoppingAtUnrecommended } from './presentable.js';
import { explainProjection } from './projection.js';
import { explainUnimplemented } from './unimplemented/explain.js';

/** Reports obligations that turned out false or stayed ambiguous. */
export function reportUnmet(inference: Inference, unmet: readonly UnmetObligation[]): void {
  const blamed = blameExpressions(
    inference,
    unmet.map((each) => presentable(inference, each)),
  );
  const sorted = blamed.map((each) => stoppingAtUnrecommended(inference, each)).sort((a, b) => rankOf(a) - rankOf(b));
  const needed = withoutImplied(inference, operatorsFirst(sorted));
  reportEarlierUnknown(inference, needed.at(0));
  for (const each of [...needed.filter((one) => !isGenerated(one)), ...needed.filter(isGenerated)]) {
    const { predicate } = each.obligation;
    const isRepeat =
      isOfDerivedDebug(each.obligation) && inference.reported.some((earlier) => earlier.predicate === predicate);
    const diagnostic = isRepeat || has(predicate, Has.Error) ? null : explainUnmet(inference, each, unmet);
    if (diagnostic) inference.cx.report(diagnostic);
    inference.tainted = true;
    if (diagnostic || each.fault.kind !== 'ambiguous') inference.reported.push(each.obligation);
  }
}

function reportEarlierUnknown(inference: Inference, first: UnmetObligation | undefined): void {
  const diagnostic =
    first?.fault.kind === 'ambiguous' && !inference.tainted && explainEarlierUnknown(inference, first.obligation);
  if (!diagnostic) return;
  inference.cx.report(diagnostic);
  inference.tainted = true;
}

/** `null` if the error would only repeat or follow from another. */
function explainUnmet(
  inference: Inference,
  unmet: UnmetObligation,
  all: readonly UnmetObligation[],
): DiagnosticBuilder | null {
  const { obligation, fault } = unmet;
  const { predicate, cause } = obligation;
  const withCause = (diagnostic: DiagnosticBuilder | null) =>
    diagnostic && noteCause(inference, diagnostic, obligation);
  switch (fault.kind) {
    case 'ambiguous':
      return explainAmbiguity(
        inference,
        obligation,
        all.map((each) => each.obligation),
      );
    case 'unimplemented':
      if (cause.reason.kind === 'compareImplItem')
        return explainExtraRequirement(inference, obligation, cause.reason.traitItem);
      return predicate.kind === 'trait' ? explainUnimplemented(inference, predicate, unmet) : null;
    case 'signature':
      if (fault.mismatch.kind === 'cyclic' && predicate.parts[0].kind === 'closure') {
        const closure = predicate.parts[0];
        return withCause(
          mismatchError(inference, {
            ...fault,
            span: headSpanOf(closure.def),
            mismatch: { ...fault.mismatch, found: closure },
          }),
        );
      }
      return predicate.kind === 'trait'
        ? withCause(explainSignatureMismatch(inference, predicate, fault.found, cause))
        : null;
    case 'projection':
      return predicate.kind === 'projects'
        ? withCause(explainProjection(inference, predicate, cause, fault.mismatch))
        : null;
    case 'subtype': {
      const { sup, sub } = predicate as SubtypePredicate;
      return mismatchError(inference, { span: cause.span, expected: sup, found: sub, mismatch: fault.mismatch });
    }
    case 'constType': {
      const [value, type, found] = [...predicate.parts, fault.found].map((term) => inference.cx.print(term));
      return withCause(
        error(`the constant \`${value}\` is not of type \`${type}\``).primary(
          cause.span,
          `expected \`${type}\`, found \`${found}\``,
        ),
      );
    }
    case 'dynIncompatible':
      // The target of a coercion is written somewhere, and has its error there.
      if (rootReasonOf(cause.reason).kind === 'coercion' && inference.cx.session.errorCount > 0) return null;
      return dynIncompatibleError(inference.cx, fault.trait, cause.span, inference.owner);
    case 'cycle':
      return explainOverflow(inference, obligation, false);
  }
}

/** The obligations that every value has come last: others explain a fault better. */
function rankOf({ obligation: { predicate } }: UnmetObligation): number {
  if (predicate.kind === 'trait') return Number(isLangItem(predicate.def, 'sized'));
  return predicate.kind === 'coerce' ? 2 : predicate.kind === 'wellFormed' ? 3 : 0;
}

/** An operator is looked up before its right side is checked, even where inference takes a short cut. */
function operatorsFirst(unmet: readonly UnmetObligation[]): readonly UnmetObligation[] {
  const [first] = unmet;
  const around = unmet.filter(({ fault, obligation: { cause } }) => {
    const right = cause.reason.kind === 'operator' && cause.reason.right;
    return fault.kind === 'ambiguous' && right && contains(right.span, first.obligation.cause.span);
  });
  return [...new Set([...around, ...unmet])];
}

function isGenerated({ obligation: { cause } }: UnmetObligation): boolean {
  return (
    cause.span.expansion !== null || ['forLoop', 'questionMark', 'await'].includes(rootReasonOf(cause.reason).kind)
  );
}

/** Drops each obligation that another at the same place implies, as `T: Copy` does `T: Clone`. */
function withoutImplied(inference: Inference, unmet: readonly UnmetObligation[]): UnmetObligation[] {
  const kept = new Set(unmet);
  for (const [index, each] of unmet.entries()) {
    const { predicate, cause } = each.obligation;
    const covers = (other: Obligation) =>
      sameSpan(other.cause.span, cause.span) && implies(inference, other.predicate, predicate);
    const isCovered = unmet.some(
      (other, position) =>
        other !== each &&
        kept.has(other) &&
        covers(other.obligation) &&
        (position < index || !implies(inference, predicate, other.obligation.predicate)),
    );
    if (isCovered || inference.reported.some(covers)) kept.delete(each);
  }
  return [...kept];
}

function implies(inference: Inference, premise: Predicate, conclusion: Predicate): boolean {
  if (premise === conclusion) return true;
  if (conclusion.kind !== 'trait' && conclusion.kind !== 'projects') return false;
  return elaborate(inference.cx, [premise]).some((implied) =>
    inference.probe(() => inference.subtype(conclusion, implied) === null),
  );
}

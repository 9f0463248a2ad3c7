// An obligation that is still undecided when all has been inferred.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { withRange } from '../../../../source/span.js';
import {
  findTerm,
  type GenericArg,
  HAS_VARIABLE,
  has,
  isLangItem,
  type Term,
  type TraitRef,
  withSelfType,
} from '../../../types/index.js';
import { chainOf } from '../../cause.js';
import { isFaulty } from '../../faulty.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation } from '../../obligation.js';
import { noteCause } from '../chain/notes.js';
import { holdsFor } from '../questions.js';
import { VERBOSE } from '../suggestions/edits.js';
import { resolvedTypeOf } from '../syntax.js';
import { describeOtherImpls } from '../unimplemented/other-impls.js';
import { similarImpls } from '../unimplemented/similar-impls.js';
import { annotationsNeeded } from './annotations.js';
import { firstUseOf } from './origins.js';
import { noteRivals, rivalsFor } from './rivals.js';
import { explainBareTraitItem } from './trait-items.js';

const TOO_MANY_SIMILAR_IMPLS = 40;

/** `null` if an earlier error may be the reason. */
export function explainAmbiguity(
  inference: Inference,
  obligation: Obligation,
  pending: readonly Obligation[],
): DiagnosticBuilder | null {
  const { predicate, cause } = obligation;
  if (predicate.kind === 'trait' && !isLangItem(predicate.def, 'sized'))
    return explainTrait(inference, { ...obligation, predicate }, pending);
  const isAnotherConstant =
    predicate.kind === 'constHasType' &&
    inference.reported.some(
      (earlier) => earlier.predicate.kind === 'constHasType' && earlier.cause.reason.kind === 'bound',
    ) &&
    cause.reason.kind === 'bound';
  if (inference.tainted && !isAnotherConstant) return null;
  const unknown = firstUnknown(predicate.parts);
  const isGeneral = predicate.kind !== 'projects' && predicate.kind !== 'constHasType';
  const text = `cannot satisfy \`${inference.cx.print(predicate)}\``;
  if (!unknown)
    return noteCause(
      inference,
      error(`type annotations needed: ${text}`, 'E0284').primary(cause.span, text),
      obligation,
    );
  const isIncidental = predicate.kind === 'trait' || predicate.kind === 'wellFormed';
  const diagnostic = annotationsNeeded(inference, unknown, cause.span, {
    code: isGeneral ? 'E0282' : 'E0284',
    isIncidental,
    pending,
  });
  if (predicate.kind === 'projects') diagnostic.note(text);
  return predicate.kind === 'trait' ? diagnostic : noteCause(inference, diagnostic, obligation);
}

/** If the type that a bound waits for was already unknown in an earlier value, that is the first thing wrong. */
export function explainEarlierUnknown(
  inference: Inference,
  { predicate, cause }: Obligation,
): DiagnosticBuilder | null {
  if (predicate.kind !== 'trait' || isLangItem(predicate.def, 'sized')) return null;
  const unknown = findTerm(predicate, (part): part is GenericArg => part.kind === 'variable');
  const use = unknown && firstUseOf(inference, unknown);
  const isEarlier =
    use &&
    (use.end <= cause.span.start ||
      chainOf(cause.reason).some((link) => link.kind === 'derived' && link.via === 'builtin'));
  return isEarlier ? annotationsNeeded(inference, unknown, use) : null;
}

function firstUnknown(terms: readonly Term[]): GenericArg | null {
  return (
    terms.find(
      (term): term is GenericArg => (term.sort === 'type' || term.sort === 'const') && has(term, HAS_VARIABLE),
    ) ?? null
  );
}

function explainTrait(
  inference: Inference,
  goal: Obligation<TraitRef>,
  pending: readonly Obligation[],
): DiagnosticBuilder | null {
  const { cx, tainted } = inference;
  const { predicate, cause } = goal;
  if (isFaulty(cx, predicate.def)) return null;
  const unknown = firstUnknown(predicate.args);
  // After an error no number falls back to its default type, so what is asked of it stays undecided.
  if (tainted && findTerm(predicate, ({ kind }) => kind === 'intVariable' || kind === 'floatVariable')) return null;
  const rivals = rivalsFor(inference, goal);
  const areWorthListing =
    rivals.length > 1 && !(tainted && (!unknown || rivals.every(({ impl }) => impl?.crate.isStd)));
  if (tainted && !areWorthListing) return null;
  const ofBareItem = unknown?.sort === 'type' && explainBareTraitItem(inference, predicate.def, cause.span);
  if (ofBareItem) return tainted ? null : noteCause(inference, ofBareItem, goal);

  const text = `cannot satisfy \`${cx.print(predicate)}\``;
  const diagnostic = unknown
    ? annotationsNeeded(inference, unknown, cause.span, { code: 'E0283', pending })
    : error(`type annotations needed: ${text}`, 'E0283').primary(cause.span);
  if (areWorthListing) noteRivals(cx, diagnostic, predicate, rivals);
  else {
    diagnostic.note(text);
    if (similarImpls(cx, predicate).length < TOO_MANY_SIMILAR_IMPLS)
      describeOtherImpls(inference, diagnostic, predicate, '');
  }
  suggestDroppingCall(inference, diagnostic, goal);
  return noteCause(inference, diagnostic, goal);
}

/** In `f(x.into())`, `x` itself may be all that `f` needs. */
function suggestDroppingCall(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  { predicate, cause: { reason } }: Obligation<TraitRef>,
): void {
  const { cx } = inference;
  const call = reason.kind === 'argument' ? reason.argument : null;
  if (call?.kind !== 'MethodCallExpr' || call.args.length > 0 || resolvedTypeOf(inference, call) !== predicate.args[0])
    return;
  const type = resolvedTypeOf(inference, call.receiver);
  if (!type || !holdsFor(inference, predicate, type)) return;
  const message = `consider removing this method call, as the receiver has type \`${cx.print(type)}\` and \`${cx.print(withSelfType(cx, predicate, type))}\` trivially holds`;
  diagnostic.suggest(withRange(call.span, call.receiver.span.end, call.span.end), '', message, VERBOSE);
}

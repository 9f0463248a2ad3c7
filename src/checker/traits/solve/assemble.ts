import type { Def } from '../../resolve/index.js';
import { isAutoTrait, isLangItem, selfTypeOf, type TraitRef } from '../../types/index.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation } from '../obligation.js';
import { aliasBoundsFor, objectBoundsFor } from './bounds.js';
import { autoTraitCandidates } from './builtin/auto-traits.js';
import { builtinRuleFor } from './builtin/rules.js';
import type { Candidate } from './candidate.js';
import { matchBound, matchImpl } from './confirm.js';
import { normalizeFor } from './normalize.js';
import { mayMatch } from './reject.js';

/** The candidates whose heads match `goal`, whatever their conditions. */
export function assemble(inference: Inference, goal: Obligation<TraitRef>): Candidate[] | 'ambiguous' {
  const { cx, env } = inference;
  const { predicate } = goal;
  const rule = builtinRuleFor(predicate.def);
  const builtin = rule?.candidates(inference, predicate) ?? [];
  if (builtin === 'ambiguous') return builtin;
  if (builtin.at(0)?.kind === 'trivial') return [...builtin];

  const candidates = [...builtin];
  const fits = (bound: TraitRef) => inference.probe(() => matchBound(inference, goal, bound, []) === null);
  if (!rule?.isExclusive) candidates.push(...implCandidates(inference, goal));
  for (const [index, bound] of objectBoundsFor(cx, predicate).entries()) {
    if (!isLangItem(predicate.def, 'sized') && fits(bound)) candidates.push({ kind: 'object', index });
  }
  const promised = aliasBoundsFor(cx, predicate);
  const normal =
    promised.length > 1
      ? promised.map((bound) => inference.probe(() => normalizeFor(inference, bound, goal, [])))
      : promised;
  for (const [index, bound] of promised.entries()) {
    if (normal.indexOf(normal[index]) === index && fits(bound)) candidates.push({ kind: 'aliasBound', index });
  }
  for (const bound of env.boundsOn(predicate.def)) {
    if (fits(bound)) candidates.push({ kind: 'whereClause', bound });
  }
  return candidates.length === 0 && isAutoTrait(predicate.def) ? autoTraitCandidates(inference, predicate) : candidates;
}

function implCandidates(inference: Inference, goal: Obligation<TraitRef>): Candidate[] {
  const { cx } = inference;
  const { predicate } = goal;
  const candidates: Candidate[] = [];
  for (const impl of cx.implsOfTrait(predicate.def, selfTypeOf(predicate))) {
    const header = cx.implTraitRef(impl);
    if (!header || !mayMatch(predicate.args, header.args) || isOnlyForFnPointers(inference, impl, predicate)) continue;
    if (header === predicate || inference.probe(() => matchImpl(inference, goal, impl, []) !== null)) {
      candidates.push({ kind: 'impl', impl });
    }
  }
  return candidates;
}

/** `impl<F: FnPtr> Trait for F` stands for one impl for each function pointer, so it is no candidate for other types. */
function isOnlyForFnPointers({ cx }: Inference, impl: Def, goal: TraitRef): boolean {
  const { kind } = selfTypeOf(goal);
  if (!impl.crate.isStd || kind === 'fnPointer' || kind === 'variable' || cx.typeOf(impl).kind !== 'param')
    return false;
  return cx
    .ownPredicatesOf(impl)
    .some(({ predicate }) => predicate.kind === 'trait' && isLangItem(predicate.def, 'fn_ptr_trait'));
}

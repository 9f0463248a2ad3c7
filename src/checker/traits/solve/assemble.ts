import type { Def } from '../../resolve/index.js';
import {
  HAS_VARIABLE,
  has,
  isAutoTrait,
  isHigherRanked,
  isLangItem,
  selfTypeOf,
  type TraitRef,
} from '../../types/index.js';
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
  candidates.push(...aliasCandidates(inference, goal, fits));
  for (const bound of env.boundsOn(predicate.def)) {
    if (fits(bound) && !isLessGeneral(inference, goal, bound)) candidates.push({ kind: 'whereClause', bound });
  }
  return candidates.length === 0 && isAutoTrait(predicate.def) ? autoTraitCandidates(inference, predicate) : candidates;
}

/** Bounds that differ until they are normalised are one candidate. */
function aliasCandidates(
  inference: Inference,
  goal: Obligation<TraitRef>,
  fits: (bound: TraitRef) => boolean,
): Candidate[] {
  const bounds = aliasBoundsFor(inference.cx, goal.predicate);
  const exact = has(goal.predicate, HAS_VARIABLE) ? -1 : bounds.indexOf(goal.predicate);
  if (exact >= 0) return [{ kind: 'aliasBound', index: exact }];
  const fitting = [...bounds.entries()].filter(([, bound]) => fits(bound));
  const normal = fitting.map(([, bound]) =>
    fitting.length > 1 ? inference.probe(() => normalizeFor(inference, bound, goal, [])) : bound,
  );
  return fitting
    .filter((_, position) => normal.indexOf(normal[position]) === position)
    .map(([index]) => ({ kind: 'aliasBound', index }));
}

/** `T: Trait<'static>` does not prove `for<'a> T: Trait<'a>`. */
function isLessGeneral(inference: Inference, goal: Obligation<TraitRef>, bound: TraitRef): boolean {
  const { leaks } = inference;
  return (
    isHigherRanked(goal.predicate) &&
    inference.probe(() => matchBound(inference, goal, bound, []) === null && inference.leaks > leaks)
  );
}

function implCandidates(inference: Inference, goal: Obligation<TraitRef>): Candidate[] {
  const { cx } = inference;
  const { predicate } = goal;
  const candidates: Candidate[] = [];
  for (const impl of cx.likelyImplsOf(predicate.def, selfTypeOf(predicate))) {
    // Lowering a header may report errors, which must not come early for an impl of some other type.
    if (!impl.crate.isStd && !mayMatch([predicate.args[0]], [cx.typeOf(impl)])) continue;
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

// Finds the type that `<T as Trait>::Name` stands for.

import {
  eraseBoundRegions,
  eraseRegions,
  HAS_VARIABLE,
  Has,
  has,
  instantiate,
  type Predicate,
  type ProjectionPredicate,
  type ProjectionType,
  projectedType,
  selfTypeOf,
  type TraitRef,
  type Type,
  traitRefOfAlias,
} from '../../types/index.js';
import type { Cause } from '../cause.js';
import { restsOnFault } from '../faulty.js';
import type { Inference } from '../inference/inference.js';
import { replaceOpaques } from '../inference/opaque-uses.js';
import { nestedIn, type Obligation, type Origin, obligation } from '../obligation.js';
import { declaredBounds, objectBounds } from './bounds.js';
import { builtinRuleFor } from './builtin/rules.js';
import { isCacheable } from './canonical.js';
import { confirm, confirmImpl } from './confirm.js';
import { evaluateAll } from './evaluate.js';
import { normalizeFor } from './normalize.js';
import { checkDepth } from './overflow.js';
import { choose } from './select.js';
import { AMBIGUOUS, follows, type Step } from './step.js';

export interface Projected {
  readonly type: Type;
  readonly nested: readonly Obligation[];
  /** That of the first use, from which the causes of `nested` derive. */
  readonly cause: Cause;
}

/** The normal form of `alias`, whose arguments are normal: itself if it is rigid, `null` if it is not known yet. */
export function project(
  inference: Inference,
  unresolved: ProjectionType,
  origin: Origin,
  out: Obligation[],
): Type | null {
  const { cx, env, projections } = inference;
  const alias = cx.projection(unresolved.def, inference.resolveArgs(unresolved.args));
  if (has(alias, Has.Error)) return cx.error;
  if (selfTypeOf(alias).kind === 'variable') return null;
  const normal = env.normalForms.get(alias);
  if (normal) return normal;

  const known = projections.get(alias);
  if (known === 'inProgress') return null;
  if (known) {
    for (const each of known.nested) out.push(withCause(each, known.cause, origin));
    return known.type;
  }

  checkDepth(inference, obligation(cx.wellFormed(alias), origin.cause, origin.depth));
  const nested: Obligation[] = [];
  projections.set(alias, 'inProgress');
  const type = projectAfresh(inference, alias, origin, nested);
  projections.delete(alias);
  if (type) out.push(...remember(inference, alias, { type: inference.resolve(type), nested, cause: origin.cause }));
  return type;
}

/** Caches a result, and returns those of its obligations that are still to be proved. */
function remember(inference: Inference, alias: ProjectionType, result: Projected): readonly Obligation[] {
  const { env, projections } = inference;
  const isClosed =
    !has(alias, HAS_VARIABLE | Has.RegionVariable) && !has(result.type, HAS_VARIABLE | Has.RegionVariable);
  const isOutermost = inference.goals.frames.length === 0 && result.type !== alias;
  if (
    isClosed &&
    isCacheable(inference, alias) &&
    (result.nested.length === 0 || (isOutermost && allHold(inference, result.nested)))
  ) {
    env.normalForms.set(alias, result.type);
    return [];
  }
  const nested = distinct(inference, result.nested);
  projections.set(alias, { ...result, nested });
  inference.onRollback(() => projections.delete(alias));
  return nested;
}

function allHold(inference: Inference, goals: readonly Obligation[]): boolean {
  return inference.probe(() => evaluateAll(inference, goals) === 'holds');
}

/** Without this, the obligations of an iterator chain would double with each adaptor. */
function distinct(inference: Inference, obligations: readonly Obligation[]): Obligation[] {
  const seen = new Set<Predicate>();
  return obligations.filter(({ predicate }) => {
    const key = inference.resolve(predicate);
    return !seen.has(key) && seen.add(key);
  });
}

/** Moves a cached obligation from the use that first led to it to another. */
function withCause(cached: Obligation, first: Cause, origin: Origin): Obligation {
  const rebase = (reason: Cause['reason']): Cause['reason'] =>
    reason !== first.reason && reason.kind === 'derived'
      ? { ...reason, parent: rebase(reason.parent) }
      : origin.cause.reason;
  return obligation(
    cached.predicate,
    { span: origin.cause.span, reason: rebase(cached.cause.reason) },
    origin.depth + 1,
  );
}

function projectAfresh(inference: Inference, alias: ProjectionType, origin: Origin, out: Obligation[]): Type | null {
  const { cx, env } = inference;
  const self = selfTypeOf(alias);
  const sources = [() => env.projectionsOf(alias.def), () => declaredBounds(cx, self), () => objectBounds(cx, self)];
  for (const source of sources) {
    const assumed = applicable(inference, alias, source(), origin);
    if (assumed.length > 1 && has(alias, HAS_VARIABLE)) return null;
    if (assumed.length === 0) continue;
    const type = matchProjection(inference, alias, assumed[0], origin, out);
    return type && withOwnBounds(inference, alias, type, origin, out);
  }
  return projectBySelection(inference, alias, obligation(traitRefOfAlias(cx, alias), origin.cause, origin.depth), out);
}

/** Those of `assumptions` that could be about `alias`, the closest first, leaving out any that differ only in regions. */
function applicable(
  inference: Inference,
  alias: ProjectionType,
  assumptions: readonly Predicate[],
  origin: Origin,
): ProjectionPredicate[] {
  const { cx } = inference;
  const found = new Map<Predicate, ProjectionPredicate>();
  for (const assumption of assumptions) {
    if (assumption.kind !== 'projects' || assumption.alias.def !== alias.def) continue;
    if (assumption.alias === alias && !has(alias, HAS_VARIABLE)) return [assumption];
    if (!inference.probe(() => matchProjection(inference, alias, assumption, origin, []))) continue;
    const key = eraseRegions(cx, eraseBoundRegions(cx, assumption));
    if (!found.has(key)) found.set(key, assumption);
  }
  return [...found.values()];
}

function matchProjection(
  inference: Inference,
  alias: ProjectionType,
  assumption: ProjectionPredicate,
  origin: Origin,
  out: Obligation[],
): Type | null {
  const opened = inference.openWithVariables(assumption);
  if (opened.alias === alias) return opened.type;
  const args = opened.alias.args.map((arg) => normalizeFor(inference, arg, origin, out));
  return inference.unify(alias, inference.cx.projection(alias.def, args)) ? null : opened.type;
}

function projectBySelection(
  inference: Inference,
  alias: ProjectionType,
  goal: Obligation<TraitRef>,
  out: Obligation[],
): Type | null {
  const { cx } = inference;
  const choice = choose(inference, goal);
  if (choice === 'ambiguous') return null;
  if (choice === 'fails') return unknownBecauseOf(inference, goal, out);
  if (choice.kind === 'impl' && restsOnFault(cx, goal.predicate, choice.impl)) return cx.error;

  if (choice.kind === 'impl') {
    const args = confirmImpl(inference, goal, choice.impl, out);
    if (!args) return unknownBecauseOf(inference, goal, out);
    return withOwnBounds(inference, alias, projectedType(cx, choice.impl, args, alias) ?? cx.error, goal, out);
  }
  const rule = choice.kind === 'builtin' || choice.kind === 'trivial' ? builtinRuleFor(goal.predicate.def) : null;
  if (!rule?.project) return alias;
  const outcome = confirm(inference, goal, choice);
  if (outcome.kind !== 'follows') return unknownBecauseOf(inference, goal, out);
  out.push(...outcome.nested);
  const type = rule.project(inference, alias);
  return type === alias ? alias : type && normalizeFor(inference, type, goal, out);
}

/** Stands in for the projection of a trait that is not implemented. Proving `goal` will report that. */
function unknownBecauseOf(inference: Inference, goal: Obligation<TraitRef>, out: Obligation[]): Type {
  out.push(goal);
  return inference.newType(goal.cause.span);
}

/** Normalises what `alias` was found to stand for, and requires the where clauses of a generic associated type. */
function withOwnBounds(
  inference: Inference,
  alias: ProjectionType,
  type: Type,
  origin: Origin,
  out: Obligation[],
): Type {
  const { cx } = inference;
  const clauses = alias.def.kind === 'associated-type' ? cx.ownPredicatesOf(alias.def) : [];
  for (const [index, { predicate, span }] of clauses.entries()) {
    if (predicate.kind === 'outlives') continue;
    const isComparison = origin.cause.reason.kind === 'compareImplItem';
    const cause: Cause = isComparison
      ? origin.cause
      : { span: origin.cause.span, reason: { kind: 'bound', item: alias.def, span, index, site: null } };
    const from = { cause, depth: origin.depth };
    out.push(nestedIn(from, normalizeFor(inference, instantiate(cx, predicate, alias.args), from, out)));
  }
  return type === alias ? alias : normalizeFor(inference, type, origin, out);
}

export function proveProjection(inference: Inference, goal: Obligation<ProjectionPredicate>): Step {
  return inference.transaction(
    (): Step => {
      const { alias, type } = inference.openWithPlaceholders(goal.predicate);
      const nested: Obligation[] = [];
      const normal = project(inference, alias, goal, nested);
      if (!normal) return AMBIGUOUS;
      const mismatch = inference.equate(replaceOpaques(inference, type, goal.cause, nested), normal);
      return mismatch ? { kind: 'projection', mismatch } : follows(nested);
    },
    (outcome) => outcome.kind === 'follows',
  );
}

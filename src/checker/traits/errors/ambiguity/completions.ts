// For `--suggest-impls`: tries each impl in turn, to find the ways in which an ambiguous term could be filled in.

import { type Def, defOfRes } from '../../../resolve/index.js';
import {
  HAS_VARIABLE,
  Has,
  has,
  implPolarity,
  isLangItem,
  mentions,
  selfTypeOf,
  type Term,
  type TraitRef,
  walk,
} from '../../../types/index.js';
import { mayAllHold } from '../../fulfillment.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation } from '../../obligation.js';
import { confirmImpl } from '../../solve/confirm.js';
import { isWritable } from '../questions.js';

/** A longer list would be no help. */
const MOST_COMPLETIONS = 20;
/** Enough to get from `TryInto` through `TryFrom` and `Into` to `From`. */
const MOST_BLANKET_IMPLS = 3;

/** Each distinct value of `term` under which all of `pending` may hold. None, if there are too many to list. */
export function completionsOf(inference: Inference, term: Term, pending: readonly Obligation[]): Term[] {
  const goals = goalsOn(inference, term, pending);
  const own = goals.find(
    ({ predicate }) => predicate === term || (term.kind === 'trait' && predicate.def === term.def),
  );
  for (const goal of own ? [own, ...goals] : goals) {
    const found = new Map<string, Term>();
    forEachImpl(inference, goal, term, MOST_BLANKET_IMPLS, () => {
      const value = mayAllHold(inference, pending) ? inference.resolve(term) : term;
      if (says(value, term) && isWritable(value, true) && isStable(value)) found.set(inference.cx.print(value), value);
    });
    if (found.size > 0 && found.size <= MOST_COMPLETIONS)
      return [...found.keys()].sort().flatMap((text) => found.get(text) ?? []);
  }
  return [];
}

/** Whether `value` is more than `term` with its variables renamed. */
function says(value: Term, term: Term): boolean {
  return (
    walk(value).some(
      (part) =>
        !mentions(term, part) &&
        part.kind !== 'variable' &&
        part.sort === 'type' &&
        (part.parts.length > 0 || !has(part, HAS_VARIABLE)),
    ) || !has(value, HAS_VARIABLE)
  );
}

function isStable(value: Term): boolean {
  return walk(value).every((part) => {
    if (part.kind === 'float') return part.name === 'f32' || part.name === 'f64';
    return part.kind === 'adt' ? !part.def.attribute('unstable') || part.def.name === 'Global' : part.kind !== 'never';
  });
}

/** The trait goals that have a variable of `term`. */
function goalsOn(inference: Inference, term: Term, obligations: readonly Obligation[]): Obligation<TraitRef>[] {
  const variables = walk(inference.resolve(term), HAS_VARIABLE).filter(({ parts }) => parts.length === 0);
  return obligations.flatMap((each) => {
    const predicate = inference.resolve(each.predicate);
    const isAbout =
      predicate.kind === 'trait' &&
      !isLangItem(predicate.def, 'sized') &&
      variables.some((variable) => mentions(predicate, variable));
    return isAbout ? [{ ...each, predicate }] : [];
  });
}

/** Calls `visit` in a probe for each impl that fits. A blanket impl stands for the impls of the trait that it rests on. */
function forEachImpl(
  inference: Inference,
  goal: Obligation<TraitRef>,
  term: Term,
  depth: number,
  visit: () => void,
): void {
  const { cx } = inference;
  for (const impl of cx.implsOfTrait(goal.predicate.def, selfTypeOf(goal.predicate))) {
    inference.probe(() => {
      const nested: Obligation[] = [];
      if (
        implPolarity(impl) !== 'positive' ||
        !confirmImpl(inference, goal, impl, nested) ||
        !mayAllHold(inference, nested)
      )
        return;
      const [next] = depth > 0 && cx.typeOf(impl).kind === 'param' ? goalsOn(inference, term, nested) : [];
      if (next) forEachImpl(inference, next, term, depth - 1, visit);
      else visit();
    });
  }
}

/** A term as it must be written in the module of the body, whatever that has imported. */
export function spellInScope(inference: Inference, term: Term): string {
  const { cx } = inference;
  const defs = walk(term).flatMap((part) => (part.kind === 'adt' || part.kind === 'trait' ? [part.def] : []));
  const paths = new Map(defs.map((def) => [cx.printPath(def, 'full'), pathInScope(inference, def)]));
  return has(term, Has.Error)
    ? '_'
    : cx.print(term, 'full').replace(/\w+(?:::\w+)*/g, (path) => paths.get(path) ?? path);
}

function pathInScope({ cx, owner }: Inference, def: Def): string {
  const { program } = cx;
  const path = cx.printPath(def, 'full');
  const inModule = owner && program.lookUp(owner.module, def.name, 'type');
  const visible = inModule
    ? defOfRes(inModule.res)
    : program.stdItem(`std::prelude::rust_${cx.session.options.edition}::${def.name}`, 'type');
  if (visible === def || (def.crate.isLocal && def.parent?.kind !== 'module')) return def.name;
  return def.crate.isLocal ? `crate::${path}` : `${cx.session.options.edition === 2015 ? '::' : ''}${path}`;
}

import type { Def } from '../../resolve/index.js';
import { boundsOfAlias, causeAt, type Inference, inferenceIn, normalizeFully } from '../../traits/index.js';
import {
  eraseRegions,
  HAS_VARIABLE,
  Has,
  has,
  isAdt,
  isAlias,
  isFunction,
  liberate,
  parentOf,
  type Region,
  type Term,
  type Type,
  type TypeContext,
  typesIn,
} from '../../types/index.js';
import { explainShortfall } from '../errors/outlives.js';
import { componentsOf, type Demand, needsOf, type Outlives } from './needs.js';

/** What is known to outlive what inside an item: its bounds, and all that its types being well-formed implies. */
export class Assumptions {
  readonly #cx: TypeContext;
  readonly #facts: Outlives[] = [];

  constructor(inference: Inference, wellFormed: readonly Term[]) {
    const { cx, env } = inference;
    this.#cx = cx;
    const cause = causeAt(cx.program.syntax.span);
    const normal = <T extends Term>(term: T): Term =>
      (has(term, Has.Projection) && normalizeFully(inference, term, cause)) || term;
    const declared = env.clauses.filter((clause) => clause.kind === 'outlives');
    const implied = [...new Set([...wellFormed, ...wellFormed.map(normal)])].flatMap((term) => needsOf(cx, term));
    for (const { longer, shorter } of [...declared, ...implied]) {
      for (const part of new Set([longer, ...componentsOf(longer), ...componentsOf(normal(longer))]))
        this.#facts.push({ longer: part, shorter });
    }
  }

  /** The parts of `longer` that are not known to outlive `shorter`. */
  shortfalls(longer: Type | Region, shorter: Region): (Type | Region)[] {
    if (!isNamedRegion(shorter) || has(longer, Has.Error | HAS_VARIABLE)) return [];
    return [...new Set(componentsOf(longer))].filter((part) => !this.#holds(part, shorter));
  }

  #holds(part: Type | Region, shorter: Region): boolean {
    if (part.sort === 'region') return this.#regionOutlives(part, shorter);
    const cx = this.#cx;
    const plain = eraseRegions(cx, part);
    const declared = isAlias(part) ? boundsOfAlias(cx, part).filter((bound) => bound.kind === 'outlives') : [];
    const isAbout = ({ longer }: Outlives): boolean =>
      longer === part || (longer.escapes > 0 ? longer.kind === part.kind : eraseRegions(cx, longer) === plain);
    if ([...this.#facts, ...declared].some((fact) => isAbout(fact) && this.#regionOutlives(fact.shorter, shorter)))
      return true;
    if (!isAlias(part)) return false;
    const variances = part.kind === 'opaque' ? cx.variancesOf(part.def) : [];
    return part.args.every(
      (arg, index) =>
        arg.sort === 'const' || variances[index] === 'bivariant' || this.shortfalls(arg, shorter).length === 0,
    );
  }

  #regionOutlives(longer: Region, shorter: Region): boolean {
    const reached = new Set([longer]);
    for (const region of reached) {
      if (region === shorter || region.kind === 'static' || !isNamedRegion(region)) return true;
      for (const fact of this.#facts)
        if (fact.longer === region || fact.longer.kind === 'bound') reached.add(fact.shorter);
    }
    return false;
  }
}

/** Any other region is one that inference would choose, and gets the benefit of the doubt. */
export function isNamedRegion({ kind }: Region): boolean {
  return kind === 'static' || kind === 'regionParam' || kind === 'free';
}

export function assumptionsOf(inference: Inference, item: Def): Assumptions {
  const { cx } = inference;
  const container = item.kind.startsWith('associated') ? parentOf(item) : item;
  const signature = isFunction(item) ? liberate(cx, cx.signatureOf(item), item).parts : [];
  return new Assumptions(inference, [...headerTypesOf(cx, container), ...signature]);
}

/** The types that are well-formed wherever an item is used. */
export function headerTypesOf(cx: TypeContext, item: Def): Type[] {
  if (isAdt(item)) return [cx.typeOf(item)];
  const types = item.kind === 'impl' ? typesIn(cx.implTraitRef(item)?.args ?? [cx.typeOf(item)]) : [];
  // An impl is picked for the normal forms of its types, so nothing is known of the others.
  return types.map(
    (type) =>
      (has(type, Has.Projection) && normalizeFully(inferenceIn(cx, item), type, causeAt(item.node.span))) || type,
  );
}

/** Reports the demands that do not follow, and returns whether all do. */
export function checkDemands(inference: Inference, assumed: Assumptions, demands: readonly Demand[]): boolean {
  const { cx } = inference;
  const failures: { demand: Demand; part: Type | Region }[] = [];
  for (const { span, why, ...sides } of demands) {
    const shorter = inference.resolve(sides.shorter);
    const longer = normalizeFully(inference, inference.resolve(sides.longer), causeAt(span)) ?? cx.error;
    for (const part of assumed.shortfalls(longer, shorter)) {
      const isRepeat = failures.some(
        (old) =>
          old.demand.span === span &&
          (why.kind === 'signatures' ||
            why.kind === 'conflict' ||
            (old.part === part && old.demand.shorter === shorter)),
      );
      if (!isRepeat) failures.push({ demand: { longer, shorter, why, span }, part });
    }
  }
  // To mend a conflict between lifetimes often mends the types too.
  const ofLifetimes = failures.filter(({ part }) => part.sort === 'region');
  for (const { demand, part } of ofLifetimes.length > 0 ? ofLifetimes : failures)
    cx.report(explainShortfall(inference, demand, part));
  return failures.length === 0;
}

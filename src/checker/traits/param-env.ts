import { type Def, headSpanOf } from '../resolve/index.js';
import {
  definingProjections,
  dependsOnArgs,
  evaluateClosedConsts,
  HAS_PARAM,
  HAS_VARIABLE,
  Has,
  has,
  type Predicate,
  type ProjectionPredicate,
  type ProjectionType,
  type Query,
  type TraitRef,
  type Type,
  type TypeContext,
} from '../types/index.js';
import { causeAt } from './cause.js';
import { elaborate } from './elaborate.js';
import { Fulfillment } from './fulfillment.js';
import { Inference } from './inference/inference.js';
import type { Choice } from './solve/candidate.js';
import type { Verdict } from './solve/goal-stack.js';

/** What may be assumed inside an item, and what the solver has worked out under those assumptions. */
export class ParamEnv {
  /** Elaborated. */
  readonly clauses: readonly Predicate[];
  /** For code that is about to run, where an opaque type is its hidden type. */
  readonly revealsOpaques: boolean;
  /** These two are keyed by canonical goals. */
  readonly verdicts = new Map<TraitRef, Verdict>();
  readonly choices = new Map<TraitRef, Choice>();
  /** Projections without variables, whose obligations are known to hold. */
  readonly normalForms = new Map<ProjectionType, Type>();

  constructor(clauses: readonly Predicate[], revealsOpaques = false) {
    this.clauses = clauses;
    this.revealsOpaques = revealsOpaques;
  }

  boundsOn(trait: Def): TraitRef[] {
    return this.clauses.filter((clause): clause is TraitRef => clause.kind === 'trait' && clause.def === trait);
  }

  projectionsOf(item: Def): ProjectionPredicate[] {
    return this.clauses.filter(
      (clause): clause is ProjectionPredicate => clause.kind === 'projects' && clause.alias.def === item,
    );
  }
}

// Environments hold answers that depend on the local crate, so they are filed under its root, even those of std's items.
const environments: Query<Map<Def | 'empty' | 'revealing', ParamEnv>> = { compute: () => new Map() };

function cached(cx: TypeContext, key: Def | 'empty' | 'revealing', make: () => ParamEnv): ParamEnv {
  const known = cx.ask(environments, cx.program.local.root);
  const env = known.get(key) ?? make();
  known.set(key, env);
  return env;
}

export function emptyEnv(cx: TypeContext): ParamEnv {
  return cached(cx, 'empty', () => new ParamEnv([]));
}

/** For monomorphic code after type checking. */
export function revealingEnv(cx: TypeContext): ParamEnv {
  return cached(cx, 'revealing', () => new ParamEnv([], true));
}

export function paramEnvOf(cx: TypeContext, item: Def): ParamEnv {
  // The clauses around such a constant may hold the constant itself, and it has no use for them.
  if (item.kind === 'anonymous-const' && !dependsOnArgs(cx, item)) return emptyEnv(cx);
  return cached(cx, item, () => {
    const declared = cx.predicatesOf(item).map((clause) => clause.predicate);
    const defining = item.kind === 'associated-function' ? definingProjections(cx, item) : [];
    return paramEnvFrom(cx, [...declared, ...defining], item);
  });
}

/** The environment that assumes `predicates`. What is wrong with them is reported when `item` is checked. */
export function paramEnvFrom(cx: TypeContext, predicates: readonly Predicate[], item: Def): ParamEnv {
  if (predicates.length === 0) return emptyEnv(cx);
  const written = new ParamEnv(
    elaborate(
      cx,
      predicates.map((predicate) => evaluateClosedConsts(cx, predicate)),
    ),
  );
  if (!written.clauses.some((clause) => has(clause, Has.Projection | Has.Unevaluated))) return written;

  const inference = new Inference(cx, written, { owner: item });
  const fulfillment = new Fulfillment(inference);
  const cause = causeAt(headSpanOf(item));
  const normalized = written.clauses.map((clause) => fulfillment.normalize(clause, cause));
  fulfillment.solve();
  const clauses = normalized.map((clause, index) => {
    const resolved = inference.resolve(clause);
    return has(resolved, HAS_VARIABLE) ? written.clauses[index] : resolved;
  });
  return new ParamEnv([...new Set(clauses)]);
}

/** Whether a clause says nothing about any generic parameter, as in `where u8: Copy`. */
export function isGlobal(clause: Predicate): boolean {
  return !has(clause, HAS_PARAM | HAS_VARIABLE | Has.Placeholder | Has.BoundRegion);
}

/** An inference context for a question about `item`. */
export function inferenceIn(cx: TypeContext, item: Def): Inference {
  return new Inference(cx, paramEnvOf(cx, item), { owner: item });
}

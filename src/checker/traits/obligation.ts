import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import type { Node } from '../syntax/ast/index.js';
import type { GenericArgs, Predicate, TraitRef, Type } from '../types/index.js';
import { instantiate } from '../types/index.js';
import type { Cause, DerivedReason } from './cause.js';
import type { Inference } from './inference/inference.js';
import type { Mismatch } from './inference/mismatch.js';
import { normalize } from './solve/normalize.js';

export interface Obligation<P extends Predicate = Predicate> {
  readonly predicate: P;
  readonly cause: Cause;
  /** How many other obligations led to this one. */
  readonly depth: number;
}

/** What an obligation passes on to those that it leads to. */
export type Origin = Pick<Obligation, 'cause' | 'depth'>;

/** Why an obligation does not hold. */
export type Fault =
  | { readonly kind: 'unimplemented' | 'ambiguous' }
  /** A closure or a function has other parameters than an `Fn` bound asks for. */
  | { readonly kind: 'signature'; readonly expected: TraitRef; readonly found: TraitRef; readonly mismatch: Mismatch }
  | { readonly kind: 'projection' | 'subtype'; readonly mismatch: Mismatch }
  | { readonly kind: 'constType'; readonly found: Type }
  | { readonly kind: 'dynIncompatible'; readonly trait: Def }
  | { readonly kind: 'cycle' };

export const UNIMPLEMENTED: Fault = { kind: 'unimplemented' };

export interface UnmetObligation {
  readonly obligation: Obligation;
  /** The one that was registered, and led to `obligation`. */
  readonly root: Obligation;
  readonly fault: Fault;
}

export function obligation<P extends Predicate>(predicate: P, cause: Cause, depth = 0): Obligation<P> {
  return { predicate, cause, depth };
}

export function nestedIn<P extends Predicate>(origin: Origin, predicate: P): Obligation<P> {
  return { predicate, cause: origin.cause, depth: origin.depth + 1 };
}

/** The origin of what is needed in order to prove `goal`. */
export function derivedFrom(goal: Obligation<TraitRef>, via: DerivedReason['via']): Origin {
  const { span, reason } = goal.cause;
  return {
    cause: { span, reason: { kind: 'derived', bound: goal.predicate, parent: reason, via } },
    depth: goal.depth,
  };
}

/** What using `item` with `args` at `span` requires, normalised. `site` is the node that names it in a body. */
export function boundsOfUse(
  inference: Inference,
  item: Def,
  args: GenericArgs,
  span: Span,
  site: Node | null = null,
): Obligation[] {
  const { cx } = inference;
  const obligations: Obligation[] = [];
  for (const [index, clause] of cx.predicatesOf(item).entries()) {
    if (clause.predicate.kind === 'outlives') continue;
    const cause: Cause = { span, reason: { kind: 'bound', item, span: clause.span, index, site } };
    const predicate = normalize(inference, instantiate(cx, clause.predicate, args), cause, obligations);
    obligations.push(obligation(predicate, cause));
  }
  return obligations;
}

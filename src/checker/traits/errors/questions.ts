// What explanations ask of the solver.

import type { Span } from '../../../source/span.js';
import {
  type Folded,
  findTerm,
  type Predicate,
  type Term,
  type TraitRef,
  type Type,
  withSelfType,
} from '../../types/index.js';
import { Autoderef } from '../autoderef.js';
import { causeAt } from '../cause.js';
import { normalizeFully } from '../fulfillment.js';
import type { Inference } from '../inference/inference.js';
import { type Obligation, obligation } from '../obligation.js';
import { evaluateAll } from '../solve/evaluate.js';
import type { Verdict } from '../solve/goal-stack.js';
import { normalize } from '../solve/normalize.js';

function anywhere({ cx, owner }: Inference) {
  return causeAt((owner ?? cx.program.local.root).nameSpan);
}

/** The predicate need not be normal. */
export function verdictOn(inference: Inference, predicate: Predicate): Verdict {
  return inference.probe(() => {
    const goals: Obligation[] = [];
    const cause = anywhere(inference);
    const normal = normalize(inference, predicate, cause, goals);
    return evaluateAll(inference, [...goals, obligation(normal, cause)]);
  });
}

export function holdsFor(inference: Inference, bound: TraitRef, self: Type): boolean {
  return verdictOn(inference, withSelfType(inference.cx, bound, self)) === 'holds';
}

export function mayHoldFor(inference: Inference, bound: TraitRef, self: Type): boolean {
  return verdictOn(inference, withSelfType(inference.cx, bound, self)) !== 'fails';
}

export function hasLangTrait(inference: Inference, type: Type, name: string): boolean {
  return verdictOn(inference, inference.cx.traitRef(inference.cx.langItem(name), [type])) === 'holds';
}

export function tryNormalize<T extends Term>(inference: Inference, term: T): Folded<T> | null {
  return inference.probe(() => normalizeFully(inference, term, anywhere(inference)));
}

/** A type and all that it dereferences to. */
export function derefsOf(inference: Inference, type: Type, span: Span): Type[] {
  return inference.probe(() =>
    [...new Autoderef(inference, type, span, { silent: true })].map((each) => inference.resolve(each)),
  );
}

const UNWRITABLE: ReadonlySet<Term['kind']> = new Set([
  'fnDef',
  'closure',
  'coroutine',
  'opaque',
  'error',
  'constError',
]);
const UNKNOWN: ReadonlySet<Term['kind']> = new Set(['variable', 'intVariable', 'floatVariable', 'constVariable']);

/** Whether source code can spell the term. With `blanks`, `_` may stand for what is not known. */
export function isWritable(term: Term, blanks = false): boolean {
  return !findTerm(
    term,
    (part) =>
      UNWRITABLE.has(part.kind) ||
      (!blanks && UNKNOWN.has(part.kind)) ||
      (part.kind === 'param' && part.def.node.kind === 'ImplTraitType'),
  );
}

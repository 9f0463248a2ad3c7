// What must hold for a type or a bound to make sense at all.

import type { Def } from '../resolve/index.js';
import {
  type DynType,
  type GenericArg,
  type GenericArgs,
  instantiate,
  type Predicate,
  type Term,
  type TraitRef,
  type Type,
} from '../types/index.js';
import { type Cause, causeAt, type Reason, type SimpleReason } from './cause.js';
import type { Inference } from './inference/inference.js';
import { type Obligation, obligation } from './obligation.js';
import { normalize } from './solve/normalize.js';

interface Collector {
  readonly inference: Inference;
  readonly cause: Cause;
  readonly depth: number;
  readonly out: Obligation[];
  /** A type that mentions another twice, at each of many levels, is huge as a tree. */
  readonly seen: Set<Term>;
}

/** `null` while `arg` is an unsolved variable. */
export function wellFormedObligations(
  inference: Inference,
  arg: GenericArg,
  cause: Cause,
  depth = 0,
): Obligation[] | null {
  const resolved = inference.resolve(arg);
  if (resolved.kind === 'variable' || resolved.kind === 'constVariable') return null;
  const collector: Collector = { inference, cause, depth, out: [], seen: new Set() };
  visit(collector, resolved);
  return collector.out;
}

/** For a where clause or a bound to be well-formed. */
export function clauseObligations(inference: Inference, clause: Predicate, cause: Cause): Obligation[] {
  const collector: Collector = { inference, cause, depth: 0, out: [], seen: new Set() };
  if (clause.kind === 'trait') requireOfTraitRef(collector, clause);
  else if (clause.kind === 'projects') {
    if (clause.alias.def.kind === 'associated-type') requireBoundsOf(collector, clause.alias.def, clause.alias.args);
    visitArgs(collector, clause.alias.args);
    visit(collector, clause.type);
  } else visit(collector, clause);
  return collector.out;
}

function requireOfTraitRef(collector: Collector, bound: TraitRef): void {
  requireBoundsOf(collector, bound.def, bound.args);
  visitArgs(collector, bound.args);
}

/** An argument of a trait that mentions a bound region is not looked into at all. */
function visitArgs(collector: Collector, args: GenericArgs): void {
  for (const arg of args) if (arg.escapes === 0) visit(collector, arg);
}

function require(collector: Collector, predicate: Predicate, reason: Reason | SimpleReason['kind']): void {
  const { inference, depth, out } = collector;
  const cause = causeAt(collector.cause.span, reason);
  const normal = predicate.kind === 'wellFormed' ? predicate : normalize(inference, predicate, cause, out, depth);
  out.push(obligation(normal, cause, depth));
}

function requireSized(collector: Collector, type: Type, reason: SimpleReason['kind']): void {
  const { cx } = collector.inference;
  if (type.escapes === 0) require(collector, cx.traitRef(cx.langItem('sized'), [type]), reason);
}

function requireBoundsOf(collector: Collector, item: Def, args: GenericArgs): void {
  const { cx } = collector.inference;
  for (const [index, { predicate, span }] of cx.predicatesOf(item).entries()) {
    if (predicate.kind === 'outlives') continue;
    const bound = instantiate(cx, predicate, args);
    // What mentions a region of an enclosing binder is checked where that binder is opened.
    if (bound.escapes > 0) continue;
    const { parent } = cx.genericsOf(item);
    const declarer = parent && index < cx.predicatesOf(parent).length ? parent : item;
    require(collector, bound, { kind: 'bound', item: declarer, span, index, site: null });
  }
}

function visit(collector: Collector, term: Term): void {
  const { cx } = collector.inference;
  if (collector.seen.has(term)) return;
  if (term.parts.length > 1) collector.seen.add(term);
  switch (term.kind) {
    case 'variable':
    case 'constVariable':
      require(collector, cx.wellFormed(term), collector.cause.reason);
      return;
    case 'slice':
      requireSized(collector, term.element, 'sizedElement');
      break;
    case 'array':
      requireSized(collector, term.element, 'sizedElement');
      if (term.escapes === 0 && term.length.kind !== 'unevaluated') {
        require(collector, cx.constHasType(term.length, cx.ints.usize), {
          kind: 'arrayLength',
          array: term,
          length: term.length,
        });
      }
      break;
    case 'tuple':
      for (const element of term.elements.slice(0, -1)) requireSized(collector, element, 'sizedTupleElement');
      break;
    case 'adt':
    case 'fnDef':
      requireBoundsOf(collector, term.def, term.args);
      break;
    case 'projection':
      if (term.def.kind === 'associated-type') requireBoundsOf(collector, term.def, term.args);
      break;
    case 'dyn':
      requireOfDyn(collector, term);
      break;
    case 'closure':
      visit(collector, term.signature);
      return;
    case 'coroutine':
    case 'unevaluated':
      return;
  }
  for (const part of term.parts) visit(collector, part);
}

function requireOfDyn(collector: Collector, { principal }: DynType): void {
  if (principal) require(collector, collector.inference.cx.dynCompatible(principal.def), collector.cause.reason);
}

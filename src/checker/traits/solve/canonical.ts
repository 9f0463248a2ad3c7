import {
  fold,
  type GenericArg,
  HAS_VARIABLE,
  Has,
  has,
  isVariable,
  type Term,
  type TraitRef,
  type TypeContext,
} from '../../types/index.js';
import type { Inference } from '../inference/inference.js';
import { sameHead } from '../inference/relate.js';

/** A resolved goal with its variables renumbered and its regions erased, so that like goals are equal. */
export function canonicalize(cx: TypeContext, goal: TraitRef): TraitRef {
  const seen: GenericArg[] = [];
  const numberOf = (variable: GenericArg): number => {
    if (!seen.includes(variable)) seen.push(variable);
    return seen.indexOf(variable);
  };
  return fold(cx, goal, HAS_VARIABLE | Has.FreeRegion, (arg) => {
    if (arg.sort === 'region') return arg.kind === 'placeholder' ? arg : cx.erasedRegion;
    if (arg.kind === 'constVariable') return cx.constVariable(numberOf(arg));
    return arg.sort === 'type' && isVariable(arg) ? cx.variable(arg.kind, numberOf(arg)) : null;
  });
}

/** Whether what is found out about `term` is true in every inference problem with the same environment. */
export function isCacheable(inference: Inference, term: Term): boolean {
  return !inference.intercrate && !has(term, Has.Opaque | Has.Placeholder);
}

/** Whether replacing the variables of `general` could give `term`. */
export function isInstanceOf(term: Term, general: Term): boolean {
  if (term === general || general.sort === 'region') return true;
  if (general.parts.length === 0) return has(general, HAS_VARIABLE);
  return sameHead(term, general) && term.parts.every((part, index) => isInstanceOf(part, general.parts[index]));
}

// A matcher is compiled to a flat list of steps, which `match.ts` runs as a nondeterministic automaton.

import type { Token } from '../../syntax/tokens/token.js';
import type { Repetition, Template, Variable } from './template.js';

export type Step =
  | { readonly kind: 'token'; readonly token: Token }
  | FragmentStep
  | EnterStep
  /** The end of one round. With a separator, the `rejoin` step follows. */
  | { readonly kind: 'round'; readonly repetition: Repetition; readonly first: number }
  | { readonly kind: 'rejoin'; readonly first: number }
  | { readonly kind: 'end' };

export interface FragmentStep {
  readonly kind: 'fragment';
  readonly variable: Variable;
  /** An index into the matcher's `variables`. */
  readonly slot: number;
  /** How many repetitions are around it. */
  readonly depth: number;
}

export interface EnterStep {
  readonly kind: 'enter';
  readonly optional: boolean;
  readonly depth: number;
  readonly firstSlot: number;
  slotEnd: number;
  /** The step after the repetition. */
  exit: number;
}

export interface Matcher {
  readonly steps: Step[];
  readonly variables: FragmentStep[];
}

export function compileMatcher(parts: readonly Template[]): Matcher {
  const matcher: Matcher = { steps: [], variables: [] };
  addSteps(matcher, parts, 0);
  matcher.steps.push({ kind: 'end' });
  return matcher;
}

function addSteps(matcher: Matcher, parts: readonly Template[], depth: number): void {
  const { steps, variables } = matcher;
  for (const part of parts) {
    if (part.kind === 'token') {
      if (!isDocComment(part)) steps.push({ kind: 'token', token: part.token });
    } else if (part.kind === 'group') {
      steps.push({ kind: 'token', token: part.group.open });
      addSteps(matcher, part.parts, depth);
      steps.push({ kind: 'token', token: part.group.close });
    } else if (part.kind === 'variable') {
      const step: FragmentStep = { kind: 'fragment', variable: part, slot: variables.length, depth };
      steps.push(step);
      variables.push(step);
    } else addRepetition(matcher, part, depth);
  }
}

function addRepetition(matcher: Matcher, repetition: Repetition, depth: number): void {
  const { steps, variables } = matcher;
  const optional = repetition.operator !== '+';
  const enter: EnterStep = { kind: 'enter', optional, depth, firstSlot: variables.length, slotEnd: 0, exit: 0 };
  const first = steps.push(enter);
  addSteps(matcher, repetition.parts, depth + 1);
  steps.push({ kind: 'round', repetition, first });
  if (repetition.separator) steps.push({ kind: 'rejoin', first });
  enter.slotEnd = variables.length;
  enter.exit = steps.length;
}

/** A doc comment in a matcher matches nothing and is skipped. */
export function isDocComment(part: Template): boolean {
  return part.kind === 'token' && (part.token.kind === 'outer-doc' || part.token.kind === 'inner-doc');
}

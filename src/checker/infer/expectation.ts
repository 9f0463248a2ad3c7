import { lastFieldOf } from '../traits/index.js';
import type { Type } from '../types/index.js';
import type { BodyContext } from './context.js';

/** What the surroundings of an expression would like its type to be. It is a hint: they check for themselves. */
export type Expectation = Hint | null;

interface Hint {
  /** `unsized`: the value will be borrowed and then unsized to `type`, so it has some other type itself. */
  readonly kind: 'type' | 'castable' | 'unsized';
  readonly type: Type;
}

export function expecting(type: Type): Expectation {
  return { kind: 'type', type };
}

/** The type that the expression is meant to have. */
export function expectedType(bx: BodyContext, expectation: Expectation): Type | null {
  return expectation?.kind === 'type' ? bx.inference.resolve(expectation.type) : null;
}

/** The type of any kind of hint. */
export function hintedType(bx: BodyContext, expectation: Expectation): Type | null {
  return expectation && bx.inference.resolve(expectation.type);
}

/** For a value that is not a place, and so cannot itself have an unsized type. */
export function expectingValue(bx: BodyContext, type: Type): Expectation {
  return { kind: isUnsizedAtTail(bx, bx.inference.resolve(type), 0) ? 'unsized' : 'type', type };
}

function isUnsizedAtTail(bx: BodyContext, type: Type, depth: number): boolean {
  if (type.kind === 'str' || type.kind === 'slice' || type.kind === 'dyn' || type.kind === 'foreign') return true;
  const last = depth < bx.session.recursionLimit ? lastFieldOf(bx.cx, type) : null;
  return last !== null && isUnsizedAtTail(bx, last, depth + 1);
}

/** A variable is no hint for branches: the first would decide it, and leave the others no common type to go to. */
export function forBranches(bx: BodyContext, expectation: Expectation): Expectation {
  if (expectation?.kind !== 'type') return expectation?.kind === 'unsized' ? expectation : null;
  const type = bx.resolve(expectation.type);
  return type.kind === 'variable' ? null : expecting(type);
}

import { isLangItem, isScalar, type Predicate, selfTypeOf } from '../../types/index.js';
import { explainOverflow } from '../errors/overflow.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation } from '../obligation.js';
import { sizedConstraintOf } from './builtin/tail.js';

/** rustc looks this far beyond the goal that it names. */
const LOOKAHEAD = 2;

/** Ends the check if proving `goal` has gone deeper than the crate's recursion limit. */
export function checkDepth(inference: Inference, goal: Obligation): void {
  const { session } = inference.cx;
  if (goal.depth > session.recursionLimit && !isPlainlySized(inference, goal.predicate))
    session.fatal(explainOverflow(inference, stepsBack(goal, LOOKAHEAD), true));
}

function isPlainlySized({ cx }: Inference, predicate: Predicate): boolean {
  const self = predicate.kind === 'trait' && isLangItem(predicate.def, 'sized') ? selfTypeOf(predicate) : null;
  return (
    self !== null &&
    (self.kind === 'adt' ? sizedConstraintOf(cx, self).length === 0 : self.kind === 'ref' || isScalar(self))
  );
}

function stepsBack(goal: Obligation, count: number): Obligation {
  const { span, reason } = goal.cause;
  if (count === 0 || reason.kind !== 'derived' || goal.predicate.kind !== 'trait') return goal;
  return stepsBack(
    { predicate: reason.bound, cause: { span, reason: reason.parent }, depth: goal.depth - 1 },
    count - 1,
  );
}

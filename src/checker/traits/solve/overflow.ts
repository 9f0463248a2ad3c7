import { explainOverflow } from '../errors/overflow.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation } from '../obligation.js';

/** Ends the check if proving `goal` has gone deeper than the crate's recursion limit. */
export function checkDepth(inference: Inference, goal: Obligation): void {
  const { session } = inference.cx;
  if (goal.depth > session.recursionLimit) session.fatal(explainOverflow(inference, goal, true));
}

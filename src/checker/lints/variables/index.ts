import type { BodyResults } from '../../infer/results.js';
import { opaquesDeclaredBy } from '../../types/index.js';
import { checkRecursion } from '../calls/unconditional-recursion.js';
import type { LateContext } from '../late-context.js';
import { checkDeadEnds } from './dead-ends.js';
import type { Flow } from './flow.js';
import { traceBody } from './trace.js';
import { checkUnusedMut } from './unused-mut.js';
import { checkVariableUses } from './unused-variables.js';

function isChecked({ owner, hasErrors }: BodyResults): boolean {
  return !hasErrors && !owner.parent?.attribute('automatically_derived') && !owner.attribute('naked');
}

/** rustc checks the borrows of a function that returns `impl Trait` early, to learn the type behind it. */
function isBorrowCheckedEarly(cx: LateContext, { owner }: BodyResults): boolean {
  return owner.node.kind === 'FnItem' && opaquesDeclaredBy(cx.types, owner).length > 0;
}

/** A constant or a static is evaluated, and so fully checked, right after its types are inferred. */
function isEvaluatedEarly({ owner }: BodyResults): boolean {
  return owner.kind === 'const' || owner.kind === 'static';
}

export function checkVariablesEarly(cx: LateContext, results: BodyResults): void {
  if (!isChecked(results)) return;
  if (isEvaluatedEarly(results)) checkFlow(cx, results);
  else if (isBorrowCheckedEarly(cx, results)) checkBorrows(cx, results, traceBody(cx, results));
}

/** The lints that follow from the order in which a body runs. */
export function checkVariables(cx: LateContext, results: BodyResults): void {
  if (isChecked(results) && !isEvaluatedEarly(results)) checkFlow(cx, results);
}

function checkFlow(cx: LateContext, results: BodyResults): void {
  const flow = traceBody(cx, results);
  checkDeadEnds(cx, results, flow);
  if (!isBorrowCheckedEarly(cx, results)) checkBorrows(cx, results, flow);
  if (cx.levels.mayFire('unused_variables') || cx.levels.mayFire('unused_assignments'))
    checkVariableUses(cx, results, flow);
}

function checkBorrows(cx: LateContext, results: BodyResults, flow: Flow): void {
  const { node } = results.owner;
  if (node.kind === 'FnItem' && !node.header.coroutine) checkRecursion(cx, results, flow);
  if (cx.levels.mayFire('unused_mut')) checkUnusedMut(cx, flow);
}

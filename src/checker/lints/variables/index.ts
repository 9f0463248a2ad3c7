import type { BodyResults } from '../../infer/results.js';
import { checkRecursion } from '../calls/unconditional-recursion.js';
import type { LateContext } from '../late-context.js';
import { checkDeadEnds } from './dead-ends.js';
import { traceBody } from './trace.js';
import { checkUnusedMut } from './unused-mut.js';
import { checkVariableUses } from './unused-variables.js';

/** The lints that rustc raises as it checks the borrows of one body. */
export function checkVariables(cx: LateContext, results: BodyResults): void {
  const { owner } = results;
  if (results.hasErrors || owner.parent?.attribute('automatically_derived') || owner.attribute('naked')) return;
  const wantsMut = cx.levels.mayFire('unused_mut');
  const wantsUses = cx.levels.mayFire('unused_variables') || cx.levels.mayFire('unused_assignments');
  const wantsCalls =
    owner.node.kind === 'FnItem' && !owner.node.header.coroutine && cx.levels.mayFire('unconditional_recursion');
  const flow = traceBody(cx, results);
  checkDeadEnds(cx, results, flow);
  if (wantsCalls) checkRecursion(cx, results, flow);
  if (wantsMut) checkUnusedMut(cx, flow);
  if (wantsUses) checkVariableUses(cx, results, flow);
}

// `unused_variables` and `unused_assignments`.

import type { BodyResults } from '../../infer/results.js';
import type { LateContext } from '../late-context.js';
import { needsDrop } from '../type-facts.js';
import { explainAssignedOnly, explainDeadWrite, explainIdleCapture, explainUnused } from './explain.js';
import { type Access, type Flow, findDeadWrites, isRead, type Variable } from './flow.js';
import { spansOfWrite } from './write-spans.js';

export function checkVariableUses(cx: LateContext, results: BodyResults, flow: Flow): void {
  // rustc finds closures as it walks a body backwards.
  for (const inner of flow.inner.toReversed()) checkVariableUses(cx, results, inner);
  const variables = [...flow.variables.values()].filter(({ local }) => !local.ident.name.startsWith('_'));
  const declared = variables.filter(({ origin }) => origin !== 'capture');
  declared.sort((a, b) => Number(b.origin === 'parameter') - Number(a.origin === 'parameter'));

  const unused = new Set(declared.filter(({ accesses, declaredIn }) => declaredIn.runs && !accesses.some(isUse)));
  for (const variable of unused) reportUnused(cx, results, flow, variable);
  for (const variable of variables) if (variable.origin === 'capture') checkCapture(cx, results, flow, variable);
  for (const variable of declared) {
    const { accesses } = variable;
    if (unused.has(variable) && accesses.every(({ kind }) => kind === 'bind' || kind === 'lend')) continue;
    const { dead } = findDeadWrites(flow, accesses);
    const isFirstValue = ({ kind }: Access) => kind === 'bind';
    reportDeadWrites(
      cx,
      results,
      variable,
      !accesses.some(isRead) || unused.has(variable) ? dead.filter((write) => !isFirstValue(write)) : dead,
    );
  }
}

/** To write an element still reads the array's length. */
function isUse(access: Access): boolean {
  const { block, node } = access;
  return block.runs && (isRead(access) || ('left' in node && node.left.kind === 'IndexExpr'));
}

function reportUnused(cx: LateContext, results: BodyResults, flow: Flow, variable: Variable): void {
  const { local, patterns, accesses } = variable;
  if (local.ident.name === 'self') return;
  const assignments = accesses.filter(({ kind, block }) => block.runs && kind !== 'bind' && kind !== 'lend');
  if (assignments.length === 0) {
    cx.lint('unused_variables', patterns[0], explainUnused(cx, results, flow, variable));
  } else if (assignments.some((write) => !isSeenByDrop(cx, results, variable, write))) {
    cx.lint('unused_variables', patterns[0], explainAssignedOnly(variable));
  }
}

function checkCapture(cx: LateContext, results: BodyResults, flow: Flow, variable: Variable): void {
  const { local, part, accesses } = variable;
  if (accesses.every(isRead)) return;
  const capture = part ?? results.captures.get(cx.defOf(flow.owner))?.find(({ place }) => place.local === local);
  if (!capture || (!part && capture.place.projections.length > 0)) return;
  const { isLiveAtEntry } = findDeadWrites(flow, accesses);
  const isOwned = capture.mode === 'value';
  if (isOwned && !isLiveAtEntry) {
    const { node } = accesses[0];
    cx.lint('unused_assignments', node, explainIdleCapture(variable, 'left' in node ? node.left.span : node.span));
  }
  // The owner of a borrowed variable may read it later, and so may the next call of a closure that owns it.
  const type = results.typeOf(flow.owner);
  const runsAgain = type?.kind === 'closure' && cx.types.closureKindOf(type.kindMarker) !== 'FnOnce';
  const isReadLater = !isOwned || (runsAgain && isLiveAtEntry);
  const laterRead: Access[] = isReadLater ? [{ kind: 'read', block: flow.exit, node: flow.owner }] : [];
  const { dead } = findDeadWrites(flow, [...accesses, ...laterRead]);
  // A panic or a pause lets the owner see a value early.
  const isVisibleEarly = ({ block }: Access) =>
    isReadLater && (type?.kind === 'coroutine' || block.successors.length === 0);
  reportDeadWrites(
    cx,
    results,
    variable,
    dead.filter((write) => !isVisibleEarly(write)),
  );
}

function reportDeadWrites(cx: LateContext, results: BodyResults, variable: Variable, dead: readonly Access[]): void {
  const type = results.localTypes.get(variable.local);
  const isDropped = dead.length > 0 && type !== undefined && !variable.part && needsDrop(cx, type, results.owner.node);
  for (const write of isDropped ? dead.toReversed() : dead) {
    if (!write.block.runs || isSeenByDrop(cx, results, variable, write)) continue;
    for (const span of spansOfWrite(cx, write, isDropped)) {
      cx.lint('unused_assignments', write.node, explainDeadWrite(cx, variable, write, span));
    }
  }
}

/** A destructor may read a field that nothing else does. */
function isSeenByDrop(cx: LateContext, results: BodyResults, { local }: Variable, { kind }: Access): boolean {
  const type = results.localTypes.get(local);
  return kind === 'assign-part' && type !== undefined && needsDrop(cx, type, results.owner.node);
}

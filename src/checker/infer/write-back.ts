// Replaces the variables in a body's results with their values.

import { forEachChild, type Node } from '../syntax/ast/index.js';
import { annotationsNeeded } from '../traits/index.js';
import {
  eraseRegions,
  type Folded,
  fold,
  type GenericArg,
  HAS_VARIABLE,
  Has,
  has,
  mapTerms,
  type Term,
  type Type,
} from '../types/index.js';
import type { BodyContext } from './context.js';
import type { BodyResults, Capture, Instance, Projection } from './results.js';

export function writeBack(bx: BodyContext): BodyResults {
  const { cx, inference, results } = bx;
  let isIncomplete = false;
  const finish = <T extends Term>(term: T): Folded<T> => {
    const resolved = eraseRegions(cx, inference.resolve(term) as T);
    if (has(resolved, Has.Error)) bx.taint();
    if (!has(resolved, HAS_VARIABLE)) return resolved;
    if (!isIncomplete && !inference.tainted) reportIncomplete(bx, resolved);
    isIncomplete = true;
    return fold(cx, resolved as T, HAS_VARIABLE, (part) =>
      part.parts.length > 0 ? null : part.sort === 'const' ? cx.errorConst : cx.error,
    );
  };
  const finishType = (type: Type): Type => finish(type);
  const finishInstance = ({ def, args }: Instance): Instance => ({ def, args: mapTerms(args, finish) });
  const finishSteps = (steps: readonly Projection[]): Projection[] =>
    steps.map((step) => ({ ...step, type: finish(step.type) }));
  const finishCapture = ({ place, mode, span }: Capture): Capture => ({
    place: { local: place.local, localType: finish(place.localType), projections: finishSteps(place.projections) },
    mode,
    span,
  });

  update(results.types, finishType);
  update(results.localTypes, finishType);
  update(results.impliedTypes, finishType);
  update(results.paths, finishInstance);
  update(results.callees, finishInstance);
  update(results.adjustments, (steps) => steps.map(({ kind, target }) => ({ kind, target: finish(target) })));
  update(results.peeledReferences, (types) => types.map(finishType));
  update(results.offsets, finishSteps);
  update(results.signatures, finish);
  for (const table of [results.captures, results.preciseCaptures]) update(table, (all) => all.map(finishCapture));
  recordHiddenTypes(bx);
  update(results.hiddenTypes, finishType);
  results.hasErrors = inference.tainted;
  return results;
}

function update<Key, Value>(table: Map<Key, Value>, change: (value: Value) => Value): void {
  for (const [key, value] of table) table.set(key, change(value));
}

/** Blames the first node whose type is open, inner ones before those that hold them. */
function reportIncomplete(bx: BodyContext, anyOpen: Term): void {
  const { inference, results, owner } = bx;
  const search = (node: Node): boolean => {
    let isReported = false;
    forEachChild(node, (child) => {
      isReported ||= child.kind !== 'ItemStatement' && search(child);
    });
    if (isReported) return true;
    const terms = [results.typeOf(node), ...((results.pathOf(node) ?? results.calleeOf(node))?.args ?? [])];
    const open = terms.map((term) => term && inference.resolve(term)).find((term) => term && has(term, HAS_VARIABLE));
    if (open) bx.report(annotationsNeeded(inference, open, node.span, { isIncidental: true }));
    return Boolean(open);
  };
  if (!search(owner.node)) bx.report(annotationsNeeded(inference, anyOpen as GenericArg, owner.nameSpan));
}

/** Only a use with the function's own parameters says what an opaque type is in general. */
function recordHiddenTypes({ cx, inference, results }: BodyContext): void {
  for (const { opaque, hidden } of inference.opaqueUses) {
    const identity = cx.identityArgs(opaque.def);
    const isGeneral = inference
      .resolveArgs(opaque.args)
      .every((arg, index) => arg.sort === 'region' || arg === identity[index]);
    if (isGeneral) results.hiddenTypes.set(opaque.def, inference.tainted ? cx.error : hidden);
  }
}

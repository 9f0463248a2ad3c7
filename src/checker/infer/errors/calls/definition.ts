// The note that shows what a call with wrong arguments calls.

import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import type { CallExpr, ClosureExpr } from '../../../syntax/ast/index.js';
import { callTraitOf, causeAt, obligation, select } from '../../../traits/index.js';
import { describeItem, parentOf, peelRefs, selfTypeOf, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { forEachNode } from '../../syntax.js';
import type { FaultyCall } from './faulty-call.js';
import { labelParameters } from './parameters.js';

/** `culprit` is the parameter at fault, if there is just one. */
export function noteDefinition(faulty: FaultyCall, diagnostic: DiagnosticBuilder, culprit: number | null): void {
  const { bx, call, target } = faulty;
  if (!target.def) return;
  const isThroughTrait = call.kind === 'CallExpr' && target.isOverloaded;
  const callee = isThroughTrait ? peelRefs(bx.typeOf(call.callee) ?? bx.cx.error) : null;
  if (callee?.kind === 'param' && callee.def.node.kind !== 'ImplTraitType') {
    noteCallBound(bx, diagnostic, callee);
    return;
  }
  const def = callee ? definitionOfCallable(bx, target.def, callee) : target.def;
  if (def?.node.kind === 'ClosureExpr') noteClosure(faulty, diagnostic, def.node, culprit);
  else if (def) {
    const place = def.kind === 'impl' ? headSpanOf(def) : def.nameSpan;
    const definition = note(`${describeItem(def)} defined here`).primary(place);
    labelParameters(faulty, definition);
    diagnostic.child(definition);
  }
}

function noteCallBound({ cx, owner }: BodyContext, diagnostic: DiagnosticBuilder, callee: Type): void {
  const bound = cx
    .predicatesOf(owner)
    .find(
      ({ predicate }) =>
        predicate.kind === 'trait' && peelRefs(selfTypeOf(predicate)) === callee && callTraitOf(predicate.def),
    );
  if (bound) diagnostic.note('callable defined here', bound.span);
}

/** What makes the type callable, which says more than the `method` of the `Fn` trait does. */
function definitionOfCallable(bx: BodyContext, method: Def, callee: Type): Def | null {
  if (callee.kind === 'param' || callee.kind === 'opaque' || callee.kind === 'closure' || callee.kind === 'fnDef')
    return callee.def;
  if (method.kind === 'closure') return method;
  return bx.inference.probe(() => {
    const bound = bx.cx.traitRef(parentOf(method), [callee, bx.newType(method.nameSpan)]);
    const outcome = select(bx.inference, obligation(bound, causeAt(method.nameSpan)));
    return 'candidate' in outcome && outcome.candidate.kind === 'impl' ? outcome.candidate.impl : null;
  });
}

function noteClosure(
  faulty: FaultyCall,
  diagnostic: DiagnosticBuilder,
  closure: ClosureExpr,
  culprit: number | null,
): void {
  if (culprit === null) {
    diagnostic.note('closure defined here', closure.headSpan);
    return;
  }
  noteDecidingCall(faulty, diagnostic, closure, culprit);
  diagnostic.note('closure parameter defined here', closure.params[culprit].span);
}

/** A parameter that has no written type takes that of the first argument that it is given. */
function noteDecidingCall(
  { bx, call, params }: FaultyCall,
  diagnostic: DiagnosticBuilder,
  closure: ClosureExpr,
  position: number,
): void {
  const calls: CallExpr[] = [];
  forEachNode(bx.owner.node, (node) => {
    const callee = node.kind === 'CallExpr' && node.id !== call.id ? bx.typeOf(node.callee) : null;
    if (node.kind === 'CallExpr' && callee?.kind === 'closure' && callee.def.node === closure) calls.push(node);
  });
  for (const { callee, args } of calls) {
    const type = position < args.length ? bx.typeOf(args[position]) : null;
    if (!type || !bx.inference.canEquate(type, params[position].expected)) continue;
    diagnostic.child(
      note(`expected because the closure was earlier called with an argument of type \`${bx.print(type)}\``)
        .primary(args[position].span, `expected because this argument is of type \`${bx.print(type)}\``)
        .label(callee.span, 'in this closure call'),
    );
    return;
  }
}

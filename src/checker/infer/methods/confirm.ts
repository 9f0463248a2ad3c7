import type { MethodCallExpr } from '../../syntax/ast/index.js';
import { Autoderef, elaborate, isDynCompatible, mismatchError } from '../../traits/index.js';
import {
  eraseBoundRegions,
  type GenericArgs,
  isLangItem,
  lowerGenericArgs,
  parentOf,
  peelRefs,
  type Type,
} from '../../types/index.js';
import type { BodyContext, Callee } from '../context.js';
import { derefAdjustments } from '../expressions/autoderef.js';
import { makePlaceMutable } from '../expressions/mutability.js';
import type { Adjustment } from '../results.js';
import { explainExplicitDrop, explainSizedMethodOnObject } from './errors/forbidden.js';
import { containerArgs } from './match.js';
import type { Pick } from './search.js';

/** Commits to the method that was picked: adjusts the receiver, and takes on what the method requires. */
export function confirm(bx: BodyContext, call: MethodCallExpr, receiverType: Type, pick: Pick): Callee | null {
  const { cx, inference } = bx;
  const { span } = call.method.ident;
  const def = pick.candidate.item;
  const adjusted = adjustReceiver(bx, call, receiverType, pick);
  const object = peelRefs(inference.resolve(pick.step.type));
  if (
    pick.candidate.kind === 'object' &&
    object.kind === 'dyn' &&
    object.principal &&
    !isDynCompatible(cx, object.principal.def) &&
    bx.session.errorCount > 0
  )
    return null;
  const parentArgs = containerArgs(bx, pick.candidate, { span });
  const written = lowerGenericArgs(bx.lowering, def, call.method, { position: 'method', span, parentArgs });
  const args = call.method.args ? written.map((arg) => bx.normalize(arg, span)) : written;
  const declared = eraseBoundRegions(cx, cx.signatureOf(def, args));
  const taken = bx.normalize(declared.inputs[0], span);
  const mismatch = inference.subtype(taken, adjusted);
  if (mismatch)
    bx.report(mismatchError(inference, { span: call.receiver.span, expected: taken, found: adjusted, mismatch }));
  if (isLangItem(parentOf(def), 'drop')) bx.report(explainExplicitDrop(call));
  if (pick.candidate.kind !== 'impl' && needsSizedObject(bx, pick, args)) {
    bx.report(explainSizedMethodOnObject(bx, call, receiverType, pick));
    return null;
  }
  const callee = { def, args, signature: bx.normalize(declared, span) };
  bx.requireBounds(callee, span, call);
  if (call.method.args) for (const arg of args.slice(parentArgs.length)) bx.requireWellFormed(arg, call.span);
  if (taken.kind === 'ref' && taken.mutable) makePlaceMutable(bx, call.receiver);
  return callee;
}

function adjustReceiver(
  bx: BodyContext,
  { receiver, method }: MethodCallExpr,
  receiverType: Type,
  { step, borrow }: Pick,
): Type {
  // A reference that is passed as it is gets reborrowed, so that the call does not move it.
  const reborrowed = borrow === 'none' && step.type.kind === 'ref' ? step.type : null;
  const autoderef = new Autoderef(bx.inference, receiverType, method.ident.span, { silent: true });
  for (let left = step.derefs + Number(reborrowed !== null); left > 0; left--) autoderef.advance();
  const adjustments: Adjustment[] = [...derefAdjustments(bx, autoderef)];
  const { type } = autoderef;
  if (borrow === 'const-pointer' && type.kind === 'pointer') {
    adjustments.push({ kind: 'mut-to-const-pointer', target: bx.cx.pointer(type.pointee, false) });
  } else if (borrow !== 'none' || reborrowed) {
    const mutable = reborrowed?.mutable ?? borrow === 'mutable';
    adjustments.push({ kind: mutable ? 'two-phase-borrow' : 'borrow', target: bx.refTo(type, mutable) });
    if (step.unsizes && type.kind === 'array')
      adjustments.push({ kind: 'unsize', target: bx.refTo(bx.cx.slice(type.element), mutable) });
  }
  bx.adjust(receiver, adjustments);
  return adjustments.at(-1)?.target ?? type;
}

/** Whether the method has `Self: Sized`, and `Self` is a `dyn` type. */
function needsSizedObject({ cx, inference }: BodyContext, { candidate }: Pick, args: GenericArgs): boolean {
  const self = inference.shallow(args[0]);
  if (self.kind !== 'dyn') return false;
  const identity = cx.identityArgs(candidate.item)[0];
  const clauses = elaborate(
    cx,
    cx.ownPredicatesOf(candidate.item).map(({ predicate }) => predicate),
  );
  return clauses.some(
    (clause) => clause.kind === 'trait' && isLangItem(clause.def, 'sized') && clause.args[0] === identity,
  );
}

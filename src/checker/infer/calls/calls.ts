import type { CallExpr, MethodCallExpr } from '../../syntax/ast/index.js';
import { Has, has, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { checkCoercible } from '../demand.js';
import { releaseUnresolvedCallee } from '../errors/calls/callee.js';
import { notCallable } from '../errors/calls/not-callable.js';
import { unsizedMove } from '../errors/places.js';
import { type Expectation, expectedType } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { resolveMethodCall } from '../methods/index.js';
import { type Call, checkArguments } from './arguments.js';
import { findCallTarget } from './targets.js';

export function checkCall(bx: BodyContext, call: CallExpr, expectation: Expectation): Type {
  const calleeType = bx.known(checkExpr(bx, call.callee, null), call.callee.span);
  const target = calleeType.kind === 'error' ? null : findCallTarget(bx, call, calleeType);
  if (!target) {
    if (has(calleeType, Has.Error)) {
      checkArgumentsAlone(bx, call);
      releaseUnresolvedCallee(bx, call);
      return bx.cx.error;
    }
    for (const arg of call.args) checkExpr(bx, arg, null);
    return bx.report(notCallable(bx, call, calleeType));
  }
  checkArguments(bx, call, target, expectation);
  bx.requireWellFormed(target.output, call.span);
  return target.output;
}

export function checkMethodCall(bx: BodyContext, call: MethodCallExpr, expectation: Expectation): Type {
  const receiverType = bx.resolve(checkExpr(bx, call.receiver, null));
  const callee = resolveMethodCall(bx, call, receiverType, expectedType(bx, expectation));
  if (!callee) return checkArgumentsAlone(bx, call);
  bx.results.callees.set(call.id, callee);
  const { inputs, output, variadic } = callee.signature;
  const taken = bx.inference.shallow(inputs[0]);
  if (taken.kind === 'dyn')
    bx.results.lateFaults = [...bx.results.lateFaults, unsizedMove(bx, call.receiver.span, taken)];
  checkArguments(
    bx,
    call,
    { def: callee.def, inputs: inputs.slice(1), output, variadic, isOverloaded: false },
    expectation,
  );
  return output;
}

/** What is called is not known, but the arguments may have errors of their own. */
function checkArgumentsAlone(bx: BodyContext, { args }: Call): Type {
  const unknown = bx.taint();
  for (const arg of args) checkCoercible(bx, arg, unknown);
  return unknown;
}

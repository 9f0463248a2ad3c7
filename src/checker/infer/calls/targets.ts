// What `callee(...)` calls: a function, a closure, or a method of one of the `Fn` traits.

import type { Def } from '../../resolve/index.js';
import type { CallExpr } from '../../syntax/ast/index.js';
import { Autoderef, causeAt } from '../../traits/index.js';
import {
  type ClosureType,
  type DynType,
  eraseBoundRegions,
  type FnDefType,
  type FnPointerType,
  type Type,
} from '../../types/index.js';
import type { BodyContext, Callee } from '../context.js';
import { argumentsAreNoTuple } from '../errors/calls/callee.js';
import { expectingValue } from '../expectation.js';
import { derefAdjustments } from '../expressions/autoderef.js';
import type { Adjustment } from '../results.js';
import { findTraitMethod } from './trait-methods.js';

export interface CallTarget {
  /** The function, constructor or closure, if it is known. */
  readonly def: Def | null;
  /** Without any receiver. */
  readonly inputs: readonly Type[];
  readonly output: Type;
  readonly variadic: boolean;
  /** The call goes through a trait. */
  readonly isOverloaded: boolean;
}

// biome-ignore format: a table
const CALL_METHODS = [
  ['fn', 'call'], ['fn_mut', 'call_mut'], ['fn_once', 'call_once'],
  ['async_fn', 'async_call'], ['async_fn_mut', 'async_call_mut'], ['async_fn_once', 'async_call_once'],
] as const;

export function findCallTarget(bx: BodyContext, call: CallExpr, calleeType: Type): CallTarget | null {
  if (calleeType.kind === 'fnDef') return directTarget(bx, call, calleeType);
  const autoderef = new Autoderef(bx.inference, calleeType, call.callee.span);
  for (const step of autoderef) {
    const type = bx.known(step, call.callee.span);
    if (type.kind === 'error')
      return { def: null, inputs: call.args.map(() => type), output: type, variadic: false, isOverloaded: false };
    // A `&mut impl FnMut` is better reborrowed than borrowed, which would need a mutable variable.
    if (type.kind === 'ref' && autoderef.steps.length === 0) continue;
    if (type.kind === 'fnDef' || type.kind === 'fnPointer') {
      bx.adjust(call.callee, derefAdjustments(bx, autoderef));
      return directTarget(bx, call, type);
    }
    if (type.kind === 'closure' && !bx.cx.closureKindOf(bx.inference.shallow(type.kindMarker))) {
      return closureTarget(bx, call, type, derefAdjustments(bx, autoderef));
    }
    const target = overloadedTarget(bx, call, type, autoderef);
    if (target) return target;
  }
  return null;
}

function directTarget(bx: BodyContext, call: CallExpr, type: FnDefType | FnPointerType): CallTarget {
  const { cx } = bx;
  const declared = type.kind === 'fnDef' ? cx.signatureOf(type.def, type.args) : type.signature;
  const { inputs, output, variadic } = bx.normalize(eraseBoundRegions(cx, declared), call.span);
  return { def: type.kind === 'fnDef' ? type.def : null, inputs, output, variadic, isOverloaded: false };
}

/** The signature of a closure of this body is known, but the trait has to wait for its captures. */
function closureTarget(bx: BodyContext, call: CallExpr, type: ClosureType, derefs: readonly Adjustment[]): CallTarget {
  const { inputs, output } = bx.normalize(eraseBoundRegions(bx.cx, type.signature), call.span);
  const resume = (): void => {
    const method = findCallMethod(bx, call, bx.inference.resolve(type), bx.cx.tuple(inputs));
    if (method) recordCallMethod(bx, call, method, derefs);
  };
  bx.pendingCalls.set(type.def, [...(bx.pendingCalls.get(type.def) ?? []), resume]);
  return { def: type.def, inputs, output, variadic: false, isOverloaded: true };
}

function overloadedTarget(bx: BodyContext, call: CallExpr, type: Type, autoderef: Autoderef): CallTarget | null {
  if (type.kind === 'dyn' && returnsUnsized(bx, type)) return null;
  const written = bx.cx.tuple(call.args.map((arg) => bx.newType(arg.span)));
  // With the arguments left open, a wrong number of them is reported as that.
  const method = findCallMethod(bx, call, type, written) ?? findCallMethod(bx, call, type, bx.newType(call.span));
  if (!method) return null;
  recordCallMethod(bx, call, method, derefAdjustments(bx, autoderef));
  const tuple = bx.known(method.signature.inputs[1], call.span);
  if (tuple.kind !== 'tuple' && tuple.kind !== 'error') {
    bx.requireWellFormed(method.signature.output, call.span);
    bx.solve();
    bx.report(argumentsAreNoTuple(call));
  }
  const inputs = tuple.kind === 'tuple' ? tuple.elements : call.args.map(() => bx.cx.error);
  return { def: method.def, inputs, output: method.signature.output, variadic: false, isOverloaded: true };
}

/** `dyn Fn() -> str` can be written, but does not implement its trait. */
function returnsUnsized(bx: BodyContext, { projections }: DynType): boolean {
  return projections.some(({ type }) => expectingValue(bx, type)?.kind === 'unsized');
}

function findCallMethod(bx: BodyContext, call: CallExpr, type: Type, args: Type): Callee | null {
  for (const [trait, name] of CALL_METHODS) {
    const method = findTraitMethod(bx, bx.cx.langItem(trait), name, [type, args], causeAt(call.span));
    if (method) return method;
  }
  return null;
}

function recordCallMethod(bx: BodyContext, call: CallExpr, method: Callee, derefs: readonly Adjustment[]): void {
  const isBorrowed = !method.def.name.endsWith('_once');
  bx.adjust(call.callee, isBorrowed ? [...derefs, { kind: 'borrow', target: method.signature.inputs[0] }] : derefs);
  bx.results.callees.set(call.id, method);
}

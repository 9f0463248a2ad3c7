// Runs the expression of one constant or static, and reports what stops it.

import { contains } from '../../source/span.js';
import type { Instance } from '../infer/index.js';
import { bodyOf } from '../mir/index.js';
import { CONSTANT_STEP_LIMIT, PATIENT_STEP_LIMIT, PROGRAM_MEMORY_LIMIT } from '../session/limits.js';
import type { Type } from '../types/index.js';
import type { Allocation } from './checked/allocations.js';
import type { CheckedRuntime } from './checked/runtime.js';
import { seal } from './checked/sealing.js';
import { validate } from './checked/validity.js';
import * as explain from './errors/constants.js';
import { dumpOf } from './errors/dump.js';
import type { Machine } from './machine.js';
import { nativeConstantOf } from './natives/index.js';
import { AlreadyReported, FailedConstant, Fault, LimitReached, NoLayout, Panic, type Site } from './stops.js';

/** Memory for the constant's value. */
export function reserveFor(machine: Machine, instance: Instance, type: Type): number {
  try {
    const { size, align, tail } = machine.layouts.of(type);
    if (tail) machine.types.giveUp(type);
    // In a program, statics of no size still have addresses of their own.
    return machine.runtime.reserve(machine.checked ? size : Math.max(size, 1), align);
  } catch (stop) {
    return fail(machine, instance, stop, []);
  }
}

export function initialize(
  machine: Machine,
  instance: Instance,
  type: Type,
  address: number,
  access: Allocation['access'] = 'read-only',
): void {
  const { cx, runtime, checked } = machine;
  const { def, args } = instance;
  if ('value' in def.node && def.node.value === null) {
    if (!def.crate.isStd && cx.session.errorCount > 0) throw new AlreadyReported();
    if (!nativeConstantOf(machine, instance, type, address))
      cx.session.unsupported(`the value of \`${cx.printPath(def)}\``, null);
    return;
  }
  const { scalar } = machine.layouts.of(type);
  atCompileTime(machine, instance, () => {
    const routine = machine.compile(def, args);
    if (scalar) runtime.store(scalar, address, routine() ?? 0);
    else routine(address);
    if (checked) finish(machine, checked, instance, type, Object.assign(checked.allocationAt(address), { access }));
  });
}

/** A constant may be first needed while the program, or another constant, is running. */
function atCompileTime(machine: Machine, instance: Instance, run: () => void): void {
  const { cx, runtime } = machine;
  const { console, fuel, onOutOfFuel, depth, maxDepth, stackTop, panicCount, mayReadMutable } = runtime;
  const outerSites = runtime.trace().length;
  Object.assign(runtime, {
    console: null,
    fuel: machine.checked ? CONSTANT_STEP_LIMIT : PATIENT_STEP_LIMIT,
    onOutOfFuel: machine.checked ? () => lintLongEvaluation(machine, instance) : null,
    maxDepth: depth + cx.session.recursionLimit,
    mayReadMutable: instance.def.kind === 'static',
  });
  try {
    run();
  } catch (stop) {
    fail(machine, instance, stop, runtime.trace().slice(outerSites));
  } finally {
    runtime.leave(stackTop);
    Object.assign(runtime, { console, fuel, onOutOfFuel, depth, maxDepth, panicCount, mayReadMutable });
  }
}

/** Where the lint is allowed, evaluation goes on for longer. */
function lintLongEvaluation({ cx: { session }, runtime }: Machine, { def }: Instance): void {
  const site = runtime.trace().at(-1);
  const count = session.diagnostics.length;
  session.lint('long_running_const_eval', (site?.owner ?? def).node.id, explain.longEvaluation(def, site));
  if (session.diagnostics[count]?.level === 'error') {
    // Unlike other denied lints, this one leaves later passes without something that they need.
    session.errorCount++;
    throw new AlreadyReported();
  }
  Object.assign(runtime, { fuel: PATIENT_STEP_LIMIT, onOutOfFuel: null });
}

function finish(machine: Machine, runtime: CheckedRuntime, { def }: Instance, type: Type, value: Allocation): void {
  const isIntact = seal(runtime.space, value, def.kind === 'static');
  if (def.crate.isStd) return;
  try {
    validate(machine, runtime, type, value.address);
  } catch (stop) {
    if (!(stop instanceof Fault)) throw stop;
    machine.cx.report(explain.invalidConstant(def, stop, dumpOf(runtime.space, value)));
    throw new FailedConstant();
  }
  if (isIntact) return;
  machine.cx.report(explain.danglingPointer(def));
  throw new FailedConstant();
}

function fail({ cx }: Machine, instance: Instance, stop: unknown, trace: readonly Site[]): never {
  if (stop instanceof LimitReached && stop.limit !== 'stack') {
    const limit = stop.limit === 'steps' ? `${PATIENT_STEP_LIMIT} steps` : `${PROGRAM_MEMORY_LIMIT} bytes of memory`;
    cx.session.unsupported(`a constant that passes the limit of ${limit}`, instance.def.nameSpan);
  }
  if (!(stop instanceof Panic || stop instanceof Fault || stop instanceof NoLayout || stop instanceof LimitReached))
    throw stop;
  cx.report(explain.failure(cx, instance, stop, trace));
  // A promoted call is a constant of its own, which the one around it then fails to use.
  const promotion =
    trace.length > 1 && bodyOf(cx, instance.def)?.promotions.findLast((span) => contains(span, trace[0].span));
  if (promotion) cx.report(explain.erroneousConstant(promotion));
  throw new FailedConstant();
}

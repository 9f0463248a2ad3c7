import type { Def } from '../resolve/index.js';
import { CALL_DEPTH_LIMIT, PROGRAM_MEMORY_LIMIT, PROGRAM_STACK_LIMIT } from '../session/limits.js';
import { isStackOverflow } from '../session/stack.js';
import { isUnit } from '../types/index.js';
import type { Machine } from './machine.js';
import type { Console } from './runtime.js';
import { ABORTED, Exit, LimitReached, Panic } from './stops.js';

const PANICKED = 101;

/** Runs `main`, and returns the program's exit status. */
export function runProgram(machine: Machine, main: Def, console: Console): number {
  const { cx, runtime } = machine;
  const allocator = cx.program.crates.flatMap(({ isStd, defs }) => (isStd ? [] : defs)).find(isGlobalAllocator);
  if (allocator) cx.session.unsupported('running with a `#[global_allocator]`', allocator.nameSpan);
  runtime.useStack(PROGRAM_STACK_LIMIT);
  Object.assign(runtime, { console, fuel: Number.POSITIVE_INFINITY, maxDepth: CALL_DEPTH_LIMIT });
  try {
    const status = statusOf(() => start(machine, main));
    return status === ABORTED ? status : statusOf(() => cleanUp(machine, status));
  } catch (stop) {
    const limit = stop instanceof LimitReached ? stop.limit : isStackOverflow(stop) ? 'stack' : null;
    if (!limit) throw stop;
    runtime.printError(
      limit === 'memory'
        ? `memory allocation failed: the limit is ${PROGRAM_MEMORY_LIMIT} bytes\n`
        : overflowReport(runtime.depth),
    );
    return ABORTED;
  } finally {
    runtime.release();
  }
}

const isGlobalAllocator = (def: Def): boolean => def.kind === 'static' && Boolean(def.attribute('global_allocator'));

function statusOf(run: () => number): number {
  try {
    return run();
  } catch (stop) {
    if (stop instanceof Panic) return PANICKED;
    if (stop instanceof Exit) return stop.status;
    throw stop;
  }
}

function cleanUp({ runtime }: Machine, status: number): number {
  runtime.panicCount = 0;
  for (const routine of runtime.exitRoutines) runtime.routines[routine](runtime.stackTop);
  return status;
}

function start(machine: Machine, main: Def): number {
  const { runtime, types } = machine;
  const entry = { def: main, args: [] };
  const { output } = types.signatureOf(entry);
  const slot = machine.slotOf(entry);
  if (!isUnit(output))
    return Number(runtime.routines[machine.slotOf(machine.stdFunction('std::rt::run_main', [output]))](slot));
  runtime.routines[slot](runtime.stackTop);
  return 0;
}

function overflowReport(depth: number): string {
  return `\nthread 'main' (1) has overflowed its stack\nfatal runtime error: stack overflow, aborting\nnote: the limit was reached ${depth} calls deep\n`;
}

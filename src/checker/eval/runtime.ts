// The state of a running program. Generated code knows it as `m`.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { FailedCheck } from '../mir/index.js';
import type { Def } from '../resolve/index.js';
import type { Type } from '../types/index.js';
import type { Handle } from './checked/allocations.js';
import { explainFailedCheck, panicReport } from './errors/panics.js';
import { alignUp } from './layout/layout.js';
import { FIRST_ADDRESS, Memory, type ScalarValue } from './memory.js';
import { ABORTED, Exit, LimitReached, Panic, type Site } from './stops.js';

/** All of the world that a program can reach. */
export interface Console {
  /** The program's name comes first. */
  readonly args: readonly string[];
  /** Gets what a check would have reported, just before `main` starts. */
  onStart?(diagnostics: readonly Diagnostic[], futureBreakage: readonly Diagnostic[]): void;
  write(stream: 'stdout' | 'stderr', bytes: Uint8Array): void;
  /** The next bytes of standard input; none at its end. */
  read(): Uint8Array;
}

/** A scalar is passed as itself, and anything else by its address. A result that is no scalar gets an address first. */
export type Routine = (...args: ScalarValue[]) => ScalarValue | undefined;

/** What a generated function sets its landing block to while it unwinds. */
export const IN_CLEANUP = -2;
export const NO_CLEANUP = -1;

export class Runtime extends Memory {
  /** A function pointer is an index here. */
  readonly routines: Routine[] = [];
  /** The metadata of a pointer to `dyn` is an index here, so an upcast changes nothing. */
  readonly erasedTypes: Type[] = [];
  /** `null` while a constant is evaluated. */
  console: Console | null = null;
  stackTop = 0;
  stackEnd = 0;
  depth = 0;
  maxDepth = 0;
  /** How many more calls and rounds of loops may run. */
  fuel = 0;
  /** May give more fuel. */
  onOutOfFuel: (() => void) | null = null;
  /** Whether the constant that is being evaluated may read mutable statics, as only a static may. */
  mayReadMutable = false;
  /** For each active call, where it is in the user's code; `null` in std. */
  readonly sites: (Site | null)[] = [];
  /** The routines to call when the program ends. */
  readonly exitRoutines: number[] = [];
  /** The routine that reports panics in place of the runtime, and the panic that it is reporting. */
  panicHook: number | null = null;
  hookedPanic: Panic | null = null;
  /** How many panics are unwinding. */
  panicCount = 0;
  /** The text of the panic that is being formatted. */
  message = '';
  #hasPanicked = false;

  useStack(size: number): void {
    this.stackTop = this.reserve(size, 16);
    this.stackEnd = this.stackTop + size;
  }

  /** Starts a call, and returns the address of its frame. */
  enter(size: number, align: number): number {
    const frame = alignUp(this.stackTop, align);
    this.stackTop = frame + size;
    if (this.stackTop > this.stackEnd || this.depth >= this.maxDepth) throw new LimitReached('stack');
    this.sites[++this.depth] = null;
    this.step();
    return frame;
  }

  /** Gives back the stack of calls that have ended. */
  leave(stackTop: number): void {
    this.stackTop = stackTop;
  }

  step(): void {
    if (--this.fuel >= 0) return;
    if (!this.onOutOfFuel) throw new LimitReached('steps');
    this.onOutOfFuel();
  }

  /** A function pointer for an index of `routines`, or the metadata for one of `erasedTypes`. Here it is that index. */
  pointerTo(_kind: Handle['kind'], index: number): number {
    return index;
  }

  indexBehind(_kind: Handle['kind'], pointer: number): number {
    return pointer;
  }

  /** The sites of the active calls, outermost first. */
  trace(): Site[] {
    return this.sites.slice(1, this.depth + 1).filter((site) => site !== null);
  }

  /** Where a panic is said to happen: std and `#[track_caller]` functions blame their callers. */
  blamedSite(): Site | null {
    const tracksCaller = (owner: Def): boolean =>
      [owner, owner.resolutions.traitItemOf(owner)].some((def) => def?.attribute('track_caller'));
    return this.trace().findLast(({ owner }) => !tracksCaller(owner)) ?? null;
  }

  printError(text: string): void {
    this.console?.write('stderr', new TextEncoder().encode(text));
  }

  panic(panic: Panic): never {
    const isInHook = this.hookedPanic !== null;
    if (this.panicHook === null || this.console === null || isInHook) this.report(panic);
    else {
      this.hookedPanic = panic;
      this.routines[this.panicHook](this.stackTop);
      this.hookedPanic = null;
    }
    if (isInHook) throw new Exit(ABORTED);
    return this.unwind(panic);
  }

  report(panic: Panic): void {
    this.printError(panicReport(panic, this.blamedSite(), !this.#hasPanicked));
    this.#hasPanicked ||= this.console !== null;
  }

  unwind(panic: Panic): never {
    this.panicCount++;
    throw panic;
  }

  fail({ check, types }: Omit<FailedCheck, 'values'>, ...values: ScalarValue[]): never {
    const failed = { check, types, values: values.map(BigInt) };
    return this.panic(new Panic(explainFailedCheck(failed), check.kind !== 'bounds', 0, failed));
  }

  /** Lets a function go on at its `landing` block if what was thrown is a panic that it must clean up after. */
  land(thrown: unknown, landing: number, depth: number, stackTop: number): void {
    if (!(thrown instanceof Panic) || landing === NO_CLEANUP || !this.console) throw thrown;
    if (landing === IN_CLEANUP) this.abort('panic in a destructor during cleanup');
    [this.depth, this.stackTop] = [depth, stackTop];
  }

  abort(reason: string): never {
    this.printError(`${reason}\nthread caused non-unwinding panic. aborting.\n`);
    throw new Exit(ABORTED);
  }

  isMapped(address: number): boolean {
    return address >= FIRST_ADDRESS && address < this.end;
  }
}

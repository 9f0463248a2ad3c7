// Evaluates constants and statics, each once, into memory that the program then uses.
import type { Span } from '../../source/span.js';
import type { Instance } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import { CONSTANT_DEPTH_LIMIT, CONSTANT_STACK_LIMIT, CONSTANT_STEP_LIMIT } from '../session/limits.js';
import type { Type } from '../types/index.js';
import { explainCycle, explainFailure, type Waiting } from './errors/constants.js';
import { resolveInstance } from './instances.js';
import type { Machine } from './machine.js';
import { nativeConstantOf } from './natives/index.js';
import { AlreadyReported, FailedConstant, LimitReached, Panic } from './stops.js';

export class Constants {
  readonly #machine: Machine;
  readonly #addresses = new Map<unknown, number | AlreadyReported | 'pending'>();
  /** The constants that are being evaluated, outermost first. */
  readonly #pending: Waiting[] = [];
  readonly #texts = new Map<string | Uint8Array, number>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Where the constant's value is. */
  addressOf(used: Instance, type: Type, span: Span | null = null): number {
    const user = this.#pending.at(-1);
    if (user) user.waitsAt = span;
    const { cx, types } = this.#machine;
    const resolved = resolveInstance(types, used);
    const instance = resolved.kind === 'item' ? resolved : types.giveUp(cx.unevaluated(used.def, used.args));
    const key = cx.unevaluated(instance.def, instance.args);
    const known = this.#addresses.get(key);
    if (known instanceof AlreadyReported) throw known;
    if (known === 'pending') {
      cx.report(explainCycle(cx, this.#pending.slice(this.#pending.findIndex(({ def }) => def === instance.def))));
      throw new AlreadyReported();
    }
    return known ?? this.#evaluate(key, instance, type, 'pending');
  }

  /** A static's address is known before its value, which may point at it. */
  addressOfStatic(def: Def): number {
    const { cx, types, isRunning } = this.#machine;
    if (isRunning && def.parent?.kind === 'foreign-module') cx.session.unsupported('a foreign static', def.nameSpan);
    const known = this.#addresses.get(def);
    if (known !== undefined && typeof known !== 'number') throw new AlreadyReported();
    return known ?? this.#evaluate(def, { def, args: [] }, types.resolve(cx.typeOf(def), []), null);
  }

  /** Where a wide reference to these bytes is. */
  addressOfData(data: string | Uint8Array): number {
    const known = this.#texts.get(data);
    if (known) return known;
    const { runtime } = this.#machine;
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
    const address = runtime.reserve(16 + bytes.length, 8);
    runtime.setAddress(address, address + 16);
    runtime.setAddress(address + 8, bytes.length);
    runtime.bytes.set(bytes, address + 16);
    this.#texts.set(data, address);
    return address;
  }

  #evaluate(key: unknown, instance: Instance, type: Type, meanwhile: 'pending' | null): number {
    const { cx, runtime, layouts } = this.#machine;
    if (this.#pending.length >= CONSTANT_DEPTH_LIMIT)
      cx.session.unsupported(
        `constants that need each other past the limit of ${CONSTANT_DEPTH_LIMIT} levels`,
        instance.def.nameSpan,
      );
    const { size, align } = layouts.of(type);
    const address = runtime.reserve(Math.max(size, 1), align);
    this.#addresses.set(key, meanwhile ?? address);
    this.#pending.push({ def: instance.def, waitsAt: null });
    try {
      this.#initialize(address, instance, type);
    } catch (stop) {
      if (stop instanceof AlreadyReported) this.#addresses.set(key, stop);
      else this.#addresses.delete(key);
      throw stop;
    } finally {
      this.#pending.pop();
    }
    this.#addresses.set(key, address);
    return address;
  }

  #initialize(address: number, instance: Instance, type: Type): void {
    const machine = this.#machine;
    const { cx, runtime } = machine;
    const { def, args } = instance;
    if ('value' in def.node && def.node.value === null) {
      // A constant may take the address of a foreign static. Only a running program could read it.
      if (def.kind === 'static') return;
      if (!def.crate.isStd && cx.session.errorCount > 0) throw new AlreadyReported();
      if (!nativeConstantOf(machine, instance, type, address))
        cx.session.unsupported(`the value of \`${cx.printPath(def)}\``, null);
      return;
    }
    const routine = machine.compile(def, args);
    const { scalar } = machine.layouts.of(type);
    this.#atCompileTime(instance, () => (scalar ? runtime.store(scalar, address, routine() ?? 0) : routine(address)));
  }

  /** A constant may be first needed while the program, or another constant, is running. */
  #atCompileTime(instance: Instance, run: () => void): void {
    const { cx, runtime } = this.#machine;
    if (runtime.stackEnd === 0) runtime.useStack(CONSTANT_STACK_LIMIT);
    const { console, fuel, depth, maxDepth, stackTop, panicCount } = runtime;
    const outerSites = runtime.trace().length;
    Object.assign(runtime, { console: null, fuel: CONSTANT_STEP_LIMIT, maxDepth: depth + cx.session.recursionLimit });
    try {
      run();
    } catch (stop) {
      if (!(stop instanceof Panic || stop instanceof LimitReached)) throw stop;
      const isShortOfStack = stop instanceof LimitReached && runtime.stackTop > runtime.stackEnd;
      if (isShortOfStack)
        cx.session.unsupported(
          `a constant that passes the limit of ${CONSTANT_STACK_LIMIT} bytes of stack`,
          instance.def.nameSpan,
        );
      cx.report(explainFailure(cx, instance, stop, runtime.trace().slice(outerSites)));
      throw new FailedConstant();
    } finally {
      Object.assign(runtime, { console, fuel, depth, maxDepth, stackTop, panicCount });
    }
  }
}

// Evaluates constants and statics, each once, into the machine's memory.
import type { Span } from '../../source/span.js';
import type { Instance } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import { CONSTANT_DEPTH_LIMIT } from '../session/limits.js';
import type { Type } from '../types/index.js';
import type { CheckedRuntime } from './checked/runtime.js';
import { erroneousConstant } from './errors/constants.js';
import { explainCycle, type Waiting } from './errors/cycles.js';
import * as faults from './errors/faults.js';
import { initialize, reserveFor } from './initializers.js';
import { resolveInstance } from './instances.js';
import { POINTER_SIZE } from './layout/layout.js';
import type { Machine } from './machine.js';
import { AlreadyReported, FailedConstant } from './stops.js';

export class Constants {
  readonly #machine: Machine;
  readonly #values = new Map<unknown, number | AlreadyReported | 'pending'>();
  readonly #statics = new Map<Def, number>();
  /** The constants that are being evaluated, outermost first. */
  readonly #pending: Waiting[] = [];
  readonly #cyclic = new Set<Def>();
  readonly #texts = new Map<string | Uint8Array, number>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Where the constant's value is. If it has none, that is noted at `usedAt`. */
  addressOf(used: Instance, type: Type, usedAt: Span | null): number {
    const { cx, types } = this.#machine;
    const resolved = resolveInstance(types, used);
    const instance = resolved.kind === 'item' ? resolved : types.giveUp(cx.unevaluated(used.def, used.args));
    try {
      return this.#once(cx.unevaluated(instance.def, instance.args), instance.def, usedAt, () => {
        const address = reserveFor(this.#machine, instance, type);
        initialize(this.#machine, instance, type, address);
        return address;
      });
    } catch (stop) {
      if (stop instanceof FailedConstant && usedAt) cx.report(erroneousConstant(usedAt));
      throw stop;
    }
  }

  /** A discriminant, or a length in the type of a `field`, is asked for by way of types, which cannot tell its cycle. */
  requireFinished(def: Def, field: Type | null): void {
    if (this.#pending.some((waiting) => waiting.def === def)) this.#reportCycle(def, field);
  }

  /** Says where the innermost constant now needs another. */
  waitAt(span: Span | null): void {
    const user = this.#pending.at(-1);
    if (user) user.waitsAt = span;
  }

  /** A static's address is known before its value, which may point at it. */
  addressOfStatic(def: Def): number {
    const known = this.#statics.get(def);
    if (known !== undefined) return known;
    const machine = this.#machine;
    const { cx, types, checked } = machine;
    if (!checked && isForeign(def)) cx.session.unsupported('a foreign static', def.nameSpan);
    const instance = { def, args: [] };
    const type = types.resolve(cx.typeOf(def), []);
    const address = reserveFor(machine, instance, type);
    this.#statics.set(def, address);
    if (checked) this.#evaluateOnAccess(checked, def, type, address);
    else initialize(machine, instance, type, address);
    return address;
  }

  /** A foreign static has no value, even if it was wrongly given one. */
  evaluateStatic(def: Def): void {
    if (isForeign(def)) return;
    this.#machine.checked?.space.find(this.addressOfStatic(def))?.prepare?.();
  }

  /** Where a wide reference to these bytes is. */
  addressOfData(data: string | Uint8Array): number {
    const known = this.#texts.get(data);
    if (known) return known;
    const { runtime } = this.#machine;
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
    const address = runtime.reserve(2 * POINTER_SIZE, POINTER_SIZE);
    runtime.setAddress(address, runtime.keep(bytes));
    runtime.setAddress(address + POINTER_SIZE, bytes.length);
    this.#texts.set(data, address);
    return address;
  }

  /** Statics may point at each other, so only reading or writing one needs its value. */
  #evaluateOnAccess(runtime: CheckedRuntime, def: Def, type: Type, address: number): void {
    const machine = this.#machine;
    const allocation = runtime.allocationAt(address);
    const isMutable = (def.node.kind === 'StaticItem' && def.node.mutable) || machine.types.hasCell(type);
    allocation.access = isMutable ? 'mutable' : 'read-only';
    const evaluate = (): number => {
      const value = runtime.space.add(allocation.size, allocation.align);
      initialize(machine, { def, args: [] }, type, value.address, allocation.access);
      [allocation.bytes, allocation.marks] = [value.bytes, value.marks];
      runtime.space.remove(value);
      return address;
    };
    allocation.prepare = () => {
      if (typeof this.#values.get(def) === 'number') return;
      if (isForeign(def)) throw faults.foreignStatic(machine.cx, def);
      if (this.#pending.at(-1)?.def === def) throw faults.ownStatic();
      this.#once(def, def, runtime.trace().at(-1)?.span ?? null, evaluate);
    };
  }

  #once(key: unknown, def: Def, neededAt: Span | null, evaluate: () => number): number {
    const known = this.#values.get(key);
    if (typeof known === 'number') return known;
    if (known instanceof AlreadyReported) throw known;
    this.waitAt(neededAt);
    if (known === 'pending') this.#reportCycle(def);
    if (this.#pending.length >= CONSTANT_DEPTH_LIMIT) {
      const construct = `constants that need each other past the limit of ${CONSTANT_DEPTH_LIMIT} levels`;
      this.#machine.cx.session.unsupported(construct, def.nameSpan);
    }
    this.#values.set(key, 'pending');
    this.#pending.push({ def, waitsAt: null, layouts: [] });
    try {
      const address = evaluate();
      this.#values.set(key, address);
      return address;
    } catch (stop) {
      if (stop instanceof AlreadyReported) this.#values.set(key, stop);
      else this.#values.delete(key);
      throw stop;
    } finally {
      this.#pending.pop();
    }
  }

  #reportCycle(first: Def, field: Type | null = null): never {
    const { cx, layouts } = this.#machine;
    const cycle = this.#pending.slice(this.#pending.findIndex(({ def }) => def === first));
    cycle[cycle.length - 1].layouts = layouts.unfinished();
    if (!this.#cyclic.has(first)) cx.report(explainCycle(cx, cycle, field));
    this.#cyclic.add(first);
    throw new AlreadyReported();
  }
}

const isForeign = (def: Def): boolean => def.parent?.kind === 'foreign-module';

// The state of translating one body to JavaScript. The code is made of our own fragments and of numbers, and of nothing
// else: names, strings and types reach it through the table `K`, so a program's text never becomes code.
import { type Body, MovePaths } from '../../mir/index.js';
import type { Def } from '../../resolve/index.js';
import type { GenericArgs, Type } from '../../types/index.js';
import { alignUp, type Layout } from '../layout/layout.js';
import type { Machine } from '../machine.js';
import { integerLiteral } from './scalars.js';

/** Where a value is, as JavaScript expressions. */
export type Location =
  | { readonly kind: 'variable'; readonly type: Type; readonly name: string }
  /** `metadata` is the length or the erased type of an unsized value. */
  | { readonly kind: 'memory'; readonly type: Type; readonly address: string; readonly metadata: string | null };

export function inMemory(type: Type, address: string, metadata: string | null = null): Location {
  return { kind: 'memory', type, address, metadata };
}

export class Frame {
  readonly machine: Machine;
  readonly body: Body;
  readonly args: GenericArgs;
  /** `null` for code that is not the user's. */
  readonly owner: Def | null;
  readonly lines: string[] = [];
  readonly table: unknown[] = [];
  readonly variables: string[] = [];
  readonly moves: MovePaths;
  size = 0;
  align = 8;
  readonly #types = new Map<Type, Type>();
  readonly #homes: Location[] = [];
  readonly #borrowed = new Set<number>();

  constructor(machine: Machine, body: Body, args: GenericArgs, owner: Def | null) {
    this.machine = machine;
    this.body = body;
    this.args = args;
    this.owner = owner;
    this.moves = new MovePaths(
      body,
      (type) => this.resolve(type),
      (type) => machine.types.needsDrop(type),
    );
    for (const { value } of body.blocks.flatMap(({ statements }) => statements)) {
      if (value.kind === 'borrow' && value.place.steps[0]?.kind !== 'deref') this.#borrowed.add(value.place.local);
    }
  }

  resolve(generic: Type): Type {
    const type = this.#types.get(generic) ?? this.machine.types.resolve(generic, this.args);
    this.#types.set(generic, type);
    return type;
  }

  layoutOf(type: Type): Layout {
    return this.machine.layouts.of(type);
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  guarded(condition: string, emitBody: () => void): void {
    this.emit(`if(${condition}){`);
    emitBody();
    this.emit('}');
  }

  /** An expression for any JavaScript value. */
  refer(value: unknown): string {
    return `K[${this.table.push(value) - 1}]`;
  }

  newVariable(initial?: string): string {
    const name = `v${this.variables.length}`;
    this.variables.push(initial ? `${name}=${initial}` : name);
    return name;
  }

  newSlot(type: Type): string {
    const { size, align, tail } = this.layoutOf(type);
    if (tail) this.machine.cx.session.unsupported('an unsized local', null);
    if (this.machine.checked) return `(${this.newVariable()}??=m.local(${size},${align}))`;
    const offset = alignUp(this.size, align);
    [this.size, this.align] = [offset + size, Math.max(this.align, align)];
    return `fp+${offset}`;
  }

  homeOf(local: number): Location {
    this.#homes[local] ??= this.#chooseHome(local);
    return this.#homes[local];
  }

  #chooseHome(local: number): Location {
    const { storage, type: generic } = this.body.locals[local];
    const type = this.resolve(generic);
    const { scalar, size, align } = this.layoutOf(type);
    if (storage !== 'stack') {
      const address = this.machine.runtime.reserve(size, align);
      if (this.machine.checked) this.machine.checked.allocationAt(address).isPromoted = storage === 'promoted';
      return inMemory(type, `${address}`);
    }
    const isPassed = local <= this.body.parameterCount;
    if (!scalar) return inMemory(type, isPassed ? `a${local}` : this.newSlot(type));
    if (this.#borrowed.has(local)) return inMemory(type, this.newSlot(type));
    // With no borrow checker, a user's variable may be read before it is set.
    return { kind: 'variable', type, name: this.newVariable(this.owner ? integerLiteral(scalar, 0n) : undefined) };
  }
}

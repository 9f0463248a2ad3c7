// Which locals may hold a value with some property, judging by how they were built: `None` needs no drop, whatever its type.
import type { AdtType, Type } from '../../types/index.js';
import {
  type BasicBlock,
  type Body,
  type Constant,
  moveOf,
  type Operand,
  operandsOf,
  type Place,
  type Rvalue,
  successorsOf,
} from '../body.js';

export interface Property {
  /** Whether some value of the type has it. */
  mayBeIn(type: Type): boolean;
  /** Whether every value of the type has it, whatever its fields hold. */
  isInherentIn(type: AdtType): boolean;
  isIn(constant: Constant): boolean;
  /** Whether a local that is moved or dropped counts as free of it. */
  readonly endsWithValue: boolean;
}

export class Taint {
  readonly #property: Property;
  readonly #atEntry = new Map<BasicBlock, Set<number>>();
  #tainted = new Set<number>();

  constructor(body: Body, property: Property) {
    this.#property = property;
    const parameters = [...body.locals.keys()].slice(1, body.parameterCount + 1);
    this.#atEntry.set(body.blocks[0], new Set(parameters.filter((local) => property.mayBeIn(body.locals[local].type))));
    for (const pending = [body.blocks[0]]; pending.length > 0; ) {
      for (const block of pending.splice(0)) {
        this.enter(block);
        for (const { place, value } of block.statements) this.assign(place, value);
        this.#leave(block);
        pending.push(...successorsOf(block.terminator).filter((next) => !next.isCleanup && this.#flowInto(next)));
      }
    }
  }

  /** Moves to the start of a block. */
  enter(block: BasicBlock): void {
    this.#tainted = new Set(this.#atEntry.get(block));
  }

  /** Moves past a statement. */
  assign(place: Place, value: Rvalue): void {
    const isTainted = this.#isInValue(place.type, value);
    this.#clearMoved(operandsOf(value));
    // What is borrowed mutably can become anything.
    if (value.kind === 'borrow' && 'mutable' in place.type && place.type.mutable)
      this.#set(value.place, this.#property.mayBeIn(value.place.type));
    this.#set(place, isTainted);
  }

  isIn(place: Place): boolean {
    return (isIndirect(place) || this.#tainted.has(place.local)) && this.#property.mayBeIn(place.type);
  }

  /** The same, but of a part of a local it goes by the type alone. */
  mayBeIn(place: Place): boolean {
    return place.steps.length > 0 ? this.#property.mayBeIn(place.type) : this.isIn(place);
  }

  #leave({ terminator }: BasicBlock): void {
    this.#clearMoved(operandsOf(terminator));
    if (terminator.kind === 'call') this.#set(terminator.result, this.#property.mayBeIn(terminator.result.type));
    if (terminator.kind === 'drop') this.#clearMoved([moveOf(terminator.place)]);
  }

  #isInValue(type: Type, value: Rvalue): boolean {
    if (
      value.kind === 'aggregate' &&
      type.kind === 'adt' &&
      (type.def.kind === 'union' || this.#property.isInherentIn(type))
    )
      return this.#property.mayBeIn(type);
    return (
      this.#property.mayBeIn(type) &&
      operandsOf(value).some((operand) =>
        'place' in operand ? this.isIn(operand.place) : this.#property.isIn(operand),
      )
    );
  }

  #clearMoved(operands: readonly Operand[]): void {
    for (const operand of this.#property.endsWithValue ? operands : [])
      if (operand.kind === 'move' && operand.place.steps.length === 0) this.#tainted.delete(operand.place.local);
  }

  /** As in rustc, overwriting a local does not clear it. */
  #set(place: Place, isTainted: boolean): void {
    if (isTainted && !isIndirect(place)) this.#tainted.add(place.local);
  }

  /** Returns whether the block has anything new to see. */
  #flowInto(block: BasicBlock): boolean {
    const known = this.#atEntry.get(block);
    const merged = new Set([...(known ?? []), ...this.#tainted]);
    this.#atEntry.set(block, merged);
    return merged.size !== known?.size;
  }
}

export function isIndirect({ steps }: Place): boolean {
  return steps.some(({ kind }) => kind === 'deref');
}

// Whether the bytes of a finished constant are a value of its type, and so for all that it refers to.
import { type AdtType, isBox, isDiagnosticItem, isLangItem, type Type, typeAt } from '../../types/index.js';
import { type Invalidity, invalidValue } from '../errors/validity.js';
import { LARGEST_SIZE, type Layout, POINTER_SIZE, variantWithTag } from '../layout/layout.js';
import type { Machine } from '../machine.js';
import { isCharacter } from '../numbers.js';
import { Mark } from './allocations.js';
import type { CheckedRuntime } from './runtime.js';

/** The way from the constant to one of its parts, last step first. A number is an array's index. */
export type Path = { readonly step: string | number; readonly outer: Path } | null;

interface Part {
  readonly type: Type;
  readonly address: number;
  /** The length or the vtable of an unsized part. */
  readonly metadata: number;
  readonly path: Path;
}

/** Throws a `Fault` at the first part that is not valid. */
export function validate(machine: Machine, runtime: CheckedRuntime, type: Type, address: number): void {
  new Validator(machine, runtime).run({ type, address, metadata: 0, path: null });
}

class Validator {
  readonly #machine: Machine;
  readonly #runtime: CheckedRuntime;
  /** What references lead to waits until the value that holds them is done. */
  readonly #pending: Part[] = [];
  readonly #seen = new Map<Type, Set<number>>();
  /** A constant is copied where it is used, but what it refers to is not. */
  #isBehindReference = false;

  constructor(machine: Machine, runtime: CheckedRuntime) {
    this.#machine = machine;
    this.#runtime = runtime;
  }

  run(whole: Part): void {
    this.#visit(whole);
    this.#isBehindReference = true;
    for (const part of this.#pending) this.#visit(part);
  }

  #visit(part: Part): void {
    const { type, address, metadata } = part;
    const layout = this.#machine.layouts.of(type);
    switch (type.kind) {
      case 'bool':
      case 'char': {
        this.#requireData(part, layout.size);
        const value = this.#runtime.tagAt(layout.size, address);
        const isValid = type.kind === 'bool' ? value <= 1n : isCharacter(Number(value));
        return isValid ? undefined : this.#reject(part, { kind: 'bits', value, size: layout.size });
      }
      case 'int':
      case 'float':
        return this.#requireData(part, layout.size);
      case 'str':
        return this.#requireData(part, metadata);
      case 'never':
        return this.#reject(part, { kind: 'uninhabited' });
      case 'fnPointer':
        return this.#requireHandle(part, this.#wordAt(part, 0), 'function');
      case 'pointer':
        return void this.#pointee(part, type.pointee);
      case 'ref':
        return this.#reference(part, type.pointee, type.mutable);
      case 'array':
      case 'slice':
        return this.#elements(
          part,
          type.element,
          type.kind === 'array' ? this.#machine.layouts.lengthOf(type) : metadata,
        );
      case 'dyn':
        return this.#visit(inside(part, '<dyn-downcast>', this.#machine.typeBehind(metadata), 0));
      case 'adt':
        return this.#adt(part, type, layout);
      case 'tuple':
      case 'closure':
        return this.#fields(part, layout, 0, String);
    }
  }

  #adt(part: Part, type: AdtType, layout: Layout): void {
    const { def } = type;
    if (isBox(type)) return this.#reference(part, typeAt(type.args, 0), true);
    if (def.kind === 'union') return;
    if (isLangItem(def, 'unsafe_cell') && layout.size > 0 && this.#isBehindReference && this.#isReadOnly(part.address))
      this.#reject(part, { kind: 'read-only-cell' });
    const variants = this.#machine.cx.variantsOf(def);
    if (variants.length === 0) this.#reject(part, { kind: 'uninhabited' });
    const variant = this.#variantOf(part, layout);
    const path =
      def.kind === 'enum' ? { step: `<enum-variant(${def.children[variant].name})>`, outer: part.path } : part.path;
    this.#fields({ ...part, path }, layout, variant, (index) => variants[variant].fields[index].name);
    const isNonZero = isDiagnosticItem(def, 'NonZero') || isDiagnosticItem(def, 'NonNull');
    if (isNonZero && this.#runtime.tagAt(layout.align, part.address) === 0n) this.#reject(part, { kind: 'zero' });
  }

  #variantOf(part: Part, layout: Layout): number {
    const { tag } = layout;
    if (!tag) return layout.untagged;
    const place = inside(part, '<enum-tag>', part.type, tag.offset);
    if (tag.size === POINTER_SIZE) this.#wordAt(place, 0);
    else this.#requireData(place, tag.size);
    const value = this.#runtime.tagAt(tag.size, place.address);
    return variantWithTag(layout, value) ?? this.#reject(place, { kind: 'bits', value, size: tag.size });
  }

  #fields(part: Part, { variants }: Layout, variant: number, nameOf: (index: number) => string): void {
    for (const [index, type] of variants[variant].types.entries()) {
      const offset = this.#machine.offsetOfField(type, variants[variant].offsets[index], part.metadata);
      this.#visit(inside(part, nameOf(index), type, offset));
    }
  }

  #elements(part: Part, element: Type, count: number): void {
    const { size } = this.#machine.layouts.of(element);
    const isNumber = element.kind === 'int' || element.kind === 'float';
    const first = isNumber ? Math.floor(this.#countData(part.address, size * count) / size) : 0;
    for (let index = first; index < (size === 0 ? Math.min(count, 1) : count); index++)
      this.#visit(inside(part, index, element, index * size));
  }

  /** Checks what any pointer must have, and gives the place that it names. */
  #pointee(pointer: Part, type: Type): Part {
    const address = this.#wordAt(pointer, 0);
    const tail = this.#machine.layouts.tailOf(type);
    if (tail && tail.kind !== 'dyn')
      this.#requireData({ ...pointer, address: pointer.address + POINTER_SIZE }, POINTER_SIZE);
    const metadata = tail ? this.#wordAt(pointer, POINTER_SIZE) : 0;
    if (tail?.kind === 'dyn') this.#requireHandle(pointer, metadata, 'vtable');
    return { type, address, metadata, path: { step: '<deref>', outer: pointer.path } };
  }

  #reference(reference: Part, type: Type, isUnique: boolean): void {
    const { space } = this.#runtime;
    const target = this.#pointee(reference, type);
    const { address } = target;
    const { size, align } = this.#machine.measure(
      type,
      target.metadata < 0 ? target.metadata + 2 ** 64 : target.metadata,
    );
    const allocation = space.find(address);
    if (size >= LARGEST_SIZE) this.#reject(reference, { kind: 'too-long' });
    if (address === 0) this.#reject(reference, { kind: 'null' });
    if (size > 0 && !allocation?.holds(address, size)) this.#reject(reference, { kind: 'dangling', address });
    const found = allocation?.alignmentOf(address) ?? (address % align === 0 ? align : address & -address);
    if (found < align) this.#reject(reference, { kind: 'unaligned', required: align, found });
    if (this.#machine.layouts.of(type).isUninhabited)
      this.#reject(reference, { kind: 'to-uninhabited', pointee: type });
    if (isUnique && size > 0 && this.#isReadOnly(address)) this.#reject(reference, { kind: 'read-only-target' });
    // A static answers for its own value, and mutable memory may hold anything by now.
    if (allocation?.prepare || allocation?.access === 'mutable') return;
    const seen = this.#seen.get(type) ?? new Set();
    if (!seen.has(address)) this.#pending.push(target.metadata < 0 ? { ...target, metadata: 1 } : target);
    this.#seen.set(type, seen.add(address));
  }

  #isReadOnly(address: number): boolean {
    return this.#runtime.space.find(address)?.access === 'read-only';
  }

  #requireHandle(part: Part, address: number, wanted: 'function' | 'vtable'): void {
    const target = this.#runtime.space.find(address);
    if (target?.handle?.kind !== wanted || target.offsetOf(address) !== 0)
      this.#reject(part, { kind: 'handle', address, wanted });
  }

  /** A pointer, or an integer of its size. */
  #wordAt(part: Part, offset: number): number {
    const address = part.address + offset;
    const isPointer = this.#markAt(address) === Mark.Pointer && this.#markAt(address + 7) === Mark.Pointer + 7;
    if (!isPointer) this.#requireData({ ...part, address }, POINTER_SIZE);
    return this.#runtime.address(address);
  }

  #requireData(part: Part, size: number): void {
    const count = this.#countData(part.address, size);
    if (count < size)
      this.#reject(part, {
        kind: this.#markAt(part.address + count) === Mark.Uninitialized ? 'uninitialized' : 'pointer',
      });
  }

  /** How many of the bytes, from the first on, are plain data. */
  #countData(address: number, size: number): number {
    const allocation = this.#runtime.space.find(address);
    if (!allocation) return 0;
    const offset = allocation.offsetOf(address);
    let count = 0;
    while (count < size && allocation.marks[offset + count] === Mark.Data) count++;
    return count;
  }

  #markAt(address: number): number {
    const allocation = this.#runtime.space.find(address);
    return allocation?.marks[allocation.offsetOf(address)] ?? Mark.Uninitialized;
  }

  #reject({ type, path }: Part, invalidity: Invalidity): never {
    throw invalidValue(this.#machine.cx, this.#runtime.space, type, path, invalidity);
  }
}

function inside({ address, metadata, path }: Part, step: string | number, type: Type, offset: number): Part {
  return { type, address: address + offset, metadata, path: { step, outer: path } };
}

// The runtime of constants. It does what a program's does, but notices undefined behaviour and throws a `Fault`.
import * as faults from '../errors/faults.js';
import { POINTER_SIZE, type Scalar, sizeOfScalar, unsignedOfSize } from '../layout/layout.js';
import { Memory, type ScalarValue } from '../memory.js';
import { Runtime } from '../runtime.js';
import { LimitReached } from '../stops.js';
import { AddressSpace, type Allocation, type Handle, isShared, Mark } from './allocations.js';

const NO_BYTES = new Uint8Array();

export class CheckedRuntime extends Runtime {
  readonly space = new AddressSpace();
  /** The locals of the active calls. `stackTop` counts them. */
  readonly #locals: Allocation[] = [];
  readonly #handles = new Map<string, Allocation>();
  /** Turns scalars into bytes and back. */
  readonly #converter = new Memory(16);

  constructor() {
    super(0);
  }

  override enter(): number {
    if (this.depth >= this.maxDepth) throw new LimitReached('stack');
    this.sites[++this.depth] = null;
    return 0;
  }

  /** Memory that lives until the current call returns. */
  local(size: number, align: number): number {
    const allocation = this.space.add(size, align);
    this.#locals[this.stackTop++] = allocation;
    return allocation.address;
  }

  override leave(stackTop: number): void {
    while (this.stackTop > stackTop) this.space.remove(this.#locals[--this.stackTop]);
  }

  override reserve(size: number, align: number): number {
    return this.space.add(size, align).address;
  }

  allocationAt(address: number): Allocation {
    const allocation = this.space.find(address);
    if (!allocation) throw new Error('no allocation is at this address');
    return allocation;
  }

  override allocate(size: number, align: number): number {
    return size === 0 ? align : this.reserve(size, align);
  }

  override keep(bytes: Uint8Array): number {
    const allocation = this.space.add(bytes.length, 1);
    this.setBytes(allocation.address, bytes);
    allocation.access = 'read-only';
    return allocation.address;
  }

  override pointerTo(kind: Handle['kind'], index: number): number {
    const allocation = this.#handles.get(kind + index) ?? this.space.add(0, 1);
    Object.assign(allocation, { handle: { kind, index }, access: 'read-only' });
    this.#handles.set(kind + index, allocation);
    return allocation.address;
  }

  override indexBehind(kind: Handle['kind'], pointer: number): number {
    const handle = this.space.find(pointer)?.handle;
    if (handle?.kind !== kind) throw faults.wrongHandle(this.space, kind, pointer);
    return handle.index;
  }

  override isMapped(address: number): boolean {
    return this.space.hasProvenance(address);
  }

  override copy(to: number, from: number, size: number): void {
    // Even a static of no size must have a value before it is read.
    if (size === 0) return this.space.find(from)?.prepare?.();
    const [source, target] = [this.#readable(from, size), this.#writable(to, size)];
    const [start, offset] = [source.offsetOf(from), target.offsetOf(to)];
    if (source === target || size > 64) {
      target.bytes.set(source.bytes.subarray(start, start + size), offset);
      target.marks.set(source.marks.subarray(start, start + size), offset);
      return;
    }
    for (let at = 0; at < size; at++) {
      target.bytes[offset + at] = source.bytes[start + at];
      target.marks[offset + at] = source.marks[start + at];
    }
  }

  override slice(address: number, size: number): Uint8Array {
    if (size === 0) return NO_BYTES;
    const source = this.#data(address, size, false);
    return source.bytes.subarray(source.offsetOf(address), source.offsetOf(address) + size);
  }

  override setBytes(address: number, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const target = this.#writable(address, bytes.length);
    const offset = target.offsetOf(address);
    target.bytes.set(bytes, offset);
    target.marks.fill(Mark.Data, offset, offset + bytes.length);
  }

  override address(at: number): number {
    return Number(this.load('address', at));
  }

  override setAddress(at: number, value: number): void {
    this.store('address', at, value);
  }

  override tagAt(size: number, at: number): bigint {
    return BigInt(this.#read(unsignedOfSize(size), at, size === POINTER_SIZE));
  }

  override load(scalar: Scalar, at: number): ScalarValue {
    return this.#read(scalar, at, scalar === 'address');
  }

  override store(scalar: Scalar, at: number, value: ScalarValue): void {
    const size = sizeOfScalar(scalar);
    const target = this.#writable(at, size);
    const offset = target.offsetOf(at);
    const isPointer = scalar === 'address' && this.space.hasProvenance(Number(value));
    this.#converter.store(scalar, 0, value);
    for (let index = 0; index < size; index++) {
      target.bytes[offset + index] = this.#converter.bytes[index];
      target.marks[offset + index] = isPointer ? Mark.Pointer + index : Mark.Data;
    }
  }

  /** A pointer that cannot be followed at all is left to the access itself. */
  requireAligned(pointer: number, size: number, align: number): number {
    const allocation = this.space.find(pointer);
    if (allocation?.holds(pointer, size) && allocation.alignmentOf(pointer) < align)
      throw faults.misaligned(allocation.alignmentOf(pointer), align);
    return pointer;
  }

  #readable(pointer: number, size: number): Allocation {
    const allocation = this.#reach(pointer, size);
    if (allocation.access === 'mutable' && !this.mayReadMutable) throw faults.mutableGlobal();
    return allocation;
  }

  #read(scalar: Scalar, at: number, mayBePointer: boolean): ScalarValue {
    const size = sizeOfScalar(scalar);
    const source = this.#data(at, size, mayBePointer);
    const offset = source.offsetOf(at);
    for (let index = 0; index < size; index++) this.#converter.bytes[index] = source.bytes[offset + index];
    return this.#converter.load(scalar, 0);
  }

  /** The bytes must all be data, or else make up one whole pointer. */
  #data(pointer: number, size: number, mayBePointer: boolean): Allocation {
    const source = this.#readable(pointer, size);
    const offset = source.offsetOf(pointer);
    const isPointer = mayBePointer && source.marks[offset] === Mark.Pointer;
    for (let index = 0; index < size; index++) {
      if (source.marks[offset + index] !== (isPointer ? Mark.Pointer + index : Mark.Data))
        throw faults.unreadable(this.space, source, offset, size, mayBePointer);
    }
    return source;
  }

  #writable(pointer: number, size: number): Allocation {
    const allocation = this.#reach(pointer, size);
    const { access, isPromoted } = allocation;
    if (isPromoted ? isShared(pointer) : access === 'read-only') throw faults.readOnly(allocation);
    if (access === 'mutable') throw faults.modifiedStatic();
    if (isShared(pointer)) throw faults.writeThroughShared();
    return allocation;
  }

  #reach(pointer: number, size: number): Allocation {
    const allocation = this.space.find(pointer);
    allocation?.prepare?.();
    if (!allocation?.holds(pointer, size)) throw faults.outOfBounds(this.space, 'access', pointer, BigInt(size));
    return allocation;
  }
}

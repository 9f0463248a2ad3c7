// The undefined behaviour that stops the evaluation of a constant, in rustc's words.
import type { Def } from '../../resolve/index.js';
import type { Type, TypeContext } from '../../types/index.js';
import { type AddressSpace, type Allocation, type Handle, Mark } from '../checked/allocations.js';
import { Fault } from '../stops.js';
import { dumpOf, hex, pointerText } from './dump.js';

export const ABOUT_POINTER_BYTES = [
  'this code performed an operation that depends on the underlying bytes representing a pointer',
  'the absolute address of a pointer is not known at compile-time, so such operations are not supported',
];

const bytesText = (count: bigint | number): string => (Number(count) === 1 ? '1 byte' : `${count} bytes`);

/** An access to `size` bytes, or a move by so many, that leaves the pointer's allocation. */
export function outOfBounds(space: AddressSpace, act: 'access' | 'offset', pointer: number, size: bigint): Fault {
  const failed = act === 'access' ? 'memory access failed' : 'in-bounds pointer arithmetic failed';
  const allocation = space.find(pointer);
  if (!allocation && space.hasProvenance(pointer))
    return new Fault(`${failed}: alloc${space.originOf(pointer).id} has been freed, so this pointer is dangling`);
  const attempt = `attempting to ${act === 'access' ? 'access' : 'offset pointer by'} ${bytesText(size)}`;
  const got = allocation
    ? `${pointerText(space, allocation.address + allocation.offsetOf(pointer))} which ${describePosition(allocation, pointer, size < 0n)}`
    : pointer === 0
      ? 'null pointer'
      : `${pointerText(space, pointer)} which is a dangling pointer (it has no provenance)`;
  return new Fault(`${failed}: ${attempt}, but got ${got}`);
}

function describePosition(allocation: Allocation, pointer: number, isBackwards: boolean): string {
  const offset = allocation.offsetOf(pointer);
  if (offset < 0) return 'points to before the beginning of the allocation';
  if (isBackwards)
    return offset === 0
      ? 'is at the beginning of the allocation'
      : `is only ${bytesText(offset)} from the beginning of the allocation`;
  return offset >= allocation.size
    ? `is at or beyond the end of the allocation of size ${bytesText(allocation.size)}`
    : `is only ${bytesText(allocation.size - offset)} from the end of the allocation`;
}

/** Some of the bytes are uninitialized, or are those of a pointer. */
export function unreadable(
  space: AddressSpace,
  source: Allocation,
  offset: number,
  size: number,
  mayBePointer: boolean,
): Fault {
  const marks = source.marks.subarray(offset, offset + size);
  const start = marks.indexOf(Mark.Uninitialized);
  if (start < 0) {
    const partial = `unable to read parts of a pointer from memory at ${pointerText(space, source.address + offset)}`;
    return new Fault(mayBePointer ? partial : 'unable to turn pointer into integer', ABOUT_POINTER_BYTES);
  }
  const length = marks.subarray(start).findIndex((mark) => mark !== Mark.Uninitialized);
  const range = (from: number, to: number): string => `[${hex(offset + from)}..${hex(offset + to)}]`;
  const missing = range(start, length < 0 ? size : start + length);
  return new Fault(
    `reading memory at alloc${source.id}${range(0, size)}, but memory is uninitialized at ${missing}, and this operation requires initialized memory`,
    [],
    dumpOf(space, source),
  );
}

export function wrongHandle(space: AddressSpace, kind: Handle['kind'], pointer: number): Fault {
  return new Fault(`using ${pointerText(space, pointer)} as ${kind} pointer but it does not point to a ${kind}`);
}

export const misaligned = (found: number, required: number): Fault =>
  new Fault(`accessing memory based on pointer with alignment ${found}, but alignment ${required} is required`);
export const readOnly = ({ id }: Allocation): Fault => new Fault(`writing to alloc${id} which is read-only`);
export const writeThroughShared = (): Fault =>
  new Fault('writing through a pointer that was derived from a shared (immutable) reference');

export const mutableGlobal = (): Fault => new Fault('constant accesses mutable global memory');
export const modifiedStatic = (): Fault =>
  new Fault("modifying a static's initial value from another static's initializer");
export const ownStatic = (): Fault => new Fault('encountered static that tried to access itself during initialization');
export const foreignStatic = (cx: TypeContext, def: Def): Fault =>
  new Fault(`cannot access extern static \`${cx.printPath(def, 'full')}\``);

export const invalidBool = (value: number): Fault =>
  new Fault(`interpreting an invalid 8-bit value as a bool: ${hex(value, 1)}`);
export const invalidChar = (value: number): Fault =>
  new Fault(`interpreting an invalid 32-bit value as a char: ${hex(value, 4)}`);
export const invalidTag = (value: bigint, size: number): Fault =>
  new Fault(`enum value has invalid tag: ${hex(value, size)}`);

export const unreachable = (): Fault => new Fault('entering unreachable code');
export const falseAssumption = (): Fault => new Fault('`assume` called with `false`');
export const uncheckedOverflow = (name: string): Fault => new Fault(`arithmetic overflow in \`${name}\``);
export const offsetOverflow = (): Fault =>
  new Fault('overflowing pointer arithmetic: the total offset in bytes does not fit in an `isize`');
export const unrelatedPointers = (): Fault =>
  new Fault('`ptr_offset_from` called on two different pointers that are not both derived from the same allocation');
export const overlappingCopy = (): Fault => new Fault('`copy_nonoverlapping` called on overlapping ranges');
export const unknownNullness = (): Fault =>
  new Fault('evaluation panicked: null-ness of this pointer cannot be determined in const context');

const aborted = (attempt: string): Fault =>
  new Fault(`evaluation panicked: aborted execution: attempted to ${attempt}`);
export const instantiating = (cx: TypeContext, type: Type): Fault =>
  aborted(`instantiate uninhabited type \`${cx.print(type)}\``);
export const zeroing = (cx: TypeContext, type: Type): Fault =>
  aborted(`zero-initialize type \`${cx.print(type)}\`, which is invalid`);

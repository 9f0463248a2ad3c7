// The memory of constants: separate allocations, each in a window of addresses of its own. A pointer is still a plain
// number, and yet it tells which allocation it came from, even after that has been freed.
import { PROGRAM_MEMORY_LIMIT } from '../../session/limits.js';
import { LimitReached } from '../stops.js';

/** A number below this is taken for an integer that was cast to a pointer. */
const FIRST_WINDOW = 2 ** 50;
/** Added to an address that comes from a shared reference. */
const SHARED = 2 ** 51;
const PAGE = 2 ** 20;
/** The room on either side of an allocation, in which a stray pointer still belongs to it. */
const MARGIN = PAGE / 2;

/** What a byte holds. The later bytes of a pointer count on from `Pointer`. */
export const Mark = { Uninitialized: 0, Data: 1, Pointer: 2 } as const;

/** What a function pointer or the metadata of a pointer to `dyn` stands for. */
export interface Handle {
  readonly kind: 'function' | 'vtable';
  readonly index: number;
}

export class Allocation {
  readonly id: number;
  readonly address: number;
  readonly size: number;
  readonly align: number;
  bytes: Uint8Array;
  marks: Uint8Array;
  /** It is `open` until it has become part of the value of a constant or a static. */
  access: 'open' | 'read-only' | 'mutable' = 'open';
  /** A promoted value is stored anew whenever its expression runs. */
  isPromoted = false;
  /** Of a static: gives it its value, or fails. It runs before each access. */
  prepare: (() => void) | null = null;
  handle: Handle | null = null;

  constructor(id: number, size: number, align: number) {
    this.id = id;
    this.address = FIRST_WINDOW + id * PAGE + MARGIN;
    this.size = size;
    this.align = align;
    this.bytes = new Uint8Array(size);
    this.marks = new Uint8Array(size);
  }

  offsetOf(pointer: number): number {
    return withoutSharing(pointer) - this.address;
  }

  holds(pointer: number, size: number): boolean {
    const offset = this.offsetOf(pointer);
    return offset >= 0 && offset + size <= this.size;
  }

  /** The largest alignment that the pointer is sure to have. */
  alignmentOf(pointer: number): number {
    const offset = this.offsetOf(pointer);
    return offset === 0 ? this.align : Math.min(this.align, offset & -offset);
  }

  pointerAt(offset: number): number {
    return this.bytes.subarray(offset, offset + 8).reduceRight((value, byte) => value * 256 + byte, 0);
  }
}

export const isShared = (pointer: number): boolean => pointer >= FIRST_WINDOW + SHARED && pointer < 2 * SHARED;
export const withoutSharing = (pointer: number): number => (isShared(pointer) ? pointer - SHARED : pointer);

const pageOf = (pointer: number): number => Math.floor((withoutSharing(pointer) - FIRST_WINDOW) / PAGE);
const pagesFor = (size: number): number => 1 + Math.ceil(size / PAGE);

export class AddressSpace {
  readonly #live = new Map<number, Allocation>();
  #pageCount = 0;
  #bytesInUse = 0;

  add(size: number, align: number): Allocation {
    if (this.#bytesInUse + size > PROGRAM_MEMORY_LIMIT) throw new LimitReached('memory');
    const allocation = new Allocation(this.#pageCount, size, align);
    this.#bytesInUse += size;
    for (let left = pagesFor(size); left > 0; left--) this.#live.set(this.#pageCount++, allocation);
    return allocation;
  }

  remove({ id, size }: Allocation): void {
    this.#bytesInUse -= size;
    for (let page = id + pagesFor(size) - 1; page >= id; page--) this.#live.delete(page);
  }

  /** `undefined` if it has been freed, or if the pointer has no provenance. */
  find(pointer: number): Allocation | undefined {
    return this.#live.get(pageOf(pointer));
  }

  hasProvenance(pointer: number): boolean {
    const page = pageOf(pointer);
    return page >= 0 && page < this.#pageCount;
  }

  /** The allocation that a pointer with provenance came from, live or not. */
  originOf(pointer: number): { readonly id: number; readonly offset: number } {
    const id = this.find(pointer)?.id ?? pageOf(pointer);
    return { id, offset: withoutSharing(pointer) - (FIRST_WINDOW + id * PAGE + MARGIN) };
  }

  /** The same pointer, which may no longer be written through. */
  share(pointer: number): number {
    return this.hasProvenance(pointer) && !isShared(pointer) ? pointer + SHARED : pointer;
  }
}

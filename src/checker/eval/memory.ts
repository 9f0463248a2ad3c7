// A program's memory: one array of bytes, in which an address is an index. It holds the heap, statics and the stack.
import { PROGRAM_MEMORY_LIMIT } from '../session/limits.js';
import { alignUp, type Scalar, unsignedOfSize } from './layout/layout.js';
import { LimitReached } from './stops.js';

/** Nothing lives below this, so that null and dangling pointers point at nothing. */
export const FIRST_ADDRESS = 4096;
const GRAIN = 16;
const HIGH_WORD = 2 ** 32;

export type ScalarValue = number | bigint;

/** The `DataView` methods for the scalars that it knows, without their `get` or `set`. */
// biome-ignore format: a table
export const VIEW_METHODS = {
  i8: 'Int8', i16: 'Int16', i32: 'Int32', i64: 'BigInt64', f32: 'Float32',
  u8: 'Uint8', u16: 'Uint16', u32: 'Uint32', u64: 'BigUint64', f64: 'Float64',
} as const;

/** The memory of the last program, for the next one: V8 answers every few large allocations with a full collection. */
let spare: Uint8Array<ArrayBuffer> | null = null;

export class Memory {
  bytes: Uint8Array<ArrayBuffer>;
  view: DataView;
  /** Where the part that has never been handed out begins. */
  end = FIRST_ADDRESS;
  readonly #firstBytes: Uint8Array<ArrayBuffer>;
  readonly #sizes = new Map<number, number>();
  readonly #freed = new Map<number, number[]>();

  constructor(size: number) {
    const reused = spare?.length === size ? spare.fill(0) : null;
    if (reused) spare = null;
    this.bytes = reused ?? new Uint8Array(size);
    this.#firstBytes = this.bytes;
    this.view = new DataView(this.bytes.buffer);
  }

  /** Call it when the program has ended. */
  release(): void {
    spare = this.#firstBytes;
  }

  /** Memory that is never given back. */
  reserve(size: number, align: number): number {
    const address = alignUp(this.end, align);
    if (address + size > PROGRAM_MEMORY_LIMIT) throw new LimitReached('memory');
    this.end = address + size;
    if (this.end > this.bytes.length) {
      const larger = new Uint8Array(Math.min(PROGRAM_MEMORY_LIMIT, 2 * this.end));
      larger.set(this.bytes);
      [this.bytes, this.view] = [larger, new DataView(larger.buffer)];
    }
    return address;
  }

  /** The address of a lasting copy of a literal. */
  keep(bytes: Uint8Array): number {
    const address = this.reserve(bytes.length, 1);
    this.setBytes(address, bytes);
    return address;
  }

  allocate(size: number, align: number): number {
    if (size === 0) return align;
    const rounded = size <= GRAIN * GRAIN ? alignUp(size, GRAIN) : 2 ** Math.ceil(Math.log2(size));
    const address =
      (align <= GRAIN && this.#freed.get(rounded)?.pop()) || this.reserve(rounded, Math.max(align, GRAIN));
    this.#sizes.set(address, rounded);
    return address;
  }

  /** Takes the dangling address of an allocation of no size too. */
  free(address: number): void {
    const size = this.#sizes.get(address);
    if (size === undefined) return;
    this.#sizes.delete(address);
    const list = this.#freed.get(size);
    if (list) list.push(address);
    else this.#freed.set(size, [address]);
  }

  copy(to: number, from: number, size: number): void {
    const { view } = this;
    if (size > 32 || size % 4 !== 0 || (to > from && to < from + size)) this.bytes.copyWithin(to, from, from + size);
    else for (let at = 0; at < size; at += 4) view.setInt32(to + at, view.getInt32(from + at));
  }

  /** Fills an array with copies of its first element. */
  repeat(address: number, elementSize: number, count: number): void {
    const size = elementSize * count;
    for (let done = elementSize; done < size; done *= 2)
      this.copy(address + done, address, Math.min(done, size - done));
  }

  slice(address: number, size: number): Uint8Array {
    return this.bytes.subarray(address, address + size);
  }

  setBytes(address: number, bytes: Uint8Array): void {
    this.bytes.set(bytes, address);
  }

  /** The bytes of the `&str` or `&[u8]` that is stored at `address`. */
  bytesBehind(address: number): Uint8Array {
    return this.slice(this.address(address), this.address(address + 8));
  }

  isSameText(first: number, second: number): boolean {
    const [a, b] = [this.bytesBehind(first), this.bytesBehind(second)];
    return a.length === b.length && a.every((byte, index) => byte === b[index]);
  }

  address(at: number): number {
    return this.view.getUint32(at, true) + this.view.getInt32(at + 4, true) * HIGH_WORD;
  }

  setAddress(at: number, value: number): void {
    this.view.setUint32(at, value, true);
    this.view.setInt32(at + 4, Math.floor(value / HIGH_WORD), true);
  }

  /** The unsigned bits of an enum's tag, which may be hidden in a pointer. */
  tagAt(size: number, at: number): bigint {
    return BigInt(this.load(unsignedOfSize(size), at));
  }

  load(scalar: Scalar, at: number): ScalarValue {
    if (scalar === 'address') return this.address(at);
    if (scalar !== 'i128' && scalar !== 'u128') return this.view[`get${VIEW_METHODS[scalar]}`](at, true);
    const high = scalar === 'i128' ? this.view.getBigInt64(at + 8, true) : this.view.getBigUint64(at + 8, true);
    return (high << 64n) | this.view.getBigUint64(at, true);
  }

  store(scalar: Scalar, at: number, value: ScalarValue): void {
    if (scalar === 'address') this.setAddress(at, Number(value));
    else if (scalar === 'i128' || scalar === 'u128') {
      this.view.setBigUint64(at, BigInt(value), true);
      this.view.setBigUint64(at + 8, BigInt(value) >> 64n, true);
    } else if (scalar === 'i64' || scalar === 'u64') this.view.setBigUint64(at, BigInt(value), true);
    else this.view[`set${VIEW_METHODS[scalar]}`](at, Number(value), true);
  }
}

// Natives are written on plain JavaScript values. This converts their arguments and results, going by Rust's types.
import { isDiagnosticItem, isLangItem, type Type, typeAt, wrapTo } from '../../types/index.js';
import { isBig } from '../codegen/scalars.js';
import { type Scalar, unsignedOfSize } from '../layout/layout.js';
import type { Machine } from '../machine.js';
import type { ScalarValue } from '../memory.js';

/**
 * Integers are `bigint`, floats and thin pointers `number`, and `char`, `&str` and `String` are `string`. A shared
 * reference to a scalar is that scalar. `None` is `null`, and `Some` what it holds. Structs, tuples, arrays, vectors and
 * wide pointers are arrays; text or bytes returned as a pointer are allocated for the caller to free.
 * Any other enum is `{ variant, fields }`.
 */
export type Plain =
  | bigint
  | number
  | boolean
  | string
  | Uint8Array
  | null
  | undefined
  | readonly Plain[]
  | { readonly variant: string; readonly fields?: readonly Plain[] };

function decodeText(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/** `passed` is a scalar, or the address of anything else. */
export function toPlain(machine: Machine, type: Type, passed: ScalarValue): Plain {
  const { runtime, layouts } = machine;
  if (type.kind === 'int') return BigInt(passed);
  if (type.kind === 'bool') return passed === 1;
  const value = Number(passed);
  if (type.kind === 'char') return String.fromCodePoint(value);
  if (type.kind !== 'ref' && type.kind !== 'pointer') return value;
  const { pointee } = type;
  if (type.kind === 'ref' && pointee.kind === 'str') return decodeText(runtime.bytesBehind(value));
  if (type.kind === 'ref' && pointee.kind === 'slice' && pointee.element === machine.cx.ints.u8)
    return runtime.bytesBehind(value);
  if (layouts.tailOf(pointee)) return [runtime.address(value), runtime.address(value + 8)];
  const scalar = type.kind === 'ref' && !type.mutable && layouts.of(pointee).scalar;
  return scalar ? toPlain(machine, pointee, runtime.load(scalar, value)) : value;
}

export function toScalar(type: Type, scalar: Scalar, value: Plain): ScalarValue {
  if (typeof value === 'string') return value.codePointAt(0) ?? 0;
  if (typeof value !== 'bigint' || type.kind !== 'int')
    return scalar === 'f32' ? Math.fround(Number(value)) : isBig(scalar) ? BigInt(Number(value)) : Number(value);
  return isBig(scalar) ? wrapTo(type, value) : Number(wrapTo(type, value));
}

export function storePlain(machine: Machine, type: Type, address: number, value: Plain): void {
  const { runtime, layouts, constants } = machine;
  const { scalar, size } = layouts.of(type);
  if (scalar) runtime.store(scalar, address, toScalar(type, scalar, value));
  else if (type.kind === 'ref' && typeof value === 'string')
    runtime.copy(address, constants.addressOfData(value), size);
  else if (type.kind === 'pointer' && (typeof value === 'string' || value instanceof Uint8Array))
    storePlain(machine, type, address, allocateBytes(machine, value));
  else if (type.kind === 'ref' || type.kind === 'pointer')
    for (const [index, word] of listOf(value).entries()) runtime.setAddress(address + 8 * index, Number(word));
  else if (type.kind === 'array') storeElements(machine, type.element, address, listOf(value));
  else if (type.kind !== 'adt') storeVariant(machine, type, address, 0, listOf(value));
  else if (isLangItem(type.def, 'Option')) storeVariant(machine, type, address, value === null ? 0 : 1, [value]);
  else if (isLangItem(type.def, 'String'))
    storeVariant(machine, type, address, 0, [new TextEncoder().encode(String(value))]);
  else if (isDiagnosticItem(type.def, 'Vec')) storeVector(machine, type, typeAt(type.args, 0), address, listOf(value));
  else if (value && typeof value === 'object' && 'variant' in value) {
    storeVariant(
      machine,
      type,
      address,
      type.def.children.findIndex(({ name }) => name === value.variant),
      value.fields ?? [],
    );
  } else storeVariant(machine, type, address, 0, listOf(value));
}

function allocateBytes({ runtime }: Machine, data: string | Uint8Array): Plain {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  const address = runtime.allocate(bytes.length, 1);
  runtime.setBytes(address, bytes);
  return [address, bytes.length];
}

/** A lone value stands for a struct that wraps it. */
function listOf(value: Plain): readonly Plain[] {
  return value instanceof Uint8Array ? [...value] : Array.isArray(value) ? value : [value];
}

function storeElements(machine: Machine, element: Type, address: number, values: readonly Plain[]): void {
  const { size } = machine.layouts.of(element);
  for (const [index, value] of values.entries()) storePlain(machine, element, address + index * size, value);
}

function storeVariant(machine: Machine, type: Type, address: number, variant: number, values: readonly Plain[]): void {
  const { variants, tag } = machine.layouts.of(type);
  const { types = [], offsets = [] } = variants[variant] ?? {};
  for (const [index, field] of types.entries())
    if (values[index] !== undefined) storePlain(machine, field, address + offsets[index], values[index]);
  const bits = tag?.values[variant] ?? null;
  if (tag && bits !== null) machine.runtime.store(unsignedOfSize(tag.size), address + tag.offset, bits);
}

function storeVector(machine: Machine, type: Type, element: Type, address: number, values: readonly Plain[]): void {
  const { size, align } = machine.layouts.of(element);
  const buffer = machine.runtime.allocate(size * values.length, align);
  storeElements(machine, element, buffer, values);
  storeVariant(machine, type, address, 0, [buffer, values.length, values.length]);
}

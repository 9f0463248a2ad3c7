// Why some bytes are no value of their type.
import { isDiagnosticItem, type Type, type TypeContext } from '../../types/index.js';
import type { AddressSpace, Handle } from '../checked/allocations.js';
import type { Path } from '../checked/validity.js';
import { Fault } from '../stops.js';
import { hex, pointerText } from './dump.js';
import { ABOUT_POINTER_BYTES } from './faults.js';

export type Invalidity =
  | { readonly kind: 'uninitialized' | 'pointer' | 'uninhabited' | 'zero' | 'read-only-cell' }
  /** Of a `bool`, a `char` or an enum's tag. */
  | { readonly kind: 'bits'; readonly value: bigint; readonly size: number }
  | { readonly kind: 'handle'; readonly address: number; readonly wanted: Handle['kind'] }
  /** The rest are of a reference or a box. */
  | { readonly kind: 'null' | 'too-long' | 'read-only-target' }
  | { readonly kind: 'dangling'; readonly address: number }
  | { readonly kind: 'unaligned'; readonly required: number; readonly found: number }
  | { readonly kind: 'to-uninhabited'; readonly pointee: Type };

const EXPECTED: Partial<Record<Type['kind'], string>> = {
  bool: 'a boolean',
  char: 'a unicode scalar value',
  int: 'an integer',
  float: 'a floating point number',
  str: 'a string',
  ref: 'a reference',
  pointer: 'a raw pointer',
  fnPointer: 'a function pointer',
};

const VALID_CHAR = 'a valid unicode scalar value (in `0..=0x10FFFF` but not in `0xD800..=0xDFFF`)';

export function invalidValue(
  cx: TypeContext,
  space: AddressSpace,
  type: Type,
  path: Path,
  invalidity: Invalidity,
): Fault {
  const isInNonZero = invalidity.kind === 'zero' && type.kind === 'adt' && isDiagnosticItem(type.def, 'NonZero');
  const place = pathText(path) + (isInNonZero ? '.0.0' : '');
  return new Fault(
    `constructing invalid value${place && ` at ${place}`}: encountered ${describe(cx, space, type, invalidity)}`,
    invalidity.kind === 'pointer' ? ABOUT_POINTER_BYTES : [],
  );
}

function pathText(path: Path): string {
  const steps: string[] = [];
  for (let at = path; at; at = at.outer) steps.push(typeof at.step === 'number' ? `[${at.step}]` : `.${at.step}`);
  return steps.reverse().join('');
}

function describe(cx: TypeContext, space: AddressSpace, type: Type, invalidity: Invalidity): string {
  const expected =
    EXPECTED[type.kind] ?? (type.kind === 'adt' && type.def.kind === 'enum' ? 'a valid enum tag' : 'a box');
  const noun = type.kind === 'ref' ? 'reference' : 'box';
  switch (invalidity.kind) {
    case 'uninitialized':
      return `uninitialized memory, but expected ${expected}`;
    case 'pointer':
      return `a pointer, but expected ${expected}`;
    case 'bits':
      return `${hex(invalidity.value, invalidity.size)}, but expected ${type.kind === 'char' ? VALID_CHAR : expected}`;
    case 'uninhabited':
      return `a value of ${type.kind === 'never' ? 'the never' : 'uninhabited'} type \`${cx.print(type)}\``;
    case 'zero':
      return '0, but expected something greater or equal to 1';
    case 'read-only-cell':
      return '`UnsafeCell` in read-only memory';
    case 'handle':
      return `${invalidity.address === 0 ? 'null pointer' : pointerText(space, invalidity.address)}, but expected a ${invalidity.wanted} pointer`;
    case 'null':
      return `a null ${noun}`;
    case 'too-long':
      return `invalid ${noun} metadata: slice is bigger than largest supported object`;
    case 'read-only-target':
      return 'mutable reference or box pointing to read-only memory';
    case 'dangling':
      return `a dangling ${noun} (${whyDangling(space, invalidity.address)})`;
    case 'unaligned':
      return `an unaligned ${noun} (required ${invalidity.required} byte alignment but found ${invalidity.found})`;
    case 'to-uninhabited':
      return `a ${noun} pointing to uninhabited type ${cx.print(invalidity.pointee)}`;
  }
}

function whyDangling(space: AddressSpace, address: number): string {
  if (!space.hasProvenance(address)) return `${pointerText(space, address)} has no provenance`;
  return space.find(address) ? 'going beyond the bounds of its allocation' : 'use-after-free';
}

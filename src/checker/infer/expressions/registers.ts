// Which types fit the registers of x86-64, the one target that the checker knows.

import type { Type } from '../../types/index.js';

const SCALARS = 'i16, i32, i64, f16, f32, f64';
const XMM = 'i32, i64, f16, f32, f64, f128, i8x16, i16x8, i32x4, i64x2, f16x8, f32x4, f64x2';

/** As messages list them. The classes that are left out are not checked. */
export const TYPES_OF_CLASS: ReadonlyMap<string, string> = new Map([
  ['reg', SCALARS],
  ['reg_abcd', SCALARS],
  ['reg_byte', 'i8'],
  ['xmm_reg', XMM],
]);

/** How a register sees a scalar: an integer has no sign there, and a pointer is an integer. `null` for anything else. */
export function registerTypeOf(type: Type): string | null {
  if (type.kind === 'int') return `i${type.bits}`;
  if (type.kind === 'float') return type.name;
  return type.kind === 'pointer' || type.kind === 'fnPointer' ? 'i64' : null;
}

export function classHolds(registerClass: string, registerType: string): boolean {
  return TYPES_OF_CLASS.get(registerClass)?.split(', ').includes(registerType) ?? true;
}

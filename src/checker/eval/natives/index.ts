// The functions and constants of the std model that are written in TypeScript. Each is found by its name.
import type { Instance } from '../../infer/index.js';
import type { Type } from '../../types/index.js';
import { isIntrinsic } from '../instances.js';
import type { Machine } from '../machine.js';
import type { Routine } from '../runtime.js';
import { FLOATS } from './floats.js';
import { INTEGERS } from './integers.js';
import { INTRINSICS } from './intrinsics.js';
import { type Plain, storePlain, toPlain, toScalar } from './marshal.js';
import type { Call } from './native.js';
import { CHARS, STRINGS } from './text.js';

type Native = (call: Call, ...args: Plain[]) => Plain;

const BY_TYPE: Partial<Record<Type['kind'], object>> = { int: INTEGERS, float: FLOATS, char: CHARS, str: STRINGS };

function find(machine: Machine, { def, args }: Instance, output: Type): ((...args: Plain[]) => Plain) | null {
  const { cx, types } = machine;
  const first = def.parent?.kind === 'impl' ? types.resolve(cx.typeOf(def.parent), args) : args[0];
  const self = first?.sort === 'type' ? first : cx.unit;
  const table = isIntrinsic(def) ? INTRINSICS : def.kind !== 'function' && BY_TYPE[self.kind];
  if (!table || !Object.hasOwn(table, def.name)) return null;
  const native = (table as Readonly<Record<string, Native>>)[def.name];
  const call = { machine, self, args, output };
  return (...values) => native(call, ...values);
}

export function nativeOf(machine: Machine, instance: Instance): Routine | null {
  const { inputs, output } = machine.types.signatureOf(instance);
  const native = find(machine, instance, output);
  if (!native) return null;
  const { scalar, size } = machine.layouts.of(output);
  const first = scalar ? 0 : 1;
  return (...passed) => {
    const result = native(...inputs.map((type, index) => toPlain(machine, type, passed[first + index])));
    if (scalar) return toScalar(output, scalar, result);
    if (size > 0) storePlain(machine, output, Number(passed[0]), result);
    return undefined;
  };
}

/** Returns whether there is one. */
export function nativeConstantOf(machine: Machine, instance: Instance, type: Type, address: number): boolean {
  const native = find(machine, instance, type);
  if (native) storePlain(machine, type, address, native());
  return native !== null;
}

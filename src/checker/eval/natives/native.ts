import type { GenericArgs, Type } from '../../types/index.js';
import type { Machine } from '../machine.js';
import { Panic } from '../stops.js';
import type { Plain } from './marshal.js';

export interface Call<Self extends Type = Type> {
  readonly machine: Machine;
  /** The type that the function belongs to; for a free function, its first generic argument. */
  readonly self: Self;
  readonly args: GenericArgs;
  readonly output: Type;
}

/** Each native declares the plain types of its own parameters, which its signature in the model decides. */
export type Natives<Self extends Type = Type> = Readonly<Record<string, (call: Call<Self>, ...args: never[]) => Plain>>;

export function panic({ machine }: Pick<Call, 'machine'>, message: string): never {
  return machine.runtime.panic(new Panic(message, true));
}

export function ordering(a: bigint | number | string, b: bigint | number | string): Plain {
  return { variant: a < b ? 'Less' : a > b ? 'Greater' : 'Equal' };
}

export const ok = (value: Plain): Plain => ({ variant: 'Ok', fields: [value] });
export const err = (value: Plain): Plain => ({ variant: 'Err', fields: [value] });

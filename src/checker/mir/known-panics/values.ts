// What can be told of a body's integers without running it.
import { type Type, wrapTo } from '../../types/index.js';
import { type Body, type Constant, type Operand, operandsOf, type Rvalue } from '../body.js';
import type { Operator } from '../build/operators.js';

/** A value is a `bigint` if it is known. `unsure` is one that rustc may know, but that we do not work out. */
export type Value = bigint | 'runtime' | 'unsure';

export type ValueOfConstant = (constant: Extract<Constant, { kind: 'named' }>) => Value;

// biome-ignore format: a table
export const OPERATIONS: Readonly<Record<Operator, (a: bigint, b: bigint) => bigint | boolean>> = {
  '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b,
  '&': (a, b) => a & b, '|': (a, b) => a | b, '^': (a, b) => a ^ b, '<<': (a, b) => a << b, '>>': (a, b) => a >> b,
  '==': (a, b) => a === b, '!=': (a, b) => a !== b,
  '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b,
};

/** Whether the operation has no result with that right operand, whatever the left. */
export function isUndefined(operator: Operator, type: Type, right: bigint): boolean {
  if (operator === '/' || operator === '%') return right === 0n;
  return (operator === '<<' || operator === '>>') && type.kind === 'int' && (right < 0n || right >= type.bits);
}

/** The values of the locals that are assigned once and never borrowed. Each is worked out when it is first asked for. */
export class KnownValues {
  readonly #valueOfConstant: ValueOfConstant;
  readonly #sources = new Map<number, Rvalue | Value>();

  constructor({ blocks, parameterCount }: Body, valueOfConstant: ValueOfConstant) {
    this.#valueOfConstant = valueOfConstant;
    const sources = this.#sources;
    for (let local = 1; local <= parameterCount; local++) sources.set(local, 'runtime');
    for (const { statements, terminator } of blocks) {
      for (const { place, value } of statements) {
        sources.set(place.local, sources.has(place.local) || place.steps.length > 0 ? 'unsure' : value);
        if (value.kind === 'borrow') sources.set(value.place.local, 'runtime');
      }
      if (terminator.kind === 'call') sources.set(terminator.result.local, 'runtime');
    }
  }

  of(operand: Operand): Value {
    if (operand.kind === 'scalar')
      return operand.type.kind === 'int' ? wrapTo(operand.type, operand.value) : operand.value;
    if (operand.kind === 'named') return this.#valueOfConstant(operand);
    if (!('place' in operand)) return operand.kind === 'parameter' ? 'runtime' : 'unsure';
    const { local, steps, type } = operand.place;
    const source = this.#sources.get(local) ?? 'unsure';
    if (steps.length > 0) return source === 'runtime' ? source : 'unsure';
    if (typeof source !== 'object') return source;
    this.#sources.set(local, 'unsure');
    const value = this.#compute(source, type);
    this.#sources.set(local, value);
    return value;
  }

  #compute(value: Rvalue, type: Type): Value {
    if (value.kind === 'length' || value.kind === 'variant') {
      const { type: whole } = value.place;
      if (whole.kind === 'array' && whole.length.kind === 'constValue') return whole.length.value;
      return this.#sources.get(value.place.local) === 'runtime' ? 'runtime' : 'unsure';
    }
    const operands = operandsOf(value).map((operand) => this.of(operand));
    const [a, b] = operands;
    if (value.kind === 'use') return a;
    if (value.kind !== 'aggregate' && operands.includes('runtime')) return 'runtime';
    if (typeof a !== 'bigint' || (type.kind !== 'int' && type.kind !== 'bool')) return 'unsure';
    if (value.kind === 'unary') return type.kind === 'int' ? wrapTo(type, value.operator === '-' ? -a : ~a) : a ^ 1n;
    if (value.kind === 'cast') return type.kind === 'int' ? wrapTo(type, a) : 'unsure';
    if (value.kind !== 'binary' || typeof b !== 'bigint' || isUndefined(value.operator, type, b)) return 'unsure';
    const exact = BigInt(OPERATIONS[value.operator](a, b));
    if (type.kind !== 'int') return exact;
    // What has overflowed is reported once, and not again where it is used.
    return value.operator === '<<' || wrapTo(type, exact) === exact ? wrapTo(type, exact) : 'unsure';
  }
}

// The methods of the integer types. Each works out the exact result, and then deals with its not fitting.

import type { IntType } from '../../types/index.js';
import { limitsOf, wrapTo } from '../../types/index.js';
import type { Plain } from './marshal.js';
import { type Call, err, type Natives, ok, ordering, panic } from './native.js';
import { ASCII } from './text.js';

type On = Call<IntType>;
/** `null` where it divides by zero. */
type Exact = (a: bigint, b: bigint) => bigint | null;

const abs = (a: bigint): bigint => (a < 0n ? -a : a);
const remEuclid = (a: bigint, b: bigint): bigint => ((a % b) + abs(b)) % abs(b);
const dividing =
  (divide: (a: bigint, b: bigint) => bigint): Exact =>
  (a, b) =>
    b === 0n ? null : divide(a, b);
const fits = ({ self }: On, value: bigint): boolean => wrapTo(self, value) === value;
const bitsIn = ({ self }: On, value: bigint): string =>
  BigInt.asUintN(self.bits, value).toString(2).padStart(self.bits, '0');
const run = (bits: string, pattern: RegExp): bigint => BigInt(pattern.exec(bits)?.[0].length ?? 0);

/** Exact in its low 128 bits and in its sign, and too large for any type if the true power is. */
function power(base: bigint, exponent: bigint): bigint {
  if (exponent <= 128n) return base ** exponent;
  if (abs(base) <= 1n) return base ** (2n + (exponent % 2n));
  const half = power(abs(base), exponent / 2n);
  const magnitude = BigInt.asUintN(128, half * half * abs(base) ** (exponent % 2n)) + (1n << 129n);
  return base < 0n && exponent % 2n === 1n ? -magnitude : magnitude;
}

const OPERATIONS: Readonly<Record<string, readonly [verb: string, exact: Exact]>> = {
  add: ['add', (a, b) => a + b],
  add_signed: ['add', (a, b) => a + b],
  add_unsigned: ['add', (a, b) => a + b],
  sub: ['subtract', (a, b) => a - b],
  sub_signed: ['subtract', (a, b) => a - b],
  sub_unsigned: ['subtract', (a, b) => a - b],
  mul: ['multiply', (a, b) => a * b],
  pow: ['multiply', power],
  neg: ['negate', (a) => -a],
  abs: ['negate', abs],
  div: ['divide', dividing((a, b) => a / b)],
  div_euclid: ['divide', dividing((a, b) => (a - remEuclid(a, b)) / b)],
  div_ceil: ['divide', dividing((a, b) => a / b + BigInt(a % b !== 0n && a < 0n === b < 0n))],
  rem: ['calculate the remainder', dividing((a, b) => a % b)],
  rem_euclid: ['calculate the remainder', dividing(remEuclid)],
  next_multiple_of: ['add', dividing((a, b) => a + remEuclid(-a, b))],
  next_power_of_two: ['add', (a) => (a <= 1n ? 1n : 1n << BigInt((a - 1n).toString(2).length))],
};

function variantsOf(name: string, verb: string, exact: Exact): Natives<IntType> {
  const isRemainder = name.startsWith('rem');
  const byZero =
    isRemainder || name === 'next_multiple_of'
      ? 'attempt to calculate the remainder with a divisor of zero'
      : 'attempt to divide by zero';
  const value = (on: On, a: bigint, b: bigint): bigint => exact(a, b) ?? panic(on, byZero);
  // The remainder of `MIN / -1` is 0, but counts as overflowing with the quotient.
  const overflows = (on: On, a: bigint, b: bigint): boolean =>
    !fits(on, isRemainder && b !== 0n ? a / b : value(on, a, b));
  const strict = (on: On, a: bigint, b: bigint): Plain =>
    overflows(on, a, b) ? panic(on, `attempt to ${verb} with overflow`) : value(on, a, b);
  const mayWrap = !isRemainder && verb !== 'divide';
  return {
    [name]: (on, a: bigint, b: bigint) =>
      (mayWrap && !on.machine.cx.session.options.overflowChecks ? value : strict)(on, a, b),
    [`strict_${name}`]: strict,
    [`unchecked_${name}`]: value,
    [`wrapping_${name}`]: value,
    [`checked_${name}`]: (on, a: bigint, b: bigint) =>
      exact(a, b) === null || overflows(on, a, b) ? null : value(on, a, b),
    [`overflowing_${name}`]: (on, a: bigint, b: bigint) => [value(on, a, b), overflows(on, a, b)],
    [`saturating_${name}`]: (on, a: bigint, b: bigint) =>
      overflows(on, a, b) ? limitsOf(on.self)[value(on, a, b) < 0n ? 'min' : 'max'] : value(on, a, b),
  };
}

function shifts(name: string, direction: string, shift: (a: bigint, by: bigint) => bigint): Natives<IntType> {
  const wrapping = ({ self }: On, a: bigint, by: bigint): bigint => shift(a, by % BigInt(self.bits));
  return {
    [`wrapping_${name}`]: wrapping,
    [`unchecked_${name}`]: wrapping,
    [`strict_${name}`]: (on, a: bigint, by: bigint) =>
      by < on.self.bits ? shift(a, by) : panic(on, `attempt to shift ${direction} with overflow`),
    [`checked_${name}`]: (on, a: bigint, by: bigint) => (by < on.self.bits ? shift(a, by) : null),
    [`overflowing_${name}`]: (on, a: bigint, by: bigint) => [wrapping(on, a, by), by >= on.self.bits],
    [`unbounded_${name}`]: (_, a: bigint, by: bigint) => shift(a, by < 128n ? by : 128n),
  };
}

function rotateLeft(on: On, a: bigint, by: bigint): bigint {
  const [bits, at] = [bitsIn(on, a), Number(remEuclid(by, BigInt(on.self.bits)))];
  return BigInt(`0b${bits.slice(at)}${bits.slice(0, at)}`);
}

const bigEndian = (on: On, a: bigint): bigint[] =>
  (bitsIn(on, a).match(/.{8}/g) ?? []).map((byte) => BigInt(`0b${byte}`));
const littleEndian = (on: On, a: bigint): bigint[] => bigEndian(on, a).reverse();
const fromBigEndian = (bytes: readonly (bigint | number)[]): bigint =>
  bytes.reduce<bigint>((value, byte) => (value << 8n) | BigInt(byte), 0n);
const swapBytes = (on: On, a: bigint): bigint => fromBigEndian(littleEndian(on, a));
const bytesAt = ({ machine, self }: On, address: number): number[] => [
  ...machine.runtime.slice(address, self.bits / 8),
];

function logarithm(a: bigint, base: bigint): bigint | null {
  if (a <= 0n || base < 2n) return null;
  return a < base ? 0n : 1n + (logarithm(a / base, base) ?? 0n);
}

function squareRoot(a: bigint): bigint {
  let root = a;
  for (let next = (a + 1n) / 2n; next < root; next = (next + a / next) / 2n) root = next;
  return root;
}

function parse(on: On, text: string, radix: bigint): Plain {
  if (radix < 2n || radix > 36n)
    panic(on, `from_ascii_radix: radix must lie in the range \`[2, 36]\` - found ${radix}`);
  const fault = (variant: string): Plain => err([{ variant }]);
  const isNegative = on.self.signed && text.startsWith('-');
  const digits = isNegative || text.startsWith('+') ? text.slice(1) : text;
  if (digits === '') return fault(text === '' ? 'Empty' : 'InvalidDigit');
  let value = 0n;
  for (const character of digits) {
    const digit = Number.parseInt(character, Number(radix));
    if (Number.isNaN(digit)) return fault('InvalidDigit');
    value = value * radix + BigInt(isNegative ? -digit : digit);
    if (!fits(on, value)) return fault(isNegative ? 'NegOverflow' : 'PosOverflow');
  }
  return ok(value);
}

const withCarry = (on: On, value: bigint): Plain => [value, !fits(on, value)];
const halves = ({ self }: On, value: bigint): Plain => [value, value >> BigInt(self.bits)];

const NOT_POSITIVE = 'argument of integer logarithm must be positive';

export const INTEGERS: Natives<IntType> = {
  ...ASCII,
  ...Object.assign({}, ...Object.entries(OPERATIONS).map(([name, [verb, exact]]) => variantsOf(name, verb, exact))),
  ...shifts('shl', 'left', (a, by) => a << by),
  ...shifts('shr', 'right', (a, by) => a >> by),
  default: () => 0n,
  cmp: (_, a: bigint, b: bigint) => ordering(a, b),
  partial_cmp: (_, a: bigint, b: bigint) => ordering(a, b),
  try_from: (on, a: bigint) => (fits(on, a) ? ok(a) : err([])),
  from_str: (on, text: string) => parse(on, text, 10n),
  from_str_radix: parse,
  min_value: ({ self }) => limitsOf(self).min,
  max_value: ({ self }) => limitsOf(self).max,
  signum: (_, a: bigint) => BigInt(a > 0n) - BigInt(a < 0n),
  is_positive: (_, a: bigint) => a > 0n,
  is_negative: (_, a: bigint) => a < 0n,
  is_power_of_two: (_, a: bigint) => a > 0n && (a & (a - 1n)) === 0n,
  is_multiple_of: (_, a: bigint, b: bigint) => (b === 0n ? a : a % b) === 0n,
  unsigned_abs: (_, a: bigint) => abs(a),
  abs_diff: (_, a: bigint, b: bigint) => abs(a - b),
  carrying_add: (on, a: bigint, b: bigint, carry: boolean) => withCarry(on, a + b + BigInt(carry)),
  borrowing_sub: (on, a: bigint, b: bigint, borrow: boolean) => withCarry(on, a - b - BigInt(borrow)),
  carrying_mul: (on, a: bigint, b: bigint, carry: bigint) => halves(on, a * b + carry),
  carrying_mul_add: (on, a: bigint, b: bigint, carry: bigint, added: bigint) => halves(on, a * b + carry + added),
  midpoint: (_, a: bigint, b: bigint) => (a + b) / 2n,
  cast_signed: (_, a: bigint) => a,
  cast_unsigned: (_, a: bigint) => a,
  isqrt: (on, a: bigint) => (a < 0n ? panic(on, 'argument of integer square root cannot be negative') : squareRoot(a)),
  checked_isqrt: (_, a: bigint) => (a < 0n ? null : squareRoot(a)),
  ilog: (on, a: bigint, base: bigint) =>
    logarithm(a, base) ?? panic(on, base < 2n ? 'base of integer logarithm must be at least 2' : NOT_POSITIVE),
  ilog2: (on, a: bigint) => logarithm(a, 2n) ?? panic(on, NOT_POSITIVE),
  ilog10: (on, a: bigint) => logarithm(a, 10n) ?? panic(on, NOT_POSITIVE),
  checked_ilog: (_, a: bigint, base: bigint) => logarithm(a, base),
  checked_ilog2: (_, a: bigint) => logarithm(a, 2n),
  checked_ilog10: (_, a: bigint) => logarithm(a, 10n),
  count_ones: (on, a: bigint) => bitsIn(on, a).replaceAll('0', '').length,
  count_zeros: (on, a: bigint) => bitsIn(on, a).replaceAll('1', '').length,
  leading_zeros: (on, a: bigint) => run(bitsIn(on, a), /^0*/),
  leading_ones: (on, a: bigint) => run(bitsIn(on, a), /^1*/),
  trailing_zeros: (on, a: bigint) => run(bitsIn(on, a), /0*$/),
  trailing_ones: (on, a: bigint) => run(bitsIn(on, a), /1*$/),
  reverse_bits: (on, a: bigint) => BigInt(`0b${[...bitsIn(on, a)].reverse().join('')}`),
  rotate_left: rotateLeft,
  rotate_right: (on, a: bigint, by: bigint) => rotateLeft(on, a, -by),
  swap_bytes: swapBytes,
  to_be: swapBytes,
  from_be: swapBytes,
  to_le: (_, a: bigint) => a,
  from_le: (_, a: bigint) => a,
  to_be_bytes: bigEndian,
  to_le_bytes: littleEndian,
  to_ne_bytes: littleEndian,
  from_be_bytes: (on, address: number) => fromBigEndian(bytesAt(on, address)),
  from_le_bytes: (on, address: number) => fromBigEndian(bytesAt(on, address).reverse()),
  from_ne_bytes: (on, address: number) => fromBigEndian(bytesAt(on, address).reverse()),
};

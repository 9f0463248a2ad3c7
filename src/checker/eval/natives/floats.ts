import { roundToF32 } from '../../mir/build/f32-literal.js';
import type { FloatType } from '../../types/index.js';
import type { Plain } from './marshal.js';
import { type Call, err, type Natives, ok, ordering, panic } from './native.js';

type On = Call<FloatType>;

const isNegative = (a: number): boolean => a < 0 || Object.is(a, -0);
const copySign = (a: number, sign: number): number => (isNegative(sign) ? -Math.abs(a) : Math.abs(a));
const remEuclid = (a: number, b: number): number => (a % b < 0 ? (a % b) + Math.abs(b) : a % b);
const widthOf = ({ self }: On): 32 | 64 => (self.name === 'f32' ? 32 : 64);

function toBits(on: On, a: number): bigint {
  return widthOf(on) === 32
    ? BigInt(new Uint32Array(Float32Array.of(a).buffer)[0])
    : new BigUint64Array(Float64Array.of(a).buffer)[0];
}

function fromBits(on: On, bits: bigint): number {
  return widthOf(on) === 32
    ? new Float32Array(Uint32Array.of(Number(bits)).buffer)[0]
    : new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

function classify(on: On, a: number): string {
  if (!Number.isFinite(a)) return Number.isNaN(a) ? 'Nan' : 'Infinite';
  return a === 0 ? 'Zero' : Math.abs(a) < 2 ** (widthOf(on) === 32 ? -126 : -1022) ? 'Subnormal' : 'Normal';
}

/** Rises with the float, NaN included. */
function rank(on: On, a: number): bigint {
  const bits = BigInt.asIntN(widthOf(on), toBits(on, a));
  return bits < 0n ? -1n - BigInt.asUintN(widthOf(on) - 1, bits) : bits;
}

/** By squaring, which rounds as compiled code does. */
function integerPower(on: On, a: number, exponent: bigint): number {
  const round = widthOf(on) === 32 ? Math.fround : Number;
  let [result, base] = [1, a];
  for (let left = exponent < 0n ? -exponent : exponent; left > 0n; left >>= 1n, base = round(base * base)) {
    if (left & 1n) result = round(result * base);
  }
  return exponent < 0n ? 1 / result : result;
}

/** A finite number is `mantissa * 2 ** exponent`. */
function exactly(a: number): { readonly mantissa: bigint; readonly exponent: number } {
  let [scaled, exponent] = [a, 0];
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  return { mantissa: BigInt(scaled), exponent };
}

/** `a * b + c`, rounded once. */
function fusedMultiplyAdd(on: On, a: number, b: number, c: number): number {
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0 || c === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [x, y, z] = [a, b, c].map(exactly);
  const exponent = Math.min(x.exponent + y.exponent, z.exponent);
  const sum =
    ((x.mantissa * y.mantissa) << BigInt(x.exponent + y.exponent - exponent)) +
    (z.mantissa << BigInt(z.exponent - exponent));
  // A power of two divides a power of ten, so the sum has an exact decimal form, which parsing rounds.
  const digits = `${(sum < 0n ? -sum : sum) * 5n ** BigInt(-exponent)}e${exponent}`;
  return copySign(widthOf(on) === 32 ? roundToF32(digits) : Number(digits), sum < 0n ? -1 : 1);
}

function parse(on: On, text: string): Plain {
  const [, sign, digits, word] =
    /^([+-]?)(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf|infinity|nan))$/i.exec(text) ?? [];
  if (sign === undefined) return err([text === '']);
  const special = word?.toLowerCase() === 'nan' ? Number.NaN : Number.POSITIVE_INFINITY;
  const value = word ? special : widthOf(on) === 32 ? roundToF32(digits) : Number(digits);
  return ok(sign === '-' ? -value : value);
}

// biome-ignore format: a table
const FUNCTIONS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  abs: Math.abs, floor: Math.floor, ceil: Math.ceil, trunc: Math.trunc, sqrt: Math.sqrt, cbrt: Math.cbrt,
  exp: Math.exp, exp_m1: Math.expm1, ln: Math.log, ln_1p: Math.log1p, log2: Math.log2, log10: Math.log10,
  sin: Math.sin, cos: Math.cos, tan: Math.tan, asin: Math.asin, acos: Math.acos, atan: Math.atan, atan2: Math.atan2,
  sinh: Math.sinh, cosh: Math.cosh, tanh: Math.tanh, asinh: Math.asinh, acosh: Math.acosh, atanh: Math.atanh,
  hypot: Math.hypot, is_nan: Number.isNaN, is_finite: Number.isFinite,
  copysign: copySign, rem_euclid: remEuclid, is_sign_negative: isNegative,
  is_sign_positive: (a) => !isNegative(a),
  is_infinite: (a) => Math.abs(a) === Number.POSITIVE_INFINITY,
  round: (a) => copySign(Math.round(Math.abs(a)), a),
  round_ties_even: (a) => (Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)),
  fract: (a) => a - Math.trunc(a),
  signum: (a) => (Number.isNaN(a) ? a : copySign(1, a)),
  recip: (a) => 1 / a,
  exp2: (a) => 2 ** a,
  powf: (a, b) => (a === 1 ? 1 : a ** b),
  log: (a, b) => Math.log(a) / Math.log(b),
  div_euclid: (a, b) => Math.trunc(a / b) - (a % b < 0 ? Math.sign(b) : 0),
  max: (a, b) => (Number.isNaN(a) || b > a ? b : a),
  min: (a, b) => (Number.isNaN(a) || b < a ? b : a),
  midpoint: (a, b) => a / 2 + b / 2,
  to_degrees: (a) => a * (180 / Math.PI),
  to_radians: (a) => a * (Math.PI / 180),
};

export const FLOATS: Natives<FloatType> = {
  ...Object.fromEntries(
    Object.entries(FUNCTIONS).map(([name, apply]) => [name, (_: On, ...args: [number, number]) => apply(...args)]),
  ),
  default: () => 0,
  partial_cmp: (_, a: number, b: number) => (Number.isNaN(a) || Number.isNaN(b) ? null : ordering(a, b)),
  total_cmp: (on, a: number, b: number) => ordering(rank(on, a), rank(on, b)),
  clamp: (on, a: number, min: number, max: number) =>
    min <= max ? Math.min(Math.max(a, min), max) : panic(on, 'min > max, or either was NaN'),
  classify: (on, a: number) => ({ variant: classify(on, a) }),
  is_normal: (on, a: number) => classify(on, a) === 'Normal',
  is_subnormal: (on, a: number) => classify(on, a) === 'Subnormal',
  sin_cos: (_, a: number) => [Math.sin(a), Math.cos(a)],
  mul_add: fusedMultiplyAdd,
  powi: integerPower,
  to_bits: toBits,
  from_bits: fromBits,
  from_str: parse,
};

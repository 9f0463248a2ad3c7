/** The `f32` nearest to a decimal. Going through `f64` is wrong only when that lands midway between two of them. */
export function roundToF32(digits: string): number {
  const double = Number(digits);
  const rounded = Math.fround(double);
  const other = 2 * double - rounded;
  if (rounded === double || !Number.isFinite(rounded) || Math.fround(other) !== other) return rounded;
  const order = compareDecimals(digits, double.toExponential(100));
  return order === 0 ? rounded : order > 0 ? Math.max(rounded, other) : Math.min(rounded, other);
}

function compareDecimals(first: string, second: string): number {
  const [a, b] = [first, second].map((text) => {
    const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
  });
  const least = Math.min(a.exponent, b.exponent);
  const [x, y] = [a, b].map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least));
  return x === y ? 0 : x > y ? 1 : -1;
}

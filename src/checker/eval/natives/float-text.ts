// A float's magnitude in decimal, as Rust prints it.

interface Digits {
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly exponent: number;
}

/** The fewest digits that read back as the same float. */
function shortest(value: number, isF32: boolean): Digits {
  let text = value.toExponential();
  for (let decimals = 8; isF32 && decimals >= 0; decimals--) {
    if (Math.fround(Number(value.toExponential(decimals))) === value) text = value.toExponential(decimals);
  }
  const [mantissa, exponent] = text.split('e');
  return { digits: mantissa.replace('.', ''), exponent: Number(exponent) };
}

/** `value` times ten to the `power`, rounded exactly, with ties to even. */
function scaled(value: number, power: number): bigint {
  let [whole, denominator] = [value, 10n ** BigInt(Math.max(0, -power))];
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(0, power));
  const [quotient, twice] = [numerator / denominator, 2n * (numerator % denominator)];
  return quotient + BigInt(twice > denominator || (twice === denominator && quotient % 2n === 1n));
}

function withPoint(digits: string, decimals: number): string {
  if (decimals <= 0) return digits + '0'.repeat(-decimals);
  const padded = digits.padStart(decimals + 1, '0');
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

function scientific(value: number, { digits, exponent }: Digits, precision: number | null): string {
  if (precision === null) return `${withPoint(digits, digits.length - 1)}e${exponent}`;
  // The shortest digits may have been rounded up to the next power of ten.
  const least =
    value > 0 && `${scaled(value, precision + 1 - exponent)}`.length <= precision + 1 ? exponent - 1 : exponent;
  const rounded = `${scaled(value, precision - least)}`.padEnd(precision + 1, '0');
  return `${withPoint(rounded.slice(0, precision + 1), precision)}e${least + rounded.length - precision - 1}`;
}

/** `style` is that of a format string: a space for `Display`, or `?`, `e` or `E`. */
export function floatText(signed: number, isF32: boolean, style: string, precision: number | null): string {
  const value = Math.abs(signed);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : 'inf';
  const least = shortest(value, isF32);
  const isExtreme = precision === null && (least.exponent >= 16 || least.exponent < -4);
  if (style === 'E') return scientific(value, least, precision).toUpperCase();
  if (style === 'e' || (style === '?' && isExtreme)) return scientific(value, least, precision);
  if (precision !== null) return withPoint(`${scaled(value, precision)}`, precision);
  const text = withPoint(least.digits, least.digits.length - 1 - least.exponent);
  return style === '?' && !text.includes('.') ? `${text}.0` : text;
}

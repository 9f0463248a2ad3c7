use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, UpperExp, UpperHex};
use crate::intrinsics;

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        impl Binary for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { bits(*self as u128, <$t>::BITS, 2, "0b", false, f) }
        }
        impl LowerHex for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { bits(*self as u128, <$t>::BITS, 16, "0x", false, f) }
        }
        impl Octal for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { bits(*self as u128, <$t>::BITS, 8, "0o", false, f) }
        }
        impl UpperHex for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { bits(*self as u128, <$t>::BITS, 16, "0x", true, f) }
        }
        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { debug(*self as u128, <$t>::BITS, *self < 0, f) }
        }
        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { scientific(*self as u128, *self < 0, "e", f) }
        }
        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { scientific(*self as u128, *self < 0, "E", f) }
        }
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { decimal(*self as u128, *self < 0, f) }
        }
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

// Each of these takes the value with its sign extended.
fn bits(value: u128, count: u32, radix: u32, prefix: &str, is_upper: bool, f: &mut Formatter<'_>) -> fmt::Result {
    let text = super::Text(intrinsics::integer_text(value & (u128::MAX >> (128 - count)), radix, is_upper));
    f.pad_integral(true, prefix, text.get())
}

fn decimal(value: u128, is_negative: bool, f: &mut Formatter<'_>) -> fmt::Result {
    let text = super::Text(intrinsics::integer_text(if is_negative { !value + 1 } else { value }, 10, false));
    f.pad_integral(!is_negative, "", text.get())
}

fn scientific(value: u128, is_negative: bool, letter: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let text = |number| super::Text(intrinsics::integer_text(number, 10, false));
    let value = if is_negative { !value + 1 } else { value };
    let length = text(value).get().len();
    let shown = f.precision().unwrap_or(text(value).get()[1..].trim_end_matches('0').len());
    let dropped = (length - 1).saturating_sub(shown);
    let step = 10u128.pow(dropped as u32);
    let (kept, rest) = (value / step, value % step);
    let digits = text(kept + (rest > step - rest || (rest == step - rest && kept % 2 == 1)) as u128);
    let digits = digits.get();
    let exponent = text((digits.len() - 1 + dropped) as u128);
    let fraction = &digits[1..digits.len().min(shown + 1)];
    // The float 0 with the decimals that are still missing, whose text supplies them.
    let zeros = super::Text(intrinsics::float_text(0.0, false, ' ', (shown - fraction.len()) as isize));
    let point = if shown > 0 { "." } else { "" };
    let parts = [&digits[..1], point, fraction, zeros.get().get(2..).unwrap_or(""), letter, exponent.get()];
    let sign = if is_negative { "-" } else if f.sign_plus() { "+" } else { "" };
    let length = sign.len() + parts.iter().map(|part| part.len()).sum::<usize>();
    if f.sign_aware_zero_pad() {
        f.write_str(sign)?;
        for _ in length..f.width().unwrap_or(0) { f.write_str("0")?; }
        return parts.iter().try_for_each(|part| f.write_str(part));
    }
    let [a, b, c, d, e, g] = parts;
    f.pad_parts(&[sign, a, b, c, d, e, g], length, fmt::Alignment::Right)
}

fn debug(value: u128, count: u32, is_negative: bool, f: &mut Formatter<'_>) -> fmt::Result {
    let is_upper = f.has(super::rt::UPPER_HEX);
    if is_upper || f.has(super::rt::LOWER_HEX) {
        bits(value, count, 16, "0x", is_upper, f)
    } else {
        decimal(value, is_negative, f)
    }
}

pub(super) fn address(pointer: *const u8, f: &mut Formatter<'_>) -> fmt::Result {
    f.pad_number("", "0x", super::Text(intrinsics::integer_text(pointer as usize as u128, 16, false)).get())
}

impl Formatter<'_> {
    // Writes `value / 10^scale` and a unit, with as many decimals as it needs unless a precision is given.
    pub(crate) fn pad_decimal(&mut self, value: u128, scale: usize, unit: &str) -> fmt::Result {
        let power = |digits: usize| 10u128.pow(digits as u32);
        let needed = (0..scale).find(|kept| value % power(scale - kept) == 0).unwrap_or(scale);
        let shown = self.precision().unwrap_or(needed).min(9);
        let (scaled, step) = (value * power(shown), power(scale));
        let rounded = (2 * scaled + step - 1 + (scaled / step & 1)) / (2 * step);
        let text = |number| super::Text(intrinsics::integer_text(number, 10, false));
        let (whole, fraction) = (text(rounded / power(shown)), text(rounded % power(shown) + power(shown)));
        let (sign, point) = (if self.sign_plus() { "+" } else { "" }, if shown > 0 { "." } else { "" });
        let parts = [sign, whole.get(), point, &fraction.get()[1..], unit];
        self.pad_parts(&parts, parts.iter().map(|part| part.chars().count()).sum(), fmt::Alignment::Left)
    }
}

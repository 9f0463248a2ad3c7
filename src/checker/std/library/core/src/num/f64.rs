use crate::cmp::Ordering;
use crate::convert::FloatToInt;
use crate::num::FpCategory;

#[deprecated(since = "TBD", note = "replaced by the `RADIX` associated constant on `f64`")]
pub const RADIX: u32 = f64::RADIX;

#[deprecated(since = "TBD", note = "replaced by the `MANTISSA_DIGITS` associated constant on `f64`")]
pub const MANTISSA_DIGITS: u32 = f64::MANTISSA_DIGITS;

#[deprecated(since = "TBD", note = "replaced by the `DIGITS` associated constant on `f64`")]
pub const DIGITS: u32 = f64::DIGITS;

#[deprecated(since = "TBD", note = "replaced by the `EPSILON` associated constant on `f64`")]
pub const EPSILON: f64 = f64::EPSILON;

#[deprecated(since = "TBD", note = "replaced by the `MIN` associated constant on `f64`")]
pub const MIN: f64 = f64::MIN;

#[deprecated(since = "TBD", note = "replaced by the `MIN_POSITIVE` associated constant on `f64`")]
pub const MIN_POSITIVE: f64 = f64::MIN_POSITIVE;

#[deprecated(since = "TBD", note = "replaced by the `MAX` associated constant on `f64`")]
pub const MAX: f64 = f64::MAX;

#[deprecated(since = "TBD", note = "replaced by the `MIN_EXP` associated constant on `f64`")]
pub const MIN_EXP: i32 = f64::MIN_EXP;

#[deprecated(since = "TBD", note = "replaced by the `MAX_EXP` associated constant on `f64`")]
pub const MAX_EXP: i32 = f64::MAX_EXP;

#[deprecated(since = "TBD", note = "replaced by the `MIN_10_EXP` associated constant on `f64`")]
pub const MIN_10_EXP: i32 = f64::MIN_10_EXP;

#[deprecated(since = "TBD", note = "replaced by the `MAX_10_EXP` associated constant on `f64`")]
pub const MAX_10_EXP: i32 = f64::MAX_10_EXP;

#[deprecated(since = "TBD", note = "replaced by the `NAN` associated constant on `f64`")]
pub const NAN: f64 = f64::NAN;

#[deprecated(since = "TBD", note = "replaced by the `INFINITY` associated constant on `f64`")]
pub const INFINITY: f64 = f64::INFINITY;

#[deprecated(since = "TBD", note = "replaced by the `NEG_INFINITY` associated constant on `f64`")]
pub const NEG_INFINITY: f64 = f64::NEG_INFINITY;

impl f64 {
    pub const RADIX: u32 = 2;
    #[unstable(feature = "float_bits_const", issue = "151073")]
    pub const BITS: u32 = 64;
    pub const MANTISSA_DIGITS: u32 = 53;
    pub const DIGITS: u32 = 15;
    pub const EPSILON: f64 = 2.2204460492503131e-16;
    pub const MIN: f64 = -1.7976931348623157e+308;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    pub const MAX: f64 = 1.7976931348623157e+308;
    pub const MIN_EXP: i32 = -1021;
    pub const MAX_EXP: i32 = 1024;
    pub const MIN_10_EXP: i32 = -307;
    pub const MAX_10_EXP: i32 = 308;
    pub const NAN: f64 = 0.0 / 0.0;
    pub const INFINITY: f64 = 1.0 / 0.0;
    pub const NEG_INFINITY: f64 = -1.0 / 0.0;
    #[unstable(feature = "float_exact_integer_constants", issue = "152466")]
    pub const MAX_EXACT_INTEGER: i64;
    #[unstable(feature = "float_exact_integer_constants", issue = "152466")]
    pub const MIN_EXACT_INTEGER: i64;
    #[must_use]
    pub const fn is_nan(self) -> bool;
    #[must_use]
    pub const fn is_infinite(self) -> bool;
    #[must_use]
    pub const fn is_finite(self) -> bool;
    #[must_use]
    pub const fn is_subnormal(self) -> bool;
    #[must_use]
    pub const fn is_normal(self) -> bool;
    pub const fn classify(self) -> FpCategory;
    #[must_use]
    pub const fn is_sign_positive(self) -> bool;
    #[must_use]
    pub const fn is_sign_negative(self) -> bool;
    pub const fn next_up(self) -> Self {
        if self.is_nan() || self == Self::INFINITY { return self; }
        Self::from_bits(if self < 0.0 { self.to_bits() - 1 } else { self.abs().to_bits() + 1 })
    }
    pub const fn next_down(self) -> Self { -(-self).next_up() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn recip(self) -> f64;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_degrees(self) -> f64;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_radians(self) -> f64;
    #[must_use = "this returns the result of the comparison, without modifying either input"]
    pub const fn max(self, other: f64) -> f64;
    #[must_use = "this returns the result of the comparison, without modifying either input"]
    pub const fn min(self, other: f64) -> f64;
    #[must_use = "this returns the result of the comparison, without modifying either input"]
    #[unstable(feature = "float_minimum_maximum", issue = "91079")]
    pub const fn maximum(self, other: f64) -> f64;
    #[must_use = "this returns the result of the comparison, without modifying either input"]
    #[unstable(feature = "float_minimum_maximum", issue = "91079")]
    pub const fn minimum(self, other: f64) -> f64;
    pub const fn midpoint(self, other: f64) -> f64;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub unsafe fn to_int_unchecked<Int>(self) -> Int where Self: FloatToInt<Int>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_bits(self) -> u64;
    #[must_use]
    pub const fn from_bits(v: u64) -> Self;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_be_bytes(self) -> [u8; 8] { self.to_bits().to_be_bytes() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_le_bytes(self) -> [u8; 8] { self.to_bits().to_le_bytes() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_ne_bytes(self) -> [u8; 8] { self.to_bits().to_ne_bytes() }
    #[must_use]
    pub const fn from_be_bytes(bytes: [u8; 8]) -> Self { Self::from_bits(u64::from_be_bytes(bytes)) }
    #[must_use]
    pub const fn from_le_bytes(bytes: [u8; 8]) -> Self { Self::from_bits(u64::from_le_bytes(bytes)) }
    #[must_use]
    pub const fn from_ne_bytes(bytes: [u8; 8]) -> Self { Self::from_bits(u64::from_ne_bytes(bytes)) }
    #[must_use]
    pub fn total_cmp(&self, other: &Self) -> Ordering;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn clamp(self, min: f64, max: f64) -> f64;
    #[must_use = "this returns the clamped value and does not modify the original"]
    #[unstable(feature = "clamp_magnitude", issue = "148519")]
    pub fn clamp_magnitude(self, limit: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn abs(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn signum(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn copysign(self, sign: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_algebraic", issue = "136469")]
    pub const fn algebraic_add(self, rhs: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_algebraic", issue = "136469")]
    pub const fn algebraic_sub(self, rhs: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_algebraic", issue = "136469")]
    pub const fn algebraic_mul(self, rhs: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_algebraic", issue = "136469")]
    pub const fn algebraic_div(self, rhs: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_algebraic", issue = "136469")]
    pub const fn algebraic_rem(self, rhs: f64) -> f64;
}

pub mod consts {
    pub const PI: f64 = 3.141592653589793;
    pub const TAU: f64 = 6.283185307179586;
    pub const GOLDEN_RATIO: f64 = 1.618033988749895;
    pub const EULER_GAMMA: f64 = 0.5772156649015329;
    pub const FRAC_PI_2: f64 = 1.5707963267948966;
    pub const FRAC_PI_3: f64 = 1.0471975511965979;
    pub const FRAC_PI_4: f64 = 0.7853981633974483;
    pub const FRAC_PI_6: f64 = 0.5235987755982989;
    pub const FRAC_PI_8: f64 = 0.39269908169872414;
    pub const FRAC_1_PI: f64 = 0.3183098861837907;
    pub const FRAC_2_PI: f64 = 0.6366197723675814;
    pub const FRAC_2_SQRT_PI: f64 = 1.1283791670955126;
    pub const SQRT_2: f64 = 1.4142135623730951;
    pub const FRAC_1_SQRT_2: f64 = 0.7071067811865476;
    pub const E: f64 = 2.718281828459045;
    pub const LOG2_10: f64 = 3.321928094887362;
    pub const LOG2_E: f64 = 1.4426950408889634;
    pub const LOG10_2: f64 = 0.3010299956639812;
    pub const LOG10_E: f64 = 0.4342944819032518;
    pub const LN_2: f64 = 0.6931471805599453;
    pub const LN_10: f64 = 2.302585092994046;
}

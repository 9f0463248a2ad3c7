pub use core::f32::{
    DIGITS, EPSILON, INFINITY, MANTISSA_DIGITS, MAX, MAX_10_EXP, MAX_EXP, MIN, MIN_10_EXP, MIN_EXP, MIN_POSITIVE, NAN,
    NEG_INFINITY, RADIX, consts,
};

impl f32 {
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn floor(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn ceil(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn round(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn round_ties_even(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn trunc(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn fract(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn mul_add(self, a: f32, b: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn div_euclid(self, rhs: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn rem_euclid(self, rhs: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn powi(self, n: i32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn powf(self, n: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn sqrt(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn exp(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn exp2(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn ln(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn log(self, base: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn log2(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn log10(self) -> f32;
    #[deprecated(since = "1.10.0", note = "you probably meant `(self - other).abs()`: this operation is `(self - other).max(0.0)` except that `abs_sub` also propagates NaNs (also known as `fdimf` in C). If you truly need the positive difference, consider using that expression or the C function `fdimf`, depending on how you wish to handle NaN (please consider filing an issue describing your use-case too).")]
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn abs_sub(self, other: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn cbrt(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn hypot(self, other: f32) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn sin(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn cos(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn tan(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn asin(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn acos(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn atan(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn atan2(self, other: f32) -> f32;
    pub fn sin_cos(self) -> (f32, f32);
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn exp_m1(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn ln_1p(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn sinh(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn cosh(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn tanh(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn asinh(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn acosh(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn atanh(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_gamma", issue = "99842")]
    pub fn gamma(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_gamma", issue = "99842")]
    pub fn ln_gamma(self) -> (f32, i32);
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_erf", issue = "136321")]
    pub fn erf(self) -> f32;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_erf", issue = "136321")]
    pub fn erfc(self) -> f32;
}

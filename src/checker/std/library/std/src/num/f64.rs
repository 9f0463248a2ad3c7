pub use core::f64::{
    DIGITS, EPSILON, INFINITY, MANTISSA_DIGITS, MAX, MAX_10_EXP, MAX_EXP, MIN, MIN_10_EXP, MIN_EXP, MIN_POSITIVE, NAN,
    NEG_INFINITY, RADIX, consts,
};

impl f64 {
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn floor(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn ceil(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn round(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn round_ties_even(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn trunc(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn fract(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub const fn mul_add(self, a: f64, b: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn div_euclid(self, rhs: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn rem_euclid(self, rhs: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn powi(self, n: i32) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn powf(self, n: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn sqrt(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn exp(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn exp2(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn ln(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn log(self, base: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn log2(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn log10(self) -> f64;
    #[deprecated(since = "1.10.0", note = "you probably meant `(self - other).abs()`: this operation is `(self - other).max(0.0)` except that `abs_sub` also propagates NaNs (also known as `fdim` in C). If you truly need the positive difference, consider using that expression or the C function `fdim`, depending on how you wish to handle NaN (please consider filing an issue describing your use-case too).")]
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn abs_sub(self, other: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn cbrt(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn hypot(self, other: f64) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn sin(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn cos(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn tan(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn asin(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn acos(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn atan(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn atan2(self, other: f64) -> f64;
    pub fn sin_cos(self) -> (f64, f64);
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn exp_m1(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn ln_1p(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn sinh(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn cosh(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn tanh(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn asinh(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn acosh(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    pub fn atanh(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_gamma", issue = "99842")]
    pub fn gamma(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_gamma", issue = "99842")]
    pub fn ln_gamma(self) -> (f64, i32);
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_erf", issue = "136321")]
    pub fn erf(self) -> f64;
    #[must_use = "method returns a new number and does not mutate the original value"]
    #[unstable(feature = "float_erf", issue = "136321")]
    pub fn erfc(self) -> f64;
}

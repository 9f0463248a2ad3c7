use crate::fmt::{Debug, Display};
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration { seconds: u64, nanoseconds: u32 }

impl Duration {
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const SECOND: Duration;
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const MILLISECOND: Duration;
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const MICROSECOND: Duration;
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const NANOSECOND: Duration;
    pub const ZERO: Duration;
    pub const MAX: Duration;
    #[must_use]
    pub const fn new(secs: u64, nanos: u32) -> Duration;
    #[must_use]
    pub const fn from_secs(secs: u64) -> Duration;
    #[must_use]
    pub const fn from_millis(millis: u64) -> Duration;
    #[must_use]
    pub const fn from_micros(micros: u64) -> Duration;
    #[must_use]
    pub const fn from_nanos(nanos: u64) -> Duration;
    #[must_use]
    pub const fn from_nanos_u128(nanos: u128) -> Duration;
    #[must_use]
    #[unstable(feature = "duration_constructors", issue = "120301")]
    pub const fn from_weeks(weeks: u64) -> Duration;
    #[must_use]
    #[unstable(feature = "duration_constructors", issue = "120301")]
    pub const fn from_days(days: u64) -> Duration;
    #[must_use]
    pub const fn from_hours(hours: u64) -> Duration;
    #[must_use]
    pub const fn from_mins(mins: u64) -> Duration;
    #[must_use]
    pub const fn is_zero(&self) -> bool;
    #[must_use]
    pub const fn as_secs(&self) -> u64;
    #[must_use]
    pub const fn subsec_millis(&self) -> u32;
    #[must_use]
    pub const fn subsec_micros(&self) -> u32;
    #[must_use]
    pub const fn subsec_nanos(&self) -> u32;
    #[must_use]
    pub const fn as_millis(&self) -> u128;
    #[must_use]
    pub const fn as_micros(&self) -> u128;
    #[must_use]
    pub const fn as_nanos(&self) -> u128;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn abs_diff(self, other: Duration) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn saturating_add(self, rhs: Duration) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn saturating_sub(self, rhs: Duration) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn saturating_mul(self, rhs: u32) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_div(self, rhs: u32) -> Option<Duration>;
    #[must_use]
    pub const fn as_secs_f64(&self) -> f64;
    #[must_use]
    pub const fn as_secs_f32(&self) -> f32;
    #[must_use]
    #[unstable(feature = "duration_millis_float", issue = "122451")]
    pub const fn as_millis_f64(&self) -> f64;
    #[must_use]
    #[unstable(feature = "duration_millis_float", issue = "122451")]
    pub const fn as_millis_f32(&self) -> f32;
    #[must_use]
    pub fn from_secs_f64(secs: f64) -> Duration;
    #[must_use]
    pub fn from_secs_f32(secs: f32) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn mul_f64(self, rhs: f64) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn mul_f32(self, rhs: f32) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn div_f64(self, rhs: f64) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn div_f32(self, rhs: f32) -> Duration;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn div_duration_f64(self, rhs: Duration) -> f64;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn div_duration_f32(self, rhs: Duration) -> f32;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "duration_integer_division", issue = "149573")]
    pub const fn div_duration_floor(self, rhs: Duration) -> u128;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "duration_integer_division", issue = "149573")]
    pub const fn div_duration_ceil(self, rhs: Duration) -> u128;
    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError>;
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError>;
}

impl Add for Duration { type Output = Duration; }
impl AddAssign for Duration {}
impl Sub for Duration { type Output = Duration; }
impl SubAssign for Duration {}
impl Mul<u32> for Duration { type Output = Duration; }
impl Mul<Duration> for u32 { type Output = Duration; }
impl MulAssign<u32> for Duration {}
impl Div<u32> for Duration { type Output = Duration; }
impl DivAssign<u32> for Duration {}
impl Sum for Duration {}
impl<'a> Sum<&'a Duration> for Duration {}
impl Debug for Duration {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryFromFloatSecsError { state: usize }
impl Display for TryFromFloatSecsError {}

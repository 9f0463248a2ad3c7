use crate::fmt::Formatter;
use crate::fmt::{Debug, Display};
use crate::fmt;
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};
use crate::panicking::panic_with;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration { seconds: u64, nanoseconds: u32 }

impl Duration {
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const SECOND: Duration = Duration::from_secs(1);
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const MILLISECOND: Duration = Duration::from_millis(1);
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const MICROSECOND: Duration = Duration::from_micros(1);
    #[unstable(feature = "duration_constants", issue = "57391")]
    pub const NANOSECOND: Duration = Duration::from_nanos(1);
    pub const ZERO: Duration = Duration::from_secs(0);
    pub const MAX: Duration = Duration { seconds: u64::MAX, nanoseconds: 999_999_999 };
    #[must_use]
    pub const fn new(secs: u64, nanos: u32) -> Duration {
        Self::fitting(secs as u128 * NANOS_PER_SECOND + nanos as u128).expect("overflow in Duration::new")
    }
    #[must_use]
    pub const fn from_secs(secs: u64) -> Duration { Duration { seconds: secs, nanoseconds: 0 } }
    #[must_use]
    pub const fn from_millis(millis: u64) -> Duration { Self::from_nanos_u128(millis as u128 * 1_000_000) }
    #[must_use]
    pub const fn from_micros(micros: u64) -> Duration { Self::from_nanos_u128(micros as u128 * 1_000) }
    #[must_use]
    pub const fn from_nanos(nanos: u64) -> Duration { Self::from_nanos_u128(nanos as u128) }
    #[must_use]
    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        Self::fitting(nanos).expect("overflow in Duration::from_nanos_u128")
    }
    #[must_use]
    #[unstable(feature = "duration_constructors", issue = "120301")]
    pub const fn from_weeks(weeks: u64) -> Duration;
    #[must_use]
    #[unstable(feature = "duration_constructors", issue = "120301")]
    pub const fn from_days(days: u64) -> Duration;
    #[must_use]
    pub const fn from_hours(hours: u64) -> Duration {
        Self::from_secs(hours.checked_mul(3600).expect("overflow in Duration::from_hours"))
    }
    #[must_use]
    pub const fn from_mins(mins: u64) -> Duration {
        Self::from_secs(mins.checked_mul(60).expect("overflow in Duration::from_mins"))
    }
    #[must_use]
    pub const fn is_zero(&self) -> bool { self.as_nanos() == 0 }
    #[must_use]
    pub const fn as_secs(&self) -> u64 { self.seconds }
    #[must_use]
    pub const fn subsec_millis(&self) -> u32 { self.nanoseconds / 1_000_000 }
    #[must_use]
    pub const fn subsec_micros(&self) -> u32 { self.nanoseconds / 1_000 }
    #[must_use]
    pub const fn subsec_nanos(&self) -> u32 { self.nanoseconds }
    #[must_use]
    pub const fn as_millis(&self) -> u128 { self.as_nanos() / 1_000_000 }
    #[must_use]
    pub const fn as_micros(&self) -> u128 { self.as_nanos() / 1_000 }
    #[must_use]
    pub const fn as_nanos(&self) -> u128 { self.seconds as u128 * NANOS_PER_SECOND + self.nanoseconds as u128 }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn abs_diff(self, other: Duration) -> Duration {
        Self::from_nanos_u128(self.as_nanos().abs_diff(other.as_nanos()))
    }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        Self::fitting(self.as_nanos() + rhs.as_nanos())
    }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn saturating_add(self, rhs: Duration) -> Duration { self.checked_add(rhs).unwrap_or(Self::MAX) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        Self::fitting(self.as_nanos().checked_sub(rhs.as_nanos())?)
    }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn saturating_sub(self, rhs: Duration) -> Duration { self.checked_sub(rhs).unwrap_or(Self::ZERO) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> { Self::fitting(self.as_nanos() * rhs as u128) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn saturating_mul(self, rhs: u32) -> Duration { self.checked_mul(rhs).unwrap_or(Self::MAX) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        Self::fitting(self.as_nanos().checked_div(rhs as u128)?)
    }
    #[must_use]
    pub const fn as_secs_f64(&self) -> f64 { self.seconds as f64 + self.nanoseconds as f64 / 1e9 }
    #[must_use]
    pub const fn as_secs_f32(&self) -> f32 { self.seconds as f32 + self.nanoseconds as f32 / 1e9 }
    #[must_use]
    #[unstable(feature = "duration_millis_float", issue = "122451")]
    pub const fn as_millis_f64(&self) -> f64;
    #[must_use]
    #[unstable(feature = "duration_millis_float", issue = "122451")]
    pub const fn as_millis_f32(&self) -> f32;
    #[must_use]
    pub fn from_secs_f64(secs: f64) -> Duration {
        Self::try_from_secs_f64(secs).unwrap_or_else(|error| panic_with("{}", &[&error]))
    }
    #[must_use]
    pub fn from_secs_f32(secs: f32) -> Duration { Self::from_secs_f64(secs as f64) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn mul_f64(self, rhs: f64) -> Duration { Self::from_secs_f64(self.as_secs_f64() * rhs) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn mul_f32(self, rhs: f32) -> Duration { Self::from_secs_f32(self.as_secs_f32() * rhs) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn div_f64(self, rhs: f64) -> Duration { Self::from_secs_f64(self.as_secs_f64() / rhs) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn div_f32(self, rhs: f32) -> Duration { Self::from_secs_f32(self.as_secs_f32() / rhs) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn div_duration_f64(self, rhs: Duration) -> f64 { self.as_nanos() as f64 / rhs.as_nanos() as f64 }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn div_duration_f32(self, rhs: Duration) -> f32 { self.as_nanos() as f32 / rhs.as_nanos() as f32 }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "duration_integer_division", issue = "149573")]
    pub const fn div_duration_floor(self, rhs: Duration) -> u128;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "duration_integer_division", issue = "149573")]
    pub const fn div_duration_ceil(self, rhs: Duration) -> u128;
    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> {
        Self::try_from_secs_f64(secs as f64)
    }
    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> {
        if !(secs >= 0.0 && secs < u64::MAX as f64) {
            return Err(TryFromFloatSecsError { kind: if secs < 0.0 { Unfit::Negative } else { Unfit::OverflowOrNan } });
        }
        // In units of 2^-96, which hold exactly every fraction that could round to a nanosecond.
        let nanos = ((secs % 1.0) * (1u128 << 96) as f64) as u128 * NANOS_PER_SECOND;
        let to_even = (1 << 95) - 1 + (nanos >> 96 & 1);
        Ok(Self::new(secs as u64, ((nanos + to_even) >> 96) as u32))
    }
    const fn fitting(nanos: u128) -> Option<Duration> {
        if nanos / NANOS_PER_SECOND > u64::MAX as u128 { return None; }
        Some(Duration { seconds: (nanos / NANOS_PER_SECOND) as u64, nanoseconds: (nanos % NANOS_PER_SECOND) as u32 })
    }
}

impl Add for Duration {
    type Output = Duration;
    fn add(self, rhs: Self) -> Self::Output { self.checked_add(rhs).expect("overflow when adding durations") }
}
impl AddAssign for Duration {
    fn add_assign(&mut self, rhs: Self) { *self = *self + rhs }
}
impl Sub for Duration {
    type Output = Duration;
    fn sub(self, rhs: Self) -> Self::Output { self.checked_sub(rhs).expect("overflow when subtracting durations") }
}
impl SubAssign for Duration {
    fn sub_assign(&mut self, rhs: Self) { *self = *self - rhs }
}
impl Mul<u32> for Duration {
    type Output = Duration;
    fn mul(self, rhs: u32) -> Self::Output {
        self.checked_mul(rhs).expect("overflow when multiplying duration by scalar")
    }
}
impl Mul<Duration> for u32 {
    type Output = Duration;
    fn mul(self, rhs: Duration) -> Self::Output { rhs * self }
}
impl MulAssign<u32> for Duration {
    fn mul_assign(&mut self, rhs: u32) { *self = *self * rhs }
}
impl Div<u32> for Duration {
    type Output = Duration;
    fn div(self, rhs: u32) -> Self::Output {
        self.checked_div(rhs).expect("divide by zero error when dividing duration by scalar")
    }
}
impl DivAssign<u32> for Duration {
    fn div_assign(&mut self, rhs: u32) { *self = *self / rhs }
}
impl Sum for Duration {
    fn sum<I: Iterator<Item = Self>>(iter: I) -> Self { iter.fold(Self::ZERO, Self::add) }
}
impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Self { iter.copied().sum() }
}
impl Debug for Duration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (digits, unit) = match self.as_nanos() {
            NANOS_PER_SECOND.. => (9, "s"),
            1_000_000.. => (6, "ms"),
            1_000.. => (3, "µs"),
            _ => (0, "ns"),
        };
        f.pad_decimal(self.as_nanos(), digits, unit)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryFromFloatSecsError { kind: Unfit }

#[derive(Clone, Debug, PartialEq, Eq)]
enum Unfit {
    Negative,
    OverflowOrNan,
}

impl Display for TryFromFloatSecsError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("cannot convert float seconds to Duration: value is ")?;
        f.write_str(if self.kind == Unfit::Negative { "negative" } else { "either too big or NaN" })
    }
}

const NANOS_PER_SECOND: u128 = 1_000_000_000;

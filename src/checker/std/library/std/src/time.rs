pub use core::time::{Duration, TryFromFloatSecsError};

use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::ops::{Add, AddAssign, Sub, SubAssign};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(Duration);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime(Duration);

#[derive(Clone, Debug)]
pub struct SystemTimeError { state: usize }

impl Instant {
    #[must_use]
    pub fn now() -> Instant;
    #[must_use]
    pub fn duration_since(&self, earlier: Instant) -> Duration;
    #[must_use]
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration>;
    #[must_use]
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration;
    #[must_use]
    pub fn elapsed(&self) -> Duration;
    pub fn checked_add(&self, duration: Duration) -> Option<Instant>;
    pub fn checked_sub(&self, duration: Duration) -> Option<Instant>;
}

impl Add<Duration> for Instant { type Output = Instant; }
impl AddAssign<Duration> for Instant {}
impl Sub<Duration> for Instant { type Output = Instant; }
impl SubAssign<Duration> for Instant {}
impl Sub for Instant { type Output = Duration; }
impl Debug for Instant {}

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime;
    #[unstable(feature = "time_systemtime_limits", issue = "149067")]
    pub const MAX: SystemTime;
    #[unstable(feature = "time_systemtime_limits", issue = "149067")]
    pub const MIN: SystemTime;
    #[must_use]
    pub fn now() -> SystemTime;
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError>;
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError>;
    pub fn checked_add(&self, duration: Duration) -> Option<SystemTime>;
    pub fn checked_sub(&self, duration: Duration) -> Option<SystemTime>;
    #[unstable(feature = "time_saturating_systemtime", issue = "151199")]
    pub fn saturating_add(&self, duration: Duration) -> SystemTime;
    #[unstable(feature = "time_saturating_systemtime", issue = "151199")]
    pub fn saturating_sub(&self, duration: Duration) -> SystemTime;
    #[unstable(feature = "time_saturating_systemtime", issue = "151199")]
    pub fn saturating_duration_since(&self, earlier: SystemTime) -> Duration;
}

impl Add<Duration> for SystemTime { type Output = SystemTime; }
impl AddAssign<Duration> for SystemTime {}
impl Sub<Duration> for SystemTime { type Output = SystemTime; }
impl SubAssign<Duration> for SystemTime {}
impl Debug for SystemTime {}

pub const UNIX_EPOCH: SystemTime;

impl SystemTimeError {
    #[must_use]
    pub fn duration(&self) -> Duration;
}

impl Error for SystemTimeError {}
impl Display for SystemTimeError {}

use crate::fmt::{Debug, Display};
use crate::sync::atomic::AtomicUsize;

#[must_use]
pub struct Backtrace { shared: AtomicUsize }

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}
impl Debug for Backtrace {}

impl Backtrace {
    pub fn capture() -> Backtrace;
    pub fn force_capture() -> Backtrace;
    pub const fn disabled() -> Backtrace;
    #[must_use]
    pub fn status(&self) -> BacktraceStatus;
}

impl Display for Backtrace {}

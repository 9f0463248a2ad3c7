use core::intrinsics;
use crate::io;
use crate::num::NonZero;
use crate::thread::JoinHandle;
use crate::time::{Duration, Instant};

pub fn spawn<F, T>(f: F) -> JoinHandle<T> where F: FnOnce() -> T + Send + 'static, T: Send + 'static;
pub fn yield_now() {}

#[must_use]
pub fn panicking() -> bool { intrinsics::panicking() }

#[deprecated(since = "1.6.0", note = "replaced by `std::thread::sleep`")]
pub fn sleep_ms(ms: u32);

pub fn sleep(dur: Duration);

#[unstable(feature = "thread_sleep_until", issue = "113752")]
pub fn sleep_until(deadline: Instant);

pub fn park();

#[deprecated(since = "1.6.0", note = "replaced by `std::thread::park_timeout`")]
pub fn park_timeout_ms(ms: u32);

pub fn park_timeout(dur: Duration);
pub fn available_parallelism() -> io::Result<NonZero<usize>>;

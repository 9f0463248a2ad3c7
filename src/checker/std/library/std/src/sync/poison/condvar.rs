use core::intrinsics;
use crate::fmt::Debug;
use crate::sync::{LockResult, MutexGuard, WaitTimeoutResult};
use crate::sync::atomic::AtomicUsize;
use crate::time::Duration;

pub struct Condvar { shared: AtomicUsize }

impl Condvar {
    #[must_use]
    pub const fn new() -> Condvar { Condvar { shared: AtomicUsize::new(0) } }
    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        intrinsics::wait_for_another_thread()
    }
    pub fn wait_while<'a, T, F>(&self, mut guard: MutexGuard<'a, T>, mut condition: F) -> LockResult<MutexGuard<'a, T>>
        where F: FnMut(&mut T) -> bool
    {
        if condition(&mut guard) { self.wait(guard) } else { Ok(guard) }
    }
    #[deprecated(since = "1.6.0", note = "replaced by `Condvar::wait_timeout`")]
    pub fn wait_timeout_ms<'a, T>(&self, guard: MutexGuard<'a, T>, ms: u32) -> LockResult<(MutexGuard<'a, T>, bool)>;
    pub fn wait_timeout<'a, T>(
        &self, guard: MutexGuard<'a, T>, dur: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)>;
    pub fn wait_timeout_while<'a, T, F>(
        &self, guard: MutexGuard<'a, T>, dur: Duration, condition: F,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)>
        where F: FnMut(&mut T) -> bool;
    pub fn notify_one(&self) {}
    pub fn notify_all(&self) {}
}

impl Debug for Condvar {}
impl Default for Condvar {
    fn default() -> Self { Self::new() }
}

mod barrier;
mod lazy_lock;
pub mod mpsc;
mod once;
mod once_lock;
pub mod poison;

pub use alloc_crate::sync::{Arc, Weak};
pub use core::sync::{Exclusive, atomic};
pub use self::barrier::{Barrier, BarrierWaitResult};
pub use self::lazy_lock::LazyLock;
pub use self::once::{ONCE_INIT, Once, OnceState};
pub use self::once_lock::OnceLock;
pub use self::poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use self::poison::condvar::Condvar;
pub use self::poison::mutex::{Mutex, MutexGuard};
pub use self::poison::rwlock::{RwLock, RwLockReadGuard, RwLockWriteGuard};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WaitTimeoutResult { state: usize }

impl WaitTimeoutResult {
    #[must_use]
    pub fn timed_out(&self) -> bool;
}

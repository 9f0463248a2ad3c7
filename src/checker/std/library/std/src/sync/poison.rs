pub(crate) mod condvar;
pub(crate) mod mutex;
pub(crate) mod rwlock;

pub use self::condvar::Condvar;
pub use self::mutex::{Mutex, MutexGuard};
pub use self::rwlock::{RwLock, RwLockReadGuard, RwLockWriteGuard};

use core::cmp::Ordering;
use core::fmt::Formatter;
use core::fmt;
use core::intrinsics;
use crate::sync::atomic::{AtomicBool, Ordering::Relaxed};
use crate::error::Error;
use crate::fmt::{Debug, Display};

pub struct PoisonError<T> { value: T }

pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

impl<T> Debug for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("PoisonError").finish_non_exhaustive() }
}
impl<T> Display for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("poisoned lock: another task failed inside") }
}
impl<T> Error for PoisonError<T> {}

impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T> { PoisonError { value: data } }
    pub fn into_inner(self) -> T { self.value }
    pub fn get_ref(&self) -> &T { &self.value }
    pub fn get_mut(&mut self) -> &mut T { &mut self.value }
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(value: PoisonError<T>) -> Self { TryLockError::Poisoned(value) }
}
impl<T> Debug for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(if let TryLockError::WouldBlock = self { "WouldBlock" } else { "Poisoned(..)" }, f)
    }
}
impl<T> Display for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Poisoned(error) => Display::fmt(error, f),
            TryLockError::WouldBlock => f.pad("try_lock failed because the operation would block"),
        }
    }
}
impl<T> Error for TryLockError<T> {}

fn unless<T>(poisoned: &AtomicBool, value: T) -> LockResult<T> {
    if poisoned.load(Relaxed) { Err(PoisonError { value }) } else { Ok(value) }
}

// A guard poisons its lock if a panic began while it was held.
fn release(poisoned: &AtomicBool, was_panicking: bool) {
    if !was_panicking && intrinsics::panicking() { poisoned.store(true, Relaxed) }
}

fn waiting<T>(attempt: TryLockResult<T>) -> LockResult<T> {
    attempt.map_err(|error| match error {
        TryLockError::Poisoned(error) => error,
        TryLockError::WouldBlock => intrinsics::wait_for_another_thread(),
    })
}

fn debug<G: Debug>(name: &str, attempt: TryLockResult<G>, is_poisoned: bool, f: &mut Formatter<'_>) -> fmt::Result {
    let mut fields = f.debug_struct(name);
    match attempt {
        Ok(value) | Err(TryLockError::Poisoned(PoisonError { value })) => fields.field("data", &value),
        Err(_) if name == "Mutex" => fields.field("data", &"<locked>"),
        Err(_) => fields.field("data", &fmt::from_fn(|f| f.write_str("<locked>"))),
    };
    fields.field("poisoned", &is_poisoned).finish_non_exhaustive()
}

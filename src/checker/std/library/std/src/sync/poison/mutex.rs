use core::cmp::Ordering;
use core::fmt::Formatter;
use core::fmt;
use core::intrinsics;
use crate::cell::UnsafeCell;
use crate::fmt::{Debug, Display};
use crate::ops::{Deref, DerefMut};
use crate::sync::{LockResult, PoisonError, TryLockError, TryLockResult};
use crate::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

#[rustc_diagnostic_item = "Mutex"]
pub struct Mutex<T: ?Sized> { inner: AtomicU32, poisoned: AtomicBool, data: UnsafeCell<T> }
unsafe impl<T: ?Sized + Send> Send for Mutex<T> {}
unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}

#[must_use = "if unused the Mutex will immediately unlock"]
pub struct MutexGuard<'a, T: ?Sized + 'a> { lock: &'a Mutex<T>, panicking: bool }
impl<T: ?Sized> !Send for MutexGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for MutexGuard<'_, T> {}

impl<T> Mutex<T> {
    pub const fn new(t: T) -> Mutex<T> {
        Mutex { inner: AtomicU32::new(0), poisoned: AtomicBool::new(false), data: UnsafeCell::new(t) }
    }
    #[unstable(feature = "lock_value_accessors", issue = "133407")]
    pub fn get_cloned(&self) -> Result<T, PoisonError<()>> where T: Clone;
    #[unstable(feature = "lock_value_accessors", issue = "133407")]
    pub fn set(&self, value: T) -> Result<(), PoisonError<T>>;
    #[unstable(feature = "lock_value_accessors", issue = "133407")]
    pub fn replace(&self, value: T) -> LockResult<T>;
}

impl<T: ?Sized> Mutex<T> {
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>> { super::waiting(self.try_lock()) }
    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>> {
        if self.inner.swap(1, Relaxed) == 1 { return Err(TryLockError::WouldBlock); }
        Ok(super::unless(&self.poisoned, MutexGuard { lock: self, panicking: intrinsics::panicking() })?)
    }
    pub fn is_poisoned(&self) -> bool { self.poisoned.load(Relaxed) }
    pub fn clear_poison(&self) { self.poisoned.store(false, Relaxed) }
    pub fn into_inner(self) -> LockResult<T> where T: Sized { super::unless(&self.poisoned, self.data.into_inner()) }
    pub fn get_mut(&mut self) -> LockResult<&mut T> { super::unless(&self.poisoned, self.data.get_mut()) }
    #[unstable(feature = "mutex_data_ptr", issue = "140368")]
    pub const fn data_ptr(&self) -> *mut T;
}

impl<T> From<T> for Mutex<T> {
    fn from(value: T) -> Self { Self::new(value) }
}
impl<T: Default> Default for Mutex<T> {
    fn default() -> Self { Self::new(T::default()) }
}
impl<T: ?Sized + Debug> Debug for Mutex<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        super::debug("Mutex", self.try_lock(), self.is_poisoned(), f)
    }
}
impl<T: ?Sized> Deref for MutexGuard<'_, T> {
    type Target = T;
    fn deref(&self) -> &Self::Target { unsafe { &*self.lock.data.get() } }
}
impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut Self::Target { unsafe { &mut *self.lock.data.get() } }
}
impl<T: ?Sized> Drop for MutexGuard<'_, T> {
    fn drop(&mut self) {
        super::release(&self.lock.poisoned, self.panicking);
        self.lock.inner.store(0, Relaxed)
    }
}
impl<T: ?Sized + Debug> Debug for MutexGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized + Display> Display for MutexGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}

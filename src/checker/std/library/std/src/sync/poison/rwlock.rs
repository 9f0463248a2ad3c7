use core::cmp::Ordering;
use core::fmt::Formatter;
use core::fmt;
use core::intrinsics;
use crate::cell::UnsafeCell;
use crate::fmt::{Debug, Display};
use crate::ops::{Deref, DerefMut};
use crate::ptr::NonNull;
use crate::sync::{LockResult, PoisonError, TryLockError, TryLockResult};
use crate::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

// A lock counts its readers, or holds this.
const WRITING: u64 = u64::MAX;

#[rustc_diagnostic_item = "RwLock"]
pub struct RwLock<T: ?Sized> { inner: AtomicU64, poisoned: AtomicBool, data: UnsafeCell<T> }
unsafe impl<T: ?Sized + Send> Send for RwLock<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

#[must_use = "if unused the RwLock will immediately unlock"]
pub struct RwLockReadGuard<'rwlock, T: ?Sized + 'rwlock> { data: NonNull<T>, lock: &'rwlock AtomicU64 }
impl<T: ?Sized> !Send for RwLockReadGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockReadGuard<'_, T> {}

#[must_use = "if unused the RwLock will immediately unlock"]
pub struct RwLockWriteGuard<'rwlock, T: ?Sized + 'rwlock> { lock: &'rwlock RwLock<T>, panicking: bool }
impl<T: ?Sized> !Send for RwLockWriteGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockWriteGuard<'_, T> {}

impl<T> RwLock<T> {
    pub const fn new(t: T) -> RwLock<T> {
        RwLock { inner: AtomicU64::new(0), poisoned: AtomicBool::new(false), data: UnsafeCell::new(t) }
    }
    #[unstable(feature = "lock_value_accessors", issue = "133407")]
    pub fn get_cloned(&self) -> Result<T, PoisonError<()>> where T: Clone;
    #[unstable(feature = "lock_value_accessors", issue = "133407")]
    pub fn set(&self, value: T) -> Result<(), PoisonError<T>>;
    #[unstable(feature = "lock_value_accessors", issue = "133407")]
    pub fn replace(&self, value: T) -> LockResult<T>;
}

impl<T: ?Sized> RwLock<T> {
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> { super::waiting(self.try_read()) }
    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>> {
        if self.inner.load(Relaxed) == WRITING { return Err(TryLockError::WouldBlock); }
        self.inner.fetch_add(1, Relaxed);
        let data = unsafe { NonNull::new_unchecked(self.data.get()) };
        Ok(super::unless(&self.poisoned, RwLockReadGuard { data, lock: &self.inner })?)
    }
    pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>> { super::waiting(self.try_write()) }
    pub fn try_write(&self) -> TryLockResult<RwLockWriteGuard<'_, T>> {
        if self.inner.load(Relaxed) != 0 { return Err(TryLockError::WouldBlock); }
        self.inner.store(WRITING, Relaxed);
        Ok(super::unless(&self.poisoned, RwLockWriteGuard { lock: self, panicking: intrinsics::panicking() })?)
    }
    pub fn is_poisoned(&self) -> bool { self.poisoned.load(Relaxed) }
    pub fn clear_poison(&self) { self.poisoned.store(false, Relaxed) }
    pub fn into_inner(self) -> LockResult<T> where T: Sized { super::unless(&self.poisoned, self.data.into_inner()) }
    pub fn get_mut(&mut self) -> LockResult<&mut T> { super::unless(&self.poisoned, self.data.get_mut()) }
    #[unstable(feature = "rwlock_data_ptr", issue = "140368")]
    pub const fn data_ptr(&self) -> *mut T;
}

impl<T: ?Sized + Debug> Debug for RwLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        super::debug("RwLock", self.try_read(), self.is_poisoned(), f)
    }
}
impl<T: Default> Default for RwLock<T> {
    fn default() -> Self { Self::new(T::default()) }
}
impl<T> From<T> for RwLock<T> {
    fn from(value: T) -> Self { Self::new(value) }
}

impl<'rwlock, T: ?Sized> RwLockWriteGuard<'rwlock, T> {
    pub fn downgrade(s: Self) -> RwLockReadGuard<'rwlock, T>;
}

impl<T: ?Sized> Drop for RwLockReadGuard<'_, T> {
    fn drop(&mut self) { self.lock.fetch_sub(1, Relaxed); }
}
impl<T: ?Sized> Drop for RwLockWriteGuard<'_, T> {
    fn drop(&mut self) {
        super::release(&self.lock.poisoned, self.panicking);
        self.lock.inner.store(0, Relaxed)
    }
}
impl<T: ?Sized> Deref for RwLockReadGuard<'_, T> {
    type Target = T;
    fn deref(&self) -> &Self::Target { unsafe { self.data.as_ref() } }
}
impl<T: ?Sized> Deref for RwLockWriteGuard<'_, T> {
    type Target = T;
    fn deref(&self) -> &Self::Target { unsafe { &*self.lock.data.get() } }
}
impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut Self::Target { unsafe { &mut *self.lock.data.get() } }
}
impl<T: ?Sized + Debug> Debug for RwLockReadGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized + Display> Display for RwLockReadGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized + Debug> Debug for RwLockWriteGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized + Display> Display for RwLockWriteGuard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}

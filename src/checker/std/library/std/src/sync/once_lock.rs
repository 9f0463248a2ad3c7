use core::fmt::Formatter;
use core::fmt;
use core::intrinsics;
use crate::cell::UnsafeCell;
use crate::fmt::Debug;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::sync::Once;

pub struct OnceLock<T> { once: Once, value: UnsafeCell<Option<T>> }

impl<T> OnceLock<T> {
    #[must_use]
    pub const fn new() -> OnceLock<T> { OnceLock { once: Once::new(), value: UnsafeCell::new(None) } }
    pub fn get(&self) -> Option<&T> { unsafe { (*self.value.get()).as_ref() } }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.value.get_mut().as_mut() }
    pub fn wait(&self) -> &T { self.get().unwrap_or_else(|| intrinsics::wait_for_another_thread()) }
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() { return Err(value); }
        self.get_or_init(|| value);
        Ok(())
    }
    #[unstable(feature = "once_cell_try_insert", issue = "116693")]
    pub fn try_insert(&self, value: T) -> Result<&T, (&T, T)>;
    pub fn get_or_init<F>(&self, f: F) -> &T where F: FnOnce() -> T {
        self.once.call_once_force(|_| unsafe { *self.value.get() = Some(f()) });
        self.wait()
    }
    #[unstable(feature = "once_cell_get_mut", issue = "121641")]
    pub fn get_mut_or_init<F>(&mut self, f: F) -> &mut T where F: FnOnce() -> T;
    #[unstable(feature = "once_cell_try", issue = "109737")]
    pub fn get_or_try_init<F, E>(&self, f: F) -> Result<&T, E> where F: FnOnce() -> Result<T, E>;
    #[unstable(feature = "once_cell_get_mut", issue = "121641")]
    pub fn get_mut_or_try_init<F, E>(&mut self, f: F) -> Result<&mut T, E> where F: FnOnce() -> Result<T, E>;
    pub fn into_inner(mut self) -> Option<T> { self.take() }
    pub fn take(&mut self) -> Option<T> {
        self.once = Once::new();
        self.value.get_mut().take()
    }
}

unsafe impl<T: Sync + Send> Sync for OnceLock<T> {}
unsafe impl<T: Send> Send for OnceLock<T> {}
impl<T: RefUnwindSafe + UnwindSafe> RefUnwindSafe for OnceLock<T> {}
impl<T: UnwindSafe> UnwindSafe for OnceLock<T> {}
impl<T> Default for OnceLock<T> {
    fn default() -> Self { Self::new() }
}
impl<T: Debug> Debug for OnceLock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::debug_lazy("OnceLock", self.get(), f) }
}
impl<T: Clone> Clone for OnceLock<T> {
    fn clone(&self) -> Self { self.get().cloned().map_or_else(Self::new, Self::from) }
}
impl<T> From<T> for OnceLock<T> {
    fn from(value: T) -> Self {
        let lock = Self::new();
        lock.get_or_init(|| value);
        lock
    }
}
impl<T: PartialEq> PartialEq for OnceLock<T> {
    fn eq(&self, other: &Self) -> bool { self.get() == other.get() }
}
impl<T: Eq> Eq for OnceLock<T> {}
impl<T> Drop for OnceLock<T> {
    fn drop(&mut self) {}
}

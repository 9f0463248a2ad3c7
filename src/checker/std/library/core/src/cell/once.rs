use crate::cell::UnsafeCell;
use crate::fmt::Debug;
use crate::fmt::Formatter;
use crate::fmt;
use crate::panicking::panic;

pub struct OnceCell<T> { value: UnsafeCell<Option<T>> }

impl<T> OnceCell<T> {
    #[must_use]
    pub const fn new() -> OnceCell<T> { OnceCell { value: UnsafeCell::new(None) } }
    pub fn get(&self) -> Option<&T> { unsafe { (*self.value.get()).as_ref() } }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.value.get_mut().as_mut() }
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() { return Err(value); }
        Ok(unsafe { *self.value.get() = Some(value) })
    }
    #[unstable(feature = "once_cell_try_insert", issue = "116693")]
    pub fn try_insert(&self, value: T) -> Result<&T, (&T, T)>;
    pub fn get_or_init<F>(&self, f: F) -> &T where F: FnOnce() -> T {
        if self.get().is_none() && self.set(f()).is_err() { panic("reentrant init") }
        self.get().unwrap()
    }
    #[unstable(feature = "once_cell_get_mut", issue = "121641")]
    pub fn get_mut_or_init<F>(&mut self, f: F) -> &mut T where F: FnOnce() -> T;
    #[unstable(feature = "once_cell_try", issue = "109737")]
    pub fn get_or_try_init<F, E>(&self, f: F) -> Result<&T, E> where F: FnOnce() -> Result<T, E>;
    #[unstable(feature = "once_cell_get_mut", issue = "121641")]
    pub fn get_mut_or_try_init<F, E>(&mut self, f: F) -> Result<&mut T, E> where F: FnOnce() -> Result<T, E>;
    pub const fn into_inner(self) -> Option<T> { self.value.into_inner() }
    pub fn take(&mut self) -> Option<T> { self.value.get_mut().take() }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self { Self::new() }
}
impl<T: Debug> Debug for OnceCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::debug_lazy("OnceCell", self.get(), f) }
}
impl<T: Clone> Clone for OnceCell<T> {
    fn clone(&self) -> Self { OnceCell { value: UnsafeCell::new(self.get().cloned()) } }
}
impl<T: PartialEq> PartialEq for OnceCell<T> {
    fn eq(&self, other: &Self) -> bool { self.get() == other.get() }
}
impl<T: Eq> Eq for OnceCell<T> {}
impl<T> From<T> for OnceCell<T> {
    fn from(value: T) -> Self { OnceCell { value: UnsafeCell::new(Some(value)) } }
}
impl<T> !Sync for OnceCell<T> {}

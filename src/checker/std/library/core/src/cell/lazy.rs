use crate::cell::UnsafeCell;
use crate::fmt::Debug;
use crate::fmt::Formatter;
use crate::fmt;
use crate::ops::{Deref, DerefMut};

// The function is gone while it runs, and stays gone if it panics.
pub struct LazyCell<T, F = fn() -> T> { state: UnsafeCell<Result<T, Option<F>>> }

impl<T, F: FnOnce() -> T> LazyCell<T, F> {
    pub const fn new(f: F) -> LazyCell<T, F> { LazyCell { state: UnsafeCell::new(Err(Some(f))) } }
    #[unstable(feature = "lazy_cell_into_inner", issue = "125623")]
    pub const fn into_inner(this: Self) -> Result<T, F>;
    pub fn force(this: &LazyCell<T, F>) -> &T {
        if let Err(function) = unsafe { &mut *this.state.get() } {
            let value = function.take().expect("LazyCell instance has previously been poisoned")();
            unsafe { *this.state.get() = Ok(value) };
        }
        Self::get(this).unwrap()
    }
    pub fn force_mut(this: &mut LazyCell<T, F>) -> &mut T {
        Self::force(this);
        Self::get_mut(this).unwrap()
    }
}

impl<T, F> LazyCell<T, F> {
    pub fn get_mut(this: &mut LazyCell<T, F>) -> Option<&mut T> { this.state.get_mut().as_mut().ok() }
    pub fn get(this: &LazyCell<T, F>) -> Option<&T> { unsafe { (*this.state.get()).as_ref().ok() } }
}

impl<T, F: FnOnce() -> T> Deref for LazyCell<T, F> {
    type Target = T;
    fn deref(&self) -> &Self::Target { Self::force(self) }
}
impl<T, F: FnOnce() -> T> DerefMut for LazyCell<T, F> {
    fn deref_mut(&mut self) -> &mut Self::Target { Self::force_mut(self) }
}
impl<T: Default> Default for LazyCell<T> {
    fn default() -> Self { Self::new(T::default) }
}
impl<T: Debug, F> Debug for LazyCell<T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::debug_lazy("LazyCell", Self::get(self), f) }
}

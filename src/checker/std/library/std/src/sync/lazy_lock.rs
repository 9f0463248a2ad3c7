use core::fmt::Formatter;
use core::fmt;
use core::panicking::panic;
use crate::cell::LazyCell;
use crate::fmt::Debug;
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::sync::Once;

pub struct LazyLock<T, F = fn() -> T> { once: Once, state: LazyCell<T, F> }

impl<T, F: FnOnce() -> T> LazyLock<T, F> {
    pub const fn new(f: F) -> LazyLock<T, F> { LazyLock { once: Once::new(), state: LazyCell::new(f) } }
    #[unstable(feature = "lazy_cell_into_inner", issue = "125623")]
    pub fn into_inner(this: Self) -> Result<T, F>;
    pub fn force_mut(this: &mut LazyLock<T, F>) -> &mut T {
        Self::force(this);
        &mut this.state
    }
    pub fn force(this: &LazyLock<T, F>) -> &T {
        this.once.call_once_force(|state| {
            if state.is_poisoned() { panic("LazyLock instance has previously been poisoned") }
            LazyCell::force(&this.state);
        });
        &this.state
    }
}

impl<T, F> LazyLock<T, F> {
    pub fn get_mut(this: &mut LazyLock<T, F>) -> Option<&mut T> { LazyCell::get_mut(&mut this.state) }
    pub fn get(this: &LazyLock<T, F>) -> Option<&T> { LazyCell::get(&this.state) }
}

impl<T, F> Drop for LazyLock<T, F> {
    fn drop(&mut self) {}
}
impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> {
    type Target = T;
    fn deref(&self) -> &Self::Target { Self::force(self) }
}
impl<T, F: FnOnce() -> T> DerefMut for LazyLock<T, F> {
    fn deref_mut(&mut self) -> &mut Self::Target { Self::force_mut(self) }
}
impl<T: Default> Default for LazyLock<T> {
    fn default() -> Self { Self::new(T::default) }
}
impl<T: Debug, F> Debug for LazyLock<T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::debug_lazy("LazyLock", Self::get(self), f) }
}
unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}
impl<T: RefUnwindSafe + UnwindSafe, F: UnwindSafe> RefUnwindSafe for LazyLock<T, F> {}
impl<T: UnwindSafe, F: UnwindSafe> UnwindSafe for LazyLock<T, F> {}

use crate::cell::UnsafeCell;
use crate::fmt::Debug;
use crate::ops::{Deref, DerefMut};
use crate::ptr::NonNull;
use crate::sync::atomic::{
    AtomicBool, AtomicI16, AtomicI32, AtomicI64, AtomicI8, AtomicIsize, AtomicPtr, AtomicU16, AtomicU32, AtomicU64,
    AtomicU8, AtomicUsize,
};

#[rustc_on_unimplemented(
    message = "the type `{Self}` may not be safely transferred across an unwind boundary",
    label = "`{Self}` may not be safely transferred across an unwind boundary",
)]
pub auto trait UnwindSafe {}

#[rustc_on_unimplemented(
    message = "the type `{Self}` may contain interior mutability and a reference may not be safely transferable across a catch_unwind boundary",
    label = "`{Self}` may contain interior mutability and a reference may not be safely transferable across a catch_unwind boundary",
)]
pub auto trait RefUnwindSafe {}

pub struct AssertUnwindSafe<T>(pub T);
impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for &T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *const T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for NonNull<T> {}
impl<T> UnwindSafe for AssertUnwindSafe<T> {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}
impl<T> RefUnwindSafe for AssertUnwindSafe<T> {}
impl RefUnwindSafe for AtomicIsize {}
impl RefUnwindSafe for AtomicI8 {}
impl RefUnwindSafe for AtomicI16 {}
impl RefUnwindSafe for AtomicI32 {}
impl RefUnwindSafe for AtomicI64 {}
impl RefUnwindSafe for AtomicUsize {}
impl RefUnwindSafe for AtomicU8 {}
impl RefUnwindSafe for AtomicU16 {}
impl RefUnwindSafe for AtomicU32 {}
impl RefUnwindSafe for AtomicU64 {}
impl RefUnwindSafe for AtomicBool {}
impl<T> RefUnwindSafe for AtomicPtr<T> {}
impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;
    fn deref(&self) -> &Self::Target { &self.0 }
}
impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut Self::Target { &mut self.0 }
}
impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;
    extern "rust-call" fn call_once(self, args: ()) -> Self::Output { (self.0)() }
}
impl<T: Debug> Debug for AssertUnwindSafe<T> {}
impl<T: Default> Default for AssertUnwindSafe<T> {}
impl<F: Future> Future for AssertUnwindSafe<F> { type Output = <F as Future>::Output; }

use crate::intrinsics;
use crate::marker::{PhantomData, Unsize};
use crate::ops::{CoerceUnsized, DispatchFromDyn};
use crate::panic::UnwindSafe;
use crate::ptr::NonNull;

// An owning pointer: it is `Send` or `Sync` when what it points to is.
#[doc(hidden)]
#[unstable(feature = "ptr_internals", issue = "none")]
#[repr(transparent)]
pub struct Unique<T: ?Sized> { pointer: NonNull<T>, marker: PhantomData<T> }
unsafe impl<T: Send + ?Sized> Send for Unique<T> {}
unsafe impl<T: Sync + ?Sized> Sync for Unique<T> {}
impl<T: UnwindSafe + ?Sized> UnwindSafe for Unique<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Unique<U>> for Unique<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Unique<U>> for Unique<T> {}

impl<T: ?Sized> From<Unique<T>> for NonNull<T> {
    fn from(unique: Unique<T>) -> Self { unique.pointer }
}

impl<T: ?Sized> Unique<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self {
        unsafe { intrinsics::read(&raw const ptr as *const Self) }
    }
    pub const fn as_ptr(&self) -> *mut T { unsafe { *(self as *const Self as *const *mut T) } }
}

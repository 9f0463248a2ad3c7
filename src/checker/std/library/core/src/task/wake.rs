use crate::any::Any;
use crate::fmt::Debug;
use crate::marker::PhantomData;

#[derive(Debug, PartialEq)]
pub struct RawWaker { local: *const () }

impl RawWaker {
    #[must_use]
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RawWakerVTable { state: usize }

impl RawWakerVTable {
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker, wake: unsafe fn(*const ()), wake_by_ref: unsafe fn(*const ()), drop: unsafe fn(*const ()),
    ) -> Self;
}

pub struct Context<'a> { waker: &'a Waker, marker: PhantomData<fn(&'a ()) -> *mut &'a ()> }

impl<'a> Context<'a> {
    #[must_use]
    pub const fn from_waker(waker: &'a Waker) -> Self;
    #[must_use]
    pub const fn waker(&self) -> &'a Waker;
    #[unstable(feature = "context_ext", issue = "123392")]
    pub const fn ext(&mut self) -> &mut dyn Any;
}

impl Debug for Context<'_> {}

pub struct Waker { state: usize }
impl Unpin for Waker {}
unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

impl Waker {
    pub fn wake(self);
    pub fn wake_by_ref(&self);
    #[must_use]
    pub fn will_wake(&self, other: &Waker) -> bool;
    #[must_use]
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Self;
    #[must_use]
    pub const unsafe fn from_raw(waker: RawWaker) -> Waker;
    #[must_use]
    pub const fn noop() -> &'static Waker;
    #[must_use]
    pub fn data(&self) -> *const ();
    #[must_use]
    pub fn vtable(&self) -> &'static RawWakerVTable;
    #[must_use]
    #[unstable(feature = "waker_from_fn_ptr", issue = "148457")]
    pub const fn from_fn_ptr(f: fn()) -> Self;
}

impl Clone for Waker {}
impl Drop for Waker {}
impl Debug for Waker {}

use crate::any::Any;
use crate::fmt::Debug;
use crate::marker::PhantomData;
use crate::mem::ManuallyDrop;

#[derive(Debug, PartialEq)]
pub struct RawWaker { data: *const (), vtable: &'static RawWakerVTable }

impl RawWaker {
    #[must_use]
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker { Self { data, vtable } }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

impl RawWakerVTable {
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker, wake: unsafe fn(*const ()), wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> Self
    {
        Self { clone, wake, wake_by_ref, drop }
    }
}

pub struct Context<'a> { waker: &'a Waker, marker: PhantomData<fn(&'a ()) -> *mut &'a ()> }

impl<'a> Context<'a> {
    #[must_use]
    pub const fn from_waker(waker: &'a Waker) -> Self { Context { waker, marker: PhantomData } }
    #[must_use]
    pub const fn waker(&self) -> &'a Waker { self.waker }
    #[unstable(feature = "context_ext", issue = "123392")]
    pub const fn ext(&mut self) -> &mut dyn Any;
}

impl Debug for Context<'_> {}

pub struct Waker { raw: RawWaker }
impl Unpin for Waker {}
unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

impl Waker {
    pub fn wake(self) {
        let RawWaker { data, vtable } = ManuallyDrop::new(self).raw;
        unsafe { (vtable.wake)(data) }
    }
    pub fn wake_by_ref(&self) { unsafe { (self.raw.vtable.wake_by_ref)(self.raw.data) } }
    #[must_use]
    pub fn will_wake(&self, other: &Waker) -> bool { self.raw == other.raw }
    #[must_use]
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Self {
        Waker { raw: RawWaker { data, vtable } }
    }
    #[must_use]
    pub const unsafe fn from_raw(waker: RawWaker) -> Waker { Waker { raw: waker } }
    #[must_use]
    pub const fn noop() -> &'static Waker { &NOOP }
    #[must_use]
    pub fn data(&self) -> *const () { self.raw.data }
    #[must_use]
    pub fn vtable(&self) -> &'static RawWakerVTable { self.raw.vtable }
    #[must_use]
    #[unstable(feature = "waker_from_fn_ptr", issue = "148457")]
    pub const fn from_fn_ptr(f: fn()) -> Self;
}

impl Clone for Waker {
    fn clone(&self) -> Self { Waker { raw: unsafe { (self.raw.vtable.clone)(self.raw.data) } } }
}
impl Drop for Waker {
    fn drop(&mut self) { unsafe { (self.raw.vtable.drop)(self.raw.data) } }
}
impl Debug for Waker {}

static NOOP: Waker = Waker { raw: noop(0 as *const ()) };
static NOOP_VTABLE: RawWakerVTable = RawWakerVTable { clone: noop, wake: drop, wake_by_ref: drop, drop };

const fn noop(data: *const ()) -> RawWaker { RawWaker { data, vtable: &NOOP_VTABLE } }

use crate::cell::UnsafeCell;
use crate::fmt::Formatter;
use crate::fmt::{Debug, Pointer};
use crate::fmt;
use crate::hash::Hash;
use crate::marker::StructuralPartialEq;
use crate::ptr;

#[repr(C)]
pub struct AtomicBool { value: UnsafeCell<u8> }
impl Default for AtomicBool {
    fn default() -> Self { Self::new(false) }
}
unsafe impl Sync for AtomicBool {}

#[repr(C)]
pub struct AtomicPtr<T> { value: UnsafeCell<*mut T> }
impl<T> Default for AtomicPtr<T> {
    fn default() -> Self { Self::new(ptr::null_mut()) }
}
unsafe impl<T> Send for AtomicPtr<T> {}
unsafe impl<T> Sync for AtomicPtr<T> {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);

impl AtomicBool {
    #[must_use]
    pub const fn new(v: bool) -> AtomicBool { AtomicBool { value: UnsafeCell::new(v as u8) } }
    pub const unsafe fn from_ptr<'a>(ptr: *mut bool) -> &'a AtomicBool { unsafe { &*ptr.cast() } }
    pub fn get_mut(&mut self) -> &mut bool { unsafe { &mut *self.as_ptr() } }
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut(v: &mut bool) -> &mut Self;
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn get_mut_slice(this: &mut [Self]) -> &mut [bool];
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut_slice(v: &mut [bool]) -> &mut [Self];
    pub const fn into_inner(self) -> bool { unsafe { *self.as_ptr() } }
    pub fn load(&self, order: Ordering) -> bool { unsafe { *self.as_ptr() } }
    pub fn store(&self, val: bool, order: Ordering) { unsafe { *self.as_ptr() = val } }
    pub fn swap(&self, val: bool, order: Ordering) -> bool { change(self.as_ptr(), |_| val) }
    #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
    pub fn compare_and_swap(&self, current: bool, new: bool, order: Ordering) -> bool {
        change(self.as_ptr(), |old| if old == current { new } else { old })
    }
    pub fn compare_exchange(
        &self, current: bool, new: bool, success: Ordering, failure: Ordering,
    ) -> Result<bool, bool>
    {
        self.try_update(success, failure, |old| (old == current).then_some(new))
    }
    pub fn compare_exchange_weak(
        &self, current: bool, new: bool, success: Ordering, failure: Ordering,
    ) -> Result<bool, bool>
    {
        self.try_update(success, failure, |old| (old == current).then_some(new))
    }
    pub fn fetch_and(&self, val: bool, order: Ordering) -> bool { change(self.as_ptr(), |old| old & val) }
    pub fn fetch_nand(&self, val: bool, order: Ordering) -> bool { change(self.as_ptr(), |old| !(old & val)) }
    pub fn fetch_or(&self, val: bool, order: Ordering) -> bool { change(self.as_ptr(), |old| old | val) }
    pub fn fetch_xor(&self, val: bool, order: Ordering) -> bool { change(self.as_ptr(), |old| old ^ val) }
    pub fn fetch_not(&self, order: Ordering) -> bool { self.fetch_xor(true, order) }
    pub const fn as_ptr(&self) -> *mut bool { self.value.get().cast() }
    #[deprecated(since = "1.99.0", note = "renamed to `try_update` for consistency")]
    pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, f: F) -> Result<bool, bool>
        where F: FnMut(bool) -> Option<bool>
    {
        self.try_update(set_order, fetch_order, f)
    }
    pub fn try_update(
        &self, set_order: Ordering, fetch_order: Ordering, mut f: impl FnMut(bool) -> Option<bool>,
    ) -> Result<bool, bool>
    {
        let old = self.load(fetch_order);
        f(old).map(|new| self.swap(new, set_order)).ok_or(old)
    }
    pub fn update(&self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut(bool) -> bool) -> bool {
        change(self.as_ptr(), f)
    }
}

impl<T> AtomicPtr<T> {
    pub const fn new(p: *mut T) -> AtomicPtr<T> { Self { value: UnsafeCell::new(p) } }
    pub const unsafe fn from_ptr<'a>(ptr: *mut *mut T) -> &'a AtomicPtr<T> { unsafe { &*ptr.cast() } }
    #[must_use]
    #[unstable(feature = "atomic_ptr_null", issue = "150733")]
    pub const fn null() -> AtomicPtr<T>;
    pub fn get_mut(&mut self) -> &mut *mut T { unsafe { &mut *self.as_ptr() } }
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut(v: &mut *mut T) -> &mut Self;
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn get_mut_slice(this: &mut [Self]) -> &mut [*mut T];
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut_slice(v: &mut [*mut T]) -> &mut [Self];
    pub const fn into_inner(self) -> *mut T { unsafe { *self.as_ptr() } }
    pub fn load(&self, order: Ordering) -> *mut T { unsafe { *self.as_ptr() } }
    pub fn store(&self, ptr: *mut T, order: Ordering) { unsafe { *self.as_ptr() = ptr } }
    pub fn swap(&self, ptr: *mut T, order: Ordering) -> *mut T { change(self.as_ptr(), |_| ptr) }
    #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
    pub fn compare_and_swap(&self, current: *mut T, new: *mut T, order: Ordering) -> *mut T {
        change(self.as_ptr(), |old| if old == current { new } else { old })
    }
    pub fn compare_exchange(
        &self, current: *mut T, new: *mut T, success: Ordering, failure: Ordering,
    ) -> Result<*mut T, *mut T>
    {
        self.try_update(success, failure, |old| (old == current).then_some(new))
    }
    pub fn compare_exchange_weak(
        &self, current: *mut T, new: *mut T, success: Ordering, failure: Ordering,
    ) -> Result<*mut T, *mut T>
    {
        self.try_update(success, failure, |old| (old == current).then_some(new))
    }
    #[deprecated(since = "1.99.0", note = "renamed to `try_update` for consistency")]
    pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, f: F) -> Result<*mut T, *mut T>
        where F: FnMut(*mut T) -> Option<*mut T>
    {
        self.try_update(set_order, fetch_order, f)
    }
    pub fn try_update(
        &self, set_order: Ordering, fetch_order: Ordering, mut f: impl FnMut(*mut T) -> Option<*mut T>,
    ) -> Result<*mut T, *mut T>
    {
        let old = self.load(fetch_order);
        f(old).map(|new| self.swap(new, set_order)).ok_or(old)
    }
    pub fn update(&self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut(*mut T) -> *mut T) -> *mut T {
        change(self.as_ptr(), f)
    }
    pub fn fetch_ptr_add(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_ptr_sub(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_byte_add(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_byte_sub(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_or(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_and(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_xor(&self, val: usize, order: Ordering) -> *mut T;
    pub const fn as_ptr(&self) -> *mut *mut T { self.value.get().cast() }
}

impl From<bool> for AtomicBool {
    fn from(value: bool) -> Self { Self::new(value) }
}
impl<T> From<*mut T> for AtomicPtr<T> {
    fn from(value: *mut T) -> Self { Self::new(value) }
}

#[derive(Default)]
#[repr(C)]
pub struct AtomicI8 { value: UnsafeCell<i8> }

macro_rules! atomic_integer_methods {
    ($atomic:ty, $t:ty) => {
        impl $atomic {
            #[must_use]
            pub const fn new(v: $t) -> Self { Self { value: UnsafeCell::new(v) } }
            pub const unsafe fn from_ptr<'a>(ptr: *mut $t) -> &'a $atomic { unsafe { &*ptr.cast() } }
            pub fn get_mut(&mut self) -> &mut $t { unsafe { &mut *self.as_ptr() } }
            #[unstable(feature = "atomic_from_mut", issue = "76314")]
            pub fn from_mut(v: &mut $t) -> &mut Self;
            #[unstable(feature = "atomic_from_mut", issue = "76314")]
            pub fn get_mut_slice(this: &mut [Self]) -> &mut [$t];
            #[unstable(feature = "atomic_from_mut", issue = "76314")]
            pub fn from_mut_slice(v: &mut [$t]) -> &mut [Self];
            pub const fn into_inner(self) -> $t { unsafe { *self.as_ptr() } }
            pub fn load(&self, order: Ordering) -> $t { unsafe { *self.as_ptr() } }
            pub fn store(&self, val: $t, order: Ordering) { unsafe { *self.as_ptr() = val } }
            pub fn swap(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |_| val) }
            #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
            pub fn compare_and_swap(&self, current: $t, new: $t, order: Ordering) -> $t {
                change(self.as_ptr(), |old| if old == current { new } else { old })
            }
            pub fn compare_exchange(
                &self, current: $t, new: $t, success: Ordering, failure: Ordering,
            ) -> Result<$t, $t>
            {
                self.try_update(success, failure, |old| (old == current).then_some(new))
            }
            pub fn compare_exchange_weak(
                &self, current: $t, new: $t, success: Ordering, failure: Ordering,
            ) -> Result<$t, $t>
            {
                self.try_update(success, failure, |old| (old == current).then_some(new))
            }
            pub fn fetch_add(&self, val: $t, order: Ordering) -> $t {
                change(self.as_ptr(), |old| old.wrapping_add(val))
            }
            pub fn fetch_sub(&self, val: $t, order: Ordering) -> $t {
                change(self.as_ptr(), |old| old.wrapping_sub(val))
            }
            pub fn fetch_and(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |old| old & val) }
            pub fn fetch_nand(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |old| !(old & val)) }
            pub fn fetch_or(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |old| old | val) }
            pub fn fetch_xor(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |old| old ^ val) }
            #[deprecated(since = "1.99.0", note = "renamed to `try_update` for consistency")]
            pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, f: F) -> Result<$t, $t>
                where F: FnMut($t) -> Option<$t>
            {
                self.try_update(set_order, fetch_order, f)
            }
            pub fn try_update(
                &self, set_order: Ordering, fetch_order: Ordering, mut f: impl FnMut($t) -> Option<$t>,
            ) -> Result<$t, $t>
            {
                let old = self.load(fetch_order);
                f(old).map(|new| self.swap(new, set_order)).ok_or(old)
            }
            pub fn update(&self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut($t) -> $t) -> $t {
                change(self.as_ptr(), f)
            }
            pub fn fetch_max(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |old| old.max(val)) }
            pub fn fetch_min(&self, val: $t, order: Ordering) -> $t { change(self.as_ptr(), |old| old.min(val)) }
            pub const fn as_ptr(&self) -> *mut $t { self.value.get().cast() }
        }
    };
}
atomic_integer_methods!(AtomicU8, u8);
atomic_integer_methods!(AtomicU16, u16);
atomic_integer_methods!(AtomicU32, u32);
atomic_integer_methods!(AtomicU64, u64);
atomic_integer_methods!(AtomicUsize, usize);
atomic_integer_methods!(AtomicI8, i8);
atomic_integer_methods!(AtomicI16, i16);
atomic_integer_methods!(AtomicI32, i32);
atomic_integer_methods!(AtomicI64, i64);
atomic_integer_methods!(AtomicIsize, isize);

#[derive(Default)]
#[repr(C)]
pub struct AtomicU8 { value: UnsafeCell<u8> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicI16 { value: UnsafeCell<i16> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicU16 { value: UnsafeCell<u16> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicI32 { value: UnsafeCell<i32> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicU32 { value: UnsafeCell<u32> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicI64 { value: UnsafeCell<i64> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicU64 { value: UnsafeCell<u64> }

#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);

#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);

#[derive(Default)]
#[repr(C)]
pub struct AtomicIsize { value: UnsafeCell<isize> }

#[derive(Default)]
#[repr(C)]
pub struct AtomicUsize { value: UnsafeCell<usize> }

macro_rules! atomic_integer_impls {
    ($($atomic:ty: $t:ty,)*) => {$(
        impl From<$t> for $atomic {
            fn from(value: $t) -> Self { Self::new(value) }
        }
        impl Debug for $atomic {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.load(Ordering::Relaxed), f) }
        }
        unsafe impl Sync for $atomic {}
    )*};
}
atomic_integer_impls! {
    AtomicU8: u8,
    AtomicU16: u16,
    AtomicU32: u32,
    AtomicU64: u64,
    AtomicUsize: usize,
    AtomicI8: i8,
    AtomicI16: i16,
    AtomicI32: i32,
    AtomicI64: i64,
    AtomicIsize: isize,
}

pub fn fence(order: Ordering) {}
pub fn compiler_fence(order: Ordering) {}

impl Debug for AtomicBool {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.load(Ordering::Relaxed), f) }
}
impl<T> Debug for AtomicPtr<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.load(Ordering::Relaxed), f) }
}
impl<T> Pointer for AtomicPtr<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.load(Ordering::Relaxed), f) }
}

#[deprecated(since = "1.51.0", note = "use hint::spin_loop instead")]
pub fn spin_loop_hint() {}

// There is one thread, so every access is atomic. Returns the old value.
fn change<T: Copy>(place: *mut T, to: impl FnOnce(T) -> T) -> T { unsafe { place.replace(to(*place)) } }

use crate::cell::UnsafeCell;
use crate::fmt::{Debug, Pointer};
use crate::hash::Hash;
use crate::marker::StructuralPartialEq;

#[repr(C)]
pub struct AtomicBool { value: UnsafeCell<u8> }
impl Default for AtomicBool {}
unsafe impl Sync for AtomicBool {}

#[repr(C)]
pub struct AtomicPtr<T> { value: UnsafeCell<*mut T> }
impl<T> Default for AtomicPtr<T> {}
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
pub const ATOMIC_BOOL_INIT: AtomicBool;

impl AtomicBool {
    #[must_use]
    pub const fn new(v: bool) -> AtomicBool;
    pub const unsafe fn from_ptr<'a>(ptr: *mut bool) -> &'a AtomicBool;
    pub fn get_mut(&mut self) -> &mut bool;
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut(v: &mut bool) -> &mut Self;
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn get_mut_slice(this: &mut [Self]) -> &mut [bool];
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut_slice(v: &mut [bool]) -> &mut [Self];
    pub const fn into_inner(self) -> bool;
    pub fn load(&self, order: Ordering) -> bool;
    pub fn store(&self, val: bool, order: Ordering);
    pub fn swap(&self, val: bool, order: Ordering) -> bool;
    #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
    pub fn compare_and_swap(&self, current: bool, new: bool, order: Ordering) -> bool;
    pub fn compare_exchange(
        &self, current: bool, new: bool, success: Ordering, failure: Ordering,
    ) -> Result<bool, bool>;
    pub fn compare_exchange_weak(
        &self, current: bool, new: bool, success: Ordering, failure: Ordering,
    ) -> Result<bool, bool>;
    pub fn fetch_and(&self, val: bool, order: Ordering) -> bool;
    pub fn fetch_nand(&self, val: bool, order: Ordering) -> bool;
    pub fn fetch_or(&self, val: bool, order: Ordering) -> bool;
    pub fn fetch_xor(&self, val: bool, order: Ordering) -> bool;
    pub fn fetch_not(&self, order: Ordering) -> bool;
    pub const fn as_ptr(&self) -> *mut bool;
    #[deprecated(since = "1.99.0", note = "renamed to `try_update` for consistency")]
    pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, f: F) -> Result<bool, bool>
        where F: FnMut(bool) -> Option<bool>;
    pub fn try_update(
        &self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut(bool) -> Option<bool>,
    ) -> Result<bool, bool>;
    pub fn update(&self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut(bool) -> bool) -> bool;
}

impl<T> AtomicPtr<T> {
    pub const fn new(p: *mut T) -> AtomicPtr<T>;
    pub const unsafe fn from_ptr<'a>(ptr: *mut *mut T) -> &'a AtomicPtr<T>;
    #[must_use]
    #[unstable(feature = "atomic_ptr_null", issue = "150733")]
    pub const fn null() -> AtomicPtr<T>;
    pub fn get_mut(&mut self) -> &mut *mut T;
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut(v: &mut *mut T) -> &mut Self;
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn get_mut_slice(this: &mut [Self]) -> &mut [*mut T];
    #[unstable(feature = "atomic_from_mut", issue = "76314")]
    pub fn from_mut_slice(v: &mut [*mut T]) -> &mut [Self];
    pub const fn into_inner(self) -> *mut T;
    pub fn load(&self, order: Ordering) -> *mut T;
    pub fn store(&self, ptr: *mut T, order: Ordering);
    pub fn swap(&self, ptr: *mut T, order: Ordering) -> *mut T;
    #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
    pub fn compare_and_swap(&self, current: *mut T, new: *mut T, order: Ordering) -> *mut T;
    pub fn compare_exchange(
        &self, current: *mut T, new: *mut T, success: Ordering, failure: Ordering,
    ) -> Result<*mut T, *mut T>;
    pub fn compare_exchange_weak(
        &self, current: *mut T, new: *mut T, success: Ordering, failure: Ordering,
    ) -> Result<*mut T, *mut T>;
    #[deprecated(since = "1.99.0", note = "renamed to `try_update` for consistency")]
    pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, f: F) -> Result<*mut T, *mut T>
        where F: FnMut(*mut T) -> Option<*mut T>;
    pub fn try_update(
        &self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut(*mut T) -> Option<*mut T>,
    ) -> Result<*mut T, *mut T>;
    pub fn update(&self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut(*mut T) -> *mut T) -> *mut T;
    pub fn fetch_ptr_add(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_ptr_sub(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_byte_add(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_byte_sub(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_or(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_and(&self, val: usize, order: Ordering) -> *mut T;
    pub fn fetch_xor(&self, val: usize, order: Ordering) -> *mut T;
    pub const fn as_ptr(&self) -> *mut *mut T;
}

impl From<bool> for AtomicBool {}
impl<T> From<*mut T> for AtomicPtr<T> {}

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicI8 { value: UnsafeCell<i8> }

macro_rules! atomic_integer_methods {
    ($atomic:ty, $t:ty) => {
        impl $atomic {
            #[must_use]
            pub const fn new(v: $t) -> Self;
            pub const unsafe fn from_ptr<'a>(ptr: *mut $t) -> &'a $atomic;
            pub fn get_mut(&mut self) -> &mut $t;
            #[unstable(feature = "atomic_from_mut", issue = "76314")]
            pub fn from_mut(v: &mut $t) -> &mut Self;
            #[unstable(feature = "atomic_from_mut", issue = "76314")]
            pub fn get_mut_slice(this: &mut [Self]) -> &mut [$t];
            #[unstable(feature = "atomic_from_mut", issue = "76314")]
            pub fn from_mut_slice(v: &mut [$t]) -> &mut [Self];
            pub const fn into_inner(self) -> $t;
            pub fn load(&self, order: Ordering) -> $t;
            pub fn store(&self, val: $t, order: Ordering);
            pub fn swap(&self, val: $t, order: Ordering) -> $t;
            #[deprecated(since = "1.50.0", note = "Use `compare_exchange` or `compare_exchange_weak` instead")]
            pub fn compare_and_swap(&self, current: $t, new: $t, order: Ordering) -> $t;
            pub fn compare_exchange(
                &self, current: $t, new: $t, success: Ordering, failure: Ordering,
            ) -> Result<$t, $t>;
            pub fn compare_exchange_weak(
                &self, current: $t, new: $t, success: Ordering, failure: Ordering,
            ) -> Result<$t, $t>;
            pub fn fetch_add(&self, val: $t, order: Ordering) -> $t;
            pub fn fetch_sub(&self, val: $t, order: Ordering) -> $t;
            pub fn fetch_and(&self, val: $t, order: Ordering) -> $t;
            pub fn fetch_nand(&self, val: $t, order: Ordering) -> $t;
            pub fn fetch_or(&self, val: $t, order: Ordering) -> $t;
            pub fn fetch_xor(&self, val: $t, order: Ordering) -> $t;
            #[deprecated(since = "1.99.0", note = "renamed to `try_update` for consistency")]
            pub fn fetch_update<F>(&self, set_order: Ordering, fetch_order: Ordering, f: F) -> Result<$t, $t>
                where F: FnMut($t) -> Option<$t>;
            pub fn try_update(
                &self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut($t) -> Option<$t>,
            ) -> Result<$t, $t>;
            pub fn update(&self, set_order: Ordering, fetch_order: Ordering, f: impl FnMut($t) -> $t) -> $t;
            pub fn fetch_max(&self, val: $t, order: Ordering) -> $t;
            pub fn fetch_min(&self, val: $t, order: Ordering) -> $t;
            pub const fn as_ptr(&self) -> *mut $t;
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

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicU8 { value: UnsafeCell<u8> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicI16 { value: UnsafeCell<i16> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicU16 { value: UnsafeCell<u16> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicI32 { value: UnsafeCell<i32> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicU32 { value: UnsafeCell<u32> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicI64 { value: UnsafeCell<i64> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicU64 { value: UnsafeCell<u64> }

#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_ISIZE_INIT: AtomicIsize;

#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_USIZE_INIT: AtomicUsize;

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicIsize { value: UnsafeCell<isize> }

#[derive(Debug, Default)]
#[repr(C)]
pub struct AtomicUsize { value: UnsafeCell<usize> }

macro_rules! atomic_integer_impls {
    ($($atomic:ty: $t:ty,)*) => {$(
        impl From<$t> for $atomic {}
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

pub fn fence(order: Ordering);
pub fn compiler_fence(order: Ordering);

impl Debug for AtomicBool {}
impl<T> Debug for AtomicPtr<T> {}
impl<T> Pointer for AtomicPtr<T> {}

#[deprecated(since = "1.51.0", note = "use hint::spin_loop instead")]
pub fn spin_loop_hint();

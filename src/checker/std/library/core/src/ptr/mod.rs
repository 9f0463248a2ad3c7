mod const_ptr;
mod metadata;
mod mut_ptr;
mod non_null;
mod unique;

pub use self::metadata::{DynMetadata, Pointee, metadata};
pub use self::non_null::NonNull;

use crate::cmp::Ordering;
use crate::fmt::Formatter;
use crate::fmt::{Debug, Pointer};
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::marker::FnPtr;
use crate::mem;

pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize) {
    unsafe { intrinsics::copy(src, dst, count) }
}
pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) { unsafe { intrinsics::copy(src, dst, count) } }
pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) {
    unsafe { intrinsics::write_bytes(dst, val, count) }
}

#[lang = "drop_in_place"]
pub unsafe fn drop_in_place<T>(to_drop: *mut T) where T: ?Sized { unsafe { intrinsics::drop_in_place(to_drop) } }

#[must_use]
#[rustc_diagnostic_item = "ptr_null"]
pub const fn null<T: ?Sized + Pointee<Metadata = ()>>() -> *const T { unsafe { intrinsics::transmute(0usize) } }

#[must_use]
#[rustc_diagnostic_item = "ptr_null_mut"]
pub const fn null_mut<T: ?Sized + Pointee<Metadata = ()>>() -> *mut T { unsafe { intrinsics::transmute(0usize) } }

#[must_use]
pub const fn without_provenance<T>(addr: usize) -> *const T { addr as *const T }

#[must_use]
pub const fn dangling<T>() -> *const T { intrinsics::align_of::<T>() as *const T }

#[must_use]
pub const fn without_provenance_mut<T>(addr: usize) -> *mut T { addr as *mut T }

#[must_use]
pub const fn dangling_mut<T>() -> *mut T { intrinsics::align_of::<T>() as *mut T }

#[must_use]
pub const fn with_exposed_provenance<T>(addr: usize) -> *const T { addr as *const T }

#[must_use]
pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T { addr as *mut T }

#[must_use]
pub const fn from_ref<T: ?Sized>(r: &T) -> *const T { r }

#[must_use]
pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T { r }

pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    unsafe { intrinsics::transmute((data, len)) }
}
pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    unsafe { intrinsics::transmute((data, len)) }
}
pub const unsafe fn swap<T>(x: *mut T, y: *mut T) { unsafe { mem::swap(&mut *x, &mut *y) } }
pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    for index in 0..count { unsafe { swap(x.add(index), y.add(index)) } }
}
pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T { unsafe { mem::replace(&mut *dst, src) } }
pub const unsafe fn read<T>(src: *const T) -> T { unsafe { intrinsics::read(src) } }
pub const unsafe fn read_unaligned<T>(src: *const T) -> T { unsafe { intrinsics::read(src) } }
pub const unsafe fn write<T>(dst: *mut T, src: T) { unsafe { intrinsics::write(dst, src) } }
pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T) { unsafe { intrinsics::write(dst, src) } }
pub unsafe fn read_volatile<T>(src: *const T) -> T { unsafe { intrinsics::read(src) } }
pub unsafe fn write_volatile<T>(dst: *mut T, src: T) { unsafe { intrinsics::write(dst, src) } }

#[must_use = "pointer comparison produces a value"]
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool { a == b }

#[must_use = "pointer comparison produces a value"]
pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool { p as *const u8 == q as *const u8 }

#[must_use = "function pointer comparison produces a value"]
pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool { address_of(&f) == address_of(&g) }

pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) { hashee.hash(into) }

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, other: &Self) -> bool { address_of(self) == address_of(other) }
}
impl<F: FnPtr> Eq for F {}
impl<F: FnPtr> PartialOrd for F {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(&address_of(self), &address_of(other))) }
}
impl<F: FnPtr> Ord for F {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&address_of(self), &address_of(other)) }
}
impl<F: FnPtr> Hash for F {
    fn hash<H: Hasher>(&self, state: &mut H) { address_of(self).hash(state) }
}
impl<F: FnPtr> Pointer for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Pointer::fmt(&address_of(self), f) }
}
impl<F: FnPtr> Debug for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Pointer::fmt(&address_of(self), f) }
}

pub use self::unique::Unique;

pub macro addr_of($place:expr) { &raw const $place }
pub macro addr_of_mut($place:expr) { &raw mut $place }

fn address_of<F: FnPtr>(function: &F) -> *const () { unsafe { mem::transmute_copy(function) } }

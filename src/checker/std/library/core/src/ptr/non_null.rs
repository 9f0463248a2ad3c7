use crate::cmp::Ordering;
use crate::fmt::Formatter;
use crate::fmt::{Debug, Pointer};
use crate::fmt;
use crate::hash::Hash;
use crate::hash::Hasher;
use crate::intrinsics;
use crate::marker::Unsize;
use crate::mem::MaybeUninit;
use crate::num::NonZero;
use crate::ops::{CoerceUnsized, DispatchFromDyn};
use crate::pin::PinCoerceUnsized;
use crate::ptr::Pointee;
use crate::slice::SliceIndex;

#[rustc_diagnostic_item = "NonNull"]
#[repr(transparent)]
pub struct NonNull<T: ?Sized> { pointer: *const T }
impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}

impl<T: Sized> NonNull<T> {
    #[must_use]
    pub const fn without_provenance(addr: NonZero<usize>) -> Self { NonNull { pointer: addr.get() as *const T } }
    #[must_use]
    pub const fn dangling() -> Self { NonNull { pointer: intrinsics::align_of::<T>() as *const T } }
    pub fn with_exposed_provenance(addr: NonZero<usize>) -> Self { NonNull { pointer: addr.get() as *const T } }
    #[must_use]
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_ref<'a>(self) -> &'a MaybeUninit<T>;
    #[must_use]
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_mut<'a>(self) -> &'a mut MaybeUninit<T>;
    #[unstable(feature = "ptr_cast_array", issue = "144514")]
    pub const fn cast_array<const N: usize>(self) -> NonNull<[T; N]>;
}

impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self { NonNull { pointer: ptr } }
    pub const fn new(ptr: *mut T) -> Option<Self> { if ptr.is_null() { None } else { Some(NonNull { pointer: ptr }) } }
    pub const fn from_ref(r: &T) -> Self { NonNull { pointer: r } }
    pub const fn from_mut(r: &mut T) -> Self { NonNull { pointer: r } }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "ptr_metadata", issue = "81513")]
    pub const fn to_raw_parts(self) -> (NonNull<()>, <T as Pointee>::Metadata);
    #[must_use]
    pub fn addr(self) -> NonZero<usize> { unsafe { NonZero::new_unchecked(self.pointer.addr()) } }
    pub fn expose_provenance(self) -> NonZero<usize> { unsafe { NonZero::new_unchecked(self.pointer.addr()) } }
    #[must_use]
    pub fn with_addr(self, addr: NonZero<usize>) -> Self { NonNull { pointer: self.pointer.with_addr(addr.get()) } }
    #[must_use]
    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self { self.with_addr(f(self.addr())) }
    #[must_use]
    pub const fn as_ptr(self) -> *mut T { self.pointer as *mut T }
    #[must_use]
    pub const unsafe fn as_ref<'a>(&self) -> &'a T { unsafe { &*self.pointer } }
    #[must_use]
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T { unsafe { &mut *self.as_ptr() } }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn cast<U>(self) -> NonNull<U> { NonNull { pointer: self.pointer as *const U } }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "pointer_try_cast_aligned", issue = "141221")]
    pub fn try_cast_aligned<U>(self) -> Option<NonNull<U>>;
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn offset(self, count: isize) -> Self where T: Sized {
        NonNull { pointer: self.pointer.wrapping_offset(count) }
    }
    #[must_use]
    pub const unsafe fn byte_offset(self, count: isize) -> Self {
        NonNull { pointer: self.pointer.wrapping_byte_offset(count) }
    }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized {
        NonNull { pointer: self.pointer.wrapping_add(count) }
    }
    #[must_use]
    pub const unsafe fn byte_add(self, count: usize) -> Self {
        NonNull { pointer: self.pointer.wrapping_byte_add(count) }
    }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn sub(self, count: usize) -> Self where T: Sized {
        NonNull { pointer: self.pointer.wrapping_sub(count) }
    }
    #[must_use]
    pub const unsafe fn byte_sub(self, count: usize) -> Self {
        NonNull { pointer: self.pointer.wrapping_byte_sub(count) }
    }
    pub const unsafe fn offset_from(self, origin: NonNull<T>) -> isize where T: Sized {
        unsafe { self.as_ptr().offset_from(origin.as_ptr()) }
    }
    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: NonNull<U>) -> isize {
        unsafe { self.as_ptr().byte_offset_from(origin.as_ptr()) }
    }
    pub const unsafe fn offset_from_unsigned(self, subtracted: NonNull<T>) -> usize where T: Sized {
        unsafe { self.as_ptr().offset_from_unsigned(subtracted.as_ptr()) }
    }
    pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: NonNull<U>) -> usize {
        unsafe { self.as_ptr().byte_offset_from_unsigned(origin.as_ptr()) }
    }
    pub const unsafe fn read(self) -> T where T: Sized { unsafe { self.as_ptr().read() } }
    pub unsafe fn read_volatile(self) -> T where T: Sized { unsafe { self.as_ptr().read_volatile() } }
    pub const unsafe fn read_unaligned(self) -> T where T: Sized { unsafe { self.as_ptr().read_unaligned() } }
    pub const unsafe fn copy_to(self, dest: NonNull<T>, count: usize) where T: Sized {
        unsafe { self.as_ptr().copy_to(dest.as_ptr(), count) }
    }
    pub const unsafe fn copy_to_nonoverlapping(self, dest: NonNull<T>, count: usize) where T: Sized {
        unsafe { self.as_ptr().copy_to_nonoverlapping(dest.as_ptr(), count) }
    }
    pub const unsafe fn copy_from(self, src: NonNull<T>, count: usize) where T: Sized {
        unsafe { self.as_ptr().copy_from(src.as_ptr(), count) }
    }
    pub const unsafe fn copy_from_nonoverlapping(self, src: NonNull<T>, count: usize) where T: Sized {
        unsafe { self.as_ptr().copy_from_nonoverlapping(src.as_ptr(), count) }
    }
    pub unsafe fn drop_in_place(self) { unsafe { self.as_ptr().drop_in_place() } }
    pub const unsafe fn write(self, val: T) where T: Sized { unsafe { self.as_ptr().write(val) } }
    pub const unsafe fn write_bytes(self, val: u8, count: usize) where T: Sized {
        unsafe { self.as_ptr().write_bytes(val, count) }
    }
    pub unsafe fn write_volatile(self, val: T) where T: Sized { unsafe { self.as_ptr().write_volatile(val) } }
    pub const unsafe fn write_unaligned(self, val: T) where T: Sized { unsafe { self.as_ptr().write_unaligned(val) } }
    pub const unsafe fn replace(self, src: T) -> T where T: Sized { unsafe { self.as_ptr().replace(src) } }
    pub const unsafe fn swap(self, with: NonNull<T>) where T: Sized { unsafe { self.as_ptr().swap(with.as_ptr()) } }
    #[must_use]
    pub fn align_offset(self, align: usize) -> usize where T: Sized { self.pointer.align_offset(align) }
    #[must_use]
    pub fn is_aligned(self) -> bool where T: Sized { self.pointer.is_aligned() }
    #[must_use]
    #[unstable(feature = "pointer_is_aligned_to", issue = "96284")]
    pub fn is_aligned_to(self, align: usize) -> bool;
}

impl<T> NonNull<T> {
    #[must_use]
    #[unstable(feature = "cast_maybe_uninit", issue = "145036")]
    pub const fn cast_uninit(self) -> NonNull<MaybeUninit<T>>;
    #[must_use]
    #[unstable(feature = "ptr_cast_slice", issue = "149103")]
    pub const fn cast_slice(self, len: usize) -> NonNull<[T]>;
}

impl<T> NonNull<MaybeUninit<T>> {
    #[must_use]
    #[unstable(feature = "cast_maybe_uninit", issue = "145036")]
    pub const fn cast_init(self) -> NonNull<T>;
}

impl<T> NonNull<[T]> {
    #[must_use]
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        NonNull { pointer: super::slice_from_raw_parts(data.pointer, len) }
    }
    #[must_use]
    pub const fn len(self) -> usize { self.pointer.len() }
    #[must_use]
    pub const fn is_empty(self) -> bool { self.pointer.is_empty() }
    #[must_use]
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const fn as_non_null_ptr(self) -> NonNull<T>;
    #[must_use]
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const fn as_mut_ptr(self) -> *mut T;
    #[must_use]
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_slice<'a>(self) -> &'a [MaybeUninit<T>];
    #[must_use]
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_slice_mut<'a>(self) -> &'a mut [MaybeUninit<T>];
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const unsafe fn get_unchecked_mut<I>(self, index: I) -> NonNull<I::Output> where I: SliceIndex<[T]>;
}

impl<T: ?Sized> Clone for NonNull<T> {}
impl<T: ?Sized> Copy for NonNull<T> {}
impl<T, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> where T: Unsize<U> + ?Sized {}
impl<T, U: ?Sized> DispatchFromDyn<NonNull<U>> for NonNull<T> where T: Unsize<U> + ?Sized {}
unsafe impl<T: ?Sized> PinCoerceUnsized for NonNull<T> {}
impl<T: ?Sized> Debug for NonNull<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.pointer, f) }
}
impl<T: ?Sized> Pointer for NonNull<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.pointer, f) }
}
impl<T: ?Sized> Eq for NonNull<T> {}
impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool { self.pointer == other.pointer }
}
impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&self.pointer, &other.pointer) }
}
impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}
impl<T: ?Sized> Hash for NonNull<T> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.pointer.hash(state) }
}
impl<T: ?Sized> From<&mut T> for NonNull<T> {
    fn from(value: &mut T) -> Self { NonNull { pointer: value } }
}
impl<T: ?Sized> From<&T> for NonNull<T> {
    fn from(value: &T) -> Self { NonNull { pointer: value } }
}

use crate::cmp::Ordering;
use crate::intrinsics;
use crate::mem::MaybeUninit;
use crate::panicking::panic;
use crate::ptr::Pointee;
use crate::slice::SliceIndex;

impl<T: ?Sized> *const T {
    pub const fn is_null(self) -> bool { self as *const u8 as usize == 0 }
    pub const fn cast<U>(self) -> *const U { self as *const U }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "pointer_try_cast_aligned", issue = "141221")]
    pub fn try_cast_aligned<U>(self) -> Option<*const U>;
    #[must_use = "returns a new pointer rather than modifying its argument"]
    #[unstable(feature = "set_ptr_value", issue = "75091")]
    pub const fn with_metadata_of<U>(self, meta: *const U) -> *const U where U: ?Sized;
    pub const fn cast_mut(self) -> *mut T { self as *mut T }
    #[must_use]
    pub fn addr(self) -> usize { self as *const u8 as usize }
    pub fn expose_provenance(self) -> usize { self.addr() }
    #[must_use]
    pub fn with_addr(self, addr: usize) -> Self { intrinsics::with_address(self, addr as *const u8) }
    #[must_use]
    pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self { self.with_addr(f(self.addr())) }
    #[unstable(feature = "ptr_metadata", issue = "81513")]
    pub const fn to_raw_parts(self) -> (*const (), <T as Pointee>::Metadata);
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
        if self.is_null() { None } else { Some(unsafe { &*self }) }
    }
    #[must_use]
    pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T { unsafe { &*self } }
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_ref<'a>(self) -> Option<&'a MaybeUninit<T>> where T: Sized;
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn offset(self, count: isize) -> *const T where T: Sized { intrinsics::offset(self, count) }
    #[must_use]
    pub const unsafe fn byte_offset(self, count: isize) -> Self { self.wrapping_byte_offset(count) }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const fn wrapping_offset(self, count: isize) -> *const T where T: Sized { intrinsics::offset(self, count) }
    #[must_use]
    pub const fn wrapping_byte_offset(self, count: isize) -> Self {
        intrinsics::with_address(self, intrinsics::offset(self as *const u8, count))
    }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    #[unstable(feature = "ptr_mask", issue = "98290")]
    pub fn mask(self, mask: usize) -> *const T;
    pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized {
        (self as isize - origin as isize) / intrinsics::size_of::<T>() as isize
    }
    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
        self.addr() as isize - origin.addr() as isize
    }
    pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize where T: Sized {
        unsafe { self.offset_from(origin) as usize }
    }
    pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *const U) -> usize {
        self.addr() - origin.addr()
    }
    #[unstable(feature = "const_raw_ptr_comparison", issue = "53020")]
    pub const fn guaranteed_eq(self, other: *const T) -> Option<bool> where T: Sized;
    #[unstable(feature = "const_raw_ptr_comparison", issue = "53020")]
    pub const fn guaranteed_ne(self, other: *const T) -> Option<bool> where T: Sized;
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized { intrinsics::offset(self, count as isize) }
    #[must_use]
    pub const unsafe fn byte_add(self, count: usize) -> Self {
        intrinsics::with_address(self, intrinsics::offset(self as *const u8, count as isize))
    }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn sub(self, count: usize) -> Self where T: Sized { intrinsics::offset(self, -(count as isize)) }
    #[must_use]
    pub const unsafe fn byte_sub(self, count: usize) -> Self { self.wrapping_byte_sub(count) }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const fn wrapping_add(self, count: usize) -> Self where T: Sized { intrinsics::offset(self, count as isize) }
    #[must_use]
    pub const fn wrapping_byte_add(self, count: usize) -> Self { self.wrapping_byte_offset(count as isize) }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized {
        intrinsics::offset(self, -(count as isize))
    }
    #[must_use]
    pub const fn wrapping_byte_sub(self, count: usize) -> Self { self.wrapping_byte_offset(-(count as isize)) }
    pub const unsafe fn read(self) -> T where T: Sized { unsafe { intrinsics::read(self) } }
    pub unsafe fn read_volatile(self) -> T where T: Sized { unsafe { intrinsics::read(self) } }
    pub const unsafe fn read_unaligned(self) -> T where T: Sized { unsafe { intrinsics::read(self) } }
    pub const unsafe fn copy_to(self, dest: *mut T, count: usize) where T: Sized {
        unsafe { intrinsics::copy(self, dest, count) }
    }
    pub const unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize) where T: Sized {
        unsafe { intrinsics::copy(self, dest, count) }
    }
    #[must_use]
    pub fn align_offset(self, align: usize) -> usize where T: Sized {
        if !align.is_power_of_two() { panic("align_offset: align is not a power-of-two") }
        (0..align).find(|count| self.wrapping_add(*count).addr() % align == 0).unwrap_or(usize::MAX)
    }
    #[must_use]
    pub fn is_aligned(self) -> bool where T: Sized { self.addr() % align_of::<T>() == 0 }
    #[must_use]
    #[unstable(feature = "pointer_is_aligned_to", issue = "96284")]
    pub fn is_aligned_to(self, align: usize) -> bool;
}

impl<T> *const T {
    #[must_use]
    #[unstable(feature = "cast_maybe_uninit", issue = "145036")]
    pub const fn cast_uninit(self) -> *const MaybeUninit<T>;
    #[unstable(feature = "ptr_cast_slice", issue = "149103")]
    pub const fn cast_slice(self, len: usize) -> *const [T];
    #[unstable(feature = "ptr_cast_array", issue = "144514")]
    pub const fn cast_array<const N: usize>(self) -> *const [T; N];
}

impl<T> *const MaybeUninit<T> {
    #[must_use]
    #[unstable(feature = "cast_maybe_uninit", issue = "145036")]
    pub const fn cast_init(self) -> *const T;
}

impl<T> *const [T] {
    pub const fn len(self) -> usize { intrinsics::length_of(self) }
    pub const fn is_empty(self) -> bool { self.len() == 0 }
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const fn as_ptr(self) -> *const T;
    #[must_use]
    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]>;
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const unsafe fn get_unchecked<I>(self, index: I) -> *const I::Output where I: SliceIndex<[T]>;
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_slice<'a>(self) -> Option<&'a [MaybeUninit<T>]>;
}

impl<T, const N: usize> *const [T; N] {
    #[unstable(feature = "array_ptr_get", issue = "119834")]
    pub const fn as_ptr(self) -> *const T;
    #[unstable(feature = "array_ptr_get", issue = "119834")]
    pub const fn as_slice(self) -> *const [T];
}

impl<T: ?Sized> PartialEq for *const T {}
impl<T: ?Sized> Eq for *const T {}
impl<T: ?Sized> Ord for *const T {
    fn cmp(&self, other: &Self) -> Ordering { self.addr().cmp(&other.addr()) }
}
impl<T: ?Sized> PartialOrd for *const T {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}
impl<T: ?Sized + super::Pointee<Metadata = ()>> Default for *const T {
    fn default() -> Self { super::null() }
}

use crate::cmp::Ordering;
use crate::intrinsics;
use crate::mem::MaybeUninit;
use crate::mem;
use crate::ptr::Pointee;
use crate::slice::SliceIndex;

impl<T: ?Sized> *mut T {
    pub const fn is_null(self) -> bool { self as *const u8 as usize == 0 }
    pub const fn cast<U>(self) -> *mut U { self as *mut U }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "pointer_try_cast_aligned", issue = "141221")]
    pub fn try_cast_aligned<U>(self) -> Option<*mut U>;
    #[must_use = "returns a new pointer rather than modifying its argument"]
    #[unstable(feature = "set_ptr_value", issue = "75091")]
    pub const fn with_metadata_of<U>(self, meta: *const U) -> *mut U where U: ?Sized;
    pub const fn cast_const(self) -> *const T { self }
    #[must_use]
    pub fn addr(self) -> usize { self as *const u8 as usize }
    pub fn expose_provenance(self) -> usize { self.cast_const().expose_provenance() }
    #[must_use]
    pub fn with_addr(self, addr: usize) -> Self { self.cast_const().with_addr(addr).cast_mut() }
    #[must_use]
    pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self { self.with_addr(f(self.addr())) }
    #[unstable(feature = "ptr_metadata", issue = "81513")]
    pub const fn to_raw_parts(self) -> (*mut (), <T as Pointee>::Metadata);
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
        if self.is_null() { None } else { Some(unsafe { &*self }) }
    }
    #[must_use]
    pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T { unsafe { &*self } }
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_ref<'a>(self) -> Option<&'a MaybeUninit<T>> where T: Sized;
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const unsafe fn offset(self, count: isize) -> *mut T where T: Sized { intrinsics::offset(self, count) }
    #[must_use]
    pub const unsafe fn byte_offset(self, count: isize) -> Self { self.wrapping_byte_offset(count) }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const fn wrapping_offset(self, count: isize) -> *mut T where T: Sized { intrinsics::offset(self, count) }
    #[must_use]
    pub const fn wrapping_byte_offset(self, count: isize) -> Self {
        self.cast_const().wrapping_byte_offset(count).cast_mut()
    }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    #[unstable(feature = "ptr_mask", issue = "98290")]
    pub fn mask(self, mask: usize) -> *mut T;
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() { None } else { Some(unsafe { &mut *self }) }
    }
    #[must_use]
    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T { unsafe { &mut *self } }
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_mut<'a>(self) -> Option<&'a mut MaybeUninit<T>> where T: Sized;
    #[unstable(feature = "const_raw_ptr_comparison", issue = "53020")]
    pub const fn guaranteed_eq(self, other: *mut T) -> Option<bool> where T: Sized;
    #[unstable(feature = "const_raw_ptr_comparison", issue = "53020")]
    pub const fn guaranteed_ne(self, other: *mut T) -> Option<bool> where T: Sized;
    pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized {
        (self as isize - origin as isize) / intrinsics::size_of::<T>() as isize
    }
    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
        unsafe { self.cast_const().byte_offset_from(origin) }
    }
    pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize where T: Sized {
        unsafe { self.cast_const().offset_from_unsigned(origin) }
    }
    pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *mut U) -> usize {
        unsafe { self.cast_const().byte_offset_from_unsigned(origin) }
    }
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
    pub const fn wrapping_byte_add(self, count: usize) -> Self {
        self.cast_const().wrapping_byte_add(count).cast_mut()
    }
    #[must_use = "returns a new pointer rather than modifying its argument"]
    pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized {
        intrinsics::offset(self, -(count as isize))
    }
    #[must_use]
    pub const fn wrapping_byte_sub(self, count: usize) -> Self {
        self.cast_const().wrapping_byte_sub(count).cast_mut()
    }
    pub const unsafe fn read(self) -> T where T: Sized { unsafe { intrinsics::read(self) } }
    pub unsafe fn read_volatile(self) -> T where T: Sized { unsafe { intrinsics::read(self) } }
    pub const unsafe fn read_unaligned(self) -> T where T: Sized { unsafe { intrinsics::read(self) } }
    pub const unsafe fn copy_to(self, dest: *mut T, count: usize) where T: Sized {
        unsafe { self.cast_const().copy_to(dest, count) }
    }
    pub const unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize) where T: Sized {
        unsafe { self.cast_const().copy_to_nonoverlapping(dest, count) }
    }
    pub const unsafe fn copy_from(self, src: *const T, count: usize) where T: Sized {
        unsafe { intrinsics::copy(src, self, count) }
    }
    pub const unsafe fn copy_from_nonoverlapping(self, src: *const T, count: usize) where T: Sized {
        unsafe { intrinsics::copy(src, self, count) }
    }
    pub unsafe fn drop_in_place(self) { unsafe { intrinsics::drop_in_place(self) } }
    pub const unsafe fn write(self, val: T) where T: Sized { unsafe { intrinsics::write(self, val) } }
    pub const unsafe fn write_bytes(self, val: u8, count: usize) where T: Sized {
        unsafe { intrinsics::write_bytes(self, val, count) }
    }
    pub unsafe fn write_volatile(self, val: T) where T: Sized { unsafe { intrinsics::write(self, val) } }
    pub const unsafe fn write_unaligned(self, val: T) where T: Sized { unsafe { intrinsics::write(self, val) } }
    pub const unsafe fn replace(self, src: T) -> T where T: Sized { unsafe { mem::replace(&mut *self, src) } }
    pub const unsafe fn swap(self, with: *mut T) where T: Sized { unsafe { super::swap(self, with) } }
    #[must_use]
    pub fn align_offset(self, align: usize) -> usize where T: Sized { self.cast_const().align_offset(align) }
    #[must_use]
    pub fn is_aligned(self) -> bool where T: Sized { self.cast_const().is_aligned() }
    #[must_use]
    #[unstable(feature = "pointer_is_aligned_to", issue = "96284")]
    pub fn is_aligned_to(self, align: usize) -> bool;
}

impl<T> *mut T {
    #[must_use]
    #[unstable(feature = "cast_maybe_uninit", issue = "145036")]
    pub const fn cast_uninit(self) -> *mut MaybeUninit<T>;
    #[unstable(feature = "ptr_cast_slice", issue = "149103")]
    pub const fn cast_slice(self, len: usize) -> *mut [T];
    #[unstable(feature = "ptr_cast_array", issue = "144514")]
    pub const fn cast_array<const N: usize>(self) -> *mut [T; N];
}

impl<T> *mut MaybeUninit<T> {
    #[must_use]
    #[unstable(feature = "cast_maybe_uninit", issue = "145036")]
    pub const fn cast_init(self) -> *mut T;
}

impl<T> *mut [T] {
    pub const fn len(self) -> usize { intrinsics::length_of(self) }
    pub const fn is_empty(self) -> bool { self.len() == 0 }
    #[must_use]
    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]>;
    #[unstable(feature = "raw_slice_split", issue = "95595")]
    pub unsafe fn split_at_mut(self, mid: usize) -> (*mut [T], *mut [T]);
    #[unstable(feature = "raw_slice_split", issue = "95595")]
    pub unsafe fn split_at_mut_unchecked(self, mid: usize) -> (*mut [T], *mut [T]);
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const fn as_mut_ptr(self) -> *mut T;
    #[unstable(feature = "slice_ptr_get", issue = "74265")]
    pub const unsafe fn get_unchecked_mut<I>(self, index: I) -> *mut I::Output where I: SliceIndex<[T]>;
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_slice<'a>(self) -> Option<&'a [MaybeUninit<T>]>;
    #[unstable(feature = "ptr_as_uninit", issue = "75402")]
    pub const unsafe fn as_uninit_slice_mut<'a>(self) -> Option<&'a mut [MaybeUninit<T>]>;
}

impl<T, const N: usize> *mut [T; N] {
    #[unstable(feature = "array_ptr_get", issue = "119834")]
    pub const fn as_mut_ptr(self) -> *mut T;
    #[unstable(feature = "array_ptr_get", issue = "119834")]
    pub const fn as_mut_slice(self) -> *mut [T];
}

impl<T: ?Sized> PartialEq for *mut T {}
impl<T: ?Sized> Eq for *mut T {}
impl<T: ?Sized> Ord for *mut T {
    fn cmp(&self, other: &Self) -> Ordering { self.addr().cmp(&other.addr()) }
}
impl<T: ?Sized> PartialOrd for *mut T {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}
impl<T: ?Sized + super::Pointee<Metadata = ()>> Default for *mut T {
    fn default() -> Self { super::null_mut() }
}

use crate::ops::Range;

#[must_use]
pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T];

#[must_use]
pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T];

#[must_use]
pub const fn from_ref<T>(s: &T) -> &[T];

#[must_use]
pub const fn from_mut<T>(s: &mut T) -> &mut [T];

#[unstable(feature = "slice_from_ptr_range", issue = "89792")]
pub const unsafe fn from_ptr_range<'a, T>(range: Range<*const T>) -> &'a [T];

#[unstable(feature = "slice_from_ptr_range", issue = "89792")]
pub const unsafe fn from_mut_ptr_range<'a, T>(range: Range<*mut T>) -> &'a mut [T];

use crate::intrinsics;

// Stable. The slice holds each element once whenever `is_less` runs, so a panic there loses nothing.
#[doc(hidden)]
#[unstable(feature = "slice_internals", issue = "none")]
pub(super) fn merge_sort<T>(slice: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    let len = slice.len();
    if len < 2 { return; }
    let (first, second) = slice.split_at_mut(len / 2);
    merge_sort(first, is_less);
    merge_sort(second, is_less);
    let merged = intrinsics::allocate(intrinsics::size_of::<T>() * len, intrinsics::align_of::<T>()) as *mut T;
    let (mut left, mut right) = (0, len / 2);
    while left < len / 2 {
        let next = if right < len && is_less(&slice[right], &slice[left]) { &mut right } else { &mut left };
        let source = &slice[*next];
        *next += 1;
        unsafe { merged.add(left + right - len / 2 - 1).write(intrinsics::read(source)) };
    }
    unsafe { intrinsics::copy(merged, slice.as_mut_ptr(), right) };
    unsafe { intrinsics::deallocate(merged as *mut u8) };
}

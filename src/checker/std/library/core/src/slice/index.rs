use crate::intrinsics;
use crate::ops::{self, Bound, Index, IndexMut, RangeBounds, RangeFull, RangeTo};
use crate::panicking::panic_with;

impl<T, I> Index<I> for [T] where I: SliceIndex<[T]> {
    type Output = <I as SliceIndex<[T]>>::Output;
    fn index(&self, index: I) -> &Self::Output { index.index(self) }
}
impl<T, I> IndexMut<I> for [T] where I: SliceIndex<[T]> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { index.index_mut(self) }
}

#[rustc_on_unimplemented(
    on(T = "str", label = "string indices are ranges of `usize`"),
    on(
        all(any(T = "str", T = "&str", T = "alloc::string::String"), Self = "{integer}"),
        note = "you can use `.chars().nth()` or `.bytes().nth()`\nfor more information, see chapter 8 in The Book: <https://doc.rust-lang.org/book/ch08-02-strings.html#indexing-into-strings>",
    ),
    message = "the type `{T}` cannot be indexed by `{Self}`",
    label = "slice indices are of type `usize` or ranges of `usize`",
)]
#[rustc_diagnostic_item = "SliceIndex"]
pub unsafe trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn get(self, slice: &T) -> Option<&Self::Output>;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn get_mut(self, slice: &mut T) -> Option<&mut Self::Output> where Self: Sized {
        self.get(slice).map(|part| unsafe { &mut *(part as *const Self::Output as *mut Self::Output) })
    }
    #[unstable(feature = "slice_index_methods", issue = "none")]
    unsafe fn get_unchecked(self, slice: *const T) -> *const Self::Output where Self: Sized {
        self.index(unsafe { &*slice })
    }
    #[unstable(feature = "slice_index_methods", issue = "none")]
    unsafe fn get_unchecked_mut(self, slice: *mut T) -> *mut Self::Output where Self: Sized {
        self.index_mut(unsafe { &mut *slice })
    }
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn index(self, slice: &T) -> &Self::Output;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn index_mut(self, slice: &mut T) -> &mut Self::Output where Self: Sized {
        unsafe { &mut *(self.index(slice) as *const Self::Output as *mut Self::Output) }
    }
}

unsafe impl<T> SliceIndex<[T]> for usize {
    type Output = T;
    fn get(self, slice: &[T]) -> Option<&Self::Output> { if self < slice.len() { Some(&slice[self]) } else { None } }
    fn index(self, slice: &[T]) -> &Self::Output { &slice[self] }
}
unsafe impl<T> SliceIndex<[T]> for ops::Range<usize> {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}
unsafe impl<T> SliceIndex<[T]> for crate::range::Range<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for RangeTo<usize> {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}
unsafe impl<T> SliceIndex<[T]> for ops::RangeFrom<usize> {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}
unsafe impl<T> SliceIndex<[T]> for crate::range::RangeFrom<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for RangeFull {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}
unsafe impl<T> SliceIndex<[T]> for ops::RangeInclusive<usize> {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}
unsafe impl<T> SliceIndex<[T]> for crate::range::RangeInclusive<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for ops::RangeToInclusive<usize> {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}
unsafe impl<T> SliceIndex<[T]> for crate::range::RangeToInclusive<usize> { type Output = [T]; }

#[must_use]
#[unstable(feature = "slice_range", issue = "76393")]
pub const fn range<R>(range: R, bounds: RangeTo<usize>) -> ops::Range<usize> where R: RangeBounds<usize> {
    let (start, end) = ends_of(&range, bounds.end);
    if start > bounds.end {
        panic_with("range start index {} out of range for slice of length {}", &[&start, &bounds.end])
    }
    if end > bounds.end {
        let written = if let Bound::Included(end) = range.end_bound() { *end } else { end };
        panic_with("range end index {} out of range for slice of length {}", &[&written, &bounds.end])
    }
    if start > end { panic_with("slice index starts at {} but ends at {}", &[&start, &end]) }
    start..end
}

#[must_use]
#[unstable(feature = "slice_range", issue = "76393")]
pub fn try_range<R>(range: R, bounds: RangeTo<usize>) -> Option<ops::Range<usize>> where R: RangeBounds<usize> {
    let (start, end) = ends_of(&range, bounds.end);
    (start <= end && end <= bounds.end).then_some(start..end)
}

unsafe impl<T> SliceIndex<[T]> for (Bound<usize>, Bound<usize>) {
    type Output = [T];
    fn get(self, slice: &[T]) -> Option<&Self::Output> {
        try_range(self, ..slice.len()).map(|within| &*part_of(slice, within))
    }
    fn index(self, slice: &[T]) -> &Self::Output { part_of(slice, range(self, ..slice.len())) }
}

pub(crate) fn ends_of(range: &impl RangeBounds<usize>, len: usize) -> (usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(start) => *start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    match range.end_bound() {
        Bound::Included(end) => (start, end.saturating_add(1)),
        Bound::Excluded(end) => (start, *end),
        Bound::Unbounded => (start, len),
    }
}

pub(crate) const fn part_of<T>(slice: &[T], within: ops::Range<usize>) -> &mut [T] {
    unsafe {
        intrinsics::transmute((intrinsics::offset(slice.as_ptr(), within.start as isize), within.end - within.start))
    }
}

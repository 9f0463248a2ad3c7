use crate::ops::{self, Bound, Index, IndexMut, RangeBounds, RangeFull, RangeTo};

impl<T, I> Index<I> for [T] where I: SliceIndex<[T]> { type Output = <I as SliceIndex<[T]>>::Output; }
impl<T, I> IndexMut<I> for [T] where I: SliceIndex<[T]> {}

#[rustc_on_unimplemented(
    on(T = "str", label = "string indices are ranges of `usize`"),
    on(
        all(any(T = "str", T = "&str", T = "alloc::string::String"), Self = "{integer}"),
        note = "you can use `.chars().nth()` or `.bytes().nth()`\nfor more information, see chapter 8 in The Book: <https://doc.rust-lang.org/book/ch08-02-strings.html#indexing-into-strings>",
    ),
    message = "the type `{T}` cannot be indexed by `{Self}`",
    label = "slice indices are of type `usize` or ranges of `usize`",
)]
pub unsafe trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn get(self, slice: &T) -> Option<&Self::Output>;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn get_mut(self, slice: &mut T) -> Option<&mut Self::Output>;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    unsafe fn get_unchecked(self, slice: *const T) -> *const Self::Output;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    unsafe fn get_unchecked_mut(self, slice: *mut T) -> *mut Self::Output;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn index(self, slice: &T) -> &Self::Output;
    #[unstable(feature = "slice_index_methods", issue = "none")]
    fn index_mut(self, slice: &mut T) -> &mut Self::Output;
}

unsafe impl<T> SliceIndex<[T]> for usize { type Output = T; }
unsafe impl<T> SliceIndex<[T]> for ops::Range<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for crate::range::Range<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for RangeTo<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for ops::RangeFrom<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for crate::range::RangeFrom<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for RangeFull { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for ops::RangeInclusive<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for crate::range::RangeInclusive<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for ops::RangeToInclusive<usize> { type Output = [T]; }
unsafe impl<T> SliceIndex<[T]> for crate::range::RangeToInclusive<usize> { type Output = [T]; }

#[must_use]
#[unstable(feature = "slice_range", issue = "76393")]
pub const fn range<R>(range: R, bounds: RangeTo<usize>) -> ops::Range<usize> where R: RangeBounds<usize>;

#[must_use]
#[unstable(feature = "slice_range", issue = "76393")]
pub fn try_range<R>(range: R, bounds: RangeTo<usize>) -> Option<ops::Range<usize>> where R: RangeBounds<usize>;

unsafe impl<T> SliceIndex<[T]> for (Bound<usize>, Bound<usize>) { type Output = [T]; }

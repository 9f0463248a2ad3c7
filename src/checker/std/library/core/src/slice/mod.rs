mod ascii;
mod cmp;
pub(crate) mod index;
mod iter;
mod raw;

pub use self::ascii::EscapeAscii;
pub use self::index::{SliceIndex, range, try_range};
pub use self::iter::{
    ArrayWindows, ChunkBy, ChunkByMut, Chunks, ChunksExact, ChunksExactMut, ChunksMut, Iter, IterMut, RChunks,
    RChunksExact, RChunksExactMut, RChunksMut, RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive,
    SplitInclusiveMut, SplitMut, SplitN, SplitNMut, Windows,
};
pub use self::raw::{from_mut, from_mut_ptr_range, from_ptr_range, from_raw_parts, from_raw_parts_mut, from_ref};

use crate::cmp::Ordering;
use crate::fmt::Display;
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::mem::MaybeUninit;
use crate::mem;
use crate::ops::{self, OneSidedRange, RangeBounds};
use crate::panicking::panic;
use crate::panicking::panic_with;
use crate::ptr;

impl<T> [T] {
    #[must_use]
    pub const fn len(&self) -> usize { intrinsics::length_of(self) }
    #[must_use]
    pub const fn is_empty(&self) -> bool { if let [] = self { true } else { false } }
    #[must_use]
    pub const fn first(&self) -> Option<&T> { if let [first, ..] = self { Some(first) } else { None } }
    #[must_use]
    pub const fn first_mut(&mut self) -> Option<&mut T> { if let [first, ..] = self { Some(first) } else { None } }
    #[must_use]
    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }
    #[must_use]
    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }
    #[must_use]
    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }
    #[must_use]
    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }
    #[must_use]
    pub const fn last(&self) -> Option<&T> { if let [.., last] = self { Some(last) } else { None } }
    #[must_use]
    pub const fn last_mut(&mut self) -> Option<&mut T> { if let [.., last] = self { Some(last) } else { None } }
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])>;
    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])>;
    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])>;
    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])>;
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    #[must_use]
    pub fn get<I>(&self, index: I) -> Option<&I::Output> where I: SliceIndex<Self> { index.get(self) }
    #[must_use]
    pub fn get_mut<I>(&mut self, index: I) -> Option<&mut I::Output> where I: SliceIndex<Self> { index.get_mut(self) }
    #[must_use]
    pub unsafe fn get_unchecked<I>(&self, index: I) -> &I::Output where I: SliceIndex<Self> { index.index(self) }
    #[must_use]
    pub unsafe fn get_unchecked_mut<I>(&mut self, index: I) -> &mut I::Output where I: SliceIndex<Self> {
        index.index_mut(self)
    }
    #[must_use]
    pub const fn as_ptr(&self) -> *const T { self as *const [T] as *const T }
    #[must_use]
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut [T] as *mut T }
    #[must_use]
    pub const fn as_ptr_range(&self) -> ops::Range<*const T>;
    #[must_use]
    pub const fn as_mut_ptr_range(&mut self) -> ops::Range<*mut T>;
    #[must_use]
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]>;
    #[must_use]
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub const fn swap(&mut self, a: usize, b: usize) { unsafe { ptr::swap(&raw mut self[a], &raw mut self[b]) } }
    #[unstable(feature = "slice_swap_unchecked", issue = "88539")]
    pub const unsafe fn swap_unchecked(&mut self, a: usize, b: usize);
    pub const fn reverse(&mut self) {
        let mut rest = self;
        while let [first, middle @ .., last] = rest {
            mem::swap(first, last);
            rest = middle;
        }
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter { rest: self } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { rest: self } }
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        if size == 0 { panic("window size must be non-zero") }
        Windows { rest: self, size: size }
    }
    pub fn chunks(&self, chunk_size: usize) -> Chunks<'_, T> {
        if chunk_size == 0 { panic("chunk size must be non-zero") }
        Chunks { rest: self, size: chunk_size }
    }
    pub fn chunks_mut(&mut self, chunk_size: usize) -> ChunksMut<'_, T> {
        ChunksMut { chunks: self.chunks(chunk_size), marker: PhantomData }
    }
    pub fn chunks_exact(&self, chunk_size: usize) -> ChunksExact<'_, T>;
    pub fn chunks_exact_mut(&mut self, chunk_size: usize) -> ChunksExactMut<'_, T>;
    #[must_use]
    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]];
    #[must_use]
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]);
    #[must_use]
    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]);
    #[must_use]
    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]];
    #[must_use]
    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]);
    #[must_use]
    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]);
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N>;
    pub fn rchunks(&self, chunk_size: usize) -> RChunks<'_, T>;
    pub fn rchunks_mut(&mut self, chunk_size: usize) -> RChunksMut<'_, T>;
    pub fn rchunks_exact(&self, chunk_size: usize) -> RChunksExact<'_, T>;
    pub fn rchunks_exact_mut(&mut self, chunk_size: usize) -> RChunksExactMut<'_, T>;
    pub fn chunk_by<F>(&self, pred: F) -> ChunkBy<'_, T, F> where F: FnMut(&T, &T) -> bool;
    pub fn chunk_by_mut<F>(&mut self, pred: F) -> ChunkByMut<'_, T, F> where F: FnMut(&T, &T) -> bool;
    #[must_use]
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        if mid > self.len() { panic("mid > len") }
        (index::part_of(self, 0..mid), index::part_of(self, mid..self.len()))
    }
    #[must_use]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        if mid > self.len() { panic("mid > len") }
        (index::part_of(self, 0..mid), index::part_of(self, mid..self.len()))
    }
    #[must_use]
    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]);
    #[must_use]
    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]);
    #[must_use]
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])>;
    #[must_use]
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])>;
    pub fn split<F>(&self, pred: F) -> Split<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn split_mut<F>(&mut self, pred: F) -> SplitMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn split_inclusive<F>(&self, pred: F) -> SplitInclusive<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn split_inclusive_mut<F>(&mut self, pred: F) -> SplitInclusiveMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplit<F>(&self, pred: F) -> RSplit<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplit_mut<F>(&mut self, pred: F) -> RSplitMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn splitn<F>(&self, n: usize, pred: F) -> SplitN<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn splitn_mut<F>(&mut self, n: usize, pred: F) -> SplitNMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplitn<F>(&self, n: usize, pred: F) -> RSplitN<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplitn_mut<F>(&mut self, n: usize, pred: F) -> RSplitNMut<'_, T, F> where F: FnMut(&T) -> bool;
    #[unstable(feature = "slice_split_once", issue = "112811")]
    pub fn split_once<F>(&self, pred: F) -> Option<(&[T], &[T])> where F: FnMut(&T) -> bool;
    #[unstable(feature = "slice_split_once", issue = "112811")]
    pub fn rsplit_once<F>(&self, pred: F) -> Option<(&[T], &[T])> where F: FnMut(&T) -> bool;
    #[must_use]
    pub fn contains(&self, x: &T) -> bool where T: PartialEq { self.iter().any(|item| item == x) }
    #[must_use]
    pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq { self.get(..needle.len()) == Some(needle) }
    #[must_use]
    pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq {
        self.len() >= needle.len() && self[self.len() - needle.len()..] == *needle
    }
    #[must_use = "returns the subslice without modifying the original"]
    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]> where T: PartialEq;
    #[must_use = "returns the subslice without modifying the original"]
    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]> where T: PartialEq;
    #[must_use = "returns the subslice without modifying the original"]
    #[unstable(feature = "strip_circumfix", issue = "147946")]
    pub fn strip_circumfix<S, P>(&self, prefix: &P, suffix: &S) -> Option<&[T]>
        where T: PartialEq, S: SlicePattern<Item = T> + ?Sized, P: SlicePattern<Item = T> + ?Sized;
    #[must_use = "returns the subslice without modifying the original"]
    #[unstable(feature = "trim_prefix_suffix", issue = "142312")]
    pub fn trim_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> &[T] where T: PartialEq;
    #[must_use = "returns the subslice without modifying the original"]
    #[unstable(feature = "trim_prefix_suffix", issue = "142312")]
    pub fn trim_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> &[T] where T: PartialEq;
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord {
        self.binary_search_by(|item| item.cmp(x))
    }
    pub fn binary_search_by<'a, F>(&'a self, mut f: F) -> Result<usize, usize> where F: FnMut(&'a T) -> Ordering {
        let after = self.partition_point(|item| f(unsafe { &*(item as *const T) }).is_le());
        if after > 0 && f(&self[after - 1]).is_eq() { Ok(after - 1) } else { Err(after) }
    }
    pub fn binary_search_by_key<'a, B, F>(&'a self, b: &B, mut f: F) -> Result<usize, usize>
        where F: FnMut(&'a T) -> B, B: Ord
    {
        self.binary_search_by(|item| f(item).cmp(b))
    }
    pub fn sort_unstable(&mut self) where T: Ord { merge_sort(self, &mut T::lt) }
    pub fn sort_unstable_by<F>(&mut self, mut compare: F) where F: FnMut(&T, &T) -> Ordering {
        merge_sort(self, &mut |a, b| compare(a, b).is_lt())
    }
    pub fn sort_unstable_by_key<K, F>(&mut self, mut f: F) where F: FnMut(&T) -> K, K: Ord {
        merge_sort(self, &mut |a, b| f(a) < f(b))
    }
    #[unstable(feature = "slice_partial_sort_unstable", issue = "149046")]
    pub fn partial_sort_unstable<R>(&mut self, range: R) where T: Ord, R: RangeBounds<usize>;
    #[unstable(feature = "slice_partial_sort_unstable", issue = "149046")]
    pub fn partial_sort_unstable_by<F, R>(&mut self, range: R, compare: F)
        where F: FnMut(&T, &T) -> Ordering, R: RangeBounds<usize>;
    #[unstable(feature = "slice_partial_sort_unstable", issue = "149046")]
    pub fn partial_sort_unstable_by_key<K, F, R>(&mut self, range: R, f: F)
        where F: FnMut(&T) -> K, K: Ord, R: RangeBounds<usize>;
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T]) where T: Ord;
    pub fn select_nth_unstable_by<F>(&mut self, index: usize, compare: F) -> (&mut [T], &mut T, &mut [T])
        where F: FnMut(&T, &T) -> Ordering;
    pub fn select_nth_unstable_by_key<K, F>(&mut self, index: usize, f: F) -> (&mut [T], &mut T, &mut [T])
        where F: FnMut(&T) -> K, K: Ord;
    #[unstable(feature = "slice_partition_dedup", issue = "54279")]
    pub fn partition_dedup(&mut self) -> (&mut [T], &mut [T]) where T: PartialEq;
    #[unstable(feature = "slice_partition_dedup", issue = "54279")]
    pub fn partition_dedup_by<F>(&mut self, same_bucket: F) -> (&mut [T], &mut [T])
        where F: FnMut(&mut T, &mut T) -> bool;
    #[unstable(feature = "slice_partition_dedup", issue = "54279")]
    pub fn partition_dedup_by_key<K, F>(&mut self, key: F) -> (&mut [T], &mut [T])
        where F: FnMut(&mut T) -> K, K: PartialEq;
    pub const fn rotate_left(&mut self, mid: usize) {
        self[..mid].reverse();
        self[mid..].reverse();
        self.reverse()
    }
    pub const fn rotate_right(&mut self, k: usize) { self.rotate_left(self.len() - k) }
    #[unstable(feature = "slice_shift", issue = "151772")]
    pub const fn shift_left<const N: usize>(&mut self, inserted: [T; N]) -> [T; N];
    #[unstable(feature = "slice_shift", issue = "151772")]
    pub const fn shift_right<const N: usize>(&mut self, inserted: [T; N]) -> [T; N];
    pub fn fill(&mut self, value: T) where T: Clone { for item in self { *item = value.clone(); } }
    pub fn fill_with<F>(&mut self, mut f: F) where F: FnMut() -> T { for item in self { *item = f(); } }
    pub fn clone_from_slice(&mut self, src: &[T]) where T: Clone {
        if self.len() != src.len() { panic("destination and source slices have different lengths") }
        for (item, source) in self.iter_mut().zip(src) { *item = source.clone(); }
    }
    pub const fn copy_from_slice(&mut self, src: &[T]) where T: Copy {
        if self.len() != src.len() {
            let template = "copy_from_slice: source slice length ({}) does not match destination slice length ({})";
            panic_with(template, &[&src.len(), &self.len()])
        }
        unsafe { intrinsics::copy(src.as_ptr(), self.as_mut_ptr(), self.len()) }
    }
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize) where T: Copy;
    pub fn swap_with_slice(&mut self, other: &mut [T]);
    #[must_use]
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]);
    #[must_use]
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]);
    #[must_use]
    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.windows(2).all(|pair| pair[0] <= pair[1]) }
    #[must_use]
    pub fn is_sorted_by<'a, F>(&'a self, compare: F) -> bool where F: FnMut(&'a T, &'a T) -> bool;
    #[must_use]
    pub fn is_sorted_by_key<'a, F, K>(&'a self, f: F) -> bool where F: FnMut(&'a T) -> K, K: PartialOrd;
    #[must_use]
    pub fn partition_point<P>(&self, mut pred: P) -> usize where P: FnMut(&T) -> bool {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low + (high - low) / 2;
            if pred(&self[middle]) { low = middle + 1 } else { high = middle }
        }
        low
    }
    #[must_use = "method does not modify the slice if the range is out of bounds"]
    pub fn split_off<'a, R: OneSidedRange<usize>>(self: &mut &'a Self, range: R) -> Option<&'a Self>;
    #[must_use = "method does not modify the slice if the range is out of bounds"]
    pub fn split_off_mut<'a, R: OneSidedRange<usize>>(self: &mut &'a mut Self, range: R) -> Option<&'a mut Self>;
    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T>;
    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T>;
    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T>;
    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T>;
    pub unsafe fn get_disjoint_unchecked_mut<I, const N: usize>(&mut self, indices: [I; N]) -> [&mut I::Output; N]
        where I: GetDisjointMutIndex + SliceIndex<Self>;
    pub fn get_disjoint_mut<I, const N: usize>(
        &mut self, indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError>
        where I: GetDisjointMutIndex + SliceIndex<Self>;
    #[must_use]
    pub fn element_offset(&self, element: &T) -> Option<usize>;
    #[must_use]
    #[unstable(feature = "substr_range", issue = "126769")]
    pub fn subslice_range(&self, subslice: &[T]) -> Option<ops::Range<usize>>;
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_slice(&self) -> &[T];
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_mut_slice(&mut self) -> &mut [T];
}

impl<T> [MaybeUninit<T>] {
    #[must_use]
    #[unstable(feature = "align_to_uninit_mut", issue = "139062")]
    pub fn align_to_uninit_mut<U>(&mut self) -> (&mut Self, &mut [MaybeUninit<U>], &mut Self);
}

impl<T, const N: usize> [[T; N]] {
    pub const fn as_flattened(&self) -> &[T];
    pub const fn as_flattened_mut(&mut self) -> &mut [T];
}

impl [f32] {
    #[unstable(feature = "sort_floats", issue = "93396")]
    pub fn sort_floats(&mut self);
}

impl [f64] {
    #[unstable(feature = "sort_floats", issue = "93396")]
    pub fn sort_floats(&mut self);
}

impl<T> Default for &[T] {
    fn default() -> Self { &mut [] }
}
impl<T> Default for &mut [T] {
    fn default() -> Self { &mut [] }
}

#[unstable(feature = "slice_pattern", issue = "56345", reason = "stopgap trait for slice patterns")]
pub trait SlicePattern {
    type Item;
    fn as_slice(&self) -> &[Self::Item];
}

impl<T> SlicePattern for [T] { type Item = T; }
impl<T, const N: usize> SlicePattern for [T; N] { type Item = T; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}
impl Display for GetDisjointMutError {}

#[unstable(feature = "get_disjoint_mut_helpers", issue = "none")]
pub unsafe trait GetDisjointMutIndex: Clone {
    fn is_in_bounds(&self, len: usize) -> bool;
    fn is_overlapping(&self, other: &Self) -> bool;
}

unsafe impl GetDisjointMutIndex for usize {}
unsafe impl GetDisjointMutIndex for ops::Range<usize> {}
unsafe impl GetDisjointMutIndex for ops::RangeInclusive<usize> {}
unsafe impl GetDisjointMutIndex for crate::range::Range<usize> {}
unsafe impl GetDisjointMutIndex for crate::range::RangeInclusive<usize> {}

// Stable. The slice holds each element once whenever `is_less` runs, so a panic there loses nothing.
#[doc(hidden)]
#[unstable(feature = "slice_internals", issue = "none")]
pub fn merge_sort<T>(slice: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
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

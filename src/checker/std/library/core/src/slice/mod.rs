mod ascii;
mod cmp;
pub(crate) mod index;
mod iter;
mod pieces;
mod raw;
mod sort;

pub use self::ascii::EscapeAscii;
pub use self::index::{SliceIndex, range, try_range};
pub use self::iter::{
    ArrayWindows, ChunkBy, ChunkByMut, Chunks, ChunksExact, ChunksExactMut, ChunksMut, Iter, IterMut, RChunks,
    RChunksExact, RChunksExactMut, RChunksMut, RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive,
    SplitInclusiveMut, SplitMut, SplitN, SplitNMut, Windows,
};
pub use self::raw::{from_mut, from_mut_ptr_range, from_ptr_range, from_raw_parts, from_raw_parts_mut, from_ref};

use crate::cmp::Ordering;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::mem::{self, MaybeUninit};
use crate::ops::{self, OneSidedRange, RangeBounds};
use crate::panicking::{panic, panic_with};
use crate::ptr;
use self::pieces::Rest;
use self::sort::merge_sort;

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
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> { self.get(..N)?.as_array() }
    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        self.get_mut(..N)?.as_mut_array()
    }
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> {
        Some((self.first_chunk()?, &self[N..]))
    }
    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])> {
        self.split_at_mut_checked(N).and_then(|(first, rest)| Some((first.as_mut_array()?, rest)))
    }
    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])> {
        self.last_chunk().map(|last| (&self[..self.len() - N], last))
    }
    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])> {
        let (rest, last) = self.split_at_mut(self.len().checked_sub(N)?);
        Some((rest, last.as_mut_array()?))
    }
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> { self[self.len().checked_sub(N)?..].as_array() }
    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(self.split_last_chunk_mut()?.1)
    }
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
    pub const fn as_ptr_range(&self) -> ops::Range<*const T> { self.as_ptr()..self.as_ptr().wrapping_add(self.len()) }
    #[must_use]
    pub const fn as_mut_ptr_range(&mut self) -> ops::Range<*mut T> {
        self.as_mut_ptr()..self.as_mut_ptr().wrapping_add(self.len())
    }
    #[must_use]
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
        (self.len() == N).then(|| unsafe { &*self.as_ptr().cast() })
    }
    #[must_use]
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        (self.len() == N).then(|| unsafe { &mut *self.as_mut_ptr().cast() })
    }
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
    pub fn chunks(&self, chunk_size: usize) -> Chunks<'_, T> { Chunks(Rest::new(self), nonzero(chunk_size)) }
    pub fn chunks_mut(&mut self, chunk_size: usize) -> ChunksMut<'_, T> {
        ChunksMut(Rest::new(self), nonzero(chunk_size))
    }
    pub fn chunks_exact(&self, chunk_size: usize) -> ChunksExact<'_, T> {
        let (whole, remainder) = self.split_at(self.len() - self.len() % nonzero(chunk_size));
        ChunksExact(Rest::new(whole), chunk_size, remainder)
    }
    pub fn chunks_exact_mut(&mut self, chunk_size: usize) -> ChunksExactMut<'_, T> {
        let (whole, remainder) = self.split_at(self.len() - self.len() % nonzero(chunk_size));
        ChunksExactMut(Rest::new(whole), chunk_size, remainder)
    }
    #[must_use]
    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]] {
        unsafe { from_raw_parts(self.as_ptr().cast(), self.len() / N) }
    }
    #[must_use]
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]) {
        (unsafe { self.as_chunks_unchecked() }, self.chunks_exact(N).remainder())
    }
    #[must_use]
    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]) {
        let (remainder, whole) = self.split_at(self.len() % nonzero(N));
        (remainder, unsafe { whole.as_chunks_unchecked() })
    }
    #[must_use]
    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]] {
        unsafe { from_raw_parts_mut(self.as_mut_ptr().cast(), self.len() / N) }
    }
    #[must_use]
    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]) {
        let (whole, remainder) = self.split_at_mut(self.len() - self.len() % nonzero(N));
        (unsafe { whole.as_chunks_unchecked_mut() }, remainder)
    }
    #[must_use]
    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]);
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> { ArrayWindows(self.windows(N)) }
    pub fn rchunks(&self, chunk_size: usize) -> RChunks<'_, T> { RChunks(Rest::new(self), nonzero(chunk_size)) }
    pub fn rchunks_mut(&mut self, chunk_size: usize) -> RChunksMut<'_, T> {
        RChunksMut(Rest::new(self), nonzero(chunk_size))
    }
    pub fn rchunks_exact(&self, chunk_size: usize) -> RChunksExact<'_, T> {
        let (remainder, whole) = self.split_at(self.len() % nonzero(chunk_size));
        RChunksExact(Rest::new(whole), chunk_size, remainder)
    }
    pub fn rchunks_exact_mut(&mut self, chunk_size: usize) -> RChunksExactMut<'_, T> {
        let (remainder, whole) = self.split_at(self.len() % nonzero(chunk_size));
        RChunksExactMut(Rest::new(whole), chunk_size, remainder)
    }
    pub fn chunk_by<F>(&self, pred: F) -> ChunkBy<'_, T, F> where F: FnMut(&T, &T) -> bool {
        ChunkBy(Rest::new(self), pred)
    }
    pub fn chunk_by_mut<F>(&mut self, pred: F) -> ChunkByMut<'_, T, F> where F: FnMut(&T, &T) -> bool {
        ChunkByMut(Rest::new(self), pred)
    }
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
    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]) { self.split_at(mid) }
    #[must_use]
    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        self.split_at_mut(mid)
    }
    #[must_use]
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        (mid <= self.len()).then(|| self.split_at(mid))
    }
    #[must_use]
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        (mid <= self.len()).then(|| self.split_at_mut(mid))
    }
    pub fn split<F>(&self, pred: F) -> Split<'_, T, F> where F: FnMut(&T) -> bool { Split(Rest::new(self), pred) }
    pub fn split_mut<F>(&mut self, pred: F) -> SplitMut<'_, T, F> where F: FnMut(&T) -> bool {
        SplitMut(Rest::new(self), pred)
    }
    pub fn split_inclusive<F>(&self, pred: F) -> SplitInclusive<'_, T, F> where F: FnMut(&T) -> bool {
        SplitInclusive(Rest::new(self), pred)
    }
    pub fn split_inclusive_mut<F>(&mut self, pred: F) -> SplitInclusiveMut<'_, T, F> where F: FnMut(&T) -> bool {
        SplitInclusiveMut(Rest::new(self), pred)
    }
    pub fn rsplit<F>(&self, pred: F) -> RSplit<'_, T, F> where F: FnMut(&T) -> bool { RSplit(Rest::new(self), pred) }
    pub fn rsplit_mut<F>(&mut self, pred: F) -> RSplitMut<'_, T, F> where F: FnMut(&T) -> bool {
        RSplitMut(Rest::new(self), pred)
    }
    pub fn splitn<F>(&self, n: usize, pred: F) -> SplitN<'_, T, F> where F: FnMut(&T) -> bool {
        SplitN(Rest::new(self), pred, n)
    }
    pub fn splitn_mut<F>(&mut self, n: usize, pred: F) -> SplitNMut<'_, T, F> where F: FnMut(&T) -> bool {
        SplitNMut(Rest::new(self), pred, n)
    }
    pub fn rsplitn<F>(&self, n: usize, pred: F) -> RSplitN<'_, T, F> where F: FnMut(&T) -> bool {
        RSplitN(Rest::new(self), pred, n)
    }
    pub fn rsplitn_mut<F>(&mut self, n: usize, pred: F) -> RSplitNMut<'_, T, F> where F: FnMut(&T) -> bool {
        RSplitNMut(Rest::new(self), pred, n)
    }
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
    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]> where T: PartialEq {
        self.starts_with(prefix.as_slice()).then(|| &self[prefix.as_slice().len()..])
    }
    #[must_use = "returns the subslice without modifying the original"]
    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]> where T: PartialEq {
        self.ends_with(suffix.as_slice()).then(|| &self[..self.len() - suffix.as_slice().len()])
    }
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
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T]) where T: Ord {
        self.select_nth_unstable_by(index, T::cmp)
    }
    pub fn select_nth_unstable_by<F>(&mut self, index: usize, compare: F) -> (&mut [T], &mut T, &mut [T])
        where F: FnMut(&T, &T) -> Ordering
    {
        if index >= self.len() {
            panic_with("partition_at_index index {} greater than length of slice {}", &[&index, &self.len()])
        }
        self.sort_unstable_by(compare);
        let (less, rest) = self.split_at_mut(index);
        let (nth, greater) = rest.split_first_mut().unwrap();
        (less, nth, greater)
    }
    pub fn select_nth_unstable_by_key<K, F>(&mut self, index: usize, mut f: F) -> (&mut [T], &mut T, &mut [T])
        where F: FnMut(&T) -> K, K: Ord
    {
        self.select_nth_unstable_by(index, |a, b| f(a).cmp(&f(b)))
    }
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
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize) where T: Copy {
        let source = range(src, ..self.len());
        if dest > self.len() - source.len() { panic("dest is out of bounds") }
        unsafe { intrinsics::copy(self.as_ptr().add(source.start), self.as_mut_ptr().add(dest), source.len()) }
    }
    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        if self.len() != other.len() { panic("destination and source slices have different lengths") }
        for (a, b) in self.iter_mut().zip(other) { mem::swap(a, b) }
    }
    #[must_use]
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]);
    #[must_use]
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]);
    #[must_use]
    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.windows(2).all(|pair| pair[0] <= pair[1]) }
    #[must_use]
    pub fn is_sorted_by<'a, F>(&'a self, mut compare: F) -> bool where F: FnMut(&'a T, &'a T) -> bool {
        self.windows(2).all(|pair| compare(&pair[0], &pair[1]))
    }
    #[must_use]
    pub fn is_sorted_by_key<'a, F, K>(&'a self, f: F) -> bool where F: FnMut(&'a T) -> K, K: PartialOrd {
        self.iter().is_sorted_by_key(f)
    }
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
    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> {
        self.split_first().map(|(first, rest)| { *self = rest; first })
    }
    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        mem::take(self).split_first_mut().map(|(first, rest)| { *self = rest; first })
    }
    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> {
        self.split_last().map(|(last, rest)| { *self = rest; last })
    }
    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        mem::take(self).split_last_mut().map(|(last, rest)| { *self = rest; last })
    }
    pub unsafe fn get_disjoint_unchecked_mut<I, const N: usize>(&mut self, indices: [I; N]) -> [&mut I::Output; N]
        where I: GetDisjointMutIndex + SliceIndex<Self>
    {
        let slice: *mut [T] = self;
        indices.map(|index| index.index_mut(unsafe { &mut *slice }))
    }
    pub fn get_disjoint_mut<I, const N: usize>(
        &mut self, indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError>
        where I: GetDisjointMutIndex + SliceIndex<Self>
    {
        for (at, index) in indices.iter().enumerate() {
            if !index.is_in_bounds(self.len()) { return Err(GetDisjointMutError::IndexOutOfBounds); }
            let overlaps = indices[..at].iter().any(|earlier| index.is_overlapping(earlier));
            if overlaps { return Err(GetDisjointMutError::OverlappingIndices); }
        }
        Ok(unsafe { self.get_disjoint_unchecked_mut(indices) })
    }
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
    pub const fn as_flattened(&self) -> &[T] { unsafe { from_raw_parts(self.as_ptr().cast(), self.len() * N) } }
    pub const fn as_flattened_mut(&mut self) -> &mut [T] {
        unsafe { from_raw_parts_mut(self.as_mut_ptr().cast(), self.len() * N) }
    }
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

impl<T> SlicePattern for [T] {
    type Item = T;
    fn as_slice(&self) -> &[Self::Item] { self }
}
impl<T, const N: usize> SlicePattern for [T; N] {
    type Item = T;
    fn as_slice(&self) -> &[Self::Item] { self }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}
impl Display for GetDisjointMutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            GetDisjointMutError::IndexOutOfBounds => "an index is out of bounds",
            GetDisjointMutError::OverlappingIndices => "there were overlapping indices",
        })
    }
}

#[unstable(feature = "get_disjoint_mut_helpers", issue = "none")]
pub unsafe trait GetDisjointMutIndex: Clone {
    fn is_in_bounds(&self, len: usize) -> bool;
    fn is_overlapping(&self, other: &Self) -> bool;
}

unsafe impl GetDisjointMutIndex for usize {
    fn is_in_bounds(&self, len: usize) -> bool { *self < len }
    fn is_overlapping(&self, other: &Self) -> bool { self == other }
}
unsafe impl GetDisjointMutIndex for ops::Range<usize> {
    fn is_in_bounds(&self, len: usize) -> bool { self.start <= self.end && self.end <= len }
    fn is_overlapping(&self, other: &Self) -> bool { self.start < other.end && other.start < self.end }
}
unsafe impl GetDisjointMutIndex for ops::RangeInclusive<usize> {}
unsafe impl GetDisjointMutIndex for crate::range::Range<usize> {}
unsafe impl GetDisjointMutIndex for crate::range::RangeInclusive<usize> {}

const fn nonzero(chunk_size: usize) -> usize { if chunk_size == 0 { panic("chunk size must be non-zero") } chunk_size }

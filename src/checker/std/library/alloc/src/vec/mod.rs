mod into_iter;
mod partial_eq;

pub use self::into_iter::IntoIter;

use core::alloc::Allocator;
use core::fmt::Debug;
use core::hash::Hash;
use core::iter::FusedIterator;
use core::marker::Freeze;
use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut, Index, IndexMut, RangeBounds};
use core::ptr::NonNull;
use core::slice::{Iter, IterMut, SliceIndex};
use crate::alloc::Global;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::collections::TryReserveError;

impl<'a, T: Clone> From<&'a [T]> for Cow<'a, [T]> {}
impl<'a, T: Clone, const N: usize> From<&'a [T; N]> for Cow<'a, [T]> {}
impl<'a, T: Clone> From<Vec<T>> for Cow<'a, [T]> {}
impl<'a, T: Clone> From<&'a Vec<T>> for Cow<'a, [T]> {}
impl<'a, T> FromIterator<T> for Cow<'a, [T]> where T: Clone {}

pub struct Drain<'a, T: 'a, A: Allocator + 'a = Global> { value: &'a T, allocator: &'a A }
impl<T: Debug, A: Allocator> Debug for Drain<'_, T, A> {}

impl<'a, T, A: Allocator> Drain<'a, T, A> {
    #[must_use]
    pub fn as_slice(&self) -> &[T];
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    #[unstable(feature = "drain_keep_rest", issue = "101122")]
    pub fn keep_rest(self);
}

impl<'a, T, A: Allocator> AsRef<[T]> for Drain<'a, T, A> {}
unsafe impl<T: Sync, A: Sync + Allocator> Sync for Drain<'_, T, A> {}
unsafe impl<T: Send, A: Send + Allocator> Send for Drain<'_, T, A> {}
impl<T, A: Allocator> Iterator for Drain<'_, T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> Drop for Drain<'_, T, A> {}
impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain_mut` or `extract_if().for_each(drop)` to remove and discard elements"]
pub struct ExtractIf<'a, T, F, A: Allocator = Global> { value: &'a mut T, function: F, allocator: A }

impl<'a, T, F, A: Allocator> ExtractIf<'a, T, F, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T, F, A: Allocator> Iterator for ExtractIf<'_, T, F, A> where F: FnMut(&mut T) -> bool { type Item = T; }
impl<T, F, A: Allocator> Drop for ExtractIf<'_, T, F, A> {}
impl<T, F, A> Debug for ExtractIf<'_, T, F, A> where T: Debug, A: Allocator {}

#[rustc_diagnostic_item = "Vec"]
pub struct Vec<T, A: Allocator = Global> { buffer: core::ptr::Unique<T>, capacity: usize, len: usize, allocator: A }

impl<T> Vec<T> {
    #[must_use]
    pub const fn new() -> Self;
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self;
    #[unstable(feature = "try_with_capacity", issue = "91913")]
    pub fn try_with_capacity(capacity: usize) -> Result<Self, TryReserveError>;
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Self;
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub unsafe fn from_parts(ptr: NonNull<T>, length: usize, capacity: usize) -> Self;
    #[unstable(feature = "vec_from_fn", issue = "149698")]
    pub fn from_fn<F>(length: usize, f: F) -> Self where F: FnMut(usize) -> T;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw_parts(self) -> (*mut T, usize, usize);
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub fn into_parts(self) -> (NonNull<T>, usize, usize);
    #[unstable(feature = "const_heap", issue = "79597")]
    pub const fn const_make_global(self) -> &'static [T] where T: Freeze;
}

impl<T, A: Allocator> Vec<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn with_capacity_in(capacity: usize, alloc: A) -> Self;
    #[rustc_confusables("append", "push_back", "put")]
    pub fn push(&mut self, value: T);
    #[must_use = "if you don't need a reference to the value, use `Vec::push` instead"]
    pub fn push_mut(&mut self, value: T) -> &mut T;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_with_capacity_in(capacity: usize, alloc: A) -> Result<Self, TryReserveError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_parts_in(ptr: *mut T, length: usize, capacity: usize, alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_parts_in(ptr: NonNull<T>, length: usize, capacity: usize, alloc: A) -> Self;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_parts_with_alloc(self) -> (*mut T, usize, usize, A);
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_parts_with_alloc(self) -> (NonNull<T>, usize, usize, A);
    pub const fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    #[unstable(feature = "vec_fallible_shrink", issue = "152350")]
    pub fn try_shrink_to_fit(&mut self) -> Result<(), TryReserveError>;
    #[unstable(feature = "vec_fallible_shrink", issue = "152350")]
    pub fn try_shrink_to(&mut self, min_capacity: usize) -> Result<(), TryReserveError>;
    pub fn into_boxed_slice(self) -> Box<[T], A>;
    pub fn truncate(&mut self, len: usize);
    pub const fn as_slice(&self) -> &[T];
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub const fn as_non_null(&mut self) -> NonNull<T>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    pub unsafe fn set_len(&mut self, new_len: usize);
    pub fn swap_remove(&mut self, index: usize) -> T;
    pub fn insert(&mut self, index: usize, element: T);
    #[must_use = "if you don't need a reference to the value, use `Vec::insert` instead"]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T;
    #[rustc_confusables("delete")]
    pub fn remove(&mut self, index: usize) -> T;
    #[unstable(feature = "vec_try_remove", issue = "146954")]
    pub fn try_remove(&mut self, index: usize) -> Option<T>;
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&T) -> bool;
    pub fn retain_mut<F>(&mut self, f: F) where F: FnMut(&mut T) -> bool;
    pub fn dedup_by_key<F, K>(&mut self, key: F) where F: FnMut(&mut T) -> K, K: PartialEq;
    pub fn dedup_by<F>(&mut self, same_bucket: F) where F: FnMut(&mut T, &mut T) -> bool;
    #[unstable(feature = "vec_push_within_capacity", issue = "100486")]
    pub fn push_within_capacity(&mut self, value: T) -> Result<&mut T, T>;
    pub fn pop(&mut self) -> Option<T>;
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn append(&mut self, other: &mut Self);
    pub fn drain<R>(&mut self, range: R) -> Drain<'_, T, A> where R: RangeBounds<usize>;
    pub fn clear(&mut self);
    #[rustc_confusables("length", "size")]
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone;
    pub fn resize_with<F>(&mut self, new_len: usize, f: F) where F: FnMut() -> T;
    pub fn leak<'a>(self) -> &'a mut [T] where A: 'a;
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>];
    #[unstable(feature = "vec_split_at_spare", issue = "81944")]
    pub fn split_at_spare_mut(&mut self) -> (&mut [T], &mut [MaybeUninit<T>]);
    #[unstable(feature = "vec_into_chunks", issue = "142137")]
    pub fn into_chunks<const N: usize>(self) -> Vec<[T; N], A>;
    pub fn splice<R, I>(&mut self, range: R, replace_with: I) -> Splice<'_, I::IntoIter, A>
        where R: RangeBounds<usize>, I: IntoIterator<Item = T>;
    pub fn extract_if<F, R>(&mut self, range: R, filter: F) -> ExtractIf<'_, T, F, A>
        where F: FnMut(&mut T) -> bool, R: RangeBounds<usize>;
}

impl<T: Clone, A: Allocator> Vec<T, A> {
    pub fn resize(&mut self, new_len: usize, value: T);
    pub fn extend_from_slice(&mut self, other: &[T]);
    pub fn extend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize>;
}

impl<T, A: Allocator, const N: usize> Vec<[T; N], A> {
    pub fn into_flattened(self) -> Vec<T, A>;
}

impl<T: PartialEq, A: Allocator> Vec<T, A> {
    pub fn dedup(&mut self);
}

impl<T, A: Allocator> Deref for Vec<T, A> { type Target = [T]; }
impl<T, A: Allocator> DerefMut for Vec<T, A> {}
impl<T: Clone, A: Allocator + Clone> Clone for Vec<T, A> {}
impl<T: Hash, A: Allocator> Hash for Vec<T, A> {}
impl<T, I: SliceIndex<[T]>, A: Allocator> Index<I> for Vec<T, A> { type Output = <I as SliceIndex<[T]>>::Output; }
impl<T, I: SliceIndex<[T]>, A: Allocator> IndexMut<I> for Vec<T, A> {}
impl<T> FromIterator<T> for Vec<T> {}
impl<T, A: Allocator> IntoIterator for Vec<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; }
impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T, A: Allocator> IntoIterator for &'a mut Vec<T, A> { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; }
impl<T, A: Allocator> Extend<T> for Vec<T, A> {}
impl<'a, T: Copy + 'a, A: Allocator> Extend<&'a T> for Vec<T, A> {}
impl<T, A1, A2> PartialOrd<Vec<T, A2>> for Vec<T, A1> where T: PartialOrd, A1: Allocator, A2: Allocator {}
impl<T: Eq, A: Allocator> Eq for Vec<T, A> {}
impl<T: Ord, A: Allocator> Ord for Vec<T, A> {}
impl<T, A: Allocator> Drop for Vec<T, A> {}
impl<T> Default for Vec<T> {}
impl<T: Debug, A: Allocator> Debug for Vec<T, A> {}
impl<T, A: Allocator> AsRef<Vec<T, A>> for Vec<T, A> {}
impl<T, A: Allocator> AsMut<Vec<T, A>> for Vec<T, A> {}
impl<T, A: Allocator> AsRef<[T]> for Vec<T, A> {}
impl<T, A: Allocator> AsMut<[T]> for Vec<T, A> {}
impl<T: Clone> From<&[T]> for Vec<T> {}
impl<T: Clone> From<&mut [T]> for Vec<T> {}
impl<T: Clone, const N: usize> From<&[T; N]> for Vec<T> {}
impl<T: Clone, const N: usize> From<&mut [T; N]> for Vec<T> {}
impl<T, const N: usize> From<[T; N]> for Vec<T> {}
impl<'a, T> From<Cow<'a, [T]>> for Vec<T> where [T]: ToOwned<Owned = Vec<T>> {}
impl<T, A: Allocator> From<Box<[T], A>> for Vec<T, A> {}
impl<T, A: Allocator> From<Vec<T, A>> for Box<[T], A> {}
impl From<&str> for Vec<u8> {}
impl<T, A: Allocator, const N: usize> TryFrom<Vec<T, A>> for [T; N] { type Error = Vec<T, A>; }

pub struct Splice<'a, I: Iterator + 'a, A: Allocator + 'a = Global> { iter: &'a I, allocator: &'a A }
impl<'a, I: Debug + Iterator + 'a, A: Debug + Allocator + 'a> Debug for Splice<'a, I, A> where I::Item: Debug {}
impl<I: Iterator, A: Allocator> Iterator for Splice<'_, I, A> { type Item = <I as Iterator>::Item; }
impl<I: Iterator, A: Allocator> DoubleEndedIterator for Splice<'_, I, A> {}
impl<I: Iterator, A: Allocator> ExactSizeIterator for Splice<'_, I, A> {}
impl<I: Iterator, A: Allocator> Drop for Splice<'_, I, A> {}

#[doc(hidden)]
pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T>;
#[doc(hidden)]
pub fn from_array<T, const N: usize>(elements: [T; N]) -> Vec<T>;

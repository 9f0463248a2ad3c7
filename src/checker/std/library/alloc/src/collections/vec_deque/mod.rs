use core::alloc::Allocator;
use core::cmp::Ordering;
use core::fmt::Debug;
use core::hash::Hash;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Index, IndexMut, RangeBounds};
use crate::alloc::Global;
use crate::collections::TryReserveError;
use crate::vec::Vec;

pub struct Drain<'a, T: 'a, A: Allocator = Global> { value: &'a T, allocator: A }
impl<T: Debug, A: Allocator> Debug for Drain<'_, T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for Drain<'_, T, A> {}
unsafe impl<T: Send, A: Allocator + Send> Send for Drain<'_, T, A> {}
impl<T, A: Allocator> Drop for Drain<'_, T, A> {}
impl<T, A: Allocator> Iterator for Drain<'_, T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global> { value: PhantomData<T>, allocator: A }
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {}
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {}
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}

pub struct Iter<'a, T: 'a> { value: &'a T }

impl<'a, T> Iter<'a, T> {
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn as_slices(&self) -> (&'a [T], &'a [T]);
}

impl<T: Debug> Debug for Iter<'_, T> {}
impl<T> Default for Iter<'_, T> {}
impl<T> Clone for Iter<'_, T> {}
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

pub struct IterMut<'a, T: 'a> { value: &'a mut T }

impl<'a, T> IterMut<'a, T> {
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn into_slices(self) -> (&'a mut [T], &'a mut [T]);
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn as_slices(&self) -> (&[T], &[T]);
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]);
}

impl<T: Debug> Debug for IterMut<'_, T> {}
impl<T> Default for IterMut<'_, T> {}
impl<'a, T> Iterator for IterMut<'a, T> { type Item = &'a mut T; }
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {}
impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}

#[rustc_diagnostic_item = "VecDeque"]
pub struct VecDeque<T, A: Allocator = Global> { head: usize, items: Vec<T, A> }
impl<T: Clone, A: Allocator + Clone> Clone for VecDeque<T, A> {}
impl<T, A: Allocator> Drop for VecDeque<T, A> {}
impl<T> Default for VecDeque<T> {}

impl<T> VecDeque<T> {
    #[must_use]
    pub const fn new() -> VecDeque<T>;
    #[must_use]
    pub fn with_capacity(capacity: usize) -> VecDeque<T>;
    #[unstable(feature = "try_with_capacity", issue = "91913")]
    pub fn try_with_capacity(capacity: usize) -> Result<VecDeque<T>, TryReserveError>;
}

impl<T, A: Allocator> VecDeque<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> VecDeque<T, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> VecDeque<T, A>;
    pub fn get(&self, index: usize) -> Option<&T>;
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T>;
    pub fn swap(&mut self, i: usize, j: usize);
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn truncate(&mut self, len: usize);
    #[unstable(feature = "vec_deque_truncate_front", issue = "140667")]
    pub fn truncate_front(&mut self, len: usize);
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn iter_mut(&mut self) -> IterMut<'_, T>;
    pub fn as_slices(&self) -> (&[T], &[T]);
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]);
    #[rustc_confusables("length", "size")]
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn range<R>(&self, range: R) -> Iter<'_, T> where R: RangeBounds<usize>;
    pub fn range_mut<R>(&mut self, range: R) -> IterMut<'_, T> where R: RangeBounds<usize>;
    pub fn drain<R>(&mut self, range: R) -> Drain<'_, T, A> where R: RangeBounds<usize>;
    pub fn clear(&mut self);
    pub fn contains(&self, x: &T) -> bool where T: PartialEq<T>;
    #[rustc_confusables("first")]
    pub fn front(&self) -> Option<&T>;
    pub fn front_mut(&mut self) -> Option<&mut T>;
    pub fn back(&self) -> Option<&T>;
    pub fn back_mut(&mut self) -> Option<&mut T>;
    pub fn pop_front(&mut self) -> Option<T>;
    pub fn pop_back(&mut self) -> Option<T>;
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn push_front(&mut self, value: T);
    #[must_use = "if you don't need a reference to the value, use `VecDeque::push_front` instead"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T;
    #[rustc_confusables("append", "push", "put")]
    pub fn push_back(&mut self, value: T);
    #[must_use = "if you don't need a reference to the value, use `VecDeque::push_back` instead"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T;
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn prepend<I: IntoIterator<Item = T, IntoIter: DoubleEndedIterator>>(&mut self, other: I);
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn extend_front<I: IntoIterator<Item = T>>(&mut self, iter: I);
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T>;
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T>;
    pub fn insert(&mut self, index: usize, value: T);
    #[must_use = "if you don't need a reference to the value, use `VecDeque::insert` instead"]
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T;
    #[rustc_confusables("delete")]
    pub fn remove(&mut self, index: usize) -> Option<T>;
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone;
    pub fn append(&mut self, other: &mut Self);
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&T) -> bool;
    pub fn retain_mut<F>(&mut self, f: F) where F: FnMut(&mut T) -> bool;
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T);
    pub fn make_contiguous(&mut self) -> &mut [T];
    pub fn rotate_left(&mut self, n: usize);
    pub fn rotate_right(&mut self, n: usize);
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord;
    pub fn binary_search_by<'a, F>(&'a self, f: F) -> Result<usize, usize> where F: FnMut(&'a T) -> Ordering;
    pub fn binary_search_by_key<'a, B, F>(&'a self, b: &B, f: F) -> Result<usize, usize>
        where F: FnMut(&'a T) -> B, B: Ord;
    pub fn partition_point<P>(&self, pred: P) -> usize where P: FnMut(&T) -> bool;
}

impl<T: Clone, A: Allocator> VecDeque<T, A> {
    pub fn resize(&mut self, new_len: usize, value: T);
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn extend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize>;
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn prepend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize>;
}

impl<T: PartialEq, A: Allocator> PartialEq for VecDeque<T, A> {}
impl<T: Eq, A: Allocator> Eq for VecDeque<T, A> {}
impl<T, U, A: Allocator> PartialEq<Vec<U, A>> for VecDeque<T, A> where T: PartialEq<U> {}
impl<T, U, A: Allocator> PartialEq<&[U]> for VecDeque<T, A> where T: PartialEq<U> {}
impl<T, U, A: Allocator> PartialEq<&mut [U]> for VecDeque<T, A> where T: PartialEq<U> {}
impl<T, U, A: Allocator, const N: usize> PartialEq<[U; N]> for VecDeque<T, A> where T: PartialEq<U> {}
impl<T, U, A: Allocator, const N: usize> PartialEq<&[U; N]> for VecDeque<T, A> where T: PartialEq<U> {}
impl<T, U, A: Allocator, const N: usize> PartialEq<&mut [U; N]> for VecDeque<T, A> where T: PartialEq<U> {}
impl<T: PartialOrd, A: Allocator> PartialOrd for VecDeque<T, A> {}
impl<T: Ord, A: Allocator> Ord for VecDeque<T, A> {}
impl<T: Hash, A: Allocator> Hash for VecDeque<T, A> {}
impl<T, A: Allocator> Index<usize> for VecDeque<T, A> { type Output = T; }
impl<T, A: Allocator> IndexMut<usize> for VecDeque<T, A> {}
impl<T> FromIterator<T> for VecDeque<T> {}
impl<T, A: Allocator> IntoIterator for VecDeque<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; }
impl<'a, T, A: Allocator> IntoIterator for &'a VecDeque<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T, A: Allocator> IntoIterator for &'a mut VecDeque<T, A> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
}
impl<T, A: Allocator> Extend<T> for VecDeque<T, A> {}
impl<'a, T: 'a + Copy, A: Allocator> Extend<&'a T> for VecDeque<T, A> {}
impl<T: Debug, A: Allocator> Debug for VecDeque<T, A> {}
impl<T, A: Allocator> From<Vec<T, A>> for VecDeque<T, A> {}
impl<T, A: Allocator> From<VecDeque<T, A>> for Vec<T, A> {}
impl<T, const N: usize> From<[T; N]> for VecDeque<T> {}

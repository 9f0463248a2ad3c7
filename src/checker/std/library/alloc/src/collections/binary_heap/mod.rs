use core::alloc::Allocator;
use core::fmt::Debug;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};
use crate::alloc::Global;
use crate::collections::TryReserveError;
use crate::vec::Vec;

pub struct BinaryHeap<T, A: Allocator = Global> { items: Vec<T, A> }

pub struct PeekMut<'a, T: 'a + Ord, A: Allocator = Global> { value: &'a mut T, allocator: A }
impl<T: Ord + Debug, A: Allocator> Debug for PeekMut<'_, T, A> {}
impl<T: Ord, A: Allocator> Drop for PeekMut<'_, T, A> {}
impl<T: Ord, A: Allocator> Deref for PeekMut<'_, T, A> { type Target = T; }
impl<T: Ord, A: Allocator> DerefMut for PeekMut<'_, T, A> {}

impl<'a, T: Ord, A: Allocator> PeekMut<'a, T, A> {
    #[must_use = "is equivalent to dropping and getting a new PeekMut except for return information"]
    #[unstable(feature = "binary_heap_peek_mut_refresh", issue = "138355")]
    pub fn refresh(&mut self) -> bool;
    pub fn pop(this: PeekMut<'a, T, A>) -> T;
}

impl<T: Clone, A: Allocator + Clone> Clone for BinaryHeap<T, A> {}
impl<T> Default for BinaryHeap<T> {}
impl<T: Debug, A: Allocator> Debug for BinaryHeap<T, A> {}

impl<T> BinaryHeap<T> {
    #[must_use]
    pub const fn new() -> BinaryHeap<T> { BinaryHeap { items: Vec::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> BinaryHeap<T> { BinaryHeap { items: Vec::with_capacity(capacity) } }
}

impl<T, A: Allocator> BinaryHeap<T, A> {
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> BinaryHeap<T, A>;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> BinaryHeap<T, A>;
    #[must_use]
    #[unstable(feature = "binary_heap_from_raw_vec", issue = "152500")]
    pub unsafe fn from_raw_vec(vec: Vec<T, A>) -> BinaryHeap<T, A>;
    pub fn iter(&self) -> Iter<'_, T>;
    #[must_use]
    pub fn peek(&self) -> Option<&T>;
    #[must_use]
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    #[must_use]
    pub fn as_slice(&self) -> &[T];
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_vec(self) -> Vec<T, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize;
    #[must_use]
    pub fn is_empty(&self) -> bool;
    pub fn drain(&mut self) -> Drain<'_, T, A>;
    pub fn clear(&mut self);
}

impl<T: Ord, A: Allocator> BinaryHeap<T, A> {
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T, A>>;
    pub fn pop(&mut self) -> Option<T>;
    #[unstable(feature = "binary_heap_pop_if", issue = "151828")]
    pub fn pop_if(&mut self, predicate: impl FnOnce(&T) -> bool) -> Option<T>;
    #[rustc_confusables("append", "put")]
    pub fn push(&mut self, item: T);
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_sorted_vec(self) -> Vec<T, A>;
    pub fn append(&mut self, other: &mut Self);
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&T) -> bool;
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> { value: &'a T }
impl<T> Default for Iter<'_, T> {}
impl<T: Debug> Debug for Iter<'_, T> {}
impl<T> Clone for Iter<'_, T> {}
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global> { value: PhantomData<T>, allocator: A }

impl<T, A: Allocator> IntoIter<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {}
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {}
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
impl<T> Default for IntoIter<T> {}

#[derive(Debug)]
pub struct Drain<'a, T: 'a, A: Allocator = Global> { value: &'a T, allocator: A }

impl<T, A: Allocator> Drain<'_, T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T, A: Allocator> Iterator for Drain<'_, T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}
impl<T: Ord, A: Allocator> From<Vec<T, A>> for BinaryHeap<T, A> {}
impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> {}
impl<T, A: Allocator> From<BinaryHeap<T, A>> for Vec<T, A> {}
impl<T: Ord> FromIterator<T> for BinaryHeap<T> {}
impl<T, A: Allocator> IntoIterator for BinaryHeap<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; }
impl<'a, T, A: Allocator> IntoIterator for &'a BinaryHeap<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<T: Ord, A: Allocator> Extend<T> for BinaryHeap<T, A> {}
impl<'a, T: 'a + Ord + Copy, A: Allocator> Extend<&'a T> for BinaryHeap<T, A> {}

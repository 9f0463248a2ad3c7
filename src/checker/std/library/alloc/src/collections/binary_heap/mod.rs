use core::alloc::Allocator;
use core::fmt::{self, Debug, Formatter};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};
use core::slice;
use crate::alloc::Global;
use crate::collections::TryReserveError;
use crate::vec::{self, Vec};

pub struct BinaryHeap<T, A: Allocator = Global> { items: Vec<T, A> }

pub struct PeekMut<'a, T: 'a + Ord, A: Allocator = Global> { heap: &'a mut BinaryHeap<T, A> }
impl<T: Ord + Debug, A: Allocator> Debug for PeekMut<'_, T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("PeekMut").field(&self.heap.items[0]).finish() }
}
impl<T: Ord, A: Allocator> Drop for PeekMut<'_, T, A> {
    fn drop(&mut self) { sink(&mut self.heap.items, 0) }
}
impl<T: Ord, A: Allocator> Deref for PeekMut<'_, T, A> {
    type Target = T;
    fn deref(&self) -> &Self::Target { &self.heap.items[0] }
}
impl<T: Ord, A: Allocator> DerefMut for PeekMut<'_, T, A> {
    fn deref_mut(&mut self) -> &mut Self::Target { &mut self.heap.items[0] }
}

impl<'a, T: Ord, A: Allocator> PeekMut<'a, T, A> {
    #[must_use = "is equivalent to dropping and getting a new PeekMut except for return information"]
    #[unstable(feature = "binary_heap_peek_mut_refresh", issue = "138355")]
    pub fn refresh(&mut self) -> bool;
    pub fn pop(this: PeekMut<'a, T, A>) -> T { ManuallyDrop::new(this).heap.pop().unwrap() }
}

impl<T: Clone, A: Allocator + Clone> Clone for BinaryHeap<T, A> {}
impl<T> Default for BinaryHeap<T> {
    fn default() -> Self { Self::new() }
}
impl<T: Debug, A: Allocator> Debug for BinaryHeap<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.items.fmt(f) }
}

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
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.items.iter()) }
    #[must_use]
    pub fn peek(&self) -> Option<&T> { self.items.first() }
    #[must_use]
    pub fn capacity(&self) -> usize { self.items.capacity() }
    pub fn reserve_exact(&mut self, additional: usize) { self.items.reserve_exact(additional) }
    pub fn reserve(&mut self, additional: usize) { self.items.reserve(additional) }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.items.try_reserve_exact(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.items.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.items.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.items.shrink_to(min_capacity) }
    #[must_use]
    pub fn as_slice(&self) -> &[T] { self.items.as_slice() }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_vec(self) -> Vec<T, A> { self.items }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize { self.items.len() }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.items.is_empty() }
    pub fn drain(&mut self) -> Drain<'_, T, A> { Drain(Vec::from_iter(self.items.drain(..)).into_iter(), PhantomData) }
    pub fn clear(&mut self) { self.items.clear() }
}

impl<T: Ord, A: Allocator> BinaryHeap<T, A> {
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T, A>> { (!self.is_empty()).then(|| PeekMut { heap: self }) }
    pub fn pop(&mut self) -> Option<T> {
        if self.is_empty() { return None; }
        let greatest = self.items.swap_remove(0);
        // What took its place came from the bottom, and most likely belongs there.
        let mut at = 0;
        while let Some(child) = greater_child(&self.items, at) {
            self.items.swap(at, child);
            at = child;
        }
        rise(&mut self.items, at);
        Some(greatest)
    }
    #[unstable(feature = "binary_heap_pop_if", issue = "151828")]
    pub fn pop_if(&mut self, predicate: impl FnOnce(&T) -> bool) -> Option<T>;
    #[rustc_confusables("append", "put")]
    pub fn push(&mut self, item: T) {
        self.items.push(item);
        let last = self.len() - 1;
        rise(&mut self.items, last)
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_sorted_vec(mut self) -> Vec<T, A> {
        for end in (1..self.len()).rev() {
            self.items.swap(0, end);
            sink(&mut self.items[..end], 0);
        }
        self.items
    }
    pub fn append(&mut self, other: &mut Self) { self.extend(other.drain()) }
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&T) -> bool {
        self.items.retain(f);
        heapify(&mut self.items)
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a>(slice::Iter<'a, T>);
impl<T> Default for Iter<'_, T> {}
impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("Iter").field(&self.0.as_slice()).finish() }
}
impl<T> Clone for Iter<'_, T> {}
impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global>(vec::IntoIter<T, A>);

impl<T, A: Allocator> IntoIter<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("IntoIter").field(&self.0.as_slice()).finish() }
}
impl<T, A: Allocator> Iterator for IntoIter<T, A> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
impl<T> Default for IntoIter<T> {}

#[derive(Debug)]
pub struct Drain<'a, T: 'a, A: Allocator = Global>(vec::IntoIter<T>, PhantomData<(&'a T, A)>);

impl<T, A: Allocator> Drain<'_, T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T, A: Allocator> Iterator for Drain<'_, T, A> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}
impl<T: Ord, A: Allocator> From<Vec<T, A>> for BinaryHeap<T, A> {
    fn from(mut value: Vec<T, A>) -> Self {
        heapify(&mut value);
        BinaryHeap { items: value }
    }
}
impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> {
    fn from(value: [T; N]) -> Self { Self::from_iter(value) }
}
impl<T, A: Allocator> From<BinaryHeap<T, A>> for Vec<T, A> {
    fn from(value: BinaryHeap<T, A>) -> Self { value.items }
}
impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self { Self::from(Vec::from_iter(iter)) }
}
impl<T, A: Allocator> IntoIterator for BinaryHeap<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(self) -> Self::IntoIter { IntoIter(self.items.into_iter()) }
}
impl<'a, T, A: Allocator> IntoIterator for &'a BinaryHeap<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<T: Ord, A: Allocator> Extend<T> for BinaryHeap<T, A> {
    fn extend<Source: IntoIterator<Item = T>>(&mut self, iter: Source) { for item in iter { self.push(item) } }
}
impl<'a, T: 'a + Ord + Copy, A: Allocator> Extend<&'a T> for BinaryHeap<T, A> {
    fn extend<Source: IntoIterator<Item = &'a T>>(&mut self, iter: Source) { self.extend(iter.into_iter().copied()) }
}

fn greater_child<T: Ord>(items: &[T], at: usize) -> Option<usize> {
    let left = 2 * at + 1;
    let first = items.get(left)?;
    Some(if items.get(left + 1).is_some_and(|second| first <= second) { left + 1 } else { left })
}

fn sink<T: Ord>(items: &mut [T], mut at: usize) {
    while let Some(child) = greater_child(items, at).filter(|child| items[at] < items[*child]) {
        items.swap(at, child);
        at = child;
    }
}

fn rise<T: Ord>(items: &mut [T], mut at: usize) {
    while at > 0 && items[at] > items[(at - 1) / 2] {
        items.swap(at, (at - 1) / 2);
        at = (at - 1) / 2;
    }
}

fn heapify<T: Ord>(items: &mut [T]) { for at in (0..items.len() / 2).rev() { sink(items, at) } }

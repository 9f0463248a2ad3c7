use core::alloc::Allocator;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::intrinsics;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ops::{Index, IndexMut, RangeBounds};
use core::panicking::panic;
use core::ptr;
use core::slice;
use crate::alloc::Global;
use crate::collections::TryReserveError;
use crate::vec::{self, Vec};

pub struct Drain<'a, T: 'a, A: Allocator = Global>(vec::IntoIter<T>, PhantomData<(&'a T, A)>);
impl<T: Debug, A: Allocator> Debug for Drain<'_, T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for Drain<'_, T, A> {}
unsafe impl<T: Send, A: Allocator + Send> Send for Drain<'_, T, A> {}
impl<T, A: Allocator> Drop for Drain<'_, T, A> {
    fn drop(&mut self) {}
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

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global>(vec::IntoIter<T, A>);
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

pub struct Iter<'a, T: 'a>(slice::Iter<'a, T>);

impl<'a, T> Iter<'a, T> {
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn as_slices(&self) -> (&'a [T], &'a [T]);
}

impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&self.0.as_slice()).field(&[(); 0]).finish()
    }
}
impl<T> Default for Iter<'_, T> {}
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

pub struct IterMut<'a, T: 'a>(slice::IterMut<'a, T>);

impl<'a, T> IterMut<'a, T> {
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn into_slices(self) -> (&'a mut [T], &'a mut [T]);
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn as_slices(&self) -> (&[T], &[T]);
    #[unstable(feature = "vec_deque_iter_as_slices", issue = "123947")]
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]);
}

impl<T: Debug> Debug for IterMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IterMut").field(&self.0.as_slice()).field(&[(); 0]).finish()
    }
}
impl<T> Default for IterMut<'_, T> {}
impl<'a, T> Iterator for IterMut<'a, T> {
    type Item = &'a mut T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}

#[rustc_diagnostic_item = "VecDeque"]
pub struct VecDeque<
    T,
    A: Allocator = Global,
> {
    // The elements are those of `items` from `head` on. The places before it are empty.
    head: usize,
    items: Vec<T, A>,
}
impl<T: Clone, A: Allocator + Clone> Clone for VecDeque<T, A> {
    fn clone(&self) -> Self {
        let mut items = self.items.emptied_clone();
        items.extend_from_slice(self.live_elements());
        Self::from(items)
    }
}
impl<T, A: Allocator> Drop for VecDeque<T, A> {
    fn drop(&mut self) { self.compacted(); }
}
impl<T> Default for VecDeque<T> {
    fn default() -> Self { Self::new() }
}

impl<T> VecDeque<T> {
    #[must_use]
    pub const fn new() -> VecDeque<T> { VecDeque { head: 0, items: Vec::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> VecDeque<T> { VecDeque { head: 0, items: Vec::with_capacity(capacity) } }
    #[unstable(feature = "try_with_capacity", issue = "91913")]
    pub fn try_with_capacity(capacity: usize) -> Result<VecDeque<T>, TryReserveError>;
}

impl<T, A: Allocator> VecDeque<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> VecDeque<T, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> VecDeque<T, A>;
    pub fn get(&self, index: usize) -> Option<&T> { self.live_elements().get(index) }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> { self.make_contiguous().get_mut(index) }
    pub fn swap(&mut self, i: usize, j: usize) { self.make_contiguous().swap(i, j) }
    pub fn capacity(&self) -> usize { self.items.capacity() }
    pub fn reserve_exact(&mut self, additional: usize) { self.compacted().reserve_exact(additional) }
    pub fn reserve(&mut self, additional: usize) { self.compacted().reserve(additional) }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.compacted().try_reserve_exact(additional)
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.compacted().try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.compacted().shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.compacted().shrink_to(min_capacity) }
    pub fn truncate(&mut self, len: usize) { self.compacted().truncate(len) }
    #[unstable(feature = "vec_deque_truncate_front", issue = "140667")]
    pub fn truncate_front(&mut self, len: usize);
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.live_elements().iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self.make_contiguous().iter_mut()) }
    pub fn as_slices(&self) -> (&[T], &[T]) { (self.live_elements(), &[]) }
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) { (self.make_contiguous(), &mut []) }
    #[rustc_confusables("length", "size")]
    pub fn len(&self) -> usize { self.items.len() - self.head }
    pub fn is_empty(&self) -> bool { self.len() == 0 }
    pub fn range<R>(&self, range: R) -> Iter<'_, T> where R: RangeBounds<usize> {
        Iter(self.live_elements()[slice::range(range, ..self.len())].iter())
    }
    pub fn range_mut<R>(&mut self, range: R) -> IterMut<'_, T> where R: RangeBounds<usize> {
        let within = slice::range(range, ..self.len());
        IterMut(self.make_contiguous()[within].iter_mut())
    }
    pub fn drain<R>(&mut self, range: R) -> Drain<'_, T, A> where R: RangeBounds<usize> {
        Drain(Vec::from_iter(self.compacted().drain(range)).into_iter(), PhantomData)
    }
    pub fn clear(&mut self) { self.compacted().clear() }
    pub fn contains(&self, x: &T) -> bool where T: PartialEq<T> { self.live_elements().contains(x) }
    #[rustc_confusables("first")]
    pub fn front(&self) -> Option<&T> { self.live_elements().first() }
    pub fn front_mut(&mut self) -> Option<&mut T> { self.make_contiguous().first_mut() }
    pub fn back(&self) -> Option<&T> { self.live_elements().last() }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.make_contiguous().last_mut() }
    pub fn pop_front(&mut self) -> Option<T> {
        let first = unsafe { ptr::read(self.items.get(self.head)?) };
        self.head += 1;
        Some(first)
    }
    pub fn pop_back(&mut self) -> Option<T> { if self.is_empty() { None } else { self.items.pop() } }
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) { self.pop_front() } else { None }
    }
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) { self.pop_back() } else { None }
    }
    pub fn push_front(&mut self, value: T) { self.push_front_mut(value); }
    #[must_use = "if you don't need a reference to the value, use `VecDeque::push_front` instead"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        if self.head == 0 { self.move_head(self.len() / 2 + 4) }
        self.head -= 1;
        unsafe { self.items.as_mut_ptr().add(self.head).write(value) };
        &mut self.items[self.head]
    }
    #[rustc_confusables("append", "push", "put")]
    pub fn push_back(&mut self, value: T) { self.push_back_mut(value); }
    #[must_use = "if you don't need a reference to the value, use `VecDeque::push_back` instead"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        if self.items.len() == self.capacity() && self.head > self.len() { self.move_head(0) }
        self.items.push_mut(value)
    }
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn prepend<I: IntoIterator<Item = T, IntoIter: DoubleEndedIterator>>(&mut self, other: I);
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn extend_front<I: IntoIterator<Item = T>>(&mut self, iter: I);
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, 0);
        self.pop_front()
    }
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        (index < self.len()).then(|| self.items.swap_remove(self.head + index))
    }
    pub fn insert(&mut self, index: usize, value: T) { self.insert_mut(index, value); }
    #[must_use = "if you don't need a reference to the value, use `VecDeque::insert` instead"]
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        if index > self.len() { panic("index out of bounds") }
        self.items.insert_mut(self.head + index, value)
    }
    #[rustc_confusables("delete")]
    pub fn remove(&mut self, index: usize) -> Option<T> {
        (index < self.len()).then(|| self.items.remove(self.head + index))
    }
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone {
        if at > self.len() { panic("`at` out of bounds") }
        Self::from(self.items.split_off(self.head + at))
    }
    pub fn append(&mut self, other: &mut Self) { self.items.append(other.compacted()) }
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&T) -> bool { self.compacted().retain(f) }
    pub fn retain_mut<F>(&mut self, f: F) where F: FnMut(&mut T) -> bool { self.compacted().retain_mut(f) }
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T) {
        self.compacted().resize_with(new_len, generator)
    }
    pub fn make_contiguous(&mut self) -> &mut [T] { &mut self.items[self.head..] }
    pub fn rotate_left(&mut self, n: usize) { self.make_contiguous().rotate_left(n) }
    pub fn rotate_right(&mut self, n: usize) { self.make_contiguous().rotate_right(n) }
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord { self.live_elements().binary_search(x) }
    pub fn binary_search_by<'a, F>(&'a self, f: F) -> Result<usize, usize> where F: FnMut(&'a T) -> Ordering {
        self.live_elements().binary_search_by(f)
    }
    pub fn binary_search_by_key<'a, B, F>(&'a self, b: &B, f: F) -> Result<usize, usize>
        where F: FnMut(&'a T) -> B, B: Ord
    {
        self.live_elements().binary_search_by_key(b, f)
    }
    pub fn partition_point<P>(&self, pred: P) -> usize where P: FnMut(&T) -> bool {
        self.live_elements().partition_point(pred)
    }
}

impl<T: Clone, A: Allocator> VecDeque<T, A> {
    pub fn resize(&mut self, new_len: usize, value: T) { self.compacted().resize(new_len, value) }
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn extend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize>;
    #[unstable(feature = "deque_extend_front", issue = "146975")]
    pub fn prepend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize>;
}

impl<T: PartialEq, A: Allocator> PartialEq for VecDeque<T, A> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().eq(other) }
}
impl<T: Eq, A: Allocator> Eq for VecDeque<T, A> {}
impl<T, U, A: Allocator> PartialEq<Vec<U, A>> for VecDeque<T, A> where T: PartialEq<U> {
    fn eq(&self, other: &Vec<U, A>) -> bool { *self.live_elements() == other[..] }
}
impl<T, U, A: Allocator> PartialEq<&[U]> for VecDeque<T, A> where T: PartialEq<U> {
    fn eq(&self, other: &&[U]) -> bool { *self.live_elements() == other[..] }
}
impl<T, U, A: Allocator> PartialEq<&mut [U]> for VecDeque<T, A> where T: PartialEq<U> {
    fn eq(&self, other: &&mut [U]) -> bool { *self.live_elements() == other[..] }
}
impl<T, U, A: Allocator, const N: usize> PartialEq<[U; N]> for VecDeque<T, A> where T: PartialEq<U> {
    fn eq(&self, other: &[U; N]) -> bool { *self.live_elements() == other[..] }
}
impl<T, U, A: Allocator, const N: usize> PartialEq<&[U; N]> for VecDeque<T, A> where T: PartialEq<U> {
    fn eq(&self, other: &&[U; N]) -> bool { *self.live_elements() == other[..] }
}
impl<T, U, A: Allocator, const N: usize> PartialEq<&mut [U; N]> for VecDeque<T, A> where T: PartialEq<U> {
    fn eq(&self, other: &&mut [U; N]) -> bool { *self.live_elements() == other[..] }
}
impl<T: PartialOrd, A: Allocator> PartialOrd for VecDeque<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.iter().partial_cmp(other) }
}
impl<T: Ord, A: Allocator> Ord for VecDeque<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { self.iter().cmp(other) }
}
impl<T: Hash, A: Allocator> Hash for VecDeque<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_length_prefix(self.len());
        for item in self { item.hash(state) }
    }
}
impl<T, A: Allocator> Index<usize> for VecDeque<T, A> {
    type Output = T;
    fn index(&self, index: usize) -> &Self::Output { self.get(index).expect("Out of bounds access") }
}
impl<T, A: Allocator> IndexMut<usize> for VecDeque<T, A> {
    fn index_mut(&mut self, index: usize) -> &mut Self::Output { self.get_mut(index).expect("Out of bounds access") }
}
impl<T> FromIterator<T> for VecDeque<T> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self { Self::from(Vec::from_iter(iter)) }
}
impl<T, A: Allocator> IntoIterator for VecDeque<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(self) -> Self::IntoIter { IntoIter(Vec::from(self).into_iter()) }
}
impl<'a, T, A: Allocator> IntoIterator for &'a VecDeque<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, T, A: Allocator> IntoIterator for &'a mut VecDeque<T, A> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<T, A: Allocator> Extend<T> for VecDeque<T, A> {
    fn extend<Source: IntoIterator<Item = T>>(&mut self, iter: Source) { for item in iter { self.push_back(item) } }
}
impl<'a, T: 'a + Copy, A: Allocator> Extend<&'a T> for VecDeque<T, A> {
    fn extend<Source: IntoIterator<Item = &'a T>>(&mut self, iter: Source) { self.extend(iter.into_iter().copied()) }
}
impl<T: Debug, A: Allocator> Debug for VecDeque<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self).finish() }
}
impl<T, A: Allocator> From<Vec<T, A>> for VecDeque<T, A> {
    fn from(value: Vec<T, A>) -> Self { VecDeque { head: 0, items: value } }
}
impl<T, A: Allocator> From<VecDeque<T, A>> for Vec<T, A> {
    fn from(value: VecDeque<T, A>) -> Self { unsafe { ptr::read(ManuallyDrop::new(value).compacted()) } }
}
impl<T, const N: usize> From<[T; N]> for VecDeque<T> {
    fn from(value: [T; N]) -> Self { Self::from_iter(value) }
}

impl<T, A: Allocator> VecDeque<T, A> {
    fn live_elements(&self) -> &[T] { &self.items[self.head..] }
    fn move_head(&mut self, to: usize) {
        let len = self.len();
        self.items.reserve(to.saturating_sub(self.head));
        unsafe { intrinsics::copy(self.live_elements().as_ptr(), self.items.as_mut_ptr().add(to), len) };
        unsafe { self.items.set_len(to + len) };
        self.head = to;
    }
    fn compacted(&mut self) -> &mut Vec<T, A> {
        if self.head > 0 { self.move_head(0) }
        &mut self.items
    }
}

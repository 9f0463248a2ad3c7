use core::alloc::Allocator;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::panicking::panic;
use core::ptr;
use core::slice;
use crate::alloc::Global;
use crate::vec::{self, Vec};

pub struct LinkedList<T, A: Allocator = Global> { items: Vec<T, A> }

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a>(slice::Iter<'a, T>);
impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&self.0.as_slice()).field(&self.0.len()).finish()
    }
}
impl<T> Clone for Iter<'_, T> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T: 'a>(slice::IterMut<'a, T>);
impl<T: Debug> Debug for IterMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IterMut").field(&self.0.as_slice()).field(&self.0.len()).finish()
    }
}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global>(vec::IntoIter<T, A>);
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("IntoIter").field(&self.0.as_slice()).finish() }
}
impl<T> Default for LinkedList<T> {
    fn default() -> Self { Self::new() }
}

impl<T> LinkedList<T> {
    #[must_use]
    pub const fn new() -> Self { LinkedList { items: Vec::new() } }
    pub fn append(&mut self, other: &mut Self) { self.items.append(&mut other.items) }
}

impl<T, A: Allocator> LinkedList<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> Self;
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.items.iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self.items.iter_mut()) }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.items.is_empty() }
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize { self.items.len() }
    pub fn clear(&mut self) { self.items.clear() }
    pub fn contains(&self, x: &T) -> bool where T: PartialEq<T> { self.items.contains(x) }
    #[rustc_confusables("first")]
    #[must_use]
    pub fn front(&self) -> Option<&T> { self.items.first() }
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> { self.items.first_mut() }
    #[must_use]
    pub fn back(&self) -> Option<&T> { self.items.last() }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.items.last_mut() }
    pub fn push_front(&mut self, elt: T) { self.items.insert(0, elt) }
    #[must_use = "if you don't need a reference to the value, use `LinkedList::push_front` instead"]
    pub fn push_front_mut(&mut self, elt: T) -> &mut T { self.items.insert_mut(0, elt) }
    pub fn pop_front(&mut self) -> Option<T> { (!self.is_empty()).then(|| self.items.remove(0)) }
    #[rustc_confusables("append", "push")]
    pub fn push_back(&mut self, elt: T) { self.items.push(elt) }
    #[must_use = "if you don't need a reference to the value, use `LinkedList::push_back` instead"]
    pub fn push_back_mut(&mut self, elt: T) -> &mut T { self.items.push_mut(elt) }
    pub fn pop_back(&mut self) -> Option<T> { self.items.pop() }
    pub fn split_off(&mut self, at: usize) -> LinkedList<T, A> where A: Clone {
        if at > self.len() { panic("Cannot split off at a nonexistent index") }
        LinkedList { items: self.items.split_off(at) }
    }
    #[rustc_confusables("delete")]
    #[unstable(feature = "linked_list_remove", issue = "69210")]
    pub fn remove(&mut self, at: usize) -> T;
    #[unstable(feature = "linked_list_retain", issue = "114135")]
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&mut T) -> bool;
    pub fn extract_if<F>(&mut self, filter: F) -> ExtractIf<'_, T, F, A> where F: FnMut(&mut T) -> bool;
}

impl<T, A: Allocator> Drop for LinkedList<T, A> {
    fn drop(&mut self) {}
}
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
impl<T> Default for Iter<'_, T> {}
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
impl<T> Default for IterMut<'_, T> {}

#[must_use = "iterators are lazy and do nothing unless consumed; use `extract_if().for_each(drop)` to remove and discard elements"]
pub struct ExtractIf<'a, T: 'a, F: 'a, A: Allocator = Global> {
    value: &'a mut T,
    function: &'a mut F,
    allocator: A,
    local: *const (),
}
impl<T, F, A: Allocator> Iterator for ExtractIf<'_, T, F, A> where F: FnMut(&mut T) -> bool { type Item = T; }
impl<T, F, A> Debug for ExtractIf<'_, T, F, A> where T: Debug, A: Allocator {}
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
impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self { LinkedList { items: Vec::from_iter(iter) } }
}
impl<T, A: Allocator> IntoIterator for LinkedList<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(self) -> Self::IntoIter { IntoIter(unsafe { ptr::read(&ManuallyDrop::new(self).items) }.into_iter()) }
}
impl<'a, T, A: Allocator> IntoIterator for &'a LinkedList<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, T, A: Allocator> IntoIterator for &'a mut LinkedList<T, A> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<T, A: Allocator> Extend<T> for LinkedList<T, A> {
    fn extend<Source: IntoIterator<Item = T>>(&mut self, iter: Source) { self.items.extend(iter) }
}
impl<'a, T: 'a + Copy, A: Allocator> Extend<&'a T> for LinkedList<T, A> {
    fn extend<Source: IntoIterator<Item = &'a T>>(&mut self, iter: Source) { self.extend(iter.into_iter().copied()) }
}
impl<T: PartialEq, A: Allocator> PartialEq for LinkedList<T, A> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().eq(other) }
}
impl<T: Eq, A: Allocator> Eq for LinkedList<T, A> {}
impl<T: PartialOrd, A: Allocator> PartialOrd for LinkedList<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.iter().partial_cmp(other) }
}
impl<T: Ord, A: Allocator> Ord for LinkedList<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { self.iter().cmp(other) }
}
impl<T: Clone, A: Allocator + Clone> Clone for LinkedList<T, A> {
    fn clone(&self) -> Self { LinkedList { items: self.items.clone() } }
}
impl<T: Debug, A: Allocator> Debug for LinkedList<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self).finish() }
}
impl<T: Hash, A: Allocator> Hash for LinkedList<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_length_prefix(self.len());
        for item in self { item.hash(state) }
    }
}
impl<T, const N: usize> From<[T; N]> for LinkedList<T> {
    fn from(value: [T; N]) -> Self { Self::from_iter(value) }
}
unsafe impl<T: Send, A: Allocator + Send> Send for LinkedList<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for LinkedList<T, A> {}
unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}

use core::alloc::Allocator;
use core::fmt::Debug;
use core::hash::Hash;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use crate::alloc::Global;
use crate::vec::Vec;

pub struct LinkedList<T, A: Allocator = Global> { items: Vec<T, A> }

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> { value: &'a T }
impl<T: Debug> Debug for Iter<'_, T> {}
impl<T> Clone for Iter<'_, T> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T: 'a> { value: &'a mut T }
impl<T: Debug> Debug for IterMut<'_, T> {}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global> { value: PhantomData<T>, allocator: A }
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {}
impl<T> Default for LinkedList<T> {}

impl<T> LinkedList<T> {
    #[must_use]
    pub const fn new() -> Self;
    pub fn append(&mut self, other: &mut Self);
}

impl<T, A: Allocator> LinkedList<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> Self;
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn iter_mut(&mut self) -> IterMut<'_, T>;
    #[must_use]
    pub fn is_empty(&self) -> bool;
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize;
    pub fn clear(&mut self);
    pub fn contains(&self, x: &T) -> bool where T: PartialEq<T>;
    #[rustc_confusables("first")]
    #[must_use]
    pub fn front(&self) -> Option<&T>;
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T>;
    #[must_use]
    pub fn back(&self) -> Option<&T>;
    pub fn back_mut(&mut self) -> Option<&mut T>;
    pub fn push_front(&mut self, elt: T);
    #[must_use = "if you don't need a reference to the value, use `LinkedList::push_front` instead"]
    pub fn push_front_mut(&mut self, elt: T) -> &mut T;
    pub fn pop_front(&mut self) -> Option<T>;
    #[rustc_confusables("append", "push")]
    pub fn push_back(&mut self, elt: T);
    #[must_use = "if you don't need a reference to the value, use `LinkedList::push_back` instead"]
    pub fn push_back_mut(&mut self, elt: T) -> &mut T;
    pub fn pop_back(&mut self) -> Option<T>;
    pub fn split_off(&mut self, at: usize) -> LinkedList<T, A> where A: Clone;
    #[rustc_confusables("delete")]
    #[unstable(feature = "linked_list_remove", issue = "69210")]
    pub fn remove(&mut self, at: usize) -> T;
    #[unstable(feature = "linked_list_retain", issue = "114135")]
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&mut T) -> bool;
    pub fn extract_if<F>(&mut self, filter: F) -> ExtractIf<'_, T, F, A> where F: FnMut(&mut T) -> bool;
}

impl<T, A: Allocator> Drop for LinkedList<T, A> {}
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}
impl<T> Default for Iter<'_, T> {}
impl<'a, T> Iterator for IterMut<'a, T> { type Item = &'a mut T; }
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {}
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
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {}
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
impl<T> Default for IntoIter<T> {}
impl<T> FromIterator<T> for LinkedList<T> {}
impl<T, A: Allocator> IntoIterator for LinkedList<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; }
impl<'a, T, A: Allocator> IntoIterator for &'a LinkedList<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T, A: Allocator> IntoIterator for &'a mut LinkedList<T, A> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
}
impl<T, A: Allocator> Extend<T> for LinkedList<T, A> {}
impl<'a, T: 'a + Copy, A: Allocator> Extend<&'a T> for LinkedList<T, A> {}
impl<T: PartialEq, A: Allocator> PartialEq for LinkedList<T, A> {}
impl<T: Eq, A: Allocator> Eq for LinkedList<T, A> {}
impl<T: PartialOrd, A: Allocator> PartialOrd for LinkedList<T, A> {}
impl<T: Ord, A: Allocator> Ord for LinkedList<T, A> {}
impl<T: Clone, A: Allocator + Clone> Clone for LinkedList<T, A> {}
impl<T: Debug, A: Allocator> Debug for LinkedList<T, A> {}
impl<T: Hash, A: Allocator> Hash for LinkedList<T, A> {}
impl<T, const N: usize> From<[T; N]> for LinkedList<T> {}
unsafe impl<T: Send, A: Allocator + Send> Send for LinkedList<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for LinkedList<T, A> {}
unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}

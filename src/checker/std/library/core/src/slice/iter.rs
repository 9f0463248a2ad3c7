mod cutting;

use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::slice::pieces::Rest;

impl<T> !Iterator for [T] {}
impl<'a, T> IntoIterator for &'a [T] {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { Iter { rest: self } }
}
impl<'a, T> IntoIterator for &'a mut [T] {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { IterMut { rest: self } }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> { pub(super) rest: &'a [T] }
impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("Iter").field(&self.rest).finish() }
}
unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Sync> Send for Iter<'_, T> {}

impl<'a, T> Iter<'a, T> {
    #[must_use]
    pub fn as_slice(&self) -> &'a [T] { self.rest }
}

impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let [rest @ .., last] = self.rest else { return None };
        self.rest = rest;
        Some(last)
    }
}
impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> {
        let [first, rest @ ..] = self.rest else { return None };
        self.rest = rest;
        Some(first)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.rest.len(), Some(self.rest.len())) }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.rest = self.rest.get(n..).unwrap_or(&[]);
        self.next()
    }
}
impl<T> Default for Iter<'_, T> {
    fn default() -> Self { Self { rest: &mut [] } }
}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}
impl<T> Clone for Iter<'_, T> {}
impl<T> AsRef<[T]> for Iter<'_, T> {
    fn as_ref(&self) -> &[T] { self.rest }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T: 'a> { pub(super) rest: &'a mut [T] }
impl<T: Debug> Debug for IterMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("IterMut").field(&self.rest).finish() }
}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}

impl<'a, T> IterMut<'a, T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_slice(self) -> &'a mut [T] { self.rest }
    #[must_use]
    pub fn as_slice(&self) -> &[T] { self.rest }
    #[must_use]
    #[unstable(feature = "slice_iter_mut_as_mut_slice", issue = "93079")]
    pub fn as_mut_slice(&mut self) -> &mut [T];
}

impl<T> AsRef<[T]> for IterMut<'_, T> {
    fn as_ref(&self) -> &[T] { self.rest }
}
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let [rest @ .., last] = (unsafe { &mut *(self.rest as *mut [T]) }) else { return None };
        self.rest = rest;
        Some(last)
    }
}
impl<'a, T> Iterator for IterMut<'a, T> {
    type Item = &'a mut T;
    fn next(&mut self) -> Option<Self::Item> {
        let [first, rest @ ..] = (unsafe { &mut *(self.rest as *mut [T]) }) else { return None };
        self.rest = rest;
        Some(first)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.rest.len(), Some(self.rest.len())) }
}
impl<T> Default for IterMut<'_, T> {
    fn default() -> Self { Self { rest: &mut [] } }
}
impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Split<'a, T: 'a, P>(pub(super) Rest<'a, T>, pub(super) P) where P: FnMut(&T) -> bool;

impl<'a, T: 'a, P: FnMut(&T) -> bool> Split<'a, T, P> {
    #[unstable(feature = "split_as_slice", issue = "96137")]
    pub fn as_slice(&self) -> &'a [T];
}

impl<T: Debug, P> Debug for Split<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> Clone for Split<'_, T, P> where P: Clone + FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitInclusive<'a, T: 'a, P>(pub(super) Rest<'a, T>, pub(super) P) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for SplitInclusive<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> Clone for SplitInclusive<'_, T, P> where P: Clone + FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitMut<'a, T: 'a, P>(pub(super) Rest<'a, T, &'a mut T>, pub(super) P) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for SplitMut<'_, T, P> where P: FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitInclusiveMut<'a, T: 'a, P>(pub(super) Rest<'a, T, &'a mut T>, pub(super) P) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for SplitInclusiveMut<'_, T, P> where P: FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RSplit<'a, T: 'a, P>(pub(super) Rest<'a, T>, pub(super) P) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for RSplit<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> Clone for RSplit<'_, T, P> where P: Clone + FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RSplitMut<'a, T: 'a, P>(pub(super) Rest<'a, T, &'a mut T>, pub(super) P) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for RSplitMut<'_, T, P> where P: FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitN<'a, T: 'a, P>(pub(super) Rest<'a, T>, pub(super) P, pub(super) usize) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for SplitN<'_, T, P> where P: FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RSplitN<'a, T: 'a, P>(pub(super) Rest<'a, T>, pub(super) P, pub(super) usize) where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for RSplitN<'_, T, P> where P: FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitNMut<'a, T: 'a, P>(pub(super) Rest<'a, T, &'a mut T>, pub(super) P, pub(super) usize)
    where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for SplitNMut<'_, T, P> where P: FnMut(&T) -> bool {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RSplitNMut<'a, T: 'a, P>(pub(super) Rest<'a, T, &'a mut T>, pub(super) P, pub(super) usize)
    where P: FnMut(&T) -> bool;
impl<T: Debug, P> Debug for RSplitNMut<'_, T, P> where P: FnMut(&T) -> bool {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Windows<'a, T: 'a> { pub(super) rest: &'a [T], pub(super) size: usize }
impl<T> Clone for Windows<'_, T> {}
impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> {
        let window = self.rest.get(..self.size)?;
        self.rest = &self.rest[1..];
        Some(window)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.size - 1..self.rest.len()).size_hint() }
}
impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let window = &self.rest[self.rest.len().checked_sub(self.size)?..];
        self.rest = &self.rest[..self.rest.len() - 1];
        Some(window)
    }
}
impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Chunks<'a, T: 'a>(pub(super) Rest<'a, T>, pub(super) usize);
impl<T> Clone for Chunks<'_, T> {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ChunksMut<'a, T: 'a>(pub(super) Rest<'a, T, &'a mut T>, pub(super) usize);
unsafe impl<T> Send for ChunksMut<'_, T> where T: Send {}
unsafe impl<T> Sync for ChunksMut<'_, T> where T: Sync {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ChunksExact<'a, T: 'a>(pub(super) Rest<'a, T>, pub(super) usize, pub(super) &'a [T]);

impl<'a, T> ChunksExact<'a, T> {
    #[must_use]
    pub fn remainder(&self) -> &'a [T] { self.2 }
}

impl<T> Clone for ChunksExact<'_, T> {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ChunksExactMut<'a, T: 'a>(pub(super) Rest<'a, T, &'a mut T>, pub(super) usize, pub(super) &'a [T]);

impl<'a, T> ChunksExactMut<'a, T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_remainder(self) -> &'a mut [T] { super::index::part_of(self.2, 0..self.2.len()) }
}

unsafe impl<T> Send for ChunksExactMut<'_, T> where T: Send {}
unsafe impl<T> Sync for ChunksExactMut<'_, T> where T: Sync {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ArrayWindows<'a, T: 'a, const N: usize>(pub(super) Windows<'a, T>);
impl<T, const N: usize> Clone for ArrayWindows<'_, T, N> {}
impl<'a, T, const N: usize> Iterator for ArrayWindows<'a, T, N> {
    type Item = &'a [T; N];
    fn next(&mut self) -> Option<Self::Item> { self.0.next()?.as_array() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<'a, T, const N: usize> DoubleEndedIterator for ArrayWindows<'a, T, N> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back()?.as_array() }
}
impl<T, const N: usize> ExactSizeIterator for ArrayWindows<'_, T, N> {}
impl<T, const N: usize> FusedIterator for ArrayWindows<'_, T, N> {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RChunks<'a, T: 'a>(pub(super) Rest<'a, T>, pub(super) usize);
impl<T> Clone for RChunks<'_, T> {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RChunksMut<'a, T: 'a>(pub(super) Rest<'a, T, &'a mut T>, pub(super) usize);
unsafe impl<T> Send for RChunksMut<'_, T> where T: Send {}
unsafe impl<T> Sync for RChunksMut<'_, T> where T: Sync {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RChunksExact<'a, T: 'a>(pub(super) Rest<'a, T>, pub(super) usize, pub(super) &'a [T]);

impl<'a, T> RChunksExact<'a, T> {
    #[must_use]
    pub fn remainder(&self) -> &'a [T] { self.2 }
}

impl<'a, T> Clone for RChunksExact<'a, T> {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RChunksExactMut<'a, T: 'a>(pub(super) Rest<'a, T, &'a mut T>, pub(super) usize, pub(super) &'a [T]);

impl<'a, T> RChunksExactMut<'a, T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_remainder(self) -> &'a mut [T] { super::index::part_of(self.2, 0..self.2.len()) }
}

unsafe impl<T> Send for RChunksExactMut<'_, T> where T: Send {}
unsafe impl<T> Sync for RChunksExactMut<'_, T> where T: Sync {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ChunkBy<'a, T: 'a, P>(pub(super) Rest<'a, T>, pub(super) P);
impl<'a, T: 'a, P: Clone> Clone for ChunkBy<'a, T, P> {}
impl<'a, T: 'a + Debug, P> Debug for ChunkBy<'a, T, P> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ChunkByMut<'a, T: 'a, P>(pub(super) Rest<'a, T, &'a mut T>, pub(super) P);
impl<'a, T: 'a + Debug, P> Debug for ChunkByMut<'a, T, P> {}

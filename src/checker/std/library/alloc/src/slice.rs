pub use core::slice::{
    ArrayWindows, ChunkBy, ChunkByMut, Chunks, ChunksExact, ChunksExactMut, ChunksMut, EscapeAscii, GetDisjointMutError,
    Iter, IterMut, RChunks, RChunksExact, RChunksExactMut, RChunksMut, RSplit, RSplitMut, RSplitN, RSplitNMut,
    SliceIndex, Split, SplitInclusive, SplitInclusiveMut, SplitMut, SplitN, SplitNMut, Windows, from_mut,
    from_mut_ptr_range, from_ptr_range, from_raw_parts, from_raw_parts_mut, from_ref, range, try_range,
};

use core::alloc::Allocator;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::intrinsics;
use core::ptr;
use crate::borrow::ToOwned;
use crate::boxed::Box;
use crate::vec::Vec;

impl<T> [T] {
    pub fn sort(&mut self) where T: Ord { self.sort_unstable() }
    pub fn sort_by<F>(&mut self, compare: F) where F: FnMut(&T, &T) -> Ordering { self.sort_unstable_by(compare) }
    pub fn sort_by_key<K, F>(&mut self, f: F) where F: FnMut(&T) -> K, K: Ord { self.sort_unstable_by_key(f) }
    pub fn sort_by_cached_key<K, F>(&mut self, f: F) where F: FnMut(&T) -> K, K: Ord {
        let mut order: Vec<(K, usize)> = self.iter().map(f).zip(0..).collect();
        order.sort();
        let mut sorted: Vec<T> = order.iter().map(|(_, at)| unsafe { ptr::read(&self[*at]) }).collect();
        unsafe { intrinsics::copy(sorted.as_ptr(), self.as_mut_ptr(), self.len()) };
        unsafe { sorted.set_len(0) }
    }
    pub fn to_vec(&self) -> Vec<T> where T: Clone {
        let mut vec = Vec::with_capacity(self.len());
        vec.extend_from_slice(self);
        vec
    }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn to_vec_in<A>(&self, alloc: A) -> Vec<T, A> where A: Allocator, T: Clone;
    pub fn into_vec<A>(self: Box<[T], A>) -> Vec<T, A> where A: Allocator { Vec::from(self) }
    pub fn repeat(&self, n: usize) -> Vec<T> where T: Copy {
        let mut vec = Vec::with_capacity(self.len() * n);
        for _ in 0..n { vec.extend_from_slice(self); }
        vec
    }
    pub fn concat<Item>(&self) -> <[T] as Concat<Item>>::Output where [T]: Concat<Item>, Item: ?Sized {
        Concat::concat(self)
    }
    pub fn join<Separator>(&self, sep: Separator) -> <[T] as Join<Separator>>::Output where [T]: Join<Separator> {
        Join::join(self, sep)
    }
    #[deprecated(since = "1.3.0", note = "renamed to join", suggestion = "join")]
    pub fn connect<Separator>(&self, sep: Separator) -> <[T] as Join<Separator>>::Output where [T]: Join<Separator> {
        self.join(sep)
    }
}

impl [u8] {
    #[must_use = "this returns the uppercase bytes as a new Vec, without modifying the original"]
    pub fn to_ascii_uppercase(&self) -> Vec<u8> { self.iter().map(u8::to_ascii_uppercase).collect() }
    #[must_use = "this returns the lowercase bytes as a new Vec, without modifying the original"]
    pub fn to_ascii_lowercase(&self) -> Vec<u8> { self.iter().map(u8::to_ascii_lowercase).collect() }
}

#[unstable(feature = "slice_concat_trait", issue = "27747")]
pub trait Concat<Item: ?Sized> {
    type Output;
    fn concat(slice: &Self) -> Self::Output;
}

#[unstable(feature = "slice_concat_trait", issue = "27747")]
pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;
    fn concat(slice: &Self) -> Self::Output { <[V] as Join<&[T]>>::join(slice, &[]) }
}
impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;
    fn join(slice: &Self, sep: &T) -> Self::Output { <[V] as Join<&[T]>>::join(slice, core::slice::from_ref(sep)) }
}
impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;
    fn join(slice: &Self, sep: &[T]) -> Self::Output {
        let mut joined = Vec::new();
        for (index, part) in slice.iter().enumerate() {
            if index > 0 { joined.extend_from_slice(sep); }
            joined.extend_from_slice(part.borrow());
        }
        joined
    }
}
impl<T, A: Allocator> Borrow<[T]> for Vec<T, A> {
    fn borrow(&self) -> &[T] { self }
}
impl<T, A: Allocator> BorrowMut<[T]> for Vec<T, A> {
    fn borrow_mut(&mut self) -> &mut [T] { self }
}
impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;
    fn to_owned(&self) -> Self::Owned { self.to_vec() }
}

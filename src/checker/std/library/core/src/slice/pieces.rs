use crate::fmt::{self, Debug, Formatter};
use crate::marker::PhantomData;
use crate::mem;
use crate::slice::index::part_of;

// The part of a slice that an iterator has yet to cut up. `Access` gives it the variance and the auto traits of the
// references that the iterator yields; one that yields shared references gives up the `mut` of each cut.
pub(super) struct Rest<'a, T, Access = &'a T> { slice: &'a [T], is_done: bool, access: PhantomData<Access> }

unsafe impl<T, Access: Send> Send for Rest<'_, T, Access> {}

impl<T> Clone for Rest<'_, T> {}
impl<T: Debug, Access> Debug for Rest<'_, T, Access> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.slice.fmt(f) }
}

impl<'a, T, Access> Rest<'a, T, Access> {
    pub(super) const fn new(slice: &'a [T]) -> Self { Rest { slice, is_done: false, access: PhantomData } }
    // Up to `len` elements; `None` if that is none.
    pub(super) fn first(&mut self, len: usize) -> Option<&'a mut [T]> {
        let (slice, len) = (self.slice, len.min(self.slice.len()));
        self.slice = &slice[len..];
        (len > 0).then(|| part_of(slice, 0..len))
    }
    pub(super) fn last(&mut self, len: usize) -> Option<&'a mut [T]> {
        let (slice, start) = (self.slice, self.slice.len().saturating_sub(len));
        self.slice = &slice[..start];
        (start < slice.len()).then(|| part_of(slice, start..slice.len()))
    }
    pub(super) fn count(&self, size: usize) -> (usize, Option<usize>) {
        (0..self.slice.len().div_ceil(size)).size_hint()
    }
    // The length of the one chunk that may be short.
    pub(super) fn odd_len(&self, size: usize) -> usize { self.slice.len().saturating_sub(1) % size + 1 }
    pub(super) fn all(&mut self) -> Option<&'a mut [T]> {
        let slice = mem::take(&mut self.slice);
        (!mem::replace(&mut self.is_done, true)).then(|| part_of(slice, 0..slice.len()))
    }
    pub(super) fn before(&mut self, is_separator: impl FnMut(&T) -> bool) -> Option<&'a mut [T]> {
        let Some(at) = self.slice.iter().position(is_separator) else { return self.all() };
        self.first(at + 1).map(|piece| &mut piece[..at])
    }
    pub(super) fn after(&mut self, is_separator: impl FnMut(&T) -> bool) -> Option<&'a mut [T]> {
        let Some(at) = self.slice.iter().rposition(is_separator) else { return self.all() };
        self.last(self.slice.len() - at).map(|piece| &mut piece[1..])
    }
    pub(super) fn first_ended(&mut self, is_end: impl FnMut(&T) -> bool) -> Option<&'a mut [T]> {
        self.first(self.slice.iter().position(is_end).map_or(usize::MAX, |at| at + 1))
    }
    pub(super) fn last_ended(&mut self, is_end: impl FnMut(&T) -> bool) -> Option<&'a mut [T]> {
        self.last(self.slice.iter().rev().skip(1).position(is_end).map_or(usize::MAX, |at| at + 1))
    }
    pub(super) fn first_run(&mut self, mut joins: impl FnMut(&T, &T) -> bool) -> Option<&'a mut [T]> {
        self.first(1 + self.slice.windows(2).take_while(|pair| joins(&pair[0], &pair[1])).count())
    }
    pub(super) fn last_run(&mut self, mut joins: impl FnMut(&T, &T) -> bool) -> Option<&'a mut [T]> {
        self.last(1 + self.slice.windows(2).rev().take_while(|pair| joins(&pair[0], &pair[1])).count())
    }
}

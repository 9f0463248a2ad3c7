use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;
use crate::iter::FusedIterator;
use crate::mem::{ManuallyDrop, MaybeUninit};
use crate::ops::Range;

#[derive(Clone)]
pub struct IntoIter<T, const N: usize> { items: ManuallyDrop<[T; N]>, rest: Range<usize> }
impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;
    fn into_iter(self) -> Self::IntoIter { IntoIter { items: ManuallyDrop::new(self), rest: 0..N } }
}

impl<T, const N: usize> IntoIter<T, N> {
    #[deprecated(since = "1.59.0", note = "use `IntoIterator::into_iter` instead")]
    pub fn new(array: [T; N]) -> Self;
    #[unstable(feature = "array_into_iter_constructors", issue = "91583")]
    pub const unsafe fn new_unchecked(buffer: [MaybeUninit<T>; N], initialized: Range<usize>) -> Self;
    #[unstable(feature = "array_into_iter_constructors", issue = "91583")]
    pub const fn empty() -> Self;
    pub fn as_slice(&self) -> &[T] { &self.items[self.rest.clone()] }
    pub fn as_mut_slice(&mut self) -> &mut [T] { &mut self.items[self.rest.clone()] }
}

impl<T, const N: usize> Default for IntoIter<T, N> {}
impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { Some(unsafe { intrinsics::read(&self.items[self.rest.next()?]) }) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.rest.size_hint() }
}
impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<Self::Item> {
        Some(unsafe { intrinsics::read(&self.items[self.rest.next_back()?]) })
    }
}
impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {
        if intrinsics::needs_drop::<T>() { unsafe { intrinsics::drop_in_place(self.as_mut_slice()) } }
    }
}
impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> FusedIterator for IntoIter<T, N> {}
impl<T: Debug, const N: usize> Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("IntoIter").field(&self.as_slice()).finish() }
}

mod equality;
mod iter;

pub use self::iter::IntoIter;

use crate::ascii::Char;
use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::mem::MaybeUninit;
use crate::ops::{Index, IndexMut};
use crate::slice::{Iter, IterMut};

impl<const N: usize> [u8; N] {
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const fn as_ascii(&self) -> Option<&[Char; N]>;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const unsafe fn as_ascii_unchecked(&self) -> &[Char; N];
}

#[must_use = "cloning is often expensive and is not expected to have side effects"]
pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] { from_fn(|_| val.clone()) }

pub fn from_fn<T, const N: usize, F>(mut f: F) -> [T; N] where F: FnMut(usize) -> T {
    let mut array = MaybeUninit::<[T; N]>::uninit();
    for index in 0..N { unsafe { (array.as_mut_ptr() as *mut T).add(index).write(f(index)) } }
    unsafe { array.assume_init() }
}
pub const fn from_ref<T>(s: &T) -> &[T; 1] { unsafe { &*(s as *const T).cast() } }
pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] { unsafe { &mut *(s as *mut T).cast() } }

#[derive(Clone, Copy, Debug)]
pub struct TryFromSliceError(());
impl Display for TryFromSliceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("could not convert slice to array") }
}
impl Error for TryFromSliceError {}
impl From<Infallible> for TryFromSliceError {}
impl<T, const N: usize> AsRef<[T]> for [T; N] {
    fn as_ref(&self) -> &[T] { self }
}
impl<T, const N: usize> AsMut<[T]> for [T; N] {
    fn as_mut(&mut self) -> &mut [T] { self }
}
impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] { self }
}
impl<T, const N: usize> BorrowMut<[T]> for [T; N] {
    fn borrow_mut(&mut self) -> &mut [T] { self }
}
impl<T, const N: usize> TryFrom<&[T]> for [T; N] where T: Copy {
    type Error = TryFromSliceError;
    fn try_from(value: &[T]) -> Result<Self, Self::Error> {
        if value.len() == N { Ok(unsafe { *(value.as_ptr() as *const Self) }) } else { Err(TryFromSliceError(())) }
    }
}
impl<T, const N: usize> TryFrom<&mut [T]> for [T; N] where T: Copy {
    type Error = TryFromSliceError;
    fn try_from(value: &mut [T]) -> Result<Self, Self::Error> { Self::try_from(&*value) }
}
impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] {
    type Error = TryFromSliceError;
    fn try_from(value: &'a [T]) -> Result<Self, Self::Error> { value.as_array().ok_or(TryFromSliceError(())) }
}
impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] {
    type Error = TryFromSliceError;
    fn try_from(value: &'a mut [T]) -> Result<Self, Self::Error> { value.as_mut_array().ok_or(TryFromSliceError(())) }
}
impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) { self.as_slice().hash(state) }
}
impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.as_slice().fmt(f) }
}
impl<'a, T, const N: usize> IntoIterator for &'a [T; N] {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<T, I, const N: usize> Index<I> for [T; N] where [T]: Index<I> {
    type Output = <[T] as Index<I>>::Output;
    fn index(&self, index: I) -> &Self::Output { Index::index(self.as_slice(), index) }
}
impl<T, I, const N: usize> IndexMut<I> for [T; N] where [T]: IndexMut<I> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { IndexMut::index_mut(self.as_mut_slice(), index) }
}
impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.as_slice().partial_cmp(other.as_slice()) }
}
impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering { self.as_slice().cmp(other.as_slice()) }
}
impl<T: Copy, const N: usize> Copy for [T; N] {}
impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self { from_fn(|index| self[index].clone()) }
}
impl<T> Default for [T; 0] {
    fn default() -> Self { [] }
}
impl<T> Default for [T; 10] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 11] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 12] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 13] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 14] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 15] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 16] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 17] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 18] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 19] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 1] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 20] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 21] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 22] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 23] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 24] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 25] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 26] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 27] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 28] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 29] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 2] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 30] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 31] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 32] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 3] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 4] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 5] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 6] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 7] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 8] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}
impl<T> Default for [T; 9] where T: Default {
    fn default() -> Self { from_fn(|_| T::default()) }
}

impl<T, const N: usize> [T; N] {
    #[must_use]
    pub fn map<F, U>(self, f: F) -> [U; N] where F: FnMut(T) -> U {
        let mut items = IntoIterator::into_iter(self).map(f);
        from_fn(|_| items.next().unwrap())
    }
    pub const fn as_slice(&self) -> &[T] { self }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self }
    pub const fn each_ref(&self) -> [&T; N] { from_fn(|at| &self[at]) }
    pub const fn each_mut(&mut self) -> [&mut T; N] { from_fn(|at| unsafe { &mut *self.as_mut_ptr().add(at) }) }
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn split_array_ref<const M: usize>(&self) -> (&[T; M], &[T]);
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn split_array_mut<const M: usize>(&mut self) -> (&mut [T; M], &mut [T]);
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn rsplit_array_ref<const M: usize>(&self) -> (&[T], &[T; M]);
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn rsplit_array_mut<const M: usize>(&mut self) -> (&mut [T], &mut [T; M]);
}

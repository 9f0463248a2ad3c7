mod equality;
mod iter;

pub use self::iter::IntoIter;

use crate::ascii::Char;
use crate::borrow::{Borrow, BorrowMut};
use crate::convert::Infallible;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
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
pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N];

pub fn from_fn<T, const N: usize, F>(f: F) -> [T; N] where F: FnMut(usize) -> T;
pub const fn from_ref<T>(s: &T) -> &[T; 1];
pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1];

#[derive(Clone, Copy, Debug)]
pub struct TryFromSliceError(());
impl Display for TryFromSliceError {}
impl Error for TryFromSliceError {}
impl From<Infallible> for TryFromSliceError {}
impl<T, const N: usize> AsRef<[T]> for [T; N] {}
impl<T, const N: usize> AsMut<[T]> for [T; N] {}
impl<T, const N: usize> Borrow<[T]> for [T; N] {}
impl<T, const N: usize> BorrowMut<[T]> for [T; N] {}
impl<T, const N: usize> TryFrom<&[T]> for [T; N] where T: Copy { type Error = TryFromSliceError; }
impl<T, const N: usize> TryFrom<&mut [T]> for [T; N] where T: Copy { type Error = TryFromSliceError; }
impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] { type Error = TryFromSliceError; }
impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] { type Error = TryFromSliceError; }
impl<T: Hash, const N: usize> Hash for [T; N] {}
impl<T: Debug, const N: usize> Debug for [T; N] {}
impl<'a, T, const N: usize> IntoIterator for &'a [T; N] { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; }
impl<T, I, const N: usize> Index<I> for [T; N] where [T]: Index<I> { type Output = <[T] as Index<I>>::Output; }
impl<T, I, const N: usize> IndexMut<I> for [T; N] where [T]: IndexMut<I> {}
impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {}
impl<T: Ord, const N: usize> Ord for [T; N] {}
impl<T: Copy, const N: usize> Copy for [T; N] {}
impl<T: Clone, const N: usize> Clone for [T; N] {}
impl<T> Default for [T; 0] {}
impl<T> Default for [T; 10] where T: Default {}
impl<T> Default for [T; 11] where T: Default {}
impl<T> Default for [T; 12] where T: Default {}
impl<T> Default for [T; 13] where T: Default {}
impl<T> Default for [T; 14] where T: Default {}
impl<T> Default for [T; 15] where T: Default {}
impl<T> Default for [T; 16] where T: Default {}
impl<T> Default for [T; 17] where T: Default {}
impl<T> Default for [T; 18] where T: Default {}
impl<T> Default for [T; 19] where T: Default {}
impl<T> Default for [T; 1] where T: Default {}
impl<T> Default for [T; 20] where T: Default {}
impl<T> Default for [T; 21] where T: Default {}
impl<T> Default for [T; 22] where T: Default {}
impl<T> Default for [T; 23] where T: Default {}
impl<T> Default for [T; 24] where T: Default {}
impl<T> Default for [T; 25] where T: Default {}
impl<T> Default for [T; 26] where T: Default {}
impl<T> Default for [T; 27] where T: Default {}
impl<T> Default for [T; 28] where T: Default {}
impl<T> Default for [T; 29] where T: Default {}
impl<T> Default for [T; 2] where T: Default {}
impl<T> Default for [T; 30] where T: Default {}
impl<T> Default for [T; 31] where T: Default {}
impl<T> Default for [T; 32] where T: Default {}
impl<T> Default for [T; 3] where T: Default {}
impl<T> Default for [T; 4] where T: Default {}
impl<T> Default for [T; 5] where T: Default {}
impl<T> Default for [T; 6] where T: Default {}
impl<T> Default for [T; 7] where T: Default {}
impl<T> Default for [T; 8] where T: Default {}
impl<T> Default for [T; 9] where T: Default {}

impl<T, const N: usize> [T; N] {
    #[must_use]
    pub fn map<F, U>(self, f: F) -> [U; N] where F: FnMut(T) -> U;
    pub const fn as_slice(&self) -> &[T];
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn each_ref(&self) -> [&T; N];
    pub const fn each_mut(&mut self) -> [&mut T; N];
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn split_array_ref<const M: usize>(&self) -> (&[T; M], &[T]);
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn split_array_mut<const M: usize>(&mut self) -> (&mut [T; M], &mut [T]);
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn rsplit_array_ref<const M: usize>(&self) -> (&[T], &[T; M]);
    #[unstable(feature = "split_array", issue = "90091")]
    pub fn rsplit_array_mut<const M: usize>(&mut self) -> (&mut [T], &mut [T; M]);
}

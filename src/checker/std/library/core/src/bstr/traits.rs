use crate::bstr::ByteStr;
use crate::hash::Hash;
use crate::ops::{self, Bound, Index, IndexMut, RangeFull, RangeTo, RangeToInclusive};
use crate::slice::SliceIndex;

impl Ord for ByteStr {}
impl PartialOrd for ByteStr {}
impl PartialEq for ByteStr {}
impl Eq for ByteStr {}
impl Hash for ByteStr {}
impl PartialEq<ByteStr> for [u8] {}
impl PartialEq<[u8]> for ByteStr {}
impl PartialEq<&[u8]> for ByteStr {}
impl PartialEq<ByteStr> for &[u8] {}
impl PartialEq<ByteStr> for str {}
impl PartialEq<str> for ByteStr {}
impl PartialEq<&str> for ByteStr {}
impl PartialEq<ByteStr> for &str {}
impl<const N: usize> PartialEq<ByteStr> for [u8; N] {}
impl<const N: usize> PartialEq<[u8; N]> for ByteStr {}
impl<const N: usize> PartialEq<&[u8; N]> for ByteStr {}
impl<const N: usize> PartialEq<ByteStr> for &[u8; N] {}
impl<I> Index<I> for ByteStr where I: SliceIndex<ByteStr> { type Output = <I as SliceIndex<ByteStr>>::Output; }
impl<I> IndexMut<I> for ByteStr where I: SliceIndex<ByteStr> {}
unsafe impl SliceIndex<ByteStr> for RangeFull { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for usize { type Output = u8; }
unsafe impl SliceIndex<ByteStr> for ops::Range<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for crate::range::Range<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for RangeTo<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for ops::RangeFrom<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for crate::range::RangeFrom<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for ops::RangeInclusive<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for crate::range::RangeInclusive<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for RangeToInclusive<usize> { type Output = ByteStr; }
unsafe impl SliceIndex<ByteStr> for (Bound<usize>, Bound<usize>) { type Output = ByteStr; }

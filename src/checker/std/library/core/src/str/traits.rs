use crate::ops::{self, Bound, Index, IndexMut, RangeFull, RangeTo, RangeToInclusive};
use crate::slice::SliceIndex;
use crate::str::ParseBoolError;

impl Ord for str {}
impl PartialEq for str {}
impl Eq for str {}
impl PartialOrd for str {}
impl<I> Index<I> for str where I: SliceIndex<str> { type Output = <I as SliceIndex<str>>::Output; }
impl<I> IndexMut<I> for str where I: SliceIndex<str> {}
unsafe impl SliceIndex<str> for RangeFull { type Output = str; }
unsafe impl SliceIndex<str> for ops::Range<usize> { type Output = str; }
unsafe impl SliceIndex<str> for crate::range::Range<usize> { type Output = str; }
unsafe impl SliceIndex<str> for (Bound<usize>, Bound<usize>) { type Output = str; }
unsafe impl SliceIndex<str> for RangeTo<usize> { type Output = str; }
unsafe impl SliceIndex<str> for ops::RangeFrom<usize> { type Output = str; }
unsafe impl SliceIndex<str> for crate::range::RangeFrom<usize> { type Output = str; }
unsafe impl SliceIndex<str> for ops::RangeInclusive<usize> { type Output = str; }
unsafe impl SliceIndex<str> for crate::range::RangeInclusive<usize> { type Output = str; }
unsafe impl SliceIndex<str> for RangeToInclusive<usize> { type Output = str; }
unsafe impl SliceIndex<str> for crate::range::RangeToInclusive<usize> { type Output = str; }

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

impl FromStr for bool { type Err = ParseBoolError; }

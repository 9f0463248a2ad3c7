#[unstable(feature = "new_range_api", issue = "125687")]
pub mod legacy;

use crate::fmt::Debug;
use crate::hash::Hash;
use crate::iter::{FusedIterator, Step};
use crate::marker::StructuralPartialEq;
use crate::ops::{self, IntoBounds, RangeBounds};

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[unstable(feature = "new_range_api", issue = "125687")]
pub struct Range<Idx> { pub start: Idx, pub end: Idx }
impl<Idx: Debug> Debug for Range<Idx> {}
impl<T> RangeBounds<T> for Range<T> {}
impl<T> RangeBounds<T> for Range<&T> {}
impl<T> IntoBounds<T> for Range<T> {}
impl<T> From<Range<T>> for ops::Range<T> {}
impl<T> From<ops::Range<T>> for Range<T> {}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> { pub start: Idx, pub last: Idx }
impl<Idx: Debug> Debug for RangeInclusive<Idx> {}

impl<Idx: PartialOrd<Idx>> RangeInclusive<Idx> {
    pub fn contains<U>(&self, item: &U) -> bool where Idx: PartialOrd<U>, U: ?Sized + PartialOrd<Idx>;
    pub fn is_empty(&self) -> bool where Idx: PartialOrd;
}

impl<Idx: Step> RangeInclusive<Idx> {
    pub fn iter(&self) -> RangeInclusiveIter<Idx>;
}

impl<T> RangeBounds<T> for RangeInclusive<T> {}
impl<T> RangeBounds<T> for RangeInclusive<&T> {}
impl<T> IntoBounds<T> for RangeInclusive<T> {}
impl<T> From<RangeInclusive<T>> for ops::RangeInclusive<T> {}
impl<T> From<ops::RangeInclusive<T>> for RangeInclusive<T> {}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[unstable(feature = "new_range_api", issue = "125687")]
pub struct RangeFrom<Idx> { pub start: Idx }
impl<Idx: Debug> Debug for RangeFrom<Idx> {}
impl<T> RangeBounds<T> for RangeFrom<T> {}
impl<T> RangeBounds<T> for RangeFrom<&T> {}
impl<T> IntoBounds<T> for RangeFrom<T> {}
impl<T> From<RangeFrom<T>> for ops::RangeFrom<T> {}
impl<T> From<ops::RangeFrom<T>> for RangeFrom<T> {}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[unstable(feature = "new_range_api", issue = "125687")]
pub struct RangeToInclusive<Idx> { pub last: Idx }
impl<Idx: Debug> Debug for RangeToInclusive<Idx> {}
impl<T> From<ops::RangeToInclusive<T>> for RangeToInclusive<T> {}
impl<T> From<RangeToInclusive<T>> for ops::RangeToInclusive<T> {}
impl<T> RangeBounds<T> for RangeToInclusive<T> {}
impl<T> IntoBounds<T> for RangeToInclusive<T> {}

#[derive(Clone, Debug)]
#[unstable(feature = "new_range_api", issue = "125687")]
pub struct RangeIter<A> { allocator: A }
impl<A: Step> Iterator for RangeIter<A> { type Item = A; }
impl<A: Step> DoubleEndedIterator for RangeIter<A> {}
impl<A: Step> FusedIterator for RangeIter<A> {}
impl<A: Step> IntoIterator for Range<A> { type Item = A; type IntoIter = RangeIter<A>; }

#[derive(Clone, Debug)]
pub struct RangeInclusiveIter<A> { allocator: A }

impl<A: Step> RangeInclusiveIter<A> {
    #[unstable(feature = "new_range_remainder", issue = "154458")]
    pub fn remainder(self) -> Option<RangeInclusive<A>>;
}

impl<A: Step> Iterator for RangeInclusiveIter<A> { type Item = A; }
impl<A: Step> DoubleEndedIterator for RangeInclusiveIter<A> {}
impl<A: Step> FusedIterator for RangeInclusiveIter<A> {}
impl<A: Step> IntoIterator for RangeInclusive<A> { type Item = A; type IntoIter = RangeInclusiveIter<A>; }
impl ExactSizeIterator for RangeInclusiveIter<i8> {}
impl ExactSizeIterator for RangeInclusiveIter<u8> {}

#[derive(Clone, Debug)]
#[unstable(feature = "new_range_api", issue = "125687")]
pub struct RangeFromIter<A> { allocator: A }
impl<A: Step> Iterator for RangeFromIter<A> { type Item = A; }
impl<A: Step> FusedIterator for RangeFromIter<A> {}
impl<A: Step> IntoIterator for RangeFrom<A> { type Item = A; type IntoIter = RangeFromIter<A>; }

macro_rules! exact_size_iterator_impls {
    ($($t:ty)*) => {$(
        impl ExactSizeIterator for RangeIter<$t> {}
    )*};
}
exact_size_iterator_impls!(u8 u16 usize i8 i16 isize);

use crate::ascii::Char;
use crate::iter::FusedIterator;
use crate::net::{Ipv4Addr, Ipv6Addr};
use crate::ops::{Range, RangeFrom, RangeInclusive};

#[rustc_on_unimplemented(
    message = "`std::ops::Range<{Self}>` is not an iterator",
    label = "`Range<{Self}>` is not an iterator",
    note = "`Range` only implements `Iterator` for select types in the standard library, particularly integers; to see the full list of types, see the documentation for the unstable `Step` trait",
)]
#[unstable(feature = "step_trait", issue = "42168")]
pub trait Step: Clone + PartialOrd + Sized {
    fn steps_between(start: &Self, end: &Self) -> (usize, Option<usize>);
    fn forward_checked(start: Self, count: usize) -> Option<Self>;
    fn forward(start: Self, count: usize) -> Self { native!() }
    unsafe fn forward_unchecked(start: Self, count: usize) -> Self { native!() }
    fn backward_checked(start: Self, count: usize) -> Option<Self>;
    fn backward(start: Self, count: usize) -> Self { native!() }
    unsafe fn backward_unchecked(start: Self, count: usize) -> Self { native!() }
}

impl Step for char {}
impl Step for Char {}
impl Step for Ipv4Addr {}
impl Step for Ipv6Addr {}
impl<A: Step> Iterator for Range<A> { type Item = A; }
impl<A: Step> DoubleEndedIterator for Range<A> {}
impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> Iterator for RangeFrom<A> { type Item = A; }
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> Iterator for RangeInclusive<A> { type Item = A; }
impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

macro_rules! integer_step_impls {
    ($($t:ty)*) => {$(
        impl Step for $t {}
    )*};
}
integer_step_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! exact_size_iterator_impls {
    ($($t:ty)*) => {$(
        impl ExactSizeIterator for Range<$t> {}
    )*};
}
exact_size_iterator_impls!(u8 u16 u32 usize i8 i16 i32 isize);

macro_rules! inclusive_exact_size_iterator_impls {
    ($($t:ty)*) => {$(
        impl ExactSizeIterator for RangeInclusive<$t> {}
    )*};
}
inclusive_exact_size_iterator_impls!(u8 u16 i8 i16);

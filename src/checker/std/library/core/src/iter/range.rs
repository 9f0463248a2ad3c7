use crate::ascii::Char;
use crate::iter::FusedIterator;
use crate::mem;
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
    fn forward(start: Self, count: usize) -> Self {
        Self::forward_checked(start, count).expect("overflow in `Step::forward`")
    }
    unsafe fn forward_unchecked(start: Self, count: usize) -> Self { native!() }
    fn backward_checked(start: Self, count: usize) -> Option<Self>;
    fn backward(start: Self, count: usize) -> Self {
        Self::backward_checked(start, count).expect("overflow in `Step::backward`")
    }
    unsafe fn backward_unchecked(start: Self, count: usize) -> Self { native!() }
}

impl Step for char {
    fn steps_between(start: &Self, end: &Self) -> (usize, Option<usize>) {
        let rank = |c: char| if c as u32 > 0xd7ff { c as u32 - 0x800 } else { c as u32 };
        Step::steps_between(&rank(*start), &rank(*end))
    }
    fn forward_checked(start: Self, count: usize) -> Option<Self> {
        let code = start as usize + count;
        char::from_u32((if start as u32 <= 0xd7ff && code > 0xd7ff { code + 0x800 } else { code }) as u32)
    }
    fn backward_checked(start: Self, count: usize) -> Option<Self> {
        let code = (start as usize).checked_sub(count)?;
        char::from_u32((if start as u32 > 0xd7ff && code < 0xe000 { code - 0x800 } else { code }) as u32)
    }
}
impl Step for Char {}
impl Step for Ipv4Addr {}
impl Step for Ipv6Addr {}
impl<A: Step> Iterator for Range<A> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> {
        if !(self.start < self.end) { return None; }
        let item = self.start.clone();
        self.start = Step::forward(item.clone(), 1);
        Some(item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.start < self.end { Step::steps_between(&self.start, &self.end) } else { (0, Some(0)) }
    }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.start = Step::forward_checked(
            self.start.clone(), n,
        ).filter(|to| *to < self.end).unwrap_or(self.end.clone());
        self.next()
    }
    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<Self::Item> { self.next_back() }
}
impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<Self::Item> {
        if !(self.start < self.end) { return None; }
        self.end = Step::backward(self.end.clone(), 1);
        Some(self.end.clone())
    }
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.end = Step::backward_checked(self.end.clone(), n).filter(
            |to| *to > self.start,
        ).unwrap_or(self.start.clone());
        self.next_back()
    }
}
impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> {
        let next = Step::forward(self.start.clone(), 1);
        Some(mem::replace(&mut self.start, next))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.start = Step::forward_checked(self.start.clone(), n).expect("attempt to add with overflow");
        self.next()
    }
}
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> {
        if self.is_empty() { return None; }
        let item = self.start.clone();
        if item < self.end { self.start = Step::forward(item.clone(), 1) } else { self.exhausted = true }
        Some(item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.is_empty() { return (0, Some(0)); }
        let (low, high) = Step::steps_between(&self.start, &self.end);
        (low.saturating_add(1), high.and_then(|count| count.checked_add(1)))
    }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        if self.is_empty() { return None; }
        match Step::forward_checked(self.start.clone(), n).filter(|to| *to <= self.end) {
            Some(to) => self.start = to,
            None => (self.start, self.exhausted) = (self.end.clone(), true),
        }
        self.next()
    }
    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<Self::Item> { self.next_back() }
}
impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<Self::Item> {
        if self.is_empty() { return None; }
        let item = self.end.clone();
        if self.start < item { self.end = Step::backward(item.clone(), 1) } else { self.exhausted = true }
        Some(item)
    }
}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

macro_rules! integer_step_impls {
    ($($t:ty)*) => {$(
        impl Step for $t {
            fn steps_between(start: &Self, end: &Self) -> (usize, Option<usize>) {
                if *start > *end { return (0, None); }
                let count = (*end as u128).wrapping_sub(*start as u128);
                if count > usize::MAX as u128 { (usize::MAX, None) } else { (count as usize, Some(count as usize)) }
            }
            fn forward_checked(start: Self, count: usize) -> Option<Self> {
                (Self::steps_between(&start, &<$t>::MAX).0 >= count).then(|| start.wrapping_add(count as $t))
            }
            fn backward_checked(start: Self, count: usize) -> Option<Self> {
                (Self::steps_between(&<$t>::MIN, &start).0 >= count).then(|| start.wrapping_sub(count as $t))
            }
            fn forward(start: Self, count: usize) -> Self { start + count as $t }
            fn backward(start: Self, count: usize) -> Self { start - count as $t }
        }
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

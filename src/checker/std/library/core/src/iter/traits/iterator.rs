use crate::array::IntoIter;
use crate::cmp::Ordering;
use crate::iter::adapters::Ends;
use crate::iter::{
    ArrayChunks, Chain, Cloned, Copied, Cycle, Enumerate, Filter, FilterMap, FlatMap, Flatten, Fuse, Inspect,
    Intersperse, IntersperseWith, Map, MapWhile, MapWindows, Peekable, Product, Rev, Scan, Skip, SkipWhile, StepBy, Sum,
    Take, TakeWhile, Zip,
};
use crate::mem;
use crate::num::NonZero;
use crate::ops::{Residual, Try};
use crate::panicking::panic;

#[lang = "iterator"]
#[rustc_diagnostic_item = "Iterator"]
#[rustc_on_unimplemented(
    on(Self = "core::ops::range::RangeTo<Idx>", note = "you might have meant to use a bounded `Range`"),
    on(
        Self = "core::ops::range::RangeToInclusive<Idx>",
        note = "you might have meant to use a bounded `RangeInclusive`",
    ),
    message = "`{Self}` is not an iterator",
    label = "`{Self}` is not an iterator",
)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub trait Iterator {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
    #[unstable(feature = "iter_next_chunk", issue = "98326")]
    fn next_chunk<const N: usize>(&mut self) -> Result<[Self::Item; N], IntoIter<Self::Item, N>>
        where Self: Sized { native!() }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, None) }
    fn count(self) -> usize where Self: Sized { self.fold(0, |count, _| count + 1) }
    fn last(self) -> Option<Self::Item> where Self: Sized { self.fold(None, |_, item| Some(item)) }
    #[unstable(feature = "iter_advance_by", issue = "77404")]
    fn advance_by(&mut self, n: usize) -> Result<(), NonZero<usize>> { native!() }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n { self.next()?; }
        self.next()
    }
    fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized {
        if step == 0 { panic("assertion failed: step != 0") }
        StepBy { iter: self, gap: step - 1, has_started: false }
    }
    fn chain<U>(self, other: U) -> Chain<Self, U::IntoIter>
        where Self: Sized, U: IntoIterator<Item = Self::Item>
    {
        Chain { first: Some(self), second: other.into_iter() }
    }
    fn zip<U>(self, other: U) -> Zip<Self, U::IntoIter> where Self: Sized, U: IntoIterator {
        Zip { first: self, second: other.into_iter() }
    }
    #[unstable(feature = "iter_intersperse", issue = "79524")]
    fn intersperse(self, separator: Self::Item) -> Intersperse<Self> where Self: Sized, Self::Item: Clone { native!() }
    #[unstable(feature = "iter_intersperse", issue = "79524")]
    fn intersperse_with<G>(self, separator: G) -> IntersperseWith<Self, G>
        where Self: Sized, G: FnMut() -> Self::Item { native!() }
    fn map<B, F>(self, f: F) -> Map<Self, F> where Self: Sized, F: FnMut(Self::Item) -> B {
        Map { iter: self, function: f }
    }
    fn for_each<F>(self, mut f: F) where Self: Sized, F: FnMut(Self::Item) { for item in self { f(item) } }
    fn filter<P>(self, predicate: P) -> Filter<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool {
        Filter { iter: self, predicate: predicate }
    }
    fn filter_map<B, F>(self, f: F) -> FilterMap<Self, F>
        where Self: Sized, F: FnMut(Self::Item) -> Option<B>
    {
        FilterMap { iter: self, function: f }
    }
    fn enumerate(self) -> Enumerate<Self> where Self: Sized { Enumerate { iter: self, count: 0 } }
    fn peekable(self) -> Peekable<Self> where Self: Sized { Peekable { iter: self, peeked: None } }
    fn skip_while<P>(self, predicate: P) -> SkipWhile<Self, P>
        where Self: Sized, P: FnMut(&Self::Item) -> bool
    {
        SkipWhile { iter: self, predicate: predicate, is_done: false }
    }
    fn take_while<P>(self, predicate: P) -> TakeWhile<Self, P>
        where Self: Sized, P: FnMut(&Self::Item) -> bool
    {
        TakeWhile { iter: self, predicate: predicate, is_done: false }
    }
    fn map_while<B, P>(self, predicate: P) -> MapWhile<Self, P>
        where Self: Sized, P: FnMut(Self::Item) -> Option<B>
    {
        MapWhile { iter: self, predicate: predicate }
    }
    fn skip(self, n: usize) -> Skip<Self> where Self: Sized { Skip { iter: self, count: n } }
    fn take(self, n: usize) -> Take<Self> where Self: Sized { Take { iter: self, count: n } }
    fn scan<St, B, F>(self, initial_state: St, f: F) -> Scan<Self, St, F>
        where Self: Sized, F: FnMut(&mut St, Self::Item) -> Option<B>
    {
        Scan { iter: self, state: initial_state, function: f }
    }
    fn flat_map<U, F>(self, f: F) -> FlatMap<Self, U, F>
        where Self: Sized, U: IntoIterator, F: FnMut(Self::Item) -> U
    {
        FlatMap { iter: self, function: f, ends: Ends(None, None) }
    }
    fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator {
        Flatten { iter: self, ends: Ends(None, None) }
    }
    #[unstable(feature = "iter_map_windows", issue = "87155")]
    fn map_windows<F, R, const N: usize>(self, f: F) -> MapWindows<Self, F, N>
        where Self: Sized, F: FnMut(&[Self::Item; N]) -> R { native!() }
    fn fuse(self) -> Fuse<Self> where Self: Sized { Fuse { iter: Some(self) } }
    fn inspect<F>(self, f: F) -> Inspect<Self, F> where Self: Sized, F: FnMut(&Self::Item) {
        Inspect { iter: self, function: f }
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
    #[must_use = "if you really need to exhaust the iterator, consider `.for_each(drop)` instead"]
    fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized { FromIterator::from_iter(self) }
    #[unstable(feature = "iterator_try_collect", issue = "94047")]
    fn try_collect<B>(&mut self) -> <<Self::Item as Try>::Residual as Residual<B>>::TryType
        where Self: Sized,
              Self::Item: Try<Residual: Residual<B>>,
              B: FromIterator<<Self::Item as Try>::Output> { native!() }
    #[unstable(feature = "iter_collect_into", issue = "94780")]
    fn collect_into<E: Extend<Self::Item>>(self, collection: &mut E) -> &mut E where Self: Sized { native!() }
    fn partition<B, F>(self, mut f: F) -> (B, B)
        where Self: Sized, B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool
    {
        let (mut taken, mut left) = (B::default(), B::default());
        for item in self { (if f(&item) { &mut taken } else { &mut left }).extend(Some(item)); }
        (taken, left)
    }
    #[unstable(feature = "iter_partition_in_place", issue = "62543")]
    fn partition_in_place<'a, T: 'a, P>(self, predicate: P) -> usize
        where Self: Sized + DoubleEndedIterator<Item = &'a mut T>, P: FnMut(&T) -> bool { native!() }
    #[unstable(feature = "iter_is_partitioned", issue = "62544")]
    fn is_partitioned<P>(self, predicate: P) -> bool where Self: Sized, P: FnMut(Self::Item) -> bool { native!() }
    fn try_fold<B, F, R>(&mut self, init: B, mut f: F) -> R
        where Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>
    {
        let mut total = init;
        while let Some(item) = self.next() { total = f(total, item)?; }
        R::from_output(total)
    }
    fn try_for_each<F, R>(&mut self, mut f: F) -> R
        where Self: Sized, F: FnMut(Self::Item) -> R, R: Try<Output = ()>
    {
        self.try_fold((), |(), item| f(item))
    }
    fn fold<B, F>(mut self, init: B, mut f: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B {
        let mut total = init;
        while let Some(item) = self.next() { total = f(total, item); }
        total
    }
    fn reduce<F>(mut self, f: F) -> Option<Self::Item>
        where Self: Sized, F: FnMut(Self::Item, Self::Item) -> Self::Item
    {
        let first = self.next()?;
        Some(self.fold(first, f))
    }
    #[unstable(feature = "iterator_try_reduce", issue = "87053")]
    fn try_reduce<R>(
        &mut self, f: impl FnMut(Self::Item, Self::Item) -> R,
    ) -> <R::Residual as Residual<Option<R::Output>>>::TryType
        where Self: Sized, R: Try<Output = Self::Item, Residual: Residual<Option<Self::Item>>> { native!() }
    fn all<F>(&mut self, mut f: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> bool {
        !self.any(|item| !f(item))
    }
    fn any<F>(&mut self, mut f: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> bool {
        self.find_map(|item| f(item).then_some(())).is_some()
    }
    fn find<P>(&mut self, mut predicate: P) -> Option<Self::Item>
        where Self: Sized, P: FnMut(&Self::Item) -> bool
    {
        self.find_map(|item| predicate(&item).then_some(item))
    }
    fn find_map<B, F>(&mut self, mut f: F) -> Option<B> where Self: Sized, F: FnMut(Self::Item) -> Option<B> {
        loop {
            if let Some(found) = f(self.next()?) { return Some(found); }
        }
    }
    #[unstable(feature = "try_find", issue = "63178")]
    fn try_find<R>(&mut self, f: impl FnMut(&Self::Item) -> R) -> <R::Residual as Residual<Option<Self::Item>>>::TryType
        where Self: Sized, R: Try<Output = bool, Residual: Residual<Option<Self::Item>>> { native!() }
    fn position<P>(&mut self, mut predicate: P) -> Option<usize>
        where Self: Sized, P: FnMut(Self::Item) -> bool
    {
        let mut index = 0;
        while !predicate(self.next()?) { index += 1; }
        Some(index)
    }
    fn rposition<P>(&mut self, mut predicate: P) -> Option<usize>
        where P: FnMut(Self::Item) -> bool, Self: Sized + ExactSizeIterator + DoubleEndedIterator
    {
        while !predicate(self.next_back()?) {}
        Some(self.len())
    }
    fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.max_by(Ord::cmp) }
    fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.min_by(Ord::cmp) }
    fn max_by_key<B: Ord, F>(self, mut f: F) -> Option<Self::Item>
        where Self: Sized, F: FnMut(&Self::Item) -> B
    {
        Some(self.map(|item| (f(&item), item)).max_by(|a, b| a.0.cmp(&b.0))?.1)
    }
    fn max_by<F>(self, mut compare: F) -> Option<Self::Item>
        where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering
    {
        self.reduce(|best, item| if compare(&best, &item).is_gt() { best } else { item })
    }
    fn min_by_key<B: Ord, F>(self, mut f: F) -> Option<Self::Item>
        where Self: Sized, F: FnMut(&Self::Item) -> B
    {
        Some(self.map(|item| (f(&item), item)).min_by(|a, b| a.0.cmp(&b.0))?.1)
    }
    fn min_by<F>(self, mut compare: F) -> Option<Self::Item>
        where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering
    {
        self.reduce(|best, item| if compare(&best, &item).is_gt() { item } else { best })
    }
    fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator { Rev { iter: self } }
    fn unzip<A, B, FromA, FromB>(self) -> (FromA, FromB)
        where FromA: Default + Extend<A>,
              FromB: Default + Extend<B>,
              Self: Sized + Iterator<Item = (A, B)>
    {
        let (mut firsts, mut seconds) = (FromA::default(), FromB::default());
        for (first, second) in self {
            firsts.extend(Some(first));
            seconds.extend(Some(second));
        }
        (firsts, seconds)
    }
    fn copied<'a, T>(self) -> Copied<Self> where T: Copy + 'a, Self: Sized + Iterator<Item = &'a T> {
        Copied { iter: self }
    }
    fn cloned<'a, T>(self) -> Cloned<Self> where T: Clone + 'a, Self: Sized + Iterator<Item = &'a T> {
        Cloned { iter: self }
    }
    fn cycle(self) -> Cycle<Self> where Self: Sized + Clone { Cycle { start: self.clone(), iter: self } }
    #[unstable(feature = "iter_array_chunks", issue = "100450")]
    fn array_chunks<const N: usize>(self) -> ArrayChunks<Self, N> where Self: Sized { native!() }
    fn sum<S>(self) -> S where Self: Sized, S: Sum<Self::Item> { Sum::sum(self) }
    fn product<P>(self) -> P where Self: Sized, P: Product<Self::Item> { Product::product(self) }
    fn cmp<I>(self, other: I) -> Ordering
        where I: IntoIterator<Item = Self::Item>, Self::Item: Ord, Self: Sized
    {
        compare(self, other.into_iter(), |a, b| Some(a.cmp(&b))).unwrap()
    }
    #[unstable(feature = "iter_order_by", issue = "64295")]
    fn cmp_by<I, F>(self, other: I, cmp: F) -> Ordering
        where Self: Sized, I: IntoIterator, F: FnMut(Self::Item, I::Item) -> Ordering { native!() }
    fn partial_cmp<I>(self, other: I) -> Option<Ordering>
        where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized
    {
        compare(self, other.into_iter(), |a, b| a.partial_cmp(&b))
    }
    #[unstable(feature = "iter_order_by", issue = "64295")]
    fn partial_cmp_by<I, F>(self, other: I, partial_cmp: F) -> Option<Ordering>
        where Self: Sized, I: IntoIterator, F: FnMut(Self::Item, I::Item) -> Option<Ordering> { native!() }
    fn eq<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialEq<I::Item>, Self: Sized {
        compare(self, other.into_iter(), |a, b| (a == b).then_some(Ordering::Equal)).is_some_and(Ordering::is_eq)
    }
    #[unstable(feature = "iter_order_by", issue = "64295")]
    fn eq_by<I, F>(self, other: I, eq: F) -> bool
        where Self: Sized, I: IntoIterator, F: FnMut(Self::Item, I::Item) -> bool { native!() }
    fn ne<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialEq<I::Item>, Self: Sized {
        !self.eq(other)
    }
    fn lt<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        self.partial_cmp(other).is_some_and(Ordering::is_lt)
    }
    fn le<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        self.partial_cmp(other).is_some_and(Ordering::is_le)
    }
    fn gt<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        self.partial_cmp(other).is_some_and(Ordering::is_gt)
    }
    fn ge<I>(self, other: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<I::Item>, Self: Sized {
        self.partial_cmp(other).is_some_and(Ordering::is_ge)
    }
    fn is_sorted(self) -> bool where Self: Sized, Self::Item: PartialOrd { self.is_sorted_by(|a, b| a <= b) }
    fn is_sorted_by<F>(mut self, mut compare: F) -> bool
        where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> bool
    {
        let Some(mut last) = self.next() else { return true };
        self.all(|item| compare(&mem::replace(&mut last, item), &last))
    }
    fn is_sorted_by_key<F, K>(self, f: F) -> bool
        where Self: Sized, F: FnMut(Self::Item) -> K, K: PartialOrd
    {
        self.map(f).is_sorted()
    }
}

impl<I: Iterator + ?Sized> Iterator for &mut I {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { (**self).next() }
    fn size_hint(&self) -> (usize, Option<usize>) { (**self).size_hint() }
    fn nth(&mut self, n: usize) -> Option<Self::Item> { (**self).nth(n) }
}

fn compare<A: Iterator, B: Iterator>(
    mut first: A,
    mut second: B,
    mut order_of: impl FnMut(A::Item, B::Item) -> Option<Ordering>,
) -> Option<Ordering> {
    loop {
        let order = match (first.next(), second.next()) {
            (Some(a), Some(b)) => order_of(a, b)?,
            (a, b) => return Some(a.is_some().cmp(&b.is_some())),
        };
        if order.is_ne() { return Some(order); }
    }
}

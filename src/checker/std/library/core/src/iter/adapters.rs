mod debug;
mod double_ended;

use crate::fmt::{self, Debug, Formatter};
use crate::iter::{FusedIterator, Repeat, RepeatWith};
use crate::mem;

#[unstable(feature = "iter_array_chunks", issue = "100450")]
pub struct ArrayChunks<I: Iterator, const N: usize> { iter: I }
impl<I: Clone + Iterator, const N: usize> Clone for ArrayChunks<I, N> where I::Item: Clone {}
impl<I, const N: usize> Iterator for ArrayChunks<I, N> where I: Iterator { type Item = [<I as Iterator>::Item; N]; }
impl<I, const N: usize> FusedIterator for ArrayChunks<I, N> where I: FusedIterator {}
impl<I, const N: usize> ExactSizeIterator for ArrayChunks<I, N> where I: ExactSizeIterator {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Chain<A, B> { pub(super) first: Option<A>, pub(super) second: B }

pub fn chain<A, B>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter>
    where A: IntoIterator, B: IntoIterator<Item = A::Item>
{
    a.into_iter().chain(b)
}

impl<A, B> Iterator for Chain<A, B> where A: Iterator, B: Iterator<Item = A::Item> {
    type Item = <A as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { next_or_end(&mut self.first).or_else(|| self.second.next()) }
    fn size_hint(&self) -> (usize, Option<usize>) {
        add_hints(self.first.as_ref().map_or((0, Some(0)), A::size_hint), self.second.size_hint())
    }
}
impl<A, B> FusedIterator for Chain<A, B> where A: FusedIterator, B: FusedIterator<Item = A::Item> {}
impl<A: Default, B: Default> Default for Chain<A, B> {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Cloned<I> { pub(super) iter: I }
impl<'a, I, T> Iterator for Cloned<I> where I: Iterator<Item = &'a T>, T: Clone + 'a {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.iter.next().cloned() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}
impl<'a, I, T> ExactSizeIterator for Cloned<I> where I: ExactSizeIterator<Item = &'a T>, T: Clone + 'a {}
impl<'a, I, T> FusedIterator for Cloned<I> where I: FusedIterator<Item = &'a T>, T: Clone + 'a {}
impl<I: Default> Default for Cloned<I> {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Copied<I> { pub(super) iter: I }
impl<'a, I, T> Iterator for Copied<I> where I: Iterator<Item = &'a T>, T: Copy + 'a {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.iter.next().cloned() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}
impl<'a, I, T> ExactSizeIterator for Copied<I> where I: ExactSizeIterator<Item = &'a T>, T: Copy + 'a {}
impl<'a, I, T> FusedIterator for Copied<I> where I: FusedIterator<Item = &'a T>, T: Copy + 'a {}
impl<I: Default> Default for Copied<I> {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Cycle<I> { pub(super) start: I, pub(super) iter: I }
impl<I> Iterator for Cycle<I> where I: Clone + Iterator {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(item) = self.iter.next() { return Some(item); }
        self.iter = self.start.clone();
        self.iter.next()
    }
}
impl<I> FusedIterator for Cycle<I> where I: Clone + Iterator {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Enumerate<I> { pub(super) iter: I, pub(super) count: usize }

impl<I> Enumerate<I> {
    #[unstable(feature = "next_index", issue = "130711")]
    pub fn next_index(&self) -> usize;
}

impl<I> Iterator for Enumerate<I> where I: Iterator {
    type Item = (usize, <I as Iterator>::Item);
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.iter.next()?;
        self.count += 1;
        Some((self.count - 1, item))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}
impl<I> ExactSizeIterator for Enumerate<I> where I: ExactSizeIterator {}
impl<I> FusedIterator for Enumerate<I> where I: FusedIterator {}
impl<I: Default> Default for Enumerate<I> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Filter<I, P> { pub(super) iter: I, pub(super) predicate: P }
impl<I: Iterator, P> Iterator for Filter<I, P> where P: FnMut(&I::Item) -> bool {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.iter.find(&mut self.predicate) }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}
impl<I: FusedIterator, P> FusedIterator for Filter<I, P> where P: FnMut(&I::Item) -> bool {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FilterMap<I, F> { pub(super) iter: I, pub(super) function: F }
impl<B, I: Iterator, F> Iterator for FilterMap<I, F> where F: FnMut(I::Item) -> Option<B> {
    type Item = B;
    fn next(&mut self) -> Option<Self::Item> { self.iter.find_map(&mut self.function) }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}
impl<B, I: FusedIterator, F> FusedIterator for FilterMap<I, F> where F: FnMut(I::Item) -> Option<B> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FlatMap<I, U: IntoIterator, F> {
    pub(super) iter: I,
    pub(super) function: F,
    pub(super) ends: Ends<U::IntoIter>,
}
impl<I: Clone, U, F: Clone> Clone for FlatMap<I, U, F> where U: Clone + IntoIterator<IntoIter: Clone> {}
impl<I: Iterator, U: IntoIterator, F> Iterator for FlatMap<I, U, F> where F: FnMut(I::Item) -> U {
    type Item = <U as IntoIterator>::Item;
    fn next(&mut self) -> Option<Self::Item> {
        self.ends.next(|| self.iter.next().map(|item| (self.function)(item).into_iter()))
    }
}
impl<I, U, F> FusedIterator for FlatMap<I, U, F> where I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Flatten<I: Iterator<Item: IntoIterator>> {
    pub(super) iter: I,
    pub(super) ends: Ends<<I::Item as IntoIterator>::IntoIter>,
}
impl<I, U> Clone for Flatten<I>
    where I: Clone + Iterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Clone + Iterator {}
impl<I, U> Iterator for Flatten<I> where I: Iterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Iterator {
    type Item = <U as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.ends.next(|| self.iter.next().map(IntoIterator::into_iter)) }
}
impl<I, U> FusedIterator for Flatten<I>
    where I: FusedIterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Iterator {}
impl<I> Default for Flatten<I> where I: Default + Iterator<Item: IntoIterator> {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Fuse<I> { pub(super) iter: Option<I> }
impl<I> FusedIterator for Fuse<I> where I: Iterator {}
impl<I> Iterator for Fuse<I> where I: Iterator {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { next_or_end(&mut self.iter) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.as_ref().map_or((0, Some(0)), I::size_hint) }
}
impl<I> ExactSizeIterator for Fuse<I> where I: ExactSizeIterator {}
impl<I: Default> Default for Fuse<I> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Inspect<I, F> { pub(super) iter: I, pub(super) function: F }
impl<I: Iterator, F> Iterator for Inspect<I, F> where F: FnMut(&I::Item) {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.iter.next().inspect(&mut self.function) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}
impl<I: ExactSizeIterator, F> ExactSizeIterator for Inspect<I, F> where F: FnMut(&I::Item) {}
impl<I: FusedIterator, F> FusedIterator for Inspect<I, F> where F: FnMut(&I::Item) {}

#[unstable(feature = "iter_intersperse", issue = "79524")]
pub struct Intersperse<I: Iterator> where I::Item: Clone { iter: I }
impl<I: Clone + Iterator> Clone for Intersperse<I> where I::Item: Clone + Clone {}
impl<I> FusedIterator for Intersperse<I> where I: FusedIterator, I::Item: Clone {}
impl<I> Iterator for Intersperse<I> where I: Iterator, I::Item: Clone { type Item = <I as Iterator>::Item; }

#[unstable(feature = "iter_intersperse", issue = "79524")]
pub struct IntersperseWith<I, G> where I: Iterator { iter: I, g: G }
impl<I, G> FusedIterator for IntersperseWith<I, G> where I: FusedIterator, G: FnMut() -> I::Item {}
impl<I, G> Clone for IntersperseWith<I, G> where I: Iterator + Clone, I::Item: Clone, G: Clone {}
impl<I, G> Iterator for IntersperseWith<I, G> where I: Iterator, G: FnMut() -> I::Item {
    type Item = <I as Iterator>::Item;
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Map<I, F> { pub(super) iter: I, pub(super) function: F }
impl<B, I: Iterator, F> Iterator for Map<I, F> where F: FnMut(I::Item) -> B {
    type Item = B;
    fn next(&mut self) -> Option<Self::Item> { self.iter.next().map(&mut self.function) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
}
impl<B, I: ExactSizeIterator, F> ExactSizeIterator for Map<I, F> where F: FnMut(I::Item) -> B {}
impl<B, I: FusedIterator, F> FusedIterator for Map<I, F> where F: FnMut(I::Item) -> B {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct MapWhile<I, P> { pub(super) iter: I, pub(super) predicate: P }
impl<B, I: Iterator, P> Iterator for MapWhile<I, P> where P: FnMut(I::Item) -> Option<B> {
    type Item = B;
    fn next(&mut self) -> Option<Self::Item> { (self.predicate)(self.iter.next()?) }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

#[unstable(feature = "iter_map_windows", issue = "87155")]
pub struct MapWindows<I: Iterator, F, const N: usize> { iter: I, function: F }
impl<I, F, R, const N: usize> Iterator for MapWindows<I, F, N> where I: Iterator, F: FnMut(&[I::Item; N]) -> R {
    type Item = R;
}
impl<I, F, R, const N: usize> FusedIterator for MapWindows<I, F, N> where I: Iterator, F: FnMut(&[I::Item; N]) -> R {}
impl<I, F, R, const N: usize> ExactSizeIterator for MapWindows<I, F, N>
    where I: ExactSizeIterator, F: FnMut(&[I::Item; N]) -> R {}
impl<I, F, const N: usize> Clone for MapWindows<I, F, N> where I: Iterator + Clone, F: Clone, I::Item: Clone {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Peekable<I: Iterator> { pub(super) iter: I, pub(super) peeked: Option<Option<I::Item>> }
impl<I: Clone + Iterator> Clone for Peekable<I> where I::Item: Clone {}
impl<I: Iterator> Iterator for Peekable<I> {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.peeked.take().unwrap_or_else(|| self.iter.next()) }
    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.peeked {
            Some(None) => (0, Some(0)),
            Some(Some(_)) => add_hints(self.iter.size_hint(), (1, Some(1))),
            None => self.iter.size_hint(),
        }
    }
}
impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> { self.peek_mut().map(|item| &*item) }
    pub fn peek_mut(&mut self) -> Option<&mut I::Item> { self.peeked.get_or_insert_with(|| self.iter.next()).as_mut() }
    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if func(self.peek()?) { self.next() } else { None }
    }
    pub fn next_if_eq<T>(&mut self, expected: &T) -> Option<I::Item> where T: ?Sized, I::Item: PartialEq<T> {
        self.next_if(|item| item == expected)
    }
    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
        f(self.next()?).map_err(|item| self.peeked = Some(Some(item))).ok()
    }
    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
        f(self.peek_mut()?).inspect(|_| self.peeked = None)
    }
}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Rev<T> { pub(super) iter: T }

impl<T> Rev<T> {
    #[unstable(feature = "rev_into_inner", issue = "144277")]
    pub fn into_inner(self) -> T;
}

impl<I> Iterator for Rev<I> where I: DoubleEndedIterator {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.iter.next_back() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.iter.size_hint() }
    fn nth(&mut self, n: usize) -> Option<Self::Item> { self.iter.nth_back(n) }
}
impl<I> ExactSizeIterator for Rev<I> where I: ExactSizeIterator + DoubleEndedIterator {}
impl<I> FusedIterator for Rev<I> where I: FusedIterator + DoubleEndedIterator {}
impl<I: Default> Default for Rev<I> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Scan<I, St, F> { pub(super) iter: I, pub(super) state: St, pub(super) function: F }
impl<B, I, St, F> Iterator for Scan<I, St, F> where I: Iterator, F: FnMut(&mut St, I::Item) -> Option<B> {
    type Item = B;
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.iter.next()?;
        (self.function)(&mut self.state, item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Skip<I> { pub(super) iter: I, pub(super) count: usize }
impl<I> Iterator for Skip<I> where I: Iterator {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.iter.nth(mem::take(&mut self.count)) }
    fn size_hint(&self) -> (usize, Option<usize>) {
        map_hint(self.iter.size_hint(), |count| count.saturating_sub(self.count))
    }
}
impl<I> ExactSizeIterator for Skip<I> where I: ExactSizeIterator {}
impl<I> FusedIterator for Skip<I> where I: FusedIterator {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SkipWhile<I, P> { pub(super) iter: I, pub(super) predicate: P, pub(super) is_done: bool }
impl<I: Iterator, P> Iterator for SkipWhile<I, P> where P: FnMut(&I::Item) -> bool {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> {
        if mem::replace(&mut self.is_done, true) {
            self.iter.next()
        } else {
            self.iter.find(|item| !(self.predicate)(item))
        }
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}
impl<I, P> FusedIterator for SkipWhile<I, P> where I: FusedIterator, P: FnMut(&I::Item) -> bool {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct StepBy<I> { pub(super) iter: I, pub(super) gap: usize, pub(super) has_started: bool }
impl<I> Iterator for StepBy<I> where I: Iterator {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> {
        self.iter.nth(if mem::replace(&mut self.has_started, true) { self.gap } else { 0 })
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        map_hint(
            self.iter.size_hint(),
            |count| if self.has_started { count / (self.gap + 1) } else { count.div_ceil(self.gap + 1) },
        )
    }
}
impl<I> ExactSizeIterator for StepBy<I> where I: ExactSizeIterator {}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Take<I> { pub(super) iter: I, pub(super) count: usize }
impl<I> Iterator for Take<I> where I: Iterator {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> {
        self.count = self.count.checked_sub(1)?;
        self.iter.next()
    }
    fn size_hint(&self) -> (usize, Option<usize>) { least_hint(self.iter.size_hint(), (self.count, Some(self.count))) }
}
impl<I> ExactSizeIterator for Take<I> where I: ExactSizeIterator {}
impl<I> FusedIterator for Take<I> where I: FusedIterator {}
impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<F: FnMut() -> A, A> ExactSizeIterator for Take<RepeatWith<F>> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TakeWhile<I, P> { pub(super) iter: I, pub(super) predicate: P, pub(super) is_done: bool }
impl<I: Iterator, P> Iterator for TakeWhile<I, P> where P: FnMut(&I::Item) -> bool {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> {
        if self.is_done { return None; }
        let item = self.iter.next()?;
        self.is_done = !(self.predicate)(&item);
        (!self.is_done).then_some(item)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, self.iter.size_hint().1) }
}
impl<I, P> FusedIterator for TakeWhile<I, P> where I: FusedIterator, P: FnMut(&I::Item) -> bool {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Zip<A, B> { pub(super) first: A, pub(super) second: B }

pub fn zip<A, B>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> where A: IntoIterator, B: IntoIterator {
    a.into_iter().zip(b)
}

impl<A, B> Iterator for Zip<A, B> where A: Iterator, B: Iterator {
    type Item = (<A as Iterator>::Item, <B as Iterator>::Item);
    fn next(&mut self) -> Option<Self::Item> { Some((self.first.next()?, self.second.next()?)) }
    fn size_hint(&self) -> (usize, Option<usize>) { least_hint(self.first.size_hint(), self.second.size_hint()) }
}
impl<A, B> ExactSizeIterator for Zip<A, B> where A: ExactSizeIterator, B: ExactSizeIterator {}
impl<A, B> FusedIterator for Zip<A, B> where A: FusedIterator, B: FusedIterator {}

fn next_or_end<I: Iterator>(iter: &mut Option<I>) -> Option<I::Item> {
    let item = iter.as_mut()?.next();
    if item.is_none() { *iter = None; }
    item
}

type Hint = (usize, Option<usize>);

fn map_hint((low, high): Hint, change: impl Fn(usize) -> usize) -> Hint { (change(low), high.map(change)) }

fn add_hints(a: Hint, b: Hint) -> Hint { (a.0.saturating_add(b.0), a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b))) }

fn least_hint(a: Hint, b: Hint) -> Hint { (a.0.min(b.0), a.1.zip(b.1).map(|(a, b)| a.min(b)).or(a.1).or(b.1)) }

// The inner iterators that a flattening one has begun, from the front and from the back.
#[derive(Clone)]
pub(super) struct Ends<I>(pub(super) Option<I>, pub(super) Option<I>);

impl<I: Iterator> Ends<I> {
    fn next(&mut self, mut begin: impl FnMut() -> Option<I>) -> Option<I::Item> {
        loop {
            if let Some(item) = next_or_end(&mut self.0) { return Some(item); }
            self.0 = begin();
            if self.0.is_none() { return next_or_end(&mut self.1); }
        }
    }
    fn next_back(&mut self, mut begin: impl FnMut() -> Option<I>) -> Option<I::Item> where I: DoubleEndedIterator {
        loop {
            if let Some(item) = self.1.as_mut().and_then(I::next_back) { return Some(item); }
            self.1 = begin();
            if self.1.is_none() { return self.0.as_mut()?.next_back(); }
        }
    }
}

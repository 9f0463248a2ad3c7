// The adapters, read from the back.

use super::*;

impl<I, const N: usize> DoubleEndedIterator for ArrayChunks<I, N> where I: DoubleEndedIterator + ExactSizeIterator {}
impl<A, B> DoubleEndedIterator for Chain<A, B> where A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.second.next_back().or_else(|| self.first.as_mut()?.next_back())
    }
}
impl<'a, I, T> DoubleEndedIterator for Cloned<I> where I: DoubleEndedIterator<Item = &'a T>, T: Clone + 'a {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.next_back().cloned() }
}
impl<'a, I, T> DoubleEndedIterator for Copied<I> where I: DoubleEndedIterator<Item = &'a T>, T: Copy + 'a {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.next_back().cloned() }
}
impl<I> DoubleEndedIterator for Enumerate<I> where I: ExactSizeIterator + DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }
}
impl<I: DoubleEndedIterator, P> DoubleEndedIterator for Filter<I, P> where P: FnMut(&I::Item) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.rfind(&mut self.predicate) }
}
impl<B, I: DoubleEndedIterator, F> DoubleEndedIterator for FilterMap<I, F> where F: FnMut(I::Item) -> Option<B> {
    fn next_back(&mut self) -> Option<Self::Item> { (&mut self.iter).rev().find_map(&mut self.function) }
}
impl<I: DoubleEndedIterator, U, F> DoubleEndedIterator for FlatMap<I, U, F>
    where F: FnMut(I::Item) -> U, U: IntoIterator<IntoIter: DoubleEndedIterator> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.ends.next_back(|| self.iter.next_back().map(|item| (self.function)(item).into_iter()))
    }
}
impl<I, U> DoubleEndedIterator for Flatten<I>
    where I: DoubleEndedIterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.ends.next_back(|| self.iter.next_back().map(IntoIterator::into_iter))
    }
}
impl<I> DoubleEndedIterator for Fuse<I> where I: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.as_mut()?.next_back() }
}
impl<I: DoubleEndedIterator, F> DoubleEndedIterator for Inspect<I, F> where F: FnMut(&I::Item) {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.next_back().inspect(&mut self.function) }
}
impl<B, I: DoubleEndedIterator, F> DoubleEndedIterator for Map<I, F> where F: FnMut(I::Item) -> B {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.next_back().map(&mut self.function) }
}
impl<I> DoubleEndedIterator for Peekable<I> where I: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        if let Some(None) = self.peeked { return None; }
        self.iter.next_back().or_else(|| self.peeked.take()?)
    }
}
impl<I> DoubleEndedIterator for Rev<I> where I: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> { self.iter.next() }
}
impl<I> DoubleEndedIterator for Skip<I> where I: DoubleEndedIterator + ExactSizeIterator {
    fn next_back(&mut self) -> Option<Self::Item> { if self.len() > 0 { self.iter.next_back() } else { None } }
}
impl<I> DoubleEndedIterator for StepBy<I> where I: DoubleEndedIterator + ExactSizeIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (count, step) = (self.iter.len(), self.gap + 1);
        self.iter.nth_back(if self.has_started { count % step } else { count.checked_sub(1)? % step })
    }
}
impl<I> DoubleEndedIterator for Take<I> where I: DoubleEndedIterator + ExactSizeIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        let excess = self.iter.len().saturating_sub(self.count);
        self.count = self.count.checked_sub(1)?;
        self.iter.nth_back(excess)
    }
}
impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<A, B> DoubleEndedIterator for Zip<A, B>
    where A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (first, second) = (self.first.len(), self.second.len());
        Some((self.first.nth_back(first.saturating_sub(second))?, self.second.nth_back(second.saturating_sub(first))?))
    }
}

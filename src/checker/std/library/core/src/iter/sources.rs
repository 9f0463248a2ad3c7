use crate::fmt::Debug;
use crate::iter::FusedIterator;
use crate::marker::PhantomData;

pub const fn empty<T>() -> Empty<T> { Empty(PhantomData) }

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Empty<T>(PhantomData<fn() -> T>);
impl<T> Debug for Empty<T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { f.write_str("Empty") }
}
impl<T> Iterator for Empty<T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { None }
    fn size_hint(&self) -> (usize, Option<usize>) { (0, Some(0)) }
}
impl<T> DoubleEndedIterator for Empty<T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<T> ExactSizeIterator for Empty<T> {}
impl<T> FusedIterator for Empty<T> {}
impl<T> Clone for Empty<T> {}
impl<T> Default for Empty<T> {
    fn default() -> Self { empty() }
}

pub fn from_fn<T, F>(f: F) -> FromFn<F> where F: FnMut() -> Option<T> { FromFn { function: f } }

#[derive(Clone)]
pub struct FromFn<F> { function: F }
impl<T, F> Iterator for FromFn<F> where F: FnMut() -> Option<T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { (self.function)() }
}
impl<F> Debug for FromFn<F> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { f.write_str("FromFn") }
}

pub fn once<T>(value: T) -> Once<T> { Once { value: Some(value) } }

#[derive(Clone, Debug)]
pub struct Once<T> { value: Option<T> }
impl<T> Iterator for Once<T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.value.take() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.value.iter().size_hint() }
}
impl<T> DoubleEndedIterator for Once<T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<T> ExactSizeIterator for Once<T> {}
impl<T> FusedIterator for Once<T> {}

pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> { OnceWith { function: Some(make) } }

#[derive(Clone)]
pub struct OnceWith<F> { function: Option<F> }
impl<F> Debug for OnceWith<F> {}
impl<A, F: FnOnce() -> A> Iterator for OnceWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> { self.function.take().map(|function| function()) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.function.iter().size_hint() }
}
impl<A, F: FnOnce() -> A> DoubleEndedIterator for OnceWith<F> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<A, F: FnOnce() -> A> ExactSizeIterator for OnceWith<F> {}
impl<A, F: FnOnce() -> A> FusedIterator for OnceWith<F> {}

pub fn repeat<T: Clone>(elt: T) -> Repeat<T> { Repeat { element: elt } }

#[derive(Clone, Debug)]
pub struct Repeat<A> { element: A }
impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> { Some(self.element.clone()) }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
}
impl<A: Clone> DoubleEndedIterator for Repeat<A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<A: Clone> FusedIterator for Repeat<A> {}

pub fn repeat_n<T: Clone>(element: T, count: usize) -> RepeatN<T> { RepeatN { element: element, count: count } }

#[derive(Clone)]
pub struct RepeatN<A> { element: A, count: usize }
impl<A: Debug> Debug for RepeatN<A> {}
impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> {
        self.count = self.count.checked_sub(1)?;
        Some(self.element.clone())
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.count, Some(self.count)) }
}
impl<A: Clone> ExactSizeIterator for RepeatN<A> {}
impl<A: Clone> DoubleEndedIterator for RepeatN<A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<A: Clone> FusedIterator for RepeatN<A> {}

pub fn repeat_with<A, F: FnMut() -> A>(repeater: F) -> RepeatWith<F> { RepeatWith { function: repeater } }

#[derive(Clone, Copy)]
pub struct RepeatWith<F> { function: F }
impl<F> Debug for RepeatWith<F> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { f.write_str("RepeatWith { .. }") }
}
impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> { Some((self.function)()) }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
}
impl<A, F: FnMut() -> A> FusedIterator for RepeatWith<F> {}

pub fn successors<T, F>(first: Option<T>, succ: F) -> Successors<T, F> where F: FnMut(&T) -> Option<T> {
    Successors { value: first, function: succ }
}

#[derive(Clone)]
pub struct Successors<T, F> { value: Option<T>, function: F }
impl<T, F> Iterator for Successors<T, F> where F: FnMut(&T) -> Option<T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.value.take()?;
        self.value = (self.function)(&item);
        Some(item)
    }
}
impl<T, F> FusedIterator for Successors<T, F> where F: FnMut(&T) -> Option<T> {}
impl<T: Debug, F> Debug for Successors<T, F> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("Successors").field("next", &self.value).finish()
    }
}

use core::alloc::Allocator;
use core::iter::FusedIterator;
use core::slice::{Iter, IterMut};
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::string::String;
use crate::vec::IntoIter;

impl<I: Iterator + ?Sized, A: Allocator> Iterator for Box<I, A> {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { (**self).next() }
    fn size_hint(&self) -> (usize, Option<usize>) { (**self).size_hint() }
}
impl<I: DoubleEndedIterator + ?Sized, A: Allocator> DoubleEndedIterator for Box<I, A> {
    fn next_back(&mut self) -> Option<Self::Item> { (**self).next_back() }
}
impl<I: ExactSizeIterator + ?Sized, A: Allocator> ExactSizeIterator for Box<I, A> {}
impl<I: FusedIterator + ?Sized, A: Allocator> FusedIterator for Box<I, A> {}
impl<I, A: Allocator> !Iterator for Box<[I], A> {}
impl<'a, I, A: Allocator> !Iterator for &'a Box<[I], A> {}
impl<'a, I, A: Allocator> !Iterator for &'a mut Box<[I], A> {}
impl<I, A: Allocator> IntoIterator for Box<[I], A> {
    type IntoIter = IntoIter<I, A>;
    type Item = I;
    fn into_iter(self) -> Self::IntoIter { self.into_vec().into_iter() }
}
impl<'a, I, A: Allocator> IntoIterator for &'a Box<[I], A> {
    type IntoIter = Iter<'a, I>;
    type Item = &'a I;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, I, A: Allocator> IntoIterator for &'a mut Box<[I], A> {
    type IntoIter = IterMut<'a, I>;
    type Item = &'a mut I;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<I> FromIterator<I> for Box<[I]> {
    fn from_iter<T: IntoIterator<Item = I>>(iter: T) -> Self { crate::vec::Vec::from_iter(iter).into_boxed_slice() }
}
impl FromIterator<char> for Box<str> {
    fn from_iter<T: IntoIterator<Item = char>>(iter: T) -> Self { String::from_iter(iter).into_boxed_str() }
}
impl<'a> FromIterator<&'a char> for Box<str> {
    fn from_iter<T: IntoIterator<Item = &'a char>>(iter: T) -> Self { String::from_iter(iter).into_boxed_str() }
}
impl<'a> FromIterator<&'a str> for Box<str> {
    fn from_iter<T: IntoIterator<Item = &'a str>>(iter: T) -> Self { String::from_iter(iter).into_boxed_str() }
}
impl FromIterator<String> for Box<str> {
    fn from_iter<T: IntoIterator<Item = String>>(iter: T) -> Self { String::from_iter(iter).into_boxed_str() }
}
impl<A: Allocator> FromIterator<Box<str, A>> for Box<str> {
    fn from_iter<T: IntoIterator<Item = Box<str, A>>>(iter: T) -> Self { String::from_iter(iter).into_boxed_str() }
}
impl<'a> FromIterator<Cow<'a, str>> for Box<str> {
    fn from_iter<T: IntoIterator<Item = Cow<'a, str>>>(iter: T) -> Self { String::from_iter(iter).into_boxed_str() }
}

use core::alloc::Allocator;
use core::iter::FusedIterator;
use core::slice::{Iter, IterMut};
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::string::String;
use crate::vec::IntoIter;

impl<I: Iterator + ?Sized, A: Allocator> Iterator for Box<I, A> { type Item = <I as Iterator>::Item; }
impl<I: DoubleEndedIterator + ?Sized, A: Allocator> DoubleEndedIterator for Box<I, A> {}
impl<I: ExactSizeIterator + ?Sized, A: Allocator> ExactSizeIterator for Box<I, A> {}
impl<I: FusedIterator + ?Sized, A: Allocator> FusedIterator for Box<I, A> {}
impl<I, A: Allocator> !Iterator for Box<[I], A> {}
impl<'a, I, A: Allocator> !Iterator for &'a Box<[I], A> {}
impl<'a, I, A: Allocator> !Iterator for &'a mut Box<[I], A> {}
impl<I, A: Allocator> IntoIterator for Box<[I], A> { type IntoIter = IntoIter<I, A>; type Item = I; }
impl<'a, I, A: Allocator> IntoIterator for &'a Box<[I], A> { type IntoIter = Iter<'a, I>; type Item = &'a I; }
impl<'a, I, A: Allocator> IntoIterator for &'a mut Box<[I], A> {
    type IntoIter = IterMut<'a, I>;
    type Item = &'a mut I;
}
impl<I> FromIterator<I> for Box<[I]> {}
impl FromIterator<char> for Box<str> {}
impl<'a> FromIterator<&'a char> for Box<str> {}
impl<'a> FromIterator<&'a str> for Box<str> {}
impl FromIterator<String> for Box<str> {}
impl<A: Allocator> FromIterator<Box<str, A>> for Box<str> {}
impl<'a> FromIterator<Cow<'a, str>> for Box<str> {}

use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::iter::FusedIterator;
use crate::marker::StructuralPartialEq;
use crate::mem;
use crate::ops::{ControlFlow, Deref, DerefMut, FromResidual, Residual, Try, Yeet};
use crate::panicking::{panic, panic_with};
use crate::pin::Pin;
use crate::slice;

#[derive(Copy, Debug, Eq, Hash)]
#[lang = "Option"]
#[rustc_diagnostic_item = "Option"]
pub enum Option<T> {
    None,
    Some(T),
}

impl<T> Option<T> {
    // Private, as in the real library: calling it is an error of privacy.
    const fn len(&self) -> usize;
    #[must_use = "if you intended to assert that this has a value, consider `.unwrap()` instead"]
    pub const fn is_some(&self) -> bool { if let Some(_) = self { true } else { false } }
    #[must_use]
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    #[must_use = "if you intended to assert that this doesn't have a value, consider wrapping this in an `assert!()` instead"]
    pub const fn is_none(&self) -> bool { !self.is_some() }
    #[must_use]
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(true, f) }
    pub const fn as_ref(&self) -> Option<&T> { match self { Some(value) => Some(value), None => None } }
    pub const fn as_mut(&mut self) -> Option<&mut T> { match self { Some(value) => Some(value), None => None } }
    #[must_use]
    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>> {
        self.get_ref().as_ref().map(|value| unsafe { Pin::new_unchecked(value) })
    }
    #[must_use]
    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>> {
        unsafe { self.get_unchecked_mut().as_mut().map(|value| Pin::new_unchecked(value)) }
    }
    #[must_use]
    pub const fn as_slice(&self) -> &[T] { self.as_ref().map_or(&[], slice::from_ref) }
    #[must_use]
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self.as_mut().map_or(&mut [], slice::from_mut) }
    pub const fn expect(self, msg: &str) -> T {
        match self { Some(value) => value, None => panic_with("{}", &[&msg]) }
    }
    pub const fn unwrap(self) -> T {
        match self { Some(value) => value, None => panic("called `Option::unwrap()` on a `None` value") }
    }
    pub fn unwrap_or(self, default: T) -> T { match self { Some(value) => value, None => default } }
    pub fn unwrap_or_else<F>(self, f: F) -> T where F: FnOnce() -> T {
        match self { Some(value) => value, None => f() }
    }
    pub fn unwrap_or_default(self) -> T where T: Default { self.unwrap_or_else(T::default) }
    pub const unsafe fn unwrap_unchecked(self) -> T { self.unwrap() }
    pub fn map<U, F>(self, f: F) -> Option<U> where F: FnOnce(T) -> U {
        match self { Some(value) => Some(f(value)), None => None }
    }
    pub fn inspect<F>(self, f: F) -> Self where F: FnOnce(&T) {
        if let Some(value) = &self { f(value); }
        self
    }
    #[must_use = "if you don't need the returned value, use `if let` instead"]
    pub fn map_or<U, F>(self, default: U, f: F) -> U where F: FnOnce(T) -> U {
        match self { Some(value) => f(value), None => default }
    }
    pub fn map_or_else<U, D, F>(self, default: D, f: F) -> U where D: FnOnce() -> U, F: FnOnce(T) -> U {
        match self { Some(value) => f(value), None => default() }
    }
    #[unstable(feature = "result_option_map_or_default", issue = "138099")]
    pub const fn map_or_default<U, F>(self, f: F) -> U where U: Default, F: FnOnce(T) -> U;
    pub fn ok_or<E>(self, err: E) -> Result<T, E> { match self { Some(value) => Ok(value), None => Err(err) } }
    pub fn ok_or_else<E, F>(self, err: F) -> Result<T, E> where F: FnOnce() -> E {
        match self { Some(value) => Ok(value), None => Err(err()) }
    }
    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref { self.as_ref().map(|value| &**value) }
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut {
        self.as_mut().map(|value| &mut **value)
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter { item: self.as_ref() } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { item: self.as_mut() } }
    pub fn and<U>(self, optb: Option<U>) -> Option<U> { if self.is_some() { optb } else { None } }
    #[rustc_confusables("flatmap")]
    pub fn and_then<U, F>(self, f: F) -> Option<U> where F: FnOnce(T) -> Option<U> {
        match self { Some(value) => f(value), None => None }
    }
    pub fn filter<P>(self, predicate: P) -> Self where P: FnOnce(&T) -> bool {
        self.and_then(|value| predicate(&value).then_some(value))
    }
    pub fn or(self, optb: Option<T>) -> Option<T> { if self.is_some() { self } else { optb } }
    pub fn or_else<F>(self, f: F) -> Option<T> where F: FnOnce() -> Option<T> {
        if self.is_some() { self } else { f() }
    }
    pub fn xor(self, optb: Option<T>) -> Option<T> {
        match (self, optb) { (one, None) | (None, one) => one, _ => None }
    }
    #[must_use = "if you intended to set a value, consider assignment instead"]
    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }
    pub fn get_or_insert(&mut self, value: T) -> &mut T { self.get_or_insert_with(|| value) }
    pub fn get_or_insert_default(&mut self) -> &mut T where T: Default { self.get_or_insert_with(T::default) }
    pub fn get_or_insert_with<F>(&mut self, f: F) -> &mut T where F: FnOnce() -> T {
        if self.is_none() { *self = Some(f()); }
        self.as_mut().unwrap()
    }
    #[unstable(feature = "option_get_or_try_insert_with", issue = "143648")]
    pub fn get_or_try_insert_with<'a, R, F>(&'a mut self, f: F) -> <R::Residual as Residual<&'a mut T>>::TryType
        where F: FnOnce() -> R, R: Try<Output = T, Residual: Residual<&'a mut T>>;
    pub const fn take(&mut self) -> Option<T> { mem::replace(self, None) }
    pub fn take_if<P>(&mut self, predicate: P) -> Option<T> where P: FnOnce(&mut T) -> bool {
        if self.as_mut().is_some_and(predicate) { self.take() } else { None }
    }
    pub const fn replace(&mut self, value: T) -> Option<T> { mem::replace(self, Some(value)) }
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> { Some((self?, other?)) }
    #[unstable(feature = "option_zip", issue = "70086")]
    pub const fn zip_with<U, F, R>(self, other: Option<U>, f: F) -> Option<R> where F: FnOnce(T, U) -> R;
    #[unstable(feature = "option_reduce", issue = "144273")]
    pub fn reduce<U, R, F>(self, other: Option<U>, f: F) -> Option<R>
        where T: Into<R>, U: Into<R>, F: FnOnce(T, U) -> R;
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) {
        match self { Some((a, b)) => (Some(a), Some(b)), None => (None, None) }
    }
}

impl<T> Option<&T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn copied(self) -> Option<T> where T: Copy { match self { Some(value) => Some(*value), None => None } }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn cloned(self) -> Option<T> where T: Clone { self.map(|value| T::clone(value)) }
}

impl<T> Option<&mut T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn copied(self) -> Option<T> where T: Copy { match self { Some(value) => Some(*value), None => None } }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn cloned(self) -> Option<T> where T: Clone { self.map(|value| T::clone(value)) }
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self { Some(result) => result.map(Some), None => Ok(None) }
    }
}

impl<T> Clone for Option<T> where T: Clone {}
impl<T> Default for Option<T> {
    fn default() -> Self { None }
}
impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter { IntoIter { item: self } }
}
impl<'a, T> IntoIterator for &'a Option<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, T> IntoIterator for &'a mut Option<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<T> From<T> for Option<T> {
    fn from(value: T) -> Self { Some(value) }
}
impl<'a, T> From<&'a Option<T>> for Option<&'a T> {
    fn from(value: &'a Option<T>) -> Self { value.as_ref() }
}
impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {
    fn from(value: &'a mut Option<T>) -> Self { value.as_mut() }
}
impl<T> StructuralPartialEq for Option<T> {}
impl<T: PartialEq> PartialEq for Option<T> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) { (Some(a), Some(b)) => *a == *b, _ => self.is_some() == other.is_some() }
    }
}
impl<T: PartialOrd> PartialOrd for Option<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Some(a), Some(b)) => T::partial_cmp(a, b),
            _ => self.is_some().partial_cmp(&other.is_some()),
        }
    }
}
impl<T: Ord> Ord for Option<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) { (Some(a), Some(b)) => T::cmp(a, b), _ => self.is_some().cmp(&other.is_some()) }
    }
}

#[derive(Debug)]
pub struct Iter<'a, A: 'a> { item: Option<&'a A> }
impl<'a, A> Iterator for Iter<'a, A> {
    type Item = &'a A;
    fn next(&mut self) -> Option<Self::Item> { self.item.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.item.is_some() as usize, Some(self.item.is_some() as usize))
    }
}
impl<'a, A> DoubleEndedIterator for Iter<'a, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.item.take() }
}
impl<A> ExactSizeIterator for Iter<'_, A> {}
impl<A> FusedIterator for Iter<'_, A> {}
impl<A> Clone for Iter<'_, A> {}

#[derive(Debug)]
pub struct IterMut<'a, A: 'a> { item: Option<&'a mut A> }
impl<'a, A> Iterator for IterMut<'a, A> {
    type Item = &'a mut A;
    fn next(&mut self) -> Option<Self::Item> { self.item.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.item.is_some() as usize, Some(self.item.is_some() as usize))
    }
}
impl<'a, A> DoubleEndedIterator for IterMut<'a, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.item.take() }
}
impl<A> ExactSizeIterator for IterMut<'_, A> {}
impl<A> FusedIterator for IterMut<'_, A> {}

#[derive(Clone, Debug)]
pub struct IntoIter<A> { item: Option<A> }
impl<A> Iterator for IntoIter<A> {
    type Item = A;
    fn next(&mut self) -> Option<Self::Item> { self.item.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.item.is_some() as usize, Some(self.item.is_some() as usize))
    }
}
impl<A> DoubleEndedIterator for IntoIter<A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.item.take() }
}
impl<A> ExactSizeIterator for IntoIter<A> {}
impl<A> FusedIterator for IntoIter<A> {}
impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<T: IntoIterator<Item = Option<A>>>(iter: T) -> Self {
        iter.into_iter().map(|item| item.ok_or(())).collect::<Result<V, ()>>().ok()
    }
}
impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Option<Infallible>;
    fn from_output(output: Self::Output) -> Self { Some(output) }
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output> {
        match self { Some(value) => ControlFlow::Continue(value), None => ControlFlow::Break(None) }
    }
}
impl<T> FromResidual<Option<Infallible>> for Option<T> {
    fn from_residual(residual: Option<Infallible>) -> Self { None }
}
impl<T> FromResidual<Yeet<()>> for Option<T> {}
impl<T> Residual<T> for Option<Infallible> { type TryType = Option<T>; }

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> { match self { Some(inner) => inner, None => None } }
}

impl<'a, T> Option<&'a Option<T>> {
    #[unstable(feature = "option_reference_flattening", issue = "149221")]
    pub const fn flatten_ref(self) -> Option<&'a T>;
}

impl<'a, T> Option<&'a mut Option<T>> {
    #[unstable(feature = "option_reference_flattening", issue = "149221")]
    pub const fn flatten_ref(self) -> Option<&'a T>;
    #[unstable(feature = "option_reference_flattening", issue = "149221")]
    pub const fn flatten_mut(self) -> Option<&'a mut T>;
}

impl<T, const N: usize> [Option<T>; N] {
    #[unstable(feature = "option_array_transpose", issue = "130828")]
    pub fn transpose(self) -> Option<[T; N]>;
}

use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::iter::FusedIterator;
use crate::ops::{ControlFlow, Deref, DerefMut, FromResidual, Residual, Try, Yeet};
use crate::panicking::panic_with;

#[derive(Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[rustc_diagnostic_item = "Result"]
#[must_use = "this `Result` may be an `Err` variant, which should be handled"]
pub enum Result<T, E> {
    Ok(T),
    Err(E),
}

impl<T, E> Result<T, E> {
    #[must_use = "if you intended to assert that this is ok, consider `.unwrap()` instead"]
    pub const fn is_ok(&self) -> bool { if let Ok(_) = self { true } else { false } }
    #[must_use]
    pub fn is_ok_and<F>(self, f: F) -> bool where F: FnOnce(T) -> bool { self.map_or(false, f) }
    #[must_use = "if you intended to assert that this is err, consider `.unwrap_err()` instead"]
    pub const fn is_err(&self) -> bool { !self.is_ok() }
    #[must_use]
    pub fn is_err_and<F>(self, f: F) -> bool where F: FnOnce(E) -> bool { self.err().is_some_and(f) }
    pub fn ok(self) -> Option<T> { match self { Ok(value) => Some(value), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(error) => Some(error) } }
    pub const fn as_ref(&self) -> Result<&T, &E> { match self { Ok(value) => Ok(value), Err(error) => Err(error) } }
    pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> {
        match self { Ok(value) => Ok(value), Err(error) => Err(error) }
    }
    pub fn map<U, F>(self, op: F) -> Result<U, E> where F: FnOnce(T) -> U {
        match self { Ok(value) => Ok(op(value)), Err(error) => Err(error) }
    }
    #[must_use = "if you don't need the returned value, use `if let` instead"]
    pub fn map_or<U, F>(self, default: U, f: F) -> U where F: FnOnce(T) -> U {
        match self { Ok(value) => f(value), Err(_) => default }
    }
    pub fn map_or_else<U, D, F>(self, default: D, f: F) -> U where D: FnOnce(E) -> U, F: FnOnce(T) -> U {
        match self { Ok(value) => f(value), Err(error) => default(error) }
    }
    #[unstable(feature = "result_option_map_or_default", issue = "138099")]
    pub const fn map_or_default<U, F>(self, f: F) -> U where F: FnOnce(T) -> U, U: Default;
    pub fn map_err<F, O>(self, op: O) -> Result<T, F> where O: FnOnce(E) -> F {
        match self { Ok(value) => Ok(value), Err(error) => Err(op(error)) }
    }
    pub fn inspect<F>(self, f: F) -> Self where F: FnOnce(&T) {
        if let Ok(value) = &self { f(value); }
        self
    }
    pub fn inspect_err<F>(self, f: F) -> Self where F: FnOnce(&E) {
        if let Err(error) = &self { f(error); }
        self
    }
    pub fn as_deref(&self) -> Result<&T::Target, &E> where T: Deref { self.as_ref().map(|value| &**value) }
    pub fn as_deref_mut(&mut self) -> Result<&mut T::Target, &mut E> where T: DerefMut {
        self.as_mut().map(|value| &mut **value)
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter { item: self.as_ref().ok() } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { item: self.as_mut().ok() } }
    pub fn expect(self, msg: &str) -> T where E: Debug {
        match self { Ok(value) => value, Err(error) => unexpected(msg, &error) }
    }
    pub fn unwrap(self) -> T where E: Debug { self.expect("called `Result::unwrap()` on an `Err` value") }
    pub fn unwrap_or_default(self) -> T where T: Default { self.ok().unwrap_or_default() }
    pub fn expect_err(self, msg: &str) -> E where T: Debug {
        match self { Ok(value) => unexpected(msg, &value), Err(error) => error }
    }
    pub fn unwrap_err(self) -> E where T: Debug { self.expect_err("called `Result::unwrap_err()` on an `Ok` value") }
    #[unstable(feature = "unwrap_infallible", issue = "61695")]
    pub const fn into_ok(self) -> T where E: Into<!>;
    #[unstable(feature = "unwrap_infallible", issue = "61695")]
    pub const fn into_err(self) -> E where T: Into<!>;
    pub fn and<U>(self, res: Result<U, E>) -> Result<U, E> { self.and_then(|_| res) }
    #[rustc_confusables("flatmap")]
    pub fn and_then<U, F>(self, op: F) -> Result<U, E> where F: FnOnce(T) -> Result<U, E> {
        match self { Ok(value) => op(value), Err(error) => Err(error) }
    }
    pub fn or<F>(self, res: Result<T, F>) -> Result<T, F> { self.or_else(|_| res) }
    pub fn or_else<F, O>(self, op: O) -> Result<T, F> where O: FnOnce(E) -> Result<T, F> {
        match self { Ok(value) => Ok(value), Err(error) => op(error) }
    }
    pub fn unwrap_or(self, default: T) -> T { match self { Ok(value) => value, Err(_) => default } }
    pub fn unwrap_or_else<F>(self, op: F) -> T where F: FnOnce(E) -> T {
        match self { Ok(value) => value, Err(error) => op(error) }
    }
    pub unsafe fn unwrap_unchecked(self) -> T { self.ok().unwrap() }
    pub unsafe fn unwrap_err_unchecked(self) -> E { self.err().unwrap() }
}

impl<T, E> Result<&T, E> {
    pub const fn copied(self) -> Result<T, E> where T: Copy { self.map(|value| *value) }
    pub fn cloned(self) -> Result<T, E> where T: Clone { self.map(|value| T::clone(value)) }
}

impl<T, E> Result<&mut T, E> {
    pub const fn copied(self) -> Result<T, E> where T: Copy { self.map(|value| *value) }
    pub fn cloned(self) -> Result<T, E> where T: Clone { self.map(|value| T::clone(value)) }
}

impl<T, E> Result<Option<T>, E> {
    pub const fn transpose(self) -> Option<Result<T, E>> {
        match self { Ok(option) => option.map(Ok), Err(error) => Some(Err(error)) }
    }
}

impl<T, E> Result<Result<T, E>, E> {
    pub const fn flatten(self) -> Result<T, E> { self.and_then(|inner| inner) }
}

impl<T, E> Clone for Result<T, E> where T: Clone, E: Clone {}
impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter { IntoIter { item: self.ok() } }
}
impl<'a, T, E> IntoIterator for &'a Result<T, E> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, T, E> IntoIterator for &'a mut Result<T, E> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}

#[derive(Debug)]
pub struct Iter<'a, T: 'a> { item: Option<&'a T> }
impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.item.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.item.is_some() as usize, Some(self.item.is_some() as usize))
    }
}
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}
impl<T> Clone for Iter<'_, T> {}

#[derive(Debug)]
pub struct IterMut<'a, T: 'a> { item: Option<&'a mut T> }
impl<'a, T> Iterator for IterMut<'a, T> {
    type Item = &'a mut T;
    fn next(&mut self) -> Option<Self::Item> { self.item.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.item.is_some() as usize, Some(self.item.is_some() as usize))
    }
}
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}

#[derive(Clone, Debug)]
pub struct IntoIter<T> { item: Option<T> }
impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.item.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.item.is_some() as usize, Some(self.item.is_some() as usize))
    }
}
impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.next() }
}
impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> FusedIterator for IntoIter<T> {}
impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<T: IntoIterator<Item = Result<A, E>>>(iter: T) -> Self {
        let mut first_error = None;
        let values = iter.into_iter().map_while(|item| item.map_err(|error| first_error = Some(error)).ok()).collect();
        first_error.map_or(Ok(values), Err)
    }
}
impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = Result<Infallible, E>;
    fn from_output(output: Self::Output) -> Self { Ok(output) }
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output> {
        match self { Ok(value) => ControlFlow::Continue(value), Err(error) => ControlFlow::Break(Err(error)) }
    }
}
impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Result<T, F> {
    fn from_residual(residual: Result<Infallible, E>) -> Self { match residual { Err(error) => Err(F::from(error)) } }
}
impl<T, E, F: From<E>> FromResidual<Yeet<E>> for Result<T, F> {}
impl<T, E> Residual<T> for Result<Infallible, E> { type TryType = Result<T, E>; }

fn unexpected(message: &str, value: &dyn Debug) -> ! {
    panic_with("{}: {}", &[&message, &crate::panicking::AsDebug(value)])
}

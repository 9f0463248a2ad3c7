use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::iter::FusedIterator;
use crate::marker::StructuralPartialEq;
use crate::ops::{Deref, DerefMut, FromResidual, Residual, Try, Yeet};
use crate::pin::Pin;

#[derive(Copy, Debug, Eq, Hash)]
#[lang = "Option"]
#[rustc_diagnostic_item = "Option"]
pub enum Option<T> { None, Some(T) }

impl<T> Option<T> {
    #[must_use = "if you intended to assert that this has a value, consider `.unwrap()` instead"]
    pub const fn is_some(&self) -> bool;
    #[must_use]
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool;
    #[must_use = "if you intended to assert that this doesn't have a value, consider wrapping this in an `assert!()` instead"]
    pub const fn is_none(&self) -> bool;
    #[must_use]
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool;
    pub const fn as_ref(&self) -> Option<&T>;
    pub const fn as_mut(&mut self) -> Option<&mut T>;
    #[must_use]
    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>>;
    #[must_use]
    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>>;
    #[must_use]
    pub const fn as_slice(&self) -> &[T];
    #[must_use]
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn expect(self, msg: &str) -> T;
    pub const fn unwrap(self) -> T;
    pub fn unwrap_or(self, default: T) -> T;
    pub fn unwrap_or_else<F>(self, f: F) -> T where F: FnOnce() -> T;
    pub fn unwrap_or_default(self) -> T where T: Default;
    pub const unsafe fn unwrap_unchecked(self) -> T;
    pub fn map<U, F>(self, f: F) -> Option<U> where F: FnOnce(T) -> U;
    pub fn inspect<F>(self, f: F) -> Self where F: FnOnce(&T);
    #[must_use = "if you don't need the returned value, use `if let` instead"]
    pub fn map_or<U, F>(self, default: U, f: F) -> U where F: FnOnce(T) -> U;
    pub fn map_or_else<U, D, F>(self, default: D, f: F) -> U where D: FnOnce() -> U, F: FnOnce(T) -> U;
    #[unstable(feature = "result_option_map_or_default", issue = "138099")]
    pub const fn map_or_default<U, F>(self, f: F) -> U where U: Default, F: FnOnce(T) -> U;
    pub fn ok_or<E>(self, err: E) -> Result<T, E>;
    pub fn ok_or_else<E, F>(self, err: F) -> Result<T, E> where F: FnOnce() -> E;
    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref;
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut;
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn iter_mut(&mut self) -> IterMut<'_, T>;
    pub fn and<U>(self, optb: Option<U>) -> Option<U>;
    #[rustc_confusables("flatmap")]
    pub fn and_then<U, F>(self, f: F) -> Option<U> where F: FnOnce(T) -> Option<U>;
    pub fn filter<P>(self, predicate: P) -> Self where P: FnOnce(&T) -> bool;
    pub fn or(self, optb: Option<T>) -> Option<T>;
    pub fn or_else<F>(self, f: F) -> Option<T> where F: FnOnce() -> Option<T>;
    pub fn xor(self, optb: Option<T>) -> Option<T>;
    #[must_use = "if you intended to set a value, consider assignment instead"]
    pub fn insert(&mut self, value: T) -> &mut T;
    pub fn get_or_insert(&mut self, value: T) -> &mut T;
    pub fn get_or_insert_default(&mut self) -> &mut T where T: Default;
    pub fn get_or_insert_with<F>(&mut self, f: F) -> &mut T where F: FnOnce() -> T;
    #[unstable(feature = "option_get_or_try_insert_with", issue = "143648")]
    pub fn get_or_try_insert_with<'a, R, F>(&'a mut self, f: F) -> <R::Residual as Residual<&'a mut T>>::TryType
        where F: FnOnce() -> R, R: Try<Output = T, Residual: Residual<&'a mut T>>;
    pub const fn take(&mut self) -> Option<T>;
    pub fn take_if<P>(&mut self, predicate: P) -> Option<T> where P: FnOnce(&mut T) -> bool;
    pub const fn replace(&mut self, value: T) -> Option<T>;
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)>;
    #[unstable(feature = "option_zip", issue = "70086")]
    pub const fn zip_with<U, F, R>(self, other: Option<U>, f: F) -> Option<R> where F: FnOnce(T, U) -> R;
    #[unstable(feature = "option_reduce", issue = "144273")]
    pub fn reduce<U, R, F>(self, other: Option<U>, f: F) -> Option<R>
        where T: Into<R>, U: Into<R>, F: FnOnce(T, U) -> R;
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>);
}

impl<T> Option<&T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn copied(self) -> Option<T> where T: Copy;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn cloned(self) -> Option<T> where T: Clone;
}

impl<T> Option<&mut T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn copied(self) -> Option<T> where T: Copy;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn cloned(self) -> Option<T> where T: Clone;
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E>;
}

impl<T> Clone for Option<T> where T: Clone {}
impl<T> Default for Option<T> {}
impl<T> IntoIterator for Option<T> { type Item = T; type IntoIter = IntoIter<T>; }
impl<'a, T> IntoIterator for &'a Option<T> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut Option<T> { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; }
impl<T> From<T> for Option<T> {}
impl<'a, T> From<&'a Option<T>> for Option<&'a T> {}
impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {}
impl<T> StructuralPartialEq for Option<T> {}
impl<T: PartialEq> PartialEq for Option<T> {}
impl<T: PartialOrd> PartialOrd for Option<T> {}
impl<T: Ord> Ord for Option<T> {}

#[derive(Debug)]
pub struct Iter<'a, A: 'a> { allocator: &'a A }
impl<'a, A> Iterator for Iter<'a, A> { type Item = &'a A; }
impl<'a, A> DoubleEndedIterator for Iter<'a, A> {}
impl<A> ExactSizeIterator for Iter<'_, A> {}
impl<A> FusedIterator for Iter<'_, A> {}
impl<A> Clone for Iter<'_, A> {}

#[derive(Debug)]
pub struct IterMut<'a, A: 'a> { allocator: &'a mut A }
impl<'a, A> Iterator for IterMut<'a, A> { type Item = &'a mut A; }
impl<'a, A> DoubleEndedIterator for IterMut<'a, A> {}
impl<A> ExactSizeIterator for IterMut<'_, A> {}
impl<A> FusedIterator for IterMut<'_, A> {}

#[derive(Clone, Debug)]
pub struct IntoIter<A> { allocator: A }
impl<A> Iterator for IntoIter<A> { type Item = A; }
impl<A> DoubleEndedIterator for IntoIter<A> {}
impl<A> ExactSizeIterator for IntoIter<A> {}
impl<A> FusedIterator for IntoIter<A> {}
impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {}
impl<T> Try for Option<T> { type Output = T; type Residual = Option<Infallible>; }
impl<T> FromResidual<Option<Infallible>> for Option<T> {}
impl<T> FromResidual<Yeet<()>> for Option<T> {}
impl<T> Residual<T> for Option<Infallible> { type TryType = Option<T>; }

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T>;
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

use crate::fmt::Debug;
use crate::hash::Hash;
use crate::marker::{StructuralPartialEq, Tuple};
use crate::ops::Coroutine;

#[derive(Default)]
#[unstable(feature = "exclusive_wrapper", issue = "98407")]
pub struct Exclusive<T: ?Sized> { value: T }
unsafe impl<T: ?Sized> Sync for Exclusive<T> {}
impl<T: ?Sized> Debug for Exclusive<T> {}
impl<T> From<T> for Exclusive<T> {}
impl<F, Args> FnOnce<Args> for Exclusive<F> where F: FnOnce<Args>, Args: Tuple {
    type Output = <F as FnOnce<Args>>::Output;
}
impl<F, Args> FnMut<Args> for Exclusive<F> where F: FnMut<Args>, Args: Tuple {}
impl<F, Args> Fn<Args> for Exclusive<F> where F: Sync + Fn<Args>, Args: Tuple {}
impl<T> Future for Exclusive<T> where T: Future + ?Sized { type Output = <T as Future>::Output; }
impl<R, G> Coroutine<R> for Exclusive<G> where G: Coroutine<R> + ?Sized {
    type Yield = <G as Coroutine<R>>::Yield;
    type Return = <G as Coroutine<R>>::Return;
}
impl<T> AsRef<T> for Exclusive<T> where T: Sync + ?Sized {}
impl<T> Clone for Exclusive<T> where T: Sync + Clone {}
impl<T> Copy for Exclusive<T> where T: Sync + Copy {}
impl<T, U> PartialEq<Exclusive<U>> for Exclusive<T> where T: Sync + PartialEq<U> + ?Sized, U: Sync + ?Sized {}
impl<T> StructuralPartialEq for Exclusive<T> where T: Sync + StructuralPartialEq + ?Sized {}
impl<T> Eq for Exclusive<T> where T: Sync + Eq + ?Sized {}
impl<T> Hash for Exclusive<T> where T: Sync + Hash + ?Sized {}
impl<T, U> PartialOrd<Exclusive<U>> for Exclusive<T> where T: Sync + PartialOrd<U> + ?Sized, U: Sync + ?Sized {}
impl<T> Ord for Exclusive<T> where T: Sync + Ord + ?Sized {}

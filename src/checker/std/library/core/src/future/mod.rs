mod future;
mod into_future;

pub use self::future::Future;
pub use self::into_future::IntoFuture;

use crate::fmt::Debug;
use crate::marker::PhantomData;
use crate::task::{Context, Poll};

#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Pending<T>(PhantomData<fn() -> T>);

pub fn pending<T>() -> Pending<T>;

impl<T> Future for Pending<T> { type Output = T; }
impl<T> Debug for Pending<T> {}
impl<T> Clone for Pending<T> {}

pub fn poll_fn<T, F>(f: F) -> PollFn<F> where F: FnMut(&mut Context<'_>) -> Poll<T>;

#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct PollFn<F> { function: F }
impl<F: Unpin> Unpin for PollFn<F> {}
impl<F> Debug for PollFn<F> {}
impl<T, F> Future for PollFn<F> where F: FnMut(&mut Context<'_>) -> Poll<T> { type Output = T; }

#[derive(Clone, Debug)]
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Ready<T> { value: T }
impl<T> Unpin for Ready<T> {}
impl<T> Future for Ready<T> { type Output = T; }

impl<T> Ready<T> {
    #[must_use]
    pub fn into_inner(self) -> T;
}

pub fn ready<T>(t: T) -> Ready<T>;

mod future;
mod into_future;

pub use self::future::Future;
pub use self::into_future::IntoFuture;

use crate::fmt::Debug;
use crate::marker::PhantomData;
use crate::pin::Pin;
use crate::task::{Context, Poll};

#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Pending<T>(PhantomData<fn() -> T>);

pub fn pending<T>() -> Pending<T> { Pending(PhantomData) }

impl<T> Future for Pending<T> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> { Poll::Pending }
}
impl<T> Debug for Pending<T> {}
impl<T> Clone for Pending<T> {}

pub fn poll_fn<T, F>(f: F) -> PollFn<F> where F: FnMut(&mut Context<'_>) -> Poll<T> { PollFn { function: f } }

#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct PollFn<F> { function: F }
impl<F: Unpin> Unpin for PollFn<F> {}
impl<F> Debug for PollFn<F> {}
impl<T, F> Future for PollFn<F> where F: FnMut(&mut Context<'_>) -> Poll<T> {
    type Output = T;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        (unsafe { &mut self.get_unchecked_mut().function })(cx)
    }
}

#[derive(Clone, Debug)]
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Ready<T>(Option<T>);
impl<T> Unpin for Ready<T> {}
impl<T> Future for Ready<T> {
    type Output = T;
    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        Poll::Ready(self.0.take().expect("`Ready` polled after completion"))
    }
}

impl<T> Ready<T> {
    #[must_use]
    pub fn into_inner(self) -> T { self.0.expect("Called `into_inner()` on `Ready` after completion") }
}

pub fn ready<T>(t: T) -> Ready<T> { Ready(Some(t)) }

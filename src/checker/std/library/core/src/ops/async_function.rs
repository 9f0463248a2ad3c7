use crate::marker::Tuple;

#[lang = "async_fn"]
#[rustc_paren_sugar]
#[must_use = "async closures are lazy and do nothing unless called"]
pub trait AsyncFn<Args: Tuple>: AsyncFnMut<Args> {
    #[unstable(feature = "async_fn_traits", issue = "none")]
    extern "rust-call" fn async_call(&self, args: Args) -> Self::CallRefFuture<'_>;
}

#[lang = "async_fn_mut"]
#[rustc_paren_sugar]
#[must_use = "async closures are lazy and do nothing unless called"]
pub trait AsyncFnMut<Args: Tuple>: AsyncFnOnce<Args> {
    #[unstable(feature = "async_fn_traits", issue = "none")]
    type CallRefFuture<'a>: Future<Output = Self::Output> where Self: 'a;
    #[unstable(feature = "async_fn_traits", issue = "none")]
    extern "rust-call" fn async_call_mut(&mut self, args: Args) -> Self::CallRefFuture<'_>;
}

#[lang = "async_fn_once"]
#[rustc_paren_sugar]
#[must_use = "async closures are lazy and do nothing unless called"]
pub trait AsyncFnOnce<Args: Tuple> {
    #[unstable(feature = "async_fn_traits", issue = "none")]
    type CallOnceFuture: Future<Output = Self::Output>;
    #[unstable(feature = "async_fn_traits", issue = "none")]
    type Output;
    #[unstable(feature = "async_fn_traits", issue = "none")]
    extern "rust-call" fn async_call_once(self, args: Args) -> Self::CallOnceFuture;
}

impl<A: Tuple, F> AsyncFn<A> for &F where F: AsyncFn<A> + ?Sized {}
impl<A: Tuple, F> AsyncFnMut<A> for &F where F: AsyncFn<A> + ?Sized {
    type CallRefFuture<'a> = <F as AsyncFnMut<A>>::CallRefFuture<'a> where Self: 'a;
}
impl<'a, A: Tuple, F> AsyncFnOnce<A> for &'a F where F: AsyncFn<A> + ?Sized {
    type Output = <F as AsyncFnOnce<A>>::Output;
    type CallOnceFuture = <F as AsyncFnMut<A>>::CallRefFuture<'a>;
}
impl<A: Tuple, F> AsyncFnMut<A> for &mut F where F: AsyncFnMut<A> + ?Sized {
    type CallRefFuture<'a> = <F as AsyncFnMut<A>>::CallRefFuture<'a> where Self: 'a;
}
impl<'a, A: Tuple, F> AsyncFnOnce<A> for &'a mut F where F: AsyncFnMut<A> + ?Sized {
    type Output = <F as AsyncFnOnce<A>>::Output;
    type CallOnceFuture = <F as AsyncFnMut<A>>::CallRefFuture<'a>;
}

use crate::marker::Tuple;

#[lang = "fn"]
#[fundamental]
#[rustc_paren_sugar]
#[rustc_on_unimplemented(
    on(
        Self = "unsafe fn",
        note = "unsafe function cannot be called generically without an unsafe block",
        label = "call the function in a closure: `|| unsafe {{ /* code */ }}`",
    ),
    on(Args = "()", note = "wrap the `{Self}` in a closure with no arguments: `|| {{ /* code */ }}`"),
    on(
        Self = "#[target_feature] fn",
        note = "`#[target_feature]` functions do not implement the `Fn` traits",
        note = "try casting the function to a `fn` pointer or wrapping it in a closure",
    ),
    message = "expected a `{Trait}` closure, found `{Self}`",
    label = "expected an `{Trait}` closure, found `{Self}`",
)]
#[must_use = "closures are lazy and do nothing unless called"]
pub trait Fn<Args: Tuple>: FnMut<Args> {
    #[unstable(feature = "fn_traits", issue = "29625")]
    extern "rust-call" fn call(&self, args: Args) -> Self::Output;
}

#[lang = "fn_mut"]
#[fundamental]
#[rustc_paren_sugar]
#[rustc_on_unimplemented(
    on(
        Self = "unsafe fn",
        note = "unsafe function cannot be called generically without an unsafe block",
        label = "call the function in a closure: `|| unsafe {{ /* code */ }}`",
    ),
    on(Args = "()", note = "wrap the `{Self}` in a closure with no arguments: `|| {{ /* code */ }}`"),
    on(
        Self = "#[target_feature] fn",
        note = "`#[target_feature]` functions do not implement the `Fn` traits",
        note = "try casting the function to a `fn` pointer or wrapping it in a closure",
    ),
    message = "expected a `{Trait}` closure, found `{Self}`",
    label = "expected an `{Trait}` closure, found `{Self}`",
)]
#[must_use = "closures are lazy and do nothing unless called"]
pub trait FnMut<Args: Tuple>: FnOnce<Args> {
    #[unstable(feature = "fn_traits", issue = "29625")]
    extern "rust-call" fn call_mut(&mut self, args: Args) -> Self::Output;
}

#[lang = "fn_once"]
#[fundamental]
#[rustc_paren_sugar]
#[rustc_on_unimplemented(
    on(
        Self = "unsafe fn",
        note = "unsafe function cannot be called generically without an unsafe block",
        label = "call the function in a closure: `|| unsafe {{ /* code */ }}`",
    ),
    on(Args = "()", note = "wrap the `{Self}` in a closure with no arguments: `|| {{ /* code */ }}`"),
    on(
        Self = "#[target_feature] fn",
        note = "`#[target_feature]` functions do not implement the `Fn` traits",
        note = "try casting the function to a `fn` pointer or wrapping it in a closure",
    ),
    message = "expected a `{Trait}` closure, found `{Self}`",
    label = "expected an `{Trait}` closure, found `{Self}`",
)]
#[must_use = "closures are lazy and do nothing unless called"]
pub trait FnOnce<Args: Tuple> {
    #[lang = "fn_once_output"]
    type Output;
    #[unstable(feature = "fn_traits", issue = "29625")]
    extern "rust-call" fn call_once(self, args: Args) -> Self::Output;
}

impl<A: Tuple, F> Fn<A> for &F where F: Fn<A> + ?Sized {
    extern "rust-call" fn call(&self, args: A) -> Self::Output { (**self).call(args) }
}
impl<A: Tuple, F> FnMut<A> for &F where F: Fn<A> + ?Sized {
    extern "rust-call" fn call_mut(&mut self, args: A) -> Self::Output { (**self).call(args) }
}
impl<A: Tuple, F> FnOnce<A> for &F where F: Fn<A> + ?Sized {
    type Output = <F as FnOnce<A>>::Output;
    extern "rust-call" fn call_once(self, args: A) -> Self::Output { (*self).call(args) }
}
impl<A: Tuple, F> FnMut<A> for &mut F where F: FnMut<A> + ?Sized {
    extern "rust-call" fn call_mut(&mut self, args: A) -> Self::Output { (**self).call_mut(args) }
}
impl<A: Tuple, F> FnOnce<A> for &mut F where F: FnMut<A> + ?Sized {
    type Output = <F as FnOnce<A>>::Output;
    extern "rust-call" fn call_once(self, args: A) -> Self::Output { (*self).call_mut(args) }
}

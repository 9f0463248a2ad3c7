use crate::ops::ControlFlow;

#[lang = "Try"]
#[rustc_on_unimplemented(
    on(
        from_desugaring = "TryBlock",
        message = "a `try` block must return `Result` or `Option` (or another type that implements `{This}`)",
        label = "could not wrap the final value of the block as `{Self}` doesn't implement `Try`",
    ),
    on(
        from_desugaring = "QuestionMark",
        message = "the `?` operator can only be applied to values that implement `{This}`",
        label = "the `?` operator cannot be applied to type `{Self}`",
    ),
)]
#[unstable(feature = "try_trait_v2", issue = "84277")]
pub trait Try: FromResidual {
    type Output;
    type Residual;
    fn from_output(output: Self::Output) -> Self;
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output>;
}

#[lang = "FromResidual"]
#[rustc_on_unimplemented(
    on(
        all(from_desugaring = "QuestionMark", Self = "core::result::Result<T, E>", R = "core::option::Option<core::convert::Infallible>"),
        message = "the `?` operator can only be used on `Result`s, not `Option`s, in {ItemContext} that returns `Result`",
        label = "use `.ok_or(...)?` to provide an error compatible with `{Self}`",
        parent_label = "this function returns a `Result`",
    ),
    on(
        all(from_desugaring = "QuestionMark", Self = "core::result::Result<T, E>"),
        message = "the `?` operator can only be used on `Result`s in {ItemContext} that returns `Result`",
        label = "this `?` produces `{R}`, which is incompatible with `{Self}`",
        parent_label = "this function returns a `Result`",
    ),
    on(
        all(from_desugaring = "QuestionMark", Self = "core::option::Option<T>", R = "core::result::Result<T, E>"),
        message = "the `?` operator can only be used on `Option`s, not `Result`s, in {ItemContext} that returns `Option`",
        label = "use `.ok()?` if you want to discard the `{R}` error information",
        parent_label = "this function returns an `Option`",
    ),
    on(
        all(from_desugaring = "QuestionMark", Self = "core::option::Option<T>"),
        message = "the `?` operator can only be used on `Option`s in {ItemContext} that returns `Option`",
        label = "this `?` produces `{R}`, which is incompatible with `{Self}`",
        parent_label = "this function returns an `Option`",
    ),
    on(
        all(from_desugaring = "QuestionMark", Self = "core::ops::control_flow::ControlFlow<B, C>", R = "core::ops::control_flow::ControlFlow<B, C>"),
        message = "the `?` operator in {ItemContext} that returns `ControlFlow<B, _>` can only be used on other `ControlFlow<B, _>`s (with the same Break type)",
        label = "this `?` produces `{R}`, which is incompatible with `{Self}`",
        parent_label = "this function returns a `ControlFlow`",
        note = "unlike `Result`, there's no `From`-conversion performed for `ControlFlow`",
    ),
    on(
        all(from_desugaring = "QuestionMark", Self = "core::ops::control_flow::ControlFlow<B, C>"),
        message = "the `?` operator can only be used on `ControlFlow`s in {ItemContext} that returns `ControlFlow`",
        label = "this `?` produces `{R}`, which is incompatible with `{Self}`",
        parent_label = "this function returns a `ControlFlow`",
    ),
    on(
        from_desugaring = "QuestionMark",
        message = "the `?` operator can only be used in {ItemContext} that returns `Result` or `Option` (or another type that implements `{This}`)",
        label = "cannot use the `?` operator in {ItemContext} that returns `{Self}`",
        parent_label = "this function should return `Result` or `Option` to accept `?`",
    ),
)]
#[unstable(feature = "try_trait_v2", issue = "84277")]
pub trait FromResidual<R = <Self as Try>::Residual> {
    fn from_residual(residual: R) -> Self;
}

#[unstable(feature = "try_trait_v2_residual", issue = "91285")]
pub trait Residual<O>: Sized {
    type TryType: Try<Output = O, Residual = Self>;
}

#[derive(Debug)]
#[unstable(feature = "try_trait_v2_yeet", issue = "96374")]
pub struct Yeet<T>(pub T);

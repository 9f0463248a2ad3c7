use crate::convert::Infallible;
use crate::ops::{FromResidual, Residual, Try};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[rustc_diagnostic_item = "ControlFlow"]
#[must_use]
pub enum ControlFlow<B, C = ()> {
    Continue(C),
    Break(B),
}
impl<B, C> Try for ControlFlow<B, C> {
    type Output = C;
    type Residual = ControlFlow<B, Infallible>;
    fn from_output(output: Self::Output) -> Self { ControlFlow::Continue(output) }
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output> {
        match self {
            ControlFlow::Continue(output) => ControlFlow::Continue(output),
            ControlFlow::Break(value) => ControlFlow::Break(ControlFlow::Break(value)),
        }
    }
}
impl<B, C> FromResidual<ControlFlow<B, Infallible>> for ControlFlow<B, C> {
    fn from_residual(residual: ControlFlow<B, Infallible>) -> Self {
        match residual { ControlFlow::Break(value) => ControlFlow::Break(value) }
    }
}
impl<B, C> Residual<C> for ControlFlow<B, Infallible> { type TryType = ControlFlow<B, C>; }

impl<B, C> ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool { if let ControlFlow::Break(_) = self { true } else { false } }
    pub const fn is_continue(&self) -> bool { !self.is_break() }
    pub fn break_value(self) -> Option<B> { if let ControlFlow::Break(value) = self { Some(value) } else { None } }
    #[unstable(feature = "control_flow_ok", issue = "140266")]
    pub const fn break_ok(self) -> Result<B, C>;
    pub fn map_break<T, F>(self, f: F) -> ControlFlow<T, C> where F: FnOnce(B) -> T {
        match self {
            ControlFlow::Break(value) => ControlFlow::Break(f(value)),
            ControlFlow::Continue(value) => ControlFlow::Continue(value),
        }
    }
    pub fn continue_value(self) -> Option<C> {
        if let ControlFlow::Continue(value) = self { Some(value) } else { None }
    }
    #[unstable(feature = "control_flow_ok", issue = "140266")]
    pub const fn continue_ok(self) -> Result<C, B>;
    pub fn map_continue<T, F>(self, f: F) -> ControlFlow<B, T> where F: FnOnce(C) -> T {
        match self {
            ControlFlow::Break(value) => ControlFlow::Break(value),
            ControlFlow::Continue(value) => ControlFlow::Continue(f(value)),
        }
    }
}

impl<T> ControlFlow<T, T> {
    #[unstable(feature = "control_flow_into_value", issue = "137461")]
    pub const fn into_value(self) -> T;
}

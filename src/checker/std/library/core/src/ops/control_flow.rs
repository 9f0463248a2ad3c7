use crate::convert::Infallible;
use crate::ops::{FromResidual, Residual, Try};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[rustc_diagnostic_item = "ControlFlow"]
#[must_use]
pub enum ControlFlow<B, C = ()> { Continue(C), Break(B) }
impl<B, C> Try for ControlFlow<B, C> { type Output = C; type Residual = ControlFlow<B, Infallible>; }
impl<B, C> FromResidual<ControlFlow<B, Infallible>> for ControlFlow<B, C> {}
impl<B, C> Residual<C> for ControlFlow<B, Infallible> { type TryType = ControlFlow<B, C>; }

impl<B, C> ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool;
    pub const fn is_continue(&self) -> bool;
    pub fn break_value(self) -> Option<B>;
    #[unstable(feature = "control_flow_ok", issue = "140266")]
    pub const fn break_ok(self) -> Result<B, C>;
    pub fn map_break<T, F>(self, f: F) -> ControlFlow<T, C> where F: FnOnce(B) -> T;
    pub fn continue_value(self) -> Option<C>;
    #[unstable(feature = "control_flow_ok", issue = "140266")]
    pub const fn continue_ok(self) -> Result<C, B>;
    pub fn map_continue<T, F>(self, f: F) -> ControlFlow<B, T> where F: FnOnce(C) -> T;
}

impl<T> ControlFlow<T, T> {
    #[unstable(feature = "control_flow_into_value", issue = "137461")]
    pub const fn into_value(self) -> T;
}

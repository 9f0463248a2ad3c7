use crate::error::Error;
use crate::fmt::Display;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error { state: usize }

impl Utf8Error {
    #[must_use]
    pub const fn valid_up_to(&self) -> usize;
    #[must_use]
    pub const fn error_len(&self) -> Option<usize>;
}

impl Display for Utf8Error {}
impl Error for Utf8Error {}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;
impl Display for ParseBoolError {}
impl Error for ParseBoolError {}

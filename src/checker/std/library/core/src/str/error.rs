use crate::error::Error;
use crate::fmt::{self, Display, Formatter};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error { pub(super) valid_up_to: usize, pub(super) error_len: Option<u8> }

impl Utf8Error {
    #[must_use]
    pub const fn valid_up_to(&self) -> usize { self.valid_up_to }
    #[must_use]
    pub const fn error_len(&self) -> Option<usize> { self.error_len.map(usize::from) }
}

impl Display for Utf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.error_len {
            Some(len) => fmt::write_with(
                f, "invalid utf-8 sequence of {} bytes from index {}", &[len, &self.valid_up_to],
            ),
            None => fmt::write_with(f, "incomplete utf-8 byte sequence from index {}", &[&self.valid_up_to]),
        }
    }
}
impl Error for Utf8Error {}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;
impl Display for ParseBoolError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("provided string was not `true` or `false`") }
}
impl Error for ParseBoolError {}

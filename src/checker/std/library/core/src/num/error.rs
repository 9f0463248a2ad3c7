use crate::convert::Infallible;
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::str::FromStr;

impl FromStr for f16 { type Err = ParseFloatError; }
impl FromStr for f32 { type Err = ParseFloatError; }
impl FromStr for f64 { type Err = ParseFloatError; }

#[derive(Clone, PartialEq, Eq)]
pub struct ParseFloatError { is_empty: bool }
impl fmt::Debug for ParseFloatError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let kind = fmt::from_fn(|f| f.write_str(if self.is_empty { "Empty" } else { "Invalid" }));
        f.debug_struct("ParseFloatError").field("kind", &kind).finish()
    }
}
impl Error for ParseFloatError {}
impl Display for ParseFloatError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(if self.is_empty { "cannot parse float from empty string" } else { "invalid float literal" })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromIntError(pub(crate) ());
impl Display for TryFromIntError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("out of range integral type conversion attempted") }
}
impl Error for TryFromIntError {}
impl From<Infallible> for TryFromIntError {}
impl From<!> for TryFromIntError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntError { pub(super) kind: IntErrorKind }

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntErrorKind {
    Empty,
    InvalidDigit,
    PosOverflow,
    NegOverflow,
    Zero,
}

impl ParseIntError {
    #[must_use]
    pub const fn kind(&self) -> &IntErrorKind { &self.kind }
}

impl Display for ParseIntError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            IntErrorKind::Empty => "cannot parse integer from empty string",
            IntErrorKind::InvalidDigit => "invalid digit found in string",
            IntErrorKind::PosOverflow => "number too large to fit in target type",
            IntErrorKind::NegOverflow => "number too small to fit in target type",
            IntErrorKind::Zero => "number would be zero for non-zero type",
        })
    }
}
impl Error for ParseIntError {}

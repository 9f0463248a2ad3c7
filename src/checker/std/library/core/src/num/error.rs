use crate::convert::Infallible;
use crate::error::Error;
use crate::fmt::Display;
use crate::str::FromStr;

impl FromStr for f16 { type Err = ParseFloatError; }
impl FromStr for f32 { type Err = ParseFloatError; }
impl FromStr for f64 { type Err = ParseFloatError; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFloatError { state: usize }
impl Error for ParseFloatError {}
impl Display for ParseFloatError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromIntError(());
impl Display for TryFromIntError {}
impl Error for TryFromIntError {}
impl From<Infallible> for TryFromIntError {}
impl From<!> for TryFromIntError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntError { state: usize }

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
    pub const fn kind(&self) -> &IntErrorKind;
}

impl Display for ParseIntError {}
impl Error for ParseIntError {}

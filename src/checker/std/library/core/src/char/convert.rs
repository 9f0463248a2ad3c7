use crate::char::TryFromCharError;
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::str::FromStr;

impl From<char> for u32 {}
impl From<char> for u64 {}
impl From<char> for u128 {}
impl TryFrom<char> for u8 {
    type Error = TryFromCharError;
    fn try_from(value: char) -> Result<Self, Self::Error> {
        Self::try_from(value as u32).map_err(|_| TryFromCharError(()))
    }
}
impl TryFrom<char> for u16 {
    type Error = TryFromCharError;
    fn try_from(value: char) -> Result<Self, Self::Error> {
        Self::try_from(value as u32).map_err(|_| TryFromCharError(()))
    }
}
impl TryFrom<char> for usize {
    type Error = TryFromCharError;
    fn try_from(value: char) -> Result<Self, Self::Error> {
        Self::try_from(value as u32).map_err(|_| TryFromCharError(()))
    }
}
impl From<u8> for char {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError { kind: CharErrorKind }
impl Error for ParseCharError {}
impl Display for ParseCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}
impl FromStr for char {
    type Err = ParseCharError;
    fn from_str(s: &str) -> Result<Self, Self::Err> {
        let mut chars = s.chars();
        let first = chars.next().ok_or(ParseCharError { kind: CharErrorKind::EmptyString })?;
        if chars.next().is_none() { Ok(first) } else { Err(ParseCharError { kind: CharErrorKind::TooManyChars }) }
    }
}
impl TryFrom<u32> for char {
    type Error = CharTryFromError;
    fn try_from(value: u32) -> Result<Self, Self::Error> { char::from_u32(value).ok_or(CharTryFromError(())) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharTryFromError(());
impl Display for CharTryFromError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("converted integer out of range for `char`") }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

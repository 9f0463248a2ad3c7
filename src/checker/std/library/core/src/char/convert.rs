use crate::char::TryFromCharError;
use crate::error::Error;
use crate::fmt::Display;
use crate::str::FromStr;

impl From<char> for u32 {}
impl From<char> for u64 {}
impl From<char> for u128 {}
impl TryFrom<char> for u8 { type Error = TryFromCharError; }
impl TryFrom<char> for u16 { type Error = TryFromCharError; }
impl TryFrom<char> for usize { type Error = TryFromCharError; }
impl From<u8> for char {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError { state: usize }
impl Error for ParseCharError {}
impl Display for ParseCharError {}
impl FromStr for char { type Err = ParseCharError; }
impl TryFrom<u32> for char { type Error = CharTryFromError; }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharTryFromError { state: usize }
impl Display for CharTryFromError {}

mod convert;
mod decode;
mod methods;

pub use self::convert::{CharTryFromError, ParseCharError};
pub use self::decode::{DecodeUtf16, DecodeUtf16Error};

use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::iter::FusedIterator;

pub const MAX: char = char::MAX;
pub const REPLACEMENT_CHARACTER: char = char::REPLACEMENT_CHARACTER;
pub const UNICODE_VERSION: (u8, u8, u8);

pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter>;

#[must_use]
pub const fn from_u32(i: u32) -> Option<char> { char::from_u32(i) }

#[must_use]
pub const unsafe fn from_u32_unchecked(i: u32) -> char;

#[must_use]
pub const fn from_digit(num: u32, radix: u32) -> Option<char> { char::from_digit(num, radix) }

#[derive(Clone, Debug)]
pub struct EscapeUnicode { state: usize }
impl Iterator for EscapeUnicode { type Item = char; }
impl ExactSizeIterator for EscapeUnicode {}
impl FusedIterator for EscapeUnicode {}
impl Display for EscapeUnicode {}

#[derive(Clone, Debug)]
pub struct EscapeDefault { state: usize }
impl Iterator for EscapeDefault { type Item = char; }
impl ExactSizeIterator for EscapeDefault {}
impl FusedIterator for EscapeDefault {}
impl Display for EscapeDefault {}

#[derive(Clone, Debug)]
pub struct EscapeDebug { state: usize }
impl Iterator for EscapeDebug { type Item = char; }
impl ExactSizeIterator for EscapeDebug {}
impl FusedIterator for EscapeDebug {}
impl Display for EscapeDebug {}

#[derive(Clone, Debug)]
pub struct ToLowercase { state: usize }
impl Display for ToLowercase {}
impl DoubleEndedIterator for ToLowercase {}
impl ExactSizeIterator for ToLowercase {}
impl FusedIterator for ToLowercase {}
impl Iterator for ToLowercase { type Item = char; }

#[derive(Clone, Debug)]
pub struct ToUppercase { state: usize }
impl Display for ToUppercase {}
impl DoubleEndedIterator for ToUppercase {}
impl ExactSizeIterator for ToUppercase {}
impl FusedIterator for ToUppercase {}
impl Iterator for ToUppercase { type Item = char; }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromCharError { state: usize }
impl Display for TryFromCharError {}
impl Error for TryFromCharError {}

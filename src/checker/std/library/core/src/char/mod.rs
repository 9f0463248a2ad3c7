mod convert;
mod decode;
mod methods;

pub use self::convert::{CharTryFromError, ParseCharError};
pub use self::decode::{DecodeUtf16, DecodeUtf16Error};

use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter, ShortText};
use crate::iter::FusedIterator;

pub const MAX: char = char::MAX;
pub const REPLACEMENT_CHARACTER: char = char::REPLACEMENT_CHARACTER;
pub const UNICODE_VERSION: (u8, u8, u8);

pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> { char::decode_utf16(iter) }

#[must_use]
pub const fn from_u32(i: u32) -> Option<char> { char::from_u32(i) }

#[must_use]
pub const unsafe fn from_u32_unchecked(i: u32) -> char { unsafe { char::from_u32_unchecked(i) } }

#[must_use]
pub const fn from_digit(num: u32, radix: u32) -> Option<char> { char::from_digit(num, radix) }

#[derive(Clone, Debug)]
pub struct EscapeUnicode(ShortText<12>);
impl Iterator for EscapeUnicode {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl ExactSizeIterator for EscapeUnicode {}
impl FusedIterator for EscapeUnicode {}
impl Display for EscapeUnicode {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(self.0.as_str()) }
}

#[derive(Clone, Debug)]
pub struct EscapeDefault(ShortText<12>);
impl Iterator for EscapeDefault {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl ExactSizeIterator for EscapeDefault {}
impl FusedIterator for EscapeDefault {}
impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(self.0.as_str()) }
}

#[derive(Clone, Debug)]
pub struct EscapeDebug(ShortText<12>);
impl Iterator for EscapeDebug {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl ExactSizeIterator for EscapeDebug {}
impl FusedIterator for EscapeDebug {}
impl Display for EscapeDebug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(self.0.as_str()) }
}

#[derive(Clone, Debug)]
pub struct ToLowercase(ShortText<12>);
impl Display for ToLowercase {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(self.0.as_str()) }
}
impl DoubleEndedIterator for ToLowercase {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl ExactSizeIterator for ToLowercase {}
impl FusedIterator for ToLowercase {}
impl Iterator for ToLowercase {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[derive(Clone, Debug)]
pub struct ToUppercase(ShortText<12>);
impl Display for ToUppercase {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(self.0.as_str()) }
}
impl DoubleEndedIterator for ToUppercase {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl ExactSizeIterator for ToUppercase {}
impl FusedIterator for ToUppercase {}
impl Iterator for ToUppercase {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromCharError(());
impl Display for TryFromCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("unicode code point out of range") }
}
impl Error for TryFromCharError {}

use crate::ascii::Char;
use crate::fmt::{Debug, Display};
use crate::iter::FusedIterator;

impl [u8] {
    #[must_use]
    pub const fn is_ascii(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const fn as_ascii(&self) -> Option<&[Char]>;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const unsafe fn as_ascii_unchecked(&self) -> &[Char];
    #[must_use]
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    #[must_use = "this returns the escaped bytes as an iterator, without modifying the original"]
    pub fn escape_ascii(&self) -> EscapeAscii<'_>;
    pub const fn trim_ascii_start(&self) -> &[u8];
    pub const fn trim_ascii_end(&self) -> &[u8];
    pub const fn trim_ascii(&self) -> &[u8];
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EscapeAscii<'a> { source: &'a () }
impl<'a> Iterator for EscapeAscii<'a> { type Item = u8; }
impl<'a> DoubleEndedIterator for EscapeAscii<'a> {}
impl<'a> FusedIterator for EscapeAscii<'a> {}
impl<'a> Display for EscapeAscii<'a> {}
impl<'a> Debug for EscapeAscii<'a> {}

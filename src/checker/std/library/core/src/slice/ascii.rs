use crate::ascii::{Char, EscapeDefault};
use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::iter::{FlatMap, FusedIterator};

impl [u8] {
    #[must_use]
    pub const fn is_ascii(&self) -> bool { self.iter().all(|byte| *byte < 0x80) }
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const fn as_ascii(&self) -> Option<&[Char]>;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const unsafe fn as_ascii_unchecked(&self) -> &[Char];
    #[must_use]
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        self.len() == other.len() && self.iter().zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
    }
    pub const fn make_ascii_uppercase(&mut self) { for byte in self { byte.make_ascii_uppercase() } }
    pub const fn make_ascii_lowercase(&mut self) { for byte in self { byte.make_ascii_lowercase() } }
    #[must_use = "this returns the escaped bytes as an iterator, without modifying the original"]
    pub fn escape_ascii(&self) -> EscapeAscii<'_> { EscapeAscii(self.iter().flat_map(|byte| byte.escape_ascii())) }
    pub const fn trim_ascii_start(&self) -> &[u8] {
        &self[self.iter().take_while(|byte| byte.is_ascii_whitespace()).count()..]
    }
    pub const fn trim_ascii_end(&self) -> &[u8] {
        &self[..self.iter().rposition(|byte| !byte.is_ascii_whitespace()).map_or(0, |at| at + 1)]
    }
    pub const fn trim_ascii(&self) -> &[u8] { self.trim_ascii_start().trim_ascii_end() }
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EscapeAscii<'a>(FlatMap<super::Iter<'a, u8>, EscapeDefault, fn(&u8) -> EscapeDefault>);
impl<'a> Iterator for EscapeAscii<'a> {
    type Item = u8;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a> DoubleEndedIterator for EscapeAscii<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<'a> FusedIterator for EscapeAscii<'a> {}
impl<'a> Display for EscapeAscii<'a> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}
impl<'a> Debug for EscapeAscii<'a> {}

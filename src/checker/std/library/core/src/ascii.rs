mod ascii_char;

pub use self::ascii_char::Char;

use crate::fmt::{self, Debug, Display, Formatter, ShortText};
use crate::iter::FusedIterator;

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EscapeDefault(ShortText<12>);

pub fn escape_default(c: u8) -> EscapeDefault { EscapeDefault(ShortText::escape_byte(c)) }

impl Iterator for EscapeDefault {
    type Item = u8;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|c| c as u8) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl DoubleEndedIterator for EscapeDefault {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back().map(|c| c as u8) }
}
impl ExactSizeIterator for EscapeDefault {}
impl FusedIterator for EscapeDefault {}
impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str(self.0.as_str()) }
}
impl Debug for EscapeDefault {}

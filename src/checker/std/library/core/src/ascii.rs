mod ascii_char;

pub use self::ascii_char::Char;

use crate::fmt::{Debug, Display};
use crate::iter::FusedIterator;

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EscapeDefault { state: usize }

pub fn escape_default(c: u8) -> EscapeDefault;

impl Iterator for EscapeDefault { type Item = u8; }
impl DoubleEndedIterator for EscapeDefault {}
impl ExactSizeIterator for EscapeDefault {}
impl FusedIterator for EscapeDefault {}
impl Display for EscapeDefault {}
impl Debug for EscapeDefault {}

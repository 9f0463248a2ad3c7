use crate::error::Error;
use crate::fmt::Display;
use crate::iter::FusedIterator;

#[derive(Clone, Debug)]
pub struct DecodeUtf16<I> where I: Iterator<Item = u16> { iter: I }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeUtf16Error { state: usize }
impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> { type Item = Result<char, DecodeUtf16Error>; }
impl<I: Iterator<Item = u16> + FusedIterator> FusedIterator for DecodeUtf16<I> {}

impl DecodeUtf16Error {
    #[must_use]
    pub fn unpaired_surrogate(&self) -> u16;
}

impl Display for DecodeUtf16Error {}
impl Error for DecodeUtf16Error {}

use crate::error::Error;
use crate::fmt::Display;
use crate::iter::FusedIterator;

#[derive(Clone, Debug)]
pub struct DecodeUtf16<I> where I: Iterator<Item = u16> { pub(super) iter: I, pub(super) pending: Option<u16> }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeUtf16Error { code: u16 }
impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;
    fn next(&mut self) -> Option<Self::Item> {
        let code = self.pending.take().or_else(|| self.iter.next())?;
        if let Some(c) = char::from_u32(code as u32) { return Some(Ok(c)); }
        if code < 0xdc00 { self.pending = self.iter.next(); }
        let Some(low @ 0xdc00..=0xdfff) = self.pending else { return Some(Err(DecodeUtf16Error { code })) };
        self.pending = None;
        char::from_u32(0x10000 + ((code as u32 & 0x3ff) << 10 | low as u32 & 0x3ff)).map(Ok)
    }
}
impl<I: Iterator<Item = u16> + FusedIterator> FusedIterator for DecodeUtf16<I> {}

impl DecodeUtf16Error {
    #[must_use]
    pub fn unpaired_surrogate(&self) -> u16 { self.code }
}

impl Display for DecodeUtf16Error {}
impl Error for DecodeUtf16Error {}

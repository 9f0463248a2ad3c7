use crate::fmt::Debug;
use crate::iter::FusedIterator;

impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> { Utf8Chunks { rest: self } }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a> { valid: &'a str, invalid: &'a [u8] }

impl<'a> Utf8Chunk<'a> {
    #[must_use]
    pub fn valid(&self) -> &'a str { self.valid }
    #[must_use]
    pub fn invalid(&self) -> &'a [u8] { self.invalid }
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Utf8Chunks<'a> { rest: &'a [u8] }
impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() { return None; }
        let error = super::from_utf8(self.rest).err();
        let (valid, after) = self.rest.split_at(error.map_or(self.rest.len(), |error| error.valid_up_to));
        let (invalid, rest) = after.split_at(error.and_then(|error| error.error_len()).unwrap_or(after.len()));
        self.rest = rest;
        Some(Utf8Chunk { valid: unsafe { super::from_utf8_unchecked(valid) }, invalid })
    }
}
impl FusedIterator for Utf8Chunks<'_> {}
impl Debug for Utf8Chunks<'_> {}

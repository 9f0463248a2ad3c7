use crate::fmt::Debug;
use crate::iter::FusedIterator;

impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_>;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a> { source: &'a () }

impl<'a> Utf8Chunk<'a> {
    #[must_use]
    pub fn valid(&self) -> &'a str;
    #[must_use]
    pub fn invalid(&self) -> &'a [u8];
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Utf8Chunks<'a> { source: &'a () }
impl<'a> Iterator for Utf8Chunks<'a> { type Item = Utf8Chunk<'a>; }
impl FusedIterator for Utf8Chunks<'_> {}
impl Debug for Utf8Chunks<'_> {}

pub use core::str::{
    Bytes, CharIndices, Chars, EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode, FromStr, Lines, LinesAny,
    MatchIndices, Matches, ParseBoolError, RMatchIndices, RMatches, RSplit, RSplitN, RSplitTerminator, Split,
    SplitAsciiWhitespace, SplitInclusive, SplitN, SplitTerminator, SplitWhitespace, Utf8Chunk, Utf8Chunks, Utf8Error,
    from_raw_parts, from_raw_parts_mut, from_utf8, from_utf8_mut, from_utf8_unchecked, from_utf8_unchecked_mut, pattern,
};

use core::borrow::{Borrow, BorrowMut};
use core::str::pattern::Pattern;
use crate::borrow::ToOwned;
use crate::boxed::Box;
use crate::slice::{Concat, Join};
use crate::string::String;

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;
    fn concat(slice: &Self) -> Self::Output { Join::join(slice, "") }
}
impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(slice: &Self, sep: &str) -> Self::Output {
        let mut joined = String::new();
        for (index, part) in slice.iter().enumerate() {
            if index > 0 { joined.push_str(sep); }
            joined.push_str(part.borrow());
        }
        joined
    }
}
impl Borrow<str> for String {
    fn borrow(&self) -> &str { self }
}
impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str { self }
}
impl ToOwned for str {
    type Owned = String;
    fn to_owned(&self) -> Self::Owned { String::from(self) }
}

impl str {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> { self.into_string().into_bytes().into_boxed_slice() }
    #[must_use = "this returns the replaced string as a new allocation, without modifying the original"]
    pub fn replace<P>(&self, from: P, to: &str) -> String where P: Pattern { self.replacen(from, to, usize::MAX) }
    #[must_use = "this returns the replaced string as a new allocation, without modifying the original"]
    pub fn replacen<P>(&self, pat: P, to: &str, count: usize) -> String where P: Pattern {
        let mut replaced = String::new();
        for (index, piece) in self.splitn(count.saturating_add(1), pat).enumerate() {
            if index > 0 { replaced.push_str(to); }
            replaced.push_str(piece);
        }
        replaced
    }
    #[must_use = "this returns the lowercase string as a new String, without modifying the original"]
    pub fn to_lowercase(&self) -> String;
    #[must_use = "this returns the uppercase string as a new String, without modifying the original"]
    pub fn to_uppercase(&self) -> String;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_string(self: Box<str>) -> String {
        unsafe { String::from_utf8_unchecked(Box::from_raw(Box::into_raw(self) as *mut [u8]).into_vec()) }
    }
    #[must_use]
    pub fn repeat(&self, n: usize) -> String { unsafe { String::from_utf8_unchecked(self.as_bytes().repeat(n)) } }
    #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase()`"]
    pub fn to_ascii_uppercase(&self) -> String;
    #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase()`"]
    pub fn to_ascii_lowercase(&self) -> String;
}

#[must_use]
pub unsafe fn from_boxed_utf8_unchecked(v: Box<[u8]>) -> Box<str> {
    unsafe { Box::from_raw(Box::into_raw(v) as *mut str) }
}

mod converts;
mod error;
mod iter;
mod lossy;
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub mod pattern;
mod search;
mod traits;

pub use self::converts::{
    from_raw_parts, from_raw_parts_mut, from_utf8, from_utf8_mut, from_utf8_unchecked, from_utf8_unchecked_mut,
};
pub use self::error::{ParseBoolError, Utf8Error};
pub use self::iter::{
    Bytes, CharIndices, Chars, EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode, Lines, LinesAny, MatchIndices,
    Matches, RMatchIndices, RMatches, RSplit, RSplitN, RSplitTerminator, Split, SplitAsciiWhitespace, SplitInclusive,
    SplitN, SplitTerminator, SplitWhitespace,
};
pub use self::lossy::{Utf8Chunk, Utf8Chunks};
pub use self::traits::FromStr;

use crate::ascii::Char;
use crate::error::Error;
use crate::intrinsics;
use crate::ops::Range;
use crate::slice::SliceIndex;
use crate::str::pattern::{DoubleEndedSearcher, Pattern, ReverseSearcher, Searcher};
use self::iter::Escaped;
use self::search::{Delimiter, Pieces, Words};

impl str {
    #[must_use]
    pub const fn len(&self) -> usize { intrinsics::length_of(self as *const str as *const [u8]) }
    #[must_use]
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> { from_utf8(v) }
    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> { from_utf8_mut(v) }
    #[must_use]
    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str { unsafe { from_utf8_unchecked(v) } }
    #[must_use]
    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str { unsafe { from_utf8_unchecked_mut(v) } }
    #[must_use]
    pub const fn is_char_boundary(&self, index: usize) -> bool {
        index == self.len() || (index < self.len() && self.as_bytes()[index] & 0xc0 != 0x80)
    }
    pub const fn floor_char_boundary(&self, index: usize) -> usize {
        (0..=index.min(self.len())).rfind(|at| self.is_char_boundary(*at)).unwrap_or(0)
    }
    pub const fn ceil_char_boundary(&self, index: usize) -> usize {
        (index..self.len()).find(|at| self.is_char_boundary(*at)).unwrap_or(self.len())
    }
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8] { unsafe { &*(self as *const str as *const [u8]) } }
    #[must_use]
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] { unsafe { intrinsics::transmute(self) } }
    #[must_use]
    pub const fn as_ptr(&self) -> *const u8 { self as *const str as *const u8 }
    #[must_use]
    pub const fn as_mut_ptr(&mut self) -> *mut u8 { self as *mut str as *mut u8 }
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> { i.get(self) }
    pub fn get_mut<I: SliceIndex<str>>(&mut self, i: I) -> Option<&mut I::Output> { i.get_mut(self) }
    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output { i.index(self) }
    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, i: I) -> &mut I::Output { i.index_mut(self) }
    #[deprecated(since = "1.29.0", note = "use `get_unchecked(begin..end)` instead")]
    #[must_use]
    pub unsafe fn slice_unchecked(&self, begin: usize, end: usize) -> &str { &self[begin..end] }
    #[deprecated(since = "1.29.0", note = "use `get_unchecked_mut(begin..end)` instead")]
    pub unsafe fn slice_mut_unchecked(&mut self, begin: usize, end: usize) -> &mut str { &mut self[begin..end] }
    #[must_use]
    pub const fn split_at(&self, mid: usize) -> (&str, &str) { (&self[..mid], &self[mid..]) }
    #[must_use]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        unsafe { intrinsics::transmute(self.split_at(mid)) }
    }
    #[must_use]
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        self.is_char_boundary(mid).then(|| self.split_at(mid))
    }
    #[must_use]
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        self.is_char_boundary(mid).then(|| self.split_at_mut(mid))
    }
    pub fn chars(&self) -> Chars<'_> { Chars { rest: self } }
    pub fn char_indices(&self) -> CharIndices<'_> { CharIndices { offset: 0, chars: self.chars() } }
    pub fn bytes(&self) -> Bytes<'_> { Bytes(self.as_bytes().iter()) }
    #[must_use = "this returns the split string as an iterator, without modifying the original"]
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> {
        SplitWhitespace(Words { rest: self, is_space: char::is_whitespace })
    }
    #[must_use = "this returns the split string as an iterator, without modifying the original"]
    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> {
        SplitAsciiWhitespace(Words { rest: self, is_space: |c| c.is_ascii_whitespace() })
    }
    pub fn lines(&self) -> Lines<'_> { Lines(self.split_inclusive('\n')) }
    #[deprecated(since = "1.4.0", note = "use lines() instead now", suggestion = "lines")]
    pub fn lines_any(&self) -> LinesAny<'_> { LinesAny(self.lines()) }
    #[must_use = "this returns the encoded string as an iterator, without modifying the original"]
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> { EncodeUtf16 { chars: self.chars(), pending: None } }
    pub fn contains<P: Pattern>(&self, pat: P) -> bool { pat.is_contained_in(self) }
    pub fn starts_with<P: Pattern>(&self, pat: P) -> bool { pat.is_prefix_of(self) }
    pub fn ends_with<P: Pattern>(&self, pat: P) -> bool where for<'a> P::Searcher<'a>: ReverseSearcher<'a> {
        pat.is_suffix_of(self)
    }
    pub fn find<P: Pattern>(&self, pat: P) -> Option<usize> { Some(pat.into_searcher(self).next_match()?.0) }
    pub fn rfind<P: Pattern>(&self, pat: P) -> Option<usize> where for<'a> P::Searcher<'a>: ReverseSearcher<'a> {
        Some(pat.into_searcher(self).next_match_back()?.0)
    }
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> {
        Split(Pieces::new(pat.into_searcher(self), Delimiter::Separates))
    }
    pub fn split_inclusive<P: Pattern>(&self, pat: P) -> SplitInclusive<'_, P> {
        SplitInclusive(Pieces::new(pat.into_searcher(self), Delimiter::IsKept))
    }
    pub fn rsplit<P: Pattern>(&self, pat: P) -> RSplit<'_, P> where for<'a> P::Searcher<'a>: ReverseSearcher<'a> {
        RSplit(self.split(pat).0)
    }
    pub fn split_terminator<P: Pattern>(&self, pat: P) -> SplitTerminator<'_, P> {
        SplitTerminator(Pieces::new(pat.into_searcher(self), Delimiter::Terminates))
    }
    pub fn rsplit_terminator<P: Pattern>(&self, pat: P) -> RSplitTerminator<'_, P>
        where for<'a> P::Searcher<'a>: ReverseSearcher<'a>
    {
        RSplitTerminator(self.split_terminator(pat).0)
    }
    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> { SplitN(self.split(pat).0, n) }
    pub fn rsplitn<P: Pattern>(&self, n: usize, pat: P) -> RSplitN<'_, P>
        where for<'a> P::Searcher<'a>: ReverseSearcher<'a>
    {
        RSplitN(self.split(pat).0, n)
    }
    pub fn split_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)> {
        delimiter.into_searcher(self).next_match().map(|(start, end)| (&self[..start], &self[end..]))
    }
    pub fn rsplit_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)>
        where for<'a> P::Searcher<'a>: ReverseSearcher<'a>
    {
        delimiter.into_searcher(self).next_match_back().map(|(start, end)| (&self[..start], &self[end..]))
    }
    pub fn matches<P: Pattern>(&self, pat: P) -> Matches<'_, P> { Matches(pat.into_searcher(self)) }
    pub fn rmatches<P: Pattern>(&self, pat: P) -> RMatches<'_, P> where for<'a> P::Searcher<'a>: ReverseSearcher<'a> {
        RMatches(pat.into_searcher(self))
    }
    pub fn match_indices<P: Pattern>(&self, pat: P) -> MatchIndices<'_, P> { MatchIndices(pat.into_searcher(self)) }
    pub fn rmatch_indices<P: Pattern>(&self, pat: P) -> RMatchIndices<'_, P>
        where for<'a> P::Searcher<'a>: ReverseSearcher<'a>
    {
        RMatchIndices(pat.into_searcher(self))
    }
    #[must_use = "this returns the trimmed string as a slice, without modifying the original"]
    pub fn trim(&self) -> &str { self.trim_start().trim_end() }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_start(&self) -> &str {
        &self[self.char_indices().find(|(_, c)| !c.is_whitespace()).map_or(self.len(), |(at, _)| at)..]
    }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_end(&self) -> &str {
        &self[..self.char_indices().rfind(|(_, c)| !c.is_whitespace()).map_or(0, |(at, c)| at + c.len_utf8())]
    }
    #[deprecated(since = "1.33.0", note = "superseded by `trim_start`", suggestion = "trim_start")]
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_left(&self) -> &str { self.trim_start() }
    #[deprecated(since = "1.33.0", note = "superseded by `trim_end`", suggestion = "trim_end")]
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_right(&self) -> &str { self.trim_end() }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_matches<P: Pattern>(&self, pat: P) -> &str where for<'a> P::Searcher<'a>: DoubleEndedSearcher<'a> {
        let mut searcher = pat.into_searcher(self);
        let first = searcher.next_reject().unwrap_or((0, 0));
        &self[first.0..searcher.next_reject_back().unwrap_or(first).1]
    }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_start_matches<P: Pattern>(&self, pat: P) -> &str {
        &self[pat.into_searcher(self).next_reject().map_or(self.len(), |(start, _)| start)..]
    }
    #[must_use = "this returns the remaining substring as a new slice, without modifying the original"]
    pub fn strip_prefix<P: Pattern>(&self, prefix: P) -> Option<&str> { prefix.strip_prefix_of(self) }
    #[must_use = "this returns the remaining substring as a new slice, without modifying the original"]
    pub fn strip_suffix<P: Pattern>(&self, suffix: P) -> Option<&str>
        where for<'a> P::Searcher<'a>: ReverseSearcher<'a>
    {
        suffix.strip_suffix_of(self)
    }
    #[must_use = "this returns the remaining substring as a new slice, without modifying the original"]
    #[unstable(feature = "strip_circumfix", issue = "147946")]
    pub fn strip_circumfix<P: Pattern, S: Pattern>(&self, prefix: P, suffix: S) -> Option<&str>
        where for<'a> S::Searcher<'a>: ReverseSearcher<'a>;
    #[must_use = "this returns the remaining substring as a new slice, without modifying the original"]
    #[unstable(feature = "trim_prefix_suffix", issue = "142312")]
    pub fn trim_prefix<P: Pattern>(&self, prefix: P) -> &str;
    #[must_use = "this returns the remaining substring as a new slice, without modifying the original"]
    #[unstable(feature = "trim_prefix_suffix", issue = "142312")]
    pub fn trim_suffix<P: Pattern>(&self, suffix: P) -> &str where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_end_matches<P: Pattern>(&self, pat: P) -> &str where for<'a> P::Searcher<'a>: ReverseSearcher<'a> {
        &self[..pat.into_searcher(self).next_reject_back().map_or(0, |(_, end)| end)]
    }
    #[deprecated(since = "1.33.0", note = "superseded by `trim_start_matches`", suggestion = "trim_start_matches")]
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str { self.trim_start_matches(pat) }
    #[deprecated(since = "1.33.0", note = "superseded by `trim_end_matches`", suggestion = "trim_end_matches")]
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str where for<'a> P::Searcher<'a>: ReverseSearcher<'a> {
        self.trim_end_matches(pat)
    }
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> { F::from_str(self) }
    #[must_use]
    pub const fn is_ascii(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const fn as_ascii(&self) -> Option<&[Char]>;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const unsafe fn as_ascii_unchecked(&self) -> &[Char];
    #[must_use]
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool;
    pub const fn make_ascii_uppercase(&mut self) { unsafe { self.as_bytes_mut().make_ascii_uppercase() } }
    pub const fn make_ascii_lowercase(&mut self) { unsafe { self.as_bytes_mut().make_ascii_lowercase() } }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub const fn trim_ascii_start(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_start()) } }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub const fn trim_ascii_end(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_end()) } }
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub const fn trim_ascii(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii()) } }
    #[must_use = "this returns the escaped string as an iterator, without modifying the original"]
    pub fn escape_debug(&self) -> EscapeDebug<'_> { EscapeDebug(Escaped::new(self)) }
    #[must_use = "this returns the escaped string as an iterator, without modifying the original"]
    pub fn escape_default(&self) -> EscapeDefault<'_> { EscapeDefault(Escaped::new(self)) }
    #[must_use = "this returns the escaped string as an iterator, without modifying the original"]
    pub fn escape_unicode(&self) -> EscapeUnicode<'_> { EscapeUnicode(Escaped::new(self)) }
    #[must_use]
    #[unstable(feature = "substr_range", issue = "126769")]
    pub fn substr_range(&self, substr: &str) -> Option<Range<usize>>;
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_str(&self) -> &str;
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] { self.as_bytes() }
}
impl Default for &str {
    fn default() -> Self { "" }
}
impl Default for &mut str {}
impl !Error for &str {}

#[unstable(feature = "str_internals", issue = "none")]
pub unsafe fn next_code_point<'a, I: Iterator<Item = &'a u8>>(bytes: &mut I) -> Option<u32>;

#[must_use]
#[unstable(feature = "str_internals", issue = "none")]
pub const fn utf8_char_width(b: u8) -> usize;

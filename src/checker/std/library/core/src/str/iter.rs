use crate::fmt::{self, Debug, Display, Formatter, ShortText, Write};
use crate::intrinsics;
use crate::iter::FusedIterator;
use crate::slice;
use crate::str::pattern::{DoubleEndedSearcher, Pattern, ReverseSearcher, Searcher};
use crate::str::search::{Pieces, Words, with_text};

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Chars<'a> { pub(super) rest: &'a str }
impl<'a> Iterator for Chars<'a> {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> {
        let [first, rest @ ..] = self.rest.as_bytes() else { return None };
        let (mut code, mut rest) = (*first as u32, rest);
        if code >= 0x80 {
            code &= if code >= 0xf0 { 0x07 } else if code >= 0xe0 { 0x0f } else { 0x1f };
            while let [next @ 0x80..=0xbf, after @ ..] = rest {
                (code, rest) = (code << 6 | (*next & 0x3f) as u32, after);
            }
        }
        self.rest = unsafe { super::from_utf8_unchecked(rest) };
        Some(unsafe { intrinsics::transmute(code) })
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.rest.len().div_ceil(4), Some(self.rest.len())) }
}
impl Debug for Chars<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}
impl<'a> DoubleEndedIterator for Chars<'a> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (rest, last) = self.rest.split_at(self.rest.bytes().rposition(|byte| byte & 0xc0 != 0x80)?);
        self.rest = rest;
        last.chars().next()
    }
}
impl FusedIterator for Chars<'_> {}

impl<'a> Chars<'a> {
    #[must_use]
    pub fn as_str(&self) -> &'a str { self.rest }
}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CharIndices<'a> { pub(super) offset: usize, pub(super) chars: Chars<'a> }
impl<'a> Iterator for CharIndices<'a> {
    type Item = (usize, char);
    fn next(&mut self) -> Option<Self::Item> {
        let (offset, before) = (self.offset, self.chars.rest.len());
        let next = self.chars.next()?;
        self.offset += before - self.chars.rest.len();
        Some((offset, next))
    }
}
impl<'a> DoubleEndedIterator for CharIndices<'a> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let last = self.chars.next_back()?;
        Some((self.offset + self.chars.rest.len(), last))
    }
}
impl FusedIterator for CharIndices<'_> {}

impl<'a> CharIndices<'a> {
    #[must_use]
    pub fn as_str(&self) -> &'a str { self.chars.rest }
    #[must_use]
    pub fn offset(&self) -> usize { self.offset }
}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Bytes<'a>(pub(super) slice::Iter<'a, u8>);
impl Iterator for Bytes<'_> {
    type Item = u8;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().copied() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl DoubleEndedIterator for Bytes<'_> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back().copied() }
}
impl ExactSizeIterator for Bytes<'_> {}
impl FusedIterator for Bytes<'_> {}

pub struct RSplit<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>);

pub struct Split<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>);
impl<'a, P> Clone for RSplit<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Clone for Split<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for RSplit<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P> Debug for Split<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P: Pattern> FusedIterator for Split<'a, P> {}
impl<'a, P: Pattern> Iterator for Split<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a, P> DoubleEndedIterator for RSplit<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a, P> DoubleEndedIterator for Split<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<'a, P> FusedIterator for RSplit<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {}
impl<'a, P> Iterator for RSplit<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next_back() }
}

impl<'a, P: Pattern> Split<'a, P> {
    #[unstable(feature = "str_split_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

impl<'a, P: Pattern> RSplit<'a, P> {
    #[unstable(feature = "str_split_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

pub struct RSplitTerminator<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>);
impl<'a, P> Clone for RSplitTerminator<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for RSplitTerminator<'a, P> where P: Pattern<Searcher<'a>: Debug> {}

pub struct SplitTerminator<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>);
impl<'a, P> Clone for SplitTerminator<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for SplitTerminator<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P: Pattern> FusedIterator for SplitTerminator<'a, P> {}
impl<'a, P: Pattern> Iterator for SplitTerminator<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a, P> DoubleEndedIterator for RSplitTerminator<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a, P> DoubleEndedIterator for SplitTerminator<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<'a, P> FusedIterator for RSplitTerminator<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {}
impl<'a, P> Iterator for RSplitTerminator<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next_back() }
}

impl<'a, P: Pattern> SplitTerminator<'a, P> {
    #[unstable(feature = "str_split_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

impl<'a, P: Pattern> RSplitTerminator<'a, P> {
    #[unstable(feature = "str_split_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

pub struct RSplitN<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>, pub(super) usize);
impl<'a, P> Clone for RSplitN<'a, P> where P: Pattern<Searcher<'a>: Clone> {}

pub struct SplitN<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>, pub(super) usize);
impl<'a, P> Clone for SplitN<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for RSplitN<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P> Debug for SplitN<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P: Pattern> FusedIterator for SplitN<'a, P> {}
impl<'a, P: Pattern> Iterator for SplitN<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.limited(&mut self.1, Pieces::next) }
}
impl<'a, P> FusedIterator for RSplitN<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {}
impl<'a, P> Iterator for RSplitN<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.limited(&mut self.1, Pieces::next_back) }
}

impl<'a, P: Pattern> SplitN<'a, P> {
    #[unstable(feature = "str_split_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

impl<'a, P: Pattern> RSplitN<'a, P> {
    #[unstable(feature = "str_split_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

pub struct MatchIndices<'a, P: Pattern>(pub(super) P::Searcher<'a>);
impl<'a, P> Clone for MatchIndices<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for MatchIndices<'a, P> where P: Pattern<Searcher<'a>: Debug> {}

pub struct RMatchIndices<'a, P: Pattern>(pub(super) P::Searcher<'a>);
impl<'a, P> Clone for RMatchIndices<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for RMatchIndices<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P: Pattern> FusedIterator for MatchIndices<'a, P> {}
impl<'a, P: Pattern> Iterator for MatchIndices<'a, P> {
    type Item = (usize, &'a str);
    fn next(&mut self) -> Option<Self::Item> { with_text(self.0.haystack(), self.0.next_match()) }
}
impl<'a, P> DoubleEndedIterator for MatchIndices<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> { with_text(self.0.haystack(), self.0.next_match_back()) }
}
impl<'a, P> DoubleEndedIterator for RMatchIndices<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> { with_text(self.0.haystack(), self.0.next_match()) }
}
impl<'a, P> FusedIterator for RMatchIndices<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {}
impl<'a, P> Iterator for RMatchIndices<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {
    type Item = (usize, &'a str);
    fn next(&mut self) -> Option<Self::Item> { with_text(self.0.haystack(), self.0.next_match_back()) }
}

pub struct Matches<'a, P: Pattern>(pub(super) P::Searcher<'a>);
impl<'a, P> Clone for Matches<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for Matches<'a, P> where P: Pattern<Searcher<'a>: Debug> {}

pub struct RMatches<'a, P: Pattern>(pub(super) P::Searcher<'a>);
impl<'a, P> Clone for RMatches<'a, P> where P: Pattern<Searcher<'a>: Clone> {}
impl<'a, P> Debug for RMatches<'a, P> where P: Pattern<Searcher<'a>: Debug> {}
impl<'a, P: Pattern> FusedIterator for Matches<'a, P> {}
impl<'a, P: Pattern> Iterator for Matches<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> {
        with_text(self.0.haystack(), self.0.next_match()).map(|(_, text)| text)
    }
}
impl<'a, P> DoubleEndedIterator for Matches<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> {
        with_text(self.0.haystack(), self.0.next_match_back()).map(|(_, text)| text)
    }
}
impl<'a, P> DoubleEndedIterator for RMatches<'a, P> where P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>> {
    fn next_back(&mut self) -> Option<Self::Item> {
        with_text(self.0.haystack(), self.0.next_match()).map(|(_, text)| text)
    }
}
impl<'a, P> FusedIterator for RMatches<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {}
impl<'a, P> Iterator for RMatches<'a, P> where P: Pattern<Searcher<'a>: ReverseSearcher<'a>> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> {
        with_text(self.0.haystack(), self.0.next_match_back()).map(|(_, text)| text)
    }
}

#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Lines<'a>(pub(super) SplitInclusive<'a, char>);
impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(without_ending) }
}
impl<'a> DoubleEndedIterator for Lines<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back().map(without_ending) }
}
impl FusedIterator for Lines<'_> {}

impl<'a> Lines<'a> {
    #[must_use]
    #[unstable(feature = "str_lines_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

#[derive(Clone, Debug)]
#[deprecated(since = "1.4.0", note = "use lines()/Lines instead now")]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct LinesAny<'a>(pub(super) Lines<'a>);
impl<'a> Iterator for LinesAny<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a> DoubleEndedIterator for LinesAny<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl FusedIterator for LinesAny<'_> {}

#[derive(Clone, Debug)]
pub struct SplitWhitespace<'a>(pub(super) Words<'a>);

#[derive(Clone, Debug)]
pub struct SplitAsciiWhitespace<'a>(pub(super) Words<'a>);

pub struct SplitInclusive<'a, P: Pattern>(pub(super) Pieces<P::Searcher<'a>>);
impl<'a> Iterator for SplitWhitespace<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a> DoubleEndedIterator for SplitWhitespace<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl FusedIterator for SplitWhitespace<'_> {}

impl<'a> SplitWhitespace<'a> {
    #[must_use]
    #[unstable(feature = "str_split_whitespace_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

impl<'a> Iterator for SplitAsciiWhitespace<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a> DoubleEndedIterator for SplitAsciiWhitespace<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl FusedIterator for SplitAsciiWhitespace<'_> {}

impl<'a> SplitAsciiWhitespace<'a> {
    #[must_use]
    #[unstable(feature = "str_split_whitespace_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

impl<'a, P: Pattern> Iterator for SplitInclusive<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<'a, P: Pattern<Searcher<'a>: Debug>> Debug for SplitInclusive<'a, P> {}
impl<'a, P: Pattern<Searcher<'a>: Clone>> Clone for SplitInclusive<'a, P> {}
impl<'a, P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>>> DoubleEndedIterator for SplitInclusive<'a, P> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<'a, P: Pattern> FusedIterator for SplitInclusive<'a, P> {}

impl<'a, P: Pattern> SplitInclusive<'a, P> {
    #[unstable(feature = "str_split_inclusive_remainder", issue = "77998")]
    pub fn remainder(&self) -> Option<&'a str>;
}

#[derive(Clone)]
pub struct EncodeUtf16<'a> { pub(super) chars: Chars<'a>, pub(super) pending: Option<u16> }
impl Debug for EncodeUtf16<'_> {}
impl<'a> Iterator for EncodeUtf16<'a> {
    type Item = u16;
    fn next(&mut self) -> Option<Self::Item> {
        if self.pending.is_some() { return self.pending.take(); }
        let mut units = [0; 2];
        self.pending = self.chars.next()?.encode_utf16(&mut units).get(1).copied();
        Some(units[0])
    }
}
impl FusedIterator for EncodeUtf16<'_> {}

#[derive(Clone, Debug)]
pub struct EscapeDebug<'a>(pub(super) Escaped<'a>);

#[derive(Clone, Debug)]
pub struct EscapeDefault<'a>(pub(super) Escaped<'a>);

#[derive(Clone, Debug)]
pub struct EscapeUnicode<'a>(pub(super) Escaped<'a>);
impl<'a> Display for EscapeDebug<'a> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
}
impl<'a> Display for EscapeDefault<'a> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
}
impl<'a> Display for EscapeUnicode<'a> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.clone().try_for_each(|c| f.write_char(c)) }
}
impl<'a> FusedIterator for EscapeDebug<'a> {}
impl<'a> FusedIterator for EscapeDefault<'a> {}
impl<'a> FusedIterator for EscapeUnicode<'a> {}
impl<'a> Iterator for EscapeDebug<'a> {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next(|at, c| {
            if at > 0 && intrinsics::extends_grapheme(c) {
                ShortText::of("{}", &[&c])
            } else {
                ShortText::escape_debug(c)
            }
        })
    }
}
impl<'a> Iterator for EscapeDefault<'a> {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next(|_, c| ShortText::escape_default(c)) }
}
impl<'a> Iterator for EscapeUnicode<'a> {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> { self.0.next(|_, c| ShortText::escape_unicode(c)) }
}

fn without_ending(line: &str) -> &str { line.strip_suffix("\r\n").or(line.strip_suffix('\n')).unwrap_or(line) }

#[derive(Clone, Debug)]
pub(super) struct Escaped<'a> { chars: CharIndices<'a>, pending: ShortText<12> }

impl<'a> Escaped<'a> {
    pub(super) fn new(text: &'a str) -> Self { Escaped { chars: text.char_indices(), pending: ShortText::of("", &[]) } }
    fn next(&mut self, escape: fn(usize, char) -> ShortText<12>) -> Option<char> {
        if self.pending.as_str().is_empty() { self.pending = self.chars.next().map(|(at, c)| escape(at, c))?; }
        self.pending.next()
    }
}

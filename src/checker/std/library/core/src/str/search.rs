use crate::intrinsics;
use crate::ops::Range;
use crate::str::pattern::{ReverseSearcher, SearchStep, Searcher};

// The part of a haystack that a searcher has not yet passed.
#[derive(Clone, Debug)]
pub(super) struct Window<'a> { pub(super) haystack: &'a str, pub(super) rest: &'a str }

impl<'a> Window<'a> {
    pub(super) fn new(haystack: &'a str) -> Self { Window { haystack, rest: haystack } }
    pub(super) fn take_first(&mut self, len: usize, is_match: bool) -> SearchStep {
        let start = self.rest.as_ptr() as usize - self.haystack.as_ptr() as usize;
        self.rest = unsafe { intrinsics::transmute((self.rest.as_ptr().add(len), self.rest.len() - len)) };
        if is_match { SearchStep::Match(start, start + len) } else { SearchStep::Reject(start, start + len) }
    }
    pub(super) fn take_last(&mut self, len: usize, is_match: bool) -> SearchStep {
        let (rest, last) = self.rest.split_at(self.rest.len() - len);
        self.rest = rest;
        Window { haystack: self.haystack, rest: last }.take_first(len, is_match)
    }
    pub(super) fn test_first(&mut self, matches: impl FnOnce(char) -> bool) -> SearchStep {
        self.rest.chars().next().map_or(SearchStep::Done, |c| self.take_first(c.len_utf8(), matches(c)))
    }
    pub(super) fn test_last(&mut self, matches: impl FnOnce(char) -> bool) -> SearchStep {
        self.rest.chars().next_back().map_or(SearchStep::Done, |c| self.take_last(c.len_utf8(), matches(c)))
    }
}

pub(super) fn first_step(is_match: bool, mut next: impl FnMut() -> SearchStep) -> Option<(usize, usize)> {
    loop {
        match (next(), is_match) {
            (SearchStep::Match(from, to), true) | (SearchStep::Reject(from, to), false) => return Some((from, to)),
            (SearchStep::Done, _) => return None,
            _ => {}
        }
    }
}

pub(super) fn with_text<'a>(haystack: &'a str, found: Option<(usize, usize)>) -> Option<(usize, &'a str)> {
    found.map(|(start, end)| (start, &haystack[start..end]))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Delimiter {
    Separates,
    Terminates,
    IsKept,
}

// The text between matches.
#[derive(Clone, Debug)]
pub(super) struct Pieces<S> {
    searcher: S,
    delimiter: Delimiter,
    rest: Option<Range<usize>>,
    last_match_end: Option<usize>,
}

impl<'a, S: Searcher<'a>> Pieces<S> {
    pub(super) fn new(searcher: S, delimiter: Delimiter) -> Self {
        Pieces { rest: Some(0..searcher.haystack().len()), searcher, delimiter, last_match_end: None }
    }
    pub(super) fn next(&mut self) -> Option<&'a str> {
        let rest = self.rest.clone()?;
        let Some((start, end)) = self.searcher.next_match() else { return self.remainder() };
        self.rest = Some(end..rest.end);
        self.piece(rest.start..start, Some(end))
    }
    pub(super) fn next_back(&mut self) -> Option<&'a str> where S: ReverseSearcher<'a> {
        let rest = self.rest.clone()?;
        let Some((start, end)) = self.searcher.next_match_back() else { return self.remainder() };
        self.rest = Some(rest.start..start);
        let match_end = self.last_match_end.replace(end);
        self.piece(end..rest.end, match_end).or_else(|| self.next_back())
    }
    // The last that `left` allows is all that remains.
    pub(super) fn limited(&mut self, left: &mut usize, next: fn(&mut Self) -> Option<&'a str>) -> Option<&'a str> {
        *left = left.checked_sub(1)?;
        if *left == 0 { self.remainder() } else { next(self) }
    }
    fn remainder(&mut self) -> Option<&'a str> {
        let rest = self.rest.take()?;
        self.piece(rest, self.last_match_end)
    }
    // `match_end` is the end of the match that follows the piece, if one does.
    fn piece(&self, within: Range<usize>, match_end: Option<usize>) -> Option<&'a str> {
        let haystack = self.searcher.haystack();
        match (self.delimiter, match_end) {
            (Delimiter::IsKept, Some(end)) => Some(&haystack[within.start..end]),
            (Delimiter::IsKept | Delimiter::Terminates, None) if within.is_empty() => None,
            _ => Some(&haystack[within]),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Words<'a> { pub(super) rest: &'a str, pub(super) is_space: fn(char) -> bool }

impl<'a> Words<'a> {
    pub(super) fn next(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start_matches(self.is_space);
        let (word, rest) = text.split_at(text.find(self.is_space).unwrap_or(text.len()));
        self.rest = rest;
        (!word.is_empty()).then_some(word)
    }
    pub(super) fn next_back(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_end_matches(self.is_space);
        self.rest = text.trim_end_matches(|c| !(self.is_space)(c));
        (!text.is_empty()).then(|| &text[self.rest.len()..])
    }
}

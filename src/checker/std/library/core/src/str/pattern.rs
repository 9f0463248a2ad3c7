use crate::fmt::Debug;
use crate::intrinsics;
use crate::str::search::{Window, first_step};

#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub trait Pattern: Sized {
    type Searcher<'a>: Searcher<'a>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>;
    fn is_contained_in(self, haystack: &str) -> bool { self.into_searcher(haystack).next_match().is_some() }
    fn is_prefix_of(self, haystack: &str) -> bool { self.strip_prefix_of(haystack).is_some() }
    fn is_suffix_of<'a>(self, haystack: &'a str) -> bool where Self::Searcher<'a>: ReverseSearcher<'a> {
        self.strip_suffix_of(haystack).is_some()
    }
    fn strip_prefix_of(self, haystack: &str) -> Option<&str> {
        if let SearchStep::Match(_, end) = self.into_searcher(haystack).next() { Some(&haystack[end..]) } else { None }
    }
    fn strip_suffix_of<'a>(self, haystack: &'a str) -> Option<&'a str>
        where Self::Searcher<'a>: ReverseSearcher<'a>
    {
        let SearchStep::Match(start, _) = self.into_searcher(haystack).next_back() else { return None };
        Some(&haystack[..start])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub enum SearchStep {
    Match(usize, usize),
    Reject(usize, usize),
    Done,
}

#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub unsafe trait Searcher<'a> {
    fn haystack(&self) -> &'a str;
    fn next(&mut self) -> SearchStep;
    fn next_match(&mut self) -> Option<(usize, usize)> { first_step(true, || self.next()) }
    fn next_reject(&mut self) -> Option<(usize, usize)> { first_step(false, || self.next()) }
}

#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub unsafe trait ReverseSearcher<'a>: Searcher<'a> {
    fn next_back(&mut self) -> SearchStep;
    fn next_match_back(&mut self) -> Option<(usize, usize)> { first_step(true, || self.next_back()) }
    fn next_reject_back(&mut self) -> Option<(usize, usize)> { first_step(false, || self.next_back()) }
}

#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub trait DoubleEndedSearcher<'a>: ReverseSearcher<'a> {}

#[derive(Clone, Debug)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub struct CharSearcher<'a>(Window<'a>, char);
unsafe impl<'a> Searcher<'a> for CharSearcher<'a> {
    fn haystack(&self) -> &'a str { self.0.haystack }
    fn next(&mut self) -> SearchStep { self.0.test_first(|c| c == self.1) }
}
unsafe impl<'a> ReverseSearcher<'a> for CharSearcher<'a> {
    fn next_back(&mut self) -> SearchStep { self.0.test_last(|c| c == self.1) }
}
impl<'a> DoubleEndedSearcher<'a> for CharSearcher<'a> {}
impl Pattern for char {
    type Searcher<'a> = CharSearcher<'a>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> { CharSearcher(Window::new(haystack), self) }
}

#[derive(Clone, Debug)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub struct CharArraySearcher<'a, const N: usize>(Window<'a>, [char; N]);

#[derive(Clone, Debug)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub struct CharArrayRefSearcher<'a, 'b, const N: usize>(Window<'a>, &'b [char; N]);
impl<const N: usize> Pattern for [char; N] {
    type Searcher<'a> = CharArraySearcher<'a, N>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> { CharArraySearcher(Window::new(haystack), self) }
}
unsafe impl<'a, const N: usize> Searcher<'a> for CharArraySearcher<'a, N> {
    fn haystack(&self) -> &'a str { self.0.haystack }
    fn next(&mut self) -> SearchStep { self.0.test_first(|c| self.1.contains(&c)) }
}
unsafe impl<'a, const N: usize> ReverseSearcher<'a> for CharArraySearcher<'a, N> {
    fn next_back(&mut self) -> SearchStep { self.0.test_last(|c| self.1.contains(&c)) }
}
impl<'a, const N: usize> DoubleEndedSearcher<'a> for CharArraySearcher<'a, N> {}
impl<'b, const N: usize> Pattern for &'b [char; N] {
    type Searcher<'a> = CharArrayRefSearcher<'a, 'b, N>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> { CharArrayRefSearcher(Window::new(haystack), self) }
}
unsafe impl<'a, 'b, const N: usize> Searcher<'a> for CharArrayRefSearcher<'a, 'b, N> {
    fn haystack(&self) -> &'a str { self.0.haystack }
    fn next(&mut self) -> SearchStep { self.0.test_first(|c| self.1.contains(&c)) }
}
unsafe impl<'a, 'b, const N: usize> ReverseSearcher<'a> for CharArrayRefSearcher<'a, 'b, N> {
    fn next_back(&mut self) -> SearchStep { self.0.test_last(|c| self.1.contains(&c)) }
}
impl<'a, 'b, const N: usize> DoubleEndedSearcher<'a> for CharArrayRefSearcher<'a, 'b, N> {}

#[derive(Clone, Debug)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub struct CharSliceSearcher<'a, 'b>(Window<'a>, &'b [char]);
unsafe impl<'a, 'b> Searcher<'a> for CharSliceSearcher<'a, 'b> {
    fn haystack(&self) -> &'a str { self.0.haystack }
    fn next(&mut self) -> SearchStep { self.0.test_first(|c| self.1.contains(&c)) }
}
unsafe impl<'a, 'b> ReverseSearcher<'a> for CharSliceSearcher<'a, 'b> {
    fn next_back(&mut self) -> SearchStep { self.0.test_last(|c| self.1.contains(&c)) }
}
impl<'a, 'b> DoubleEndedSearcher<'a> for CharSliceSearcher<'a, 'b> {}
impl<'b> Pattern for &'b [char] {
    type Searcher<'a> = CharSliceSearcher<'a, 'b>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> { CharSliceSearcher(Window::new(haystack), self) }
}

#[derive(Clone)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub struct CharPredicateSearcher<'a, F>(Window<'a>, F) where F: FnMut(char) -> bool;
impl<F> Debug for CharPredicateSearcher<'_, F> where F: FnMut(char) -> bool {}
unsafe impl<'a, F> Searcher<'a> for CharPredicateSearcher<'a, F> where F: FnMut(char) -> bool {
    fn haystack(&self) -> &'a str { self.0.haystack }
    fn next(&mut self) -> SearchStep { self.0.test_first(&mut self.1) }
}
unsafe impl<'a, F> ReverseSearcher<'a> for CharPredicateSearcher<'a, F> where F: FnMut(char) -> bool {
    fn next_back(&mut self) -> SearchStep { self.0.test_last(&mut self.1) }
}
impl<'a, F> DoubleEndedSearcher<'a> for CharPredicateSearcher<'a, F> where F: FnMut(char) -> bool {}
impl<F> Pattern for F where F: FnMut(char) -> bool {
    type Searcher<'a> = CharPredicateSearcher<'a, F>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> { CharPredicateSearcher(Window::new(haystack), self) }
}
impl<'b, 'c> Pattern for &'c &'b str {
    type Searcher<'a> = StrSearcher<'a, 'b>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> {
        StrSearcher { window: Window::new(haystack), needle: self, has_matched_here: false }
    }
}
impl<'b> Pattern for &'b str {
    type Searcher<'a> = StrSearcher<'a, 'b>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> {
        StrSearcher { window: Window::new(haystack), needle: self, has_matched_here: false }
    }
}

#[derive(Clone, Debug)]
#[unstable(feature = "pattern", issue = "27721", reason = "API not fully fleshed out and ready to be stabilized")]
pub struct StrSearcher<'a, 'b> { window: Window<'a>, needle: &'b str, has_matched_here: bool }
unsafe impl<'a, 'b> Searcher<'a> for StrSearcher<'a, 'b> {
    fn haystack(&self) -> &'a str { self.window.haystack }
    fn next(&mut self) -> SearchStep {
        if self.may_match() && self.window.rest.as_bytes().starts_with(self.needle.as_bytes()) {
            return self.window.take_first(self.needle.len(), true);
        }
        self.window.test_first(|_| false)
    }
    fn next_match(&mut self) -> Option<(usize, usize)> {
        if !self.needle.is_empty() {
            let at = intrinsics::find_bytes(self.window.rest.as_bytes(), self.needle.as_bytes())?;
            self.window.take_first(at, false);
        }
        first_step(true, || self.next())
    }
}
unsafe impl<'a, 'b> ReverseSearcher<'a> for StrSearcher<'a, 'b> {
    fn next_back(&mut self) -> SearchStep {
        if self.may_match() && self.window.rest.as_bytes().ends_with(self.needle.as_bytes()) {
            return self.window.take_last(self.needle.len(), true);
        }
        self.window.test_last(|_| false)
    }
}

impl StrSearcher<'_, '_> {
    // An empty needle matches once at each boundary.
    fn may_match(&mut self) -> bool {
        let has_matched = self.has_matched_here;
        self.has_matched_here = self.needle.is_empty() && (!has_matched || self.window.rest.is_empty());
        !has_matched
    }
}

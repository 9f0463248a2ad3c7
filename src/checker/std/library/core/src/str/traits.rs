use crate::cmp::Ordering;
use crate::intrinsics;
use crate::ops::{self, Bound, Index, IndexMut, RangeFull, RangeTo, RangeToInclusive};
use crate::panicking::panic_with;
use crate::slice::SliceIndex;
use crate::slice::index::{ends_of, part_of};
use crate::str::ParseBoolError;

impl Ord for str {
    fn cmp(&self, other: &Self) -> Ordering { intrinsics::compare_bytes(self.as_bytes(), other.as_bytes()) }
}
impl PartialEq for str {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.cmp(other).is_eq() }
}
impl Eq for str {}
impl PartialOrd for str {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl<I> Index<I> for str where I: SliceIndex<str> {
    type Output = <I as SliceIndex<str>>::Output;
    fn index(&self, index: I) -> &Self::Output { index.index(self) }
}
impl<I> IndexMut<I> for str where I: SliceIndex<str> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { index.index_mut(self) }
}
unsafe impl SliceIndex<str> for RangeFull {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}
unsafe impl SliceIndex<str> for ops::Range<usize> {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}
unsafe impl SliceIndex<str> for crate::range::Range<usize> { type Output = str; }
unsafe impl SliceIndex<str> for (Bound<usize>, Bound<usize>) {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}
unsafe impl SliceIndex<str> for RangeTo<usize> {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}
unsafe impl SliceIndex<str> for ops::RangeFrom<usize> {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}
unsafe impl SliceIndex<str> for crate::range::RangeFrom<usize> { type Output = str; }
unsafe impl SliceIndex<str> for ops::RangeInclusive<usize> {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}
unsafe impl SliceIndex<str> for crate::range::RangeInclusive<usize> { type Output = str; }
unsafe impl SliceIndex<str> for RangeToInclusive<usize> {
    type Output = str;
    fn get(self, slice: &str) -> Option<&Self::Output> { between(slice, ends_of(&self, slice.len())) }
    fn index(self, slice: &str) -> &Self::Output { expect_between(slice, ends_of(&self, slice.len())) }
}

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

impl FromStr for bool {
    type Err = ParseBoolError;
    fn from_str(s: &str) -> Result<Self, Self::Err> {
        if s == "true" || s == "false" { Ok(s == "true") } else { Err(ParseBoolError) }
    }
}

fn between(text: &str, (start, end): (usize, usize)) -> Option<&str> {
    if start > end || !text.is_char_boundary(start) || !text.is_char_boundary(end) { return None; }
    Some(unsafe { super::from_utf8_unchecked(part_of(text.as_bytes(), start..end)) })
}

fn expect_between(text: &str, (start, end): (usize, usize)) -> &str {
    if let Some(part) = between(text, (start, end)) { return part; }
    let (side, at) = if start > text.len() || (end <= text.len() && !text.is_char_boundary(start)) {
        ("start", start)
    } else {
        ("end", end)
    };
    if at > text.len() { panic_with("{} byte index {} is out of bounds of `{}`", &[&side, &at, &text]) }
    if start > end { panic_with("begin > end ({} > {}) when slicing `{}`", &[&start, &end, &text]) }
    let (first, inside) = text.char_indices().rfind(|(first, _)| *first < at).unwrap();
    let template = "{} byte index {} is not a char boundary; it is inside {} (bytes {}..{}) of `{}`";
    panic_with(
        template, &[&side, &at, &crate::panicking::AsDebug(&inside), &first, &(first + inside.len_utf8()), &text],
    )
}

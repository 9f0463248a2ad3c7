use core::alloc::Allocator;
use core::ascii::Char;
use core::convert::Infallible;
use core::error::Error;
use core::fmt::{Debug, Display, Write};
use core::hash::Hash;
use core::iter::FusedIterator;
use core::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut, RangeBounds};
use core::slice::SliceIndex;
use core::str::{FromStr, Utf8Error};
use core::str::pattern::{Pattern, ReverseSearcher};
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::collections::TryReserveError;
use crate::vec::Vec;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[lang = "String"]
pub struct String { vec: Vec<u8> }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error { state: usize }

#[derive(Debug)]
pub struct FromUtf16Error { state: usize }

impl String {
    #[must_use]
    pub const fn new() -> String;
    #[must_use]
    pub fn with_capacity(capacity: usize) -> String;
    #[unstable(feature = "try_with_capacity", issue = "91913")]
    pub fn try_with_capacity(capacity: usize) -> Result<String, TryReserveError>;
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error>;
    #[must_use]
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str>;
    #[must_use]
    #[unstable(feature = "string_from_utf8_lossy_owned", issue = "129436")]
    pub fn from_utf8_lossy_owned(v: Vec<u8>) -> String;
    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error>;
    #[must_use]
    pub fn from_utf16_lossy(v: &[u16]) -> String;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16le(v: &[u8]) -> Result<String, FromUtf16Error>;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16le_lossy(v: &[u8]) -> String;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16be(v: &[u8]) -> Result<String, FromUtf16Error>;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16be_lossy(v: &[u8]) -> String;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize);
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String;
    #[must_use]
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn into_bytes(self) -> Vec<u8>;
    #[must_use]
    pub const fn as_str(&self) -> &str;
    #[must_use]
    pub const fn as_mut_str(&mut self) -> &mut str;
    #[rustc_confusables("append")]
    pub fn push_str(&mut self, string: &str);
    pub fn extend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize>;
    #[must_use]
    pub const fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn push(&mut self, ch: char);
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8];
    pub fn truncate(&mut self, new_len: usize);
    pub fn pop(&mut self) -> Option<char>;
    #[rustc_confusables("delete", "take")]
    pub fn remove(&mut self, idx: usize) -> char;
    #[unstable(feature = "string_remove_matches", issue = "72826")]
    pub fn remove_matches<P: Pattern>(&mut self, pat: P);
    pub fn retain<F>(&mut self, f: F) where F: FnMut(char) -> bool;
    #[rustc_confusables("set")]
    pub fn insert(&mut self, idx: usize, ch: char);
    pub fn insert_str(&mut self, idx: usize, string: &str);
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8>;
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub const fn len(&self) -> usize;
    #[must_use]
    pub const fn is_empty(&self) -> bool;
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> String;
    pub fn clear(&mut self);
    pub fn drain<R>(&mut self, range: R) -> Drain<'_> where R: RangeBounds<usize>;
    pub fn replace_range<R>(&mut self, range: R, replace_with: &str) where R: RangeBounds<usize>;
    #[unstable(feature = "string_replace_in_place", issue = "147949")]
    pub fn replace_first<P: Pattern>(&mut self, from: P, to: &str);
    #[unstable(feature = "string_replace_in_place", issue = "147949")]
    pub fn replace_last<P: Pattern>(&mut self, from: P, to: &str) where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_str(self) -> Box<str>;
    pub fn leak<'a>(self) -> &'a mut str;
}

impl FromUtf8Error {
    #[must_use]
    pub fn as_bytes(&self) -> &[u8];
    #[must_use]
    #[unstable(feature = "string_from_utf8_lossy_owned", issue = "129436")]
    pub fn into_utf8_lossy(self) -> String;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8>;
    #[must_use]
    pub fn utf8_error(&self) -> Utf8Error;
}

impl Display for FromUtf8Error {}
impl Display for FromUtf16Error {}
impl Error for FromUtf8Error {}
impl Error for FromUtf16Error {}
impl Clone for String {}
impl FromIterator<char> for String {}
impl<'a> FromIterator<&'a char> for String {}
impl<'a> FromIterator<&'a str> for String {}
impl FromIterator<String> for String {}
impl<A: Allocator> FromIterator<Box<str, A>> for String {}
impl<'a> FromIterator<Cow<'a, str>> for String {}
impl FromIterator<Char> for String {}
impl<'a> FromIterator<&'a Char> for String {}
impl Extend<char> for String {}
impl<'a> Extend<&'a char> for String {}
impl<'a> Extend<&'a str> for String {}
impl<A: Allocator> Extend<Box<str, A>> for String {}
impl Extend<String> for String {}
impl<'a> Extend<Cow<'a, str>> for String {}
impl Extend<Char> for String {}
impl<'a> Extend<&'a Char> for String {}
impl<'b> Pattern for &'b String { type Searcher<'a> = <&'b str as Pattern>::Searcher<'a>; }
impl PartialEq<String> for str {}
impl PartialEq<str> for String {}
impl PartialEq<&str> for String {}
impl PartialEq<String> for &str {}
impl PartialEq<Cow<'_, str>> for str {}
impl PartialEq<str> for Cow<'_, str> {}
impl PartialEq<&str> for Cow<'_, str> {}
impl PartialEq<Cow<'_, str>> for &str {}
impl PartialEq<Cow<'_, str>> for String {}
impl PartialEq<String> for Cow<'_, str> {}
impl Default for String {}
impl Display for String {}
impl Debug for String {}
impl Hash for String {}
impl Add<&str> for String { type Output = String; }
impl AddAssign<&str> for String {}
impl<I> Index<I> for String where I: SliceIndex<str> { type Output = <I as SliceIndex<str>>::Output; }
impl<I> IndexMut<I> for String where I: SliceIndex<str> {}
impl Deref for String { type Target = str; }
impl DerefMut for String {}

pub type ParseError = Infallible;

impl FromStr for String { type Err = Infallible; }

#[rustc_diagnostic_item = "ToString"]
pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {}
impl AsRef<str> for String {}
impl AsMut<str> for String {}
impl AsRef<[u8]> for String {}
impl From<&str> for String {}
impl From<&mut str> for String {}
impl From<&String> for String {}
impl From<Box<str>> for String {}
impl From<String> for Box<str> {}
impl<'a> From<Cow<'a, str>> for String {}
impl<'a> From<&'a str> for Cow<'a, str> {}
impl<'a> From<String> for Cow<'a, str> {}
impl<'a> From<&'a String> for Cow<'a, str> {}
impl<'a> FromIterator<char> for Cow<'a, str> {}
impl<'a, 'b> FromIterator<&'b str> for Cow<'a, str> {}
impl<'a> FromIterator<String> for Cow<'a, str> {}
impl<'a> FromIterator<Char> for Cow<'a, str> {}
impl From<String> for Vec<u8> {}
impl TryFrom<Vec<u8>> for String { type Error = FromUtf8Error; }
impl Write for String {}

pub struct Drain<'a> { source: &'a () }
impl Debug for Drain<'_> {}
unsafe impl Sync for Drain<'_> {}
unsafe impl Send for Drain<'_> {}
impl Drop for Drain<'_> {}

impl<'a> Drain<'a> {
    #[must_use]
    pub fn as_str(&self) -> &str;
}

impl<'a> AsRef<str> for Drain<'a> {}
impl<'a> AsRef<[u8]> for Drain<'a> {}
impl Iterator for Drain<'_> { type Item = char; }
impl DoubleEndedIterator for Drain<'_> {}
impl FusedIterator for Drain<'_> {}
impl From<char> for String {}

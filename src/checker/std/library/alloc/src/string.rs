use core::alloc::Allocator;
use core::ascii::Char;
use core::convert::Infallible;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter, Write};
use core::hash::{Hash, Hasher};
use core::intrinsics;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut, Range, RangeBounds};
use core::panicking::panic;
use core::slice::{self, SliceIndex};
use core::str::pattern::{Pattern, ReverseSearcher};
use core::str::{FromStr, Utf8Error};
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::collections::TryReserveError;
use crate::vec::Vec;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
#[lang = "String"]
pub struct String { vec: Vec<u8> }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error { bytes: Vec<u8>, error: Utf8Error }

#[derive(Debug)]
pub struct FromUtf16Error(());

impl String {
    #[must_use]
    pub const fn new() -> String { String { vec: Vec::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> String { String { vec: Vec::with_capacity(capacity) } }
    #[unstable(feature = "try_with_capacity", issue = "91913")]
    pub fn try_with_capacity(capacity: usize) -> Result<String, TryReserveError>;
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        match str::from_utf8(&vec) {
            Ok(_) => Ok(String { vec }),
            Err(error) => Err(FromUtf8Error { bytes: vec, error }),
        }
    }
    #[must_use]
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = str::from_utf8(v) { return Cow::Borrowed(text); }
        let parts = v.utf8_chunks().map(|chunk| [chunk.valid(), if chunk.invalid().is_empty() { "" } else { "�" }]);
        parts.flatten().collect()
    }
    #[must_use]
    #[unstable(feature = "string_from_utf8_lossy_owned", issue = "129436")]
    pub fn from_utf8_lossy_owned(v: Vec<u8>) -> String;
    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error> {
        char::decode_utf16(v.iter().copied()).map(|c| c.map_err(|_| FromUtf16Error(()))).collect()
    }
    #[must_use]
    pub fn from_utf16_lossy(v: &[u16]) -> String {
        char::decode_utf16(v.iter().copied()).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    }
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16le(v: &[u8]) -> Result<String, FromUtf16Error>;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16le_lossy(v: &[u8]) -> String;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16be(v: &[u8]) -> Result<String, FromUtf16Error>;
    #[unstable(feature = "str_from_utf16_endian", issue = "116258")]
    pub fn from_utf16be_lossy(v: &[u8]) -> String;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) { self.vec.into_raw_parts() }
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { vec: unsafe { Vec::from_raw_parts(buf, length, capacity) } }
    }
    #[must_use]
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String { String { vec: bytes } }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn into_bytes(self) -> Vec<u8> { self.vec }
    #[must_use]
    pub const fn as_str(&self) -> &str { unsafe { &*(self.vec.as_slice() as *const [u8] as *const str) } }
    #[must_use]
    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { &mut *(self.vec.as_mut_slice() as *mut [u8] as *mut str) }
    }
    #[rustc_confusables("append", "push")]
    pub fn push_str(&mut self, string: &str) {
        let (len, added) = (self.vec.len(), string.len());
        self.vec.reserve(added);
        unsafe { intrinsics::copy(string.as_ptr(), self.vec.as_mut_ptr().add(len), added) };
        unsafe { self.vec.set_len(len + added) }
    }
    pub fn extend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize> {
        self.vec.extend_from_within(self.on_boundaries(src))
    }
    #[must_use]
    pub const fn capacity(&self) -> usize { self.vec.capacity() }
    pub fn reserve(&mut self, additional: usize) { self.vec.reserve(additional) }
    pub fn reserve_exact(&mut self, additional: usize) { self.vec.reserve_exact(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve(additional)
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve_exact(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.vec.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.vec.shrink_to(min_capacity) }
    pub fn push(&mut self, ch: char) {
        if (ch as u32) < 0x80 { self.vec.push(ch as u8) } else { self.push_str(ch.encode_utf8(&mut [0; 4])) }
    }
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8] { self.vec.as_slice() }
    pub fn truncate(&mut self, new_len: usize) {
        if new_len >= self.len() { return; }
        if !self.is_char_boundary(new_len) { panic("assertion failed: self.is_char_boundary(new_len)") }
        self.vec.truncate(new_len)
    }
    pub fn pop(&mut self) -> Option<char> {
        let last = self.chars().next_back()?;
        self.truncate(self.len() - last.len_utf8());
        Some(last)
    }
    #[rustc_confusables("delete", "take")]
    pub fn remove(&mut self, idx: usize) -> char {
        let Some(removed) = self[idx..].chars().next() else { panic("cannot remove a char from the end of a string") };
        self.vec.drain(idx..idx + removed.len_utf8());
        removed
    }
    #[unstable(feature = "string_remove_matches", issue = "72826")]
    pub fn remove_matches<P: Pattern>(&mut self, pat: P);
    pub fn retain<F>(&mut self, mut f: F) where F: FnMut(char) -> bool {
        *self = self.chars().filter(|c| f(*c)).collect();
    }
    #[rustc_confusables("set")]
    pub fn insert(&mut self, idx: usize, ch: char) { self.insert_str(idx, ch.encode_utf8(&mut [0; 4])) }
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        if !self.is_char_boundary(idx) { panic("assertion failed: self.is_char_boundary(idx)") }
        let rest = self.split_off(idx);
        self.push_str(string);
        self.push_str(&rest)
    }
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> { &mut self.vec }
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub const fn len(&self) -> usize { self.vec.len() }
    #[must_use]
    pub const fn is_empty(&self) -> bool { self.vec.is_empty() }
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> String {
        if !self.is_char_boundary(at) { panic("assertion failed: self.is_char_boundary(at)") }
        String { vec: self.vec.split_off(at) }
    }
    pub fn clear(&mut self) { self.vec.clear() }
    pub fn drain<R>(&mut self, range: R) -> Drain<'_> where R: RangeBounds<usize> {
        let taken: Vec<u8> = self.vec.drain(self.on_boundaries(range)).collect();
        Drain { bytes: taken.into_iter(), marker: PhantomData }
    }
    pub fn replace_range<R>(&mut self, range: R, replace_with: &str) where R: RangeBounds<usize> {
        self.vec.splice(self.on_boundaries(range), replace_with.bytes());
    }
    #[unstable(feature = "string_replace_in_place", issue = "147949")]
    pub fn replace_first<P: Pattern>(&mut self, from: P, to: &str);
    #[unstable(feature = "string_replace_in_place", issue = "147949")]
    pub fn replace_last<P: Pattern>(&mut self, from: P, to: &str) where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { Box::from_raw(Box::into_raw(self.vec.into_boxed_slice()) as *mut str) }
    }
    pub fn leak<'a>(self) -> &'a mut str { Box::leak(self.into_boxed_str()) }
    fn on_boundaries(&self, range: impl RangeBounds<usize>) -> Range<usize> {
        let within = slice::range(range, ..self.len());
        if !self.is_char_boundary(within.start) { panic("start of range should be a character boundary") }
        if !self.is_char_boundary(within.end) { panic("end of range should be a character boundary") }
        within
    }
}

impl FromUtf8Error {
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] { &self.bytes }
    #[must_use]
    #[unstable(feature = "string_from_utf8_lossy_owned", issue = "129436")]
    pub fn into_utf8_lossy(self) -> String;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8> { self.bytes }
    #[must_use]
    pub fn utf8_error(&self) -> Utf8Error { self.error }
}

impl Display for FromUtf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Display::fmt(&self.error, f) }
}
impl Display for FromUtf16Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("invalid utf-16: lone surrogate found") }
}
impl Error for FromUtf8Error {}
impl Error for FromUtf16Error {}
impl Clone for String {
    fn clone(&self) -> Self { String::from(self.as_str()) }
}
impl<'b> Pattern for &'b String {
    type Searcher<'a> = <&'b str as Pattern>::Searcher<'a>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_> { self.as_str().into_searcher(haystack) }
}
impl PartialEq<String> for str {
    fn eq(&self, other: &String) -> bool { self[..] == other[..] }
}
impl PartialEq<str> for String {
    fn eq(&self, other: &str) -> bool { self[..] == other[..] }
}
impl PartialEq<&str> for String {
    fn eq(&self, other: &&str) -> bool { self[..] == other[..] }
}
impl PartialEq<String> for &str {
    fn eq(&self, other: &String) -> bool { self[..] == other[..] }
}
impl PartialEq<Cow<'_, str>> for str {
    fn eq(&self, other: &Cow<'_, str>) -> bool { self[..] == other[..] }
}
impl PartialEq<str> for Cow<'_, str> {
    fn eq(&self, other: &str) -> bool { self[..] == other[..] }
}
impl PartialEq<&str> for Cow<'_, str> {
    fn eq(&self, other: &&str) -> bool { self[..] == other[..] }
}
impl PartialEq<Cow<'_, str>> for &str {
    fn eq(&self, other: &Cow<'_, str>) -> bool { self[..] == other[..] }
}
impl PartialEq<Cow<'_, str>> for String {
    fn eq(&self, other: &Cow<'_, str>) -> bool { self[..] == other[..] }
}
impl PartialEq<String> for Cow<'_, str> {
    fn eq(&self, other: &String) -> bool { self[..] == other[..] }
}
impl Default for String {
    fn default() -> Self { String::new() }
}
impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad(self) }
}
impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(self.as_str(), f) }
}
impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) { self.as_str().hash(state) }
}
impl Add<&str> for String {
    type Output = String;
    fn add(mut self, rhs: &str) -> Self::Output {
        self.push_str(rhs);
        self
    }
}
impl AddAssign<&str> for String {
    fn add_assign(&mut self, rhs: &str) { self.push_str(rhs) }
}
impl<I> Index<I> for String where I: SliceIndex<str> {
    type Output = <I as SliceIndex<str>>::Output;
    fn index(&self, index: I) -> &Self::Output { index.index(self.as_str()) }
}
impl<I> IndexMut<I> for String where I: SliceIndex<str> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { index.index_mut(self.as_mut_str()) }
}
impl Deref for String {
    type Target = str;
    fn deref(&self) -> &Self::Target { self.as_str() }
}
impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut Self::Target { self.as_mut_str() }
}

pub type ParseError = Infallible;

impl FromStr for String {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<Self, Self::Err> { Ok(String::from(s)) }
}

#[rustc_diagnostic_item = "ToString"]
pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        let mut text = String::new();
        Display::fmt(self, &mut Formatter::over(&mut text))
            .expect("a Display implementation returned an error unexpectedly");
        text
    }
}
impl AsRef<str> for String {
    fn as_ref(&self) -> &str { self }
}
impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str { self }
}
impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] { self.as_bytes() }
}
impl Write for String {
    fn write_str(&mut self, s: &str) -> fmt::Result { Ok(self.push_str(s)) }
}

pub struct Drain<'a> { bytes: crate::vec::IntoIter<u8>, marker: PhantomData<&'a ()> }
impl Debug for Drain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("Drain").field(&self.as_str()).finish() }
}
unsafe impl Sync for Drain<'_> {}
unsafe impl Send for Drain<'_> {}
impl Drop for Drain<'_> {
    fn drop(&mut self) {}
}

impl<'a> Drain<'a> {
    #[must_use]
    pub fn as_str(&self) -> &str { unsafe { str::from_utf8_unchecked(self.bytes.as_slice()) } }
}

impl<'a> AsRef<str> for Drain<'a> {}
impl<'a> AsRef<[u8]> for Drain<'a> {}
impl Iterator for Drain<'_> {
    type Item = char;
    fn next(&mut self) -> Option<Self::Item> {
        self.as_str().chars().next().inspect(|c| drop(self.bytes.nth(c.len_utf8() - 1)))
    }
}
impl DoubleEndedIterator for Drain<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.as_str().chars().next_back().inspect(|c| drop(self.bytes.nth_back(c.len_utf8() - 1)))
    }
}
impl FusedIterator for Drain<'_> {}

impl FromIterator<char> for String {
    fn from_iter<T: IntoIterator<Item = char>>(iter: T) -> Self {
        let mut text = String::new();
        text.extend(iter);
        text
    }
}
impl<'a> FromIterator<&'a char> for String {
    fn from_iter<T: IntoIterator<Item = &'a char>>(iter: T) -> Self {
        let mut text = String::new();
        text.extend(iter);
        text
    }
}
impl<'a> FromIterator<&'a str> for String {
    fn from_iter<T: IntoIterator<Item = &'a str>>(iter: T) -> Self {
        let mut text = String::new();
        text.extend(iter);
        text
    }
}
impl FromIterator<String> for String {
    fn from_iter<T: IntoIterator<Item = String>>(iter: T) -> Self {
        let mut text = String::new();
        text.extend(iter);
        text
    }
}
impl<A: Allocator> FromIterator<Box<str, A>> for String {
    fn from_iter<T: IntoIterator<Item = Box<str, A>>>(iter: T) -> Self {
        iter.into_iter().fold(String::new(), |text, part| text + &part)
    }
}
impl<'a> FromIterator<Cow<'a, str>> for String {
    fn from_iter<T: IntoIterator<Item = Cow<'a, str>>>(iter: T) -> Self {
        iter.into_iter().fold(String::new(), |text, part| text + &part)
    }
}
impl FromIterator<Char> for String {}
impl<'a> FromIterator<&'a Char> for String {}
impl Extend<char> for String {
    fn extend<T: IntoIterator<Item = char>>(&mut self, iter: T) { for c in iter { self.push(c); } }
}
impl<'a> Extend<&'a char> for String {
    fn extend<T: IntoIterator<Item = &'a char>>(&mut self, iter: T) { for c in iter { self.push(*c); } }
}
impl<'a> Extend<&'a str> for String {
    fn extend<T: IntoIterator<Item = &'a str>>(&mut self, iter: T) { for part in iter { self.push_str(&part); } }
}
impl<A: Allocator> Extend<Box<str, A>> for String {
    fn extend<T: IntoIterator<Item = Box<str, A>>>(&mut self, iter: T) { for part in iter { self.push_str(&part); } }
}
impl Extend<String> for String {
    fn extend<T: IntoIterator<Item = String>>(&mut self, iter: T) { for part in iter { self.push_str(&part); } }
}
impl<'a> Extend<Cow<'a, str>> for String {
    fn extend<T: IntoIterator<Item = Cow<'a, str>>>(&mut self, iter: T) { for part in iter { self.push_str(&part); } }
}
impl Extend<Char> for String {}
impl<'a> Extend<&'a Char> for String {}
impl From<&str> for String {
    fn from(value: &str) -> Self {
        let mut text = String::with_capacity(value.len());
        text.push_str(value);
        text
    }
}
impl From<&mut str> for String {
    fn from(value: &mut str) -> Self {
        let mut text = String::with_capacity(value.len());
        text.push_str(value);
        text
    }
}
impl From<&String> for String {
    fn from(value: &String) -> Self {
        let mut text = String::with_capacity(value.len());
        text.push_str(value);
        text
    }
}
impl From<Box<str>> for String {
    fn from(value: Box<str>) -> Self { value.into_string() }
}
impl From<String> for Box<str> {
    fn from(value: String) -> Self { value.into_boxed_str() }
}
impl<'a> From<Cow<'a, str>> for String {
    fn from(value: Cow<'a, str>) -> Self { value.into_owned() }
}
impl<'a> From<&'a str> for Cow<'a, str> {
    fn from(value: &'a str) -> Self { Cow::Borrowed(value) }
}
impl<'a> From<String> for Cow<'a, str> {
    fn from(value: String) -> Self { Cow::Owned(value) }
}
impl<'a> From<&'a String> for Cow<'a, str> {
    fn from(value: &'a String) -> Self { Cow::Borrowed(value) }
}
impl<'a> FromIterator<char> for Cow<'a, str> {
    fn from_iter<T: IntoIterator<Item = char>>(iter: T) -> Self { Cow::Owned(String::from_iter(iter)) }
}
impl<'a, 'b> FromIterator<&'b str> for Cow<'a, str> {
    fn from_iter<T: IntoIterator<Item = &'b str>>(iter: T) -> Self { Cow::Owned(String::from_iter(iter)) }
}
impl<'a> FromIterator<String> for Cow<'a, str> {
    fn from_iter<T: IntoIterator<Item = String>>(iter: T) -> Self { Cow::Owned(String::from_iter(iter)) }
}
impl<'a> FromIterator<Char> for Cow<'a, str> {}
impl From<String> for Vec<u8> {
    fn from(value: String) -> Self { value.vec }
}
impl TryFrom<Vec<u8>> for String {
    type Error = FromUtf8Error;
    fn try_from(value: Vec<u8>) -> Result<Self, Self::Error> { String::from_utf8(value) }
}
impl From<char> for String {
    fn from(value: char) -> Self { value.to_string() }
}

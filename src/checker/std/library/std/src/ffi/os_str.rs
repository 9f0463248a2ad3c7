use core::cmp::Ordering;
use core::fmt::Formatter;
use core::hash::Hasher;
use core::intrinsics;
use crate::borrow::{Borrow, Cow};
use crate::clone::CloneToUninit;
use crate::collections::TryReserveError;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Write};
use crate::hash::Hash;
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeBounds, RangeFull};
use crate::rc::Rc;
use crate::slice::Join;
use crate::str::{FromStr, Utf8Error};
use crate::sync::Arc;

#[rustc_diagnostic_item = "OsString"]
pub struct OsString { bytes: Vec<u8> }

#[rustc_diagnostic_item = "OsStr"]
#[repr(transparent)]
pub struct OsStr { bytes: [u8] }

impl OsString {
    #[must_use]
    pub const fn new() -> OsString { OsString { bytes: Vec::new() } }
    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> Self { OsString { bytes } }
    #[must_use]
    pub fn as_os_str(&self) -> &OsStr { self }
    pub fn into_encoded_bytes(self) -> Vec<u8> { self.bytes }
    pub fn into_string(self) -> Result<String, OsString> {
        String::from_utf8(self.bytes).map_err(|error| OsString { bytes: error.into_bytes() })
    }
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) { self.bytes.extend_from_slice(&s.as_ref().bytes) }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> OsString { OsString { bytes: Vec::with_capacity(capacity) } }
    pub fn clear(&mut self) { self.bytes.clear() }
    #[must_use]
    pub fn capacity(&self) -> usize { self.bytes.capacity() }
    pub fn reserve(&mut self, additional: usize) { self.bytes.reserve(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_os_str(self) -> Box<OsStr>;
    pub fn leak<'a>(self) -> &'a mut OsStr;
    #[unstable(feature = "os_string_truncate", issue = "133262")]
    pub fn truncate(&mut self, len: usize);
}

impl From<String> for OsString {
    fn from(value: String) -> Self { OsString { bytes: value.into_bytes() } }
}
impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {
    fn from(value: &T) -> Self { value.as_ref().to_os_string() }
}
impl Index<RangeFull> for OsString { type Output = OsStr; }
impl IndexMut<RangeFull> for OsString {}
impl Deref for OsString {
    type Target = OsStr;
    fn deref(&self) -> &Self::Target { unsafe { OsStr::from_encoded_bytes_unchecked(&self.bytes) } }
}
impl DerefMut for OsString {}
impl Default for OsString {
    fn default() -> Self { Self::new() }
}
impl Clone for OsString {}
impl Debug for OsString {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.as_os_str().fmt(f) }
}
impl PartialEq for OsString {
    fn eq(&self, other: &Self) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl PartialEq<str> for OsString {
    fn eq(&self, other: &str) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl PartialEq<&str> for OsString {
    fn eq(&self, other: &&str) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl Eq for OsString {}
impl PartialOrd for OsString {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl Ord for OsString {
    fn cmp(&self, other: &Self) -> Ordering { self.bytes.cmp(&other.bytes) }
}
impl Hash for OsString {
    fn hash<H: Hasher>(&self, state: &mut H) { self.bytes.hash(state) }
}
impl Write for OsString {}

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr { s.as_ref() }
    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &Self { unsafe { intrinsics::transmute(bytes) } }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_str(&self) -> Option<&str> { str::from_utf8(&self.bytes).ok() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_string_lossy(&self) -> Cow<'_, str> { String::from_utf8_lossy(&self.bytes) }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_os_string(&self) -> OsString { OsString { bytes: self.bytes.to_vec() } }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.bytes.is_empty() }
    #[must_use]
    pub fn len(&self) -> usize { self.bytes.len() }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_os_string(self: Box<Self>) -> OsString;
    pub fn as_encoded_bytes(&self) -> &[u8] { &self.bytes }
    #[unstable(feature = "os_str_slice", issue = "118485")]
    pub fn slice_encoded_bytes<R: RangeBounds<usize>>(&self, range: R) -> &Self;
    pub fn make_ascii_lowercase(&mut self);
    pub fn make_ascii_uppercase(&mut self);
    #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase`"]
    pub fn to_ascii_lowercase(&self) -> OsString;
    #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase`"]
    pub fn to_ascii_uppercase(&self) -> OsString;
    #[must_use]
    pub fn is_ascii(&self) -> bool { self.bytes.is_ascii() }
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool;
    #[must_use = "this does not display the `OsStr`; it returns an object that can be displayed"]
    pub fn display(&self) -> Display<'_> { Display(self) }
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_os_str(&self) -> &OsStr;
}

impl From<&OsStr> for Box<OsStr> {}
impl From<&mut OsStr> for Box<OsStr> {}
impl From<Cow<'_, OsStr>> for Box<OsStr> {}
impl From<Box<OsStr>> for OsString {}
impl From<OsString> for Box<OsStr> {}
impl Clone for Box<OsStr> {}
unsafe impl CloneToUninit for OsStr {}
impl From<OsString> for Arc<OsStr> {}
impl From<&OsStr> for Arc<OsStr> {}
impl From<&mut OsStr> for Arc<OsStr> {}
impl From<OsString> for Rc<OsStr> {}
impl From<&OsStr> for Rc<OsStr> {}
impl From<&mut OsStr> for Rc<OsStr> {}
impl<'a> From<OsString> for Cow<'a, OsStr> {}
impl<'a> From<&'a OsStr> for Cow<'a, OsStr> {}
impl<'a> From<&'a OsString> for Cow<'a, OsStr> {}
impl<'a> From<Cow<'a, OsStr>> for OsString {}
impl<'a> TryFrom<&'a OsStr> for &'a str { type Error = Utf8Error; }
impl Default for Box<OsStr> {}
impl Default for &OsStr {}
impl PartialEq for OsStr {
    fn eq(&self, other: &Self) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl PartialEq<str> for OsStr {
    fn eq(&self, other: &str) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl Eq for OsStr {}
impl PartialOrd for OsStr {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl Ord for OsStr {
    fn cmp(&self, other: &Self) -> Ordering { self.bytes.cmp(&other.bytes) }
}
impl PartialEq<OsStr> for OsString {
    fn eq(&self, other: &OsStr) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl PartialEq<OsString> for OsStr {
    fn eq(&self, other: &OsString) -> bool { self.bytes == OsStr::new(other).bytes }
}
impl Hash for OsStr {
    fn hash<H: Hasher>(&self, state: &mut H) { self.bytes.hash(state) }
}
impl Debug for OsStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for chunk in self.bytes.utf8_chunks() {
            for c in chunk.valid().chars() {
                if c == '\'' { f.write_char(c)? } else { fmt::Display::fmt(&c.escape_debug(), f)? }
            }
            for byte in chunk.invalid() { f.write_str("\\x").and_then(|()| fmt::UpperHex::fmt(byte, f))? }
        }
        f.write_str("\"")
    }
}

pub struct Display<'a>(&'a OsStr);
impl Debug for Display<'_> {}
impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad(&self.0.to_string_lossy()) }
}
impl<S: Borrow<OsStr>> Join<&OsStr> for [S] { type Output = OsString; }
impl Borrow<OsStr> for OsString {
    fn borrow(&self) -> &OsStr { self }
}
impl ToOwned for OsStr {
    type Owned = OsString;
    fn to_owned(&self) -> Self::Owned { self.to_os_string() }
}
impl AsRef<OsStr> for OsStr {
    fn as_ref(&self) -> &OsStr { self }
}
impl AsRef<OsStr> for OsString {
    fn as_ref(&self) -> &OsStr { self }
}
impl AsRef<OsStr> for str {
    fn as_ref(&self) -> &OsStr { unsafe { OsStr::from_encoded_bytes_unchecked(self.as_bytes()) } }
}
impl AsRef<OsStr> for String {
    fn as_ref(&self) -> &OsStr { unsafe { OsStr::from_encoded_bytes_unchecked(self.as_bytes()) } }
}
impl FromStr for OsString { type Err = Infallible; }
impl Extend<OsString> for OsString {}
impl<'a> Extend<&'a OsStr> for OsString {}
impl<'a> Extend<Cow<'a, OsStr>> for OsString {}
impl FromIterator<OsString> for OsString {}
impl<'a> FromIterator<&'a OsStr> for OsString {}
impl<'a> FromIterator<Cow<'a, OsStr>> for OsString {}

fn plain(value: &(impl AsRef<OsStr> + ?Sized)) -> &OsStr { value.as_ref() }

macro_rules! mixed_equality {
    ($($left:ty => $right:ty,)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { plain(self) == plain(other) }
        }
    )*};
}
mixed_equality! {
    str => OsString, &str => OsString, str => OsStr, OsString => &OsStr, &OsStr => OsString, OsStr => Cow<'_, OsStr>,
    Cow<'_, OsStr> => OsStr, Cow<'_, OsStr> => &OsStr, &OsStr => Cow<'_, OsStr>, OsString => Cow<'_, OsStr>,
    Cow<'_, OsStr> => OsString,
}

macro_rules! mixed_order {
    ($($left:ty => $right:ty,)*) => {$(
        impl PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> { Some(Ord::cmp(plain(self), plain(other))) }
        }
    )*};
}
mixed_order! {
    OsString => str, OsStr => str, OsString => OsStr, OsStr => OsString, OsString => &OsStr, &OsStr => OsString,
    OsStr => Cow<'_, OsStr>, Cow<'_, OsStr> => OsStr, Cow<'_, OsStr> => &OsStr, &OsStr => Cow<'_, OsStr>,
    OsString => Cow<'_, OsStr>, Cow<'_, OsStr> => OsString,
}

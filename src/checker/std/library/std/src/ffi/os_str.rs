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
    pub const fn new() -> OsString;
    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> Self;
    #[must_use]
    pub fn as_os_str(&self) -> &OsStr;
    pub fn into_encoded_bytes(self) -> Vec<u8>;
    pub fn into_string(self) -> Result<String, OsString>;
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T);
    #[must_use]
    pub fn with_capacity(capacity: usize) -> OsString;
    pub fn clear(&mut self);
    #[must_use]
    pub fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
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

impl From<String> for OsString {}
impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {}
impl Index<RangeFull> for OsString { type Output = OsStr; }
impl IndexMut<RangeFull> for OsString {}
impl Deref for OsString { type Target = OsStr; }
impl DerefMut for OsString {}
impl Default for OsString {}
impl Clone for OsString {}
impl Debug for OsString {}
impl PartialEq for OsString {}
impl PartialEq<str> for OsString {}
impl PartialEq<OsString> for str {}
impl PartialEq<&str> for OsString {}
impl<'a> PartialEq<OsString> for &'a str {}
impl Eq for OsString {}
impl PartialOrd for OsString {}
impl PartialOrd<str> for OsString {}
impl Ord for OsString {}
impl Hash for OsString {}
impl Write for OsString {}

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr;
    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &Self;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_str(&self) -> Option<&str>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_string_lossy(&self) -> Cow<'_, str>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_os_string(&self) -> OsString;
    #[must_use]
    pub fn is_empty(&self) -> bool;
    #[must_use]
    pub fn len(&self) -> usize;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_os_string(self: Box<Self>) -> OsString;
    pub fn as_encoded_bytes(&self) -> &[u8];
    #[unstable(feature = "os_str_slice", issue = "118485")]
    pub fn slice_encoded_bytes<R: RangeBounds<usize>>(&self, range: R) -> &Self;
    pub fn make_ascii_lowercase(&mut self);
    pub fn make_ascii_uppercase(&mut self);
    #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase`"]
    pub fn to_ascii_lowercase(&self) -> OsString;
    #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase`"]
    pub fn to_ascii_uppercase(&self) -> OsString;
    #[must_use]
    pub fn is_ascii(&self) -> bool;
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool;
    #[must_use = "this does not display the `OsStr`; it returns an object that can be displayed"]
    pub fn display(&self) -> Display<'_>;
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
impl PartialEq for OsStr {}
impl PartialEq<str> for OsStr {}
impl PartialEq<OsStr> for str {}
impl Eq for OsStr {}
impl PartialOrd for OsStr {}
impl PartialOrd<str> for OsStr {}
impl Ord for OsStr {}
impl PartialEq<OsStr> for OsString {}
impl PartialEq<OsString> for OsStr {}
impl PartialOrd<OsStr> for OsString {}
impl PartialOrd<OsString> for OsStr {}
impl PartialEq<&OsStr> for OsString {}
impl PartialEq<OsString> for &OsStr {}
impl PartialOrd<&OsStr> for OsString {}
impl PartialOrd<OsString> for &OsStr {}
impl PartialEq<Cow<'_, OsStr>> for OsStr {}
impl PartialEq<OsStr> for Cow<'_, OsStr> {}
impl PartialOrd<Cow<'_, OsStr>> for OsStr {}
impl PartialOrd<OsStr> for Cow<'_, OsStr> {}
impl PartialEq<&OsStr> for Cow<'_, OsStr> {}
impl PartialEq<Cow<'_, OsStr>> for &OsStr {}
impl PartialOrd<&OsStr> for Cow<'_, OsStr> {}
impl PartialOrd<Cow<'_, OsStr>> for &OsStr {}
impl PartialEq<Cow<'_, OsStr>> for OsString {}
impl PartialEq<OsString> for Cow<'_, OsStr> {}
impl PartialOrd<Cow<'_, OsStr>> for OsString {}
impl PartialOrd<OsString> for Cow<'_, OsStr> {}
impl Hash for OsStr {}
impl Debug for OsStr {}

pub struct Display<'a> { source: &'a () }
impl Debug for Display<'_> {}
impl fmt::Display for Display<'_> {}
impl<S: Borrow<OsStr>> Join<&OsStr> for [S] { type Output = OsString; }
impl Borrow<OsStr> for OsString {}
impl ToOwned for OsStr { type Owned = OsString; }
impl AsRef<OsStr> for OsStr {}
impl AsRef<OsStr> for OsString {}
impl AsRef<OsStr> for str {}
impl AsRef<OsStr> for String {}
impl FromStr for OsString { type Err = Infallible; }
impl Extend<OsString> for OsString {}
impl<'a> Extend<&'a OsStr> for OsString {}
impl<'a> Extend<Cow<'a, OsStr>> for OsString {}
impl FromIterator<OsString> for OsString {}
impl<'a> FromIterator<&'a OsStr> for OsString {}
impl<'a> FromIterator<Cow<'a, OsStr>> for OsString {}

use core::borrow::Borrow;
use core::error::Error;
use core::ffi::{CStr, c_char};
use core::fmt::{self, Debug, Display, Formatter};
use core::mem::ManuallyDrop;
use core::num::NonZero;
use core::ops::{Deref, Index, RangeFull};
use core::str::{FromStr, Utf8Error};
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::rc::Rc;
use crate::string::String;
use crate::sync::Arc;
use crate::vec::Vec;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString { bytes: Box<[u8]> }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NulError(usize, Vec<u8>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromVecWithNulError { state: usize }

impl FromVecWithNulError {
    #[must_use]
    pub fn as_bytes(&self) -> &[u8];
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8>;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntoStringError { state: usize }

impl CString {
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError> {
        let bytes = t.into();
        match bytes.iter().position(|byte| *byte == 0) {
            Some(at) => Err(NulError(at, bytes)),
            None => Ok(unsafe { Self::from_vec_unchecked(bytes) }),
        }
    }
    #[must_use]
    pub unsafe fn from_vec_unchecked(mut v: Vec<u8>) -> Self {
        v.push(0);
        CString { bytes: v.into_boxed_slice() }
    }
    #[must_use = "call `drop(from_raw(ptr))` if you intend to drop the `CString`"]
    pub unsafe fn from_raw(ptr: *mut c_char) -> CString {
        let bytes: *const [u8] = unsafe { CStr::from_ptr(ptr) }.to_bytes_with_nul();
        CString { bytes: unsafe { Box::from_raw(bytes.cast_mut()) } }
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_raw(self) -> *mut c_char { ManuallyDrop::new(self).bytes.as_mut_ptr().cast() }
    pub fn into_string(self) -> Result<String, IntoStringError>;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes(self) -> Vec<u8> { self.to_bytes().to_vec() }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_bytes_with_nul(self) -> Vec<u8> { self.bytes.to_vec() }
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] { self.to_bytes() }
    #[must_use]
    pub fn as_bytes_with_nul(&self) -> &[u8] { &self.bytes }
    #[must_use]
    pub fn as_c_str(&self) -> &CStr { self }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_c_str(self) -> Box<CStr>;
    #[must_use]
    pub unsafe fn from_vec_with_nul_unchecked(v: Vec<u8>) -> Self { CString { bytes: v.into_boxed_slice() } }
    pub fn from_vec_with_nul(v: Vec<u8>) -> Result<Self, FromVecWithNulError>;
}

impl Drop for CString {
    fn drop(&mut self) {}
}
impl Deref for CString {
    type Target = CStr;
    fn deref(&self) -> &Self::Target { unsafe { CStr::from_bytes_with_nul_unchecked(&self.bytes) } }
}
impl Debug for CString {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.as_c_str().fmt(f) }
}
impl From<CString> for Vec<u8> {
    fn from(value: CString) -> Self { value.into_bytes() }
}
impl Default for CString {
    fn default() -> Self { CString::new("").unwrap() }
}
impl Borrow<CStr> for CString {
    fn borrow(&self) -> &CStr { self }
}
impl<'a> From<Cow<'a, CStr>> for CString {}
impl From<&CStr> for Box<CStr> {}
impl From<&mut CStr> for Box<CStr> {}
impl From<Cow<'_, CStr>> for Box<CStr> {}
impl From<Box<CStr>> for CString {}
impl From<Vec<NonZero<u8>>> for CString {}
impl FromStr for CString { type Err = NulError; }
impl TryFrom<CString> for String { type Error = IntoStringError; }
impl Clone for Box<CStr> {}
impl From<CString> for Box<CStr> {}
impl<'a> From<CString> for Cow<'a, CStr> {}
impl<'a> From<&'a CStr> for Cow<'a, CStr> {}
impl<'a> From<&'a CString> for Cow<'a, CStr> {}
impl From<CString> for Arc<CStr> {}
impl From<&CStr> for Arc<CStr> {}
impl From<&mut CStr> for Arc<CStr> {}
impl From<CString> for Rc<CStr> {}
impl From<&CStr> for Rc<CStr> {}
impl From<&mut CStr> for Rc<CStr> {}
impl Default for Rc<CStr> {}
impl Default for Box<CStr> {}

impl NulError {
    #[must_use]
    pub fn nul_position(&self) -> usize { self.0 }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_vec(self) -> Vec<u8> { self.1 }
}

impl Display for NulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::write_with(f, "nul byte found in provided data at position: {}", &[&self.0])
    }
}
impl Display for FromVecWithNulError {}

impl IntoStringError {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_cstring(self) -> CString;
    #[must_use]
    pub fn utf8_error(&self) -> Utf8Error;
}

impl Display for IntoStringError {}
impl ToOwned for CStr {
    type Owned = CString;
    fn to_owned(&self) -> Self::Owned { CString { bytes: self.to_bytes_with_nul().into() } }
}
impl From<&CStr> for CString {
    fn from(value: &CStr) -> Self { value.to_owned() }
}
impl PartialEq<CStr> for CString {}
impl PartialEq<&CStr> for CString {}
impl PartialEq<Cow<'_, CStr>> for CString {}
impl Index<RangeFull> for CString { type Output = CStr; }
impl AsRef<CStr> for CString {
    fn as_ref(&self) -> &CStr { self }
}
impl PartialEq<CString> for CStr {}
impl PartialEq<Cow<'_, CStr>> for CStr {}
impl PartialEq<CStr> for Cow<'_, CStr> {}
impl PartialEq<&CStr> for Cow<'_, CStr> {}
impl PartialEq<CString> for Cow<'_, CStr> {}
impl Error for NulError {}
impl Error for FromVecWithNulError {}
impl Error for IntoStringError {}

impl CStr {
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_string_lossy(&self) -> Cow<'_, str> { String::from_utf8_lossy(self.to_bytes()) }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_c_string(self: Box<Self>) -> CString;
}

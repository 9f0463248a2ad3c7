use crate::error::Error;
use crate::ffi::c_char;
use crate::fmt::{Debug, Display};
use crate::ops::{Index, RangeFrom};
use crate::str::Utf8Error;

#[derive(PartialEq, Eq, Hash)]
#[lang = "CStr"]
#[repr(transparent)]
pub struct CStr { bytes: [u8] }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}
impl Display for FromBytesWithNulError {}
impl Error for FromBytesWithNulError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromBytesUntilNulError { state: usize }
impl Display for FromBytesUntilNulError {}
impl Debug for CStr {}
impl Default for &CStr {}

impl CStr {
    #[must_use]
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr;
    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError>;
    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&Self, FromBytesWithNulError>;
    #[must_use]
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr;
    #[must_use]
    pub const fn as_ptr(&self) -> *const c_char;
    #[must_use]
    pub const fn count_bytes(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_bytes(&self) -> &[u8];
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_bytes_with_nul(&self) -> &[u8];
    pub const fn to_str(&self) -> Result<&str, Utf8Error>;
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_c_str(&self) -> &CStr;
}

impl PartialEq<&CStr> for CStr {}
impl PartialOrd for CStr {}
impl Ord for CStr {}
impl Index<RangeFrom<usize>> for CStr { type Output = CStr; }
impl AsRef<CStr> for CStr {}

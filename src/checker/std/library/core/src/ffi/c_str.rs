use crate::cmp::Ordering;
use crate::error::Error;
use crate::ffi::c_char;
use crate::fmt::Formatter;
use crate::fmt::{Debug, Display};
use crate::fmt;
use crate::intrinsics;
use crate::ops::{Index, RangeFrom};
use crate::slice;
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
pub struct FromBytesUntilNulError(());
impl Display for FromBytesUntilNulError {}
impl Debug for CStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for chunk in self.to_bytes().utf8_chunks() {
            for c in chunk.valid().chars() {
                if c.is_ascii() { Display::fmt(&(c as u8).escape_ascii(), f)?; continue; }
                Display::fmt(&c.escape_debug(), f)?;
            }
            Display::fmt(&chunk.invalid().escape_ascii(), f)?;
        }
        f.write_str("\"")
    }
}
impl Default for &CStr {
    fn default() -> Self { unsafe { CStr::from_bytes_with_nul_unchecked(&[0]) } }
}

impl CStr {
    #[must_use]
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let mut len = 0;
        while unsafe { *ptr.add(len) } != 0 { len += 1; }
        unsafe { Self::from_bytes_with_nul_unchecked(slice::from_raw_parts(ptr.cast(), len + 1)) }
    }
    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        if !bytes.contains(&0) { return Err(FromBytesUntilNulError(())); }
        Ok(unsafe { Self::from_ptr(bytes.as_ptr().cast()) })
    }
    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&Self, FromBytesWithNulError> {
        let Ok(text) = Self::from_bytes_until_nul(bytes) else { return Err(FromBytesWithNulError::NotNulTerminated) };
        let position = text.count_bytes();
        if position + 1 == bytes.len() { Ok(text) } else { Err(FromBytesWithNulError::InteriorNul { position }) }
    }
    #[must_use]
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        unsafe { intrinsics::transmute(bytes) }
    }
    #[must_use]
    pub const fn as_ptr(&self) -> *const c_char { self.bytes.as_ptr().cast() }
    #[must_use]
    pub const fn count_bytes(&self) -> usize { self.bytes.len() - 1 }
    pub const fn is_empty(&self) -> bool { self.count_bytes() == 0 }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_bytes(&self) -> &[u8] { &self.bytes[..self.count_bytes()] }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub const fn to_bytes_with_nul(&self) -> &[u8] { &self.bytes }
    pub const fn to_str(&self) -> Result<&str, Utf8Error> { crate::str::from_utf8(self.to_bytes()) }
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_c_str(&self) -> &CStr;
}

impl PartialEq<&CStr> for CStr {
    fn eq(&self, other: &&CStr) -> bool { self.bytes == other.bytes }
}
impl PartialOrd for CStr {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl Ord for CStr {
    fn cmp(&self, other: &Self) -> Ordering { self.bytes.cmp(&other.bytes) }
}
impl Index<RangeFrom<usize>> for CStr { type Output = CStr; }
impl AsRef<CStr> for CStr {
    fn as_ref(&self) -> &CStr { self }
}

pub use alloc_crate::ffi::{CString, FromVecWithNulError, IntoStringError, NulError};
pub use core::ffi::{CStr, FromBytesUntilNulError, FromBytesWithNulError};

pub use alloc_crate::bstr::ByteString;
pub use core::bstr::ByteStr;

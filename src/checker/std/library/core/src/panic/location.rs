use crate::ffi::CStr;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;

#[derive(Clone, Copy)]
#[lang = "panic_location"]
pub struct Location<'a> { source: &'a () }
impl PartialEq for Location<'_> {}
impl Eq for Location<'_> {}
impl Ord for Location<'_> {}
impl PartialOrd for Location<'_> {}
impl Hash for Location<'_> {}
impl Debug for Location<'_> {}

impl<'a> Location<'a> {
    #[must_use]
    pub const fn caller() -> &'static Location<'static>;
    #[must_use]
    pub const fn file(&self) -> &'a str;
    #[must_use]
    pub const fn file_as_c_str(&self) -> &'a CStr;
    #[must_use]
    pub const fn line(&self) -> u32;
    #[must_use]
    pub const fn column(&self) -> u32;
}

impl Display for Location<'_> {}
unsafe impl Send for Location<'_> {}
unsafe impl Sync for Location<'_> {}

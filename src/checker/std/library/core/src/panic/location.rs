use crate::cmp::Ordering;
use crate::ffi::CStr;
use crate::fmt::Formatter;
use crate::fmt::{Debug, Display};
use crate::fmt;
use crate::hash::Hash;
use crate::hash::Hasher;
use crate::intrinsics;

#[derive(Clone, Copy)]
#[lang = "panic_location"]
pub struct Location<'a> { place: (&'a str, u32, u32) }
impl PartialEq for Location<'_> {
    fn eq(&self, other: &Self) -> bool { self.place == other.place }
}
impl Eq for Location<'_> {}
impl Ord for Location<'_> {
    fn cmp(&self, other: &Self) -> Ordering { self.place.cmp(&other.place) }
}
impl PartialOrd for Location<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl Hash for Location<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.place.hash(state) }
}
impl Debug for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (file, line, column) = &self.place;
        f.debug_struct("Location").field("file", file).field("line", line).field("column", column).finish()
    }
}

impl<'a> Location<'a> {
    #[must_use]
    pub const fn caller() -> &'static Location<'static> {
        let location = intrinsics::allocate(size_of::<Self>(), align_of::<Self>()) as *mut Location<'static>;
        unsafe { location.write(Location { place: intrinsics::caller_location() }) };
        unsafe { &*location }
    }
    #[must_use]
    pub const fn file(&self) -> &'a str { self.place.0 }
    #[must_use]
    pub const fn file_as_c_str(&self) -> &'a CStr;
    #[must_use]
    pub const fn line(&self) -> u32 { self.place.1 }
    #[must_use]
    pub const fn column(&self) -> u32 { self.place.2 }
}

impl Display for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::write_with(f, "{}:{}:{}", &[&self.file(), &self.line(), &self.column()])
    }
}
unsafe impl Send for Location<'_> {}
unsafe impl Sync for Location<'_> {}

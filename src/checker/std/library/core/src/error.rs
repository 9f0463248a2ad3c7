use crate::cell::{BorrowError, BorrowMutError};
use crate::char::CharTryFromError;
use crate::ffi::FromBytesUntilNulError;
use crate::fmt::{self, Debug, Display};
use crate::slice::GetDisjointMutError;
use crate::time::TryFromFloatSecsError;

#[rustc_diagnostic_item = "Error"]
pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> { native!() }
    #[deprecated(since = "1.42.0", note = "use the Display impl or to_string()")]
    fn description(&self) -> &str { native!() }
    #[deprecated(since = "1.33.0", note = "replaced by Error::source, which can support downcasting")]
    fn cause(&self) -> Option<&dyn Error> { native!() }
    #[unstable(feature = "error_generic_member_access", issue = "99301")]
    fn provide<'a>(&'a self, request: &mut Request<'a>) { native!() }
}

impl Error for ! {}

impl dyn Error + 'static {
    pub fn is<T: Error + 'static>(&self) -> bool;
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T>;
}

impl dyn Error + Send + 'static {
    pub fn is<T: Error + 'static>(&self) -> bool;
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T>;
}

impl dyn Error + Send + Sync + 'static {
    pub fn is<T: Error + 'static>(&self) -> bool;
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T>;
}

#[unstable(feature = "error_generic_member_access", issue = "99301")]
pub fn request_value<'a, T>(err: &'a (impl Error + ?Sized)) -> Option<T> where T: 'static;

#[unstable(feature = "error_generic_member_access", issue = "99301")]
pub fn request_ref<'a, T>(err: &'a (impl Error + ?Sized)) -> Option<&'a T> where T: 'static + ?Sized;

#[unstable(feature = "error_generic_member_access", issue = "99301")]
pub struct Request<'a> { source: &'a (), local: *const () }
impl<'a> Debug for Request<'a> {}
impl<'a, T: Error + ?Sized> Error for &'a T {}
impl Error for fmt::Error {}
impl Error for BorrowError {}
impl Error for BorrowMutError {}
impl Error for CharTryFromError {}
impl Error for TryFromFloatSecsError {}
impl Error for FromBytesUntilNulError {}
impl Error for GetDisjointMutError {}

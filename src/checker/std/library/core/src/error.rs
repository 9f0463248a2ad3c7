use crate::cell::{BorrowError, BorrowMutError};
use crate::char::CharTryFromError;
use crate::ffi::FromBytesUntilNulError;
use crate::fmt::{self, Debug, Display};
use crate::intrinsics;
use crate::slice::GetDisjointMutError;
use crate::time::TryFromFloatSecsError;

#[rustc_diagnostic_item = "Error"]
pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> { None }
    #[deprecated(since = "1.42.0", note = "use the Display impl or to_string()")]
    fn description(&self) -> &str { "description() is deprecated; use Display" }
    #[deprecated(since = "1.33.0", note = "replaced by Error::source, which can support downcasting")]
    fn cause(&self) -> Option<&dyn Error> { self.source().map(|source| source as &dyn Error) }
    #[unstable(feature = "error_generic_member_access", issue = "99301")]
    fn provide<'a>(&'a self, request: &mut Request<'a>) { native!() }
}

impl Error for ! {}

impl dyn Error + 'static {
    pub fn is<T: Error + 'static>(&self) -> bool { intrinsics::type_behind(self) == intrinsics::type_index::<T>() }
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
        self.is::<T>().then(|| unsafe { &*(self as *const Self as *const T) })
    }
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
        self.is::<T>().then(|| unsafe { &mut *(self as *mut Self as *mut T) })
    }
}

impl dyn Error + Send + 'static {
    pub fn is<T: Error + 'static>(&self) -> bool { intrinsics::type_behind(self) == intrinsics::type_index::<T>() }
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
        self.is::<T>().then(|| unsafe { &*(self as *const Self as *const T) })
    }
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
        self.is::<T>().then(|| unsafe { &mut *(self as *mut Self as *mut T) })
    }
}

impl dyn Error + Send + Sync + 'static {
    pub fn is<T: Error + 'static>(&self) -> bool { intrinsics::type_behind(self) == intrinsics::type_index::<T>() }
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
        self.is::<T>().then(|| unsafe { &*(self as *const Self as *const T) })
    }
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
        self.is::<T>().then(|| unsafe { &mut *(self as *mut Self as *mut T) })
    }
}

#[unstable(feature = "error_generic_member_access", issue = "99301")]
pub fn request_value<'a, T>(err: &'a (impl Error + ?Sized)) -> Option<T> where T: 'static;

#[unstable(feature = "error_generic_member_access", issue = "99301")]
pub fn request_ref<'a, T>(err: &'a (impl Error + ?Sized)) -> Option<&'a T> where T: 'static + ?Sized;

#[unstable(feature = "error_generic_member_access", issue = "99301")]
pub struct Request<'a> { source: &'a (), local: *const () }
impl<'a> Debug for Request<'a> {}
impl<'a, T: Error + ?Sized> Error for &'a T {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(self) }
}
impl Error for fmt::Error {}
impl Error for BorrowError {}
impl Error for BorrowMutError {}
impl Error for CharTryFromError {}
impl Error for TryFromFloatSecsError {}
impl Error for FromBytesUntilNulError {}
impl Error for GetDisjointMutError {}

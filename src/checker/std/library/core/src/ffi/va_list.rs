use crate::fmt::Debug;

#[lang = "va_list"]
#[unstable(feature = "c_variadic", issue = "44930", reason = "the `c_variadic` feature has not been properly tested on all supported platforms")]
#[repr(transparent)]
pub struct VaList<'a> { source: &'a (), local: *const () }
impl Debug for VaList<'_> {}
impl<'f> Clone for VaList<'f> {}
impl<'f> Drop for VaList<'f> {}

#[unstable(feature = "c_variadic", issue = "44930", reason = "the `c_variadic` feature has not been properly tested on all supported platforms")]
pub unsafe trait VaArgSafe {}

unsafe impl<T> VaArgSafe for *mut T {}
unsafe impl<T> VaArgSafe for *const T {}

macro_rules! va_arg_safe_impls {
    ($($t:ty)*) => {$(
        unsafe impl VaArgSafe for $t {}
    )*};
}
va_arg_safe_impls!(u32 u64 usize i32 i64 isize f64);

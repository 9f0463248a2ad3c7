use crate::bstr::ByteStr;
use crate::ffi::CStr;

#[lang = "clone"]
#[rustc_diagnostic_item = "Clone"]
pub trait Clone: Sized {
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) { *self = source.clone() }
}

#[unstable(feature = "clone_to_uninit", issue = "126799")]
pub unsafe trait CloneToUninit {
    unsafe fn clone_to_uninit(&self, dest: *mut u8);
}

unsafe impl<T: Clone> CloneToUninit for T {
    unsafe fn clone_to_uninit(&self, dest: *mut u8) { unsafe { dest.cast::<T>().write(self.clone()) } }
}
unsafe impl<T: Clone> CloneToUninit for [T] {
    unsafe fn clone_to_uninit(&self, dest: *mut u8) {
        for (at, item) in self.iter().enumerate() { unsafe { dest.cast::<T>().add(at).write(item.clone()) } }
    }
}
unsafe impl CloneToUninit for str {
    unsafe fn clone_to_uninit(&self, dest: *mut u8) { unsafe { self.as_bytes().clone_to_uninit(dest) } }
}
unsafe impl CloneToUninit for CStr {}
unsafe impl CloneToUninit for ByteStr {}
impl Clone for bool {}
impl Clone for char {}
impl Clone for ! {}
impl<T: ?Sized> Clone for *const T {}
impl<T: ?Sized> Clone for *mut T {}
impl<T: ?Sized> Clone for &T {}
impl<T: ?Sized> !Clone for &mut T {}

// Derived impls name these to ask a trait of a field's type.
#[doc(hidden)]
#[unstable(feature = "derive_clone_copy_internals", issue = "none")]
pub struct AssertParamIsClone<T: Clone + ?Sized> { marker: crate::marker::PhantomData<T> }
#[doc(hidden)]
#[unstable(feature = "derive_clone_copy_internals", issue = "none")]
pub struct AssertParamIsCopy<T: Copy + ?Sized> { marker: crate::marker::PhantomData<T> }

#[rustc_builtin_macro]
pub macro Clone() {}

macro_rules! number_clone_impls {
    ($($t:ty)*) => {$(
        impl Clone for $t {}
    )*};
}
number_clone_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

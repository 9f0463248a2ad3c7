mod manually_drop;
mod maybe_uninit;

pub use crate::intrinsics::transmute;
pub use self::manually_drop::ManuallyDrop;
pub use self::maybe_uninit::MaybeUninit;

use crate::fmt::Debug;
use crate::fmt::Formatter;
use crate::fmt;
use crate::hash::Hash;
use crate::hash::Hasher;
use crate::intrinsics;
use crate::marker::DiscriminantKind;

#[rustc_diagnostic_item = "mem_forget"]
pub const fn forget<T>(t: T) { intrinsics::forget(t) }

#[unstable(feature = "forget_unsized", issue = "none")]
pub fn forget_unsized<T: ?Sized>(t: T);

#[rustc_diagnostic_item = "mem_size_of"]
#[must_use]
pub const fn size_of<T>() -> usize { intrinsics::size_of::<T>() }

#[must_use]
pub const fn size_of_val<T: ?Sized>(val: &T) -> usize { intrinsics::size_of_pointee(val) }

#[must_use]
#[unstable(feature = "layout_for_ptr", issue = "69835")]
pub const unsafe fn size_of_val_raw<T: ?Sized>(val: *const T) -> usize;

#[deprecated(since = "1.2.0", note = "use `align_of` instead", suggestion = "align_of")]
#[must_use]
pub fn min_align_of<T>() -> usize { intrinsics::align_of::<T>() }

#[deprecated(since = "1.2.0", note = "use `align_of_val` instead", suggestion = "align_of_val")]
#[must_use]
pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize { intrinsics::align_of_pointee(val) }

#[must_use]
pub const fn align_of<T>() -> usize { intrinsics::align_of::<T>() }

#[must_use]
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize { intrinsics::align_of_pointee(val) }

#[must_use]
#[unstable(feature = "layout_for_ptr", issue = "69835")]
pub const unsafe fn align_of_val_raw<T: ?Sized>(val: *const T) -> usize;

#[must_use]
pub const fn needs_drop<T: ?Sized>() -> bool { intrinsics::needs_drop::<T>() }

#[rustc_diagnostic_item = "mem_zeroed"]
#[must_use]
pub const unsafe fn zeroed<T>() -> T { unsafe { MaybeUninit::zeroed().assume_init() } }

#[rustc_diagnostic_item = "mem_uninitialized"]
#[deprecated(since = "1.39.0", note = "use `mem::MaybeUninit` instead")]
#[must_use]
pub unsafe fn uninitialized<T>() -> T { unsafe { MaybeUninit::zeroed().assume_init() } }

#[rustc_diagnostic_item = "mem_swap"]
pub const fn swap<T>(x: &mut T, y: &mut T) { unsafe { intrinsics::write(y, replace(x, intrinsics::read(y))) } }

pub fn take<T: Default>(dest: &mut T) -> T { replace(dest, T::default()) }

#[rustc_diagnostic_item = "mem_replace"]
#[must_use = "if you don't need the old value, you can just assign the new value directly"]
pub const fn replace<T>(dest: &mut T, src: T) -> T {
    let old = unsafe { intrinsics::read(dest) };
    unsafe { intrinsics::write(dest, src) };
    old
}

#[rustc_diagnostic_item = "mem_drop"]
pub fn drop<T>(_x: T) where T: {}

#[unstable(feature = "mem_copy_fn", issue = "98262")]
pub const fn copy<T: Copy>(x: &T) -> T;

#[must_use]
pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    unsafe { intrinsics::read(src as *const Src as *const Dst) }
}

pub struct Discriminant<T>(<T as DiscriminantKind>::Discriminant);
impl<T> Copy for Discriminant<T> {}
impl<T> Clone for Discriminant<T> {}
impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool { self.0 == other.0 }
}
impl<T> Eq for Discriminant<T> {}
impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.0.hash(state) }
}
impl<T> Debug for Discriminant<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("Discriminant").field(&self.0).finish() }
}

#[rustc_diagnostic_item = "mem_discriminant"]
pub const fn discriminant<T>(v: &T) -> Discriminant<T> { Discriminant(intrinsics::discriminant_value(v)) }

#[must_use]
#[unstable(feature = "variant_count", issue = "73662")]
pub const fn variant_count<T>() -> usize { intrinsics::variant_count::<T>() }

#[unstable(feature = "mem_conjure_zst", issue = "95383")]
pub const unsafe fn conjure_zst<T>() -> T;

#[rustc_builtin_macro]
pub macro offset_of() {}

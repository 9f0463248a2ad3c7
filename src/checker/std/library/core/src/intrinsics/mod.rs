#[rustc_diagnostic_item = "transmute"]
pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;

#[unstable(feature = "core_intrinsics", issue = "none", reason = "intrinsics are unlikely to ever be stabilized, instead they should be used through stabilized interfaces in the rest of the standard library")]
pub const fn discriminant_value<T>(v: &T) -> <T as crate::marker::DiscriminantKind>::Discriminant;

mod machine;

#[doc(hidden)]
pub use self::machine::*;

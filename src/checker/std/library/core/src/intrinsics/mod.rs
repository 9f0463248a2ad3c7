#[rustc_diagnostic_item = "transmute"]
pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;

#[unstable(feature = "core_intrinsics", issue = "none")]
pub const fn discriminant_value<T>(v: &T) -> <T as crate::marker::DiscriminantKind>::Discriminant;

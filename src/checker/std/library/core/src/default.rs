use crate::ascii::Char;

#[rustc_diagnostic_item = "Default"]
pub trait Default: Sized {
    fn default() -> Self;
}

impl Default for () {
    fn default() -> Self {}
}
impl Default for bool {
    fn default() -> Self { false }
}
impl Default for char {}
impl Default for Char {}

#[rustc_builtin_macro]
pub macro Default() {}

macro_rules! number_default_impls {
    ($($t:ty)*) => {$(
        impl Default for $t {}
    )*};
}
number_default_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

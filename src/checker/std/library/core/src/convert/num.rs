use crate::num::{NonZero, TryFromIntError};

#[unstable(feature = "convert_float_to_int", issue = "67057")]
pub trait FloatToInt<Int>: Sized {}

macro_rules! impl_float_to_int {
    ($from:ty => $($to:ty)*) => {$(
        impl FloatToInt<$from> for $to {}
    )*};
}
impl_float_to_int!(u8 => f16 f32 f64 f128);
impl_float_to_int!(u16 => f16 f32 f64 f128);
impl_float_to_int!(u32 => f16 f32 f64 f128);
impl_float_to_int!(u64 => f16 f32 f64 f128);
impl_float_to_int!(u128 => f16 f32 f64 f128);
impl_float_to_int!(usize => f16 f32 f64 f128);
impl_float_to_int!(i8 => f16 f32 f64 f128);
impl_float_to_int!(i16 => f16 f32 f64 f128);
impl_float_to_int!(i32 => f16 f32 f64 f128);
impl_float_to_int!(i64 => f16 f32 f64 f128);
impl_float_to_int!(i128 => f16 f32 f64 f128);
impl_float_to_int!(isize => f16 f32 f64 f128);

macro_rules! impl_from {
    ($from:ty => $($to:ty)*) => {$(
        impl From<$from> for $to {}
    )*};
}
impl_from!(u8 => u16 u32 u64 u128 usize i16 i32 i64 i128 isize f16 f32 f64 f128);
impl_from!(u16 => u32 u64 u128 usize i32 i64 i128 f32 f64 f128);
impl_from!(u32 => u64 u128 i64 i128 f64 f128);
impl_from!(u64 => u128 i128);
impl_from!(i8 => i16 i32 i64 i128 isize f16 f32 f64 f128);
impl_from!(i16 => i32 i64 i128 isize f32 f64 f128);
impl_from!(i32 => i64 i128 f64 f128);
impl_from!(i64 => i128);
impl_from!(f16 => f64 f128);
impl_from!(f32 => f64 f128);
impl_from!(f64 => f128);

macro_rules! impl_try_from {
    ($from:ty => $($to:ty)*) => {$(
        impl TryFrom<$from> for $to { type Error = TryFromIntError; }
    )*};
}
impl_try_from!(u8 => i8);
impl_try_from!(u16 => u8 i8 i16 isize);
impl_try_from!(u32 => u8 u16 usize i8 i16 i32 isize);
impl_try_from!(u64 => u8 u16 u32 usize i8 i16 i32 i64 isize);
impl_try_from!(u128 => u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);
impl_try_from!(usize => u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize);
impl_try_from!(i8 => u8 u16 u32 u64 u128 usize);
impl_try_from!(i16 => u8 u16 u32 u64 u128 usize i8);
impl_try_from!(i32 => u8 u16 u32 u64 u128 usize i8 i16 isize);
impl_try_from!(i64 => u8 u16 u32 u64 u128 usize i8 i16 i32 isize);
impl_try_from!(i128 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize);
impl_try_from!(isize => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128);

macro_rules! impl_nonzero_from {
    ($from:ty => $($to:ty)*) => {$(
        impl From<NonZero<$from>> for NonZero<$to> {
            fn from(value: NonZero<$from>) -> Self { unsafe { NonZero::new_unchecked(value.get() as $to) } }
        }
    )*};
}
impl_nonzero_from!(u8 => u16 u32 u64 u128 usize i16 i32 i64 i128 isize);
impl_nonzero_from!(u16 => u32 u64 u128 usize i32 i64 i128);
impl_nonzero_from!(u32 => u64 u128 i64 i128);
impl_nonzero_from!(u64 => u128 i128);
impl_nonzero_from!(i8 => i16 i32 i64 i128 isize);
impl_nonzero_from!(i16 => i32 i64 i128 isize);
impl_nonzero_from!(i32 => i64 i128);
impl_nonzero_from!(i64 => i128);

macro_rules! impl_nonzero_try_from {
    ($from:ty => $($to:ty)*) => {$(
        impl TryFrom<NonZero<$from>> for NonZero<$to> { type Error = TryFromIntError; }
    )*};
}
impl_nonzero_try_from!(u8 => i8);
impl_nonzero_try_from!(u16 => u8 i8 i16 isize);
impl_nonzero_try_from!(u32 => u8 u16 usize i8 i16 i32 isize);
impl_nonzero_try_from!(u64 => u8 u16 u32 usize i8 i16 i32 i64 isize);
impl_nonzero_try_from!(u128 => u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);
impl_nonzero_try_from!(usize => u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize);
impl_nonzero_try_from!(i8 => u8 u16 u32 u64 u128 usize);
impl_nonzero_try_from!(i16 => u8 u16 u32 u64 u128 usize i8);
impl_nonzero_try_from!(i32 => u8 u16 u32 u64 u128 usize i8 i16 isize);
impl_nonzero_try_from!(i64 => u8 u16 u32 u64 u128 usize i8 i16 i32 isize);
impl_nonzero_try_from!(i128 => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize);
impl_nonzero_try_from!(isize => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128);

macro_rules! impl_from_bool {
    ($($t:ty)*) => {$(
        impl From<bool> for $t {}
    )*};
}
impl_from_bool!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! try_from_impls {
    ($($t:ty)*) => {$(
        impl TryFrom<$t> for bool {
            type Error = TryFromIntError;
            fn try_from(value: $t) -> Result<Self, Self::Error> {
                if let 0 | 1 = value { Ok(value == 1) } else { Err(TryFromIntError(())) }
            }
        }
    )*};
}
try_from_impls!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

macro_rules! integer_try_from_impls {
    ($($t:ty)*) => {$(
        impl TryFrom<$t> for NonZero<$t> {
            type Error = TryFromIntError;
            fn try_from(value: $t) -> Result<Self, Self::Error> {
                NonZero::new(value).ok_or(TryFromIntError(()))
            }
        }
    )*};
}
integer_try_from_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

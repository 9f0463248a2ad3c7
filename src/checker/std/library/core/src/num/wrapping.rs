use crate::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign, Neg,
    Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);
impl<T: Debug> Debug for Wrapping<T> {}
impl<T: Display> Display for Wrapping<T> {}
impl<T: Binary> Binary for Wrapping<T> {}
impl<T: Octal> Octal for Wrapping<T> {}
impl<T: LowerHex> LowerHex for Wrapping<T> {}
impl<T: UpperHex> UpperHex for Wrapping<T> {}

macro_rules! integer_methods {
    ($($t:ty)*) => {$(
        impl Wrapping<$t> {
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const MIN: Self;
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const MAX: Self;
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const BITS: u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn count_ones(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn count_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn trailing_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn rotate_left(self, n: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn rotate_right(self, n: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn swap_bytes(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn reverse_bits(self) -> Self;
            #[must_use]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn from_be(x: Self) -> Self;
            #[must_use]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn from_le(x: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn to_be(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn to_le(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub fn pow(self, exp: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn leading_zeros(self) -> u32;
        }
    )*};
}
integer_methods!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! signed_methods {
    ($($t:ty)*) => {$(
        impl Wrapping<$t> {
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub fn abs(self) -> Wrapping<$t>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub fn signum(self) -> Wrapping<$t>;
            #[must_use]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn is_positive(self) -> bool;
            #[must_use]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const fn is_negative(self) -> bool;
        }
    )*};
}
signed_methods!(i8 i16 i32 i64 i128 isize);

macro_rules! unsigned_methods {
    ($($t:ty)*) => {$(
        impl Wrapping<$t> {
            #[must_use]
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub fn is_power_of_two(self) -> bool;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "wrapping_next_power_of_two", issue = "32463")]
            pub fn next_power_of_two(self) -> Self;
        }
    )*};
}
unsigned_methods!(u8 u16 u32 u64 u128 usize);

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        impl Shl<&usize> for &Wrapping<$t> { type Output = <Wrapping<$t> as Shl<usize>>::Output; }
        impl Shl<&usize> for Wrapping<$t> { type Output = <Wrapping<$t> as Shl<usize>>::Output; }
        impl Shl<usize> for &Wrapping<$t> { type Output = <Wrapping<$t> as Shl<usize>>::Output; }
        impl Shl<usize> for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl ShlAssign<&usize> for Wrapping<$t> {}
        impl ShlAssign<usize> for Wrapping<$t> {}
        impl Shr<&usize> for &Wrapping<$t> { type Output = <Wrapping<$t> as Shr<usize>>::Output; }
        impl Shr<&usize> for Wrapping<$t> { type Output = <Wrapping<$t> as Shr<usize>>::Output; }
        impl Shr<usize> for &Wrapping<$t> { type Output = <Wrapping<$t> as Shr<usize>>::Output; }
        impl Shr<usize> for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl ShrAssign<&usize> for Wrapping<$t> {}
        impl ShrAssign<usize> for Wrapping<$t> {}
        impl Add for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Add<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Add>::Output; }
        impl Add<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as Add>::Output; }
        impl Add<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Add>::Output; }
        impl AddAssign for Wrapping<$t> {}
        impl AddAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl AddAssign<&$t> for Wrapping<$t> {}
        impl AddAssign<$t> for Wrapping<$t> {}
        impl BitAnd for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl BitAnd<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as BitAnd>::Output; }
        impl BitAnd<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as BitAnd>::Output; }
        impl BitAnd<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as BitAnd>::Output; }
        impl BitAndAssign for Wrapping<$t> {}
        impl BitAndAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl BitAndAssign<&$t> for Wrapping<$t> {}
        impl BitAndAssign<$t> for Wrapping<$t> {}
        impl BitOr for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl BitOr<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as BitOr>::Output; }
        impl BitOr<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as BitOr>::Output; }
        impl BitOr<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as BitOr>::Output; }
        impl BitOrAssign for Wrapping<$t> {}
        impl BitOrAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl BitOrAssign<&$t> for Wrapping<$t> {}
        impl BitOrAssign<$t> for Wrapping<$t> {}
        impl BitXor for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl BitXor<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as BitXor>::Output; }
        impl BitXor<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as BitXor>::Output; }
        impl BitXor<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as BitXor>::Output; }
        impl BitXorAssign for Wrapping<$t> {}
        impl BitXorAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl BitXorAssign<&$t> for Wrapping<$t> {}
        impl BitXorAssign<$t> for Wrapping<$t> {}
        impl Div for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Div<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Div>::Output; }
        impl Div<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as Div>::Output; }
        impl Div<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Div>::Output; }
        impl DivAssign for Wrapping<$t> {}
        impl DivAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl DivAssign<&$t> for Wrapping<$t> {}
        impl DivAssign<$t> for Wrapping<$t> {}
        impl Mul for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Mul<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Mul>::Output; }
        impl Mul<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as Mul>::Output; }
        impl Mul<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Mul>::Output; }
        impl MulAssign for Wrapping<$t> {}
        impl MulAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl MulAssign<&$t> for Wrapping<$t> {}
        impl MulAssign<$t> for Wrapping<$t> {}
        impl Neg for &Wrapping<$t> { type Output = <Wrapping<$t> as Neg>::Output; }
        impl Neg for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Not for &Wrapping<$t> { type Output = <Wrapping<$t> as Not>::Output; }
        impl Not for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Rem for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Rem<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Rem>::Output; }
        impl Rem<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as Rem>::Output; }
        impl Rem<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Rem>::Output; }
        impl RemAssign for Wrapping<$t> {}
        impl RemAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl RemAssign<&$t> for Wrapping<$t> {}
        impl RemAssign<$t> for Wrapping<$t> {}
        impl Sub for Wrapping<$t> { type Output = Wrapping<$t>; }
        impl Sub<&Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Sub>::Output; }
        impl Sub<&Wrapping<$t>> for Wrapping<$t> { type Output = <Wrapping<$t> as Sub>::Output; }
        impl Sub<Wrapping<$t>> for &Wrapping<$t> { type Output = <Wrapping<$t> as Sub>::Output; }
        impl SubAssign for Wrapping<$t> {}
        impl SubAssign<&Wrapping<$t>> for Wrapping<$t> {}
        impl SubAssign<&$t> for Wrapping<$t> {}
        impl SubAssign<$t> for Wrapping<$t> {}
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

use crate::fmt::{Binary, Debug, Display, LowerHex, Octal, UpperHex};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign, Neg,
    Not, Rem, RemAssign, Sub, SubAssign,
};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Saturating<T>(pub T);
impl<T: Debug> Debug for Saturating<T> {}
impl<T: Display> Display for Saturating<T> {}
impl<T: Binary> Binary for Saturating<T> {}
impl<T: Octal> Octal for Saturating<T> {}
impl<T: LowerHex> LowerHex for Saturating<T> {}
impl<T: UpperHex> UpperHex for Saturating<T> {}

macro_rules! integer_methods {
    ($($t:ty)*) => {$(
        impl Saturating<$t> {
            pub const MIN: Self;
            pub const MAX: Self;
            pub const BITS: u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_ones(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn trailing_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn rotate_left(self, n: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn rotate_right(self, n: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn swap_bytes(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn reverse_bits(self) -> Self;
            #[must_use]
            pub const fn from_be(x: Self) -> Self;
            #[must_use]
            pub const fn from_le(x: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_be(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_le(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn pow(self, exp: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn leading_zeros(self) -> u32;
        }
    )*};
}
integer_methods!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! signed_methods {
    ($($t:ty)*) => {$(
        impl Saturating<$t> {
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn abs(self) -> Saturating<$t>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn signum(self) -> Saturating<$t>;
            #[must_use]
            pub const fn is_positive(self) -> bool;
            #[must_use]
            pub const fn is_negative(self) -> bool;
        }
    )*};
}
signed_methods!(i8 i16 i32 i64 i128 isize);

macro_rules! unsigned_methods {
    ($($t:ty)*) => {$(
        impl Saturating<$t> {
            #[must_use]
            pub const fn is_power_of_two(self) -> bool;
        }
    )*};
}
unsigned_methods!(u8 u16 u32 u64 u128 usize);

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        impl Add for Saturating<$t> { type Output = Saturating<$t>; }
        impl Add<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Add>::Output; }
        impl Add<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as Add>::Output; }
        impl Add<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Add>::Output; }
        impl AddAssign for Saturating<$t> {}
        impl AddAssign<&Saturating<$t>> for Saturating<$t> {}
        impl AddAssign<&$t> for Saturating<$t> {}
        impl AddAssign<$t> for Saturating<$t> {}
        impl BitAnd for Saturating<$t> { type Output = Saturating<$t>; }
        impl BitAnd<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as BitAnd>::Output; }
        impl BitAnd<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as BitAnd>::Output; }
        impl BitAnd<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as BitAnd>::Output; }
        impl BitAndAssign for Saturating<$t> {}
        impl BitAndAssign<&Saturating<$t>> for Saturating<$t> {}
        impl BitAndAssign<&$t> for Saturating<$t> {}
        impl BitAndAssign<$t> for Saturating<$t> {}
        impl BitOr for Saturating<$t> { type Output = Saturating<$t>; }
        impl BitOr<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as BitOr>::Output; }
        impl BitOr<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as BitOr>::Output; }
        impl BitOr<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as BitOr>::Output; }
        impl BitOrAssign for Saturating<$t> {}
        impl BitOrAssign<&Saturating<$t>> for Saturating<$t> {}
        impl BitOrAssign<&$t> for Saturating<$t> {}
        impl BitOrAssign<$t> for Saturating<$t> {}
        impl BitXor for Saturating<$t> { type Output = Saturating<$t>; }
        impl BitXor<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as BitXor>::Output; }
        impl BitXor<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as BitXor>::Output; }
        impl BitXor<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as BitXor>::Output; }
        impl BitXorAssign for Saturating<$t> {}
        impl BitXorAssign<&Saturating<$t>> for Saturating<$t> {}
        impl BitXorAssign<&$t> for Saturating<$t> {}
        impl BitXorAssign<$t> for Saturating<$t> {}
        impl Div for Saturating<$t> { type Output = Saturating<$t>; }
        impl Div<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Div>::Output; }
        impl Div<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as Div>::Output; }
        impl Div<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Div>::Output; }
        impl DivAssign for Saturating<$t> {}
        impl DivAssign<&Saturating<$t>> for Saturating<$t> {}
        impl DivAssign<&$t> for Saturating<$t> {}
        impl DivAssign<$t> for Saturating<$t> {}
        impl Mul for Saturating<$t> { type Output = Saturating<$t>; }
        impl Mul<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Mul>::Output; }
        impl Mul<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as Mul>::Output; }
        impl Mul<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Mul>::Output; }
        impl MulAssign for Saturating<$t> {}
        impl MulAssign<&Saturating<$t>> for Saturating<$t> {}
        impl MulAssign<&$t> for Saturating<$t> {}
        impl MulAssign<$t> for Saturating<$t> {}
        impl Not for &Saturating<$t> { type Output = <Saturating<$t> as Not>::Output; }
        impl Not for Saturating<$t> { type Output = Saturating<$t>; }
        impl Rem for Saturating<$t> { type Output = Saturating<$t>; }
        impl Rem<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Rem>::Output; }
        impl Rem<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as Rem>::Output; }
        impl Rem<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Rem>::Output; }
        impl RemAssign for Saturating<$t> {}
        impl RemAssign<&Saturating<$t>> for Saturating<$t> {}
        impl RemAssign<&$t> for Saturating<$t> {}
        impl RemAssign<$t> for Saturating<$t> {}
        impl Sub for Saturating<$t> { type Output = Saturating<$t>; }
        impl Sub<&Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Sub>::Output; }
        impl Sub<&Saturating<$t>> for Saturating<$t> { type Output = <Saturating<$t> as Sub>::Output; }
        impl Sub<Saturating<$t>> for &Saturating<$t> { type Output = <Saturating<$t> as Sub>::Output; }
        impl SubAssign for Saturating<$t> {}
        impl SubAssign<&Saturating<$t>> for Saturating<$t> {}
        impl SubAssign<&$t> for Saturating<$t> {}
        impl SubAssign<$t> for Saturating<$t> {}
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! signed_neg_impls {
    ($($t:ty)*) => {$(
        impl Neg for &Saturating<$t> { type Output = <Saturating<$t> as Neg>::Output; }
        impl Neg for Saturating<$t> { type Output = Saturating<$t>; }
    )*};
}
signed_neg_impls!(i8 i16 i32 i64 i128 isize);

use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerHex, Octal, UpperHex};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign, Neg,
    Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);
impl<T: Debug> Debug for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: Display> Display for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: Binary> Binary for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: Octal> Octal for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: LowerHex> LowerHex for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: UpperHex> UpperHex for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }

macro_rules! integer_methods {
    ($($t:ty)*) => {$(
        impl Wrapping<$t> {
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const MIN: Self = Wrapping(<$t>::MIN);
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const MAX: Self = Wrapping(<$t>::MAX);
            #[unstable(feature = "wrapping_int_impl", issue = "32463")]
            pub const BITS: u32 = <$t>::BITS;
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
            pub const fn reverse_bits(self) -> Self { Wrapping(self.0.reverse_bits()) }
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
        impl Shl<&usize> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Shl<usize>>::Output;
            fn shl(self, rhs: &usize) -> Self::Output { self << *rhs }
        }
        impl Shl<&usize> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Shl<usize>>::Output;
            fn shl(self, rhs: &usize) -> Self::Output { self << *rhs }
        }
        impl Shl<usize> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Shl<usize>>::Output;
            fn shl(self, rhs: usize) -> Self::Output { Wrapping(self.0.wrapping_shl(rhs as u32)) }
        }
        impl Shl<usize> for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn shl(self, rhs: usize) -> Self::Output { Wrapping(self.0.wrapping_shl(rhs as u32)) }
        }
        impl ShlAssign<&usize> for Wrapping<$t> { fn shl_assign(&mut self, rhs: &usize) { *self = *self << rhs } }
        impl ShlAssign<usize> for Wrapping<$t> { fn shl_assign(&mut self, rhs: usize) { *self = *self << rhs } }
        impl Shr<&usize> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Shr<usize>>::Output;
            fn shr(self, rhs: &usize) -> Self::Output { self >> *rhs }
        }
        impl Shr<&usize> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Shr<usize>>::Output;
            fn shr(self, rhs: &usize) -> Self::Output { self >> *rhs }
        }
        impl Shr<usize> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Shr<usize>>::Output;
            fn shr(self, rhs: usize) -> Self::Output { Wrapping(self.0.wrapping_shr(rhs as u32)) }
        }
        impl Shr<usize> for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn shr(self, rhs: usize) -> Self::Output { Wrapping(self.0.wrapping_shr(rhs as u32)) }
        }
        impl ShrAssign<&usize> for Wrapping<$t> { fn shr_assign(&mut self, rhs: &usize) { *self = *self >> rhs } }
        impl ShrAssign<usize> for Wrapping<$t> { fn shr_assign(&mut self, rhs: usize) { *self = *self >> rhs } }
        impl Add for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn add(self, rhs: Self) -> Self::Output { Wrapping(self.0.wrapping_add(rhs.0)) }
        }
        impl Add<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Add>::Output;
            fn add(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_add(rhs.0)) }
        }
        impl Add<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Add>::Output;
            fn add(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_add(rhs.0)) }
        }
        impl Add<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Add>::Output;
            fn add(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_add(rhs.0)) }
        }
        impl AddAssign for Wrapping<$t> { fn add_assign(&mut self, rhs: Self) { *self = *self + rhs } }
        impl AddAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn add_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self + rhs }
        }
        impl AddAssign<&$t> for Wrapping<$t> { fn add_assign(&mut self, rhs: &$t) { *self = *self + Wrapping(*rhs) } }
        impl AddAssign<$t> for Wrapping<$t> { fn add_assign(&mut self, rhs: $t) { *self = *self + Wrapping(rhs) } }
        impl BitAnd for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn bitand(self, rhs: Self) -> Self::Output { Wrapping(self.0 & rhs.0) }
        }
        impl BitAnd<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as BitAnd>::Output;
            fn bitand(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0 & rhs.0) }
        }
        impl BitAnd<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as BitAnd>::Output;
            fn bitand(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0 & rhs.0) }
        }
        impl BitAnd<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as BitAnd>::Output;
            fn bitand(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0 & rhs.0) }
        }
        impl BitAndAssign for Wrapping<$t> { fn bitand_assign(&mut self, rhs: Self) { *self = *self & rhs } }
        impl BitAndAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn bitand_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self & rhs }
        }
        impl BitAndAssign<&$t> for Wrapping<$t> {
            fn bitand_assign(&mut self, rhs: &$t) { *self = *self & Wrapping(*rhs) }
        }
        impl BitAndAssign<$t> for Wrapping<$t> {
            fn bitand_assign(&mut self, rhs: $t) { *self = *self & Wrapping(rhs) }
        }
        impl BitOr for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn bitor(self, rhs: Self) -> Self::Output { Wrapping(self.0 | rhs.0) }
        }
        impl BitOr<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as BitOr>::Output;
            fn bitor(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0 | rhs.0) }
        }
        impl BitOr<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as BitOr>::Output;
            fn bitor(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0 | rhs.0) }
        }
        impl BitOr<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as BitOr>::Output;
            fn bitor(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0 | rhs.0) }
        }
        impl BitOrAssign for Wrapping<$t> { fn bitor_assign(&mut self, rhs: Self) { *self = *self | rhs } }
        impl BitOrAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn bitor_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self | rhs }
        }
        impl BitOrAssign<&$t> for Wrapping<$t> {
            fn bitor_assign(&mut self, rhs: &$t) { *self = *self | Wrapping(*rhs) }
        }
        impl BitOrAssign<$t> for Wrapping<$t> { fn bitor_assign(&mut self, rhs: $t) { *self = *self | Wrapping(rhs) } }
        impl BitXor for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn bitxor(self, rhs: Self) -> Self::Output { Wrapping(self.0 ^ rhs.0) }
        }
        impl BitXor<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as BitXor>::Output;
            fn bitxor(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0 ^ rhs.0) }
        }
        impl BitXor<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as BitXor>::Output;
            fn bitxor(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0 ^ rhs.0) }
        }
        impl BitXor<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as BitXor>::Output;
            fn bitxor(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0 ^ rhs.0) }
        }
        impl BitXorAssign for Wrapping<$t> { fn bitxor_assign(&mut self, rhs: Self) { *self = *self ^ rhs } }
        impl BitXorAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn bitxor_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self ^ rhs }
        }
        impl BitXorAssign<&$t> for Wrapping<$t> {
            fn bitxor_assign(&mut self, rhs: &$t) { *self = *self ^ Wrapping(*rhs) }
        }
        impl BitXorAssign<$t> for Wrapping<$t> {
            fn bitxor_assign(&mut self, rhs: $t) { *self = *self ^ Wrapping(rhs) }
        }
        impl Div for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn div(self, rhs: Self) -> Self::Output { Wrapping(self.0.wrapping_div(rhs.0)) }
        }
        impl Div<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Div>::Output;
            fn div(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_div(rhs.0)) }
        }
        impl Div<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Div>::Output;
            fn div(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_div(rhs.0)) }
        }
        impl Div<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Div>::Output;
            fn div(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_div(rhs.0)) }
        }
        impl DivAssign for Wrapping<$t> { fn div_assign(&mut self, rhs: Self) { *self = *self / rhs } }
        impl DivAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn div_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self / rhs }
        }
        impl DivAssign<&$t> for Wrapping<$t> { fn div_assign(&mut self, rhs: &$t) { *self = *self / Wrapping(*rhs) } }
        impl DivAssign<$t> for Wrapping<$t> { fn div_assign(&mut self, rhs: $t) { *self = *self / Wrapping(rhs) } }
        impl Mul for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn mul(self, rhs: Self) -> Self::Output { Wrapping(self.0.wrapping_mul(rhs.0)) }
        }
        impl Mul<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Mul>::Output;
            fn mul(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_mul(rhs.0)) }
        }
        impl Mul<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Mul>::Output;
            fn mul(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_mul(rhs.0)) }
        }
        impl Mul<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Mul>::Output;
            fn mul(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_mul(rhs.0)) }
        }
        impl MulAssign for Wrapping<$t> { fn mul_assign(&mut self, rhs: Self) { *self = *self * rhs } }
        impl MulAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn mul_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self * rhs }
        }
        impl MulAssign<&$t> for Wrapping<$t> { fn mul_assign(&mut self, rhs: &$t) { *self = *self * Wrapping(*rhs) } }
        impl MulAssign<$t> for Wrapping<$t> { fn mul_assign(&mut self, rhs: $t) { *self = *self * Wrapping(rhs) } }
        impl Neg for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Neg>::Output;
            fn neg(self) -> Self::Output { Wrapping(self.0.wrapping_neg()) }
        }
        impl Neg for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn neg(self) -> Self::Output { Wrapping(self.0.wrapping_neg()) }
        }
        impl Not for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Not>::Output;
            fn not(self) -> Self::Output { Wrapping(!self.0) }
        }
        impl Not for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn not(self) -> Self::Output { Wrapping(!self.0) }
        }
        impl Rem for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn rem(self, rhs: Self) -> Self::Output { Wrapping(self.0.wrapping_rem(rhs.0)) }
        }
        impl Rem<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Rem>::Output;
            fn rem(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_rem(rhs.0)) }
        }
        impl Rem<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Rem>::Output;
            fn rem(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_rem(rhs.0)) }
        }
        impl Rem<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Rem>::Output;
            fn rem(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_rem(rhs.0)) }
        }
        impl RemAssign for Wrapping<$t> { fn rem_assign(&mut self, rhs: Self) { *self = *self % rhs } }
        impl RemAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn rem_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self % rhs }
        }
        impl RemAssign<&$t> for Wrapping<$t> { fn rem_assign(&mut self, rhs: &$t) { *self = *self % Wrapping(*rhs) } }
        impl RemAssign<$t> for Wrapping<$t> { fn rem_assign(&mut self, rhs: $t) { *self = *self % Wrapping(rhs) } }
        impl Sub for Wrapping<$t> {
            type Output = Wrapping<$t>;
            fn sub(self, rhs: Self) -> Self::Output { Wrapping(self.0.wrapping_sub(rhs.0)) }
        }
        impl Sub<&Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Sub>::Output;
            fn sub(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_sub(rhs.0)) }
        }
        impl Sub<&Wrapping<$t>> for Wrapping<$t> {
            type Output = <Wrapping<$t> as Sub>::Output;
            fn sub(self, rhs: &Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_sub(rhs.0)) }
        }
        impl Sub<Wrapping<$t>> for &Wrapping<$t> {
            type Output = <Wrapping<$t> as Sub>::Output;
            fn sub(self, rhs: Wrapping<$t>) -> Self::Output { Wrapping(self.0.wrapping_sub(rhs.0)) }
        }
        impl SubAssign for Wrapping<$t> { fn sub_assign(&mut self, rhs: Self) { *self = *self - rhs } }
        impl SubAssign<&Wrapping<$t>> for Wrapping<$t> {
            fn sub_assign(&mut self, rhs: &Wrapping<$t>) { *self = *self - rhs }
        }
        impl SubAssign<&$t> for Wrapping<$t> { fn sub_assign(&mut self, rhs: &$t) { *self = *self - Wrapping(*rhs) } }
        impl SubAssign<$t> for Wrapping<$t> { fn sub_assign(&mut self, rhs: $t) { *self = *self - Wrapping(rhs) } }
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

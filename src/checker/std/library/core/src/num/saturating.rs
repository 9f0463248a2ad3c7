use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerHex, Octal, UpperHex};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign, Neg,
    Not, Rem, RemAssign, Sub, SubAssign,
};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Saturating<T>(pub T);
impl<T: Debug> Debug for Saturating<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: Display> Display for Saturating<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: Binary> Binary for Saturating<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: Octal> Octal for Saturating<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: LowerHex> LowerHex for Saturating<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }
impl<T: UpperHex> UpperHex for Saturating<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) } }

macro_rules! integer_methods {
    ($($t:ty)*) => {$(
        impl Saturating<$t> {
            pub const MIN: Self = Saturating(<$t>::MIN);
            pub const MAX: Self = Saturating(<$t>::MAX);
            pub const BITS: u32 = <$t>::BITS;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_ones(self) -> u32 { self.0.count_ones() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_zeros(self) -> u32 { self.0.count_zeros() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn rotate_left(self, n: u32) -> Self { Saturating(self.0.rotate_left(n)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn rotate_right(self, n: u32) -> Self { Saturating(self.0.rotate_right(n)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn swap_bytes(self) -> Self { Saturating(self.0.swap_bytes()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn reverse_bits(self) -> Self { Saturating(self.0.reverse_bits()) }
            #[must_use]
            pub const fn from_be(x: Self) -> Self { Saturating(<$t>::from_be(x.0)) }
            #[must_use]
            pub const fn from_le(x: Self) -> Self { Saturating(<$t>::from_le(x.0)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_be(self) -> Self { Saturating(self.0.to_be()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_le(self) -> Self { Saturating(self.0.to_le()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn pow(self, exp: u32) -> Self { Saturating(self.0.saturating_pow(exp)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
        }
    )*};
}
integer_methods!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! signed_methods {
    ($($t:ty)*) => {$(
        impl Saturating<$t> {
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn abs(self) -> Saturating<$t> { Saturating(self.0.saturating_abs()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn signum(self) -> Saturating<$t> { Saturating(self.0.signum()) }
            #[must_use]
            pub const fn is_positive(self) -> bool { self.0.is_positive() }
            #[must_use]
            pub const fn is_negative(self) -> bool { self.0.is_negative() }
        }
    )*};
}
signed_methods!(i8 i16 i32 i64 i128 isize);

macro_rules! unsigned_methods {
    ($($t:ty)*) => {$(
        impl Saturating<$t> {
            #[must_use]
            pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
        }
    )*};
}
unsigned_methods!(u8 u16 u32 u64 u128 usize);

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        impl Add for Saturating<$t> {
            type Output = Saturating<$t>;
            fn add(self, rhs: Self) -> Self::Output { Saturating(self.0.saturating_add(rhs.0)) }
        }
        impl Add<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Add>::Output;
            fn add(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_add(rhs.0)) }
        }
        impl Add<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as Add>::Output;
            fn add(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_add(rhs.0)) }
        }
        impl Add<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Add>::Output;
            fn add(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_add(rhs.0)) }
        }
        impl AddAssign for Saturating<$t> { fn add_assign(&mut self, rhs: Self) { *self = *self + rhs } }
        impl AddAssign<&Saturating<$t>> for Saturating<$t> {
            fn add_assign(&mut self, rhs: &Saturating<$t>) { *self = *self + rhs }
        }
        impl AddAssign<&$t> for Saturating<$t> {
            fn add_assign(&mut self, rhs: &$t) { *self = *self + Saturating(*rhs) }
        }
        impl AddAssign<$t> for Saturating<$t> { fn add_assign(&mut self, rhs: $t) { *self = *self + Saturating(rhs) } }
        impl BitAnd for Saturating<$t> {
            type Output = Saturating<$t>;
            fn bitand(self, rhs: Self) -> Self::Output { Saturating(self.0 & rhs.0) }
        }
        impl BitAnd<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as BitAnd>::Output;
            fn bitand(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 & rhs.0) }
        }
        impl BitAnd<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as BitAnd>::Output;
            fn bitand(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 & rhs.0) }
        }
        impl BitAnd<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as BitAnd>::Output;
            fn bitand(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0 & rhs.0) }
        }
        impl BitAndAssign for Saturating<$t> { fn bitand_assign(&mut self, rhs: Self) { *self = *self & rhs } }
        impl BitAndAssign<&Saturating<$t>> for Saturating<$t> {
            fn bitand_assign(&mut self, rhs: &Saturating<$t>) { *self = *self & rhs }
        }
        impl BitAndAssign<&$t> for Saturating<$t> {
            fn bitand_assign(&mut self, rhs: &$t) { *self = *self & Saturating(*rhs) }
        }
        impl BitAndAssign<$t> for Saturating<$t> {
            fn bitand_assign(&mut self, rhs: $t) { *self = *self & Saturating(rhs) }
        }
        impl BitOr for Saturating<$t> {
            type Output = Saturating<$t>;
            fn bitor(self, rhs: Self) -> Self::Output { Saturating(self.0 | rhs.0) }
        }
        impl BitOr<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as BitOr>::Output;
            fn bitor(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 | rhs.0) }
        }
        impl BitOr<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as BitOr>::Output;
            fn bitor(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 | rhs.0) }
        }
        impl BitOr<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as BitOr>::Output;
            fn bitor(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0 | rhs.0) }
        }
        impl BitOrAssign for Saturating<$t> { fn bitor_assign(&mut self, rhs: Self) { *self = *self | rhs } }
        impl BitOrAssign<&Saturating<$t>> for Saturating<$t> {
            fn bitor_assign(&mut self, rhs: &Saturating<$t>) { *self = *self | rhs }
        }
        impl BitOrAssign<&$t> for Saturating<$t> {
            fn bitor_assign(&mut self, rhs: &$t) { *self = *self | Saturating(*rhs) }
        }
        impl BitOrAssign<$t> for Saturating<$t> {
            fn bitor_assign(&mut self, rhs: $t) { *self = *self | Saturating(rhs) }
        }
        impl BitXor for Saturating<$t> {
            type Output = Saturating<$t>;
            fn bitxor(self, rhs: Self) -> Self::Output { Saturating(self.0 ^ rhs.0) }
        }
        impl BitXor<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as BitXor>::Output;
            fn bitxor(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 ^ rhs.0) }
        }
        impl BitXor<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as BitXor>::Output;
            fn bitxor(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 ^ rhs.0) }
        }
        impl BitXor<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as BitXor>::Output;
            fn bitxor(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0 ^ rhs.0) }
        }
        impl BitXorAssign for Saturating<$t> { fn bitxor_assign(&mut self, rhs: Self) { *self = *self ^ rhs } }
        impl BitXorAssign<&Saturating<$t>> for Saturating<$t> {
            fn bitxor_assign(&mut self, rhs: &Saturating<$t>) { *self = *self ^ rhs }
        }
        impl BitXorAssign<&$t> for Saturating<$t> {
            fn bitxor_assign(&mut self, rhs: &$t) { *self = *self ^ Saturating(*rhs) }
        }
        impl BitXorAssign<$t> for Saturating<$t> {
            fn bitxor_assign(&mut self, rhs: $t) { *self = *self ^ Saturating(rhs) }
        }
        impl Div for Saturating<$t> {
            type Output = Saturating<$t>;
            fn div(self, rhs: Self) -> Self::Output { Saturating(self.0.saturating_div(rhs.0)) }
        }
        impl Div<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Div>::Output;
            fn div(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_div(rhs.0)) }
        }
        impl Div<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as Div>::Output;
            fn div(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_div(rhs.0)) }
        }
        impl Div<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Div>::Output;
            fn div(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_div(rhs.0)) }
        }
        impl DivAssign for Saturating<$t> { fn div_assign(&mut self, rhs: Self) { *self = *self / rhs } }
        impl DivAssign<&Saturating<$t>> for Saturating<$t> {
            fn div_assign(&mut self, rhs: &Saturating<$t>) { *self = *self / rhs }
        }
        impl DivAssign<&$t> for Saturating<$t> {
            fn div_assign(&mut self, rhs: &$t) { *self = *self / Saturating(*rhs) }
        }
        impl DivAssign<$t> for Saturating<$t> { fn div_assign(&mut self, rhs: $t) { *self = *self / Saturating(rhs) } }
        impl Mul for Saturating<$t> {
            type Output = Saturating<$t>;
            fn mul(self, rhs: Self) -> Self::Output { Saturating(self.0.saturating_mul(rhs.0)) }
        }
        impl Mul<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Mul>::Output;
            fn mul(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_mul(rhs.0)) }
        }
        impl Mul<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as Mul>::Output;
            fn mul(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_mul(rhs.0)) }
        }
        impl Mul<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Mul>::Output;
            fn mul(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_mul(rhs.0)) }
        }
        impl MulAssign for Saturating<$t> { fn mul_assign(&mut self, rhs: Self) { *self = *self * rhs } }
        impl MulAssign<&Saturating<$t>> for Saturating<$t> {
            fn mul_assign(&mut self, rhs: &Saturating<$t>) { *self = *self * rhs }
        }
        impl MulAssign<&$t> for Saturating<$t> {
            fn mul_assign(&mut self, rhs: &$t) { *self = *self * Saturating(*rhs) }
        }
        impl MulAssign<$t> for Saturating<$t> { fn mul_assign(&mut self, rhs: $t) { *self = *self * Saturating(rhs) } }
        impl Not for &Saturating<$t> {
            type Output = <Saturating<$t> as Not>::Output;
            fn not(self) -> Self::Output { Saturating(!self.0) }
        }
        impl Not for Saturating<$t> {
            type Output = Saturating<$t>;
            fn not(self) -> Self::Output { Saturating(!self.0) }
        }
        impl Rem for Saturating<$t> {
            type Output = Saturating<$t>;
            fn rem(self, rhs: Self) -> Self::Output { Saturating(self.0 % rhs.0) }
        }
        impl Rem<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Rem>::Output;
            fn rem(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 % rhs.0) }
        }
        impl Rem<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as Rem>::Output;
            fn rem(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0 % rhs.0) }
        }
        impl Rem<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Rem>::Output;
            fn rem(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0 % rhs.0) }
        }
        impl RemAssign for Saturating<$t> { fn rem_assign(&mut self, rhs: Self) { *self = *self % rhs } }
        impl RemAssign<&Saturating<$t>> for Saturating<$t> {
            fn rem_assign(&mut self, rhs: &Saturating<$t>) { *self = *self % rhs }
        }
        impl RemAssign<&$t> for Saturating<$t> {
            fn rem_assign(&mut self, rhs: &$t) { *self = *self % Saturating(*rhs) }
        }
        impl RemAssign<$t> for Saturating<$t> { fn rem_assign(&mut self, rhs: $t) { *self = *self % Saturating(rhs) } }
        impl Sub for Saturating<$t> {
            type Output = Saturating<$t>;
            fn sub(self, rhs: Self) -> Self::Output { Saturating(self.0.saturating_sub(rhs.0)) }
        }
        impl Sub<&Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Sub>::Output;
            fn sub(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_sub(rhs.0)) }
        }
        impl Sub<&Saturating<$t>> for Saturating<$t> {
            type Output = <Saturating<$t> as Sub>::Output;
            fn sub(self, rhs: &Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_sub(rhs.0)) }
        }
        impl Sub<Saturating<$t>> for &Saturating<$t> {
            type Output = <Saturating<$t> as Sub>::Output;
            fn sub(self, rhs: Saturating<$t>) -> Self::Output { Saturating(self.0.saturating_sub(rhs.0)) }
        }
        impl SubAssign for Saturating<$t> { fn sub_assign(&mut self, rhs: Self) { *self = *self - rhs } }
        impl SubAssign<&Saturating<$t>> for Saturating<$t> {
            fn sub_assign(&mut self, rhs: &Saturating<$t>) { *self = *self - rhs }
        }
        impl SubAssign<&$t> for Saturating<$t> {
            fn sub_assign(&mut self, rhs: &$t) { *self = *self - Saturating(*rhs) }
        }
        impl SubAssign<$t> for Saturating<$t> { fn sub_assign(&mut self, rhs: $t) { *self = *self - Saturating(rhs) } }
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! signed_neg_impls {
    ($($t:ty)*) => {$(
        impl Neg for &Saturating<$t> {
            type Output = <Saturating<$t> as Neg>::Output;
            fn neg(self) -> Self::Output { Saturating(self.0.saturating_neg()) }
        }
        impl Neg for Saturating<$t> {
            type Output = Saturating<$t>;
            fn neg(self) -> Self::Output { Saturating(self.0.saturating_neg()) }
        }
    )*};
}
signed_neg_impls!(i8 i16 i32 i64 i128 isize);

use crate::cmp::Ordering;
use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, UpperExp, UpperHex};
use crate::hash::{Hash, Hasher};
use crate::marker::{Freeze, StructuralPartialEq};
use crate::mem;
use crate::num::{IntErrorKind, ParseIntError};
use crate::ops::{BitOr, BitOrAssign, Div, DivAssign, Neg, Rem, RemAssign};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::str::FromStr;

#[unstable(feature = "nonzero_internals", issue = "none", reason = "implementation detail which may disappear or be replaced at any time")]
pub unsafe trait ZeroablePrimitive: Sized + Copy {}

unsafe impl ZeroablePrimitive for char {}

#[rustc_diagnostic_item = "NonZero"]
#[repr(transparent)]
pub struct NonZero<T: ZeroablePrimitive>(T);
impl<T> Binary for NonZero<T> where T: ZeroablePrimitive + Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> Debug for NonZero<T> where T: ZeroablePrimitive + Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> Display for NonZero<T> where T: ZeroablePrimitive + Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> LowerExp for NonZero<T> where T: ZeroablePrimitive + LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> LowerHex for NonZero<T> where T: ZeroablePrimitive + LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> Octal for NonZero<T> where T: ZeroablePrimitive + Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> UpperExp for NonZero<T> where T: ZeroablePrimitive + UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<T> UpperHex for NonZero<T> where T: ZeroablePrimitive + UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
unsafe impl<T> Freeze for NonZero<T> where T: ZeroablePrimitive + Freeze {}
impl<T> RefUnwindSafe for NonZero<T> where T: ZeroablePrimitive + RefUnwindSafe {}
unsafe impl<T> Send for NonZero<T> where T: ZeroablePrimitive + Send {}
unsafe impl<T> Sync for NonZero<T> where T: ZeroablePrimitive + Sync {}
impl<T> Unpin for NonZero<T> where T: ZeroablePrimitive + Unpin {}
impl<T> UnwindSafe for NonZero<T> where T: ZeroablePrimitive + UnwindSafe {}
impl<T> Clone for NonZero<T> where T: ZeroablePrimitive {}
impl<T> Copy for NonZero<T> where T: ZeroablePrimitive {}
impl<T> PartialEq for NonZero<T> where T: ZeroablePrimitive + PartialEq {
    fn eq(&self, other: &Self) -> bool { self.0 == other.0 }
}
impl<T> StructuralPartialEq for NonZero<T> where T: ZeroablePrimitive + StructuralPartialEq {}
impl<T> Eq for NonZero<T> where T: ZeroablePrimitive + Eq {}
impl<T> PartialOrd for NonZero<T> where T: ZeroablePrimitive + PartialOrd {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.0.partial_cmp(&other.0) }
}
impl<T> Ord for NonZero<T> where T: ZeroablePrimitive + Ord {
    fn cmp(&self, other: &Self) -> Ordering { self.0.cmp(&other.0) }
}
impl<T> Hash for NonZero<T> where T: ZeroablePrimitive + Hash {
    fn hash<H: Hasher>(&self, state: &mut H) { self.0.hash(state) }
}
impl<T> From<NonZero<T>> for T where T: ZeroablePrimitive {
    fn from(value: NonZero<T>) -> Self { value.0 }
}
impl<T> BitOr for NonZero<T> where T: ZeroablePrimitive + BitOr<Output = T> {
    type Output = NonZero<T>;
    fn bitor(self, rhs: Self) -> Self::Output { NonZero(self.0 | rhs.0) }
}
impl<T> BitOr<T> for NonZero<T> where T: ZeroablePrimitive + BitOr<Output = T> {
    type Output = NonZero<T>;
    fn bitor(self, rhs: T) -> Self::Output { NonZero(self.0 | rhs) }
}
impl<T> BitOr<NonZero<T>> for T where T: ZeroablePrimitive + BitOr<Output = T> {
    type Output = NonZero<T>;
    fn bitor(self, rhs: NonZero<T>) -> Self::Output { NonZero(self | rhs.0) }
}
impl<T> BitOrAssign for NonZero<T> where T: ZeroablePrimitive, Self: BitOr<Output = Self> {
    fn bitor_assign(&mut self, rhs: Self) { *self = *self | rhs }
}
impl<T> BitOrAssign<T> for NonZero<T> where T: ZeroablePrimitive, Self: BitOr<T, Output = Self> {
    fn bitor_assign(&mut self, rhs: T) { *self = *self | rhs }
}

impl<T> NonZero<T> where T: ZeroablePrimitive {
    #[must_use]
    pub const fn new(n: T) -> Option<Self> { unsafe { mem::transmute_copy(&n) } }
    #[must_use]
    pub const unsafe fn new_unchecked(n: T) -> Self { NonZero(n) }
    #[must_use]
    #[unstable(feature = "nonzero_from_mut", issue = "106290")]
    pub fn from_mut(n: &mut T) -> Option<&mut Self>;
    #[must_use]
    #[unstable(feature = "nonzero_from_mut", issue = "106290")]
    pub unsafe fn from_mut_unchecked(n: &mut T) -> &mut Self;
    pub const fn get(self) -> T { self.0 }
}

macro_rules! integer_methods {
    ($($t:ty)*) => {$(
        impl NonZero<$t> {
            pub const BITS: u32 = <$t>::BITS;
            pub const MIN: Self = NonZero(if <$t>::MIN == 0 { 1 } else { <$t>::MIN });
            pub const MAX: Self = NonZero(<$t>::MAX);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn leading_zeros(self) -> u32 { self.0.leading_zeros() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "isolate_most_least_significant_one", issue = "136909")]
            pub const fn isolate_highest_one(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "isolate_most_least_significant_one", issue = "136909")]
            pub const fn isolate_lowest_one(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_lowest_highest_one", issue = "145203")]
            pub const fn highest_one(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_lowest_highest_one", issue = "145203")]
            pub const fn lowest_one(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_ones(self) -> NonZero<u32> { NonZero(self.0.count_ones()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn rotate_left(self, n: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn rotate_right(self, n: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn swap_bytes(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn reverse_bits(self) -> Self;
            #[must_use]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn from_be(x: Self) -> Self;
            #[must_use]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn from_le(x: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn to_be(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_bitwise", issue = "128281")]
            pub const fn to_le(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_mul(self, other: Self) -> Option<Self> { self.0.checked_mul(other.0).map(NonZero) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_mul(self, other: Self) -> Self { NonZero(self.0.saturating_mul(other.0)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_ops", issue = "84186")]
            pub const unsafe fn unchecked_mul(self, other: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_pow(self, other: u32) -> Option<Self> { self.0.checked_pow(other).map(NonZero) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_pow(self, other: u32) -> Self { NonZero(self.0.saturating_pow(other)) }
            #[unstable(feature = "int_from_ascii", issue = "134821")]
            pub const fn from_ascii(src: &[u8]) -> Result<Self, ParseIntError>;
            #[unstable(feature = "int_from_ascii", issue = "134821")]
            pub const fn from_ascii_radix(src: &[u8], radix: u32) -> Result<Self, ParseIntError>;
            #[unstable(feature = "nonzero_from_str_radix", issue = "152193")]
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<Self, ParseIntError>;
        }
    )*};
}
integer_methods!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! unsigned_methods {
    ($t:ty, $signed:ty) => {
        impl NonZero<$t> {
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_add(self, other: $t) -> Option<Self> { self.0.checked_add(other).map(NonZero) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_add(self, other: $t) -> Self { NonZero(self.0.saturating_add(other)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "nonzero_ops", issue = "84186")]
            pub const unsafe fn unchecked_add(self, other: $t) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_next_power_of_two(self) -> Option<Self> {
                self.0.checked_next_power_of_two().map(NonZero)
            }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn ilog2(self) -> u32 { self.0.ilog2() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn ilog10(self) -> u32 { self.0.ilog10() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn midpoint(self, rhs: Self) -> Self { NonZero(self.0.midpoint(rhs.0)) }
            #[must_use]
            pub const fn is_power_of_two(self) -> bool { self.0.is_power_of_two() }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn isqrt(self) -> Self { NonZero(self.0.isqrt()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn div_ceil(self, rhs: Self) -> Self { NonZero(self.0.div_ceil(rhs.0)) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn cast_signed(self) -> NonZero<$signed> { NonZero(self.0.cast_signed()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "uint_bit_width", issue = "142326")]
            pub const fn bit_width(self) -> NonZero<u32>;
        }
    };
}
unsigned_methods!(u8, i8);
unsigned_methods!(u16, i16);
unsigned_methods!(u32, i32);
unsigned_methods!(u64, i64);
unsigned_methods!(u128, i128);
unsigned_methods!(usize, isize);

pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroU128 = NonZero<u128>;
pub type NonZeroUsize = NonZero<usize>;

macro_rules! signed_methods {
    ($t:ty, $unsigned:ty) => {
        impl NonZero<$t> {
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn abs(self) -> Self { NonZero(self.0.abs()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_abs(self) -> Option<Self> { self.0.checked_abs().map(NonZero) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_abs(self) -> (Self, bool) { (self.wrapping_abs(), self.0 == <$t>::MIN) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_abs(self) -> Self { NonZero(self.0.saturating_abs()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_abs(self) -> Self { NonZero(self.0.wrapping_abs()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn unsigned_abs(self) -> NonZero<$unsigned> { NonZero(self.0.unsigned_abs()) }
            #[must_use]
            pub const fn is_positive(self) -> bool { self.0.is_positive() }
            #[must_use]
            pub const fn is_negative(self) -> bool { self.0.is_negative() }
            pub const fn checked_neg(self) -> Option<Self> { self.0.checked_neg().map(NonZero) }
            pub const fn overflowing_neg(self) -> (Self, bool) { (self.wrapping_neg(), self.0 == <$t>::MIN) }
            pub const fn saturating_neg(self) -> Self { NonZero(self.0.saturating_neg()) }
            pub const fn wrapping_neg(self) -> Self { NonZero(self.0.wrapping_neg()) }
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn cast_unsigned(self) -> NonZero<$unsigned> { NonZero(self.0.cast_unsigned()) }
        }
    };
}
signed_methods!(i8, u8);
signed_methods!(i16, u16);
signed_methods!(i32, u32);
signed_methods!(i64, u64);
signed_methods!(i128, u128);
signed_methods!(isize, usize);

pub type NonZeroI8 = NonZero<i8>;
pub type NonZeroI16 = NonZero<i16>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;
pub type NonZeroI128 = NonZero<i128>;
pub type NonZeroIsize = NonZero<isize>;

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        unsafe impl ZeroablePrimitive for $t {}
        impl FromStr for NonZero<$t> {
            type Err = ParseIntError;
            fn from_str(s: &str) -> Result<Self, Self::Err> {
                Self::new(s.parse()?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
            }
        }
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! unsigned_impls {
    ($($t:ty)*) => {$(
        impl Div<NonZero<$t>> for $t {
            type Output = $t;
            fn div(self, rhs: NonZero<$t>) -> Self::Output { self / rhs.0 }
        }
        impl DivAssign<NonZero<$t>> for $t {
            fn div_assign(&mut self, rhs: NonZero<$t>) { *self /= rhs.0 }
        }
        impl Rem<NonZero<$t>> for $t {
            type Output = $t;
            fn rem(self, rhs: NonZero<$t>) -> Self::Output { self % rhs.0 }
        }
        impl RemAssign<NonZero<$t>> for $t {
            fn rem_assign(&mut self, rhs: NonZero<$t>) { *self %= rhs.0 }
        }
    )*};
}
unsigned_impls!(u8 u16 u32 u64 u128 usize);

macro_rules! signed_neg_impls {
    ($($t:ty)*) => {$(
        impl Neg for &NonZero<$t> {
            type Output = <NonZero<$t> as Neg>::Output;
            fn neg(self) -> Self::Output { NonZero(-self.0) }
        }
        impl Neg for NonZero<$t> {
            type Output = NonZero<$t>;
            fn neg(self) -> Self::Output { NonZero(-self.0) }
        }
    )*};
}
signed_neg_impls!(i8 i16 i32 i64 i128 isize);

#[macro_use]
mod int_macros;
#[macro_use]
mod uint_macros;

mod error;
mod nonzero;
mod saturating;
mod wrapping;

pub use self::error::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};
pub use self::nonzero::{
    NonZero, NonZeroI128, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI8, NonZeroIsize, NonZeroU128, NonZeroU16,
    NonZeroU32, NonZeroU64, NonZeroU8, NonZeroUsize, ZeroablePrimitive,
};
pub use self::saturating::Saturating;
pub use self::wrapping::Wrapping;

use crate::ascii::{Char, EscapeDefault};
use crate::str::FromStr;

// These span lines, as the real calls do: that shows in the notes that point at a method.
int_impl!(
    i8, u8, 1, 8, -0x80, 0x7f
);
int_impl!(
    i16, u16, 2, 16, -0x8000, 0x7fff
);
int_impl!(
    i32, u32, 4, 32, -0x8000_0000, 0x7fff_ffff
);
int_impl!(
    i64, u64, 8, 64, -0x8000_0000_0000_0000, 0x7fff_ffff_ffff_ffff
);
int_impl!(
    i128, u128, 16, 128, -0x8000_0000_0000_0000_0000_0000_0000_0000, 0x7fff_ffff_ffff_ffff_ffff_ffff_ffff_ffff
);
int_impl!(
    isize, usize, 8, 64, -0x8000_0000_0000_0000, 0x7fff_ffff_ffff_ffff
);

impl u8 {
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "uint_carryless_mul", issue = "152080")]
    pub const fn widening_carryless_mul(self, rhs: u8) -> u16;
    #[must_use]
    pub const fn is_ascii(&self) -> bool;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const fn as_ascii(&self) -> Option<Char>;
    #[must_use]
    #[unstable(feature = "ascii_char", issue = "110998")]
    pub const unsafe fn as_ascii_unchecked(&self) -> Char;
    #[must_use = "to uppercase the value in-place, use `make_ascii_uppercase()`"]
    pub const fn to_ascii_uppercase(&self) -> u8;
    #[must_use = "to lowercase the value in-place, use `make_ascii_lowercase()`"]
    pub const fn to_ascii_lowercase(&self) -> u8;
    pub const fn eq_ignore_ascii_case(&self, other: &u8) -> bool;
    pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
    pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }
    #[must_use]
    pub const fn is_ascii_alphabetic(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_uppercase(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_lowercase(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_alphanumeric(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_digit(&self) -> bool;
    #[must_use]
    #[unstable(feature = "is_ascii_octdigit", issue = "101288")]
    pub const fn is_ascii_octdigit(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_hexdigit(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_punctuation(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_graphic(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_whitespace(&self) -> bool;
    #[must_use]
    pub const fn is_ascii_control(&self) -> bool;
    #[must_use = "this returns the escaped byte as an iterator, without modifying the original"]
    pub fn escape_ascii(self) -> EscapeDefault { crate::ascii::escape_default(self) }
}

uint_impl!(
    u8, i8, 1, 8, 0xff
);
uint_impl!(
    u16, i16, 2, 16, 0xffff
);
uint_impl!(
    u32, i32, 4, 32, 0xffff_ffff
);
uint_impl!(
    u64, i64, 8, 64, 0xffff_ffff_ffff_ffff
);
uint_impl!(
    u128, i128, 16, 128, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff
);
uint_impl!(
    usize, isize, 8, 64, 0xffff_ffff_ffff_ffff
);

impl u16 {
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "uint_carryless_mul", issue = "152080")]
    pub const fn widening_carryless_mul(self, rhs: u16) -> u32;
    #[must_use]
    #[unstable(feature = "utf16_extra", issue = "94919")]
    pub const fn is_utf16_surrogate(self) -> bool;
}

impl u32 {
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "uint_carryless_mul", issue = "152080")]
    pub const fn widening_carryless_mul(self, rhs: u32) -> u64;
}

impl u64 {
    #[must_use = "this returns the result of the operation, without modifying the original"]
    #[unstable(feature = "uint_carryless_mul", issue = "152080")]
    pub const fn widening_carryless_mul(self, rhs: u64) -> u128;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}

macro_rules! integer_from_str_impls {
    ($($t:ty)*) => {$(
        impl FromStr for $t { type Err = ParseIntError; }
    )*};
}
integer_from_str_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

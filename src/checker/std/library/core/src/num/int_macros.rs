macro_rules! int_impl {
    ($t:ty, $unsigned:ty, $bytes:expr, $bits:expr, $min:expr, $max:expr) => {
        impl $t {
            pub const MIN: Self = $min;
            pub const MAX: Self = $max;
            pub const BITS: u32 = $bits;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_ones(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn count_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn leading_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn trailing_zeros(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn leading_ones(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn trailing_ones(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "isolate_most_least_significant_one", issue = "136909")]
            pub const fn isolate_highest_one(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "isolate_most_least_significant_one", issue = "136909")]
            pub const fn isolate_lowest_one(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_lowest_highest_one", issue = "145203")]
            pub const fn highest_one(self) -> Option<u32>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_lowest_highest_one", issue = "145203")]
            pub const fn lowest_one(self) -> Option<u32>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn cast_unsigned(self) -> $unsigned;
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
            pub const fn checked_add(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_add(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const unsafe fn unchecked_add(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_add_unsigned(self, rhs: $unsigned) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_add_unsigned(self, rhs: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_sub(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_sub(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const unsafe fn unchecked_sub(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_sub_unsigned(self, rhs: $unsigned) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_sub_unsigned(self, rhs: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_mul(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_mul(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const unsafe fn unchecked_mul(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_div(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_div(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_div_euclid(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_div_euclid(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_div", issue = "139911")]
            pub const fn checked_div_exact(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_div", issue = "139911")]
            pub const fn div_exact(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_div", issue = "139911")]
            pub const unsafe fn unchecked_div_exact(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_rem(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_rem(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_rem_euclid(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_rem_euclid(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_neg(self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const unsafe fn unchecked_neg(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_neg(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_shl(self, rhs: u32) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_shl(self, rhs: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const unsafe fn unchecked_shl(self, rhs: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn unbounded_shl(self, rhs: u32) -> $t;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_bitshifts", issue = "144336")]
            pub const fn shl_exact(self, rhs: u32) -> Option<$t>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_bitshifts", issue = "144336")]
            pub const unsafe fn unchecked_shl_exact(self, rhs: u32) -> $t;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_shr(self, rhs: u32) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_shr(self, rhs: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const unsafe fn unchecked_shr(self, rhs: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn unbounded_shr(self, rhs: u32) -> $t;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_bitshifts", issue = "144336")]
            pub const fn shr_exact(self, rhs: u32) -> Option<$t>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "exact_bitshifts", issue = "144336")]
            pub const unsafe fn unchecked_shr_exact(self, rhs: u32) -> $t;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_abs(self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_abs(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_pow(self, exp: u32) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn strict_pow(self, exp: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_isqrt(self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_add(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_add_unsigned(self, rhs: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_sub(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_sub_unsigned(self, rhs: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_neg(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_abs(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_mul(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_div(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn saturating_pow(self, exp: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_add(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_add_unsigned(self, rhs: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_sub(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_sub_unsigned(self, rhs: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_mul(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_div(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_div_euclid(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_rem(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_rem_euclid(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_neg(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_shl(self, rhs: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_shr(self, rhs: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_abs(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn unsigned_abs(self) -> $unsigned;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn wrapping_pow(self, exp: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_add(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "signed_bigint_helpers", issue = "151989")]
            pub const fn carrying_add(self, rhs: Self, carry: bool) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_add_unsigned(self, rhs: $unsigned) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_sub(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "signed_bigint_helpers", issue = "151989")]
            pub const fn borrowing_sub(self, rhs: Self, borrow: bool) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_sub_unsigned(self, rhs: $unsigned) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_mul(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "widening_mul", issue = "152016")]
            pub const fn widening_mul(self, rhs: Self) -> ($unsigned, Self);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "signed_bigint_helpers", issue = "151989")]
            pub const fn carrying_mul(self, rhs: Self, carry: Self) -> ($unsigned, Self);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "signed_bigint_helpers", issue = "151989")]
            pub const fn carrying_mul_add(self, rhs: Self, carry: Self, add: Self) -> ($unsigned, Self);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_div(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_div_euclid(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_rem(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_rem_euclid(self, rhs: Self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_neg(self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_shl(self, rhs: u32) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_shr(self, rhs: u32) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_abs(self) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn overflowing_pow(self, exp: u32) -> (Self, bool);
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn pow(self, exp: u32) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn isqrt(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn div_euclid(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn rem_euclid(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_roundings", issue = "88581")]
            pub const fn div_floor(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_roundings", issue = "88581")]
            pub const fn div_ceil(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_roundings", issue = "88581")]
            pub const fn next_multiple_of(self, rhs: Self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            #[unstable(feature = "int_roundings", issue = "88581")]
            pub const fn checked_next_multiple_of(self, rhs: Self) -> Option<Self>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn ilog(self, base: Self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn ilog2(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn ilog10(self) -> u32;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_ilog(self, base: Self) -> Option<u32>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_ilog2(self) -> Option<u32>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn checked_ilog10(self) -> Option<u32>;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn abs(self) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn abs_diff(self, other: Self) -> $unsigned;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn signum(self) -> Self;
            #[must_use]
            pub const fn is_positive(self) -> bool;
            #[must_use]
            pub const fn is_negative(self) -> bool;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_be_bytes(self) -> [u8; $bytes];
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_le_bytes(self) -> [u8; $bytes];
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn to_ne_bytes(self) -> [u8; $bytes];
            #[must_use]
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self;
            #[must_use]
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self;
            #[must_use]
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self;
            #[deprecated(since = "TBD", note = "replaced by the `MIN` associated constant on this type")]
            pub const fn min_value() -> Self;
            #[deprecated(since = "TBD", note = "replaced by the `MAX` associated constant on this type")]
            pub const fn max_value() -> Self;
            #[must_use = "this returns the clamped value and does not modify the original"]
            #[unstable(feature = "clamp_magnitude", issue = "148519")]
            pub fn clamp_magnitude(self, limit: $unsigned) -> Self;
            #[must_use = "this returns the result of the operation, without modifying the original"]
            pub const fn midpoint(self, rhs: Self) -> Self;
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError>;
            #[unstable(feature = "int_from_ascii", issue = "134821")]
            pub const fn from_ascii(src: &[u8]) -> Result<$t, ParseIntError>;
            #[unstable(feature = "int_from_ascii", issue = "134821")]
            pub const fn from_ascii_radix(src: &[u8], radix: u32) -> Result<$t, ParseIntError>;
        }
    };
}

use crate::fmt::{Binary, Debug, Display, LowerExp, LowerHex, Octal, UpperExp, UpperHex};

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        impl Binary for $t {}
        impl LowerHex for $t {}
        impl Octal for $t {}
        impl UpperHex for $t {}
        impl Debug for $t {}
        impl LowerExp for $t {}
        impl UpperExp for $t {}
        impl Display for $t {}
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[lang = "not"]
pub trait Not {
    type Output;
    #[must_use]
    fn not(self) -> Self::Output;
}

#[lang = "bitand"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} & {Rhs}`",
    label = "no implementation for `{Self} & {Rhs}`",
)]
pub trait BitAnd<Rhs = Self> {
    type Output;
    #[must_use]
    fn bitand(self, rhs: Rhs) -> Self::Output;
}

#[lang = "bitor"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} | {Rhs}`",
    label = "no implementation for `{Self} | {Rhs}`",
)]
pub trait BitOr<Rhs = Self> {
    type Output;
    #[must_use]
    fn bitor(self, rhs: Rhs) -> Self::Output;
}

#[lang = "bitxor"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} ^ {Rhs}`",
    label = "no implementation for `{Self} ^ {Rhs}`",
)]
pub trait BitXor<Rhs = Self> {
    type Output;
    #[must_use]
    fn bitxor(self, rhs: Rhs) -> Self::Output;
}

#[lang = "shl"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} << {Rhs}`",
    label = "no implementation for `{Self} << {Rhs}`",
)]
pub trait Shl<Rhs = Self> {
    type Output;
    #[must_use]
    fn shl(self, rhs: Rhs) -> Self::Output;
}

#[lang = "shr"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} >> {Rhs}`",
    label = "no implementation for `{Self} >> {Rhs}`",
)]
pub trait Shr<Rhs = Self> {
    type Output;
    #[must_use]
    fn shr(self, rhs: Rhs) -> Self::Output;
}

#[lang = "bitand_assign"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} &= {Rhs}`",
    label = "no implementation for `{Self} &= {Rhs}`",
)]
pub trait BitAndAssign<Rhs = Self> {
    fn bitand_assign(&mut self, rhs: Rhs);
}

#[lang = "bitor_assign"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} |= {Rhs}`",
    label = "no implementation for `{Self} |= {Rhs}`",
)]
pub trait BitOrAssign<Rhs = Self> {
    fn bitor_assign(&mut self, rhs: Rhs);
}

#[lang = "bitxor_assign"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} ^= {Rhs}`",
    label = "no implementation for `{Self} ^= {Rhs}`",
)]
pub trait BitXorAssign<Rhs = Self> {
    fn bitxor_assign(&mut self, rhs: Rhs);
}

#[lang = "shl_assign"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} <<= {Rhs}`",
    label = "no implementation for `{Self} <<= {Rhs}`",
)]
pub trait ShlAssign<Rhs = Self> {
    fn shl_assign(&mut self, rhs: Rhs);
}

#[lang = "shr_assign"]
#[rustc_on_unimplemented(
    message = "no implementation for `{Self} >>= {Rhs}`",
    label = "no implementation for `{Self} >>= {Rhs}`",
)]
pub trait ShrAssign<Rhs = Self> {
    fn shr_assign(&mut self, rhs: Rhs);
}

macro_rules! not_impl {
    ($($t:ty)*) => {$(
        impl Not for $t { type Output = $t; }
        forward_ref_unop!(Not for $t);
    )*};
}
not_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Not for ! { type Output = !; }

macro_rules! bitand_impl {
    ($($t:ty)*) => {$(
        impl BitAnd for $t { type Output = $t; }
        forward_ref_binop!(BitAnd for $t, $t);
    )*};
}
bitand_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! bitor_impl {
    ($($t:ty)*) => {$(
        impl BitOr for $t { type Output = $t; }
        forward_ref_binop!(BitOr for $t, $t);
    )*};
}
bitor_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! bitxor_impl {
    ($($t:ty)*) => {$(
        impl BitXor for $t { type Output = $t; }
        forward_ref_binop!(BitXor for $t, $t);
    )*};
}
bitxor_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! bitand_assign_impl {
    ($($t:ty)*) => {$(
        impl BitAndAssign for $t {}
        forward_ref_op_assign!(BitAndAssign for $t, $t);
    )*};
}
bitand_assign_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! bitor_assign_impl {
    ($($t:ty)*) => {$(
        impl BitOrAssign for $t {}
        forward_ref_op_assign!(BitOrAssign for $t, $t);
    )*};
}
bitor_assign_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! bitxor_assign_impl {
    ($($t:ty)*) => {$(
        impl BitXorAssign for $t {}
        forward_ref_op_assign!(BitXorAssign for $t, $t);
    )*};
}
bitxor_assign_impl!(bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! shl_impl {
    ($t:ty: $($amount:ty)*) => {$(
        impl Shl<$amount> for $t { type Output = $t; }
        forward_ref_binop!(Shl for $t, $amount);
    )*};
}
shl_impl!(u8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(u16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(u32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(u64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(u128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(usize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(i8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(i16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(i32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(i64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(i128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_impl!(isize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! shr_impl {
    ($t:ty: $($amount:ty)*) => {$(
        impl Shr<$amount> for $t { type Output = $t; }
        forward_ref_binop!(Shr for $t, $amount);
    )*};
}
shr_impl!(u8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(u16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(u32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(u64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(u128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(usize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(i8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(i16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(i32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(i64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(i128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_impl!(isize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! shl_assign_impl {
    ($t:ty: $($amount:ty)*) => {$(
        impl ShlAssign<$amount> for $t {}
        forward_ref_op_assign!(ShlAssign for $t, $amount);
    )*};
}
shl_assign_impl!(u8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(u16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(u32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(u64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(u128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(usize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(i8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(i16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(i32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(i64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(i128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shl_assign_impl!(isize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! shr_assign_impl {
    ($t:ty: $($amount:ty)*) => {$(
        impl ShrAssign<$amount> for $t {}
        forward_ref_op_assign!(ShrAssign for $t, $amount);
    )*};
}
shr_assign_impl!(u8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(u16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(u32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(u64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(u128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(usize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(i8: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(i16: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(i32: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(i64: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(i128: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
shr_assign_impl!(isize: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

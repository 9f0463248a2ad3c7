#[lang = "add"]
#[rustc_on_unimplemented(
    on(all(Self = "{integer}", Rhs = "{float}"), message = "cannot add a float to an integer"),
    on(all(Self = "{float}", Rhs = "{integer}"), message = "cannot add an integer to a float"),
    message = "cannot add `{Rhs}` to `{Self}`",
    label = "no implementation for `{Self} + {Rhs}`",
)]
pub trait Add<Rhs = Self> {
    type Output;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    fn add(self, rhs: Rhs) -> Self::Output;
}

#[lang = "sub"]
#[rustc_on_unimplemented(
    message = "cannot subtract `{Rhs}` from `{Self}`",
    label = "no implementation for `{Self} - {Rhs}`",
)]
pub trait Sub<Rhs = Self> {
    type Output;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    fn sub(self, rhs: Rhs) -> Self::Output;
}

#[lang = "mul"]
#[rustc_on_unimplemented(
    message = "cannot multiply `{Self}` by `{Rhs}`",
    label = "no implementation for `{Self} * {Rhs}`",
)]
pub trait Mul<Rhs = Self> {
    type Output;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    fn mul(self, rhs: Rhs) -> Self::Output;
}

#[lang = "div"]
#[rustc_on_unimplemented(
    message = "cannot divide `{Self}` by `{Rhs}`",
    label = "no implementation for `{Self} / {Rhs}`",
)]
pub trait Div<Rhs = Self> {
    type Output;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    fn div(self, rhs: Rhs) -> Self::Output;
}

#[lang = "rem"]
#[rustc_on_unimplemented(
    message = "cannot calculate the remainder of `{Self}` divided by `{Rhs}`",
    label = "no implementation for `{Self} % {Rhs}`",
)]
pub trait Rem<Rhs = Self> {
    type Output;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    fn rem(self, rhs: Rhs) -> Self::Output;
}

#[lang = "neg"]
pub trait Neg {
    type Output;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    fn neg(self) -> Self::Output;
}

#[lang = "add_assign"]
#[rustc_on_unimplemented(
    message = "cannot add-assign `{Rhs}` to `{Self}`",
    label = "no implementation for `{Self} += {Rhs}`",
)]
pub trait AddAssign<Rhs = Self> {
    fn add_assign(&mut self, rhs: Rhs);
}

#[lang = "sub_assign"]
#[rustc_on_unimplemented(
    message = "cannot subtract-assign `{Rhs}` from `{Self}`",
    label = "no implementation for `{Self} -= {Rhs}`",
)]
pub trait SubAssign<Rhs = Self> {
    fn sub_assign(&mut self, rhs: Rhs);
}

#[lang = "mul_assign"]
#[rustc_on_unimplemented(
    message = "cannot multiply-assign `{Self}` by `{Rhs}`",
    label = "no implementation for `{Self} *= {Rhs}`",
)]
pub trait MulAssign<Rhs = Self> {
    fn mul_assign(&mut self, rhs: Rhs);
}

#[lang = "div_assign"]
#[rustc_on_unimplemented(
    message = "cannot divide-assign `{Self}` by `{Rhs}`",
    label = "no implementation for `{Self} /= {Rhs}`",
)]
pub trait DivAssign<Rhs = Self> {
    fn div_assign(&mut self, rhs: Rhs);
}

#[lang = "rem_assign"]
#[rustc_on_unimplemented(
    message = "cannot calculate and assign the remainder of `{Self}` divided by `{Rhs}`",
    label = "no implementation for `{Self} %= {Rhs}`",
)]
pub trait RemAssign<Rhs = Self> {
    fn rem_assign(&mut self, rhs: Rhs);
}

macro_rules! add_impl {
    ($($t:ty)*) => {$(
        impl Add for $t { type Output = $t; }
        forward_ref_binop!(Add for $t, $t);
    )*};
}
add_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! sub_impl {
    ($($t:ty)*) => {$(
        impl Sub for $t { type Output = $t; }
        forward_ref_binop!(Sub for $t, $t);
    )*};
}
sub_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! mul_impl {
    ($($t:ty)*) => {$(
        impl Mul for $t { type Output = $t; }
        forward_ref_binop!(Mul for $t, $t);
    )*};
}
mul_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! div_impl_integer {
    ($($t:ty)*) => {$(
        impl Div for $t { type Output = $t; }
        forward_ref_binop!(Div for $t, $t);
    )*};
}
div_impl_integer!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! div_impl_float {
    ($($t:ty)*) => {$(
        impl Div for $t { type Output = $t; }
        forward_ref_binop!(Div for $t, $t);
    )*};
}
div_impl_float!(f16 f32 f64 f128);

macro_rules! rem_impl_integer {
    ($($t:ty)*) => {$(
        impl Rem for $t { type Output = $t; }
        forward_ref_binop!(Rem for $t, $t);
    )*};
}
rem_impl_integer!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! rem_impl_float {
    ($($t:ty)*) => {$(
        impl Rem for $t { type Output = $t; }
        forward_ref_binop!(Rem for $t, $t);
    )*};
}
rem_impl_float!(f16 f32 f64 f128);

macro_rules! neg_impl {
    ($($t:ty)*) => {$(
        impl Neg for $t { type Output = $t; }
        forward_ref_unop!(Neg for $t);
    )*};
}
neg_impl!(i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! add_assign_impl {
    ($($t:ty)*) => {$(
        impl AddAssign for $t {}
        forward_ref_op_assign!(AddAssign for $t, $t);
    )*};
}
add_assign_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! sub_assign_impl {
    ($($t:ty)*) => {$(
        impl SubAssign for $t {}
        forward_ref_op_assign!(SubAssign for $t, $t);
    )*};
}
sub_assign_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! mul_assign_impl {
    ($($t:ty)*) => {$(
        impl MulAssign for $t {}
        forward_ref_op_assign!(MulAssign for $t, $t);
    )*};
}
mul_assign_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! div_assign_impl {
    ($($t:ty)*) => {$(
        impl DivAssign for $t {}
        forward_ref_op_assign!(DivAssign for $t, $t);
    )*};
}
div_assign_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! rem_assign_impl {
    ($($t:ty)*) => {$(
        impl RemAssign for $t {}
        forward_ref_op_assign!(RemAssign for $t, $t);
    )*};
}
rem_assign_impl!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

use crate::fmt::Debug;
use crate::hash::Hash;
use crate::marker::StructuralPartialEq;

#[lang = "eq"]
#[rustc_diagnostic_item = "PartialEq"]
#[rustc_on_unimplemented(
    message = "can't compare `{Self}` with `{Rhs}`",
    label = "no implementation for `{Self} == {Rhs}`",
)]
pub trait PartialEq<Rhs: ?Sized = Self> {
    #[must_use]
    fn eq(&self, other: &Rhs) -> bool;
    #[must_use]
    fn ne(&self, other: &Rhs) -> bool { native!() }
}

#[rustc_diagnostic_item = "Eq"]
pub trait Eq: PartialEq<Self> {
    #[doc(hidden)]
    fn assert_fields_are_eq(&self) { native!() }
}

// A derived impl names this to ask `Eq` of a field's type.
#[doc(hidden)]
#[unstable(feature = "derive_eq_internals", issue = "none")]
pub struct AssertParamIsEq<T: Eq + ?Sized> { marker: crate::marker::PhantomData<T> }

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering { Less = -1, Equal = 0, Greater = 1 }

impl Ordering {
    #[must_use]
    pub const fn is_eq(self) -> bool;
    #[must_use]
    pub const fn is_ne(self) -> bool;
    #[must_use]
    pub const fn is_lt(self) -> bool;
    #[must_use]
    pub const fn is_gt(self) -> bool;
    #[must_use]
    pub const fn is_le(self) -> bool;
    #[must_use]
    pub const fn is_ge(self) -> bool;
    #[must_use]
    pub const fn reverse(self) -> Ordering;
    #[must_use]
    pub const fn then(self, other: Ordering) -> Ordering;
    #[must_use]
    pub fn then_with<F>(self, f: F) -> Ordering where F: FnOnce() -> Ordering;
}

#[derive(Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);
impl<T: PartialOrd> PartialOrd for Reverse<T> {}
impl<T: Ord> Ord for Reverse<T> {}
impl<T: Clone> Clone for Reverse<T> {}

#[rustc_diagnostic_item = "Ord"]
pub trait Ord: Eq + PartialOrd<Self> {
    #[must_use]
    fn cmp(&self, other: &Self) -> Ordering;
    #[must_use]
    fn max(self, other: Self) -> Self where Self: Sized { native!() }
    #[must_use]
    fn min(self, other: Self) -> Self where Self: Sized { native!() }
    #[must_use]
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized { native!() }
}

#[lang = "partial_ord"]
#[rustc_diagnostic_item = "PartialOrd"]
#[rustc_on_unimplemented(
    message = "can't compare `{Self}` with `{Rhs}`",
    label = "no implementation for `{Self} < {Rhs}` and `{Self} > {Rhs}`",
)]
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    #[must_use]
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    #[must_use]
    fn lt(&self, other: &Rhs) -> bool { native!() }
    #[must_use]
    fn le(&self, other: &Rhs) -> bool { native!() }
    #[must_use]
    fn gt(&self, other: &Rhs) -> bool { native!() }
    #[must_use]
    fn ge(&self, other: &Rhs) -> bool { native!() }
}

#[must_use]
pub fn min<T: Ord>(v1: T, v2: T) -> T;

#[must_use]
pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T;

#[must_use]
pub fn min_by_key<T, F, K>(v1: T, v2: T, f: F) -> T where T:, F: FnMut(&T) -> K, K: Ord;

#[must_use]
pub fn max<T: Ord>(v1: T, v2: T) -> T;

#[must_use]
pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T;

#[must_use]
pub fn max_by_key<T, F, K>(v1: T, v2: T, f: F) -> T where T:, F: FnMut(&T) -> K, K: Ord;

#[must_use]
#[unstable(feature = "cmp_minmax", issue = "115939")]
pub const fn minmax<T>(v1: T, v2: T) -> [T; 2] where T: Ord;

#[must_use]
#[unstable(feature = "cmp_minmax", issue = "115939")]
pub const fn minmax_by<T, F>(v1: T, v2: T, compare: F) -> [T; 2] where F: FnOnce(&T, &T) -> Ordering;

#[must_use]
#[unstable(feature = "cmp_minmax", issue = "115939")]
pub const fn minmax_by_key<T, F, K>(v1: T, v2: T, f: F) -> [T; 2] where F: FnMut(&T) -> K, K: Ord;

impl PartialEq for () {}
impl PartialEq for bool {}
impl PartialEq for char {}
impl Eq for () {}
impl Eq for bool {}
impl Eq for char {}
impl PartialOrd for () {}
impl PartialOrd for bool {}
impl Ord for () {}
impl Ord for bool {}
impl Ord for char {}
impl PartialOrd for char {}
impl PartialEq for ! {}
impl Eq for ! {}
impl PartialOrd for ! {}
impl Ord for ! {}
impl<A, B: ?Sized> PartialEq<&B> for &A where A: PartialEq<B> + ?Sized {}
impl<A, B: ?Sized> PartialOrd<&B> for &A where A: PartialOrd<B> + ?Sized {}
impl<A> Ord for &A where A: Ord + ?Sized {}
impl<A> Eq for &A where A: Eq + ?Sized {}
impl<A, B: ?Sized> PartialEq<&mut B> for &mut A where A: PartialEq<B> + ?Sized {}
impl<A, B: ?Sized> PartialOrd<&mut B> for &mut A where A: PartialOrd<B> + ?Sized {}
impl<A> Ord for &mut A where A: Ord + ?Sized {}
impl<A> Eq for &mut A where A: Eq + ?Sized {}
impl<A, B: ?Sized> PartialEq<&mut B> for &A where A: PartialEq<B> + ?Sized {}
impl<A, B: ?Sized> PartialEq<&B> for &mut A where A: PartialEq<B> + ?Sized {}

#[rustc_builtin_macro]
pub macro PartialEq() {}

#[rustc_builtin_macro]
pub macro Eq() {}

#[rustc_builtin_macro]
pub macro PartialOrd() {}

#[rustc_builtin_macro]
pub macro Ord() {}

macro_rules! number_impls {
    ($($t:ty)*) => {$(
        impl PartialEq for $t {}
        impl PartialOrd for $t {}
    )*};
}
number_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

macro_rules! integer_impls {
    ($($t:ty)*) => {$(
        impl Eq for $t {}
        impl Ord for $t {}
    )*};
}
integer_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

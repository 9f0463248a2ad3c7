use crate::fmt::Debug;
use crate::hash::Hash;
use crate::marker::StructuralPartialEq;
use crate::panicking::panic;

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
    fn ne(&self, other: &Rhs) -> bool { !self.eq(other) }
}

#[rustc_diagnostic_item = "Eq"]
pub trait Eq: PartialEq<Self> {
    #[doc(hidden)]
    fn assert_fields_are_eq(&self) {}
}

// A derived impl names this to ask `Eq` of a field's type.
#[doc(hidden)]
#[unstable(feature = "derive_eq_internals", issue = "none")]
pub struct AssertParamIsEq<T: Eq + ?Sized> { marker: crate::marker::PhantomData<T> }

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    #[must_use]
    pub const fn is_eq(self) -> bool { self as i8 == 0 }
    #[must_use]
    pub const fn is_ne(self) -> bool { self as i8 != 0 }
    #[must_use]
    pub const fn is_lt(self) -> bool { (self as i8) < 0 }
    #[must_use]
    pub const fn is_gt(self) -> bool { self as i8 > 0 }
    #[must_use]
    pub const fn is_le(self) -> bool { self as i8 <= 0 }
    #[must_use]
    pub const fn is_ge(self) -> bool { self as i8 >= 0 }
    #[must_use]
    pub const fn reverse(self) -> Ordering {
        match self { Self::Less => Self::Greater, Self::Equal => Self::Equal, Self::Greater => Self::Less }
    }
    #[must_use]
    pub const fn then(self, other: Ordering) -> Ordering { if self.is_eq() { other } else { self } }
    #[must_use]
    pub fn then_with<F>(self, f: F) -> Ordering where F: FnOnce() -> Ordering { if self.is_eq() { f() } else { self } }
}

#[derive(Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);
impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { other.0.partial_cmp(&self.0) }
}
impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering { other.0.cmp(&self.0) }
}
impl<T: Clone> Clone for Reverse<T> {}

#[rustc_diagnostic_item = "Ord"]
pub trait Ord: Eq + PartialOrd<Self> {
    #[must_use]
    fn cmp(&self, other: &Self) -> Ordering;
    #[must_use]
    fn max(self, other: Self) -> Self where Self: Sized { if other < self { self } else { other } }
    #[must_use]
    fn min(self, other: Self) -> Self where Self: Sized { if other < self { other } else { self } }
    #[must_use]
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized {
        if min > max { panic("assertion failed: min <= max") }
        if self < min { min } else if self > max { max } else { self }
    }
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
    fn lt(&self, other: &Rhs) -> bool { if let Some(order) = self.partial_cmp(other) { order.is_lt() } else { false } }
    #[must_use]
    fn le(&self, other: &Rhs) -> bool { if let Some(order) = self.partial_cmp(other) { order.is_le() } else { false } }
    #[must_use]
    fn gt(&self, other: &Rhs) -> bool { if let Some(order) = self.partial_cmp(other) { order.is_gt() } else { false } }
    #[must_use]
    fn ge(&self, other: &Rhs) -> bool { if let Some(order) = self.partial_cmp(other) { order.is_ge() } else { false } }
}

#[must_use]
pub fn min<T: Ord>(v1: T, v2: T) -> T { v1.min(v2) }

#[must_use]
pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if compare(&v1, &v2).is_gt() { v2 } else { v1 }
}

#[must_use]
pub fn min_by_key<T, F, K>(v1: T, v2: T, mut f: F) -> T where T:, F: FnMut(&T) -> K, K: Ord {
    min_by(v1, v2, |a, b| f(a).cmp(&f(b)))
}

#[must_use]
pub fn max<T: Ord>(v1: T, v2: T) -> T { v1.max(v2) }

#[must_use]
pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    if compare(&v1, &v2).is_gt() { v1 } else { v2 }
}

#[must_use]
pub fn max_by_key<T, F, K>(v1: T, v2: T, mut f: F) -> T where T:, F: FnMut(&T) -> K, K: Ord {
    max_by(v1, v2, |a, b| f(a).cmp(&f(b)))
}

#[must_use]
#[unstable(feature = "cmp_minmax", issue = "115939")]
pub const fn minmax<T>(v1: T, v2: T) -> [T; 2] where T: Ord;

#[must_use]
#[unstable(feature = "cmp_minmax", issue = "115939")]
pub const fn minmax_by<T, F>(v1: T, v2: T, compare: F) -> [T; 2] where F: FnOnce(&T, &T) -> Ordering;

#[must_use]
#[unstable(feature = "cmp_minmax", issue = "115939")]
pub const fn minmax_by_key<T, F, K>(v1: T, v2: T, f: F) -> [T; 2] where F: FnMut(&T) -> K, K: Ord;

impl PartialEq for () {
    fn eq(&self, other: &Self) -> bool { true }
}
impl PartialEq for bool {}
impl PartialEq for char {}
impl Eq for () {}
impl Eq for bool {}
impl Eq for char {}
impl PartialOrd for () {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}
impl PartialOrd for bool {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}
impl Ord for () {
    fn cmp(&self, other: &Self) -> Ordering { Ordering::Equal }
}
impl Ord for bool {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&(*self as u8), &(*other as u8)) }
}
impl Ord for char {}
impl PartialOrd for char {}
impl PartialEq for ! {}
impl Eq for ! {}
impl PartialOrd for ! {}
impl Ord for ! {}
impl<A, B: ?Sized> PartialEq<&B> for &A where A: PartialEq<B> + ?Sized {
    fn eq(&self, other: &&B) -> bool { A::eq(self, other) }
    fn ne(&self, other: &&B) -> bool { A::ne(self, other) }
}
impl<A, B: ?Sized> PartialOrd<&B> for &A where A: PartialOrd<B> + ?Sized {
    fn partial_cmp(&self, other: &&B) -> Option<Ordering> { A::partial_cmp(self, other) }
    fn lt(&self, other: &&B) -> bool { A::lt(self, other) }
    fn le(&self, other: &&B) -> bool { A::le(self, other) }
    fn gt(&self, other: &&B) -> bool { A::gt(self, other) }
    fn ge(&self, other: &&B) -> bool { A::ge(self, other) }
}
impl<A> Ord for &A where A: Ord + ?Sized {
    fn cmp(&self, other: &Self) -> Ordering { A::cmp(self, other) }
}
impl<A> Eq for &A where A: Eq + ?Sized {}
impl<A, B: ?Sized> PartialEq<&mut B> for &mut A where A: PartialEq<B> + ?Sized {
    fn eq(&self, other: &&mut B) -> bool { A::eq(self, other) }
    fn ne(&self, other: &&mut B) -> bool { A::ne(self, other) }
}
impl<A, B: ?Sized> PartialOrd<&mut B> for &mut A where A: PartialOrd<B> + ?Sized {
    fn partial_cmp(&self, other: &&mut B) -> Option<Ordering> { A::partial_cmp(self, other) }
    fn lt(&self, other: &&mut B) -> bool { A::lt(self, other) }
    fn le(&self, other: &&mut B) -> bool { A::le(self, other) }
    fn gt(&self, other: &&mut B) -> bool { A::gt(self, other) }
    fn ge(&self, other: &&mut B) -> bool { A::ge(self, other) }
}
impl<A> Ord for &mut A where A: Ord + ?Sized {
    fn cmp(&self, other: &Self) -> Ordering { A::cmp(self, other) }
}
impl<A> Eq for &mut A where A: Eq + ?Sized {}
impl<A, B: ?Sized> PartialEq<&mut B> for &A where A: PartialEq<B> + ?Sized {
    fn eq(&self, other: &&mut B) -> bool { A::eq(self, other) }
    fn ne(&self, other: &&mut B) -> bool { A::ne(self, other) }
}
impl<A, B: ?Sized> PartialEq<&B> for &mut A where A: PartialEq<B> + ?Sized {
    fn eq(&self, other: &&B) -> bool { A::eq(self, other) }
    fn ne(&self, other: &&B) -> bool { A::ne(self, other) }
}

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

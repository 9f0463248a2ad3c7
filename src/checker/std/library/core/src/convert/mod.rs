mod num;

pub use self::num::FloatToInt;

use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::Hash;

pub const fn identity<T>(x: T) -> T { x }

#[rustc_diagnostic_item = "AsRef"]
pub trait AsRef<T: ?Sized> {
    fn as_ref(&self) -> &T;
}

#[rustc_diagnostic_item = "AsMut"]
pub trait AsMut<T: ?Sized> {
    fn as_mut(&mut self) -> &mut T;
}

#[rustc_diagnostic_item = "Into"]
pub trait Into<T>: Sized {
    #[must_use]
    fn into(self) -> T;
}

#[rustc_diagnostic_item = "From"]
#[rustc_on_unimplemented(
    on(
        all(Self = "&str", T = "alloc::string::String"),
        note = "to coerce a `{T}` into a `{Self}`, use `&*` as a prefix",
    ),
)]
pub trait From<T>: Sized {
    #[must_use]
    fn from(value: T) -> Self;
}

#[rustc_diagnostic_item = "TryInto"]
pub trait TryInto<T>: Sized {
    type Error;
    fn try_into(self) -> Result<T, Self::Error>;
}

#[rustc_diagnostic_item = "TryFrom"]
pub trait TryFrom<T>: Sized {
    type Error;
    fn try_from(value: T) -> Result<Self, Self::Error>;
}

impl<T, U: ?Sized> AsRef<U> for &T where T: AsRef<U> + ?Sized {
    fn as_ref(&self) -> &U { T::as_ref(self) }
}
impl<T, U: ?Sized> AsRef<U> for &mut T where T: AsRef<U> + ?Sized {
    fn as_ref(&self) -> &U { T::as_ref(self) }
}
impl<T, U: ?Sized> AsMut<U> for &mut T where T: AsMut<U> + ?Sized {
    fn as_mut(&mut self) -> &mut U { T::as_mut(self) }
}
impl<T, U> Into<U> for T where U: From<T> {
    fn into(self) -> U { U::from(self) }
}
impl<T> From<T> for T {
    fn from(value: T) -> Self { value }
}
#[rustc_reservation_impl = "permitting this impl would forbid us from adding `impl<T> From<!> for T` later; see rust-lang/rust#64715 for details"]
impl<T> From<!> for T {}
impl<T, U> TryInto<U> for T where U: TryFrom<T> {
    type Error = <U as TryFrom<T>>::Error;
    fn try_into(self) -> Result<U, Self::Error> { U::try_from(self) }
}
impl<T, U> TryFrom<U> for T where U: Into<T> {
    type Error = Infallible;
    fn try_from(value: U) -> Result<Self, Self::Error> { Ok(value.into()) }
}
impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] { self }
}
impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] { self }
}
impl AsRef<str> for str {
    fn as_ref(&self) -> &str { self }
}
impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str { self }
}

#[derive(Copy)]
pub enum Infallible {}
impl Clone for Infallible {}
impl Debug for Infallible {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { match *self {} }
}
impl Display for Infallible {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { match *self {} }
}
impl Error for Infallible {}
impl PartialEq for Infallible {
    fn eq(&self, other: &Self) -> bool { match *self {} }
}
impl Eq for Infallible {}
impl PartialOrd for Infallible {}
impl Ord for Infallible {}
impl From<!> for Infallible {}
impl Hash for Infallible {}

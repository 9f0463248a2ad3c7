pub use core::borrow::{Borrow, BorrowMut};

use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::{Add, AddAssign, Deref};

#[rustc_diagnostic_item = "ToOwned"]
pub trait ToOwned {
    type Owned: Borrow<Self>;
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn to_owned(&self) -> Self::Owned;
    fn clone_into(&self, target: &mut Self::Owned) { native!() }
}

impl<T> ToOwned for T where T: Clone { type Owned = T; }

#[rustc_diagnostic_item = "Cow"]
pub enum Cow<'a, B> where B: ToOwned + ?Sized + 'a {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}
impl<'a, B: ?Sized + ToOwned> Borrow<B> for Cow<'a, B> {}
impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    #[unstable(feature = "cow_is_borrowed", issue = "65143")]
    pub const fn is_borrowed(c: &Self) -> bool;
    #[unstable(feature = "cow_is_borrowed", issue = "65143")]
    pub const fn is_owned(c: &Self) -> bool;
    pub fn to_mut(&mut self) -> &mut <B as ToOwned>::Owned;
    pub fn into_owned(self) -> <B as ToOwned>::Owned;
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> { type Target = B; }
impl<B> Eq for Cow<'_, B> where B: Eq + ToOwned + ?Sized {}
impl<B> Ord for Cow<'_, B> where B: Ord + ToOwned + ?Sized {}
impl<'a, 'b, B, C> PartialEq<Cow<'b, C>> for Cow<'a, B> where B: PartialEq<C> + ToOwned + ?Sized, C: ToOwned + ?Sized {}
impl<'a, B> PartialOrd for Cow<'a, B> where B: PartialOrd + ToOwned + ?Sized {}
impl<B> Debug for Cow<'_, B> where B: Debug + ToOwned<Owned: Debug> + ?Sized {}
impl<B> Display for Cow<'_, B> where B: Display + ToOwned<Owned: Display> + ?Sized {}
impl<B> Default for Cow<'_, B> where B: ToOwned<Owned: Default> + ?Sized {}
impl<B> Hash for Cow<'_, B> where B: Hash + ToOwned + ?Sized {}
impl<T: ?Sized + ToOwned> AsRef<T> for Cow<'_, T> {}
impl<'a> Add<&'a str> for Cow<'a, str> { type Output = Cow<'a, str>; }
impl<'a> Add for Cow<'a, str> { type Output = Cow<'a, str>; }
impl<'a> AddAssign<&'a str> for Cow<'a, str> {}
impl<'a> AddAssign for Cow<'a, str> {}

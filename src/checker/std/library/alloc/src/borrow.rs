pub use core::borrow::{Borrow, BorrowMut};

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter};
use core::hash::{Hash, Hasher};
use core::intrinsics;
use core::ops::{Add, AddAssign, Deref};

#[rustc_diagnostic_item = "ToOwned"]
pub trait ToOwned {
    type Owned: Borrow<Self>;
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn to_owned(&self) -> Self::Owned;
    fn clone_into(&self, target: &mut Self::Owned) { *target = self.to_owned() }
}

impl<T> ToOwned for T where T: Clone {
    type Owned = T;
    fn to_owned(&self) -> Self::Owned { self.clone() }
}

#[rustc_diagnostic_item = "Cow"]
pub enum Cow<'a, B> where B: ToOwned + ?Sized + 'a {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}
impl<'a, B: ?Sized + ToOwned> Borrow<B> for Cow<'a, B> {
    fn borrow(&self) -> &B { self }
}
impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {
    fn clone(&self) -> Self {
        match self { Cow::Borrowed(value) => Cow::Borrowed(*value), Cow::Owned(_) => Cow::Owned(B::to_owned(self)) }
    }
}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    #[unstable(feature = "cow_is_borrowed", issue = "65143")]
    pub const fn is_borrowed(c: &Self) -> bool;
    #[unstable(feature = "cow_is_borrowed", issue = "65143")]
    pub const fn is_owned(c: &Self) -> bool;
    pub fn to_mut(&mut self) -> &mut <B as ToOwned>::Owned {
        if let Cow::Borrowed(value) = *self { *self = Cow::Owned(value.to_owned()); }
        match self { Cow::Owned(value) => value, Cow::Borrowed(_) => intrinsics::abort() }
    }
    pub fn into_owned(self) -> <B as ToOwned>::Owned {
        match self { Cow::Borrowed(value) => value.to_owned(), Cow::Owned(value) => value }
    }
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> {
    type Target = B;
    fn deref(&self) -> &Self::Target {
        match self { Cow::Borrowed(value) => value, Cow::Owned(value) => value.borrow() }
    }
}
impl<B> Eq for Cow<'_, B> where B: Eq + ToOwned + ?Sized {}
impl<B> Ord for Cow<'_, B> where B: Ord + ToOwned + ?Sized {
    fn cmp(&self, other: &Self) -> Ordering { B::cmp(self, other) }
}
impl<'a, 'b, B, C> PartialEq<Cow<'b, C>> for Cow<'a, B> where B: PartialEq<C> + ToOwned + ?Sized, C: ToOwned + ?Sized {
    fn eq(&self, other: &Cow<'b, C>) -> bool { **self == **other }
}
impl<'a, B> PartialOrd for Cow<'a, B> where B: PartialOrd + ToOwned + ?Sized {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { B::partial_cmp(self, other) }
}
impl<B> Debug for Cow<'_, B> where B: Debug + ToOwned<Owned: Debug> + ?Sized {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { B::fmt(self, f) }
}
impl<B> Display for Cow<'_, B> where B: Display + ToOwned<Owned: Display> + ?Sized {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { B::fmt(self, f) }
}
impl<B> Default for Cow<'_, B> where B: ToOwned<Owned: Default> + ?Sized {
    fn default() -> Self { Cow::Owned(Default::default()) }
}
impl<B> Hash for Cow<'_, B> where B: Hash + ToOwned + ?Sized {
    fn hash<H: Hasher>(&self, state: &mut H) { B::hash(self, state) }
}
impl<T: ?Sized + ToOwned> AsRef<T> for Cow<'_, T> {
    fn as_ref(&self) -> &T { self }
}
impl<'a> Add<&'a str> for Cow<'a, str> {
    type Output = Cow<'a, str>;
    fn add(self, rhs: &'a str) -> Self::Output { Cow::Owned(self.into_owned() + &rhs) }
}
impl<'a> Add for Cow<'a, str> {
    type Output = Cow<'a, str>;
    fn add(self, rhs: Self) -> Self::Output { Cow::Owned(self.into_owned() + &rhs) }
}
impl<'a> AddAssign<&'a str> for Cow<'a, str> {
    fn add_assign(&mut self, rhs: &'a str) { self.to_mut().push_str(&rhs) }
}
impl<'a> AddAssign for Cow<'a, str> {
    fn add_assign(&mut self, rhs: Self) { self.to_mut().push_str(&rhs) }
}

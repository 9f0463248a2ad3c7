pub use core::bstr::ByteStr;

use core::borrow::{Borrow, BorrowMut};
use core::convert::Infallible;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::{
    Deref, DerefMut, Index, IndexMut, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use core::str::{FromStr, Utf8Error};
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::rc::Rc;
use crate::string::{FromUtf8Error, String};
use crate::sync::Arc;
use crate::vec::Vec;

#[derive(Clone)]
#[unstable(feature = "bstr", issue = "134915")]
pub struct ByteString(pub Vec<u8>);
impl Deref for ByteString { type Target = Vec<u8>; }
impl DerefMut for ByteString {}
impl Debug for ByteString {}
impl Display for ByteString {}
impl AsRef<[u8]> for ByteString {}
impl AsRef<ByteStr> for ByteString {}
impl AsMut<[u8]> for ByteString {}
impl AsMut<ByteStr> for ByteString {}
impl Borrow<[u8]> for ByteString {}
impl Borrow<ByteStr> for ByteString {}
impl BorrowMut<[u8]> for ByteString {}
impl BorrowMut<ByteStr> for ByteString {}
impl Default for ByteString {}
impl From<ByteString> for Vec<u8> {}
impl<'a> From<&'a ByteStr> for ByteString {}
impl<'a> From<ByteString> for Cow<'a, ByteStr> {}
impl<'a> From<&'a ByteString> for Cow<'a, ByteStr> {}
impl FromIterator<char> for ByteString {}
impl FromIterator<u8> for ByteString {}
impl<'a> FromIterator<&'a str> for ByteString {}
impl<'a> FromIterator<&'a [u8]> for ByteString {}
impl<'a> FromIterator<&'a ByteStr> for ByteString {}
impl FromIterator<ByteString> for ByteString {}
impl FromStr for ByteString { type Err = Infallible; }
impl Index<usize> for ByteString { type Output = u8; }
impl Index<RangeFull> for ByteString { type Output = ByteStr; }
impl Index<Range<usize>> for ByteString { type Output = ByteStr; }
impl Index<RangeInclusive<usize>> for ByteString { type Output = ByteStr; }
impl Index<RangeFrom<usize>> for ByteString { type Output = ByteStr; }
impl Index<RangeTo<usize>> for ByteString { type Output = ByteStr; }
impl Index<RangeToInclusive<usize>> for ByteString { type Output = ByteStr; }
impl IndexMut<usize> for ByteString {}
impl IndexMut<RangeFull> for ByteString {}
impl IndexMut<Range<usize>> for ByteString {}
impl IndexMut<RangeInclusive<usize>> for ByteString {}
impl IndexMut<RangeFrom<usize>> for ByteString {}
impl IndexMut<RangeTo<usize>> for ByteString {}
impl IndexMut<RangeToInclusive<usize>> for ByteString {}
impl Hash for ByteString {}
impl Eq for ByteString {}
impl PartialEq for ByteString {}
impl PartialEq<ByteString> for Vec<u8> {}
impl PartialEq<Vec<u8>> for ByteString {}
impl PartialEq<ByteString> for [u8] {}
impl PartialEq<[u8]> for ByteString {}
impl PartialEq<&[u8]> for ByteString {}
impl PartialEq<ByteString> for &[u8] {}
impl PartialEq<ByteString> for String {}
impl PartialEq<String> for ByteString {}
impl PartialEq<ByteString> for str {}
impl PartialEq<str> for ByteString {}
impl PartialEq<&str> for ByteString {}
impl PartialEq<ByteString> for &str {}
impl PartialEq<ByteStr> for ByteString {}
impl PartialEq<ByteString> for ByteStr {}
impl PartialOrd<ByteStr> for ByteString {}
impl PartialOrd<ByteString> for ByteStr {}
impl PartialEq<&ByteStr> for ByteString {}
impl PartialEq<ByteString> for &ByteStr {}
impl PartialOrd<&ByteStr> for ByteString {}
impl PartialOrd<ByteString> for &ByteStr {}
impl<const N: usize> PartialEq<ByteString> for [u8; N] {}
impl<const N: usize> PartialEq<[u8; N]> for ByteString {}
impl<const N: usize> PartialEq<&[u8; N]> for ByteString {}
impl<const N: usize> PartialEq<ByteString> for &[u8; N] {}
impl PartialEq<ByteString> for Cow<'_, ByteStr> {}
impl PartialEq<Cow<'_, ByteStr>> for ByteString {}
impl PartialOrd<ByteString> for Cow<'_, ByteStr> {}
impl PartialOrd<Cow<'_, ByteStr>> for ByteString {}
impl PartialEq<ByteString> for Cow<'_, str> {}
impl PartialEq<Cow<'_, str>> for ByteString {}
impl PartialOrd<ByteString> for Cow<'_, str> {}
impl PartialOrd<Cow<'_, str>> for ByteString {}
impl PartialEq<ByteString> for Cow<'_, [u8]> {}
impl PartialEq<Cow<'_, [u8]>> for ByteString {}
impl PartialOrd<ByteString> for Cow<'_, [u8]> {}
impl PartialOrd<Cow<'_, [u8]>> for ByteString {}
impl Ord for ByteString {}
impl PartialOrd for ByteString {}
impl ToOwned for ByteStr { type Owned = ByteString; }
impl TryFrom<ByteString> for String { type Error = FromUtf8Error; }
impl<'a> TryFrom<&'a ByteString> for &'a str { type Error = Utf8Error; }
impl Clone for Box<ByteStr> {}
impl<'a> From<&'a ByteStr> for Cow<'a, ByteStr> {}
impl From<Box<[u8]>> for Box<ByteStr> {}
impl From<Box<ByteStr>> for Box<[u8]> {}
impl From<Rc<[u8]>> for Rc<ByteStr> {}
impl From<Rc<ByteStr>> for Rc<[u8]> {}
impl From<Arc<[u8]>> for Arc<ByteStr> {}
impl From<Arc<ByteStr>> for Arc<[u8]> {}
impl PartialEq<ByteStr> for Vec<u8> {}
impl PartialEq<Vec<u8>> for ByteStr {}
impl PartialEq<ByteStr> for String {}
impl PartialEq<String> for ByteStr {}
impl PartialEq<&ByteStr> for Cow<'_, ByteStr> {}
impl PartialEq<Cow<'_, ByteStr>> for &ByteStr {}
impl PartialOrd<&ByteStr> for Cow<'_, ByteStr> {}
impl PartialOrd<Cow<'_, ByteStr>> for &ByteStr {}
impl PartialEq<&ByteStr> for Cow<'_, str> {}
impl PartialEq<Cow<'_, str>> for &ByteStr {}
impl PartialOrd<&ByteStr> for Cow<'_, str> {}
impl PartialOrd<Cow<'_, str>> for &ByteStr {}
impl PartialEq<&ByteStr> for Cow<'_, [u8]> {}
impl PartialEq<Cow<'_, [u8]>> for &ByteStr {}
impl PartialOrd<&ByteStr> for Cow<'_, [u8]> {}
impl PartialOrd<Cow<'_, [u8]>> for &ByteStr {}
impl<'a> TryFrom<&'a ByteStr> for String { type Error = Utf8Error; }

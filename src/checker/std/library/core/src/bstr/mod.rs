mod traits;

use crate::borrow::{Borrow, BorrowMut};
use crate::fmt::{Debug, Display};
use crate::ops::{Deref, DerefMut};
use crate::str::Utf8Error;

#[unstable(feature = "bstr", issue = "134915")]
pub struct ByteStr(pub [u8]);
impl Deref for ByteStr { type Target = [u8]; }
impl DerefMut for ByteStr {}
impl Debug for ByteStr {}
impl Display for ByteStr {}
impl AsRef<[u8]> for ByteStr {}
impl AsRef<ByteStr> for ByteStr {}
impl AsRef<ByteStr> for str {}
impl AsMut<[u8]> for ByteStr {}
impl Borrow<[u8]> for ByteStr {}
impl BorrowMut<[u8]> for ByteStr {}
impl<'a> Default for &'a ByteStr {}
impl<'a> Default for &'a mut ByteStr {}
impl<'a> TryFrom<&'a ByteStr> for &'a str { type Error = Utf8Error; }
impl<'a> TryFrom<&'a mut ByteStr> for &'a mut str { type Error = Utf8Error; }

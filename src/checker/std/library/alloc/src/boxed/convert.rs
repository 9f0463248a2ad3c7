use core::alloc::Allocator;
use core::any::Any;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics;
use core::mem::ManuallyDrop;
use core::pin::Pin;
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::string::String;
use crate::vec::Vec;

impl<T> From<T> for Box<T> {
    fn from(value: T) -> Self { Box::new(value) }
}
impl<T: ?Sized, A> From<Box<T, A>> for Pin<Box<T, A>> where A: 'static + Allocator {
    fn from(value: Box<T, A>) -> Self { Box::into_pin(value) }
}
impl<T: Clone> From<&[T]> for Box<[T]> {
    fn from(value: &[T]) -> Self { value.to_vec().into_boxed_slice() }
}
impl<T: Clone> From<&mut [T]> for Box<[T]> {
    fn from(value: &mut [T]) -> Self { Self::from(&*value) }
}
impl<T: Clone> From<Cow<'_, [T]>> for Box<[T]> {
    fn from(value: Cow<'_, [T]>) -> Self { Self::from(&*value) }
}
impl From<&str> for Box<str> {
    fn from(value: &str) -> Self { String::from(value).into_boxed_str() }
}
impl From<&mut str> for Box<str> {
    fn from(value: &mut str) -> Self { Self::from(&*value) }
}
impl From<Cow<'_, str>> for Box<str> {
    fn from(value: Cow<'_, str>) -> Self { Self::from(&*value) }
}
impl<A: Allocator> From<Box<str, A>> for Box<[u8], A> {}
impl<T, const N: usize> From<[T; N]> for Box<[T]> {
    fn from(value: [T; N]) -> Self { Box::new(value) }
}
impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;
    fn try_from(value: Box<[T]>) -> Result<Self, Self::Error> {
        Self::try_from(value.into_vec()).map_err(Vec::into_boxed_slice)
    }
}
impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> {
    type Error = Vec<T>;
    fn try_from(value: Vec<T>) -> Result<Self, Self::Error> { <[T; N]>::try_from(value).map(Box::new) }
}

impl<A: Allocator> Box<dyn Any, A> {
    pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
        if !(*self).is::<T>() { return Err(self); }
        Ok(unsafe { intrinsics::read(&raw const *ManuallyDrop::new(self) as *const Box<T, A>) })
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked<T: Any>(self) -> Box<T, A>;
}

impl<A: Allocator> Box<dyn Any + Send, A> {
    pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
        if !(*self).is::<T>() { return Err(self); }
        Ok(unsafe { intrinsics::read(&raw const *ManuallyDrop::new(self) as *const Box<T, A>) })
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked<T: Any>(self) -> Box<T, A>;
}

impl<A: Allocator> Box<dyn Any + Send + Sync, A> {
    pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self> {
        if !(*self).is::<T>() { return Err(self); }
        Ok(unsafe { intrinsics::read(&raw const *ManuallyDrop::new(self) as *const Box<T, A>) })
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked<T: Any>(self) -> Box<T, A>;
}

impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {
    fn from(value: E) -> Self { Box::new(value) }
}
impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {
    fn from(value: E) -> Self { Box::new(value) }
}
impl<'a> From<String> for Box<dyn Error + Send + Sync + 'a> {
    fn from(value: String) -> Self { Box::new(Message(String::from(value))) }
}
impl<'a> From<String> for Box<dyn Error + 'a> {
    fn from(value: String) -> Self { Box::new(Message(String::from(value))) }
}
impl<'a> From<&str> for Box<dyn Error + Send + Sync + 'a> {
    fn from(value: &str) -> Self { Box::new(Message(String::from(value))) }
}
impl<'a> From<&str> for Box<dyn Error + 'a> {
    fn from(value: &str) -> Self { Box::new(Message(String::from(value))) }
}
impl<'a, 'b> From<Cow<'b, str>> for Box<dyn Error + Send + Sync + 'a> {
    fn from(value: Cow<'b, str>) -> Self { Self::from(&*value) }
}
impl<'a, 'b> From<Cow<'b, str>> for Box<dyn Error + 'a> {
    fn from(value: Cow<'b, str>) -> Self { Self::from(&*value) }
}

struct Message(String);

impl Error for Message {}

impl Display for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Display::fmt(&self.0, f) }
}

impl Debug for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.0, f) }
}

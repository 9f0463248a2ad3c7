use crate::fmt::{self, Debug, Display, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::ops::{CoerceUnsized, Deref, DerefMut, DispatchFromDyn};

#[derive(Clone, Copy)]
#[lang = "pin"]
#[fundamental]
#[repr(transparent)]
pub struct Pin<Ptr> { pointer: Ptr }
impl<Ptr: Deref, Q: Deref> PartialEq<Pin<Q>> for Pin<Ptr> where Ptr::Target: PartialEq<Q::Target> {
    fn eq(&self, other: &Pin<Q>) -> bool { **self == **other }
}
impl<Ptr: Deref<Target: Eq>> Eq for Pin<Ptr> {}
impl<Ptr: Deref, Q: Deref> PartialOrd<Pin<Q>> for Pin<Ptr> where Ptr::Target: PartialOrd<Q::Target> {}
impl<Ptr: Deref<Target: Ord>> Ord for Pin<Ptr> {}
impl<Ptr: Deref<Target: Hash>> Hash for Pin<Ptr> {
    fn hash<H: Hasher>(&self, state: &mut H) { (**self).hash(state) }
}

impl<Ptr: Deref<Target: Unpin>> Pin<Ptr> {
    pub const fn new(pointer: Ptr) -> Pin<Ptr> { Pin { pointer: pointer } }
    pub const fn into_inner(pin: Pin<Ptr>) -> Ptr { pin.pointer }
}

impl<Ptr: Deref> Pin<Ptr> {
    pub const unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr> { Pin { pointer: pointer } }
    pub fn as_ref(&self) -> Pin<&Ptr::Target> where Ptr: Deref { Pin { pointer: &*self.pointer } }
    pub const unsafe fn into_inner_unchecked(pin: Pin<Ptr>) -> Ptr { pin.pointer }
}

impl<Ptr: DerefMut> Pin<Ptr> {
    pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> where Ptr: DerefMut { Pin { pointer: &mut *self.pointer } }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn as_deref_mut(self: Pin<&mut Self>) -> Pin<&mut Ptr::Target> where Ptr: DerefMut;
    pub fn set(&mut self, value: Ptr::Target) where Ptr::Target: Sized { *self.pointer = value; }
}

impl<'a, T: ?Sized> Pin<&'a T> {
    pub unsafe fn map_unchecked<U, F>(self, func: F) -> Pin<&'a U> where U: ?Sized, F: FnOnce(&T) -> &U {
        unsafe { Pin::new_unchecked(func(self.get_ref())) }
    }
    #[must_use]
    pub const fn get_ref(self) -> &'a T { self.pointer }
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn into_ref(self) -> Pin<&'a T> { Pin { pointer: self.pointer } }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const fn get_mut(self) -> &'a mut T where T: Unpin { self.pointer }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T { self.pointer }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub unsafe fn map_unchecked_mut<U, F>(self, func: F) -> Pin<&'a mut U>
        where U: ?Sized, F: FnOnce(&mut T) -> &mut U
    {
        Pin { pointer: func(self.pointer) }
    }
}

impl<T: ?Sized> Pin<&'static T> {
    pub const fn static_ref(r: &'static T) -> Pin<&'static T> { unsafe { Pin::new_unchecked(r) } }
}

impl<T: ?Sized> Pin<&'static mut T> {
    pub const fn static_mut(r: &'static mut T) -> Pin<&'static mut T> { unsafe { Pin::new_unchecked(r) } }
}

impl<Ptr: Deref> Deref for Pin<Ptr> {
    type Target = <Ptr as Deref>::Target;
    fn deref(&self) -> &Self::Target { &*self.pointer }
}
impl<Ptr> DerefMut for Pin<Ptr> where Ptr: DerefMut, <Ptr as Deref>::Target: Unpin {
    fn deref_mut(&mut self) -> &mut Self::Target { &mut *self.pointer }
}
impl<Ptr: Debug> Debug for Pin<Ptr> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.pointer.fmt(f) }
}
impl<Ptr: Display> Display for Pin<Ptr> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.pointer.fmt(f) }
}
impl<Ptr: Pointer> Pointer for Pin<Ptr> {}
impl<Ptr, U> CoerceUnsized<Pin<U>> for Pin<Ptr> where Ptr: CoerceUnsized<U> + PinCoerceUnsized, U: PinCoerceUnsized {}
impl<Ptr, U> DispatchFromDyn<Pin<U>> for Pin<Ptr>
    where Ptr: DispatchFromDyn<U> + PinCoerceUnsized, U: PinCoerceUnsized {}

#[unstable(feature = "pin_coerce_unsized_trait", issue = "150112")]
pub unsafe trait PinCoerceUnsized {}

unsafe impl<'a, T: ?Sized> PinCoerceUnsized for &'a T {}
unsafe impl<'a, T: ?Sized> PinCoerceUnsized for &'a mut T {}
unsafe impl<T: PinCoerceUnsized> PinCoerceUnsized for Pin<T> {}
unsafe impl<T: ?Sized> PinCoerceUnsized for *const T {}
unsafe impl<T: ?Sized> PinCoerceUnsized for *mut T {}

impl<Ptr: crate::ops::LegacyReceiver> crate::ops::LegacyReceiver for Pin<Ptr> {}

#[allow_internal_unstable(pin_macro_internals)]
#[rustc_diagnostic_item = "pin_macro"]
pub macro pin($value:expr $(,)?) { $crate::pin::pinned_in_frame($value) }

#[doc(hidden)]
#[unstable(feature = "pin_macro_internals", issue = "none")]
pub const fn pinned_in_frame<'a, T>(value: T) -> Pin<&'a mut T>;

use core::alloc::{AllocError, Allocator};
use core::any::Any;
use core::borrow::Borrow;
use core::clone::CloneToUninit;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, Formatter, Pointer};
use core::hash::{Hash, Hasher};
use core::intrinsics;
use core::marker::{PhantomData, Unsize};
use core::mem::{self, ManuallyDrop, MaybeUninit};
use core::ops::{CoerceUnsized, Deref, DispatchFromDyn, Residual, Try};
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::pin::{Pin, PinCoerceUnsized};
use core::ptr::{self, NonNull};
use crate::alloc::Global;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::counted;
use crate::string::String;
use crate::vec::Vec;

#[rustc_diagnostic_item = "Rc"]
pub struct Rc<
    T: ?Sized,
    A: Allocator = Global,
> { pointer: counted::Pointer<T>, marker: PhantomData<T>, allocator: A }
impl<T: ?Sized, A: Allocator> !Send for Rc<T, A> {}
impl<T: ?Sized, A: Allocator> !Sync for Rc<T, A> {}
impl<T: RefUnwindSafe + ?Sized, A: Allocator + UnwindSafe> UnwindSafe for Rc<T, A> {}
impl<T: RefUnwindSafe + ?Sized, A: Allocator + UnwindSafe> RefUnwindSafe for Rc<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Rc<U, A>> for Rc<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Rc<U>> for Rc<T> {}

impl<T> Rc<T> {
    pub fn new(value: T) -> Rc<T> { Rc::at(counted::new(value), Global) }
    pub fn new_cyclic<F>(data_fn: F) -> Rc<T> where F: FnOnce(&Weak<T>) -> T {
        Rc::at(counted::new_cyclic(|pointer| data_fn(&Weak { pointer, allocator: Global })), Global)
    }
    #[must_use]
    pub fn new_uninit() -> Rc<MaybeUninit<T>> { Rc::new(MaybeUninit::uninit()) }
    #[must_use]
    pub fn new_zeroed() -> Rc<MaybeUninit<T>> { Rc::new(MaybeUninit::zeroed()) }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new(value: T) -> Result<Rc<T>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit() -> Result<Rc<MaybeUninit<T>>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed() -> Result<Rc<MaybeUninit<T>>, AllocError>;
    #[must_use]
    pub fn pin(value: T) -> Pin<Rc<T>> { unsafe { Pin::new_unchecked(Rc::new(value)) } }
    #[unstable(feature = "smart_pointer_try_map", issue = "144419")]
    pub fn map<U>(this: Self, f: impl FnOnce(&T) -> U) -> Rc<U>;
    #[unstable(feature = "smart_pointer_try_map", issue = "144419")]
    pub fn try_map<R>(this: Self, f: impl FnOnce(&T) -> R) -> <R::Residual as Residual<Rc<R::Output>>>::TryType
        where R: Try, R::Residual: Residual<Rc<R::Output>>;
}

impl<T, A: Allocator> Rc<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_in(value: T, alloc: A) -> Rc<T, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_in(alloc: A) -> Rc<MaybeUninit<T>, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_in(alloc: A) -> Rc<MaybeUninit<T>, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_cyclic_in<F>(data_fn: F, alloc: A) -> Rc<T, A> where F: FnOnce(&Weak<T, A>) -> T;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_in(value: T, alloc: A) -> Result<Self, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit_in(alloc: A) -> Result<Rc<MaybeUninit<T>, A>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed_in(alloc: A) -> Result<Rc<MaybeUninit<T>, A>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn pin_in(value: T, alloc: A) -> Pin<Self> where A: 'static;
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Rc::strong_count(&this) == 1 { Ok(counted::take(ManuallyDrop::new(this).pointer)) } else { Err(this) }
    }
    pub fn into_inner(this: Self) -> Option<T> { Rc::try_unwrap(this).ok() }
}

impl<T> Rc<[T]> {
    #[must_use]
    pub fn new_uninit_slice(len: usize) -> Rc<[MaybeUninit<T>]>;
    #[must_use]
    pub fn new_zeroed_slice(len: usize) -> Rc<[MaybeUninit<T>]>;
    #[must_use]
    #[unstable(feature = "alloc_slice_into_array", issue = "148082")]
    pub fn into_array<const N: usize>(self) -> Option<Rc<[T; N]>>;
}

impl<T, A: Allocator> Rc<[T], A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Rc<[MaybeUninit<T>], A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Rc<[MaybeUninit<T>], A>;
}

impl<T, A: Allocator> Rc<MaybeUninit<T>, A> {
    pub unsafe fn assume_init(self) -> Rc<T, A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
}

impl<T: ?Sized + CloneToUninit> Rc<T> {
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn clone_from_ref(value: &T) -> Rc<T>;
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn try_clone_from_ref(value: &T) -> Result<Rc<T>, AllocError>;
}

impl<T: ?Sized + CloneToUninit, A: Allocator> Rc<T, A> {
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn clone_from_ref_in(value: &T, alloc: A) -> Rc<T, A>;
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn try_clone_from_ref_in(value: &T, alloc: A) -> Result<Rc<T, A>, AllocError>;
}

impl<T, A: Allocator> Rc<[MaybeUninit<T>], A> {
    pub unsafe fn assume_init(self) -> Rc<[T], A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
}

impl<T: ?Sized> Rc<T> {
    pub unsafe fn from_raw(ptr: *const T) -> Self { Rc::at(unsafe { counted::from_raw(ptr) }, Global) }
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(this: Self) -> *const T { Rc::as_ptr(&ManuallyDrop::new(this)) }
    pub unsafe fn increment_strong_count(ptr: *const T) { counted::add_strong(unsafe { counted::from_raw(ptr) }); }
    pub unsafe fn decrement_strong_count(ptr: *const T) { counted::release_strong(unsafe { counted::from_raw(ptr) }) }
}

impl<T: ?Sized, A: Allocator> Rc<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(this: &Self) -> &A;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_with_allocator(this: Self) -> (*const T, A);
    pub fn as_ptr(this: &Self) -> *const T { &counted::get(this.pointer).value }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_in(ptr: *const T, alloc: A) -> Self;
    #[must_use = "this returns a new `Weak` pointer, without modifying the original `Rc`"]
    pub fn downgrade(this: &Self) -> Weak<T, A> where A: Clone {
        Weak { pointer: counted::add_weak(this.pointer), allocator: this.allocator.clone() }
    }
    pub fn weak_count(this: &Self) -> usize { counted::weak_count(this.pointer) }
    pub fn strong_count(this: &Self) -> usize { counted::get(this.pointer).strong }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn increment_strong_count_in(ptr: *const T, alloc: A) where A: Clone;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn decrement_strong_count_in(ptr: *const T, alloc: A);
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        (Rc::strong_count(this) == 1 && Rc::weak_count(this) == 0).then_some(&mut counted::get(this.pointer).value)
    }
    #[unstable(feature = "get_mut_unchecked", issue = "63292")]
    pub unsafe fn get_mut_unchecked(this: &mut Self) -> &mut T;
    pub fn ptr_eq(this: &Self, other: &Self) -> bool { ptr::addr_eq(this.pointer.as_ptr(), other.pointer.as_ptr()) }
}

impl<T: ?Sized + CloneToUninit, A: Allocator + Clone> Rc<T, A> {
    pub fn make_mut(this: &mut Self) -> &mut T {
        this.pointer = counted::make_unique(this.pointer);
        &mut counted::get(this.pointer).value
    }
}

impl<T: Clone, A: Allocator> Rc<T, A> {
    pub fn unwrap_or_clone(this: Self) -> T { Rc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&shared)) }
}

impl<A: Allocator> Rc<dyn Any, A> {
    pub fn downcast<T: Any>(self) -> Result<Rc<T, A>, Self> {
        if (*self).is::<T>() { Ok(unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) }) } else { Err(self) }
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked<T: Any>(self) -> Rc<T, A>;
}

impl<T: ?Sized, A: Allocator> Deref for Rc<T, A> {
    type Target = T;
    fn deref(&self) -> &Self::Target { &counted::get(self.pointer).value }
}
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Rc<T, A> {}
impl<T: ?Sized, A: Allocator> Drop for Rc<T, A> {
    fn drop(&mut self) { counted::release_strong(self.pointer) }
}
impl<T: ?Sized, A: Allocator + Clone> Clone for Rc<T, A> {
    fn clone(&self) -> Self { Rc::at(counted::add_strong(self.pointer), self.allocator.clone()) }
}
impl<T: Default> Default for Rc<T> {
    fn default() -> Self { Rc::new(T::default()) }
}
impl Default for Rc<str> {
    fn default() -> Self { Self::from(Box::default()) }
}
impl<T> Default for Rc<[T]> {
    fn default() -> Self { Self::from(Box::default()) }
}
impl<T> Default for Pin<Rc<T>> where T: ?Sized, Rc<T>: Default {}
impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Rc<T, A> {
    fn eq(&self, other: &Self) -> bool { **self == **other }
}
impl<T: ?Sized + Eq, A: Allocator> Eq for Rc<T, A> {}
impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Rc<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(self, other) }
}
impl<T: ?Sized + Ord, A: Allocator> Ord for Rc<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(self, other) }
}
impl<T: ?Sized + Hash, A: Allocator> Hash for Rc<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) { T::hash(self, state) }
}
impl<T: ?Sized + Display, A: Allocator> Display for Rc<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized + Debug, A: Allocator> Debug for Rc<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized, A: Allocator> Pointer for Rc<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::Pointer::fmt(&Rc::as_ptr(self), f) }
}
impl<T> From<T> for Rc<T> {
    fn from(value: T) -> Self { Rc::new(value) }
}
impl<T, const N: usize> From<[T; N]> for Rc<[T]> {
    fn from(value: [T; N]) -> Self { Rc::new(value) }
}
impl<T: Clone> From<&[T]> for Rc<[T]> {
    fn from(value: &[T]) -> Self { Rc::at(counted::from_box(Box::from(value)), Global) }
}
impl<T: Clone> From<&mut [T]> for Rc<[T]> {}
impl From<&str> for Rc<str> {
    fn from(value: &str) -> Self { Rc::at(counted::from_box(Box::from(value)), Global) }
}
impl From<&mut str> for Rc<str> {}
impl From<String> for Rc<str> {
    fn from(value: String) -> Self { Rc::at(counted::from_box(Box::from(value)), Global) }
}
impl<T: ?Sized, A: Allocator> From<Box<T, A>> for Rc<T, A> {
    fn from(value: Box<T, A>) -> Self {
        let boxed = ManuallyDrop::new(value);
        unsafe { Rc::at(counted::from_box(Box::from_raw(boxed.0.as_ptr())), intrinsics::read(&boxed.1)) }
    }
}
impl<T, A: Allocator> From<Vec<T, A>> for Rc<[T], A> {
    fn from(value: Vec<T, A>) -> Self { Rc::from(value.into_boxed_slice()) }
}
impl<'a, B> From<Cow<'a, B>> for Rc<B> where B: ToOwned + ?Sized, Rc<B>: From<&'a B> + From<B::Owned> {}
impl From<Rc<str>> for Rc<[u8]> {}
impl<T, A: Allocator, const N: usize> TryFrom<Rc<[T], A>> for Rc<[T; N], A> { type Error = Rc<[T], A>; }
impl<T> FromIterator<T> for Rc<[T]> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self { Self::from(Vec::from_iter(iter)) }
}

pub struct Weak<T: ?Sized, A: Allocator = Global> { pointer: counted::Pointer<T>, allocator: A }
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Weak<T, A> {}
impl<T: ?Sized, A: Allocator> !Send for Weak<T, A> {}
impl<T: ?Sized, A: Allocator> !Sync for Weak<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Weak<U, A>> for Weak<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Weak<U>> for Weak<T> {}

impl<T> Weak<T> {
    #[must_use]
    pub const fn new() -> Weak<T> { Weak { pointer: counted::nothing(), allocator: Global } }
}

impl<T, A: Allocator> Weak<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_in(alloc: A) -> Weak<T, A>;
}

impl<T: ?Sized> Weak<T> {
    pub unsafe fn from_raw(ptr: *const T) -> Self;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(self) -> *const T;
}

impl<T: ?Sized, A: Allocator> Weak<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    #[must_use]
    pub fn as_ptr(&self) -> *const T { &counted::get(self.pointer).value }
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_with_allocator(self) -> (*const T, A);
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_in(ptr: *const T, alloc: A) -> Self;
    #[must_use = "this returns a new `Arc`, without modifying the original weak pointer"]
    pub fn upgrade(&self) -> Option<Rc<T, A>> where A: Clone {
        (self.strong_count() > 0).then(|| Rc::at(counted::add_strong(self.pointer), self.allocator.clone()))
    }
    #[must_use]
    pub fn strong_count(&self) -> usize { counted::get(self.pointer).strong }
    #[must_use]
    pub fn weak_count(&self) -> usize { counted::weak_count(self.pointer) }
    #[must_use]
    pub fn ptr_eq(&self, other: &Self) -> bool { ptr::addr_eq(self.pointer.as_ptr(), other.pointer.as_ptr()) }
}

impl<T: ?Sized, A: Allocator> Drop for Weak<T, A> {
    fn drop(&mut self) { counted::release_weak(self.pointer) }
}
impl<T: ?Sized, A: Allocator + Clone> Clone for Weak<T, A> {
    fn clone(&self) -> Self { Weak { pointer: counted::add_weak(self.pointer), allocator: self.allocator.clone() } }
}
impl<T: ?Sized, A: Allocator> Debug for Weak<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("(Weak)") }
}
impl<T> Default for Weak<T> {
    fn default() -> Self { Weak::new() }
}
impl<T: ?Sized, A: Allocator> Borrow<T> for Rc<T, A> {
    fn borrow(&self) -> &T { self }
}
impl<T: ?Sized, A: Allocator> AsRef<T> for Rc<T, A> {
    fn as_ref(&self) -> &T { self }
}
impl<T: ?Sized, A: Allocator> Unpin for Rc<T, A> {}
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Rc<T, A> {}

impl<T: ?Sized, A: Allocator> core::ops::LegacyReceiver for Rc<T, A> {}

impl<T: ?Sized, A: Allocator> Rc<T, A> {
    fn at(pointer: counted::Pointer<T>, allocator: A) -> Self { Rc { pointer, marker: PhantomData, allocator } }
}

use core::alloc::{AllocError, Allocator};
use core::any::Any;
use core::borrow::Borrow;
use core::clone::CloneToUninit;
use core::cmp::Ordering;
use core::error::Error;
use core::ffi::CStr;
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

#[rustc_diagnostic_item = "Arc"]
pub struct Arc<
    T: ?Sized,
    A: Allocator = Global,
> { pointer: counted::Pointer<T>, marker: PhantomData<T>, allocator: A }
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Send> Send for Arc<T, A> {}
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Sync> Sync for Arc<T, A> {}
impl<T: RefUnwindSafe + ?Sized, A: Allocator + UnwindSafe> UnwindSafe for Arc<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Arc<U, A>> for Arc<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Arc<U>> for Arc<T> {}

pub struct Weak<T: ?Sized, A: Allocator = Global> { pointer: counted::Pointer<T>, allocator: A }
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Send> Send for Weak<T, A> {}
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Sync> Sync for Weak<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Weak<U, A>> for Weak<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Weak<U>> for Weak<T> {}
impl<T: ?Sized, A: Allocator> Debug for Weak<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("(Weak)") }
}

impl<T> Arc<T> {
    pub fn new(data: T) -> Arc<T> { Arc::at(counted::new(data), Global) }
    pub fn new_cyclic<F>(data_fn: F) -> Arc<T> where F: FnOnce(&Weak<T>) -> T {
        Arc::at(counted::new_cyclic(|pointer| data_fn(&Weak { pointer, allocator: Global })), Global)
    }
    #[must_use]
    pub fn new_uninit() -> Arc<MaybeUninit<T>> { Arc::new(MaybeUninit::uninit()) }
    #[must_use]
    pub fn new_zeroed() -> Arc<MaybeUninit<T>> { Arc::new(MaybeUninit::zeroed()) }
    #[must_use]
    pub fn pin(data: T) -> Pin<Arc<T>> { unsafe { Pin::new_unchecked(Arc::new(data)) } }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_pin(data: T) -> Result<Pin<Arc<T>>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new(data: T) -> Result<Arc<T>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit() -> Result<Arc<MaybeUninit<T>>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed() -> Result<Arc<MaybeUninit<T>>, AllocError>;
    #[unstable(feature = "smart_pointer_try_map", issue = "144419")]
    pub fn map<U>(this: Self, f: impl FnOnce(&T) -> U) -> Arc<U>;
    #[unstable(feature = "smart_pointer_try_map", issue = "144419")]
    pub fn try_map<R>(this: Self, f: impl FnOnce(&T) -> R) -> <R::Residual as Residual<Arc<R::Output>>>::TryType
        where R: Try, R::Residual: Residual<Arc<R::Output>>;
}

impl<T, A: Allocator> Arc<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_in(data: T, alloc: A) -> Arc<T, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_in(alloc: A) -> Arc<MaybeUninit<T>, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_in(alloc: A) -> Arc<MaybeUninit<T>, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_cyclic_in<F>(data_fn: F, alloc: A) -> Arc<T, A> where F: FnOnce(&Weak<T, A>) -> T;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn pin_in(data: T, alloc: A) -> Pin<Arc<T, A>> where A: 'static;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_pin_in(data: T, alloc: A) -> Result<Pin<Arc<T, A>>, AllocError> where A: 'static;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_in(data: T, alloc: A) -> Result<Arc<T, A>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit_in(alloc: A) -> Result<Arc<MaybeUninit<T>, A>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed_in(alloc: A) -> Result<Arc<MaybeUninit<T>, A>, AllocError>;
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Arc::strong_count(&this) == 1 { Ok(counted::take(ManuallyDrop::new(this).pointer)) } else { Err(this) }
    }
    pub fn into_inner(this: Self) -> Option<T> { Arc::try_unwrap(this).ok() }
}

impl<T> Arc<[T]> {
    #[must_use]
    pub fn new_uninit_slice(len: usize) -> Arc<[MaybeUninit<T>]>;
    #[must_use]
    pub fn new_zeroed_slice(len: usize) -> Arc<[MaybeUninit<T>]>;
    #[must_use]
    #[unstable(feature = "alloc_slice_into_array", issue = "148082")]
    pub fn into_array<const N: usize>(self) -> Option<Arc<[T; N]>>;
}

impl<T, A: Allocator> Arc<[T], A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Arc<[MaybeUninit<T>], A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Arc<[MaybeUninit<T>], A>;
}

impl<T, A: Allocator> Arc<MaybeUninit<T>, A> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub unsafe fn assume_init(self) -> Arc<T, A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
}

impl<T: ?Sized + CloneToUninit> Arc<T> {
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn clone_from_ref(value: &T) -> Arc<T>;
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn try_clone_from_ref(value: &T) -> Result<Arc<T>, AllocError>;
}

impl<T: ?Sized + CloneToUninit, A: Allocator> Arc<T, A> {
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn clone_from_ref_in(value: &T, alloc: A) -> Arc<T, A>;
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn try_clone_from_ref_in(value: &T, alloc: A) -> Result<Arc<T, A>, AllocError>;
}

impl<T, A: Allocator> Arc<[MaybeUninit<T>], A> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub unsafe fn assume_init(self) -> Arc<[T], A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
}

impl<T: ?Sized> Arc<T> {
    pub unsafe fn from_raw(ptr: *const T) -> Self { Arc::at(unsafe { counted::from_raw(ptr) }, Global) }
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(this: Self) -> *const T { Arc::as_ptr(&ManuallyDrop::new(this)) }
    pub unsafe fn increment_strong_count(ptr: *const T) { counted::add_strong(unsafe { counted::from_raw(ptr) }); }
    pub unsafe fn decrement_strong_count(ptr: *const T) { counted::release_strong(unsafe { counted::from_raw(ptr) }) }
}

impl<T: ?Sized, A: Allocator> Arc<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(this: &Self) -> &A;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_with_allocator(this: Self) -> (*const T, A);
    #[must_use]
    pub fn as_ptr(this: &Self) -> *const T { &counted::get(this.pointer).value }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_in(ptr: *const T, alloc: A) -> Self;
    #[must_use = "this returns a new `Weak` pointer, without modifying the original `Arc`"]
    pub fn downgrade(this: &Self) -> Weak<T, A> where A: Clone {
        Weak { pointer: counted::add_weak(this.pointer), allocator: this.allocator.clone() }
    }
    #[must_use]
    pub fn weak_count(this: &Self) -> usize { counted::weak_count(this.pointer) }
    #[must_use]
    pub fn strong_count(this: &Self) -> usize { counted::get(this.pointer).strong }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn increment_strong_count_in(ptr: *const T, alloc: A) where A: Clone;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn decrement_strong_count_in(ptr: *const T, alloc: A);
    #[must_use]
    pub fn ptr_eq(this: &Self, other: &Self) -> bool { ptr::addr_eq(this.pointer.as_ptr(), other.pointer.as_ptr()) }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        (Arc::strong_count(this) == 1 && Arc::weak_count(this) == 0).then_some(&mut counted::get(this.pointer).value)
    }
    #[unstable(feature = "get_mut_unchecked", issue = "63292")]
    pub unsafe fn get_mut_unchecked(this: &mut Self) -> &mut T;
    #[unstable(feature = "arc_is_unique", issue = "138938")]
    pub fn is_unique(this: &Self) -> bool;
}

impl<T: ?Sized, A: Allocator + Clone> Clone for Arc<T, A> {
    fn clone(&self) -> Self { Arc::at(counted::add_strong(self.pointer), self.allocator.clone()) }
}
impl<T: ?Sized, A: Allocator> Deref for Arc<T, A> {
    type Target = T;
    fn deref(&self) -> &Self::Target { &counted::get(self.pointer).value }
}
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Arc<T, A> {}
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Weak<T, A> {}

impl<T: ?Sized + CloneToUninit, A: Allocator + Clone> Arc<T, A> {
    pub fn make_mut(this: &mut Self) -> &mut T {
        this.pointer = counted::make_unique(this.pointer);
        &mut counted::get(this.pointer).value
    }
}

impl<T: Clone, A: Allocator> Arc<T, A> {
    pub fn unwrap_or_clone(this: Self) -> T { Arc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&shared)) }
}

impl<T: ?Sized, A: Allocator> Drop for Arc<T, A> {
    fn drop(&mut self) { counted::release_strong(self.pointer) }
}

impl<A: Allocator> Arc<dyn Any + Send + Sync, A> {
    pub fn downcast<T>(self) -> Result<Arc<T, A>, Self> where T: Any + Send + Sync {
        if (*self).is::<T>() { Ok(unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) }) } else { Err(self) }
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked<T>(self) -> Arc<T, A> where T: Any + Send + Sync;
}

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
    pub fn upgrade(&self) -> Option<Arc<T, A>> where A: Clone {
        (self.strong_count() > 0).then(|| Arc::at(counted::add_strong(self.pointer), self.allocator.clone()))
    }
    #[must_use]
    pub fn strong_count(&self) -> usize { counted::get(self.pointer).strong }
    #[must_use]
    pub fn weak_count(&self) -> usize { counted::weak_count(self.pointer) }
    #[must_use]
    pub fn ptr_eq(&self, other: &Self) -> bool { ptr::addr_eq(self.pointer.as_ptr(), other.pointer.as_ptr()) }
}

impl<T: ?Sized, A: Allocator + Clone> Clone for Weak<T, A> {
    fn clone(&self) -> Self { Weak { pointer: counted::add_weak(self.pointer), allocator: self.allocator.clone() } }
}
impl<T> Default for Weak<T> {
    fn default() -> Self { Weak::new() }
}
impl<T: ?Sized, A: Allocator> Drop for Weak<T, A> {
    fn drop(&mut self) { counted::release_weak(self.pointer) }
}
impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Arc<T, A> {
    fn eq(&self, other: &Self) -> bool { **self == **other }
}
impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Arc<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(self, other) }
}
impl<T: ?Sized + Ord, A: Allocator> Ord for Arc<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(self, other) }
}
impl<T: ?Sized + Eq, A: Allocator> Eq for Arc<T, A> {}
impl<T: ?Sized + Display, A: Allocator> Display for Arc<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized + Debug, A: Allocator> Debug for Arc<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized, A: Allocator> Pointer for Arc<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::Pointer::fmt(&Arc::as_ptr(self), f) }
}
impl<T: Default> Default for Arc<T> {
    fn default() -> Self { Arc::new(T::default()) }
}
impl Default for Arc<str> {
    fn default() -> Self { Self::from(Box::default()) }
}
impl Default for Arc<CStr> {}
impl<T> Default for Arc<[T]> {
    fn default() -> Self { Self::from(Box::default()) }
}
impl<T> Default for Pin<Arc<T>> where T: ?Sized, Arc<T>: Default {}
impl<T: ?Sized + Hash, A: Allocator> Hash for Arc<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) { T::hash(self, state) }
}
impl<T> From<T> for Arc<T> {
    fn from(value: T) -> Self { Arc::new(value) }
}
impl<T, const N: usize> From<[T; N]> for Arc<[T]> {
    fn from(value: [T; N]) -> Self { Arc::new(value) }
}
impl<T: Clone> From<&[T]> for Arc<[T]> {
    fn from(value: &[T]) -> Self { Arc::at(counted::from_box(Box::from(value)), Global) }
}
impl<T: Clone> From<&mut [T]> for Arc<[T]> {}
impl From<&str> for Arc<str> {
    fn from(value: &str) -> Self { Arc::at(counted::from_box(Box::from(value)), Global) }
}
impl From<&mut str> for Arc<str> {}
impl From<String> for Arc<str> {
    fn from(value: String) -> Self { Arc::at(counted::from_box(Box::from(value)), Global) }
}
impl<T: ?Sized, A: Allocator> From<Box<T, A>> for Arc<T, A> {
    fn from(value: Box<T, A>) -> Self {
        let boxed = ManuallyDrop::new(value);
        unsafe { Arc::at(counted::from_box(Box::from_raw(boxed.0.as_ptr())), intrinsics::read(&boxed.1)) }
    }
}
impl<T, A: Allocator + Clone> From<Vec<T, A>> for Arc<[T], A> {
    fn from(value: Vec<T, A>) -> Self { Arc::from(value.into_boxed_slice()) }
}
impl<'a, B> From<Cow<'a, B>> for Arc<B> where B: ToOwned + ?Sized, Arc<B>: From<&'a B> + From<B::Owned> {}
impl From<Arc<str>> for Arc<[u8]> {}
impl<T, A: Allocator, const N: usize> TryFrom<Arc<[T], A>> for Arc<[T; N], A> { type Error = Arc<[T], A>; }
impl<T> FromIterator<T> for Arc<[T]> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self { Self::from(Vec::from_iter(iter)) }
}
impl<T: ?Sized, A: Allocator> Borrow<T> for Arc<T, A> {
    fn borrow(&self) -> &T { self }
}
impl<T: ?Sized, A: Allocator> AsRef<T> for Arc<T, A> {
    fn as_ref(&self) -> &T { self }
}
impl<T: ?Sized, A: Allocator> Unpin for Arc<T, A> {}
impl<T: Error + ?Sized> Error for Arc<T> {}
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Arc<T, A> {}

impl<T: ?Sized, A: Allocator> core::ops::LegacyReceiver for Arc<T, A> {}

impl<T: ?Sized, A: Allocator> Arc<T, A> {
    fn at(pointer: counted::Pointer<T>, allocator: A) -> Self { Arc { pointer, marker: PhantomData, allocator } }
}

use core::alloc::{AllocError, Allocator};
use core::any::Any;
use core::borrow::Borrow;
use core::clone::CloneToUninit;
use core::error::Error;
use core::ffi::CStr;
use core::fmt::{Debug, Display, Pointer};
use core::hash::Hash;
use core::marker::{PhantomData, Unsize};
use core::mem::MaybeUninit;
use core::ops::{CoerceUnsized, Deref, DispatchFromDyn, Residual, Try};
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::pin::{Pin, PinCoerceUnsized};
use core::ptr::NonNull;
use crate::alloc::Global;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::string::String;
use crate::vec::Vec;

#[rustc_diagnostic_item = "Arc"]
pub struct Arc<T: ?Sized, A: Allocator = Global> { pointer: NonNull<T>, marker: PhantomData<T>, allocator: A }
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Send> Send for Arc<T, A> {}
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Sync> Sync for Arc<T, A> {}
impl<T: RefUnwindSafe + ?Sized, A: Allocator + UnwindSafe> UnwindSafe for Arc<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Arc<U, A>> for Arc<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Arc<U>> for Arc<T> {}

pub struct Weak<T: ?Sized, A: Allocator = Global> { pointer: NonNull<T>, allocator: A }
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Send> Send for Weak<T, A> {}
unsafe impl<T: ?Sized + Sync + Send, A: Allocator + Sync> Sync for Weak<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Weak<U, A>> for Weak<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Weak<U>> for Weak<T> {}
impl<T: ?Sized, A: Allocator> Debug for Weak<T, A> {}

impl<T> Arc<T> {
    pub fn new(data: T) -> Arc<T>;
    pub fn new_cyclic<F>(data_fn: F) -> Arc<T> where F: FnOnce(&Weak<T>) -> T;
    #[must_use]
    pub fn new_uninit() -> Arc<MaybeUninit<T>>;
    #[must_use]
    pub fn new_zeroed() -> Arc<MaybeUninit<T>>;
    #[must_use]
    pub fn pin(data: T) -> Pin<Arc<T>>;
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
    pub fn try_unwrap(this: Self) -> Result<T, Self>;
    pub fn into_inner(this: Self) -> Option<T>;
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
    pub unsafe fn assume_init(self) -> Arc<T, A>;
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
    pub unsafe fn assume_init(self) -> Arc<[T], A>;
}

impl<T: ?Sized> Arc<T> {
    pub unsafe fn from_raw(ptr: *const T) -> Self;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(this: Self) -> *const T;
    pub unsafe fn increment_strong_count(ptr: *const T);
    pub unsafe fn decrement_strong_count(ptr: *const T);
}

impl<T: ?Sized, A: Allocator> Arc<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(this: &Self) -> &A;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_with_allocator(this: Self) -> (*const T, A);
    #[must_use]
    pub fn as_ptr(this: &Self) -> *const T;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_in(ptr: *const T, alloc: A) -> Self;
    #[must_use = "this returns a new `Weak` pointer, without modifying the original `Arc`"]
    pub fn downgrade(this: &Self) -> Weak<T, A> where A: Clone;
    #[must_use]
    pub fn weak_count(this: &Self) -> usize;
    #[must_use]
    pub fn strong_count(this: &Self) -> usize;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn increment_strong_count_in(ptr: *const T, alloc: A) where A: Clone;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn decrement_strong_count_in(ptr: *const T, alloc: A);
    #[must_use]
    pub fn ptr_eq(this: &Self, other: &Self) -> bool;
    pub fn get_mut(this: &mut Self) -> Option<&mut T>;
    #[unstable(feature = "get_mut_unchecked", issue = "63292")]
    pub unsafe fn get_mut_unchecked(this: &mut Self) -> &mut T;
    #[unstable(feature = "arc_is_unique", issue = "138938")]
    pub fn is_unique(this: &Self) -> bool;
}

impl<T: ?Sized, A: Allocator + Clone> Clone for Arc<T, A> {}
impl<T: ?Sized, A: Allocator> Deref for Arc<T, A> { type Target = T; }
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Arc<T, A> {}
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Weak<T, A> {}

impl<T: ?Sized + CloneToUninit, A: Allocator + Clone> Arc<T, A> {
    pub fn make_mut(this: &mut Self) -> &mut T;
}

impl<T: Clone, A: Allocator> Arc<T, A> {
    pub fn unwrap_or_clone(this: Self) -> T;
}

impl<T: ?Sized, A: Allocator> Drop for Arc<T, A> {}

impl<A: Allocator> Arc<dyn Any + Send + Sync, A> {
    pub fn downcast<T>(self) -> Result<Arc<T, A>, Self> where T: Any + Send + Sync;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked<T>(self) -> Arc<T, A> where T: Any + Send + Sync;
}

impl<T> Weak<T> {
    #[must_use]
    pub const fn new() -> Weak<T>;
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
    pub fn as_ptr(&self) -> *const T;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_with_allocator(self) -> (*const T, A);
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_in(ptr: *const T, alloc: A) -> Self;
    #[must_use = "this returns a new `Arc`, without modifying the original weak pointer"]
    pub fn upgrade(&self) -> Option<Arc<T, A>> where A: Clone;
    #[must_use]
    pub fn strong_count(&self) -> usize;
    #[must_use]
    pub fn weak_count(&self) -> usize;
    #[must_use]
    pub fn ptr_eq(&self, other: &Self) -> bool;
}

impl<T: ?Sized, A: Allocator + Clone> Clone for Weak<T, A> {}
impl<T> Default for Weak<T> {}
impl<T: ?Sized, A: Allocator> Drop for Weak<T, A> {}
impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Arc<T, A> {}
impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Arc<T, A> {}
impl<T: ?Sized + Ord, A: Allocator> Ord for Arc<T, A> {}
impl<T: ?Sized + Eq, A: Allocator> Eq for Arc<T, A> {}
impl<T: ?Sized + Display, A: Allocator> Display for Arc<T, A> {}
impl<T: ?Sized + Debug, A: Allocator> Debug for Arc<T, A> {}
impl<T: ?Sized, A: Allocator> Pointer for Arc<T, A> {}
impl<T: Default> Default for Arc<T> {}
impl Default for Arc<str> {}
impl Default for Arc<CStr> {}
impl<T> Default for Arc<[T]> {}
impl<T> Default for Pin<Arc<T>> where T: ?Sized, Arc<T>: Default {}
impl<T: ?Sized + Hash, A: Allocator> Hash for Arc<T, A> {}
impl<T> From<T> for Arc<T> {}
impl<T, const N: usize> From<[T; N]> for Arc<[T]> {}
impl<T: Clone> From<&[T]> for Arc<[T]> {}
impl<T: Clone> From<&mut [T]> for Arc<[T]> {}
impl From<&str> for Arc<str> {}
impl From<&mut str> for Arc<str> {}
impl From<String> for Arc<str> {}
impl<T: ?Sized, A: Allocator> From<Box<T, A>> for Arc<T, A> {}
impl<T, A: Allocator + Clone> From<Vec<T, A>> for Arc<[T], A> {}
impl<'a, B> From<Cow<'a, B>> for Arc<B> where B: ToOwned + ?Sized, Arc<B>: From<&'a B> + From<B::Owned> {}
impl From<Arc<str>> for Arc<[u8]> {}
impl<T, A: Allocator, const N: usize> TryFrom<Arc<[T], A>> for Arc<[T; N], A> { type Error = Arc<[T], A>; }
impl<T> FromIterator<T> for Arc<[T]> {}
impl<T: ?Sized, A: Allocator> Borrow<T> for Arc<T, A> {}
impl<T: ?Sized, A: Allocator> AsRef<T> for Arc<T, A> {}
impl<T: ?Sized, A: Allocator> Unpin for Arc<T, A> {}
impl<T: Error + ?Sized> Error for Arc<T> {}
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Arc<T, A> {}

impl<T: ?Sized, A: Allocator> core::ops::LegacyReceiver for Arc<T, A> {}

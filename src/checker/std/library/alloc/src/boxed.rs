mod convert;
mod iter;

use core::alloc::{AllocError, Allocator};
use core::borrow::{Borrow, BorrowMut};
use core::clone::CloneToUninit;
use core::cmp::Ordering;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter, Pointer};
use core::hash::{Hash, Hasher};
use core::intrinsics;
use core::marker::{Tuple, Unsize};
use core::mem::{self, ManuallyDrop, MaybeUninit};
use core::ops::{CoerceUnsized, Coroutine, Deref, DerefMut, DispatchFromDyn, Residual, Try};
use core::pin::{Pin, PinCoerceUnsized};
use core::ptr::{NonNull, Unique};
use core::task::{Context, Poll};
use crate::alloc::Global;

#[lang = "owned_box"]
#[fundamental]
pub struct Box<
    T: ?Sized,
    A: Allocator = Global,
>(pub(crate) Unique<T>, pub(crate) A);

impl<T> Box<T> {
    #[must_use]
    pub fn new(x: T) -> Self {
        let pointer = intrinsics::allocate(intrinsics::size_of::<T>(), intrinsics::align_of::<T>()) as *mut T;
        unsafe { intrinsics::write(pointer, x) };
        unsafe { intrinsics::transmute(pointer) }
    }
    #[must_use]
    pub fn new_uninit() -> Box<MaybeUninit<T>> { Box::new(MaybeUninit::uninit()) }
    #[must_use]
    pub fn new_zeroed() -> Box<MaybeUninit<T>> { Box::new(MaybeUninit::zeroed()) }
    #[must_use]
    pub fn pin(x: T) -> Pin<Box<T>> { Box::into_pin(Box::new(x)) }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new(x: T) -> Result<Self, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit() -> Result<Box<MaybeUninit<T>>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed() -> Result<Box<MaybeUninit<T>>, AllocError>;
    #[unstable(feature = "smart_pointer_try_map", issue = "144419")]
    pub fn map<U>(this: Self, f: impl FnOnce(T) -> U) -> Box<U>;
    #[unstable(feature = "smart_pointer_try_map", issue = "144419")]
    pub fn try_map<R>(this: Self, f: impl FnOnce(T) -> R) -> <R::Residual as Residual<Box<R::Output>>>::TryType
        where R: Try, R::Residual: Residual<Box<R::Output>>;
}

impl<T, A: Allocator> Box<T, A> {
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_in(x: T, alloc: A) -> Self where A: Allocator;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_in(x: T, alloc: A) -> Result<Self, AllocError> where A: Allocator;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_in(alloc: A) -> Box<MaybeUninit<T>, A> where A: Allocator;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> where A: Allocator;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_in(alloc: A) -> Box<MaybeUninit<T>, A> where A: Allocator;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> where A: Allocator;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn pin_in(x: T, alloc: A) -> Pin<Self> where A: 'static + Allocator;
    #[unstable(feature = "box_into_boxed_slice", issue = "71582")]
    pub fn into_boxed_slice(boxed: Self) -> Box<[T], A>;
    #[unstable(feature = "box_into_inner", issue = "80437")]
    pub fn into_inner(boxed: Self) -> T;
    #[unstable(feature = "box_take", issue = "147212")]
    pub fn take(boxed: Self) -> (T, Box<MaybeUninit<T>, A>);
}

impl<T: ?Sized + CloneToUninit> Box<T> {
    #[must_use]
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn clone_from_ref(src: &T) -> Box<T>;
    #[must_use]
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn try_clone_from_ref(src: &T) -> Result<Box<T>, AllocError>;
}

impl<T: ?Sized + CloneToUninit, A: Allocator> Box<T, A> {
    #[must_use]
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn clone_from_ref_in(src: &T, alloc: A) -> Box<T, A>;
    #[must_use]
    #[unstable(feature = "clone_from_ref", issue = "149075")]
    pub fn try_clone_from_ref_in(src: &T, alloc: A) -> Result<Box<T, A>, AllocError>;
}

impl<T> Box<[T]> {
    #[must_use]
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> { (0..len).map(|_| MaybeUninit::uninit()).collect() }
    #[must_use]
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> { (0..len).map(|_| MaybeUninit::zeroed()).collect() }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit_slice(len: usize) -> Result<Box<[MaybeUninit<T>]>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed_slice(len: usize) -> Result<Box<[MaybeUninit<T>]>, AllocError>;
    #[must_use]
    #[unstable(feature = "alloc_slice_into_array", issue = "148082")]
    pub fn into_array<const N: usize>(self) -> Option<Box<[T; N]>>;
}

impl<T, A: Allocator> Box<[T], A> {
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A>;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError>;
}

impl<T, A> Box<[T], A> where A: Allocator {
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A>;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_uninit_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_new_zeroed_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError>;
}

impl<T, A: Allocator> Box<MaybeUninit<T>, A> {
    pub unsafe fn assume_init(self) -> Box<T, A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
    pub fn write(boxed: Self, value: T) -> Box<T, A>;
}

impl<T, A: Allocator> Box<[MaybeUninit<T>], A> {
    pub unsafe fn assume_init(self) -> Box<[T], A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
}

impl<T, A> Box<[MaybeUninit<T>], A> where A: Allocator {
    pub unsafe fn assume_init(self) -> Box<[T], A> { unsafe { mem::transmute_copy(&ManuallyDrop::new(self)) } }
}

impl<T: ?Sized> Box<T> {
    #[must_use = "call `drop(Box::from_raw(ptr))` if you intend to drop the `Box`"]
    pub unsafe fn from_raw(raw: *mut T) -> Self { Box(unsafe { Unique::new_unchecked(raw) }, Global) }
    #[must_use = "call `drop(Box::from_non_null(ptr))` if you intend to drop the `Box`"]
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub unsafe fn from_non_null(ptr: NonNull<T>) -> Self;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(b: Self) -> *mut T { Box::leak(b) }
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub fn into_non_null(b: Self) -> NonNull<T>;
}

impl<T: ?Sized, A: Allocator> Box<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_in(raw: *mut T, alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_non_null_in(raw: NonNull<T>, alloc: A) -> Self;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_with_allocator(b: Self) -> (*mut T, A);
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_non_null_with_allocator(b: Self) -> (NonNull<T>, A);
    #[unstable(feature = "box_as_ptr", issue = "129090")]
    pub fn as_mut_ptr(b: &mut Self) -> *mut T;
    #[unstable(feature = "box_as_ptr", issue = "129090")]
    pub fn as_ptr(b: &Self) -> *const T;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(b: &Self) -> &A;
    pub fn leak<'a>(b: Self) -> &'a mut T where A: 'a { unsafe { &mut *ManuallyDrop::new(b).0.as_ptr() } }
    pub fn into_pin(boxed: Self) -> Pin<Self> where A: 'static { unsafe { Pin::new_unchecked(boxed) } }
}

impl<T: ?Sized, A: Allocator> Drop for Box<T, A> {
    fn drop(&mut self) { unsafe { intrinsics::deallocate(*(&raw const self.0 as *const *mut u8)) } }
}
impl<T: Default> Default for Box<T> {
    fn default() -> Self { Box::new(T::default()) }
}
impl<T> Default for Box<[T]> {
    fn default() -> Self { Box::new([]) }
}
impl Default for Box<str> {
    fn default() -> Self { Box::from("") }
}
impl<T> Default for Pin<Box<T>> where T: ?Sized, Box<T>: Default {}
impl<T: Clone, A: Allocator + Clone> Clone for Box<T, A> {
    fn clone(&self) -> Self {
        Box(unsafe { Unique::new_unchecked(Box::into_raw(Box::new(T::clone(self)))) }, self.1.clone())
    }
}
impl<T: Clone, A: Allocator + Clone> Clone for Box<[T], A> {
    fn clone(&self) -> Self {
        Box(unsafe { Unique::new_unchecked(Box::into_raw(self.to_vec().into_boxed_slice())) }, self.1.clone())
    }
}
impl Clone for Box<str> {
    fn clone(&self) -> Self { Box::from(&**self) }
}
impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Box<T, A> {
    fn eq(&self, other: &Self) -> bool { **self == **other }
}
impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Box<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(self, other) }
}
impl<T: ?Sized + Ord, A: Allocator> Ord for Box<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(self, other) }
}
impl<T: ?Sized + Eq, A: Allocator> Eq for Box<T, A> {}
impl<T: ?Sized + Hash, A: Allocator> Hash for Box<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) { T::hash(self, state) }
}
impl<T: ?Sized + Hasher, A: Allocator> Hasher for Box<T, A> {
    fn finish(&self) -> u64 { (**self).finish() }
    fn write(&mut self, bytes: &[u8]) { (**self).write(bytes) }
}
impl<T: Display + ?Sized, A: Allocator> Display for Box<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: Debug + ?Sized, A: Allocator> Debug for Box<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}
impl<T: ?Sized, A: Allocator> Pointer for Box<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { fmt::Pointer::fmt(&self.0.as_ptr(), f) }
}
impl<T: ?Sized, A: Allocator> Deref for Box<T, A> {
    type Target = T;
    fn deref(&self) -> &Self::Target { &**self }
}
impl<T: ?Sized, A: Allocator> DerefMut for Box<T, A> {
    fn deref_mut(&mut self) -> &mut Self::Target { &mut **self }
}
impl<Args: Tuple, F: FnOnce<Args> + ?Sized, A: Allocator> FnOnce<Args> for Box<F, A> {
    type Output = <F as FnOnce<Args>>::Output;
    extern "rust-call" fn call_once(self, args: Args) -> Self::Output {
        let function = ManuallyDrop::new(self).0.as_ptr();
        let result = unsafe { intrinsics::call_once_in_place(function, args) };
        unsafe { intrinsics::deallocate(function as *mut u8) };
        result
    }
}
impl<Args: Tuple, F: FnMut<Args> + ?Sized, A: Allocator> FnMut<Args> for Box<F, A> {
    extern "rust-call" fn call_mut(&mut self, args: Args) -> Self::Output { F::call_mut(self, args) }
}
impl<Args: Tuple, F: Fn<Args> + ?Sized, A: Allocator> Fn<Args> for Box<F, A> {
    extern "rust-call" fn call(&self, args: Args) -> Self::Output { F::call(self, args) }
}
impl<Args: Tuple, F: AsyncFnOnce<Args> + ?Sized, A: Allocator> AsyncFnOnce<Args> for Box<F, A> {
    type Output = <F as AsyncFnOnce<Args>>::Output;
    type CallOnceFuture = <F as AsyncFnOnce<Args>>::CallOnceFuture;
}
impl<Args: Tuple, F: AsyncFnMut<Args> + ?Sized, A: Allocator> AsyncFnMut<Args> for Box<F, A> {
    type CallRefFuture<'a> = <F as AsyncFnMut<Args>>::CallRefFuture<'a> where Self: 'a;
}
impl<Args: Tuple, F: AsyncFn<Args> + ?Sized, A: Allocator> AsyncFn<Args> for Box<F, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Box<U, A>> for Box<T, A> {}
unsafe impl<T: ?Sized, A: Allocator> PinCoerceUnsized for Box<T, A> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> DispatchFromDyn<Box<U>> for Box<T, Global> {}
impl<T: ?Sized, A: Allocator> Borrow<T> for Box<T, A> {
    fn borrow(&self) -> &T { self }
}
impl<T: ?Sized, A: Allocator> BorrowMut<T> for Box<T, A> {
    fn borrow_mut(&mut self) -> &mut T { self }
}
impl<T: ?Sized, A: Allocator> AsRef<T> for Box<T, A> {
    fn as_ref(&self) -> &T { self }
}
impl<T: ?Sized, A: Allocator> AsMut<T> for Box<T, A> {
    fn as_mut(&mut self) -> &mut T { self }
}
impl<T: ?Sized, A: Allocator> Unpin for Box<T, A> {}
impl<G: ?Sized + Coroutine<R> + Unpin, R, A: Allocator> Coroutine<R> for Box<G, A> {
    type Yield = <G as Coroutine<R>>::Yield;
    type Return = <G as Coroutine<R>>::Return;
}
impl<G: ?Sized + Coroutine<R>, R, A> Coroutine<R> for Pin<Box<G, A>> where A: 'static + Allocator {
    type Yield = <G as Coroutine<R>>::Yield;
    type Return = <G as Coroutine<R>>::Return;
}
impl<F: ?Sized + Future + Unpin, A: Allocator> Future for Box<F, A> {
    type Output = <F as Future>::Output;
    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> { Pin::new(&mut **self).poll(cx) }
}
impl<E: Error> Error for Box<E> {}
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Box<T, A> {}

impl<T: ?Sized, A: Allocator> core::ops::LegacyReceiver for Box<T, A> {}

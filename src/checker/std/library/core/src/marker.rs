use crate::cell::UnsafeCell;
use crate::cmp::Ordering;
use crate::fmt::Debug;
use crate::hash::Hash;
use crate::hash::Hasher;

#[rustc_diagnostic_item = "Send"]
#[rustc_on_unimplemented(
    message = "`{Self}` cannot be sent between threads safely",
    label = "`{Self}` cannot be sent between threads safely",
)]
pub unsafe auto trait Send {}

impl<T: ?Sized> !Send for *const T {}
impl<T: ?Sized> !Send for *mut T {}
unsafe impl<T: Sync + ?Sized> Send for &T {}

#[lang = "sized"]
#[fundamental]
#[rustc_deny_explicit_impl]
#[rustc_on_unimplemented(
    message = "the size for values of type `{Self}` cannot be known at compilation time",
    label = "doesn't have a size known at compile-time",
)]
pub trait Sized {}

#[lang = "unsize"]
#[rustc_deny_explicit_impl]
#[unstable(feature = "unsize", issue = "18598")]
pub trait Unsize<T: ?Sized> {}

#[lang = "structural_peq"]
#[rustc_on_unimplemented(message = "the type `{Self}` does not `#[derive(PartialEq)]`")]
#[unstable(feature = "structural_match", issue = "31434")]
pub trait StructuralPartialEq {}

impl StructuralPartialEq for () {}
impl StructuralPartialEq for bool {}
impl StructuralPartialEq for char {}
impl StructuralPartialEq for str {}
impl<T, const N: usize> StructuralPartialEq for [T; N] {}
impl<T: ?Sized> StructuralPartialEq for &T {}
impl<T> StructuralPartialEq for [T] {}

#[lang = "copy"]
#[rustc_diagnostic_item = "Copy"]
pub trait Copy: Clone {}

impl Copy for bool {}
impl Copy for char {}
impl<T: ?Sized> Copy for *const T {}
impl<T: ?Sized> Copy for *mut T {}
impl Copy for ! {}
impl<T: ?Sized> Copy for &T {}

#[lang = "sync"]
#[rustc_diagnostic_item = "Sync"]
#[rustc_on_unimplemented(
    on(
        Self = "core::cell::once::OnceCell<T>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::OnceLock` instead",
    ),
    on(
        Self = "core::cell::Cell<u8>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicU8` instead",
    ),
    on(
        Self = "core::cell::Cell<u16>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicU16` instead",
    ),
    on(
        Self = "core::cell::Cell<u32>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicU32` instead",
    ),
    on(
        Self = "core::cell::Cell<u64>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicU64` instead",
    ),
    on(
        Self = "core::cell::Cell<usize>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicUsize` instead",
    ),
    on(
        Self = "core::cell::Cell<i8>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicI8` instead",
    ),
    on(
        Self = "core::cell::Cell<i16>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicI16` instead",
    ),
    on(
        Self = "core::cell::Cell<i32>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicI32` instead",
    ),
    on(
        Self = "core::cell::Cell<i64>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicI64` instead",
    ),
    on(
        Self = "core::cell::Cell<isize>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicIsize` instead",
    ),
    on(
        Self = "core::cell::Cell<bool>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` or `std::sync::atomic::AtomicBool` instead",
    ),
    on(
        all(
            Self = "core::cell::Cell<T>",
            not(Self = "core::cell::Cell<u8>"),
            not(Self = "core::cell::Cell<u16>"),
            not(Self = "core::cell::Cell<u32>"),
            not(Self = "core::cell::Cell<u64>"),
            not(Self = "core::cell::Cell<usize>"),
            not(Self = "core::cell::Cell<i8>"),
            not(Self = "core::cell::Cell<i16>"),
            not(Self = "core::cell::Cell<i32>"),
            not(Self = "core::cell::Cell<i64>"),
            not(Self = "core::cell::Cell<isize>"),
            not(Self = "core::cell::Cell<bool>"),
        ),
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock`",
    ),
    on(
        Self = "core::cell::RefCell<T>",
        note = "if you want to do aliasing and mutation between multiple threads, use `std::sync::RwLock` instead",
    ),
    message = "`{Self}` cannot be shared between threads safely",
    label = "`{Self}` cannot be shared between threads safely",
)]
pub unsafe auto trait Sync {}

impl<T: ?Sized> !Sync for *const T {}
impl<T: ?Sized> !Sync for *mut T {}

#[lang = "phantom_data"]
pub struct PhantomData<T: ?Sized>;
impl<T: ?Sized> Hash for PhantomData<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {}
}
impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, other: &Self) -> bool { true }
}
impl<T: ?Sized> Eq for PhantomData<T> {}
impl<T: ?Sized> PartialOrd for PhantomData<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ordering::Equal) }
}
impl<T: ?Sized> Ord for PhantomData<T> {
    fn cmp(&self, other: &Self) -> Ordering { Ordering::Equal }
}
impl<T: ?Sized> Copy for PhantomData<T> {}
impl<T: ?Sized> Clone for PhantomData<T> {}
impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self { PhantomData }
}
impl<T: ?Sized> StructuralPartialEq for PhantomData<T> {}

#[lang = "discriminant_kind"]
#[rustc_deny_explicit_impl]
#[unstable(feature = "discriminant_kind", issue = "none", reason = "this trait is unlikely to ever be stabilized, use `mem::discriminant` instead")]
pub trait DiscriminantKind {
    type Discriminant: Clone + Copy + Debug + Eq + PartialEq + Hash + Send + Sync + Unpin;
}

#[lang = "freeze"]
#[unstable(feature = "freeze", issue = "121675")]
pub unsafe auto trait Freeze {}

impl<T: ?Sized> !Freeze for UnsafeCell<T> {}
unsafe impl<T: ?Sized> Freeze for &T {}
unsafe impl<T: ?Sized> Freeze for &mut T {}
unsafe impl<T: ?Sized> Freeze for *const T {}
unsafe impl<T: ?Sized> Freeze for *mut T {}
unsafe impl<T: ?Sized> Freeze for PhantomData<T> {}

#[lang = "unpin"]
#[rustc_on_unimplemented(
    message = "`{Self}` cannot be unpinned",
    note = "consider using the `pin!` macro\nconsider using `Box::pin` if you need to access the pinned value outside of the current scope",
)]
pub auto trait Unpin {}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;
impl !Unpin for PhantomPinned {}
impl<T: ?Sized> Unpin for &T {}
impl<T: ?Sized> Unpin for &mut T {}
impl<T: ?Sized> Unpin for *const T {}
impl<T: ?Sized> Unpin for *mut T {}

#[lang = "destruct"]
#[rustc_deny_explicit_impl]
#[unstable(feature = "const_destruct", issue = "133214")]
pub trait Destruct {}

#[lang = "tuple_trait"]
#[rustc_deny_explicit_impl]
#[rustc_on_unimplemented(message = "`{Self}` is not a tuple")]
#[unstable(feature = "tuple_trait", issue = "none")]
pub trait Tuple {}

#[lang = "fn_ptr_trait"]
#[rustc_deny_explicit_impl]
#[unstable(feature = "fn_ptr_trait", issue = "none", reason = "internal trait for implementing various traits for all function pointers")]
pub trait FnPtr: Copy + Clone {
    fn addr(self) -> *const ();
}

#[rustc_builtin_macro]
pub macro Copy() {}

macro_rules! integer_structural_partial_eq_impls {
    ($($t:ty)*) => {$(
        impl StructuralPartialEq for $t {}
    )*};
}
integer_structural_partial_eq_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! number_copy_impls {
    ($($t:ty)*) => {$(
        impl Copy for $t {}
    )*};
}
number_copy_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f16 f32 f64 f128);

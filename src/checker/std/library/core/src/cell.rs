mod lazy;
mod once;

pub use self::lazy::LazyCell;
pub use self::once::OnceCell;

use crate::cmp::Ordering;
use crate::fmt::{self, Display, Formatter};
use crate::marker::{PhantomData, Unsize};
use crate::mem;
use crate::ops::{CoerceUnsized, Deref, DerefMut, DispatchFromDyn};
use crate::panicking::panic_with;
use crate::pin::PinCoerceUnsized;
use crate::ptr::{self, NonNull};

#[rustc_diagnostic_item = "Cell"]
#[repr(transparent)]
pub struct Cell<T: ?Sized> { value: UnsafeCell<T> }
unsafe impl<T> Send for Cell<T> where T: Send + ?Sized {}
impl<T: ?Sized> !Sync for Cell<T> {}
impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self { Cell::new(self.get()) }
}
impl<T: Default> Default for Cell<T> {
    fn default() -> Self { Self::new(T::default()) }
}
impl<T: PartialEq + Copy> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool { self.get() == other.get() }
}
impl<T: Eq + Copy> Eq for Cell<T> {}
impl<T: PartialOrd + Copy> PartialOrd for Cell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.get().partial_cmp(&other.get()) }
}
impl<T: Ord + Copy> Ord for Cell<T> {
    fn cmp(&self, other: &Self) -> Ordering { self.get().cmp(&other.get()) }
}
impl<T> From<T> for Cell<T> {
    fn from(value: T) -> Self { Self::new(value) }
}

impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T> { Cell { value: UnsafeCell { value: value } } }
    pub fn set(&self, val: T) { self.replace(val); }
    pub fn swap(&self, other: &Self) { unsafe { ptr::swap(self.as_ptr(), other.as_ptr()) } }
    pub const fn replace(&self, val: T) -> T { mem::replace(unsafe { &mut *self.as_ptr() }, val) }
    pub const fn into_inner(self) -> T { self.value.value }
}

impl<T: Copy> Cell<T> {
    pub const fn get(&self) -> T { self.value.value }
    pub fn update(&self, f: impl FnOnce(T) -> T) { self.set(f(self.get())) }
}

impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T { self.value.get() }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value.value }
    pub const fn from_mut(t: &mut T) -> &Cell<T> { unsafe { &*(t as *mut T as *const Cell<T>) } }
}

impl<T: Default> Cell<T> {
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
}

impl<T: CoerceUnsized<U>, U> CoerceUnsized<Cell<U>> for Cell<T> {}
impl<T: DispatchFromDyn<U>, U> DispatchFromDyn<Cell<U>> for Cell<T> {}
impl<T, const N: usize> AsRef<[Cell<T>; N]> for Cell<[T; N]> {}
impl<T, const N: usize> AsRef<[Cell<T>]> for Cell<[T; N]> {}
impl<T> AsRef<[Cell<T>]> for Cell<[T]> {}

impl<T> Cell<[T]> {
    pub const fn as_slice_of_cells(&self) -> &[Cell<T>] { unsafe { mem::transmute_copy(&self) } }
}

impl<T, const N: usize> Cell<[T; N]> {
    pub const fn as_array_of_cells(&self) -> &[Cell<T>; N] { unsafe { mem::transmute_copy(&self) } }
}

#[rustc_diagnostic_item = "RefCell"]
pub struct RefCell<T: ?Sized> { borrows: Cell<isize>, value: UnsafeCell<T> }

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError {}
impl Display for BorrowError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("RefCell already mutably borrowed") }
}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError {}
impl Display for BorrowMutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("RefCell already borrowed") }
}

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> { RefCell { borrows: Cell::new(0), value: UnsafeCell { value: value } } }
    pub const fn into_inner(self) -> T { self.value.value }
    pub fn replace(&self, t: T) -> T { mem::replace(&mut *self.borrow_mut(), t) }
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let old = &mut *self.borrow_mut();
        let new = f(old);
        mem::replace(old, new)
    }
    pub fn swap(&self, other: &Self) { mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut()) }
}

impl<T: ?Sized> RefCell<T> {
    pub fn borrow(&self) -> Ref<'_, T> {
        match self.try_borrow() { Ok(value) => value, Err(error) => panic_with("{}", &[&error]) }
    }
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        if self.borrows.get() < 0 { return Err(BorrowError {}); }
        Ok(Ref { value: NonNull::from(&self.value.value), borrows: Loan::take(&self.borrows, 1) })
    }
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        match self.try_borrow_mut() { Ok(value) => value, Err(error) => panic_with("{}", &[&error]) }
    }
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.borrows.get() != 0 { return Err(BorrowMutError {}); }
        let borrows = Loan::take(&self.borrows, -1);
        Ok(RefMut { value: NonNull::from(&self.value.value), borrows, marker: PhantomData })
    }
    pub fn as_ptr(&self) -> *mut T { self.value.get() }
    pub fn get_mut(&mut self) -> &mut T { &mut self.value.value }
    #[unstable(feature = "cell_leak", issue = "69099")]
    pub const fn undo_leak(&mut self) -> &mut T;
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError>;
}

impl<T: Default> RefCell<T> {
    pub fn take(&self) -> T { self.replace(T::default()) }
}

unsafe impl<T> Send for RefCell<T> where T: Send + ?Sized {}
impl<T: ?Sized> !Sync for RefCell<T> {}
impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> Self { RefCell::new(T::clone(&self.borrow())) }
}
impl<T: Default> Default for RefCell<T> {
    fn default() -> Self { Self::new(T::default()) }
}
impl<T: ?Sized + PartialEq> PartialEq for RefCell<T> {
    fn eq(&self, other: &Self) -> bool { *self.borrow() == *other.borrow() }
}
impl<T: ?Sized + Eq> Eq for RefCell<T> {}
impl<T: ?Sized + PartialOrd> PartialOrd for RefCell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(&self.borrow(), &other.borrow()) }
}
impl<T: ?Sized + Ord> Ord for RefCell<T> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(&self.borrow(), &other.borrow()) }
}
impl<T> From<T> for RefCell<T> {
    fn from(value: T) -> Self { Self::new(value) }
}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<RefCell<U>> for RefCell<T> {}

pub struct Ref<'b, T: ?Sized + 'b> { value: NonNull<T>, borrows: Loan<'b> }
impl<T: ?Sized> Deref for Ref<'_, T> {
    type Target = T;
    fn deref(&self) -> &Self::Target { unsafe { self.value.as_ref() } }
}

impl<'b, T: ?Sized> Ref<'b, T> {
    #[must_use]
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T> { Ref { value: orig.value, borrows: Loan::take(orig.borrows.0, 1) } }
    pub fn map<U: ?Sized, F>(orig: Ref<'b, T>, f: F) -> Ref<'b, U> where F: FnOnce(&T) -> &U {
        Ref { value: NonNull::from(f(&*orig)), borrows: orig.borrows }
    }
    pub fn filter_map<U: ?Sized, F>(orig: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Self>
        where F: FnOnce(&T) -> Option<&U>
    {
        match f(&*orig).map(NonNull::from) {
            Some(value) => Ok(Ref { value, borrows: orig.borrows }),
            None => Err(orig),
        }
    }
    #[unstable(feature = "refcell_try_map", issue = "143801")]
    pub fn try_map<U: ?Sized, E>(
        orig: Ref<'b, T>, f: impl FnOnce(&T) -> Result<&U, E>,
    ) -> Result<Ref<'b, U>, (Self, E)>;
    pub fn map_split<U: ?Sized, V: ?Sized, F>(orig: Ref<'b, T>, f: F) -> (Ref<'b, U>, Ref<'b, V>)
        where F: FnOnce(&T) -> (&U, &V)
    {
        let (first, second) = f(unsafe { orig.value.as_ref() });
        let second = Ref { value: NonNull::from(second), borrows: Loan::take(orig.borrows.0, 1) };
        (Ref { value: NonNull::from(first), borrows: orig.borrows }, second)
    }
    #[unstable(feature = "cell_leak", issue = "69099")]
    pub const fn leak(orig: Ref<'b, T>) -> &'b T;
}

impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Ref<'b, U>> for Ref<'b, T> {}
impl<T: ?Sized + Display> Display for Ref<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}

pub struct RefMut<'b, T: ?Sized + 'b> { value: NonNull<T>, borrows: Loan<'b>, marker: PhantomData<&'b mut T> }

impl<'b, T: ?Sized> RefMut<'b, T> {
    pub fn map<U: ?Sized, F>(mut orig: RefMut<'b, T>, f: F) -> RefMut<'b, U> where F: FnOnce(&mut T) -> &mut U {
        RefMut { value: NonNull::from(f(&mut *orig)), borrows: orig.borrows, marker: PhantomData }
    }
    pub fn filter_map<U: ?Sized, F>(mut orig: RefMut<'b, T>, f: F) -> Result<RefMut<'b, U>, Self>
        where F: FnOnce(&mut T) -> Option<&mut U>
    {
        match f(&mut *orig).map(NonNull::from) {
            Some(value) => Ok(RefMut { value, borrows: orig.borrows, marker: PhantomData }),
            None => Err(orig),
        }
    }
    #[unstable(feature = "refcell_try_map", issue = "143801")]
    pub fn try_map<U: ?Sized, E>(
        orig: RefMut<'b, T>, f: impl FnOnce(&mut T) -> Result<&mut U, E>,
    ) -> Result<RefMut<'b, U>, (Self, E)>;
    pub fn map_split<U: ?Sized, V: ?Sized, F>(mut orig: RefMut<'b, T>, f: F) -> (RefMut<'b, U>, RefMut<'b, V>)
        where F: FnOnce(&mut T) -> (&mut U, &mut V)
    {
        let (first, second) = f(unsafe { orig.value.as_mut() });
        let second = RefMut { value: second.into(), borrows: Loan::take(orig.borrows.0, -1), marker: PhantomData };
        (RefMut { value: first.into(), borrows: orig.borrows, marker: PhantomData }, second)
    }
    #[unstable(feature = "cell_leak", issue = "69099")]
    pub const fn leak(orig: RefMut<'b, T>) -> &'b mut T;
}

impl<T: ?Sized> Deref for RefMut<'_, T> {
    type Target = T;
    fn deref(&self) -> &Self::Target { unsafe { self.value.as_ref() } }
}
impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut Self::Target { unsafe { self.value.as_mut() } }
}
impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<RefMut<'b, U>> for RefMut<'b, T> {}
impl<T: ?Sized + Display> Display for RefMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { T::fmt(self, f) }
}

#[lang = "unsafe_cell"]
#[repr(transparent)]
pub struct UnsafeCell<T: ?Sized> { value: T }
impl<T: ?Sized> !Sync for UnsafeCell<T> {}

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> UnsafeCell<T> { UnsafeCell { value: value } }
    pub const fn into_inner(self) -> T { self.value }
    #[unstable(feature = "unsafe_cell_access", issue = "136327")]
    pub const unsafe fn replace(&self, value: T) -> T;
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn from_mut(value: &mut T) -> &mut UnsafeCell<T> { unsafe { &mut *(value as *mut T as *mut Self) } }
    pub const fn get(&self) -> *mut T { &raw const self.value as *mut T }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value }
    pub const fn raw_get(this: *const Self) -> *mut T { this as *mut T }
    #[unstable(feature = "unsafe_cell_access", issue = "136327")]
    pub const unsafe fn as_ref_unchecked(&self) -> &T;
    #[unstable(feature = "unsafe_cell_access", issue = "136327")]
    pub const unsafe fn as_mut_unchecked(&self) -> &mut T;
}

impl<T: Default> Default for UnsafeCell<T> {
    fn default() -> Self { Self::new(T::default()) }
}
impl<T> From<T> for UnsafeCell<T> {
    fn from(value: T) -> Self { Self::new(value) }
}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<UnsafeCell<U>> for UnsafeCell<T> {}
impl<T: DispatchFromDyn<U>, U> DispatchFromDyn<UnsafeCell<U>> for UnsafeCell<T> {}

#[unstable(feature = "sync_unsafe_cell", issue = "95439")]
#[repr(transparent)]
pub struct SyncUnsafeCell<T: ?Sized> { value: UnsafeCell<T> }
unsafe impl<T: ?Sized + Sync> Sync for SyncUnsafeCell<T> {}
impl<T: Default> Default for SyncUnsafeCell<T> {}
impl<T> From<T> for SyncUnsafeCell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<SyncUnsafeCell<U>> for SyncUnsafeCell<T> {}
impl<T: DispatchFromDyn<U>, U> DispatchFromDyn<SyncUnsafeCell<U>> for SyncUnsafeCell<T> {}
unsafe impl<T: ?Sized> PinCoerceUnsized for UnsafeCell<T> {}
unsafe impl<T: ?Sized> PinCoerceUnsized for SyncUnsafeCell<T> {}
unsafe impl<T: ?Sized> PinCoerceUnsized for Cell<T> {}
unsafe impl<T: ?Sized> PinCoerceUnsized for RefCell<T> {}
unsafe impl<'b, T: ?Sized> PinCoerceUnsized for Ref<'b, T> {}
unsafe impl<'b, T: ?Sized> PinCoerceUnsized for RefMut<'b, T> {}

// One borrow of a `RefCell`, whose count is that of its readers, or negative while it is written.
struct Loan<'b>(&'b Cell<isize>);

impl<'b> Loan<'b> {
    fn take(count: &'b Cell<isize>, change: isize) -> Self {
        count.set(count.get() + change);
        Loan(count)
    }
}

impl Drop for Loan<'_> {
    fn drop(&mut self) { self.0.set(self.0.get() - self.0.get().signum()) }
}

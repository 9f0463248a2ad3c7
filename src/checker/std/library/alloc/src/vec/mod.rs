mod into_iter;
mod partial_eq;
mod removing;

pub use self::into_iter::IntoIter;

use core::alloc::Allocator;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::intrinsics;
use core::iter::FusedIterator;
use core::marker::{Freeze, PhantomData};
use core::mem::{self, ManuallyDrop, MaybeUninit};
use core::ops::{Deref, DerefMut, Index, IndexMut, Range, RangeBounds};
use core::panicking::{panic, panic_with};
use core::ptr::{self, NonNull, Unique};
use core::slice::{self, Iter, IterMut, SliceIndex};
use crate::alloc::Global;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::collections::TryReserveError;

pub struct Drain<'a, T: 'a, A: Allocator + 'a = Global> { items: IntoIter<T>, marker: PhantomData<(&'a T, &'a A)> }

impl<'a, T, A: Allocator> Drain<'a, T, A> {
    #[must_use]
    pub fn as_slice(&self) -> &[T] { self.items.as_slice() }
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    #[unstable(feature = "drain_keep_rest", issue = "101122")]
    pub fn keep_rest(self);
}

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain_mut` or `extract_if().for_each(drop)` to remove and discard elements"]
pub struct ExtractIf<'a, T, F, A: Allocator = Global> { vec: &'a mut Vec<T, A>, rest: Range<usize>, filter: F }

impl<'a, T, F, A: Allocator> ExtractIf<'a, T, F, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

#[rustc_diagnostic_item = "Vec"]
pub struct Vec<T, A: Allocator = Global> { buffer: Unique<T>, capacity: usize, len: usize, allocator: A }

impl<T> Vec<T> {
    #[must_use]
    pub const fn new() -> Self { unsafe { Self::from_raw_parts(ptr::dangling_mut(), 0, 0) } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        let mut vec = Self::new();
        vec.reserve_exact(capacity);
        vec
    }
    #[unstable(feature = "try_with_capacity", issue = "91913")]
    pub fn try_with_capacity(capacity: usize) -> Result<Self, TryReserveError>;
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Self {
        Vec { buffer: unsafe { intrinsics::transmute(ptr) }, capacity: capacity, len: length, allocator: Global }
    }
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub unsafe fn from_parts(ptr: NonNull<T>, length: usize, capacity: usize) -> Self;
    #[unstable(feature = "vec_from_fn", issue = "149698")]
    pub fn from_fn<F>(length: usize, f: F) -> Self where F: FnMut(usize) -> T;
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw_parts(self) -> (*mut T, usize, usize) {
        let mut vec = ManuallyDrop::new(self);
        (vec.as_mut_ptr(), vec.len, vec.capacity)
    }
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub fn into_parts(self) -> (NonNull<T>, usize, usize);
    #[unstable(feature = "const_heap", issue = "79597")]
    pub const fn const_make_global(self) -> &'static [T] where T: Freeze;
}

impl<T, A: Allocator> Vec<T, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn with_capacity_in(capacity: usize, alloc: A) -> Self;
    #[rustc_confusables("append", "push_back", "put")]
    pub fn push(&mut self, value: T) {
        if self.len == self.capacity { self.reserve(1); }
        unsafe { intrinsics::write(intrinsics::offset(self.buffer.as_ptr(), self.len as isize), value) };
        self.len += 1;
    }
    #[must_use = "if you don't need a reference to the value, use `Vec::push` instead"]
    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        self.last_mut().unwrap()
    }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub const fn new_in(alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn try_with_capacity_in(capacity: usize, alloc: A) -> Result<Self, TryReserveError>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_raw_parts_in(ptr: *mut T, length: usize, capacity: usize, alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub unsafe fn from_parts_in(ptr: NonNull<T>, length: usize, capacity: usize, alloc: A) -> Self;
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_raw_parts_with_alloc(self) -> (*mut T, usize, usize, A);
    #[must_use = "losing the pointer will leak memory"]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn into_parts_with_alloc(self) -> (NonNull<T>, usize, usize, A);
    pub const fn capacity(&self) -> usize { if intrinsics::size_of::<T>() == 0 { usize::MAX } else { self.capacity } }
    pub fn reserve(&mut self, additional: usize) {
        if additional <= self.capacity - self.len { return; }
        let least = match intrinsics::size_of::<T>() { 1 => 8, ..=1024 => 4, _ => 1 };
        let (needed, doubled) = (self.len + additional, self.capacity * 2);
        self.reallocate(
            if needed > doubled && needed > least { needed } else if doubled > least { doubled } else { least },
        )
    }
    pub fn reserve_exact(&mut self, additional: usize) {
        if additional > self.capacity - self.len { self.reallocate(self.len + additional) }
    }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.check_room(additional).map(|()| self.reserve(additional))
    }
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.check_room(additional).map(|()| self.reserve_exact(additional))
    }
    fn check_room(&self, additional: usize) -> Result<(), TryReserveError> {
        match self.len.checked_add(additional).and_then(|count| count.checked_mul(intrinsics::size_of::<T>())) {
            Some(bytes) if bytes <= isize::MAX as usize => Ok(()),
            _ => Err(TryReserveError { kind: crate::collections::Shortage::CapacityOverflow }),
        }
    }
    pub fn shrink_to_fit(&mut self) { self.reallocate(self.len) }
    pub fn shrink_to(&mut self, min_capacity: usize) {
        if min_capacity < self.capacity { self.reallocate(self.len.max(min_capacity)) }
    }
    #[unstable(feature = "vec_fallible_shrink", issue = "152350")]
    pub fn try_shrink_to_fit(&mut self) -> Result<(), TryReserveError>;
    #[unstable(feature = "vec_fallible_shrink", issue = "152350")]
    pub fn try_shrink_to(&mut self, min_capacity: usize) -> Result<(), TryReserveError>;
    pub fn into_boxed_slice(self) -> Box<[T], A> {
        let mut vec = ManuallyDrop::new(self);
        unsafe { Box(Unique::new_unchecked(vec.as_mut_slice()), intrinsics::read(&vec.allocator)) }
    }
    pub fn truncate(&mut self, len: usize) {
        if len >= self.len { return; }
        let rest: *mut [T] = &mut self[len..];
        self.len = len;
        unsafe { intrinsics::drop_in_place(rest) }
    }
    pub const fn as_slice(&self) -> &[T] { unsafe { intrinsics::transmute((self.buffer.as_ptr(), self.len)) } }
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { intrinsics::transmute((self.buffer.as_ptr(), self.len)) }
    }
    pub const fn as_ptr(&self) -> *const T { self.buffer.as_ptr() }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self.buffer.as_ptr() }
    #[unstable(feature = "box_vec_non_null", issue = "130364")]
    pub const fn as_non_null(&mut self) -> NonNull<T>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
    pub unsafe fn set_len(&mut self, new_len: usize) { self.len = new_len; }
    pub fn swap_remove(&mut self, index: usize) -> T {
        if index >= self.len { panic_with("swap_remove index (is {}) should be < len (is {})", &[&index, &self.len]) }
        let last = self.len - 1;
        self.swap(index, last);
        self.pop().unwrap()
    }
    pub fn insert(&mut self, index: usize, element: T) {
        if index > self.len { panic_with("insertion index (is {}) should be <= len (is {})", &[&index, &self.len]) }
        self.reserve(1);
        let place = self.as_mut_ptr().wrapping_add(index);
        unsafe { intrinsics::copy(place, place.add(1), self.len - index) };
        unsafe { place.write(element) };
        self.len += 1;
    }
    #[must_use = "if you don't need a reference to the value, use `Vec::insert` instead"]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        &mut self[index]
    }
    #[rustc_confusables("delete")]
    pub fn remove(&mut self, index: usize) -> T {
        if index >= self.len { panic_with("removal index (is {}) should be < len (is {})", &[&index, &self.len]) }
        let place = self.as_mut_ptr().wrapping_add(index);
        let removed = unsafe { place.read() };
        self.len -= 1;
        unsafe { intrinsics::copy(place.add(1), place, self.len - index) };
        removed
    }
    #[unstable(feature = "vec_try_remove", issue = "146954")]
    pub fn try_remove(&mut self, index: usize) -> Option<T>;
    pub fn retain<F>(&mut self, mut f: F) where F: FnMut(&T) -> bool { self.retain_mut(|item| f(item)) }
    pub fn retain_mut<F>(&mut self, mut f: F) where F: FnMut(&mut T) -> bool { self.keep_where(|item, _| f(item)) }
    pub fn dedup_by_key<F, K>(&mut self, mut key: F) where F: FnMut(&mut T) -> K, K: PartialEq {
        self.dedup_by(|a, b| key(a) == key(b))
    }
    pub fn dedup_by<F>(&mut self, mut same_bucket: F) where F: FnMut(&mut T, &mut T) -> bool {
        self.keep_where(|item, previous| !previous.is_some_and(|previous| same_bucket(item, previous)))
    }
    #[unstable(feature = "vec_push_within_capacity", issue = "100486")]
    pub fn push_within_capacity(&mut self, value: T) -> Result<&mut T, T>;
    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 { return None; }
        self.len -= 1;
        Some(unsafe { self.as_ptr().add(self.len).read() })
    }
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }
    pub fn append(&mut self, other: &mut Self) { self.extend(other.drain(..)) }
    pub fn drain<R>(&mut self, range: R) -> Drain<'_, T, A> where R: RangeBounds<usize> {
        let taken = slice::range(range, ..self.len);
        let mut items = Vec::with_capacity(taken.len());
        unsafe {
            let first = self.as_mut_ptr().add(taken.start);
            intrinsics::copy(first, items.as_mut_ptr(), taken.len());
            intrinsics::copy(first.add(taken.len()), first, self.len - taken.end);
        }
        (items.len, self.len) = (taken.len(), self.len - taken.len());
        Drain { items: items.into_iter(), marker: PhantomData }
    }
    pub fn clear(&mut self) { self.truncate(0) }
    #[rustc_confusables("length", "size")]
    pub const fn len(&self) -> usize { self.len }
    pub const fn is_empty(&self) -> bool { self.len == 0 }
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone {
        if at > self.len { panic_with("`at` split index (is {}) should be <= len (is {})", &[&at, &self.len]) }
        let mut rest = self.emptied_clone();
        rest.extend(self.drain(at..));
        rest
    }
    pub fn resize_with<F>(&mut self, new_len: usize, mut f: F) where F: FnMut() -> T {
        self.truncate(new_len);
        while self.len < new_len { self.push(f()); }
    }
    pub fn leak<'a>(self) -> &'a mut [T] where A: 'a {
        unsafe { &mut *(ManuallyDrop::new(self).as_mut_slice() as *mut [T]) }
    }
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        unsafe { slice::from_raw_parts_mut(self.as_mut_ptr().add(self.len).cast(), self.capacity - self.len) }
    }
    #[unstable(feature = "vec_split_at_spare", issue = "81944")]
    pub fn split_at_spare_mut(&mut self) -> (&mut [T], &mut [MaybeUninit<T>]);
    #[unstable(feature = "vec_into_chunks", issue = "142137")]
    pub fn into_chunks<const N: usize>(self) -> Vec<[T; N], A>;
    pub fn splice<R, I>(&mut self, range: R, replace_with: I) -> Splice<'_, I::IntoIter, A>
        where R: RangeBounds<usize>, I: IntoIterator<Item = T>
    {
        let (within, vec_address) = (slice::range(range, ..self.len), (&raw mut *self).addr());
        Splice { at: within.start, removed: self.drain(within), vec_address, replacement: replace_with.into_iter() }
    }
    pub fn extract_if<F, R>(&mut self, range: R, filter: F) -> ExtractIf<'_, T, F, A>
        where F: FnMut(&mut T) -> bool, R: RangeBounds<usize>
    {
        ExtractIf { rest: slice::range(range, ..self.len), vec: self, filter }
    }
}

impl<T: Clone, A: Allocator> Vec<T, A> {
    pub fn resize(&mut self, new_len: usize, value: T) {
        self.truncate(new_len);
        self.reserve(new_len - self.len);
        while self.len + 1 < new_len { self.push(value.clone()); }
        if self.len < new_len { self.push(value); }
    }
    pub fn extend_from_slice(&mut self, other: &[T]) {
        self.reserve(other.len());
        for item in other { self.push(item.clone()); }
    }
    pub fn extend_from_within<R>(&mut self, src: R) where R: RangeBounds<usize> {
        for at in slice::range(src, ..self.len) { self.push(self[at].clone()) }
    }
}

impl<T, A: Allocator, const N: usize> Vec<[T; N], A> {
    pub fn into_flattened(self) -> Vec<T, A> {
        let mut vec = ManuallyDrop::new(self);
        (vec.len, vec.capacity) = (vec.len * N, vec.capacity * N);
        unsafe { mem::transmute_copy(&vec) }
    }
}

impl<T: PartialEq, A: Allocator> Vec<T, A> {
    pub fn dedup(&mut self) { self.dedup_by(|a, b| a == b) }
}

impl<T, A: Allocator> Vec<T, A> {
    fn reallocate(&mut self, capacity: usize) {
        if capacity as u128 * intrinsics::size_of::<T>() as u128 > isize::MAX as u128 { panic("capacity overflow") }
        let buffer = intrinsics::allocate(capacity * intrinsics::size_of::<T>(), intrinsics::align_of::<T>()) as *mut T;
        unsafe { intrinsics::copy(self.buffer.as_ptr(), buffer, self.len) };
        unsafe { intrinsics::deallocate(self.buffer.as_ptr() as *mut u8) };
        (self.buffer, self.capacity) = (unsafe { intrinsics::transmute(buffer) }, capacity);
    }
    pub(crate) fn emptied_clone(&self) -> Self where A: Clone {
        Vec {
            buffer: unsafe { Unique::new_unchecked(ptr::dangling_mut()) },
            capacity: 0,
            len: 0,
            allocator: self.allocator.clone(),
        }
    }
    fn keep_where(&mut self, mut keeps: impl FnMut(&mut T, Option<&mut T>) -> bool) {
        let mut sweep = Sweep { unvisited: 0..mem::replace(&mut self.len, 0), vec: self };
        while !sweep.unvisited.is_empty() {
            let item = sweep.vec.as_mut_ptr().wrapping_add(sweep.unvisited.start);
            let is_kept = keeps(unsafe { &mut *item }, sweep.vec.last_mut());
            sweep.unvisited.start += 1;
            if is_kept { sweep.vec.push(unsafe { item.read() }) } else { unsafe { item.drop_in_place() } }
        }
    }
}

impl<T, A: Allocator> Deref for Vec<T, A> {
    type Target = [T];
    fn deref(&self) -> &Self::Target { self.as_slice() }
}
impl<T, A: Allocator> DerefMut for Vec<T, A> {
    fn deref_mut(&mut self) -> &mut Self::Target { self.as_mut_slice() }
}
impl<T: Clone, A: Allocator + Clone> Clone for Vec<T, A> {
    fn clone(&self) -> Self {
        let mut clone = self.emptied_clone();
        clone.reserve_exact(self.len);
        clone.extend_from_slice(self);
        clone
    }
}
impl<T: Hash, A: Allocator> Hash for Vec<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.as_slice().hash(state) }
}
impl<T, I: SliceIndex<[T]>, A: Allocator> Index<I> for Vec<T, A> {
    type Output = <I as SliceIndex<[T]>>::Output;
    fn index(&self, index: I) -> &Self::Output { index.index(self.as_slice()) }
}
impl<T, I: SliceIndex<[T]>, A: Allocator> IndexMut<I> for Vec<T, A> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output { index.index_mut(self.as_mut_slice()) }
}
impl<T, A: Allocator> IntoIterator for Vec<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(mut self) -> Self::IntoIter { IntoIter { rest: 0..mem::replace(&mut self.len, 0), storage: self } }
}
impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, T, A: Allocator> IntoIterator for &'a mut Vec<T, A> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<T, A1, A2> PartialOrd<Vec<T, A2>> for Vec<T, A1> where T: PartialOrd, A1: Allocator, A2: Allocator {
    fn partial_cmp(&self, other: &Vec<T, A2>) -> Option<Ordering> { self.as_slice().partial_cmp(other.as_slice()) }
}
impl<T: Eq, A: Allocator> Eq for Vec<T, A> {}
impl<T: Ord, A: Allocator> Ord for Vec<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { self.as_slice().cmp(other.as_slice()) }
}
impl<T, A: Allocator> Drop for Vec<T, A> {
    fn drop(&mut self) {
        if intrinsics::needs_drop::<T>() { unsafe { intrinsics::drop_in_place(self.as_mut_slice()) } }
        unsafe { intrinsics::deallocate(self.buffer.as_ptr() as *mut u8) }
    }
}
impl<T> Default for Vec<T> {
    fn default() -> Self { Vec::new() }
}
impl<T: Debug, A: Allocator> Debug for Vec<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.as_slice().fmt(f) }
}

pub struct Splice<'a, I: Iterator + 'a, A: Allocator + 'a = Global> {
    removed: Drain<'a, I::Item, A>,
    vec_address: usize,
    at: usize,
    replacement: I,
}

#[doc(hidden)]
pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T> {
    let mut vec = Vec::with_capacity(n);
    vec.resize(n, elem);
    vec
}
#[doc(hidden)]
pub fn from_array<T, const N: usize>(elements: [T; N]) -> Vec<T> {
    let slice: Box<[T]> = Box::new(elements);
    slice.into_vec()
}

impl<'a, T: Clone> From<&'a [T]> for Cow<'a, [T]> {
    fn from(value: &'a [T]) -> Self { Cow::Borrowed(value) }
}
impl<'a, T: Clone, const N: usize> From<&'a [T; N]> for Cow<'a, [T]> {
    fn from(value: &'a [T; N]) -> Self { Cow::Borrowed(value) }
}
impl<'a, T: Clone> From<Vec<T>> for Cow<'a, [T]> {
    fn from(value: Vec<T>) -> Self { Cow::Owned(value) }
}
impl<'a, T: Clone> From<&'a Vec<T>> for Cow<'a, [T]> {
    fn from(value: &'a Vec<T>) -> Self { Cow::Borrowed(value) }
}
impl<'a, T> FromIterator<T> for Cow<'a, [T]> where T: Clone {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self { Cow::Owned(Vec::from_iter(iter)) }
}
impl<'a, T, A: Allocator> AsRef<[T]> for Drain<'a, T, A> {}
impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self {
        let iter = iter.into_iter();
        let (least, most) = iter.size_hint();
        let mut vec = Vec::with_capacity(if most == Some(least) { least } else { 0 });
        vec.extend(iter);
        vec
    }
}
impl<T, A: Allocator> Extend<T> for Vec<T, A> {
    fn extend<Source: IntoIterator<Item = T>>(&mut self, iter: Source) {
        let items = iter.into_iter();
        self.reserve(items.size_hint().0);
        for item in items { self.push(item); }
    }
}
impl<'a, T: Copy + 'a, A: Allocator> Extend<&'a T> for Vec<T, A> {
    fn extend<Source: IntoIterator<Item = &'a T>>(&mut self, iter: Source) { self.extend(iter.into_iter().copied()) }
}
impl<T, A: Allocator> AsRef<Vec<T, A>> for Vec<T, A> {
    fn as_ref(&self) -> &Vec<T, A> { self }
}
impl<T, A: Allocator> AsMut<Vec<T, A>> for Vec<T, A> {
    fn as_mut(&mut self) -> &mut Vec<T, A> { self }
}
impl<T, A: Allocator> AsRef<[T]> for Vec<T, A> {
    fn as_ref(&self) -> &[T] { self }
}
impl<T, A: Allocator> AsMut<[T]> for Vec<T, A> {
    fn as_mut(&mut self) -> &mut [T] { self }
}
impl<T: Clone> From<&[T]> for Vec<T> {
    fn from(value: &[T]) -> Self { value.to_vec() }
}
impl<T: Clone> From<&mut [T]> for Vec<T> {
    fn from(value: &mut [T]) -> Self { value.to_vec() }
}
impl<T: Clone, const N: usize> From<&[T; N]> for Vec<T> {
    fn from(value: &[T; N]) -> Self { value.to_vec() }
}
impl<T: Clone, const N: usize> From<&mut [T; N]> for Vec<T> {
    fn from(value: &mut [T; N]) -> Self { value.to_vec() }
}
impl<T, const N: usize> From<[T; N]> for Vec<T> {
    fn from(value: [T; N]) -> Self { from_array(value) }
}
impl<'a, T> From<Cow<'a, [T]>> for Vec<T> where [T]: ToOwned<Owned = Vec<T>> {
    fn from(value: Cow<'a, [T]>) -> Self { value.into_owned() }
}
impl<T, A: Allocator> From<Box<[T], A>> for Vec<T, A> {
    fn from(value: Box<[T], A>) -> Self {
        let mut boxed = ManuallyDrop::new(value);
        let (buffer, len) = (unsafe { intrinsics::transmute(boxed.as_mut_ptr()) }, boxed.len());
        Vec { buffer, capacity: len, len, allocator: unsafe { intrinsics::read(&boxed.1) } }
    }
}
impl<T, A: Allocator> From<Vec<T, A>> for Box<[T], A> {
    fn from(value: Vec<T, A>) -> Self { value.into_boxed_slice() }
}
impl From<&str> for Vec<u8> {
    fn from(value: &str) -> Self { value.as_bytes().to_vec() }
}
impl<T, A: Allocator, const N: usize> TryFrom<Vec<T, A>> for [T; N] {
    type Error = Vec<T, A>;
    fn try_from(mut value: Vec<T, A>) -> Result<Self, Self::Error> {
        if value.len != N { return Err(value); }
        value.len = 0;
        Ok(unsafe { value.as_ptr().cast::<[T; N]>().read() })
    }
}

// If a panic ends a pass over a vector, the elements that it has not visited stay.
struct Sweep<'a, T, A: Allocator> { vec: &'a mut Vec<T, A>, unvisited: Range<usize> }

impl<T, A: Allocator> Drop for Sweep<'_, T, A> {
    fn drop(&mut self) {
        for at in &mut self.unvisited { self.vec.push(unsafe { self.vec.as_ptr().add(at).read() }) }
    }
}

use crate::alloc::{Allocator, Global};
use crate::borrow::Borrow;
use crate::collections::{HashMap, TryReserveError};
use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::{BitAnd, BitOr, BitXor, Sub};

#[rustc_diagnostic_item = "HashSet"]
pub struct HashSet<T, S = RandomState, A: Allocator = Global> { map: HashMap<T, (), S, A> }

impl<T> HashSet<T, RandomState> {
    #[must_use]
    pub fn new() -> HashSet<T, RandomState>;
    #[must_use]
    pub fn with_capacity(capacity: usize) -> HashSet<T, RandomState>;
}

impl<T, A: Allocator> HashSet<T, RandomState, A> {
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_in(alloc: A) -> HashSet<T, RandomState, A>;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> HashSet<T, RandomState, A>;
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> HashSet<T, S>;
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashSet<T, S>;
}

impl<T, S, A: Allocator> HashSet<T, S, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_hasher_in(hasher: S, alloc: A) -> HashSet<T, S, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_and_hasher_in(capacity: usize, hasher: S, alloc: A) -> HashSet<T, S, A>;
    pub fn capacity(&self) -> usize;
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn drain(&mut self) -> Drain<'_, T, A>;
    pub fn extract_if<F>(&mut self, pred: F) -> ExtractIf<'_, T, F, A> where F: FnMut(&T) -> bool;
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&T) -> bool;
    pub fn clear(&mut self);
    pub fn hasher(&self) -> &S;
}

impl<T, S, A> HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn difference<'a>(&'a self, other: &'a HashSet<T, S, A>) -> Difference<'a, T, S, A>;
    pub fn symmetric_difference<'a>(&'a self, other: &'a HashSet<T, S, A>) -> SymmetricDifference<'a, T, S, A>;
    pub fn intersection<'a>(&'a self, other: &'a HashSet<T, S, A>) -> Intersection<'a, T, S, A>;
    pub fn union<'a>(&'a self, other: &'a HashSet<T, S, A>) -> Union<'a, T, S, A>;
    pub fn contains<Q>(&self, value: &Q) -> bool where T: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn get<Q>(&self, value: &Q) -> Option<&T> where T: Borrow<Q>, Q: Hash + Eq + ?Sized;
    #[unstable(feature = "hash_set_entry", issue = "60896")]
    pub fn get_or_insert(&mut self, value: T) -> &T;
    #[unstable(feature = "hash_set_entry", issue = "60896")]
    pub fn get_or_insert_with<Q, F>(&mut self, value: &Q, f: F) -> &T
        where T: Borrow<Q>, Q: Hash + Eq + ?Sized, F: FnOnce(&Q) -> T;
    pub fn is_disjoint(&self, other: &HashSet<T, S, A>) -> bool;
    pub fn is_subset(&self, other: &HashSet<T, S, A>) -> bool;
    pub fn is_superset(&self, other: &HashSet<T, S, A>) -> bool;
    #[rustc_confusables("append", "push", "put")]
    pub fn insert(&mut self, value: T) -> bool;
    pub fn replace(&mut self, value: T) -> Option<T>;
    #[rustc_confusables("delete")]
    pub fn remove<Q>(&mut self, value: &Q) -> bool where T: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn take<Q>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q>, Q: Hash + Eq + ?Sized;
}

impl<T, S, A> Clone for HashSet<T, S, A> where T: Clone, S: Clone, A: Allocator + Clone {}
impl<T, S, A> PartialEq for HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Eq for HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Debug for HashSet<T, S, A> where T: Debug, A: Allocator {}
impl<T, S> FromIterator<T> for HashSet<T, S> where T: Eq + Hash, S: BuildHasher + Default {}
impl<T, const N: usize> From<[T; N]> for HashSet<T, RandomState> where T: Eq + Hash {}
impl<T, S, A> Extend<T> for HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<'a, T, S, A> Extend<&'a T> for HashSet<T, S, A> where T: 'a + Eq + Hash + Copy, S: BuildHasher, A: Allocator {}
impl<T, S> Default for HashSet<T, S> where S: Default {}
impl<T, S> BitOr<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
}
impl<T, S> BitAnd<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
}
impl<T, S> BitXor<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
}
impl<T, S> Sub<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
}

pub struct Iter<'a, K: 'a> { key: &'a K }
impl<K> Default for Iter<'_, K> {}

pub struct IntoIter<K, A: Allocator = Global> { key: PhantomData<K>, allocator: A }
impl<K> Default for IntoIter<K> {}

pub struct Drain<'a, K: 'a, A: Allocator = Global> { key: &'a K, allocator: A }

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` to remove and discard elements"]
pub struct ExtractIf<'a, K, F, A: Allocator = Global> { key: &'a mut K, function: F, allocator: A }

#[must_use = "this returns the intersection as an iterator, without modifying either input set"]
pub struct Intersection<'a, T: 'a, S: 'a, A: Allocator = Global> { value: &'a T, hasher: &'a S, allocator: &'a A }

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct Difference<'a, T: 'a, S: 'a, A: Allocator = Global> { value: &'a T, hasher: &'a S, allocator: &'a A }

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct SymmetricDifference<'a, T: 'a, S: 'a, A: Allocator = Global> {
    value: &'a T,
    hasher: &'a S,
    allocator: &'a A,
}

#[must_use = "this returns the union as an iterator, without modifying either input set"]
pub struct Union<'a, T: 'a, S: 'a, A: Allocator = Global> { value: &'a T, hasher: &'a S, allocator: &'a A }
impl<'a, T, S, A: Allocator> IntoIterator for &'a HashSet<T, S, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<T, S, A: Allocator> IntoIterator for HashSet<T, S, A> { type Item = T; type IntoIter = IntoIter<T, A>; }
impl<K> Clone for Iter<'_, K> {}
impl<'a, K> Iterator for Iter<'a, K> { type Item = &'a K; }
impl<K> ExactSizeIterator for Iter<'_, K> {}
impl<K> FusedIterator for Iter<'_, K> {}
impl<K: Debug> Debug for Iter<'_, K> {}
impl<K, A: Allocator> Iterator for IntoIter<K, A> { type Item = K; }
impl<K, A: Allocator> ExactSizeIterator for IntoIter<K, A> {}
impl<K, A: Allocator> FusedIterator for IntoIter<K, A> {}
impl<K: Debug, A: Allocator> Debug for IntoIter<K, A> {}
impl<'a, K, A: Allocator> Iterator for Drain<'a, K, A> { type Item = K; }
impl<K, A: Allocator> ExactSizeIterator for Drain<'_, K, A> {}
impl<K, A: Allocator> FusedIterator for Drain<'_, K, A> {}
impl<K: Debug, A: Allocator> Debug for Drain<'_, K, A> {}
impl<K, F, A: Allocator> Iterator for ExtractIf<'_, K, F, A> where F: FnMut(&K) -> bool { type Item = K; }
impl<K, F, A: Allocator> FusedIterator for ExtractIf<'_, K, F, A> where F: FnMut(&K) -> bool {}
impl<K, F, A: Allocator> Debug for ExtractIf<'_, K, F, A> where K: Debug {}
impl<T, S, A: Allocator> Clone for Intersection<'_, T, S, A> {}
impl<'a, T, S, A> Iterator for Intersection<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
}
impl<T, S, A> Debug for Intersection<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> FusedIterator for Intersection<'_, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A: Allocator> Clone for Difference<'_, T, S, A> {}
impl<'a, T, S, A> Iterator for Difference<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
}
impl<T, S, A> FusedIterator for Difference<'_, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Debug for Difference<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A: Allocator> Clone for SymmetricDifference<'_, T, S, A> {}
impl<'a, T, S, A> Iterator for SymmetricDifference<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
}
impl<T, S, A> FusedIterator for SymmetricDifference<'_, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Debug for SymmetricDifference<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A: Allocator> Clone for Union<'_, T, S, A> {}
impl<T, S, A: Allocator> FusedIterator for Union<'_, T, S, A> where T: Eq + Hash, S: BuildHasher {}
impl<T, S, A> Debug for Union<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {}
impl<'a, T, S, A> Iterator for Union<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
}

use core::fmt::{self, Formatter};
use crate::alloc::{Allocator, Global};
use crate::borrow::Borrow;
use crate::collections::{HashMap, TryReserveError};
use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::iter::{Chain, FusedIterator};
use crate::marker::PhantomData;
use crate::ops::{BitAnd, BitOr, BitXor, Sub};
use super::map;
use super::table::Table;

#[rustc_diagnostic_item = "HashSet"]
pub struct HashSet<
    T,
    S = RandomState,
    A: Allocator = Global,
> { map: HashMap<T, (), S, A> }

impl<T> HashSet<T, RandomState> {
    #[must_use]
    pub fn new() -> HashSet<T, RandomState> { HashSet { map: HashMap::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> HashSet<T, RandomState> {
        HashSet { map: HashMap::with_capacity(capacity) }
    }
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
    pub const fn with_hasher(hasher: S) -> HashSet<T, S> { HashSet { map: HashMap::with_hasher(hasher) } }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashSet<T, S> {
        HashSet { map: HashMap::with_capacity_and_hasher(capacity, hasher) }
    }
}

impl<T, S, A: Allocator> HashSet<T, S, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_hasher_in(hasher: S, alloc: A) -> HashSet<T, S, A>;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_and_hasher_in(capacity: usize, hasher: S, alloc: A) -> HashSet<T, S, A>;
    pub fn capacity(&self) -> usize { self.map.capacity() }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.map.keys()) }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
    pub fn drain(&mut self) -> Drain<'_, T, A> { Drain(self.map.drain()) }
    pub fn extract_if<F>(&mut self, pred: F) -> ExtractIf<'_, T, F, A> where F: FnMut(&T) -> bool {
        ExtractIf { table: &mut self.map.table, at: 0, pred }
    }
    pub fn retain<F>(&mut self, mut f: F) where F: FnMut(&T) -> bool { self.map.retain(|value, _| f(value)) }
    pub fn clear(&mut self) { self.map.clear() }
    pub fn hasher(&self) -> &S { self.map.hasher() }
}

impl<T, S, A> HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    pub fn reserve(&mut self, additional: usize) { self.map.reserve(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.map.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.map.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.map.shrink_to(min_capacity) }
    pub fn difference<'a>(&'a self, other: &'a HashSet<T, S, A>) -> Difference<'a, T, S, A> {
        Difference { rest: self.iter(), other }
    }
    pub fn symmetric_difference<'a>(&'a self, other: &'a HashSet<T, S, A>) -> SymmetricDifference<'a, T, S, A> {
        SymmetricDifference(self.difference(other).chain(other.difference(self)))
    }
    pub fn intersection<'a>(&'a self, other: &'a HashSet<T, S, A>) -> Intersection<'a, T, S, A> {
        Intersection { rest: self.iter(), other }
    }
    pub fn union<'a>(&'a self, other: &'a HashSet<T, S, A>) -> Union<'a, T, S, A> {
        Union(self.iter().chain(other.difference(self)))
    }
    pub fn contains<Q>(&self, value: &Q) -> bool where T: Borrow<Q>, Q: Hash + Eq + ?Sized {
        self.map.contains_key(value)
    }
    pub fn get<Q>(&self, value: &Q) -> Option<&T> where T: Borrow<Q>, Q: Hash + Eq + ?Sized {
        Some(self.map.get_key_value(value)?.0)
    }
    #[unstable(feature = "hash_set_entry", issue = "60896")]
    pub fn get_or_insert(&mut self, value: T) -> &T;
    #[unstable(feature = "hash_set_entry", issue = "60896")]
    pub fn get_or_insert_with<Q, F>(&mut self, value: &Q, f: F) -> &T
        where T: Borrow<Q>, Q: Hash + Eq + ?Sized, F: FnOnce(&Q) -> T;
    pub fn is_disjoint(&self, other: &HashSet<T, S, A>) -> bool { self.intersection(other).next().is_none() }
    pub fn is_subset(&self, other: &HashSet<T, S, A>) -> bool { self.difference(other).next().is_none() }
    pub fn is_superset(&self, other: &HashSet<T, S, A>) -> bool { other.is_subset(self) }
    #[rustc_confusables("append", "push", "put")]
    pub fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()).is_none() }
    pub fn replace(&mut self, value: T) -> Option<T> {
        let old = self.take(&value);
        self.insert(value);
        old
    }
    #[rustc_confusables("delete")]
    pub fn remove<Q>(&mut self, value: &Q) -> bool where T: Borrow<Q>, Q: Hash + Eq + ?Sized {
        self.take(value).is_some()
    }
    pub fn take<Q>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q>, Q: Hash + Eq + ?Sized {
        Some(self.map.remove_entry(value)?.0)
    }
}

impl<T, S, A> Clone for HashSet<T, S, A> where T: Clone, S: Clone, A: Allocator + Clone {}
impl<T, S, A> PartialEq for HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    fn eq(&self, other: &Self) -> bool { self.map == other.map }
}
impl<T, S, A> Eq for HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Debug for HashSet<T, S, A> where T: Debug, A: Allocator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_set().entries(self).finish() }
}
impl<T, S> FromIterator<T> for HashSet<T, S> where T: Eq + Hash, S: BuildHasher + Default {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self {
        let mut all = Self::default();
        all.extend(iter);
        all
    }
}
impl<T, const N: usize> From<[T; N]> for HashSet<T, RandomState> where T: Eq + Hash {
    fn from(value: [T; N]) -> Self { Self::from_iter(value) }
}
impl<T, S, A> Extend<T> for HashSet<T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    fn extend<Source: IntoIterator<Item = T>>(&mut self, iter: Source) { for value in iter { self.insert(value); } }
}
impl<'a, T, S, A> Extend<&'a T> for HashSet<T, S, A> where T: 'a + Eq + Hash + Copy, S: BuildHasher, A: Allocator {
    fn extend<Source: IntoIterator<Item = &'a T>>(&mut self, iter: Source) {
        for value in iter { self.insert(*value); }
    }
}
impl<T, S> Default for HashSet<T, S> where S: Default {
    fn default() -> Self { Self::with_hasher(S::default()) }
}
impl<T, S> BitOr<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
    fn bitor(self, rhs: &HashSet<T, S>) -> Self::Output { self.union(rhs).cloned().collect() }
}
impl<T, S> BitAnd<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
    fn bitand(self, rhs: &HashSet<T, S>) -> Self::Output { self.intersection(rhs).cloned().collect() }
}
impl<T, S> BitXor<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
    fn bitxor(self, rhs: &HashSet<T, S>) -> Self::Output { self.symmetric_difference(rhs).cloned().collect() }
}
impl<T, S> Sub<&HashSet<T, S>> for &HashSet<T, S> where T: Eq + Hash + Clone, S: BuildHasher + Default {
    type Output = HashSet<T, S>;
    fn sub(self, rhs: &HashSet<T, S>) -> Self::Output { self.difference(rhs).cloned().collect() }
}

pub struct Iter<'a, K: 'a>(map::Keys<'a, K, ()>);
impl<K> Default for Iter<'_, K> {}

pub struct IntoIter<K, A: Allocator = Global>(map::IntoKeys<K, (), A>);
impl<K> Default for IntoIter<K> {}

pub struct Drain<'a, K: 'a, A: Allocator = Global>(map::Drain<'a, K, (), A>);

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` to remove and discard elements"]
pub struct ExtractIf<'a, K, F, A: Allocator = Global> { table: &'a mut Table<K, (), A>, at: usize, pred: F }

#[must_use = "this returns the intersection as an iterator, without modifying either input set"]
pub struct Intersection<'a, T: 'a, S: 'a, A: Allocator = Global> { rest: Iter<'a, T>, other: &'a HashSet<T, S, A> }

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct Difference<'a, T: 'a, S: 'a, A: Allocator = Global> { rest: Iter<'a, T>, other: &'a HashSet<T, S, A> }

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct SymmetricDifference<'a, T: 'a, S: 'a, A: Allocator = Global>(
    Chain<Difference<'a, T, S, A>, Difference<'a, T, S, A>>,
);

#[must_use = "this returns the union as an iterator, without modifying either input set"]
pub struct Union<'a, T: 'a, S: 'a, A: Allocator = Global>(Chain<Iter<'a, T>, Difference<'a, T, S, A>>);
impl<'a, T, S, A: Allocator> IntoIterator for &'a HashSet<T, S, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<T, S, A: Allocator> IntoIterator for HashSet<T, S, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(self) -> Self::IntoIter { IntoIter(self.map.into_keys()) }
}
impl<K> Clone for Iter<'_, K> {}
impl<'a, K> Iterator for Iter<'a, K> {
    type Item = &'a K;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K> ExactSizeIterator for Iter<'_, K> {}
impl<K> FusedIterator for Iter<'_, K> {}
impl<K: Debug> Debug for Iter<'_, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}
impl<K, A: Allocator> Iterator for IntoIter<K, A> {
    type Item = K;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, A: Allocator> ExactSizeIterator for IntoIter<K, A> {}
impl<K, A: Allocator> FusedIterator for IntoIter<K, A> {}
impl<K: Debug, A: Allocator> Debug for IntoIter<K, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}
impl<'a, K, A: Allocator> Iterator for Drain<'a, K, A> {
    type Item = K;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(value, _)| value) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, A: Allocator> ExactSizeIterator for Drain<'_, K, A> {}
impl<K, A: Allocator> FusedIterator for Drain<'_, K, A> {}
impl<K: Debug, A: Allocator> Debug for Drain<'_, K, A> {}
impl<K, F, A: Allocator> Iterator for ExtractIf<'_, K, F, A> where F: FnMut(&K) -> bool {
    type Item = K;
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.table.extract(&mut self.at, |value, _| (self.pred)(value))?.0)
    }
}
impl<K, F, A: Allocator> FusedIterator for ExtractIf<'_, K, F, A> where F: FnMut(&K) -> bool {}
impl<K, F, A: Allocator> Debug for ExtractIf<'_, K, F, A> where K: Debug {}
impl<T, S, A: Allocator> Clone for Intersection<'_, T, S, A> {}
impl<'a, T, S, A> Iterator for Intersection<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.rest.find(|value| self.other.contains(*value)) }
}
impl<T, S, A> Debug for Intersection<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}
impl<T, S, A> FusedIterator for Intersection<'_, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A: Allocator> Clone for Difference<'_, T, S, A> {}
impl<'a, T, S, A> Iterator for Difference<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.rest.find(|value| !self.other.contains(*value)) }
}
impl<T, S, A> FusedIterator for Difference<'_, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Debug for Difference<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}
impl<T, S, A: Allocator> Clone for SymmetricDifference<'_, T, S, A> {}
impl<'a, T, S, A> Iterator for SymmetricDifference<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}
impl<T, S, A> FusedIterator for SymmetricDifference<'_, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<T, S, A> Debug for SymmetricDifference<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}
impl<T, S, A: Allocator> Clone for Union<'_, T, S, A> {}
impl<T, S, A: Allocator> FusedIterator for Union<'_, T, S, A> where T: Eq + Hash, S: BuildHasher {}
impl<T, S, A> Debug for Union<'_, T, S, A> where T: Debug + Eq + Hash, S: BuildHasher, A: Allocator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}
impl<'a, T, S, A> Iterator for Union<'a, T, S, A> where T: Eq + Hash, S: BuildHasher, A: Allocator {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
}

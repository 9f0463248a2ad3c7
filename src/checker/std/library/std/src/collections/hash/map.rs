use core::fmt::{self, Formatter};
use core::mem;
use core::panicking::panic;
use core::slice;
use crate::alloc::{Allocator, Global};
use crate::borrow::Borrow;
use crate::collections::TryReserveError;
use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::Index;
use crate::vec;
use super::table::Table;

#[rustc_diagnostic_item = "HashMap"]
pub struct HashMap<
    K,
    V,
    S = RandomState,
    A: Allocator = Global,
> { pub(super) table: Table<K, V, A>, hasher: S }

impl<K, V> HashMap<K, V, RandomState> {
    #[must_use]
    pub fn new() -> HashMap<K, V, RandomState> { Self::with_hasher(RandomState::new()) }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> HashMap<K, V, RandomState> {
        Self::with_capacity_and_hasher(capacity, RandomState::new())
    }
}

impl<K, V, A: Allocator> HashMap<K, V, RandomState, A> {
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn new_in(alloc: A) -> Self;
    #[must_use]
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Self;
}

impl<K, V, S> HashMap<K, V, S> {
    pub const fn with_hasher(hash_builder: S) -> HashMap<K, V, S> {
        HashMap { table: Table::new(), hasher: hash_builder }
    }
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashMap<K, V, S> {
        let mut map = Self::with_hasher(hasher);
        map.table.entries.reserve(capacity);
        map
    }
}

impl<K, V, S, A: Allocator> HashMap<K, V, S, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_hasher_in(hash_builder: S, alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_and_hasher_in(capacity: usize, hash_builder: S, alloc: A) -> Self;
    pub fn capacity(&self) -> usize { self.table.entries.capacity() }
    pub fn keys(&self) -> Keys<'_, K, V> { Keys(self.iter()) }
    pub fn into_keys(self) -> IntoKeys<K, V, A> { IntoKeys(self.into_iter()) }
    pub fn values(&self) -> Values<'_, K, V> { Values(self.iter()) }
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> { ValuesMut(self.iter_mut()) }
    pub fn into_values(self) -> IntoValues<K, V, A> { IntoValues(self.into_iter()) }
    pub fn iter(&self) -> Iter<'_, K, V> { Iter(self.table.entries.iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { IterMut(self.table.entries.iter_mut()) }
    pub fn len(&self) -> usize { self.table.entries.len() }
    pub fn is_empty(&self) -> bool { self.table.entries.is_empty() }
    pub fn drain(&mut self) -> Drain<'_, K, V, A> {
        Drain(Vec::from_iter(self.table.drain()).into_iter(), PhantomData)
    }
    pub fn extract_if<F>(&mut self, pred: F) -> ExtractIf<'_, K, V, F, A> where F: FnMut(&K, &mut V) -> bool {
        ExtractIf { table: &mut self.table, at: 0, pred }
    }
    pub fn retain<F>(&mut self, mut f: F) where F: FnMut(&K, &mut V) -> bool {
        self.extract_if(|key, value| !f(key, value)).for_each(drop)
    }
    pub fn clear(&mut self) { self.table.drain(); }
    pub fn hasher(&self) -> &S { &self.hasher }
}

impl<K, V, S, A> HashMap<K, V, S, A> where K: Eq + Hash, S: BuildHasher, A: Allocator {
    pub fn reserve(&mut self, additional: usize) { self.table.entries.reserve(additional) }
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.table.entries.try_reserve(additional)
    }
    pub fn shrink_to_fit(&mut self) { self.table.entries.shrink_to_fit() }
    pub fn shrink_to(&mut self, min_capacity: usize) { self.table.entries.shrink_to(min_capacity) }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A> {
        let hash = self.hash_of(&key);
        match self.table.find(hash, |other| *other == key) {
            Some(at) => Entry::Occupied(OccupiedEntry { table: &mut self.table, at }),
            None => Entry::Vacant(VacantEntry { table: &mut self.table, hash, key }),
        }
    }
    pub fn get<Q>(&self, k: &Q) -> Option<&V> where K: Borrow<Q>, Q: Hash + Eq + ?Sized {
        Some(self.get_key_value(k)?.1)
    }
    pub fn get_key_value<Q>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q>, Q: Hash + Eq + ?Sized {
        let (key, value) = &self.table.entries[self.position_of_key(k)?];
        Some((key, value))
    }
    pub fn get_disjoint_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
        where K: Borrow<Q>, Q: Hash + Eq + ?Sized
    {
        let positions = ks.map(|key| self.position_of_key(key));
        if (0..N).any(|at| positions[at].is_some() && positions[..at].contains(&positions[at])) {
            panic("duplicate keys found")
        }
        positions.map(|at| Some(unsafe { &mut (*self.table.entries.as_mut_ptr().add(at?)).1 }))
    }
    pub unsafe fn get_disjoint_unchecked_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
        where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn contains_key<Q>(&self, k: &Q) -> bool where K: Borrow<Q>, Q: Hash + Eq + ?Sized {
        self.get_key_value(k).is_some()
    }
    pub fn get_mut<Q>(&mut self, k: &Q) -> Option<&mut V> where K: Borrow<Q>, Q: Hash + Eq + ?Sized {
        self.position_of_key(k).map(|at| &mut self.table.entries[at].1)
    }
    #[rustc_confusables("append", "push", "put")]
    pub fn insert(&mut self, k: K, v: V) -> Option<V> {
        match self.entry(k) {
            Entry::Occupied(mut entry) => Some(entry.insert(v)),
            Entry::Vacant(entry) => { entry.insert(v); None }
        }
    }
    #[rustc_confusables("delete")]
    pub fn remove<Q>(&mut self, k: &Q) -> Option<V> where K: Borrow<Q>, Q: Hash + Eq + ?Sized {
        Some(self.remove_entry(k)?.1)
    }
    pub fn remove_entry<Q>(&mut self, k: &Q) -> Option<(K, V)> where K: Borrow<Q>, Q: Hash + Eq + ?Sized {
        self.position_of_key(k).map(|at| self.table.remove(at))
    }
}

impl<K, V, S, A> Clone for HashMap<K, V, S, A> where K: Clone, V: Clone, S: Clone, A: Allocator + Clone {}
impl<K, V, S, A> PartialEq for HashMap<K, V, S, A> where K: Eq + Hash, V: PartialEq, S: BuildHasher, A: Allocator {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(key, value)| other.get(key) == Some(value))
    }
}
impl<K, V, S, A> Eq for HashMap<K, V, S, A> where K: Eq + Hash, V: Eq, S: BuildHasher, A: Allocator {}
impl<K, V, S, A> Debug for HashMap<K, V, S, A> where K: Debug, V: Debug, A: Allocator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_map().entries(self).finish() }
}
impl<K, V, S> Default for HashMap<K, V, S> where S: Default {
    fn default() -> Self { Self::with_hasher(S::default()) }
}
impl<K, Q, V, S, A> Index<&Q> for HashMap<K, V, S, A>
    where K: Eq + Hash + Borrow<Q>, Q: Eq + Hash + ?Sized, S: BuildHasher, A: Allocator {
    type Output = V;
    fn index(&self, index: &Q) -> &Self::Output { self.get(index).expect("no entry found for key") }
}
impl<K, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> where K: Eq + Hash {
    fn from(value: [(K, V); N]) -> Self { Self::from_iter(value) }
}

pub struct Iter<'a, K: 'a, V: 'a>(slice::Iter<'a, (K, V)>);
impl<K, V> Clone for Iter<'_, K, V> {}
impl<K, V> Default for Iter<'_, K, V> {}
impl<K: Debug, V: Debug> Debug for Iter<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

pub struct IterMut<'a, K: 'a, V: 'a>(slice::IterMut<'a, (K, V)>);
impl<K, V> Default for IterMut<'_, K, V> {}

pub struct IntoIter<K, V, A: Allocator = Global>(vec::IntoIter<(K, V), A>);
impl<K, V> Default for IntoIter<K, V> {}

pub struct Keys<'a, K: 'a, V: 'a>(Iter<'a, K, V>);
impl<K, V> Clone for Keys<'_, K, V> {}
impl<K, V> Default for Keys<'_, K, V> {}
impl<K: Debug, V> Debug for Keys<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

pub struct Values<'a, K: 'a, V: 'a>(Iter<'a, K, V>);
impl<K, V> Clone for Values<'_, K, V> {}
impl<K, V> Default for Values<'_, K, V> {}
impl<K, V: Debug> Debug for Values<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

pub struct Drain<'a, K: 'a, V: 'a, A: Allocator = Global>(vec::IntoIter<(K, V)>, PhantomData<(&'a (), A)>);

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` to remove and discard elements"]
pub struct ExtractIf<'a, K, V, F, A: Allocator = Global> { table: &'a mut Table<K, V, A>, at: usize, pred: F }

pub struct ValuesMut<'a, K: 'a, V: 'a>(IterMut<'a, K, V>);
impl<K, V> Default for ValuesMut<'_, K, V> {}

pub struct IntoKeys<K, V, A: Allocator = Global>(IntoIter<K, V, A>);
impl<K, V> Default for IntoKeys<K, V> {}

pub struct IntoValues<K, V, A: Allocator = Global>(IntoIter<K, V, A>);
impl<K, V> Default for IntoValues<K, V> {}

pub enum Entry<'a, K: 'a, V: 'a, A: Allocator = Global> {
    Occupied(OccupiedEntry<'a, K, V, A>),
    Vacant(VacantEntry<'a, K, V, A>),
}
impl<K: Debug, V: Debug> Debug for Entry<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Entry::Vacant(entry) => f.debug_tuple("Entry").field(&entry).finish(),
            Entry::Occupied(entry) => f.debug_tuple("Entry").field(&entry).finish(),
        }
    }
}

pub struct OccupiedEntry<'a, K: 'a, V: 'a, A: Allocator = Global> { table: &'a mut Table<K, V, A>, at: usize }
impl<K: Debug, V: Debug, A: Allocator> Debug for OccupiedEntry<'_, K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish_non_exhaustive()
    }
}

pub struct VacantEntry<'a, K: 'a, V: 'a, A: Allocator = Global> { table: &'a mut Table<K, V, A>, hash: u32, key: K }
impl<K: Debug, V, A: Allocator> Debug for VacantEntry<'_, K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("VacantEntry").field(&self.key).finish() }
}
impl<'a, K, V, S, A: Allocator> IntoIterator for &'a HashMap<K, V, S, A> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}
impl<'a, K, V, S, A: Allocator> IntoIterator for &'a mut HashMap<K, V, S, A> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;
    fn into_iter(self) -> Self::IntoIter { self.iter_mut() }
}
impl<K, V, S, A: Allocator> IntoIterator for HashMap<K, V, S, A> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V, A>;
    fn into_iter(self) -> Self::IntoIter { IntoIter(self.table.entries.into_iter()) }
}
impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(key, value)| (key, value)) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> FusedIterator for Iter<'_, K, V> {}
impl<'a, K, V> Iterator for IterMut<'a, K, V> {
    type Item = (&'a K, &'a mut V);
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(key, value)| (&*key, value)) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<K, V> FusedIterator for IterMut<'_, K, V> {}
impl<K, V> Debug for IterMut<'_, K, V> where K: Debug, V: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.as_slice().fmt(f) }
}
impl<K, V, A: Allocator> Iterator for IntoIter<K, V, A> {
    type Item = (K, V);
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V, A: Allocator> ExactSizeIterator for IntoIter<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoIter<K, V, A> {}
impl<K: Debug, V: Debug, A: Allocator> Debug for IntoIter<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.as_slice().fmt(f) }
}
impl<'a, K, V> Iterator for Keys<'a, K, V> {
    type Item = &'a K;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(key, _)| key) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<K, V> FusedIterator for Keys<'_, K, V> {}
impl<'a, K, V> Iterator for Values<'a, K, V> {
    type Item = &'a V;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(_, value)| value) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<K, V> FusedIterator for Values<'_, K, V> {}
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> {
    type Item = &'a mut V;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(_, value)| value) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<K, V> FusedIterator for ValuesMut<'_, K, V> {}
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.0.as_slice().iter().map(|entry| &entry.1)).finish()
    }
}
impl<K, V, A: Allocator> Iterator for IntoKeys<K, V, A> {
    type Item = K;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(key, _)| key) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V, A: Allocator> ExactSizeIterator for IntoKeys<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoKeys<K, V, A> {}
impl<K: Debug, V, A: Allocator> Debug for IntoKeys<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.0.as_slice().iter().map(|entry| &entry.0)).finish()
    }
}
impl<K, V, A: Allocator> Iterator for IntoValues<K, V, A> {
    type Item = V;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(_, value)| value) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V, A: Allocator> ExactSizeIterator for IntoValues<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoValues<K, V, A> {}
impl<K, V: Debug, A: Allocator> Debug for IntoValues<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.0.as_slice().iter().map(|entry| &entry.1)).finish()
    }
}
impl<'a, K, V, A: Allocator> Iterator for Drain<'a, K, V, A> {
    type Item = (K, V);
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<K, V, A: Allocator> ExactSizeIterator for Drain<'_, K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for Drain<'_, K, V, A> {}
impl<K, V, A: Allocator> Debug for Drain<'_, K, V, A> where K: Debug, V: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.as_slice().fmt(f) }
}
impl<K, V, F, A: Allocator> Iterator for ExtractIf<'_, K, V, F, A> where F: FnMut(&K, &mut V) -> bool {
    type Item = (K, V);
    fn next(&mut self) -> Option<Self::Item> { self.table.extract(&mut self.at, &mut self.pred) }
}
impl<K, V, F, A: Allocator> FusedIterator for ExtractIf<'_, K, V, F, A> where F: FnMut(&K, &mut V) -> bool {}
impl<K, V, F, A: Allocator> Debug for ExtractIf<'_, K, V, F, A> where K: Debug, V: Debug {}

impl<'a, K, V, A: Allocator> Entry<'a, K, V, A> {
    pub fn or_insert(self, default: V) -> &'a mut V { self.or_insert_with(|| default) }
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V { self.or_insert_with_key(|_| default()) }
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
        match self {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => { let value = default(entry.key()); entry.insert(value) }
        }
    }
    pub fn key(&self) -> &K {
        match self { Entry::Occupied(entry) => entry.key(), Entry::Vacant(entry) => entry.key() }
    }
    pub fn and_modify<F>(mut self, f: F) -> Self where F: FnOnce(&mut V) {
        if let Entry::Occupied(entry) = &mut self { f(entry.get_mut()) }
        self
    }
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A> {
        match self {
            Entry::Occupied(mut entry) => { entry.insert(value); entry }
            Entry::Vacant(entry) => entry.insert_entry(value),
        }
    }
}

impl<'a, K, V: Default> Entry<'a, K, V> {
    pub fn or_default(self) -> &'a mut V { self.or_insert_with(V::default) }
}

impl<'a, K, V, A: Allocator> OccupiedEntry<'a, K, V, A> {
    pub fn key(&self) -> &K { &self.table.entries[self.at].0 }
    pub fn remove_entry(self) -> (K, V) { self.table.remove(self.at) }
    pub fn get(&self) -> &V { &self.table.entries[self.at].1 }
    pub fn get_mut(&mut self) -> &mut V { &mut self.table.entries[self.at].1 }
    pub fn into_mut(self) -> &'a mut V { &mut self.table.entries[self.at].1 }
    pub fn insert(&mut self, value: V) -> V { mem::replace(self.get_mut(), value) }
    pub fn remove(self) -> V { self.remove_entry().1 }
}

impl<'a, K: 'a, V: 'a, A: Allocator> VacantEntry<'a, K, V, A> {
    pub fn key(&self) -> &K { &self.key }
    pub fn into_key(self) -> K { self.key }
    pub fn insert(self, value: V) -> &'a mut V { self.insert_entry(value).into_mut() }
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A> {
        OccupiedEntry { at: self.table.push(self.hash, (self.key, value)), table: self.table }
    }
}

impl<K, V, S> FromIterator<(K, V)> for HashMap<K, V, S> where K: Eq + Hash, S: BuildHasher + Default {
    fn from_iter<T: IntoIterator<Item = (K, V)>>(iter: T) -> Self {
        let mut all = Self::default();
        all.extend(iter);
        all
    }
}
impl<K, V, S, A> Extend<(K, V)> for HashMap<K, V, S, A> where K: Eq + Hash, S: BuildHasher, A: Allocator {
    fn extend<T: IntoIterator<Item = (K, V)>>(&mut self, iter: T) {
        for (key, value) in iter { self.insert(key, value); }
    }
}
impl<'a, K, V, S, A> Extend<(&'a K, &'a V)> for HashMap<K, V, S, A>
    where K: Eq + Hash + Copy, V: Copy, S: BuildHasher, A: Allocator {
    fn extend<T: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: T) {
        for (key, value) in iter { self.insert(*key, *value); }
    }
}

impl<K, V, S: BuildHasher, A: Allocator> HashMap<K, V, S, A> {
    fn hash_of<Q: Hash + ?Sized>(&self, key: &Q) -> u32 {
        let hash = self.hasher.hash_one(key);
        (hash ^ hash >> 32) as u32
    }
    fn position_of_key<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<usize> where K: Borrow<Q> {
        self.table.find(self.hash_of(key), |other| *key == *other.borrow())
    }
}

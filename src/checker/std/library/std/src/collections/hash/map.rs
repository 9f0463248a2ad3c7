use crate::alloc::{Allocator, Global};
use crate::borrow::Borrow;
use crate::collections::TryReserveError;
use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::Index;

#[rustc_diagnostic_item = "HashMap"]
pub struct HashMap<K, V, S = RandomState, A: Allocator = Global> { entries: Vec<(K, V), A>, hasher: S }

impl<K, V> HashMap<K, V, RandomState> {
    #[must_use]
    pub fn new() -> HashMap<K, V, RandomState>;
    #[must_use]
    pub fn with_capacity(capacity: usize) -> HashMap<K, V, RandomState>;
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
    pub const fn with_hasher(hash_builder: S) -> HashMap<K, V, S>;
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashMap<K, V, S>;
}

impl<K, V, S, A: Allocator> HashMap<K, V, S, A> {
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_hasher_in(hash_builder: S, alloc: A) -> Self;
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn with_capacity_and_hasher_in(capacity: usize, hash_builder: S, alloc: A) -> Self;
    pub fn capacity(&self) -> usize;
    pub fn keys(&self) -> Keys<'_, K, V>;
    pub fn into_keys(self) -> IntoKeys<K, V, A>;
    pub fn values(&self) -> Values<'_, K, V>;
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V>;
    pub fn into_values(self) -> IntoValues<K, V, A>;
    pub fn iter(&self) -> Iter<'_, K, V>;
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn drain(&mut self) -> Drain<'_, K, V, A>;
    pub fn extract_if<F>(&mut self, pred: F) -> ExtractIf<'_, K, V, F, A> where F: FnMut(&K, &mut V) -> bool;
    pub fn retain<F>(&mut self, f: F) where F: FnMut(&K, &mut V) -> bool;
    pub fn clear(&mut self);
    pub fn hasher(&self) -> &S;
}

impl<K, V, S, A> HashMap<K, V, S, A> where K: Eq + Hash, S: BuildHasher, A: Allocator {
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A>;
    pub fn get<Q>(&self, k: &Q) -> Option<&V> where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn get_key_value<Q>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn get_disjoint_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
        where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub unsafe fn get_disjoint_unchecked_mut<Q, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
        where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn contains_key<Q>(&self, k: &Q) -> bool where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn get_mut<Q>(&mut self, k: &Q) -> Option<&mut V> where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    #[rustc_confusables("append", "push", "put")]
    pub fn insert(&mut self, k: K, v: V) -> Option<V>;
    #[rustc_confusables("delete")]
    pub fn remove<Q>(&mut self, k: &Q) -> Option<V> where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
    pub fn remove_entry<Q>(&mut self, k: &Q) -> Option<(K, V)> where K: Borrow<Q>, Q: Hash + Eq + ?Sized;
}

impl<K, V, S, A> Clone for HashMap<K, V, S, A> where K: Clone, V: Clone, S: Clone, A: Allocator + Clone {}
impl<K, V, S, A> PartialEq for HashMap<K, V, S, A> where K: Eq + Hash, V: PartialEq, S: BuildHasher, A: Allocator {}
impl<K, V, S, A> Eq for HashMap<K, V, S, A> where K: Eq + Hash, V: Eq, S: BuildHasher, A: Allocator {}
impl<K, V, S, A> Debug for HashMap<K, V, S, A> where K: Debug, V: Debug, A: Allocator {}
impl<K, V, S> Default for HashMap<K, V, S> where S: Default {}
impl<K, Q, V, S, A> Index<&Q> for HashMap<K, V, S, A>
    where K: Eq + Hash + Borrow<Q>, Q: Eq + Hash + ?Sized, S: BuildHasher, A: Allocator {
    type Output = V;
}
impl<K, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> where K: Eq + Hash {}

pub struct Iter<'a, K: 'a, V: 'a> { key: &'a K, value: &'a V }
impl<K, V> Clone for Iter<'_, K, V> {}
impl<K, V> Default for Iter<'_, K, V> {}
impl<K: Debug, V: Debug> Debug for Iter<'_, K, V> {}

pub struct IterMut<'a, K: 'a, V: 'a> { key: &'a mut K, value: &'a mut V }
impl<K, V> Default for IterMut<'_, K, V> {}

pub struct IntoIter<K, V, A: Allocator = Global> { key: PhantomData<K>, value: PhantomData<V>, allocator: A }
impl<K, V> Default for IntoIter<K, V> {}

pub struct Keys<'a, K: 'a, V: 'a> { key: &'a K, value: &'a V }
impl<K, V> Clone for Keys<'_, K, V> {}
impl<K, V> Default for Keys<'_, K, V> {}
impl<K: Debug, V> Debug for Keys<'_, K, V> {}

pub struct Values<'a, K: 'a, V: 'a> { key: &'a K, value: &'a V }
impl<K, V> Clone for Values<'_, K, V> {}
impl<K, V> Default for Values<'_, K, V> {}
impl<K, V: Debug> Debug for Values<'_, K, V> {}

pub struct Drain<'a, K: 'a, V: 'a, A: Allocator = Global> { key: &'a K, value: &'a V, allocator: A }

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` to remove and discard elements"]
pub struct ExtractIf<'a, K, V, F, A: Allocator = Global> { key: &'a mut K, value: &'a mut V, function: F, allocator: A }

pub struct ValuesMut<'a, K: 'a, V: 'a> { key: &'a mut K, value: &'a mut V }
impl<K, V> Default for ValuesMut<'_, K, V> {}

pub struct IntoKeys<K, V, A: Allocator = Global> { key: PhantomData<K>, value: PhantomData<V>, allocator: A }
impl<K, V> Default for IntoKeys<K, V> {}

pub struct IntoValues<K, V, A: Allocator = Global> { key: PhantomData<K>, value: PhantomData<V>, allocator: A }
impl<K, V> Default for IntoValues<K, V> {}

pub enum Entry<'a, K: 'a, V: 'a, A: Allocator = Global> {
    Occupied(OccupiedEntry<'a, K, V, A>),
    Vacant(VacantEntry<'a, K, V, A>),
}
impl<K: Debug, V: Debug> Debug for Entry<'_, K, V> {}

pub struct OccupiedEntry<'a, K: 'a, V: 'a, A: Allocator = Global> { key: &'a mut K, value: &'a mut V, allocator: A }
impl<K: Debug, V: Debug, A: Allocator> Debug for OccupiedEntry<'_, K, V, A> {}

pub struct VacantEntry<'a, K: 'a, V: 'a, A: Allocator = Global> { key: &'a mut K, value: &'a mut V, allocator: A }
impl<K: Debug, V, A: Allocator> Debug for VacantEntry<'_, K, V, A> {}
impl<'a, K, V, S, A: Allocator> IntoIterator for &'a HashMap<K, V, S, A> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;
}
impl<'a, K, V, S, A: Allocator> IntoIterator for &'a mut HashMap<K, V, S, A> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;
}
impl<K, V, S, A: Allocator> IntoIterator for HashMap<K, V, S, A> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V, A>;
}
impl<'a, K, V> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); }
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> FusedIterator for Iter<'_, K, V> {}
impl<'a, K, V> Iterator for IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); }
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<K, V> FusedIterator for IterMut<'_, K, V> {}
impl<K, V> Debug for IterMut<'_, K, V> where K: Debug, V: Debug {}
impl<K, V, A: Allocator> Iterator for IntoIter<K, V, A> { type Item = (K, V); }
impl<K, V, A: Allocator> ExactSizeIterator for IntoIter<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoIter<K, V, A> {}
impl<K: Debug, V: Debug, A: Allocator> Debug for IntoIter<K, V, A> {}
impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; }
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<K, V> FusedIterator for Keys<'_, K, V> {}
impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; }
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<K, V> FusedIterator for Values<'_, K, V> {}
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; }
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<K, V> FusedIterator for ValuesMut<'_, K, V> {}
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> {}
impl<K, V, A: Allocator> Iterator for IntoKeys<K, V, A> { type Item = K; }
impl<K, V, A: Allocator> ExactSizeIterator for IntoKeys<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoKeys<K, V, A> {}
impl<K: Debug, V, A: Allocator> Debug for IntoKeys<K, V, A> {}
impl<K, V, A: Allocator> Iterator for IntoValues<K, V, A> { type Item = V; }
impl<K, V, A: Allocator> ExactSizeIterator for IntoValues<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoValues<K, V, A> {}
impl<K, V: Debug, A: Allocator> Debug for IntoValues<K, V, A> {}
impl<'a, K, V, A: Allocator> Iterator for Drain<'a, K, V, A> { type Item = (K, V); }
impl<K, V, A: Allocator> ExactSizeIterator for Drain<'_, K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for Drain<'_, K, V, A> {}
impl<K, V, A: Allocator> Debug for Drain<'_, K, V, A> where K: Debug, V: Debug {}
impl<K, V, F, A: Allocator> Iterator for ExtractIf<'_, K, V, F, A> where F: FnMut(&K, &mut V) -> bool {
    type Item = (K, V);
}
impl<K, V, F, A: Allocator> FusedIterator for ExtractIf<'_, K, V, F, A> where F: FnMut(&K, &mut V) -> bool {}
impl<K, V, F, A: Allocator> Debug for ExtractIf<'_, K, V, F, A> where K: Debug, V: Debug {}

impl<'a, K, V, A: Allocator> Entry<'a, K, V, A> {
    pub fn or_insert(self, default: V) -> &'a mut V;
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V;
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V;
    pub fn key(&self) -> &K;
    pub fn and_modify<F>(self, f: F) -> Self where F: FnOnce(&mut V);
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}

impl<'a, K, V: Default> Entry<'a, K, V> {
    pub fn or_default(self) -> &'a mut V;
}

impl<'a, K, V, A: Allocator> OccupiedEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn remove_entry(self) -> (K, V);
    pub fn get(&self) -> &V;
    pub fn get_mut(&mut self) -> &mut V;
    pub fn into_mut(self) -> &'a mut V;
    pub fn insert(&mut self, value: V) -> V;
    pub fn remove(self) -> V;
}

impl<'a, K: 'a, V: 'a, A: Allocator> VacantEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn into_key(self) -> K;
    pub fn insert(self, value: V) -> &'a mut V;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}

impl<K, V, S> FromIterator<(K, V)> for HashMap<K, V, S> where K: Eq + Hash, S: BuildHasher + Default {}
impl<K, V, S, A> Extend<(K, V)> for HashMap<K, V, S, A> where K: Eq + Hash, S: BuildHasher, A: Allocator {}
impl<'a, K, V, S, A> Extend<(&'a K, &'a V)> for HashMap<K, V, S, A>
    where K: Eq + Hash + Copy, V: Copy, S: BuildHasher, A: Allocator {}

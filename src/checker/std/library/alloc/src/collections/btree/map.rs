mod iter;

use core::alloc::Allocator;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem;
use core::ops::{Bound, Index, RangeBounds};
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::panicking::panic;
use core::slice;
use crate::alloc::Global;
use crate::vec::{self, Vec};

#[rustc_diagnostic_item = "BTreeMap"]
pub struct BTreeMap<
    K,
    V,
    A: Allocator + Clone = Global,
> {
    // In the order of their keys.
    pub(super) entries: Vec<(K, V), A>,
}
impl<K, V, A: Allocator + Clone> Drop for BTreeMap<K, V, A> {
    fn drop(&mut self) {}
}
impl<K, V, A> UnwindSafe for BTreeMap<K, V, A>
    where A: UnwindSafe + Allocator + Clone, K: RefUnwindSafe, V: RefUnwindSafe {}
impl<K: Clone, V: Clone, A: Allocator + Clone> Clone for BTreeMap<K, V, A> {
    fn clone(&self) -> Self { BTreeMap { entries: self.entries.clone() } }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, K: 'a, V: 'a>(slice::Iter<'a, (K, V)>);
impl<K: Debug, V: Debug> Debug for Iter<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}
impl<'a, K: 'a, V: 'a> Default for Iter<'a, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, K: 'a, V: 'a>(slice::IterMut<'a, (K, V)>);
impl<K: Debug, V: Debug> Debug for IterMut<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.as_slice().fmt(f) }
}
impl<'a, K: 'a, V: 'a> Default for IterMut<'a, K, V> {}

pub struct IntoIter<K, V, A: Allocator + Clone = Global>(vec::IntoIter<(K, V), A>);
impl<K: Debug, V: Debug, A: Allocator + Clone> Debug for IntoIter<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.as_slice().fmt(f) }
}
impl<K, V, A> Default for IntoIter<K, V, A> where A: Allocator + Default + Clone {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Keys<'a, K, V>(Iter<'a, K, V>);
impl<K: Debug, V> Debug for Keys<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Values<'a, K, V>(Iter<'a, K, V>);
impl<K, V: Debug> Debug for Values<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ValuesMut<'a, K, V>(IterMut<'a, K, V>);
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.0.as_slice().iter().map(|entry| &entry.1)).finish()
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoKeys<K, V, A: Allocator + Clone = Global>(IntoIter<K, V, A>);
impl<K: Debug, V, A: Allocator + Clone> Debug for IntoKeys<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.0.as_slice().iter().map(|entry| &entry.0)).finish()
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoValues<K, V, A: Allocator + Clone = Global>(IntoIter<K, V, A>);
impl<K, V: Debug, A: Allocator + Clone> Debug for IntoValues<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.0.as_slice().iter().map(|entry| &entry.1)).finish()
    }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, K: 'a, V: 'a>(Iter<'a, K, V>);
impl<K: Debug, V: Debug> Debug for Range<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_list().entries(self.clone()).finish() }
}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RangeMut<'a, K: 'a, V: 'a>(IterMut<'a, K, V>);
impl<K: Debug, V: Debug> Debug for RangeMut<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.0.fmt(f) }
}

impl<K, V> BTreeMap<K, V> {
    #[must_use]
    pub const fn new() -> BTreeMap<K, V> { BTreeMap { entries: Vec::new() } }
}

impl<K, V, A: Allocator + Clone> BTreeMap<K, V, A> {
    pub fn clear(&mut self) { self.entries.clear() }
    #[unstable(feature = "btreemap_alloc", issue = "32838")]
    pub const fn new_in(alloc: A) -> BTreeMap<K, V, A>;
    pub fn get<Q>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
        Some(self.get_key_value(key)?.1)
    }
    pub fn get_key_value<Q>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
        self.position_of_key(k).ok().map(|at| (&self.entries[at].0, &self.entries[at].1))
    }
    pub fn first_key_value(&self) -> Option<(&K, &V)> where K: Ord { self.iter().next() }
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A>> where K: Ord {
        (!self.is_empty()).then(|| OccupiedEntry { entries: &mut self.entries, at: 0 })
    }
    pub fn pop_first(&mut self) -> Option<(K, V)> where K: Ord { Some(self.first_entry()?.remove_entry()) }
    pub fn last_key_value(&self) -> Option<(&K, &V)> where K: Ord { self.iter().next_back() }
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A>> where K: Ord {
        Some(OccupiedEntry { at: self.len().checked_sub(1)?, entries: &mut self.entries })
    }
    pub fn pop_last(&mut self) -> Option<(K, V)> where K: Ord { self.entries.pop() }
    pub fn contains_key<Q>(&self, key: &Q) -> bool where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
        self.get_key_value(key).is_some()
    }
    pub fn get_mut<Q>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
        self.position_of_key(key).ok().map(|at| &mut self.entries[at].1)
    }
    #[rustc_confusables("push", "put", "set")]
    pub fn insert(&mut self, key: K, value: V) -> Option<V> where K: Ord {
        match self.entry(key) {
            Entry::Occupied(mut entry) => Some(entry.insert(value)),
            Entry::Vacant(entry) => { entry.insert(value); None }
        }
    }
    #[rustc_confusables("delete")]
    pub fn remove<Q>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
        Some(self.remove_entry(key)?.1)
    }
    pub fn remove_entry<Q>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
        self.position_of_key(key).ok().map(|at| self.entries.remove(at))
    }
    pub fn retain<F>(&mut self, mut f: F) where K: Ord, F: FnMut(&K, &mut V) -> bool {
        self.entries.retain_mut(|(key, value)| f(key, value))
    }
    pub fn append(&mut self, other: &mut Self) where K: Ord, A: Clone { self.extend(other.entries.drain(..)) }
    #[unstable(feature = "btree_merge", issue = "152152")]
    pub fn merge(&mut self, other: Self, conflict: impl FnMut(&K, V, V) -> V) where K: Ord, A: Clone;
    pub fn range<T, R>(&self, range: R) -> Range<'_, K, V>
        where T: Ord + ?Sized, K: Borrow<T> + Ord, R: RangeBounds<T>
    {
        Range(Iter(self.entries[self.positions(range)].iter()))
    }
    pub fn range_mut<T, R>(&mut self, range: R) -> RangeMut<'_, K, V>
        where T: Ord + ?Sized, K: Borrow<T> + Ord, R: RangeBounds<T>
    {
        let within = self.positions(range);
        RangeMut(IterMut(self.entries[within].iter_mut()))
    }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A> where K: Ord {
        match self.position_of_key(&key) {
            Ok(at) => Entry::Occupied(OccupiedEntry { entries: &mut self.entries, at }),
            Err(at) => Entry::Vacant(VacantEntry { entries: &mut self.entries, at, key }),
        }
    }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q> + Ord, A: Clone {
        let (Ok(at) | Err(at)) = self.position_of_key(key);
        BTreeMap { entries: self.entries.split_off(at) }
    }
    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, K, V, R, F, A>
        where K: Ord, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool
    {
        ExtractIf { entries: &mut self.entries, at: 0, range, pred }
    }
    pub fn into_keys(self) -> IntoKeys<K, V, A> { IntoKeys(self.into_iter()) }
    pub fn into_values(self) -> IntoValues<K, V, A> { IntoValues(self.into_iter()) }
    pub fn iter(&self) -> Iter<'_, K, V> { Iter(self.entries.iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> { IterMut(self.entries.iter_mut()) }
    pub fn keys(&self) -> Keys<'_, K, V> { Keys(self.iter()) }
    pub fn values(&self) -> Values<'_, K, V> { Values(self.iter()) }
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> { ValuesMut(self.iter_mut()) }
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize { self.entries.len() }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.entries.is_empty() }
}

impl<K, V> Clone for Iter<'_, K, V> {}
impl<K, V, A: Allocator + Clone> Drop for IntoIter<K, V, A> {
    fn drop(&mut self) {}
}
impl<K, V> Clone for Keys<'_, K, V> {}
impl<K, V> Default for Keys<'_, K, V> {}
impl<K, V> Clone for Values<'_, K, V> {}
impl<K, V> Default for Values<'_, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` or `extract_if().for_each(drop)` to remove and discard elements"]
pub struct ExtractIf<'a, K, V, R, F, A: Allocator + Clone = Global> {
    entries: &'a mut Vec<(K, V), A>,
    at: usize,
    range: R,
    pred: F,
}
impl<K, V, R, F, A> Debug for ExtractIf<'_, K, V, R, F, A> where K: Debug, V: Debug, A: Allocator + Clone {}
impl<K, V> Default for Range<'_, K, V> {}
impl<K, V> Default for RangeMut<'_, K, V> {}
impl<K, V> Default for ValuesMut<'_, K, V> {}
impl<K, V, A> Default for IntoKeys<K, V, A> where A: Allocator + Default + Clone {}
impl<K, V, A> Default for IntoValues<K, V, A> where A: Allocator + Default + Clone {}
impl<K, V> Clone for Range<'_, K, V> {}
impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    fn from_iter<T: IntoIterator<Item = (K, V)>>(iter: T) -> Self {
        let mut all = Self::default();
        all.extend(iter);
        all
    }
}
impl<K: Ord, V, A: Allocator + Clone> Extend<(K, V)> for BTreeMap<K, V, A> {
    fn extend<T: IntoIterator<Item = (K, V)>>(&mut self, iter: T) {
        for (key, value) in iter { self.insert(key, value); }
    }
}
impl<'a, K: Ord + Copy, V: Copy, A: Allocator + Clone> Extend<(&'a K, &'a V)> for BTreeMap<K, V, A> {
    fn extend<T: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: T) {
        for (key, value) in iter { self.insert(*key, *value); }
    }
}
impl<K: Hash, V: Hash, A: Allocator + Clone> Hash for BTreeMap<K, V, A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_length_prefix(self.len());
        for item in self { item.hash(state) }
    }
}
impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self { Self::new() }
}
impl<K: PartialEq, V: PartialEq, A: Allocator + Clone> PartialEq for BTreeMap<K, V, A> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().eq(other) }
}
impl<K: Eq, V: Eq, A: Allocator + Clone> Eq for BTreeMap<K, V, A> {}
impl<K: PartialOrd, V: PartialOrd, A: Allocator + Clone> PartialOrd for BTreeMap<K, V, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.iter().partial_cmp(other) }
}
impl<K: Ord, V: Ord, A: Allocator + Clone> Ord for BTreeMap<K, V, A> {
    fn cmp(&self, other: &Self) -> Ordering { self.iter().cmp(other) }
}
impl<K: Debug, V: Debug, A: Allocator + Clone> Debug for BTreeMap<K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_map().entries(self).finish() }
}
impl<K, Q, V, A: Allocator + Clone> Index<&Q> for BTreeMap<K, V, A> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
    type Output = V;
    fn index(&self, index: &Q) -> &Self::Output { self.get(index).expect("no entry found for key") }
}
impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(value: [(K, V); N]) -> Self { Self::from_iter(value) }
}

pub enum Entry<'a, K: 'a, V: 'a, A: Allocator + Clone = Global> {
    Vacant(VacantEntry<'a, K, V, A>),
    Occupied(OccupiedEntry<'a, K, V, A>),
}
impl<K: Debug + Ord, V: Debug, A: Allocator + Clone> Debug for Entry<'_, K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Entry::Vacant(entry) => f.debug_tuple("Entry").field(&entry).finish(),
            Entry::Occupied(entry) => f.debug_tuple("Entry").field(&entry).finish(),
        }
    }
}

pub struct VacantEntry<'a, K, V, A: Allocator + Clone = Global> { entries: &'a mut Vec<(K, V), A>, at: usize, key: K }
impl<K: Debug + Ord, V, A: Allocator + Clone> Debug for VacantEntry<'_, K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("VacantEntry").field(&self.key).finish() }
}

pub struct OccupiedEntry<'a, K, V, A: Allocator + Clone = Global> { entries: &'a mut Vec<(K, V), A>, at: usize }
impl<K: Debug + Ord, V: Debug, A: Allocator + Clone> Debug for OccupiedEntry<'_, K, V, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish()
    }
}

impl<'a, K: Ord, V, A: Allocator + Clone> Entry<'a, K, V, A> {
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

impl<'a, K: Ord, V: Default, A: Allocator + Clone> Entry<'a, K, V, A> {
    pub fn or_default(self) -> &'a mut V { self.or_insert_with(V::default) }
}

impl<'a, K: Ord, V, A: Allocator + Clone> VacantEntry<'a, K, V, A> {
    pub fn key(&self) -> &K { &self.key }
    pub fn into_key(self) -> K { self.key }
    pub fn insert(self, value: V) -> &'a mut V { self.insert_entry(value).into_mut() }
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A> {
        self.entries.insert(self.at, (self.key, value));
        OccupiedEntry { entries: self.entries, at: self.at }
    }
}

impl<'a, K: Ord, V, A: Allocator + Clone> OccupiedEntry<'a, K, V, A> {
    #[must_use]
    pub fn key(&self) -> &K { &self.entries[self.at].0 }
    pub fn remove_entry(self) -> (K, V) { self.entries.remove(self.at) }
    #[must_use]
    pub fn get(&self) -> &V { &self.entries[self.at].1 }
    pub fn get_mut(&mut self) -> &mut V { &mut self.entries[self.at].1 }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_mut(self) -> &'a mut V { &mut self.entries[self.at].1 }
    pub fn insert(&mut self, value: V) -> V { mem::replace(self.get_mut(), value) }
    pub fn remove(self) -> V { self.remove_entry().1 }
}

impl<K, V, A: Allocator + Clone> BTreeMap<K, V, A> {
    fn position_of_key<Q: Ord + ?Sized>(&self, key: &Q) -> Result<usize, usize> where K: Borrow<Q> {
        self.entries.binary_search_by(|(other, _)| Q::cmp(other.borrow(), key))
    }
    fn positions<Q: Ord + ?Sized>(&self, range: impl RangeBounds<Q>) -> core::ops::Range<usize> where K: Borrow<Q> {
        let (start, end) = (range.start_bound(), range.end_bound());
        if let (Bound::Included(a) | Bound::Excluded(a), Bound::Included(b) | Bound::Excluded(b)) = (start, end) {
            if a > b && !self.is_empty() { panic("range start is greater than range end in BTreeMap") }
        }
        let count = |contains: &dyn Fn(&Q) -> bool| self.entries.partition_point(|(key, _)| contains(key.borrow()));
        let first = count(&|key| !(start, Bound::Unbounded).contains(key));
        first..count(&|key| (Bound::Unbounded, end).contains(key)).max(first)
    }
}

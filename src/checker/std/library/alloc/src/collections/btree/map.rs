use core::alloc::Allocator;
use core::borrow::Borrow;
use core::fmt::Debug;
use core::hash::Hash;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Index, RangeBounds};
use core::panic::{RefUnwindSafe, UnwindSafe};
use crate::alloc::Global;
use crate::vec::Vec;

#[rustc_diagnostic_item = "BTreeMap"]
pub struct BTreeMap<K, V, A: Allocator + Clone = Global> { entries: Vec<(K, V), A> }
impl<K, V, A: Allocator + Clone> Drop for BTreeMap<K, V, A> {}
impl<K, V, A> UnwindSafe for BTreeMap<K, V, A>
    where A: UnwindSafe + Allocator + Clone, K: RefUnwindSafe, V: RefUnwindSafe {}
impl<K: Clone, V: Clone, A: Allocator + Clone> Clone for BTreeMap<K, V, A> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, K: 'a, V: 'a> { key: &'a K, value: &'a V }
impl<K: Debug, V: Debug> Debug for Iter<'_, K, V> {}
impl<'a, K: 'a, V: 'a> Default for Iter<'a, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, K: 'a, V: 'a> { key: &'a mut K, value: &'a mut V }
impl<K: Debug, V: Debug> Debug for IterMut<'_, K, V> {}
impl<'a, K: 'a, V: 'a> Default for IterMut<'a, K, V> {}

pub struct IntoIter<K, V, A: Allocator + Clone = Global> { key: PhantomData<K>, value: PhantomData<V>, allocator: A }
impl<K: Debug, V: Debug, A: Allocator + Clone> Debug for IntoIter<K, V, A> {}
impl<K, V, A> Default for IntoIter<K, V, A> where A: Allocator + Default + Clone {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Keys<'a, K, V> { key: &'a K, value: &'a V }
impl<K: Debug, V> Debug for Keys<'_, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Values<'a, K, V> { key: &'a K, value: &'a V }
impl<K, V: Debug> Debug for Values<'_, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ValuesMut<'a, K, V> { key: &'a mut K, value: &'a mut V }
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoKeys<K, V, A: Allocator + Clone = Global> { key: PhantomData<K>, value: PhantomData<V>, allocator: A }
impl<K: Debug, V, A: Allocator + Clone> Debug for IntoKeys<K, V, A> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IntoValues<K, V, A: Allocator + Clone = Global> { key: PhantomData<K>, value: PhantomData<V>, allocator: A }
impl<K, V: Debug, A: Allocator + Clone> Debug for IntoValues<K, V, A> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, K: 'a, V: 'a> { key: &'a K, value: &'a V }
impl<K: Debug, V: Debug> Debug for Range<'_, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RangeMut<'a, K: 'a, V: 'a> { key: &'a mut K, value: &'a mut V }
impl<K: Debug, V: Debug> Debug for RangeMut<'_, K, V> {}

impl<K, V> BTreeMap<K, V> {
    #[must_use]
    pub const fn new() -> BTreeMap<K, V> { BTreeMap { entries: Vec::new() } }
}

impl<K, V, A: Allocator + Clone> BTreeMap<K, V, A> {
    pub fn clear(&mut self);
    #[unstable(feature = "btreemap_alloc", issue = "32838")]
    pub const fn new_in(alloc: A) -> BTreeMap<K, V, A>;
    pub fn get<Q>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn get_key_value<Q>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn first_key_value(&self) -> Option<(&K, &V)> where K: Ord;
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A>> where K: Ord;
    pub fn pop_first(&mut self) -> Option<(K, V)> where K: Ord;
    pub fn last_key_value(&self) -> Option<(&K, &V)> where K: Ord;
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A>> where K: Ord;
    pub fn pop_last(&mut self) -> Option<(K, V)> where K: Ord;
    pub fn contains_key<Q>(&self, key: &Q) -> bool where K: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn get_mut<Q>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> + Ord, Q: Ord + ?Sized;
    #[rustc_confusables("push", "put", "set")]
    pub fn insert(&mut self, key: K, value: V) -> Option<V> where K: Ord;
    #[rustc_confusables("delete")]
    pub fn remove<Q>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn remove_entry<Q>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn retain<F>(&mut self, f: F) where K: Ord, F: FnMut(&K, &mut V) -> bool;
    pub fn append(&mut self, other: &mut Self) where K: Ord, A: Clone;
    #[unstable(feature = "btree_merge", issue = "152152")]
    pub fn merge(&mut self, other: Self, conflict: impl FnMut(&K, V, V) -> V) where K: Ord, A: Clone;
    pub fn range<T, R>(&self, range: R) -> Range<'_, K, V> where T: Ord + ?Sized, K: Borrow<T> + Ord, R: RangeBounds<T>;
    pub fn range_mut<T, R>(&mut self, range: R) -> RangeMut<'_, K, V>
        where T: Ord + ?Sized, K: Borrow<T> + Ord, R: RangeBounds<T>;
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A> where K: Ord;
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q> + Ord, A: Clone;
    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, K, V, R, F, A>
        where K: Ord, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool;
    pub fn into_keys(self) -> IntoKeys<K, V, A>;
    pub fn into_values(self) -> IntoValues<K, V, A>;
    pub fn iter(&self) -> Iter<'_, K, V>;
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V>;
    pub fn keys(&self) -> Keys<'_, K, V>;
    pub fn values(&self) -> Values<'_, K, V>;
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V>;
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize;
    #[must_use]
    pub fn is_empty(&self) -> bool;
}

impl<'a, K, V, A: Allocator + Clone> IntoIterator for &'a BTreeMap<K, V, A> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;
}
impl<'a, K: 'a, V: 'a> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); }
impl<K, V> FusedIterator for Iter<'_, K, V> {}
impl<'a, K: 'a, V: 'a> DoubleEndedIterator for Iter<'a, K, V> {}
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> Clone for Iter<'_, K, V> {}
impl<'a, K, V, A: Allocator + Clone> IntoIterator for &'a mut BTreeMap<K, V, A> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;
}
impl<'a, K, V> Iterator for IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); }
impl<'a, K, V> DoubleEndedIterator for IterMut<'a, K, V> {}
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<K, V> FusedIterator for IterMut<'_, K, V> {}
impl<K, V, A: Allocator + Clone> IntoIterator for BTreeMap<K, V, A> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V, A>;
}
impl<K, V, A: Allocator + Clone> Drop for IntoIter<K, V, A> {}
impl<K, V, A: Allocator + Clone> Iterator for IntoIter<K, V, A> { type Item = (K, V); }
impl<K, V, A: Allocator + Clone> DoubleEndedIterator for IntoIter<K, V, A> {}
impl<K, V, A: Allocator + Clone> ExactSizeIterator for IntoIter<K, V, A> {}
impl<K, V, A: Allocator + Clone> FusedIterator for IntoIter<K, V, A> {}
impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; }
impl<'a, K, V> DoubleEndedIterator for Keys<'a, K, V> {}
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<K, V> FusedIterator for Keys<'_, K, V> {}
impl<K, V> Clone for Keys<'_, K, V> {}
impl<K, V> Default for Keys<'_, K, V> {}
impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; }
impl<'a, K, V> DoubleEndedIterator for Values<'a, K, V> {}
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<K, V> FusedIterator for Values<'_, K, V> {}
impl<K, V> Clone for Values<'_, K, V> {}
impl<K, V> Default for Values<'_, K, V> {}

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` or `extract_if().for_each(drop)` to remove and discard elements"]
pub struct ExtractIf<'a, K, V, R, F, A: Allocator + Clone = Global> {
    key: &'a mut K,
    value: &'a mut V,
    inner: R,
    function: F,
    allocator: A,
}
impl<K, V, R, F, A> Debug for ExtractIf<'_, K, V, R, F, A> where K: Debug, V: Debug, A: Allocator + Clone {}
impl<K, V, R, F, A: Allocator + Clone> Iterator for ExtractIf<'_, K, V, R, F, A>
    where K: PartialOrd, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool {
    type Item = (K, V);
}
impl<K, V, R, F> FusedIterator for ExtractIf<'_, K, V, R, F>
    where K: PartialOrd, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool {}
impl<'a, K, V> Iterator for Range<'a, K, V> { type Item = (&'a K, &'a V); }
impl<K, V> Default for Range<'_, K, V> {}
impl<K, V> Default for RangeMut<'_, K, V> {}
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; }
impl<'a, K, V> DoubleEndedIterator for ValuesMut<'a, K, V> {}
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<K, V> FusedIterator for ValuesMut<'_, K, V> {}
impl<K, V> Default for ValuesMut<'_, K, V> {}
impl<K, V, A: Allocator + Clone> Iterator for IntoKeys<K, V, A> { type Item = K; }
impl<K, V, A: Allocator + Clone> DoubleEndedIterator for IntoKeys<K, V, A> {}
impl<K, V, A: Allocator + Clone> ExactSizeIterator for IntoKeys<K, V, A> {}
impl<K, V, A: Allocator + Clone> FusedIterator for IntoKeys<K, V, A> {}
impl<K, V, A> Default for IntoKeys<K, V, A> where A: Allocator + Default + Clone {}
impl<K, V, A: Allocator + Clone> Iterator for IntoValues<K, V, A> { type Item = V; }
impl<K, V, A: Allocator + Clone> DoubleEndedIterator for IntoValues<K, V, A> {}
impl<K, V, A: Allocator + Clone> ExactSizeIterator for IntoValues<K, V, A> {}
impl<K, V, A: Allocator + Clone> FusedIterator for IntoValues<K, V, A> {}
impl<K, V, A> Default for IntoValues<K, V, A> where A: Allocator + Default + Clone {}
impl<'a, K, V> DoubleEndedIterator for Range<'a, K, V> {}
impl<K, V> FusedIterator for Range<'_, K, V> {}
impl<K, V> Clone for Range<'_, K, V> {}
impl<'a, K, V> Iterator for RangeMut<'a, K, V> { type Item = (&'a K, &'a mut V); }
impl<'a, K, V> DoubleEndedIterator for RangeMut<'a, K, V> {}
impl<K, V> FusedIterator for RangeMut<'_, K, V> {}
impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {}
impl<K: Ord, V, A: Allocator + Clone> Extend<(K, V)> for BTreeMap<K, V, A> {}
impl<'a, K: Ord + Copy, V: Copy, A: Allocator + Clone> Extend<(&'a K, &'a V)> for BTreeMap<K, V, A> {}
impl<K: Hash, V: Hash, A: Allocator + Clone> Hash for BTreeMap<K, V, A> {}
impl<K, V> Default for BTreeMap<K, V> {}
impl<K: PartialEq, V: PartialEq, A: Allocator + Clone> PartialEq for BTreeMap<K, V, A> {}
impl<K: Eq, V: Eq, A: Allocator + Clone> Eq for BTreeMap<K, V, A> {}
impl<K: PartialOrd, V: PartialOrd, A: Allocator + Clone> PartialOrd for BTreeMap<K, V, A> {}
impl<K: Ord, V: Ord, A: Allocator + Clone> Ord for BTreeMap<K, V, A> {}
impl<K: Debug, V: Debug, A: Allocator + Clone> Debug for BTreeMap<K, V, A> {}
impl<K, Q, V, A: Allocator + Clone> Index<&Q> for BTreeMap<K, V, A> where K: Borrow<Q> + Ord, Q: Ord + ?Sized {
    type Output = V;
}
impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {}

pub enum Entry<'a, K: 'a, V: 'a, A: Allocator + Clone = Global> {
    Vacant(VacantEntry<'a, K, V, A>),
    Occupied(OccupiedEntry<'a, K, V, A>),
}
impl<K: Debug + Ord, V: Debug, A: Allocator + Clone> Debug for Entry<'_, K, V, A> {}

pub struct VacantEntry<'a, K, V, A: Allocator + Clone = Global> { key: &'a mut K, value: &'a mut V, allocator: A }
impl<K: Debug + Ord, V, A: Allocator + Clone> Debug for VacantEntry<'_, K, V, A> {}

pub struct OccupiedEntry<'a, K, V, A: Allocator + Clone = Global> { key: &'a mut K, value: &'a mut V, allocator: A }
impl<K: Debug + Ord, V: Debug, A: Allocator + Clone> Debug for OccupiedEntry<'_, K, V, A> {}

impl<'a, K: Ord, V, A: Allocator + Clone> Entry<'a, K, V, A> {
    pub fn or_insert(self, default: V) -> &'a mut V;
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V;
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V;
    pub fn key(&self) -> &K;
    pub fn and_modify<F>(self, f: F) -> Self where F: FnOnce(&mut V);
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}

impl<'a, K: Ord, V: Default, A: Allocator + Clone> Entry<'a, K, V, A> {
    pub fn or_default(self) -> &'a mut V;
}

impl<'a, K: Ord, V, A: Allocator + Clone> VacantEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn into_key(self) -> K;
    pub fn insert(self, value: V) -> &'a mut V;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}

impl<'a, K: Ord, V, A: Allocator + Clone> OccupiedEntry<'a, K, V, A> {
    #[must_use]
    pub fn key(&self) -> &K;
    pub fn remove_entry(self) -> (K, V);
    #[must_use]
    pub fn get(&self) -> &V;
    pub fn get_mut(&mut self) -> &mut V;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_mut(self) -> &'a mut V;
    pub fn insert(&mut self, value: V) -> V;
    pub fn remove(self) -> V;
}

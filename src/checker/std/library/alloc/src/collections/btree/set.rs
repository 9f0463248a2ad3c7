use core::alloc::Allocator;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr, BitXor, RangeBounds, Sub};
use crate::alloc::Global;
use crate::collections::btree_map::{self, BTreeMap};

#[rustc_diagnostic_item = "BTreeSet"]
pub struct BTreeSet<
    T,
    A: Allocator + Clone = Global,
> { map: BTreeMap<T, (), A> }
impl<T: Hash, A: Allocator + Clone> Hash for BTreeSet<T, A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_length_prefix(self.len());
        for item in self { item.hash(state) }
    }
}
impl<T: PartialEq, A: Allocator + Clone> PartialEq for BTreeSet<T, A> {
    fn eq(&self, other: &Self) -> bool { self.len() == other.len() && self.iter().eq(other) }
}
impl<T: Eq, A: Allocator + Clone> Eq for BTreeSet<T, A> {}
impl<T: PartialOrd, A: Allocator + Clone> PartialOrd for BTreeSet<T, A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.iter().partial_cmp(other) }
}
impl<T: Ord, A: Allocator + Clone> Ord for BTreeSet<T, A> {
    fn cmp(&self, other: &Self) -> Ordering { self.iter().cmp(other) }
}
impl<T: Clone, A: Allocator + Clone> Clone for BTreeSet<T, A> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a>(btree_map::Keys<'a, T, ()>);
impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("Iter").field(&self.0).finish() }
}

#[derive(Debug)]
pub struct IntoIter<T, A: Allocator + Clone = Global>(btree_map::IntoKeys<T, (), A>);

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, T: 'a>(btree_map::Range<'a, T, ()>);

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct Difference<'a, T: 'a, A: Allocator + Clone = Global> { rest: Iter<'a, T>, other: &'a BTreeSet<T, A> }
impl<T: Debug, A: Allocator + Clone> Debug for Difference<'_, T, A> {}

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct SymmetricDifference<'a, T: 'a>(Union<'a, T>);
impl<T: Debug> Debug for SymmetricDifference<'_, T> {}

#[must_use = "this returns the intersection as an iterator, without modifying either input set"]
pub struct Intersection<'a, T: 'a, A: Allocator + Clone = Global> { rest: Iter<'a, T>, other: &'a BTreeSet<T, A> }
impl<T: Debug, A: Allocator + Clone> Debug for Intersection<'_, T, A> {}

#[must_use = "this returns the union as an iterator, without modifying either input set"]
pub struct Union<'a, T: 'a>(&'a [(T, ())], &'a [(T, ())]);
impl<T: Debug> Debug for Union<'_, T> {}

impl<T> BTreeSet<T> {
    #[must_use]
    pub const fn new() -> BTreeSet<T> { BTreeSet { map: BTreeMap::new() } }
}

impl<T, A: Allocator + Clone> BTreeSet<T, A> {
    #[unstable(feature = "btreemap_alloc", issue = "32838")]
    pub const fn new_in(alloc: A) -> BTreeSet<T, A>;
    pub fn range<K, R>(&self, range: R) -> Range<'_, T> where K: Ord + ?Sized, T: Borrow<K> + Ord, R: RangeBounds<K> {
        Range(self.map.range(range))
    }
    pub fn difference<'a>(&'a self, other: &'a BTreeSet<T, A>) -> Difference<'a, T, A> where T: Ord {
        Difference { rest: self.iter(), other }
    }
    pub fn symmetric_difference<'a>(&'a self, other: &'a BTreeSet<T, A>) -> SymmetricDifference<'a, T> where T: Ord {
        SymmetricDifference(self.union(other))
    }
    pub fn intersection<'a>(&'a self, other: &'a BTreeSet<T, A>) -> Intersection<'a, T, A> where T: Ord {
        Intersection { rest: self.iter(), other }
    }
    pub fn union<'a>(&'a self, other: &'a BTreeSet<T, A>) -> Union<'a, T> where T: Ord {
        Union(&self.map.entries, &other.map.entries)
    }
    pub fn clear(&mut self) where A: Clone { self.map.clear() }
    pub fn contains<Q>(&self, value: &Q) -> bool where T: Borrow<Q> + Ord, Q: Ord + ?Sized {
        self.map.contains_key(value)
    }
    pub fn get<Q>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> + Ord, Q: Ord + ?Sized {
        Some(self.map.get_key_value(value)?.0)
    }
    #[must_use]
    pub fn is_disjoint(&self, other: &BTreeSet<T, A>) -> bool where T: Ord {
        self.intersection(other).next().is_none()
    }
    #[must_use]
    pub fn is_subset(&self, other: &BTreeSet<T, A>) -> bool where T: Ord { self.difference(other).next().is_none() }
    #[must_use]
    pub fn is_superset(&self, other: &BTreeSet<T, A>) -> bool where T: Ord { other.is_subset(self) }
    #[rustc_confusables("front")]
    #[must_use]
    pub fn first(&self) -> Option<&T> where T: Ord { self.iter().next() }
    #[rustc_confusables("back")]
    #[must_use]
    pub fn last(&self) -> Option<&T> where T: Ord { self.iter().next_back() }
    pub fn pop_first(&mut self) -> Option<T> where T: Ord { Some(self.map.pop_first()?.0) }
    pub fn pop_last(&mut self) -> Option<T> where T: Ord { Some(self.map.pop_last()?.0) }
    #[rustc_confusables("push", "put")]
    pub fn insert(&mut self, value: T) -> bool where T: Ord { self.map.insert(value, ()).is_none() }
    pub fn replace(&mut self, value: T) -> Option<T> where T: Ord {
        let old = self.take(&value);
        self.insert(value);
        old
    }
    #[unstable(feature = "btree_set_entry", issue = "133549")]
    pub fn get_or_insert(&mut self, value: T) -> &T where T: Ord;
    #[unstable(feature = "btree_set_entry", issue = "133549")]
    pub fn get_or_insert_with<Q, F>(&mut self, value: &Q, f: F) -> &T
        where T: Borrow<Q> + Ord, Q: Ord + ?Sized, F: FnOnce(&Q) -> T;
    pub fn remove<Q>(&mut self, value: &Q) -> bool where T: Borrow<Q> + Ord, Q: Ord + ?Sized {
        self.take(value).is_some()
    }
    pub fn take<Q>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> + Ord, Q: Ord + ?Sized {
        Some(self.map.remove_entry(value)?.0)
    }
    pub fn retain<F>(&mut self, mut f: F) where T: Ord, F: FnMut(&T) -> bool { self.map.retain(|value, _| f(value)) }
    pub fn append(&mut self, other: &mut Self) where T: Ord, A: Clone { self.map.append(&mut other.map) }
    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self where T: Borrow<Q> + Ord, A: Clone {
        BTreeSet { map: self.map.split_off(value) }
    }
    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, T, R, F, A>
        where T: Ord, R: RangeBounds<T>, F: FnMut(&T) -> bool;
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.map.keys()) }
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize { self.map.len() }
    #[must_use]
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<Source: IntoIterator<Item = T>>(iter: Source) -> Self {
        let mut all = Self::default();
        all.extend(iter);
        all
    }
}
impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(value: [T; N]) -> Self { Self::from_iter(value) }
}
impl<T, A: Allocator + Clone> IntoIterator for BTreeSet<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;
    fn into_iter(self) -> Self::IntoIter { IntoIter(self.map.into_keys()) }
}
impl<'a, T, A: Allocator + Clone> IntoIterator for &'a BTreeSet<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}

#[must_use = "iterators are lazy and do nothing unless consumed; use `retain` or `extract_if().for_each(drop)` to remove and discard elements"]
pub struct ExtractIf<'a, T, R, F, A: Allocator + Clone = Global> {
    value: &'a mut T,
    inner: R,
    function: F,
    allocator: A,
}
impl<T, R, F, A> Debug for ExtractIf<'_, T, R, F, A> where T: Debug, A: Allocator + Clone {}
impl<T, R, F, A: Allocator + Clone> Iterator for ExtractIf<'_, T, R, F, A>
    where T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool {
    type Item = T;
}
impl<T, R, F, A: Allocator + Clone> FusedIterator for ExtractIf<'_, T, R, F, A>
    where T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool {}
impl<T: Ord, A: Allocator + Clone> Extend<T> for BTreeSet<T, A> {
    fn extend<Source: IntoIterator<Item = T>>(&mut self, iter: Source) { for value in iter { self.insert(value); } }
}
impl<'a, T: 'a + Ord + Copy, A: Allocator + Clone> Extend<&'a T> for BTreeSet<T, A> {
    fn extend<Source: IntoIterator<Item = &'a T>>(&mut self, iter: Source) {
        for value in iter { self.insert(*value); }
    }
}
impl<T> Default for BTreeSet<T> {
    fn default() -> Self { Self::new() }
}
impl<T: Ord + Clone, A: Allocator + Clone> Sub<&BTreeSet<T, A>> for &BTreeSet<T, A> {
    type Output = BTreeSet<T, A>;
    fn sub(self, rhs: &BTreeSet<T, A>) -> Self::Output { self.with_sorted(self.difference(rhs)) }
}
impl<T: Ord + Clone, A: Allocator + Clone> BitXor<&BTreeSet<T, A>> for &BTreeSet<T, A> {
    type Output = BTreeSet<T, A>;
    fn bitxor(self, rhs: &BTreeSet<T, A>) -> Self::Output { self.with_sorted(self.symmetric_difference(rhs)) }
}
impl<T: Ord + Clone, A: Allocator + Clone> BitAnd<&BTreeSet<T, A>> for &BTreeSet<T, A> {
    type Output = BTreeSet<T, A>;
    fn bitand(self, rhs: &BTreeSet<T, A>) -> Self::Output { self.with_sorted(self.intersection(rhs)) }
}
impl<T: Ord + Clone, A: Allocator + Clone> BitOr<&BTreeSet<T, A>> for &BTreeSet<T, A> {
    type Output = BTreeSet<T, A>;
    fn bitor(self, rhs: &BTreeSet<T, A>) -> Self::Output { self.with_sorted(self.union(rhs)) }
}
impl<T: Debug, A: Allocator + Clone> Debug for BTreeSet<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_set().entries(self).finish() }
}
impl<T> Clone for Iter<'_, T> {}
impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}
impl<T, A: Allocator + Clone> Iterator for IntoIter<T, A> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
impl<T> Default for Iter<'_, T> {}
impl<T, A: Allocator + Clone> DoubleEndedIterator for IntoIter<T, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
impl<T, A: Allocator + Clone> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator + Clone> FusedIterator for IntoIter<T, A> {}
impl<T, A> Default for IntoIter<T, A> where A: Allocator + Default + Clone {}
impl<T> Clone for Range<'_, T> {}
impl<'a, T> Iterator for Range<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.0.next().map(|(value, _)| value) }
}
impl<'a, T> DoubleEndedIterator for Range<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back().map(|(value, _)| value) }
}
impl<T> FusedIterator for Range<'_, T> {}
impl<T> Default for Range<'_, T> {}
impl<T, A: Allocator + Clone> Clone for Difference<'_, T, A> {}
impl<'a, T: Ord, A: Allocator + Clone> Iterator for Difference<'a, T, A> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.rest.find(|value| !self.other.contains(*value)) }
}
impl<T: Ord, A: Allocator + Clone> FusedIterator for Difference<'_, T, A> {}
impl<T> Clone for SymmetricDifference<'_, T> {}
impl<'a, T: Ord> Iterator for SymmetricDifference<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (first, second) = self.0.least();
            if first.is_none() || second.is_none() { return first.or(second); }
        }
    }
}
impl<T: Ord> FusedIterator for SymmetricDifference<'_, T> {}
impl<T, A: Allocator + Clone> Clone for Intersection<'_, T, A> {}
impl<'a, T: Ord, A: Allocator + Clone> Iterator for Intersection<'a, T, A> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> { self.rest.find(|value| self.other.contains(*value)) }
}
impl<T: Ord, A: Allocator + Clone> FusedIterator for Intersection<'_, T, A> {}
impl<T> Clone for Union<'_, T> {}
impl<'a, T: Ord> Iterator for Union<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<Self::Item> {
        let (first, second) = self.least();
        first.or(second)
    }
}
impl<T: Ord> FusedIterator for Union<'_, T> {}

impl<'a, T: Ord> Union<'a, T> {
    // Takes the least value from each side that has it.
    fn least(&mut self) -> (Option<&'a T>, Option<&'a T>) {
        let order = self.0.first().zip(self.1.first()).map_or(Ordering::Equal, |(a, b)| a.0.cmp(&b.0));
        let take = |side: &mut &'a [(T, ())], is_least: bool| Some(&is_least.then(|| side.split_off_first())??.0);
        (take(&mut self.0, order.is_le()), take(&mut self.1, order.is_ge()))
    }
}

impl<T: Clone, A: Allocator + Clone> BTreeSet<T, A> {
    fn with_sorted<'a>(&self, values: impl Iterator<Item = &'a T>) -> Self where T: 'a {
        let mut set = self.clone();
        set.clear();
        set.map.entries.extend(values.map(|value| (value.clone(), ())));
        set
    }
}

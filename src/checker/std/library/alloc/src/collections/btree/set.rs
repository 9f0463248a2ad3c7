use core::alloc::Allocator;
use core::borrow::Borrow;
use core::fmt::Debug;
use core::hash::Hash;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr, BitXor, RangeBounds, Sub};
use crate::alloc::Global;
use crate::collections::btree_map::BTreeMap;

#[rustc_diagnostic_item = "BTreeSet"]
pub struct BTreeSet<T, A: Allocator + Clone = Global> { map: BTreeMap<T, (), A> }
impl<T: Hash, A: Allocator + Clone> Hash for BTreeSet<T, A> {}
impl<T: PartialEq, A: Allocator + Clone> PartialEq for BTreeSet<T, A> {}
impl<T: Eq, A: Allocator + Clone> Eq for BTreeSet<T, A> {}
impl<T: PartialOrd, A: Allocator + Clone> PartialOrd for BTreeSet<T, A> {}
impl<T: Ord, A: Allocator + Clone> Ord for BTreeSet<T, A> {}
impl<T: Clone, A: Allocator + Clone> Clone for BTreeSet<T, A> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> { value: &'a T }
impl<T: Debug> Debug for Iter<'_, T> {}

#[derive(Debug)]
pub struct IntoIter<T, A: Allocator + Clone = Global> { value: PhantomData<T>, allocator: A }

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, T: 'a> { value: &'a T }

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct Difference<'a, T: 'a, A: Allocator + Clone = Global> { value: &'a T, allocator: &'a A }
impl<T: Debug, A: Allocator + Clone> Debug for Difference<'_, T, A> {}

#[must_use = "this returns the difference as an iterator, without modifying either input set"]
pub struct SymmetricDifference<'a, T: 'a> { value: &'a T }
impl<T: Debug> Debug for SymmetricDifference<'_, T> {}

#[must_use = "this returns the intersection as an iterator, without modifying either input set"]
pub struct Intersection<'a, T: 'a, A: Allocator + Clone = Global> { value: &'a T, allocator: &'a A }
impl<T: Debug, A: Allocator + Clone> Debug for Intersection<'_, T, A> {}

#[must_use = "this returns the union as an iterator, without modifying either input set"]
pub struct Union<'a, T: 'a> { value: &'a T }
impl<T: Debug> Debug for Union<'_, T> {}

impl<T> BTreeSet<T> {
    #[must_use]
    pub const fn new() -> BTreeSet<T> { BTreeSet { map: BTreeMap::new() } }
}

impl<T, A: Allocator + Clone> BTreeSet<T, A> {
    #[unstable(feature = "btreemap_alloc", issue = "32838")]
    pub const fn new_in(alloc: A) -> BTreeSet<T, A>;
    pub fn range<K, R>(&self, range: R) -> Range<'_, T> where K: Ord + ?Sized, T: Borrow<K> + Ord, R: RangeBounds<K>;
    pub fn difference<'a>(&'a self, other: &'a BTreeSet<T, A>) -> Difference<'a, T, A> where T: Ord;
    pub fn symmetric_difference<'a>(&'a self, other: &'a BTreeSet<T, A>) -> SymmetricDifference<'a, T> where T: Ord;
    pub fn intersection<'a>(&'a self, other: &'a BTreeSet<T, A>) -> Intersection<'a, T, A> where T: Ord;
    pub fn union<'a>(&'a self, other: &'a BTreeSet<T, A>) -> Union<'a, T> where T: Ord;
    pub fn clear(&mut self) where A: Clone;
    pub fn contains<Q>(&self, value: &Q) -> bool where T: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn get<Q>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> + Ord, Q: Ord + ?Sized;
    #[must_use]
    pub fn is_disjoint(&self, other: &BTreeSet<T, A>) -> bool where T: Ord;
    #[must_use]
    pub fn is_subset(&self, other: &BTreeSet<T, A>) -> bool where T: Ord;
    #[must_use]
    pub fn is_superset(&self, other: &BTreeSet<T, A>) -> bool where T: Ord;
    #[rustc_confusables("front")]
    #[must_use]
    pub fn first(&self) -> Option<&T> where T: Ord;
    #[rustc_confusables("back")]
    #[must_use]
    pub fn last(&self) -> Option<&T> where T: Ord;
    pub fn pop_first(&mut self) -> Option<T> where T: Ord;
    pub fn pop_last(&mut self) -> Option<T> where T: Ord;
    #[rustc_confusables("push", "put")]
    pub fn insert(&mut self, value: T) -> bool where T: Ord;
    pub fn replace(&mut self, value: T) -> Option<T> where T: Ord;
    #[unstable(feature = "btree_set_entry", issue = "133549")]
    pub fn get_or_insert(&mut self, value: T) -> &T where T: Ord;
    #[unstable(feature = "btree_set_entry", issue = "133549")]
    pub fn get_or_insert_with<Q, F>(&mut self, value: &Q, f: F) -> &T
        where T: Borrow<Q> + Ord, Q: Ord + ?Sized, F: FnOnce(&Q) -> T;
    pub fn remove<Q>(&mut self, value: &Q) -> bool where T: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn take<Q>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn retain<F>(&mut self, f: F) where T: Ord, F: FnMut(&T) -> bool;
    pub fn append(&mut self, other: &mut Self) where T: Ord, A: Clone;
    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self where T: Borrow<Q> + Ord, A: Clone;
    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, T, R, F, A>
        where T: Ord, R: RangeBounds<T>, F: FnMut(&T) -> bool;
    pub fn iter(&self) -> Iter<'_, T>;
    #[rustc_confusables("length", "size")]
    #[must_use]
    pub fn len(&self) -> usize;
    #[must_use]
    pub fn is_empty(&self) -> bool;
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {}
impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {}
impl<T, A: Allocator + Clone> IntoIterator for BTreeSet<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; }
impl<'a, T, A: Allocator + Clone> IntoIterator for &'a BTreeSet<T, A> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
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
impl<T: Ord, A: Allocator + Clone> Extend<T> for BTreeSet<T, A> {}
impl<'a, T: 'a + Ord + Copy, A: Allocator + Clone> Extend<&'a T> for BTreeSet<T, A> {}
impl<T> Default for BTreeSet<T> {}
impl<T: Ord + Clone, A: Allocator + Clone> Sub<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; }
impl<T: Ord + Clone, A: Allocator + Clone> BitXor<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; }
impl<T: Ord + Clone, A: Allocator + Clone> BitAnd<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; }
impl<T: Ord + Clone, A: Allocator + Clone> BitOr<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; }
impl<T: Debug, A: Allocator + Clone> Debug for BTreeSet<T, A> {}
impl<T> Clone for Iter<'_, T> {}
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> {}
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}
impl<T, A: Allocator + Clone> Iterator for IntoIter<T, A> { type Item = T; }
impl<T> Default for Iter<'_, T> {}
impl<T, A: Allocator + Clone> DoubleEndedIterator for IntoIter<T, A> {}
impl<T, A: Allocator + Clone> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator + Clone> FusedIterator for IntoIter<T, A> {}
impl<T, A> Default for IntoIter<T, A> where A: Allocator + Default + Clone {}
impl<T> Clone for Range<'_, T> {}
impl<'a, T> Iterator for Range<'a, T> { type Item = &'a T; }
impl<'a, T> DoubleEndedIterator for Range<'a, T> {}
impl<T> FusedIterator for Range<'_, T> {}
impl<T> Default for Range<'_, T> {}
impl<T, A: Allocator + Clone> Clone for Difference<'_, T, A> {}
impl<'a, T: Ord, A: Allocator + Clone> Iterator for Difference<'a, T, A> { type Item = &'a T; }
impl<T: Ord, A: Allocator + Clone> FusedIterator for Difference<'_, T, A> {}
impl<T> Clone for SymmetricDifference<'_, T> {}
impl<'a, T: Ord> Iterator for SymmetricDifference<'a, T> { type Item = &'a T; }
impl<T: Ord> FusedIterator for SymmetricDifference<'_, T> {}
impl<T, A: Allocator + Clone> Clone for Intersection<'_, T, A> {}
impl<'a, T: Ord, A: Allocator + Clone> Iterator for Intersection<'a, T, A> { type Item = &'a T; }
impl<T: Ord, A: Allocator + Clone> FusedIterator for Intersection<'_, T, A> {}
impl<T> Clone for Union<'_, T> {}
impl<'a, T: Ord> Iterator for Union<'a, T> { type Item = &'a T; }
impl<T: Ord> FusedIterator for Union<'_, T> {}

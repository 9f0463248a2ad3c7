// The iterators that take elements out of a vector.

use super::*;

impl<T: Debug, A: Allocator> Debug for Drain<'_, T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("Drain").field(&self.as_slice()).finish() }
}
unsafe impl<T: Sync, A: Sync + Allocator> Sync for Drain<'_, T, A> {}
unsafe impl<T: Send, A: Send + Allocator> Send for Drain<'_, T, A> {}
impl<T, A: Allocator> Iterator for Drain<'_, T, A> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { self.items.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.items.size_hint() }
}
impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.items.next_back() }
}
impl<T, A: Allocator> Drop for Drain<'_, T, A> {
    fn drop(&mut self) {}
}
impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}
impl<T, F, A: Allocator> Iterator for ExtractIf<'_, T, F, A> where F: FnMut(&mut T) -> bool {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> {
        let at = self.rest.find(|at| (self.filter)(&mut self.vec[*at]))?;
        self.rest = at..self.rest.end - 1;
        Some(self.vec.remove(at))
    }
}
impl<T, F, A: Allocator> Drop for ExtractIf<'_, T, F, A> {
    fn drop(&mut self) {}
}
impl<T, F, A> Debug for ExtractIf<'_, T, F, A> where T: Debug, A: Allocator {}
impl<'a, I: Debug + Iterator + 'a, A: Debug + Allocator + 'a> Debug for Splice<'a, I, A> where I::Item: Debug {}
impl<I: Iterator, A: Allocator> Iterator for Splice<'_, I, A> {
    type Item = <I as Iterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.removed.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.removed.size_hint() }
}
impl<I: Iterator, A: Allocator> DoubleEndedIterator for Splice<'_, I, A> {
    fn next_back(&mut self) -> Option<Self::Item> { self.removed.next_back() }
}
impl<I: Iterator, A: Allocator> ExactSizeIterator for Splice<'_, I, A> {}
impl<I: Iterator, A: Allocator> Drop for Splice<'_, I, A> {
    fn drop(&mut self) {
        self.removed.by_ref().for_each(drop);
        let vec = unsafe { &mut *(self.vec_address as *mut Vec<I::Item, A>) };
        let after = vec.len - self.at;
        vec.extend(&mut self.replacement);
        vec[self.at..].rotate_left(after)
    }
}

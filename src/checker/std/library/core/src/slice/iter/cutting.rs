// The iterators that cut a slice into pieces.

use super::*;

impl<'a, T, P> Iterator for Split<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.before(&mut self.1).map(|piece| &*piece) }
}
impl<'a, T, P> DoubleEndedIterator for Split<'a, T, P> where P: FnMut(&T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.after(&mut self.1).map(|piece| &*piece) }
}
impl<T, P> FusedIterator for Split<'_, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for SplitInclusive<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first_ended(&mut self.1).map(|piece| &*piece) }
}
impl<'a, T, P> DoubleEndedIterator for SplitInclusive<'a, T, P> where P: FnMut(&T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last_ended(&mut self.1).map(|piece| &*piece) }
}
impl<T, P> FusedIterator for SplitInclusive<'_, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for SplitMut<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.before(&mut self.1) }
}
impl<'a, T, P> DoubleEndedIterator for SplitMut<'a, T, P> where P: FnMut(&T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.after(&mut self.1) }
}
impl<T, P> FusedIterator for SplitMut<'_, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for SplitInclusiveMut<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first_ended(&mut self.1) }
}
impl<'a, T, P> DoubleEndedIterator for SplitInclusiveMut<'a, T, P> where P: FnMut(&T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last_ended(&mut self.1) }
}
impl<T, P> FusedIterator for SplitInclusiveMut<'_, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for RSplit<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.after(&mut self.1).map(|piece| &*piece) }
}
impl<'a, T, P> DoubleEndedIterator for RSplit<'a, T, P> where P: FnMut(&T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.before(&mut self.1).map(|piece| &*piece) }
}
impl<T, P> FusedIterator for RSplit<'_, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for RSplitMut<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.after(&mut self.1) }
}
impl<'a, T, P> DoubleEndedIterator for RSplitMut<'a, T, P> where P: FnMut(&T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.before(&mut self.1) }
}
impl<T, P> FusedIterator for RSplitMut<'_, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> FusedIterator for SplitN<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for SplitN<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> {
        self.2 = self.2.checked_sub(1)?;
        self.0.before(|item| self.2 > 0 && (self.1)(item)).map(|piece| &*piece)
    }
}
impl<'a, T, P> FusedIterator for RSplitN<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for RSplitN<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> {
        self.2 = self.2.checked_sub(1)?;
        self.0.after(|item| self.2 > 0 && (self.1)(item)).map(|piece| &*piece)
    }
}
impl<'a, T, P> FusedIterator for SplitNMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for SplitNMut<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> {
        self.2 = self.2.checked_sub(1)?;
        self.0.before(|item| self.2 > 0 && (self.1)(item))
    }
}
impl<'a, T, P> FusedIterator for RSplitNMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> Iterator for RSplitNMut<'a, T, P> where P: FnMut(&T) -> bool {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> {
        self.2 = self.2.checked_sub(1)?;
        self.0.after(|item| self.2 > 0 && (self.1)(item))
    }
}
impl<'a, T> Iterator for Chunks<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first(self.1).map(|piece| &*piece) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for Chunks<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last(self.0.odd_len(self.1)).map(|piece| &*piece) }
}
impl<T> ExactSizeIterator for Chunks<'_, T> {}
impl<T> FusedIterator for Chunks<'_, T> {}
impl<'a, T> Iterator for ChunksMut<'a, T> {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first(self.1) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for ChunksMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last(self.0.odd_len(self.1)) }
}
impl<T> ExactSizeIterator for ChunksMut<'_, T> {}
impl<T> FusedIterator for ChunksMut<'_, T> {}
impl<'a, T> Iterator for ChunksExact<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first(self.1).map(|piece| &*piece) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for ChunksExact<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last(self.1).map(|piece| &*piece) }
}
impl<T> ExactSizeIterator for ChunksExact<'_, T> {}
impl<T> FusedIterator for ChunksExact<'_, T> {}
impl<'a, T> Iterator for ChunksExactMut<'a, T> {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first(self.1) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for ChunksExactMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last(self.1) }
}
impl<T> ExactSizeIterator for ChunksExactMut<'_, T> {}
impl<T> FusedIterator for ChunksExactMut<'_, T> {}
impl<'a, T> Iterator for RChunks<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.last(self.1).map(|piece| &*piece) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for RChunks<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.first(self.0.odd_len(self.1)).map(|piece| &*piece) }
}
impl<T> ExactSizeIterator for RChunks<'_, T> {}
impl<T> FusedIterator for RChunks<'_, T> {}
impl<'a, T> Iterator for RChunksMut<'a, T> {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.last(self.1) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for RChunksMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.first(self.0.odd_len(self.1)) }
}
impl<T> ExactSizeIterator for RChunksMut<'_, T> {}
impl<T> FusedIterator for RChunksMut<'_, T> {}
impl<'a, T> Iterator for RChunksExact<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.last(self.1).map(|piece| &*piece) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for RChunksExact<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.first(self.1).map(|piece| &*piece) }
}
impl<'a, T> ExactSizeIterator for RChunksExact<'a, T> {}
impl<T> FusedIterator for RChunksExact<'_, T> {}
impl<'a, T> Iterator for RChunksExactMut<'a, T> {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.last(self.1) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.count(self.1) }
}
impl<'a, T> DoubleEndedIterator for RChunksExactMut<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.first(self.1) }
}
impl<T> ExactSizeIterator for RChunksExactMut<'_, T> {}
impl<T> FusedIterator for RChunksExactMut<'_, T> {}
impl<'a, T: 'a, P> Iterator for ChunkBy<'a, T, P> where P: FnMut(&T, &T) -> bool {
    type Item = &'a [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first_run(&mut self.1).map(|piece| &*piece) }
}
impl<'a, T: 'a, P> DoubleEndedIterator for ChunkBy<'a, T, P> where P: FnMut(&T, &T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last_run(&mut self.1).map(|piece| &*piece) }
}
impl<'a, T: 'a, P> FusedIterator for ChunkBy<'a, T, P> where P: FnMut(&T, &T) -> bool {}
impl<'a, T: 'a, P> Iterator for ChunkByMut<'a, T, P> where P: FnMut(&T, &T) -> bool {
    type Item = &'a mut [T];
    fn next(&mut self) -> Option<Self::Item> { self.0.first_run(&mut self.1) }
}
impl<'a, T: 'a, P> DoubleEndedIterator for ChunkByMut<'a, T, P> where P: FnMut(&T, &T) -> bool {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.last_run(&mut self.1) }
}
impl<'a, T: 'a, P> FusedIterator for ChunkByMut<'a, T, P> where P: FnMut(&T, &T) -> bool {}

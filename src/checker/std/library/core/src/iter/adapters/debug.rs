// How the adapters show themselves.

use super::*;

impl<I: Debug + Iterator, const N: usize> Debug for ArrayChunks<I, N> where I::Item: Debug {}
impl<I: Debug, P> Debug for Filter<I, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Filter").field("iter", &self.iter).finish() }
}
impl<I: Debug, F> Debug for FilterMap<I, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("FilterMap").field("iter", &self.iter).finish()
    }
}
impl<I: Debug, U, F> Debug for FlatMap<I, U, F> where U: IntoIterator<IntoIter: Debug> {}
impl<I, U> Debug for Flatten<I>
    where I: Debug + Iterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Debug + Iterator {}
impl<I: Debug, F> Debug for Inspect<I, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Inspect").field("iter", &self.iter).finish()
    }
}
impl<I: Debug + Iterator> Debug for Intersperse<I> where I::Item: Clone + Debug {}
impl<I, G> Debug for IntersperseWith<I, G> where I: Iterator + Debug, I::Item: Debug, G: Debug {}
impl<I: Debug, F> Debug for Map<I, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Map").field("iter", &self.iter).finish() }
}
impl<I: Debug, P> Debug for MapWhile<I, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("MapWhile").field("iter", &self.iter).finish()
    }
}
impl<I: Iterator + Debug, F, const N: usize> Debug for MapWindows<I, F, N> {}
impl<I: Debug + Iterator> Debug for Peekable<I> where I::Item: Debug {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("Peekable").field("iter", &self.iter).field("peeked", &self.peeked).finish()
    }
}
impl<I: Debug, St: Debug, F> Debug for Scan<I, St, F> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("Scan").field("iter", &self.iter).field("state", &self.state).finish()
    }
}
impl<I: Debug, P> Debug for SkipWhile<I, P> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("SkipWhile").field("iter", &self.iter).field("flag", &self.is_done).finish()
    }
}
impl<I: Debug, P> Debug for TakeWhile<I, P> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("TakeWhile").field("iter", &self.iter).field("flag", &self.is_done).finish()
    }
}
impl<A: Debug, B: Debug> Debug for Zip<A, B> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_struct("Zip").field("a", &self.first).field("b", &self.second).finish()
    }
}

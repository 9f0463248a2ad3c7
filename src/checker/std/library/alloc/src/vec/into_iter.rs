use core::alloc::Allocator;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics;
use core::iter::FusedIterator;
use core::ops::Range;
use core::panic::UnwindSafe;
use core::slice;
use crate::alloc::Global;
use crate::vec::Vec;

pub struct IntoIter<T, A: Allocator = Global> { pub(super) storage: Vec<T, A>, pub(super) rest: Range<usize> }
impl<T: UnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for IntoIter<T, A> {}
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("IntoIter").field(&self.as_slice()).finish() }
}

impl<T, A: Allocator> IntoIter<T, A> {
    pub fn as_slice(&self) -> &[T] {
        unsafe { slice::from_raw_parts(self.storage.as_ptr().add(self.rest.start), self.rest.len()) }
    }
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { slice::from_raw_parts_mut(self.storage.as_mut_ptr().add(self.rest.start), self.rest.len()) }
    }
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T, A: Allocator> AsRef<[T]> for IntoIter<T, A> {
    fn as_ref(&self) -> &[T] { self.as_slice() }
}
unsafe impl<T: Send, A: Allocator + Send> Send for IntoIter<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for IntoIter<T, A> {}
impl<T, A: Allocator> Iterator for IntoIter<T, A> {
    type Item = T;
    fn next(&mut self) -> Option<Self::Item> { Some(unsafe { self.storage.as_ptr().add(self.rest.next()?).read() }) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.rest.size_hint() }
}
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {
    fn next_back(&mut self) -> Option<Self::Item> {
        Some(unsafe { self.storage.as_ptr().add(self.rest.next_back()?).read() })
    }
}
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
impl<T, A> Default for IntoIter<T, A> where A: Allocator + Default {}
impl<T: Clone, A: Allocator + Clone> Clone for IntoIter<T, A> {
    fn clone(&self) -> Self {
        let mut items = self.storage.clone();
        items.extend_from_slice(self.as_slice());
        items.into_iter()
    }
}
impl<T, A: Allocator> Drop for IntoIter<T, A> {
    fn drop(&mut self) {
        if intrinsics::needs_drop::<T>() { unsafe { intrinsics::drop_in_place(self.as_mut_slice()) } }
    }
}

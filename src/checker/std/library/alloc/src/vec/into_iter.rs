use core::alloc::Allocator;
use core::fmt::Debug;
use core::iter::FusedIterator;
use core::panic::UnwindSafe;
use crate::alloc::Global;
use crate::vec::Vec;

pub struct IntoIter<T, A: Allocator = Global> { rest: Vec<T, A>, position: usize }
impl<T: UnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for IntoIter<T, A> {}
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {}

impl<T, A: Allocator> IntoIter<T, A> {
    pub fn as_slice(&self) -> &[T];
    pub fn as_mut_slice(&mut self) -> &mut [T];
    #[unstable(feature = "allocator_api", issue = "32838")]
    pub fn allocator(&self) -> &A;
}

impl<T, A: Allocator> AsRef<[T]> for IntoIter<T, A> {}
unsafe impl<T: Send, A: Allocator + Send> Send for IntoIter<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for IntoIter<T, A> {}
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {}
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
impl<T, A> Default for IntoIter<T, A> where A: Allocator + Default {}
impl<T: Clone, A: Allocator + Clone> Clone for IntoIter<T, A> {}
impl<T, A: Allocator> Drop for IntoIter<T, A> {}

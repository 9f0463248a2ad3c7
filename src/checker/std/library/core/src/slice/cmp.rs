use crate::cmp::Ordering;
use crate::intrinsics;

impl<T, U> PartialEq<[U]> for [T] where T: PartialEq<U> {
    fn eq(&self, other: &[U]) -> bool { self.len() == other.len() && self.iter().zip(other).all(|(a, b)| *a == *b) }
}
impl<T: Eq> Eq for [T] {}
impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &Self) -> Ordering { order_as_bytes(self, other).unwrap_or_else(|| self.iter().cmp(other)) }
}
impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        order_as_bytes(self, other).or_else(|| self.iter().partial_cmp(other))
    }
}

// Slices of bytes are often long, and need no call for each element. `None` for any other slices.
fn order_as_bytes<T>(first: &[T], second: &[T]) -> Option<Ordering> {
    if intrinsics::type_index::<T>() != intrinsics::type_index::<u8>() { return None; }
    let (first, second) = (first as *const [T] as *const [u8], second as *const [T] as *const [u8]);
    Some(unsafe { intrinsics::compare_bytes(&*first, &*second) })
}
